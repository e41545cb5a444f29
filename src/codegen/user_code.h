// The user's C as the parser holds it, with `$` and `@` turned into expressions.
#ifndef SLRC_CODEGEN_USER_CODE_H
#define SLRC_CODEGEN_USER_CODE_H

#include "codegen/slots.h"

// What `$$` and `@$` stand for in a piece of code.
typedef struct {
    const char *value, *location;
    SymbolId symbol; // whose tag `$$` has if the reference names no symbol; or NO_SYMBOL
} Result;

// Writes the code as a block on lines of its own.
void write_block(Output *out, const Grammar *grammar, const Code *code, Result result);

// Writes pieces of C that have no references, one after another.
void write_each(Output *out, const CodeVec *pieces);

// Writes the name of a symbol's member of YYSTYPE under `api.value.type union`.
void write_member_name(Text *out, const Grammar *grammar, SymbolId symbol);

// Whether the symbol's name can be part of a C identifier.
bool has_c_name(const Symbol *symbol);

extern const Slot user_code_slots[];

#endif
