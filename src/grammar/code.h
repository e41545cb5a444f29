// C from the user, with its `$` and `@` references resolved.
#ifndef SLRC_GRAMMAR_CODE_H
#define SLRC_GRAMMAR_CODE_H

#include "base/source.h"

typedef int SymbolId;

enum { NO_SYMBOL = -1, NO_DEPTH = -1 };

typedef struct {
    int begin, end;   // within the code's text
    bool is_location; // written with `@`
    bool is_result;   // `$$`, `@$`, or a name for them
    int depth;        // otherwise, how far below the top of the stack: 0 for the last symbol read
    SymbolId symbol;  // whose value it is; NO_SYMBOL for `$0` and below, and outside rules
    const char *tag;  // only a tag written in the reference, as in `$<tag>1`
    // If not NULL, the local variable that stands in for an inlined helper's entry on the stack.
    // `depth` is then that of the first symbol that took its place, or NO_DEPTH if none did.
    const char *variable;
} Reference;

// A block of the user's, braces included, within code that slrc has put together.
typedef struct {
    int begin, end; // within that code's text
    Span span;      // of what is between the braces
} Excerpt;

typedef VEC(Reference) ReferenceVec;

// A zeroed Code is absent.
typedef struct {
    const char *text; // without the braces, `%{ %}` or `%%` around it; ends in NUL
    int length;
    Span span; // of `text`, or NO_SPAN if it is not from the file
    ReferenceVec references;
    VEC(Excerpt) excerpts;
    bool is_predicate; // `%?{ }`: the text is a condition, and stands between the two below
} Code;

#define PREDICATE_OPENING "if (!("
#define PREDICATE_CLOSING ")) YYERROR;"

typedef VEC(Code) CodeVec;

#endif
