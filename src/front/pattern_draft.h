// What the scanner's directives say, while symbols have no numbers and names may be yet to come.
#ifndef SLRC_FRONT_PATTERN_DRAFT_H
#define SLRC_FRONT_PATTERN_DRAFT_H

#include "front/draft.h"

// `%pattern NAME /text/`.
typedef struct {
    Span name_span;
    PatternText written;
    bool is_used, is_faulty;
    bool is_open; // it is being read, so to meet it again is to go round in a circle
} NamedPattern;

// A token where a directive names it.
typedef struct {
    DraftId token;
    Span span;
} Mention;

typedef VEC(Mention) MentionVec;

// What %caseless or %contextual applies to.
typedef struct {
    bool has_all;
    MentionVec listed;
} TokenChoice;

typedef struct LexiconDraft {
    Interner pattern_names, mode_names; // numbered as the named patterns and the modes are
    VEC(NamedPattern) named_patterns;
    VEC(Span) first_pushes; // by mode
    ModeId mode;            // in whose braces the lexer stands
    Interner declarations;  // pairs of a token and a mode that has a %token for it
    TokenChoice caseless, contextual;
    MentionVec indentation, brackets;
    bool asks_for_scanner;
    int expansion_size; // of all uses of named patterns and properties so far
} LexiconDraft;

// The draft's, made at the first call.
LexiconDraft *lexicon_draft(Draft *draft);

// The mode of this name. A new one has no span until a %mode gives it one.
ModeId mode_named(Draft *draft, const char *name);

#endif
