// Finds which of the scanner's rules can win, by running them all at once on every text.
#ifndef SLRC_SCANNER_AUTOMATON_H
#define SLRC_SCANNER_AUTOMATON_H

#include "scanner/rules.h"

// Bounds on the automata, so that a pattern such as /(a|b)*a(a|b){40}/ is refused at once.
enum { SCANNER_POSITION_LIMIT = 1000000, SCANNER_STATE_LIMIT = 100000 };

typedef struct {
    ScanRuleId too_large; // the rule most to blame for passing a bound, or NO_SCAN_RULE
    // By rule: itself if it wins on some text, or else one that beats it.
    const ScanRuleId *winners;
} Contest;

Contest hold_contest(Arena *arena, ScanRuleVec rules);

#endif
