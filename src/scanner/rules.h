// What the built-in scanner matches: the grammar's literals and patterns, checked.
#ifndef SLRC_SCANNER_RULES_H
#define SLRC_SCANNER_RULES_H

#include "front/pattern.h"

typedef int ScanRuleId;

enum { NO_SCAN_RULE = -1 };

typedef struct {
    const Regex *regex;
    SymbolId token;         // NO_SYMBOL for %skip
    const Pattern *pattern; // NULL for a literal
    Span span;
} ScanRule;

// Of two matches of one length, the earlier rule's wins.
typedef VEC(ScanRule) ScanRuleVec;

typedef struct {
    ScanRuleVec rules;
    bool spells_carriage_return; // if no rule does, the scanner reads CRLF as LF
} ScanRules;

// Returns NULL after reporting an error.
const ScanRules *gather_scan_rules(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

#endif
