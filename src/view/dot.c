#include "view/dot.h"

#include "base/escape.h"
#include "lr/items.h"
#include "view/layout.h"
#include "view/rows.h"
#include "view/states.h"

// Graphviz is of no use on a box with hundreds of lines, so larger sets are only counted.
enum { SHOWN_CLOSURE_LIMIT = 16, SHOWN_LOOKAHEAD_LIMIT = 16 };

typedef struct {
    Text *out;
    const Table *table;
    ItemFinder *finder;
    Text line; // of a label, before it is escaped
} DotWriter;

// Each line is a string of its own, since Graphviz limits their length.
static void end_label_line(DotWriter *writer) {
    text_add(writer->out, "\n    + \"");
    text_add_dot_text(writer->out, text_string(&writer->line));
    text_add(writer->out, "\\l\"");
    writer->line.length = 0;
}

static void write_lookaheads(Text *line, const Grammar *grammar, BitSet tokens) {
    text_add(line, "   [");
    if (bitset_size(tokens) > SHOWN_LOOKAHEAD_LIMIT)
        write_count(line, bitset_size(tokens), "token");
    else
        write_tokens(line, grammar, tokens);
    text_add_char(line, ']');
}

static void write_items(DotWriter *writer, StateId state) {
    const Table *table = writer->table;
    ItemSet set = has_item_lookaheads(table) ? state_items_with_lookaheads(writer->finder, state)
                                             : state_items(writer->finder, state);
    int kernel_count = table->states[state].kernel_count;
    int shown = set.count - kernel_count > SHOWN_CLOSURE_LIMIT ? kernel_count : set.count;
    for (int i = 0; i < shown; i++) {
        if (is_hidden_item(table->grammar, set.items[i]))
            continue;
        text_add(&writer->line, i < kernel_count ? "" : "  ");
        write_brief_item(&writer->line, table->grammar, set.items[i]);
        if (set.lookaheads)
            write_lookaheads(&writer->line, table->grammar, set.lookaheads[i]);
        end_label_line(writer);
    }
    if (shown < set.count) {
        text_printf(&writer->line, "  and %d closure items", set.count - shown);
        end_label_line(writer);
    }
}

static void write_node(DotWriter *writer, StateId id, bool has_conflict) {
    const State *state = &writer->table->states[id];
    text_printf(writer->out, "  %d [%s%s%slabel=\"State %d\\n\"", id,
                state->accepts ? "peripheries=2, " : "",
                has_conflict ? "color=red3, penwidth=2, " : "",
                state->is_reachable ? "" : "fontcolor=gray50, ", id);
    write_items(writer, id);
    text_add(writer->out, "];\n");
}

static void write_edges(Text *out, const Table *table, StateId id) {
    const State *state = &table->states[id];
    for (int i = 0; i < state->edge_count; i++) {
        Edge edge = state->edges[i];
        text_printf(out, "  %d -> %d [label=\"", id, edge.target);
        text_add_dot_text(out, symbol_label(table->grammar, edge.symbol));
        text_add(out, !is_edge_taken(state, edge) ? "\", style=dotted, color=gray50];\n"
                      : i < state->shift_count    ? "\"];\n"
                                                  : "\", style=dashed];\n");
    }
}

void write_dot(Text *out, const Table *table) {
    Arena scratch = {0};
    DotWriter writer = {out, table, item_finder(&scratch, table), {.arena = &scratch}};
    bool *has_conflict = ARENA_ARRAY(&scratch, bool, table->state_count);
    for (int i = 0; i < table->conflicts.count; i++)
        has_conflict[table->conflicts.items[i].state] = true;
    text_add(out, "digraph automaton {\n"
                  "  rankdir=LR;\n"
                  "  node [shape=box, style=rounded, fontname=monospace];\n"
                  "  edge [fontname=monospace];\n");
    for (StateId state = 0; state < table->state_count; state++) {
        write_node(&writer, state, has_conflict[state]);
        write_edges(out, table, state);
    }
    text_add(out, "}\n");
    arena_free(&scratch);
}
