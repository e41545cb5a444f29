// Finds one match in a text by the scanner's automaton, as the generated scanner would.
#ifndef SLRC_SCANNER_MATCH_H
#define SLRC_SCANNER_MATCH_H

#include "scanner/scanner.h"

// Tells whether the parser could shift a token. With no function, any token fits.
typedef struct {
    bool (*fits)(void *parser, SymbolId token);
    void *parser;
} ScanContext;

// Line ends are folded already, if the scanner folds them.
typedef struct {
    const Scanner *scanner;
    const char *bytes;
    int length;
} ScanText;

typedef struct {
    ScanRuleId rule; // or NO_SCAN_RULE
    int end;         // without a rule, as far as any got
} Match;

enum { UNCLOSED = -1 };

// The best match at `begin` that suits the context or, if none does, the best of all.
Match find_match(ScanText text, ModeId mode, int begin, ScanContext context);

// Where the %until ends of a rule that matched `opener`; or UNCLOSED.
int find_closer(ScanText text, const ScanRule *rule, Span opener);

#endif
