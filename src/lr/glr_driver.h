// The LR machine that takes every action of a conflict. Its stacks share one graph, whose edges
// hold all readings of their text; skeletons/glr/graph.m4 is the same for generated parsers.
#ifndef SLRC_LR_GLR_DRIVER_H
#define SLRC_LR_GLR_DRIVER_H

#include "lr/driver.h"

typedef struct Phrase Phrase;
typedef VEC(Phrase *) PhraseVec;

// A state that some stacks are in, after so many tokens.
typedef struct {
    StateId state;
    int position;
    PhraseVec down; // the first leads to an older vertex
    PhraseVec up;   // those that the last offer has made
} Vertex;

typedef struct {
    RuleId rule;
    Phrase **body;
} Reading;

// An edge of the graph: a symbol, and each way in which it derives its text. A token has none.
struct Phrase {
    Vertex *above, *below;
    VEC(Reading) readings;
    int number;     // below glr_phrase_count
    bool is_usable; // reductions may go along it
};

typedef struct GlrDriver GlrDriver;

GlrDriver *glr_driver_new(Arena *arena, const Table *table);

// Tells whether any stack takes the token, and leaves the stacks as they are. The verdict is
// TOKEN_LOOPS once the driver has made more readings than it has room for.
Verdict glr_offer(GlrDriver *driver, SymbolId token);

// Offers the token, and tells whether it is shifted or accepted.
bool glr_takes(GlrDriver *driver, SymbolId token);

// Makes the shifts of the last offer.
void glr_commit(GlrDriver *driver);

// The top of the stack that accepted the last offer, or else of one that was there before it.
const Vertex *glr_top(const GlrDriver *driver);

int glr_phrase_count(const GlrDriver *driver);

#endif
