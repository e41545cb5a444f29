#include "grammars.h"

#include "front/read.h"
#include "lr/verify/verify.h"

#include <stdlib.h>
#include <string.h>

const Grammar *grammar_from(Arena *arena, const char *text) {
    const char *problem = NULL;
    const Source *source = source_from_bytes(arena, "test.y", text, strlen(text), &problem);
    Diagnostics diagnostics = {.stream = stderr, .source = source};
    const Grammar *grammar = read_grammar(arena, source, &(ReadOptions){0}, &diagnostics);
    if (!grammar)
        abort();
    return grammar;
}

const Table *table_of(Arena *arena, const Grammar *grammar, LrMethod method) {
    TableOptions options = {.method = method, .state_limit = DEFAULT_STATE_LIMIT};
    const Table *table = build_table(arena, grammar, compute_sets(arena, grammar), options);
    const char *fault = verify_table(arena, table);
    if (!CHECK(!fault))
        fprintf(stderr, "%s: %s\n", method_title(method), fault);
    return table;
}

typedef struct {
    unsigned seed;
    Text text;
    const char *tokens[8];
    int token_count, nonterminal_count;
} Author;

static bool one_in(Author *author, int odds) {
    return random_below(&author->seed, odds) == 0;
}

#define PICK(author, array) ((array)[random_below(&(author)->seed, COUNT_OF(array))])

static void write_declarations(Author *author) {
    static const char *const letters[] = {"'a'", "'b'", "'c'", "'d'", "'e'"};
    static const char *const levels[] = {"%left", "%right", "%nonassoc", "%precedence"};
    static const char *const defaults[] = {"most", "consistent", "accepting"};
    author->token_count = 2 + random_below(&author->seed, COUNT_OF(letters) - 1);
    memcpy(author->tokens, letters, sizeof letters);
    if (one_in(author, 4))
        author->tokens[author->token_count++] = "error";
    if (one_in(author, 4)) {
        text_add(&author->text, "%token END 0\n");
        author->tokens[author->token_count++] = "END";
    }
    if (one_in(author, 3))
        text_printf(&author->text, "%%define lr.default-reduction %s\n", PICK(author, defaults));
    if (one_in(author, 5))
        text_add(&author->text, "%define lr.keep-unreachable-state true\n");
    for (int i = 0; i < author->token_count; i++)
        if (one_in(author, 2))
            text_printf(&author->text, "%s %s\n", PICK(author, levels), author->tokens[i]);
}

static void write_body(Author *author, int nonterminal_count) {
    static const int lengths[] = {0, 1, 1, 2, 2, 3, 3, 4};
    for (int length = PICK(author, lengths); length > 0; length--) {
        int choice = random_below(&author->seed, author->token_count + nonterminal_count);
        if (choice < author->token_count)
            text_printf(&author->text, " %s", author->tokens[choice]);
        else
            text_printf(&author->text, " n%d", choice - author->token_count);
    }
    if (one_in(author, 4))
        text_printf(&author->text, " %%prec %s",
                    author->tokens[random_below(&author->seed, author->token_count)]);
    text_add(&author->text, " ;\n");
}

const char *random_grammar_text(Arena *arena, unsigned seed) {
    Author author = {.seed = seed * 2654435761U, .text = {.arena = arena}};
    write_declarations(&author);
    text_add(&author.text, "%%\n");
    author.nonterminal_count = 1 + random_below(&author.seed, 5);
    for (int head = 0; head < author.nonterminal_count; head++)
        for (int count = 1 + random_below(&author.seed, 3); count > 0; count--) {
            text_printf(&author.text, "n%d:", head);
            write_body(&author, author.nonterminal_count);
        }
    text_add(&author.text, "n0:"); // of tokens alone, so that the grammar has a sentence
    write_body(&author, 0);
    return text_string(&author.text);
}

SymbolId symbol_named(const Grammar *grammar, const char *name) {
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (string_equal(grammar->symbols[symbol].name, name))
            return symbol;
    fprintf(stderr, "no symbol is named %s\n", name);
    abort();
}

StateId state_after(const Table *table, const char *path) {
    Arena scratch = {0};
    StateId state = START_STATE;
    for (const char *space; (space = strchr(path, ' ')); path = space + 1) {
        const char *name = arena_copy(&scratch, path, (size_t)(space - path));
        state = table_successor(table, state, symbol_named(table->grammar, name));
    }
    arena_free(&scratch);
    return state;
}
