// What a scanner needs beyond the longest match, and so what its C must hold.
#ifndef SLRC_SCANNER_FEATURES_H
#define SLRC_SCANNER_FEATURES_H

#include "scanner/scanner.h"

typedef struct {
    bool has_guards, has_context, has_lookaheads, has_until, has_stopped_skips;
    bool has_modes;   // other than `main`
    bool has_nesting; // of modes, brackets or indented blocks
    bool has_indentation, has_actions, has_eof_action, has_queue, gives_text_back;
} ScannerFeatures;

// All are false for NULL.
ScannerFeatures scanner_features(const Scanner *scanner);

// Whether a match of the rule calls for more than its token given, or its text skipped.
bool has_effects(const Scanner *scanner, const ScanRule *rule);

// Whether it has no effects, and no guard that must be tested.
bool is_plain_rule(const Scanner *scanner, const ScanRule *rule);

#endif
