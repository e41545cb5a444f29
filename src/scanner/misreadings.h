// Warns of patterns that read a text otherwise than their author can have meant. The examples in
// the warnings were run through the automaton.
#ifndef SLRC_SCANNER_MISREADINGS_H
#define SLRC_SCANNER_MISREADINGS_H

#include "scanner/samples.h"

// All of the checks below.
void report_misreadings(const Scanner *scanner, Diagnostics *diagnostics);

// A %skip that takes a line end which is a token, some other token, or the opener of a comment.
void report_swallowed_tokens(const Samples *samples, Diagnostics *diagnostics);

// A comment or a string that does not stop at its first closer.
void report_overruns(const Samples *samples, Diagnostics *diagnostics);

// A token in a rule, at a place where the scanner is in a mode that lacks it.
void report_tokens_out_of_mode(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

// The text of a comment's opener or of a whole empty comment is no longer than this.
enum { LONGEST_DELIMITERS = 24 };

#endif
