#include "view/states.h"

#include "lr/items.h"
#include "view/layout.h"
#include "view/listing.h"
#include "view/rows.h"
#include "view/set_numbers.h"

// A larger set of tokens gets a name, and is listed once after the states.
enum { INLINE_SET_LIMIT = 16, LABEL_WIDTH = 10 };

typedef struct {
    Text *out;
    const Table *table;
    const Grammar *grammar;
    StateDetail detail;
    ItemFinder *finder;
    SetNumbers large_sets;
    const char *label; // for the next line; those after it in its group have none
    int next_settlement, next_conflict;
} StateWriter;

bool has_item_lookaheads(const Table *table) {
    if (table->method == LR_AUTO)
        return !table->is_slr_enough;
    return table->method != LR_LR0 && table->method != LR_SLR;
}

static void begin_line(StateWriter *writer) {
    text_add(writer->out, "  ");
    write_column(writer->out, writer->label, LABEL_WIDTH - COLUMN_GAP);
    writer->label = "";
}

static void write_set(StateWriter *writer, BitSet tokens) {
    if (bitset_size(tokens) <= INLINE_SET_LIMIT) {
        write_tokens(writer->out, writer->grammar, tokens);
        return;
    }
    text_add(writer->out, "set #");
    text_add_int(writer->out, number_of_set(&writer->large_sets, tokens) + 1);
}

static void write_items(StateWriter *writer, StateId id) {
    const State *state = &writer->table->states[id];
    ItemSet set = {state->kernel, NULL, state->kernel_count};
    if (writer->detail.lookaheads)
        set = state_items_with_lookaheads(writer->finder, id);
    else if (writer->detail.closures)
        set = state_items(writer->finder, id);
    for (int i = 0; i < (writer->detail.closures ? set.count : state->kernel_count); i++) {
        if (i == 0 || i == state->kernel_count)
            writer->label = i == 0 ? "kernel" : "closure";
        if (is_hidden_item(writer->grammar, set.items[i]))
            continue;
        begin_line(writer);
        write_brief_item(writer->out, writer->grammar, set.items[i]);
        if (set.lookaheads) {
            text_add(writer->out, "   [");
            write_set(writer, set.lookaheads[i]);
            text_add_char(writer->out, ']');
        }
        text_add_char(writer->out, '\n');
    }
}

static void write_edges(StateWriter *writer, const State *state, int first, int end) {
    for (int i = first; i < end; i++) {
        if (!is_edge_taken(state, state->edges[i]))
            continue;
        begin_line(writer);
        text_add(writer->out, symbol_label(writer->grammar, state->edges[i].symbol));
        text_add(writer->out, " ⇒ ");
        text_add_int(writer->out, state->edges[i].target);
        text_add_char(writer->out, '\n');
    }
}

static void write_reductions(StateWriter *writer, const State *state) {
    for (int i = 0; i < state->reduction_count; i++) {
        const Reduction *reduction = &state->reductions[i];
        bool is_default = reduction->rule == state->default_rule;
        begin_line(writer);
        write_brief_rule(writer->out, writer->grammar, reduction->rule);
        text_printf(writer->out, "   rule %d, ", reduction->rule);
        if (reduction->chosen.count == 0) {
            const char *never = writer->grammar->settings.glr ? "only in conflicts\n" : "never\n";
            text_add(writer->out, is_default ? "by default\n" : never);
            continue;
        }
        text_add(writer->out, is_default ? "by default and on " : "on ");
        write_set(writer, reduction->chosen);
        text_add_char(writer->out, '\n');
    }
}

static void write_actions(StateWriter *writer, StateId id) {
    const State *state = &writer->table->states[id];
    if (table_action(writer->table, id, SYMBOL_END).kind == ACTION_ACCEPT) {
        writer->label = "accept";
        begin_line(writer);
        text_printf(writer->out, "on %s\n", symbol_label(writer->grammar, SYMBOL_END));
    }
    writer->label = "shift";
    write_edges(writer, state, 0, state->shift_count);
    writer->label = "reduce";
    write_reductions(writer, state);
    if (state->errors.count > 0) {
        writer->label = "error";
        begin_line(writer);
        text_add(writer->out, "on ");
        write_set(writer, state->errors);
        text_add_char(writer->out, '\n');
    }
    writer->label = "goto";
    write_edges(writer, state, state->shift_count, state->edge_count);
}

static void write_settlement(Text *out, const Grammar *grammar, const Settlement *settlement) {
    static const char *const outcomes[] = {[SETTLED_SHIFT] = "shift, not rule",
                                           [SETTLED_REDUCE] = "no shift, but rule",
                                           [SETTLED_ERROR] = "neither shift nor rule"};
    const Symbol *token = &grammar->symbols[settlement->token];
    const char *name = symbol_label(grammar, settlement->token);
    SymbolId rival = grammar->rules[settlement->rule].precedence_symbol;
    int difference = token->precedence - grammar->symbols[rival].precedence;
    text_printf(out, "on %s %s %d, since ", name, outcomes[settlement->outcome], settlement->rule);
    if (difference == 0)
        text_printf(out, "%s is %%%s\n", name, assoc_name(token->assoc));
    else
        text_printf(out, "%s binds %s than %s\n", name, difference > 0 ? "tighter" : "looser",
                    symbol_label(grammar, rival));
}

void write_conflict_choices(Text *out, const Table *table, const Conflict *conflict) {
    Action action = table_action(table, conflict->state, conflict->token);
    if (conflict->has_shift && action.kind == ACTION_ACCEPT)
        text_add(out, "accept or ");
    else if (conflict->has_shift)
        text_printf(out, "shift %d or ", table_successor(table, conflict->state, conflict->token));
    for (int i = 0; i < conflict->rule_count; i++) {
        text_add(out, i > 0 ? " or reduce " : "reduce ");
        write_brief_rule(out, table->grammar, conflict->rules[i]);
    }
}

static void write_choices(StateWriter *writer, StateId id) {
    const Table *table = writer->table;
    writer->label = "settled";
    for (int *i = &writer->next_settlement;
         *i < table->settlements.count && table->settlements.items[*i].state == id; ++*i) {
        begin_line(writer);
        write_settlement(writer->out, writer->grammar, &table->settlements.items[*i]);
    }
    for (int *i = &writer->next_conflict;
         *i < table->conflicts.count && table->conflicts.items[*i].state == id; ++*i) {
        const Conflict *conflict = &table->conflicts.items[*i];
        writer->label = "conflict";
        begin_line(writer);
        text_printf(writer->out, "on %s ", symbol_label(writer->grammar, conflict->token));
        write_conflict_choices(writer->out, table, conflict);
        text_add_char(writer->out, '\n');
    }
}

static void write_large_sets(StateWriter *writer) {
    for (int number = 0; number < numbered_set_count(&writer->large_sets); number++) {
        text_printf(writer->out, "\nSet #%d\n  ", number + 1);
        write_tokens(writer->out, writer->grammar, numbered_set(&writer->large_sets, number));
        text_add_char(writer->out, '\n');
    }
}

void write_states(Text *out, const Table *table, StateDetail detail) {
    Arena scratch = {0};
    StateWriter writer = {.out = out,
                          .table = table,
                          .grammar = table->grammar,
                          .detail = detail,
                          .finder = item_finder(&scratch, table),
                          .large_sets.words.arena = &scratch};
    for (StateId id = 0; id < table->state_count; id++) {
        text_printf(out, "%sState %d%s\n", id > 0 ? "\n" : "", id,
                    table->states[id].is_reachable ? "" : " (unreachable, because of precedence)");
        write_items(&writer, id);
        write_actions(&writer, id);
        write_choices(&writer, id);
    }
    write_large_sets(&writer);
    arena_free(&scratch);
}
