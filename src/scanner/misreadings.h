// Warns of patterns that take more text than their author can have meant. Each warning has an
// example, which was run through the automaton.
#ifndef SLRC_SCANNER_MISREADINGS_H
#define SLRC_SCANNER_MISREADINGS_H

#include "scanner/samples.h"

// Both of the checks below.
void report_misreadings(const Scanner *scanner, Diagnostics *diagnostics);

// A %skip that takes a line end which is a token, some other token, or the opener of a comment.
void report_swallowed_tokens(const Samples *samples, Diagnostics *diagnostics);

// A comment or a string that does not stop at its first closer.
void report_overruns(const Samples *samples, Diagnostics *diagnostics);

// The text of a comment's opener or of a whole empty comment is no longer than this.
enum { LONGEST_DELIMITERS = 24 };

#endif
