// Sentences that the table accepts, for testing a parser.
#ifndef SLRC_SENTENCES_SENTENCES_H
#define SLRC_SENTENCES_SENTENCES_H

#include "base/diagnostics.h"
#include "lr/table.h"

enum { DEFAULT_SENTENCE_SEED = 1 };

// Writes one sentence a line, in words that read_words takes. Between them they use every rule
// that `count` allows. Returns false after reporting that no sentence was found.
bool write_sentences(Text *out, const Table *table, int count, uint64_t seed,
                     Diagnostics *diagnostics);

// Likewise, but aims at no rule, and writes nothing if it finds none.
void write_short_sentences(Text *out, const Table *table, int count);

#endif
