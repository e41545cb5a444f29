// Warns where a valid sentence is misread if no blank stands between two of its tokens, as in
// a<b<c>> or 1..2. The automaton proposes pairs, the grammar finds a sentence for each, and the
// scanner is then run on the pair with the parser as its context.
#ifndef SLRC_SENTENCES_OVERLAPS_H
#define SLRC_SENTENCES_OVERLAPS_H

#include "lr/table.h"
#include "scanner/scanner.h"

void report_token_overlaps(const Scanner *scanner, const Table *table, Diagnostics *diagnostics);

#endif
