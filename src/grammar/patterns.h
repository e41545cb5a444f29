// What a grammar says of its built-in scanner: patterns, modes, context and indentation.
#ifndef SLRC_GRAMMAR_PATTERNS_H
#define SLRC_GRAMMAR_PATTERNS_H

#include "grammar/code.h"
#include "grammar/regex.h"

typedef int ModeId;

enum { MAIN_MODE };

// What a match does to the stack of modes.
typedef enum { MODE_STAYS, MODE_PUSH, MODE_POP } ModeChange;

typedef enum {
    PIECE_TEXT,       // what `regex` matches
    PIECE_COPY,       // \1: what the opener's pieces from `first` up to `end` matched
    PIECE_LINE_START, // ^
    PIECE_AHEAD,      // (?=regex)
    PIECE_NOT_AHEAD,  // (?!regex)
} PieceKind;

typedef struct {
    PieceKind kind;
    const Regex *regex;
    int first, end;
} Piece;

typedef VEC(Piece) PieceVec;

// Of a branch, and so of how deep matching one recurses.
enum { PIECE_LIMIT = 64 };

// One way for a pattern to match. What no automaton can do stands apart from the regular rest:
// /^a(b+)(?=c)|d/ has the branches [^, a, b+, (?=c)] and [d]. Most patterns are one branch of one
// piece, as a group is cut out only if %until refers to it.
typedef struct {
    PieceVec pieces;
    VEC(PieceVec) closers; // the branches of the pattern after %until
} Branch;

typedef VEC(Branch) BranchVec;

// A pattern as written.
typedef struct {
    const char *text; // between the slashes, or NULL
    Span span;        // of `text`
    bool is_caseless; // /…/i
} PatternText;

typedef enum {
    PATTERN_WRITTEN,  // between slashes
    PATTERN_LITERAL,  // the text of a character, a string or an alias
    PATTERN_LINE_END, // which %indent takes
    PATTERN_BLANK,    // which a grammar of literals alone skips
    PATTERN_EOF,      // %eof: it has an action, and no branches
} PatternKind;

// `%token NAME /text/ %until /closer/ %push mode {action}`, a `%skip`, or one that is implied.
typedef struct {
    PatternKind kind;
    SymbolId token;   // NO_SYMBOL for %skip
    const char *text; // between the slashes, as written; or NULL
    Span span;        // of `text`, or else of what implies the pattern
    bool is_caseless, is_contextual;
    PatternText closer;
    BranchVec branches;
    ModeId mode, pushed_mode;
    ModeChange change;
    Code action;
    bool may_return, may_steer; // the action: give another token; change the outcome in any way
} Pattern;

// Once the grammar is read, the earlier of two wins where their matches are equally long.
typedef VEC(Pattern) PatternVec;

typedef struct {
    const char *name;
    Span span; // of its first %mode
} Mode;

typedef struct {
    SymbolId opener, closer;
} Brackets;

// All but the patterns themselves.
typedef struct {
    VEC(Mode) modes; // `main` is the first
    bool has_indentation;
    SymbolId indent, dedent, newline;
    VEC(Brackets) brackets;
    bool spells_carriage_return; // if no pattern does, the scanner reads CRLF and CR as LF
    bool asks_for_locations; // by %locations, a flag or its C, and not merely by having patterns
    bool actions_change_modes, actions_queue_tokens, actions_give_text_back;
} Lexicon;

// A token may be both, as `}…${` is in a template string.
typedef struct {
    SymbolId closer; // if it opens a bracket; otherwise NO_SYMBOL
    bool is_closer;
} BracketRole;

BracketRole bracket_role(const Lexicon *lexicon, SymbolId token);

#endif
