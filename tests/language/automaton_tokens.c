// Prints the tokens that slrc's own automaton finds in each text of a file, where NULs end them:
//
//     automaton_tokens GRAMMAR TEXTS
//
// A line has the code and the byte offsets of each token; a fault's number is negated.
#include "front/read.h"
#include "grammar/sets.h"
#include "sentences/text_trial.h"

#include <stdlib.h>
#include <string.h>

static void print_tokens(const Scanner *scanner, const Table *table, const char *text) {
    Arena arena = {0};
    Source source = {.name = "text", .text = text, .length = (int)strlen(text)};
    ScannedText scanned = scan_text(&arena, scanner, table, &source);
    for (int i = 0; i < scanned.tokens.count; i++) {
        InputToken token = scanned.tokens.items[i];
        printf("%d:%d:%d ",
               token.symbol == SYMBOL_UNDEFINED ? -(int)scanned.fault
                                                : table->grammar->symbols[token.symbol].code,
               token.span.begin, token.span.end);
    }
    printf("\n");
    arena_free(&arena);
}

static bool print_all(const Scanner *scanner, const Table *table, const char *path) {
    FILE *texts = fopen(path, "rb");
    if (!texts)
        return false;
    char *text = NULL;
    size_t capacity = 0;
    while (getdelim(&text, &capacity, '\0', texts) > 0)
        print_tokens(scanner, table, text);
    free(text);
    return fclose(texts) == 0;
}

int main(int count, char **words) {
    enum { STATE_LIMIT = 10000 };
    Arena arena = {0};
    const char *problem;
    Diagnostics diagnostics = {.stream = stderr};
    diagnostics.source = count == 3 ? source_read(&arena, words[1], &problem) : NULL;
    ReadOptions options = {.notation = NOTATION_YACC};
    const Grammar *grammar = diagnostics.source
                                 ? read_grammar(&arena, diagnostics.source, &options, &diagnostics)
                                 : NULL;
    const Scanner *scanner = grammar ? build_scanner(&arena, grammar, &diagnostics) : NULL;
    TableOptions table_options = {LR_CANONICAL, .state_limit = STATE_LIMIT};
    const Table *table =
        scanner ? build_table(&arena, grammar, compute_sets(&arena, grammar), table_options) : NULL;
    bool has_succeeded = table && print_all(scanner, table, words[2]);
    arena_free(&arena);
    return has_succeeded ? 0 : 1;
}
