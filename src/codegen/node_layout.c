#include "codegen/node_layout.h"

#include "codegen/c_definitions.h"
#include "front/c_text.h"

#include <string.h>

typedef bool TextTest(const char *text, const char *word);

static bool holds_of(const Code *code, TextTest *holds, const char *word) {
    return code && code->text && holds(code->text, word);
}

static bool any_c(const Grammar *grammar, TextTest *holds, const char *word) {
    const UserCode *code = &grammar->code;
    bool found = any_prologue(grammar, holds, word) || holds_of(&code->epilogue, holds, word);
    const CodeVec *blocks[] = {&code->initial_actions, &code->pre_printer, &code->post_printer,
                               &code->union_members};
    for (int place = 0; place < COUNT_OF(blocks); place++)
        for (int i = 0; i < blocks[place]->count; i++)
            found |= holds_of(&blocks[place]->items[i], holds, word);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        found |= holds_of(&grammar->rules[id].action, holds, word);
    for (int i = 0; i < grammar->patterns.count; i++)
        found |= holds_of(&grammar->patterns.items[i].action, holds, word);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        found |= holds_of(grammar->symbols[id].destructor, holds, word) ||
                 holds_of(grammar->symbols[id].printer, holds, word);
    return found;
}

// By including a file, or by pasting a name together.
static bool may_hide_names(const char *text, const char *unused) {
    (void)unused;
    return has_own_include(text) || strstr(text, "##");
}

static bool selects_member(const char *text, const char *member) {
    bool follows_selector = false;
    for (CToken token = next_c_token(&text); token.kind != C_END; token = next_c_token(&text)) {
        if (follows_selector && c_token_is(token, member))
            return true;
        char last = token.text[token.length - 1];
        follows_selector = last == '.' || last == '>' || token.kind == C_DIRECTIVE;
    }
    return false;
}

// With a `main` of its own and no header, the parser shows its types to no other file.
static bool is_whole_program(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const char *epilogue = grammar->code.epilogue.text;
    CFunctionHead head = {0};
    if (blueprint->options->header_name || blueprint->options->skeleton ||
        any_c(grammar, may_hide_names, NULL))
        return false;
    return grammar->settings.main ||
           (epilogue &&
            find_c_definition(blueprint->arena, epilogue, (CFunction){"main", "main"}, &head));
}

static bool names_member(const Grammar *grammar, const char *member) {
    bool has_macros =
        any_c(grammar, c_text_mentions, "define") || any_c(grammar, c_text_mentions, "offsetof");
    return any_c(grammar, has_macros ? c_text_mentions : selects_member, member);
}

static bool calls(const Blueprint *blueprint, const char *function) {
    const char *prefixed = string_printf(blueprint->arena, "%s%s", blueprint->prefix, function);
    const char *usual = string_printf(blueprint->arena, "yy%s", function);
    return any_c(blueprint->grammar, c_text_mentions, prefixed) ||
           any_c(blueprint->grammar, c_text_mentions, usual);
}

bool has_compact_nodes(const Blueprint *blueprint) {
    // A compact node lacks these, or has them with another type. `children` also leads to nodes
    // that yytree_free and yytree_print would need a parent of.
    static const char *const members[] = {"parent", "next", "location", "value",
                                          "length", "kind", "children", "child_count"};
    const Grammar *grammar = blueprint->grammar;
    const Settings *settings = &grammar->settings;
    if (settings->compact_tree || settings->full_tree || !settings->tree || settings->ast)
        return settings->compact_tree;
    if (grammar->lexicon.asks_for_locations || !is_whole_program(blueprint))
        return false;
    for (int i = 0; i < COUNT_OF(members); i++)
        if (names_member(grammar, members[i]))
            return false;
    return !calls(blueprint, "tree_walk") || !calls(blueprint, "tree_print");
}
