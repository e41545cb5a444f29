// What a grammar asks of its parser. The tables are not needed to tell.
#ifndef SLRC_GRAMMAR_FEATURES_H
#define SLRC_GRAMMAR_FEATURES_H

#include "grammar/grammar.h"

bool has_recovery(const Grammar *grammar);
bool has_destructors(const Grammar *grammar);
bool has_printers(const Grammar *grammar);
bool has_translations(const Grammar *grammar);
bool has_lac(const Grammar *grammar);
bool has_scanner(const Grammar *grammar);
bool has_pattern_actions(const Grammar *grammar);
bool is_pure(const Grammar *grammar);

// Whether the scanner can go back over tokens, and whether it tells their offsets in bytes.
bool can_rewind(const Grammar *grammar);
bool keeps_offsets(const Grammar *grammar);

// Whether each symbol on the stack has its location. A scanner always has locations for its
// messages, but finds them only then unless something else could look.
bool keeps_locations(const Grammar *grammar);

// A push parser with a scanner takes text instead.
bool takes_pushed_tokens(const Grammar *grammar);

// Whether yysymbol_name gives aliases without their quotes, and so is not yytname.
bool has_plain_names(const Grammar *grammar);

// Whether the parser has a scanner, a tree or a `main` to serve while it runs.
bool has_session(const Grammar *grammar);

// Whether an edit can change how the text after it is cut into tokens, so that error repair scans
// it anew for each. It runs no action then, so where actions steer it does so only for context.
bool repair_rescans(const Grammar *grammar);

#endif
