// Short texts that lead to the states of the automaton, for the examples in warnings.
#ifndef SLRC_SCANNER_SAMPLES_H
#define SLRC_SCANNER_SAMPLES_H

#include "scanner/match.h"

// A breadth-first tree of the states that the modes reach, by letters and digits where it can.
typedef struct {
    Arena *arena;
    const Scanner *scanner;
    IntVec states; // those with shorter and plainer texts first
    int *parents, *lengths;
    char *last_bytes;
    DfaStateId *typical; // by rule: the first state in which it can win, or DEAD_STATE
} Samples;

Samples find_samples(Arena *arena, const Scanner *scanner);

// The text that leads to one of `states`. It holds no NUL.
const char *sample_text(const Samples *samples, DfaStateId state);

// A text that the rule takes, without any that %until adds; or NULL.
const char *typical_text(const Samples *samples, ScanRuleId rule);

DfaStateId state_after(const Scanner *scanner, DfaStateId state, const char *text);
bool state_accepts(const Scanner *scanner, DfaStateId state, ScanRuleId rule);

// Whether the rule's regex matches all of the text, whatever its guards and rivals.
bool rule_matches(const Scanner *scanner, ScanRuleId rule, const char *text);

// What the scanner takes from the front of a text, with any %until. `end` may be UNCLOSED.
Match first_match(const Scanner *scanner, ModeId mode, const char *text, ScanContext context);

// The text in quotes for a message, and as a pattern that matches it.
const char *quoted_text(Arena *arena, const char *text, int length);
const char *text_as_pattern(Arena *arena, const char *text, int length);

#endif
