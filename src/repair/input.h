// The input of --try as error repair reads it: from any place, and again after any edit.
#ifndef SLRC_REPAIR_INPUT_H
#define SLRC_REPAIR_INPUT_H

#include "scanner/tokenizer.h"

// A place in the input. Copies are independent.
typedef struct {
    int index;           // in a list of tokens; in text, how many in a row have had none
    Tokenizer tokenizer; // whose vectors are never changed in place
} InputCursor;

typedef struct {
    Arena *arena;               // for the vectors of readings
    const ScannedToken *tokens; // end with SYMBOL_END; or NULL, where edits change how text is cut
    Tokenizer working;
} RepairInput;

// As in skeletons/repair/probe.m4.
typedef enum { TOKEN_IS_TAKEN, TOKEN_IS_PEEKED, TOKEN_IS_DROPPED, TOKEN_IS_SKIPPED } TokenFate;

// Scans all of the text at once, if no edit could change its tokens.
RepairInput text_input(Arena *arena, ScanText text, InputCursor *start);

ScannedToken read_token(RepairInput *input, InputCursor *reading, ScanContext context,
                        TokenFate fate);

// Reads on as if the token had come.
void read_added_token(RepairInput *input, InputCursor *reading, SymbolId token);

// Rises along the input.
unsigned long reading_order(const RepairInput *input, const InputCursor *reading);

// Differs, as a rule, for readings that are at one place and will go on differently.
unsigned long reading_mark(const InputCursor *reading);

#endif
