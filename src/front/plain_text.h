// What the plain notations agree on: blanks, names, quotes and the spellings of the empty string.
// Each function looks at the front of a text that ends in a NUL, and a length of 0 means none.
#ifndef SLRC_FRONT_PLAIN_TEXT_H
#define SLRC_FRONT_PLAIN_TEXT_H

#include "front/draft.h"

typedef VEC(Span) SpanVec;

static inline const char *text_at(const Draft *draft, int offset) {
    return draft->source->text + offset;
}

// A list of words is one string, with a space after each: "-> ::= ".
int listed_prefix_length(const char *text, const char *list);
bool word_is_listed(const Draft *draft, Span word, const char *list);
bool word_is(const Draft *draft, Span word, const char *text);

// Adds the word to `seen`, and tells whether it is new there.
bool is_first_sight(const Draft *draft, Interner *seen, Span word);

// One blank, which is not a line end.
int blank_length(const char *text);
int skip_blanks(const Draft *draft, int offset);

// Whether the text is at a blank or at the end of a line.
bool is_word_end(const char *text);

// From the next character that is no blank up to a blank. It is empty at the end of the line.
Span next_word(const Draft *draft, int offset);

// One letter of any script, or a digit or `_`. Signs such as × and ∧ are none.
int letter_length(const char *text);

// A prime, as in E'.
int prime_length(const char *text);

// Letters with hyphens between them.
int name_length(const char *text);

// A name with none is a token's or a keyword by custom.
bool has_small_letter(const char *name);

// `<`, or a look-alike such as `⟨`, which typeset grammars have.
int opening_angle_length(const char *text);

// A name such as `<if statement>`, which is one word in spite of its spaces.
int angle_name_length(const char *text);

// An opening quote, straight or curly. Only EBNF has `backquotes`.
int quote_length(const Draft *draft, const char *text);

// A string with its quotes, within one line.
int quoted_length(const Draft *draft, const char *text);

// Whether these bytes hold one of the usual ranges of characters, such as a-z.
bool holds_range(const char *text, int length);

// `/* … */`, or `(* … *)`, which nests. One that never ends has no length.
bool opens_comment(const char *text);
int block_comment_length(const char *text);

// A rule's number, such as `1.`, `(2)` or `[4a]`.
int rule_number_length(const char *text);

// What always means the empty string: ε, %empty, or two quotes with nothing between them.
bool is_empty_sign(const Draft *draft, Span word);

// What means it when it is all of an alternative: `epsilon`, `eps`, λ, or a look-alike of ε.
bool is_empty_word(const Draft *draft, Span word);

// Whether the line whose first word this is begins as yacc's do; and the fix to offer then.
bool looks_like_yacc(const Draft *draft, Span first);
void offer_yacc_notation(const Draft *draft);

#endif
