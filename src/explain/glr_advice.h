// What reports say about GLR: the offer of it, and what a GLR parser does with an ambiguity.
#ifndef SLRC_EXPLAIN_GLR_ADVICE_H
#define SLRC_EXPLAIN_GLR_ADVICE_H

#include "explain/diagnosis.h"

// Whether the grammar lacks %glr-parser, and asks for nothing that rules it out.
bool could_be_glr(const Grammar *grammar);

// The offer has the lines of %expect only if it `suits_all` the table's conflicts.
const char *describe_glr_fix(Arena *arena, const Table *table, bool suits_all);

// The first example whose two trees neither %dprec nor %merge deals with, or NULL.
const Example *find_unresolved_ambiguity(const Diagnosis *diagnosis);

// Says what the parser does with the two trees of an ambiguous example.
void write_ambiguity_outcome(Text *out, const Example *example);

// Or NULL, where the grammar is cyclic.
const char *describe_ambiguity_fix(Arena *arena, const Example *example);

#endif
