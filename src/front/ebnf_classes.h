// EBNF's sets of characters: `[a-z]`, `[^"]` and `"0" … "9"`. Each is a nonterminal, with a rule
// for each terminal in it. No two terminals may share a character, so what cannot be typed is cut
// into ranges at every end that the file names: with [#x80-#xFF] and [^#xE9], the terminals are
// [#x80-#xE8], #xE9, [#xEA-#xFF] and so on.
#ifndef SLRC_FRONT_EBNF_CLASSES_H
#define SLRC_FRONT_EBNF_CLASSES_H

#include "front/ebnf_lexer.h"

typedef struct {
    int first, last;
} CharacterRange;

typedef struct {
    Element head;
    VEC(CharacterRange) ranges;
    bool is_negated;
} CharacterClass;

typedef struct {
    Draft *draft;
    VEC(CharacterClass) classes;
    IntVec cuts; // the code points that begin a terminal
} CharacterClasses;

// The code point of `#x41` or of a string of one character; otherwise UTF8_INVALID.
int character_of(const Draft *draft, const EbnfLexeme *lexeme);

// These return NO_DRAFT after an error.
DraftId add_character(CharacterClasses *classes, const EbnfLexeme *lexeme);
DraftId add_class(CharacterClasses *classes, Span brackets);
DraftId add_range(CharacterClasses *classes, const EbnfLexeme *first, const EbnfLexeme *last);

// Writes the rules, once the whole file is read.
void add_class_rules(CharacterClasses *classes);

#endif
