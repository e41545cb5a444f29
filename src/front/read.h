// The front end: from source text to a checked grammar.
#ifndef SLRC_FRONT_READ_H
#define SLRC_FRONT_READ_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

typedef enum { NOTATION_YACC, NOTATION_BNF, NOTATION_GRM, NOTATION_EBNF } Notation;

// A %define from the command line. `value` is as it would be written there, or "".
typedef struct {
    const char *name, *value;
    bool is_forced; // -F and --lr beat the file; -D must agree with it
} Definition;

typedef struct {
    Notation notation;
    Settings settings; // from the flags; directives in the file beat these
    VEC(Definition) definitions;
    const char *start_name; // from --start, or NULL
    bool wants_one_start; // of several, keep only the first, so that sentences need no hidden token
} ReadOptions;

Notation notation_of_path(const char *path);

// Returns NULL after reporting an error.
const Grammar *read_grammar(Arena *arena, const Source *source, const ReadOptions *options,
                            Diagnostics *diagnostics);

#endif
