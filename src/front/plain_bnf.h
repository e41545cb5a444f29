// The .bnf notation, as people type it. The steps of reading it, each in a file of its own:
//
//   lines    finds the heads, and the lines that go on with each rule
//   words    cuts those into alternatives and words
//   split    cuts words such as `E+T` into symbols
//   empty    drops the words that mean the empty string
//   layout   warns of lines that may be alternatives of their own
//   doubts   warns of words that may be the author's punctuation
//   signs    warns of what looks like EBNF
//   names    warns of a name that may lack its rule, or its quotes
//
// Only the heads tell what is a nonterminal, so each step sees the whole file. A word that could be
// one terminal stays one unless the file shows otherwise.
#ifndef SLRC_FRONT_PLAIN_BNF_H
#define SLRC_FRONT_PLAIN_BNF_H

#include "front/plain_text.h"

typedef struct {
    Element head;
    Span opening; // an arrow or a bar; nowhere if the line goes on with the alternative above
    Span body;
    bool begins_rule;
} BnfLine;

typedef VEC(BnfLine) BnfLineVec;

typedef struct {
    Element head;
    Span opening; // the arrow or the bar before it
    Span arrow;   // of its rule
    SpanVec words;
} BnfAlternative;

typedef struct {
    Draft *draft;
    VEC(BnfAlternative) alternatives;
    bool has_angle_names; // the first head is written <so>
    bool has_lone_quotes; // a quote by itself is a terminal
} BnfFile;

void read_bnf_file(Draft *draft);

BnfLineVec find_bnf_lines(Draft *draft);
BnfFile find_bnf_words(Draft *draft, BnfLineVec lines);
void split_bnf_words(BnfFile *file);
void drop_empty_words(BnfFile *file);

void report_doubtful_layout(const Draft *draft, BnfLineVec lines);
void report_doubtful_words(const BnfFile *file);
void report_signs_of_ebnf(const BnfFile *file);
void report_doubtful_names(const BnfFile *file); // once the rules are in the draft

static inline bool has_no_words(const Draft *draft, const BnfLine *line) {
    return skip_blanks(draft, line->body.begin) >= line->body.end;
}

// Whether the line ends in its arrow or in a bar, and so calls for more.
bool is_left_open(const Draft *draft, const BnfLine *line);

// Whether the word is, or has been cut from the front of, a class such as [a-z].
static inline bool begins_class(const Draft *draft, Span word) {
    const char *text = text_at(draft, word.begin);
    return *text == '[' && holds_range(text + 1, name_length(text + 1));
}

// The length of the name, <angle name> or string at `offset`, or 0. Nothing cuts such an atom.
int atom_length(const BnfFile *file, int offset, int word_begin);

#endif
