#include "view/report.h"

#include "explain/explain.h"
#include "view/layout.h"
#include "view/listing.h"

static void write_summary(Text *out, const Table *table) {
    const Grammar *grammar = table->grammar;
    write_count(out, grammar->rule_count - 1, "rule");
    text_add(out, " and ");
    write_count(out, table->state_count, "state");
    text_printf(out, ", by %s.\n", method_title(table->method));
    text_add(out, table->is_slr_enough
                      ? "SLR(1) is enough: FOLLOW adds no conflict to those of LALR(1).\n"
                      : "SLR(1) is not enough: FOLLOW adds conflicts that LALR(1) lacks.\n");
    write_count(out, table->shift_reduce_count, "shift/reduce conflict");
    text_add(out, ", ");
    write_count(out, table->reduce_reduce_count, "reduce/reduce conflict");
    text_printf(out, ", and %d settled by precedence.\n\n", table->settlements.count);
}

static void write_conflict_states(Text *out, const Table *table, IntVec places) {
    StateId first = table->conflicts.items[places.items[0]].state, last = NO_STATE;
    bool has_several = table->conflicts.items[VEC_LAST(&places)].state != first;
    text_add(out, has_several ? "  in states" : "  in state");
    for (int i = 0; i < places.count; i++) {
        StateId state = table->conflicts.items[places.items[i]].state;
        if (state != last)
            text_printf(out, " %d", state);
        last = state;
    }
    text_add_char(out, '\n');
}

static void write_indented(Text *out, const char *lines) {
    text_add(out, "  ");
    for (; *lines; lines++) {
        if (*lines != '\n') {
            text_add_char(out, *lines);
        } else if (lines[1]) {
            end_line(out);
            text_add(out, "  ");
        }
    }
    end_line(out);
}

static void write_explanations(Text *out, const Table *table) {
    Arena scratch = {0};
    ExplanationVec explanations = explain_conflicts(&scratch, table);
    for (int i = 0; i < explanations.count; i++) {
        text_printf(out, "%s\n", explanations.items[i].summary);
        write_conflict_states(out, table, explanations.items[i].conflicts);
        write_indented(out, explanations.items[i].text);
        text_add_char(out, '\n');
    }
    arena_free(&scratch);
}

void write_report(Text *out, const Table *table, StateDetail detail) {
    write_heading(out, "Summary");
    write_summary(out, table);
    if (table->conflicts.count > 0) {
        write_heading(out, "Conflicts");
        write_explanations(out, table);
    }
    write_heading(out, "Grammar");
    write_grammar_listing(out, table->grammar);
    text_add_char(out, '\n');
    write_heading(out, "States");
    write_states(out, table, detail);
}
