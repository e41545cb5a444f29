// Which of LR(0), SLR(1), LALR(1), LR(1) and LL(1) a grammar is, and why not.
#ifndef SLRC_VIEW_CLASSES_H
#define SLRC_VIEW_CLASSES_H

#include "view/show.h"

enum { CLASS_COUNT = 5 };

typedef struct {
    const char *name;
    const char *answer; // "yes", "no" or "with precedence"; NULL if the state limit was reached
    const char *reason; // or NULL
} Membership;

typedef struct {
    Membership of[CLASS_COUNT];
} Classification;

Classification classify(Arena *arena, const ViewRequest *request);

void write_classes(Text *out, const ViewRequest *request);

#endif
