#include "view/readings.h"

#include "view/parse_tree.h"
#include "view/trial.h"

#include <inttypes.h>

static void write_count(Text *out, const Readings *readings) {
    if (readings->has_cycle)
        text_add(out, "endlessly many");
    else if (readings->count == UINT64_MAX)
        text_add(out, "more than 10^19");
    else
        text_printf(out, "%" PRIu64, readings->count);
}

static const char *fate_of(const Readings *readings, const TriedReading *tried) {
    if (tried->loses)
        return ", which loses by %dprec";
    if (readings->ambiguous != NO_SYMBOL)
        return "";
    return readings->has_merges ? ", which %merge joins with others" : ", which %dprec chooses";
}

void write_readings(Text *out, const Readings *readings) {
    const Trial *first = readings->shown.items[0].trial;
    if (first->verdict != TOKEN_ACCEPTED || (readings->count == 1 && !readings->has_cycle)) {
        write_trial(out, first);
        return;
    }
    for (int i = 0; i < readings->shown.count; i++) {
        const TriedReading *tried = &readings->shown.items[i];
        text_printf(out, "%sreading %d of ", i > 0 ? "\n" : "", i + 1);
        write_count(out, readings);
        text_printf(out, "%s\n", fate_of(readings, tried));
        write_parse_tree(out, first->grammar, VEC_LAST(&tried->trial->steps).top);
    }
    if (readings->count > (uint64_t)readings->shown.count)
        text_printf(out, "\nOnly the first %d readings are shown.\n", readings->shown.count);
}

static Span span_of_tokens(InputTokenVec tokens, int begin, int end) {
    end = min_int(end, tokens.count);
    int last = end > 0 ? tokens.items[end - 1].span.end : 0;
    return (Span){begin < end ? tokens.items[begin].span.begin : last, last};
}

static bool reduces_predicate(const Trial *trial) {
    for (int i = 0; i < trial->steps.count; i++) {
        Action action = trial->steps.items[i].action;
        if (action.kind == ACTION_REDUCE && trial->grammar->rules[action.target].is_predicate)
            return true;
    }
    return false;
}

void report_readings(const Readings *readings, Diagnostics *diagnostics) {
    const Trial *first = readings->shown.items[0].trial;
    for (int i = 0; i < readings->shown.count; i++) {
        if (reduces_predicate(readings->shown.items[i].trial)) {
            report_warning(diagnostics, WARNING_OTHER, NO_SPAN,
                           "--try runs no C, and takes every %%?{ } to hold");
            break;
        }
    }
    if (readings->ambiguous == NO_SYMBOL)
        return;
    Span span = span_of_tokens(first->tokens, readings->ambiguous_begin, readings->ambiguous_end);
    report_warning(diagnostics, WARNING_OTHER, span,
                   "syntax is ambiguous: nothing chooses among the readings of this %s",
                   symbol_label(first->grammar, readings->ambiguous));
    report_note(diagnostics, NO_SPAN,
                "the parser will stop with an error; see %%dprec and %%merge");
}
