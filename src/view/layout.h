// What the text views share: columns, headings and lists of symbols.
#ifndef SLRC_VIEW_LAYOUT_H
#define SLRC_VIEW_LAYOUT_H

#include "base/utf8.h"
#include "lr/table.h"

// A wider name sticks out of its column, so that one long name does not widen every line.
enum { NAME_COLUMN_LIMIT = 32, COLUMN_GAP = 2 };

int number_width(int number);

// Writes a string, spaces up to `width`, and the gap before the next column.
void write_column(Text *out, const char *string, int width);

// Drops the spaces that padding left at the end of the line.
void end_line(Text *out);

void write_heading(Text *out, const char *title);

// Writes `1 state` or `2 states`.
void write_count(Text *out, int count, const char *noun);

// A helper that is written out everywhere, or what slrc adds to choose among start symbols.
bool is_hidden_symbol(const Grammar *grammar, SymbolId symbol);

// Leaves out those, the undefined token, `error` unless a rule uses it, and S'.
bool is_shown_symbol(const Grammar *grammar, SymbolId symbol);

// The shown tokens as textbooks order them, with `$` last, and then the shown nonterminals.
IntVec shown_symbols(Arena *arena, const Grammar *grammar);

// Writes the shown tokens of a set in that order, with spaces between them.
void write_tokens(Text *out, const Grammar *grammar, BitSet tokens);

// Like write_item, but of a very long rule only the part around the dot.
void write_brief_item(Text *out, const Grammar *grammar, ItemId item);

// Likewise only the end of a very long rule.
void write_brief_rule(Text *out, const Grammar *grammar, RuleId rule);

#endif
