// What a grammar asks of its parser. The tables are not needed to tell.
#ifndef SLRC_EMIT_FEATURES_H
#define SLRC_EMIT_FEATURES_H

#include "grammar/grammar.h"

bool has_recovery(const Grammar *grammar);
bool has_destructors(const Grammar *grammar);
bool has_printers(const Grammar *grammar);
bool has_translations(const Grammar *grammar);
bool has_lac(const Grammar *grammar);
bool has_scanner(const Grammar *grammar);
bool has_pattern_actions(const Grammar *grammar);
bool is_pure(const Grammar *grammar);

// Whether yysymbol_name gives aliases without their quotes, and so is not yytname.
bool has_plain_names(const Grammar *grammar);

// Whether the parser has a scanner, a tree or a `main` to serve while it runs.
bool has_session(const Grammar *grammar);

// Whether the grammar means its parser to be traced, so that every step must show.
bool is_traced(const Grammar *grammar);

// Whether an action may `goto` into another.
bool has_labels_in_actions(const Grammar *grammar);

// Whether `holds` is true of any C that the user put ahead of the driver.
bool any_prologue(const Grammar *grammar, bool (*holds)(const char *text, const char *word),
                  const char *word);

#endif
