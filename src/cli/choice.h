// Picks one of several known words by its name, or by a beginning that no other has.
#ifndef SLRC_CLI_CHOICE_H
#define SLRC_CLI_CHOICE_H

#include "base/diagnostics.h"

enum { NO_CHOICE = -1 };

// Lists of these end with a NULL name. Names with the same value are synonyms.
typedef struct {
    const char *name;
    int value;
} Choice;

typedef VEC(Choice) ChoiceVec;

// Returns the value, or NO_CHOICE after reporting an error. `kind` is such as "option".
int choose(Arena *arena, const Choice *choices, const char *word, const char *kind,
           Diagnostics *diagnostics);

#endif
