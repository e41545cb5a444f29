// Turns an example into a sentence, and runs that through a table. The examples that prove a loss
// must be sentences, since only those can be seen to be rejected.
#ifndef SLRC_EXPLAIN_EXAMPLE_SENTENCE_H
#define SLRC_EXPLAIN_EXAMPLE_SENTENCE_H

#include "explain/derivation.h"
#include "lr/driver.h"
#include "lr/shortest_derivations.h"

// The leaves of a derivation from S', with the entry token that its outline leaves out.
IntVec sentential_form(Arena *arena, const Derivation *derivation);

// Replaces each nonterminal by its shortest text. The sentence keeps its dot and its end marker,
// and is empty if some symbol has no such text.
IntVec spell_sentence(Arena *arena, Explorer *explorer, const ShortestDerivations *shortest,
                      IntVec form);

typedef enum {
    SENTENCE_ACCEPTED,
    SENTENCE_REJECTED, // at the dot or after it
    SENTENCE_REJECTED_BEFORE_DOT,
    SENTENCE_FORBIDDEN, // by %nonassoc, and so on purpose
} SentenceFate;

// The driver is the table's.
SentenceFate run_sentence(const Table *table, Driver *driver, IntVec sentence);

// Writes it on a new line, indented.
void write_sentence(Text *out, const Grammar *grammar, IntVec sentence);

#endif
