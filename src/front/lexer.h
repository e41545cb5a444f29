// The lexemes of a .y file, one at a time. Faults in them are reported here and never handed on.
#ifndef SLRC_FRONT_LEXER_H
#define SLRC_FRONT_LEXER_H

#include "front/draft.h"
#include "front/scanner.h"

typedef struct TemplateScope TemplateScope;

typedef struct {
    Draft *draft;
    Lexeme current;
    Span previous;
    bool follows_fault;   // so a syntax error here would tell nothing new
    bool is_in_mode;      // between the braces of a %mode, so that `}` is a lexeme
    TemplateScope *scope; // within a template; otherwise NULL
} Lexer;

Lexer lexer_start(Draft *draft, int offset);

// The lexeme at `offset`, to the end of any C that it begins. Reports nothing.
Lexeme skim_lexeme(const char *text, int offset);

// Returns the span of the lexeme that it leaves.
Span advance(Lexer *lexer);

static inline bool is_at(const Lexer *lexer, LexemeKind kind) {
    return lexer->current.kind == kind;
}

// Advances if the lexeme is of this kind, whose span is then `lexer->previous`.
bool accept(Lexer *lexer, LexemeKind kind);

// As accept, but otherwise reports that `wanted` was expected.
bool expect(Lexer *lexer, LexemeKind kind, const char *wanted);

void report_expected(Lexer *lexer, const char *wanted);

// Skips the rest of the file, after an error that leaves no sense in it.
void give_up(Lexer *lexer);

// Whether the lexeme is this directive. An underscore passes for a dash, as it once did.
bool is_directive(const Lexer *lexer, const char *name);

// Warns under -Wyacc.
void warn_not_posix(Lexer *lexer, Span span, const char *what);

// Each of these needs the lexeme of its kind, and advances over it.
Code take_code(Lexer *lexer); // `{ }`, `%?{ }` or `%{ %}`
const char *take_tag(Lexer *lexer);
const char *take_type(Lexer *lexer); // a tag other than <> and <*>
int take_number(Lexer *lexer);
DraftId take_symbol(Lexer *lexer); // a name, a head, a character or a string

bool is_at_symbol(const Lexer *lexer);

// All that follows the `%%` at which the lexer stands.
Code take_epilogue(Lexer *lexer);

#endif
