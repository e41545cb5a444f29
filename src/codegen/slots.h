// The named gaps that m4 leaves in a skeleton, such as `@epilogue@`, and what fills them.
#ifndef SLRC_CODEGEN_SLOTS_H
#define SLRC_CODEGEN_SLOTS_H

#include "codegen/codegen.h"
#include "codegen/output.h"

// All that is known of the parser to be written.
typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const EmitOptions *options;
    const struct Machine *machine;
    const struct Encoding *encoding;
    const struct Encoding *unbypassed; // the tables for a YYLLOC_DEFAULT of the user's, or NULL
    const struct GlrForks *forks;      // NULL without GLR
    const char *scanner_code;          // re2c's, or NULL without token patterns
    int entry;           // of the start symbols, the one that `@each_entry@` has come to
    bool has_0_1_driver; // the skeleton reads the tables as the parts in skeletons/0.1 do

    const char *prefix;       // of functions and variables, in place of "yy"
    const char *type_prefix;  // of types such as yytoken_kind_t
    const char *macro_prefix; // of macros and of YYSTYPE, in place of "YY"
} Blueprint;

// As much of it as is known before the tables are.
Blueprint draft_blueprint(Arena *arena, const Grammar *grammar, const EmitOptions *options);

// A slot that stands alone on its line writes whole lines, or nothing. A list of slots ends with
// one that has no name.
typedef struct {
    const char *name;
    void (*write)(Output *out, const Blueprint *blueprint);
} Slot;

#endif
