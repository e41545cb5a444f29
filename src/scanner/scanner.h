// The built-in scanner as a value: its rules, and one automaton for them all. It knows no C.
//
// The automaton runs every rule of a mode at once, and a state lists all that match there. What it
// cannot tell is left to a rule's guards: the start of a line, a lookahead, the end of a word, and
// the parser's context. The longest match whose guards hold wins, and then the earliest rule. So
// context needs no automaton of its own for each state of the parser, and is exact.
#ifndef SLRC_SCANNER_SCANNER_H
#define SLRC_SCANNER_SCANNER_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "scanner/dfa.h"

typedef int ScanRuleId;

enum { NO_SCAN_RULE = -1 };

// How many modes, brackets and indented blocks may be open together. A parser's C can change it.
enum { NESTING_LIMIT = 500 };

// A Piece whose regex has become a start state of the automaton.
typedef struct {
    PieceKind kind;
    DfaStateId start;
    int first, end;
} ScanPiece;

typedef VEC(ScanPiece) ScanPieceVec;

// One branch of a pattern.
typedef struct {
    const Pattern *pattern;
    const Regex *regex; // all of its text, up to any %until

    bool needs_line_start;
    bool needs_word_end; // it is a literal that context must not cut from a longer word
    ScanPieceVec lookaheads;
    // It is contextual, and where it fails another pattern could match that text or its front.
    bool has_rival;
    bool is_opener;      // it begins a comment or the like, and so stops a %skip of the same text
    bool can_be_stopped; // by an opener

    VEC(ScanPieceVec) closers; // the branches of %until
    ScanPieceVec opener;       // its text in pieces, if a closer copies some
} ScanRule;

typedef struct Scanner {
    const Grammar *grammar;
    VEC(ScanRule) rules;
    // Its regexes are numbered as the rules are, and the pieces' come after. Start state m is that
    // of mode m.
    Dfa dfa;
    bool folds_line_ends; // it reads CRLF and CR as LF
} Scanner;

// For a grammar that has patterns. Returns NULL after reporting an error.
const Scanner *build_scanner(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

// Whether something other than its text can keep the rule from winning.
static inline bool is_guarded(const ScanRule *rule) {
    return rule->needs_line_start || rule->needs_word_end || rule->lookaheads.count > 0 ||
           rule->pattern->is_contextual;
}

// As messages name it: "the pattern of NAME", "the literal '+'", "the %skip pattern".
const char *describe_pattern(Arena *arena, const Grammar *grammar, const Pattern *pattern);

#endif
