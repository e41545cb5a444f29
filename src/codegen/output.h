// A generated file under construction, with `#line` marks into the grammar and back.
#ifndef SLRC_CODEGEN_OUTPUT_H
#define SLRC_CODEGEN_OUTPUT_H

#include "base/text.h"
#include "grammar/code.h"

typedef struct {
    Text text;
    const Source *source;                          // NULL for no marks
    const char *quoted_name, *quoted_grammar_name; // as C strings
    size_t counted_length;                         // how much of the text `counted_lines` covers
    int counted_lines;
} Output;

Output output_to(Arena *arena, const char *name, const char *grammar_name, const Source *source);

// Starts a line that the compiler takes to be the one of `span`, indented to `margin` columns
// before the span, so that its carets point at the right place in the grammar.
void output_enter_grammar(Output *out, Span span, int margin);

// Ends the line, and gives the compiler the generated file's own lines again.
void output_leave_grammar(Output *out, Span span);

// Writes, on lines of its own, C that has no `$` references.
void output_verbatim(Output *out, const Code *code);

// Writes `static const TYPE name[] = {…};` with the narrowest type that holds the numbers.
void output_array(Output *out, const char *name, const int *numbers, int count);

#endif
