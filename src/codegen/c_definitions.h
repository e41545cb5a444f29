// Finds how the user's C defines and calls a function, by its tokens alone.
#ifndef SLRC_CODEGEN_C_DEFINITIONS_H
#define SLRC_CODEGEN_C_DEFINITIONS_H

#include "front/c_text.h"

typedef VEC(CToken) CTokenVec;

// A function, by the two names that the user may call it.
typedef struct {
    const char *usual, *prefixed;
} CFunction;

enum { ANY_COUNT = -1 };

typedef struct {
    CTokenVec tokens;    // up to the closing parenthesis
    int name;            // a place in the tokens
    int parameter_count; // ANY_COUNT if no call can have too few or too many
    bool is_old_style;   // `f()` or `f(a) int a;`, whose tokens are cut down to the former
} CFunctionHead;

// Looks for a definition outside any `#if`.
bool find_c_definition(Arena *arena, const char *text, CFunction function, CFunctionHead *head);

// Whether a `#define` or `#undef` before the head concerns one of its words.
bool is_changed_by_macros(const char *text, const CFunctionHead *head);

// Whether the text defines a macro, or declares something at the top level, under this name.
bool c_text_declares(const char *text, const char *name);

// How many arguments or parameters stand in the parentheses that open at `cursor`.
int count_c_items(const char *cursor);

// What the calls in some C have in common.
typedef struct {
    int argument_count; // ANY_COUNT once two differ
    bool use_result;
} CCalls;

void note_c_calls(const char *text, CFunction function, CCalls *calls);

#endif
