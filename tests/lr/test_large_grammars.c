// Grammars that would overflow the stack of a recursive construction, or stall a quadratic one.
#include "grammars.h"

enum { CHAIN_LENGTH = 50000, RULE_LENGTH = 10000, TOKEN_COUNT = 20000 };

static void write_chain(Text *text) {
    text_add(text, "%%\n");
    for (int i = 0; i < CHAIN_LENGTH; i++)
        text_printf(text, "n%d: n%d;\n", i, i + 1);
    text_printf(text, "n%d: 'x' | ;\n", CHAIN_LENGTH);
}

static void write_long_rule(Text *text) {
    text_add(text, "%%\ns:");
    for (int i = 0; i < RULE_LENGTH; i++)
        text_add(text, " n");
    text_add(text, " 'x';\nn: ;\n");
}

static void write_token_list(Text *text) {
    for (int i = 0; i < TOKEN_COUNT; i++)
        text_printf(text, "%%token T%d\n", i);
    text_add(text, "%%\nlist: | list token;\n");
    for (int i = 0; i < TOKEN_COUNT; i++)
        text_printf(text, "token: T%d;\n", i);
}

static bool builds(void (*write)(Text *), int state_count) {
    static const LrMethod methods[] = {LR_AUTO, LR_IELR, LR_CANONICAL};
    Arena arena = {0};
    Text text = {.arena = &arena};
    write(&text);
    const Grammar *grammar = grammar_from(&arena, text_string(&text));
    bool is_right = true;
    for (int i = 0; i < COUNT_OF(methods); i++) {
        const Table *table = table_of(&arena, grammar, methods[i]);
        is_right &= table->state_count == state_count && table->conflicts.count == 0;
    }
    arena_free(&arena);
    return is_right;
}

int main(void) {
    CHECK(builds(write_chain, CHAIN_LENGTH + 3));
    CHECK(builds(write_long_rule, RULE_LENGTH + 3));
    CHECK(builds(write_token_list, TOKEN_COUNT + 3));
    return check_status();
}
