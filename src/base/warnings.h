// The categories of warning, and which are on.
#ifndef SLRC_BASE_WARNINGS_H
#define SLRC_BASE_WARNINGS_H

#include <stdbool.h>

// X(constant, name after -W, on by default, on under -Wall, Bison has it, what it is about)
#define WARNING_LIST(X)                                                                            \
    X(CONFLICTS_SR, "conflicts-sr", true, true, true, "shift/reduce conflicts")                    \
    X(CONFLICTS_RR, "conflicts-rr", true, true, true, "reduce/reduce conflicts")                   \
    X(COUNTEREXAMPLES, "counterexamples", false, false, true, "explain every conflict")            \
    X(CYCLE, "cycle", false, true, false, "a nonterminal that derives itself")                     \
    X(DANGLING_ALIAS, "dangling-alias", false, false, true, "a string that names no token")        \
    X(DEPRECATED, "deprecated", false, true, true, "old spellings of directives")                  \
    X(EMPTY_RULE, "empty-rule", false, true, true, "an empty rule without %empty")                 \
    X(RECOVERY_LOOP, "recovery-loop", true, true, false, "an error rule that can loop for ever")   \
    X(LALR_LOSS, "lalr-loss", false, true, false, "sentences that LALR merging loses")             \
    X(MIDRULE_VALUES, "midrule-values", false, true, true, "unset or unused mid-rule values")      \
    X(OTHER, "other", true, true, true, "useless symbols and rules, type clashes and the rest")    \
    X(PATTERNS, "patterns", true, true, false, "patterns that misread text in silence")            \
    X(TOKEN_OVERLAP, "token-overlap", false, true, false, "a token that runs into the next")       \
    X(PRECEDENCE, "precedence", false, true, true, "precedence that is never used")                \
    X(C_NAMES, "c-names", true, true, false, "names that the C compiler will reject")              \
    X(YACC, "yacc", false, false, true, "what POSIX yacc lacks")

typedef enum {
#define WARNING_CONSTANT(constant, ...) WARNING_##constant,
    WARNING_LIST(WARNING_CONSTANT)
#undef WARNING_CONSTANT
        WARNING_COUNT
} Warning;

typedef enum { WARNING_IS_OFF, WARNING_IS_ON, WARNING_IS_ERROR } WarningLevel;

typedef struct {
    WarningLevel of[WARNING_COUNT];
    WarningLevel empty_rule_once_marked; // its level in a grammar that has a %empty somewhere
} WarningLevels;

WarningLevels default_warning_levels(void);
const char *warning_name(Warning warning);

#endif
