// Feeds recorded tokens to a parser, and prints the nanoseconds a token and the actions' checksum.
// It is compiled apart from the parser, so that the lexer is a real call.
//
//     replay TOKEN-FILE PASSES
//
// The file is an array of int in which 0 ends each input. WITH_LOCATIONS is for a parser that has
// them, and PUSHES for a pure push parser.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int yyparse(void);
int yylex(void);
void yyerror(const char *message);

unsigned checksum;

static int *tokens;
static int token_count, position;

#ifdef PUSHES
enum { PUSH_MORE = 4 };
struct yypstate *yypstate_new(void);
int yypush_parse(struct yypstate *parser, int token, const int *value);

int yyparse(void) {
    static struct yypstate *parser;
    if (!parser)
        parser = yypstate_new();
    int status = PUSH_MORE;
    while (parser && status == PUSH_MORE) {
        int value = position;
        status = yypush_parse(parser, tokens[position++], &value);
    }
    return status;
}
#else
extern int yylval;
extern struct { int first_line, first_column, last_line, last_column; } yylloc;

int yylex(void) {
    yylval = position;
#ifdef WITH_LOCATIONS
    yylloc.first_line = yylloc.last_line = 1;
    yylloc.first_column = position;
    yylloc.last_column = position + 1;
#endif
    return tokens[position++];
}
#endif

void yyerror(const char *message) {
    fprintf(stderr, "token %d: %s\n", position, message);
    exit(1);
}

static void load_tokens(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, 0, SEEK_END) != 0)
        yyerror("cannot open the token file");
    size_t count = (size_t)ftell(file) / sizeof *tokens;
    tokens = calloc(count + 1, sizeof *tokens);
    if (!tokens || fseek(file, 0, SEEK_SET) != 0 ||
        fread(tokens, sizeof *tokens, count, file) != count)
        yyerror("cannot read the token file");
    token_count = (int)count;
    fclose(file);
}

static void parse_all(void) {
    for (position = 0; position < token_count;)
        if (yyparse() != 0)
            yyerror("the input was refused");
}

int main(int count, char **arguments) {
    if (count != 3)
        return 2;
    load_tokens(arguments[1]);
    long passes = strtol(arguments[2], NULL, 10);
    parse_all(); // warms the caches
    clock_t start = clock();
    for (long pass = 0; pass < passes; pass++)
        parse_all();
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    printf("%f %u\n", seconds * 1e9 / (double)passes / token_count, checksum);
    free(tokens);
    return 0;
}
