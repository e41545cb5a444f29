// Damages recorded tokens at random, and counts the reports of a parser that repairs errors.
//
//     damage TOKEN-FILE ERRORS TEXTS   for each text that is invalid: reports, and microseconds
//     damage TOKEN-FILE noise COUNT    the same for one text of random tokens
//     damage TOKEN-FILE CODE COUNT     and for one token over and over, if CODE is above 2
//
// The file is an array of int in which 0 ends each text.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int yyparse(void);
int yylex(void);
void yyerror(const char *message);

unsigned checksum;

enum { MOST_ERRORS = 2, CODE_LIMIT = 4096 };
typedef enum { DELETE, INSERT, REPLACE, EDIT_KINDS } EditKind;

typedef struct {
    EditKind kind;
    int place, code;
} Edit;

static int *tokens, *text, alphabet[CODE_LIMIT];
static int token_count, alphabet_size, position, reports;

int yylex(void) {
    return text[position++];
}

void yyerror(const char *message) {
    (void)message;
    reports++;
}

static int random_below(int limit) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (int)((state >> 33) % (uint64_t)limit);
}

static void load_tokens(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, 0, SEEK_END) != 0)
        exit(2);
    size_t count = (size_t)ftell(file) / sizeof *tokens;
    tokens = calloc(count + 1, sizeof *tokens);
    if (!tokens || fseek(file, 0, SEEK_SET) != 0 ||
        fread(tokens, sizeof *tokens, count, file) != count)
        exit(2);
    token_count = (int)count;
    fclose(file);
    char is_met[CODE_LIMIT] = {1};
    for (int i = 0; i < token_count; i++)
        if (!is_met[tokens[i]]) {
            is_met[tokens[i]] = 1;
            alphabet[alphabet_size++] = tokens[i];
        }
}

static int count_reports(void) {
    position = reports = 0;
    yyparse();
    return reports;
}

static void print_parse(void) {
    clock_t start = clock();
    count_reports();
    printf("%d %.0f\n", reports, (double)(clock() - start) * 1e6 / CLOCKS_PER_SEC);
}

// The edits are by rising place.
static void apply(const int *original, const Edit *edits, int edit_count) {
    int length = 0;
    for (int i = 0; original[i] != 0; i++) {
        int is_kept = 1;
        for (; edit_count > 0 && edits->place == i; edits++, edit_count--) {
            if (edits->kind != DELETE)
                text[length++] = edits->code;
            is_kept = edits->kind == INSERT;
        }
        if (is_kept)
            text[length++] = original[i];
    }
    text[length] = 0;
}

// Two errors lie in the first and the last third, and each is one by itself.
static int damage(const int *original, int length, int error_count) {
    Edit edits[MOST_ERRORS];
    int reach = error_count == 1 ? length : (length + 2) / 3;
    for (int i = 0; i < error_count; i++) {
        edits[i].kind = (EditKind)random_below(EDIT_KINDS);
        edits[i].place = i * (length - reach) + random_below(reach);
        edits[i].code = alphabet[random_below(alphabet_size)];
        apply(original, &edits[i], 1);
        if (count_reports() == 0)
            return 0;
    }
    apply(original, edits, error_count);
    return 1;
}

static void damage_texts(int error_count, long wanted) {
    int *starts = calloc((size_t)token_count + 1, sizeof *starts), count = 0;
    for (int i = 0; starts && i < token_count; i++)
        if (tokens[i] == 0)
            starts[++count] = i + 1;
    for (long tries = 100 * wanted; count > 0 && wanted > 0 && tries > 0; tries--) {
        int chosen = random_below(count), length = starts[chosen + 1] - starts[chosen] - 1;
        if (length > 0 && damage(tokens + starts[chosen], length, error_count)) {
            print_parse();
            wanted--;
        }
    }
    free(starts);
}

int main(int count, char **arguments) {
    if (count != 4)
        return 2;
    load_tokens(arguments[1]);
    int mode = (int)strtol(arguments[2], NULL, 10);
    long size = strtol(arguments[3], NULL, 10);
    text = calloc((size_t)(size + token_count + MOST_ERRORS + 1), sizeof *text);
    if (!text || alphabet_size == 0)
        return 2;
    if (mode > 0 && mode <= MOST_ERRORS) {
        damage_texts(mode, size);
    } else {
        for (long i = 0; i < size; i++)
            text[i] = mode > 0 ? mode : alphabet[random_below(alphabet_size)];
        print_parse();
    }
    free(text);
    free(tokens);
    return 0;
}
