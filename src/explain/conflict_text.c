#include "explain/conflict_text.h"

#include "explain/drawing.h"
#include "explain/glr_advice.h"
#include "explain/item_rest.h"

enum { NAMES_IN_SUMMARY = 5, TOKENS_LISTED = 200, LINE_WIDTH = 96, DRAWING_INDENT = 4 };

// Writes `a, b and c`, or `a, b and 7 more`.
static void write_names(Text *out, const Grammar *grammar, IntVec symbols) {
    int shown = symbols.count > NAMES_IN_SUMMARY ? NAMES_IN_SUMMARY - 2 : symbols.count;
    for (int i = 0; i < shown; i++) {
        text_add(out, i == 0 ? "" : i == symbols.count - 1 ? " and " : ", ");
        text_add(out, is_whole_input(grammar, symbols.items[i])
                          ? "the input"
                          : symbol_label(grammar, symbols.items[i]));
    }
    if (shown < symbols.count)
        text_printf(out, " and %d more", symbols.count - shown);
}

static const char *summarize(Arena *arena, const Diagnosis *diagnosis, IntVec tokens) {
    const Grammar *grammar = diagnosis->group.table->grammar;
    const Conflict *conflict = diagnosis->shown;
    Text out = {.arena = arena};
    text_add(&out, conflict->has_shift ? "shift/reduce" : "reduce/reduce");
    if (conflict->has_shift && conflict->rule_count > 1)
        text_add(&out, " and reduce/reduce");
    text_add(&out, diagnosis->group.places.count > 1 ? " conflicts on " : " conflict on ");
    write_names(&out, grammar, tokens);
    IntVec heads = {0};
    for (int i = 0; i < conflict->rule_count; i++)
        VEC_PUSH(arena, &heads, grammar->rules[conflict->rules[i]].head);
    text_add(&out, " at the end of ");
    write_names(&out, grammar, sorted_once(heads));
    return text_string(&out);
}

static void add_note(Arena *arena, ConflictText *description, const Grammar *grammar, ItemId item) {
    const Rule *rule = rule_of_item(grammar, item);
    int dot = dot_of_item(grammar, item);
    Text text = {.arena = arena};
    Span span = rule->span;
    if (grammar->item_rules[item] == 0) {
        text_printf(&text, "accept %s", symbol_label(grammar, grammar->start));
        span = grammar->symbols[grammar->start].span;
    } else if (dot < rule->length) {
        text_add(&text, "shift in ");
        write_item(&text, grammar, item);
        span = span_is_somewhere(rule->body_spans[dot]) ? rule->body_spans[dot] : span;
    } else {
        text_add(&text, "reduce ");
        write_item(&text, grammar, item);
    }
    if (rule->inlining.parts) {
        text_add(&text, ", written as ");
        write_rule(&text, grammar->written, rule->inlining.written);
    }
    VEC_PUSH(arena, &description->notes, (RuleNote){span, text_string(&text)});
}

// Returns how many were left out. Shifts of the examples' token come first.
static int add_notes(Arena *arena, ConflictText *description, const Diagnosis *diagnosis,
                     int limit) {
    const Grammar *grammar = diagnosis->group.table->grammar;
    const Conflict *conflict = diagnosis->shown;
    for (int i = 0; i < min_int(conflict->rule_count, limit + 1); i++) {
        const Rule *rule = &grammar->rules[conflict->rules[i]];
        add_note(arena, description, grammar, rule->first_item + rule->length);
    }
    IntVec items = group_shifted_items(arena, &diagnosis->group);
    int full = description->notes.count + limit;
    for (int is_shown = 1; is_shown >= 0; is_shown--)
        for (int i = 0; i < items.count && description->notes.count < full; i++)
            if ((rest_of_item(grammar, items.items[i]).symbols[0] == conflict->token) == is_shown)
                add_note(arena, description, grammar, items.items[i]);
    return conflict->rule_count + items.count - description->notes.count;
}

static void write_all_tokens(Text *out, const Grammar *grammar, IntVec tokens) {
    size_t line_start = out->length;
    text_add(out, "The tokens are");
    for (int i = 0; i < min_int(tokens.count, TOKENS_LISTED); i++) {
        if (out->length - line_start > LINE_WIDTH - 16) {
            text_add(out, "\n ");
            line_start = out->length;
        }
        text_printf(out, " %s", symbol_label(grammar, tokens.items[i]));
    }
    if (tokens.count > TOKENS_LISTED)
        text_printf(out, " and %d more", tokens.count - TOKENS_LISTED);
    text_add(out, "\n");
}

static void write_choice(Text *out, const Grammar *grammar, ConflictChoice choice) {
    text_add(out, choice == CHOOSE_SHIFT    ? "shift"
                  : choice == CHOOSE_ACCEPT ? "accept"
                                            : "reduce ");
    if (choice > CHOOSE_ACCEPT)
        write_rule(out, grammar, choice);
}

static void write_derivations(Text *out, const Derivation *derivations, int count) {
    for (int i = 0; i < count; i++) {
        text_add(out, "\n  ");
        write_choice(out, derivations[i].grammar, derivations[i].choice);
        text_add(out, ":\n");
        draw_derivation(out, &derivations[i], DRAWING_INDENT);
    }
    text_add(out, count > 0 ? "\n" : "");
}

static void write_example(Text *out, const Example *example, SymbolId token) {
    const Grammar *grammar = example->derivations[0].grammar;
    SymbolId root = example->derivations[0].root->symbol;
    if (example->is_ambiguous)
        text_printf(out, "The grammar is ambiguous: this %s has two trees.\n",
                    is_whole_input(grammar, root) ? "input" : symbol_label(grammar, root));
    else
        text_printf(out,
                    "One token of lookahead is not enough: both readings go on with %s.\n"
                    "No ambiguity was found.\n",
                    symbol_label(grammar, token));
    write_derivations(out, example->derivations, SIDE_COUNT);
    if (example->is_ambiguous && grammar->settings.glr)
        write_ambiguity_outcome(out, example);
}

static void write_method_at_fault(Text *out, const Table *table, LrMethod method) {
    if (method == LR_IELR)
        text_add(out, "LALR merging is the cause: each reading is right after different text, but "
                      "the\ntwo texts were given one state.");
    else if (table->method == LR_LR0)
        text_add(out, "LR(0) is the cause: it reduces without a look at the next token.");
    else
        text_add(out, "SLR(1) is the cause: it reduces on the whole FOLLOW set, even on tokens "
                      "that\ncannot follow here.");
    text_printf(out, " %s has no such conflict.\n", method_title(method));
}

static void write_cause(Text *out, const Diagnosis *diagnosis) {
    for (int i = 0; i < diagnosis->examples.count; i++)
        write_example(out, &diagnosis->examples.items[i], diagnosis->shown->token);
    if (diagnosis->sufficient_method != NO_METHOD)
        write_method_at_fault(out, diagnosis->group.table, diagnosis->sufficient_method);
    else if (diagnosis->examples.count == 0)
        text_add(out, "The search found no text that can be read in two of these ways.\n");
    write_derivations(out, diagnosis->apart.items, diagnosis->apart.count);
}

static void write_midrule_actions(Text *out, const Grammar *grammar, const Conflict *conflict,
                                  int limit) {
    for (int i = 0; i < min_int(conflict->rule_count, limit + 1); i++) {
        const Rule *rule = &grammar->rules[conflict->rules[i]];
        if (grammar->symbols[rule->head].origin == ORIGIN_MIDRULE)
            text_printf(out,
                        "%s is the mid-rule action on line %d. To run it, the parser must choose "
                        "this early;\nmoving it further right lets the parser see more first.\n",
                        symbol_label(grammar, rule->head),
                        source_line(grammar->source, rule->span.begin));
    }
}

static void write_kept_helper(Text *out, const Grammar *grammar, const KeptHelper *helper) {
    text_printf(out,
                "%s on line %d is the cause: the parser must decide on it before it goes on.\n"
                "It is not written out in its rule, since %s.\n",
                symbol_label(grammar, grammar->item_symbols[helper->site]),
                source_line(grammar->source, item_span(grammar, helper->site).begin),
                helper->reason);
}

// In e → e op e, the rule has no token to take its precedence from.
static void write_hidden_operators(Text *out, const Grammar *grammar, const Conflict *conflict) {
    const Rule *rule = &grammar->rules[conflict->rules[0]];
    if (!grammar->has_directives || rule->length != 3 || rule->body[0] != rule->body[2] ||
        is_token(grammar, rule->body[0]) || rule->precedence_symbol != NO_SYMBOL ||
        rule->body[1] == rule->body[0] || grammar->symbols[rule->body[1]].origin != ORIGIN_NAME)
        return;
    const char *name = symbol_label(grammar, rule->body[1]);
    text_printf(out,
                "Precedence cannot see the operators inside %s. To let it, write them out in this\n"
                "rule, or declare %s with %%rule %%inline.\n",
                name, name);
}

static void write_decision(Text *out, const Diagnosis *diagnosis) {
    const Table *table = diagnosis->group.table;
    int state_count = group_state_count(&diagnosis->group);
    text_printf(out, "In state %d", diagnosis->shown->state);
    if (state_count > 1)
        text_printf(out, " and %d more", state_count - 1);
    text_add(out, " the parser will ");
    if (table->grammar->settings.glr) {
        text_add(out, "follow each reading.\n");
        return;
    }
    write_choice(out, table->grammar, choice_at(table, diagnosis->shown, 0));
    text_add(out, diagnosis->shown->has_shift ? ".\n" : ", the earlier rule.\n");
}

ConflictText describe_conflicts(Arena *arena, const Diagnosis *diagnosis, int note_limit) {
    const Grammar *grammar = diagnosis->group.table->grammar;
    IntVec tokens = group_tokens(arena, &diagnosis->group);
    ConflictText description = {.summary = summarize(arena, diagnosis, tokens)};
    Text body = {.arena = arena};
    int left_out = add_notes(arena, &description, diagnosis, note_limit);
    if (left_out > 0)
        text_printf(&body, "%d more %s part.\n", left_out,
                    left_out == 1 ? "rule takes" : "rules take");
    if (tokens.count > NAMES_IN_SUMMARY)
        write_all_tokens(&body, grammar, tokens);
    write_cause(&body, diagnosis);
    if (diagnosis->ambiguous_count > 1)
        text_printf(&body, "Two trees were found for %d of these %d conflicts.\n",
                    diagnosis->ambiguous_count, diagnosis->group.places.count);
    if (!grammar->settings.glr)
        write_midrule_actions(&body, grammar, diagnosis->shown, note_limit);
    if (diagnosis->helper)
        write_kept_helper(&body, grammar, diagnosis->helper);
    if (diagnosis->ambiguous_count > 0 && diagnosis->shown->has_shift)
        write_hidden_operators(&body, grammar, diagnosis->shown);
    write_decision(&body, diagnosis);
    description.body = text_string(&body);
    return description;
}
