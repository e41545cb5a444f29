// The automaton and its table, which are one thing: a state's row is the only record of its edges.
//
// ACTION and GOTO are not stored as grids. A row is its edges, sorted by symbol, and its
// reductions, each with a set of tokens. For E → T • and T → T • * F that is one edge, on *, and
// one reduction, on { + ) $ }. The losers of a conflict stay in the row, marked, so that reports
// can show them.
#ifndef SLRC_LR_TABLE_H
#define SLRC_LR_TABLE_H

#include "grammar/sets.h"

typedef int StateId;

enum { NO_STATE = -1, START_STATE = 0, DEFAULT_STATE_LIMIT = 500000 };

typedef struct {
    SymbolId symbol;
    StateId target;
} Edge;

typedef struct {
    RuleId rule;       // never rule 0
    BitSet lookaheads; // as the method gives them
    BitSet chosen;     // those on which the parser reduces, once every conflict is decided
} Reduction;

typedef struct {
    SymbolId symbol;      // on every edge that enters it; NO_SYMBOL for the start state
    const ItemId *kernel; // rising
    int kernel_count;

    const Edge *edges; // by rising symbol, so shifts come first; those that lost a conflict stay
    int shift_count, edge_count;

    Reduction *reductions; // by rising rule
    int reduction_count;

    bool accepts;        // on `$`, which counts as shifting it, and beats a true shift of it
    BitSet lost_shifts;  // tokens whose edge, or acceptance, precedence took away
    BitSet errors;       // tokens that %nonassoc makes errors
    RuleId default_rule; // for tokens with no action, or NO_RULE
    bool is_reachable;   // once conflicts are decided; all are under lr.keep-unreachable-state
} State;

// A cell with several actions. The shift wins, or else the first rule.
typedef struct {
    StateId state;
    SymbolId token;
    bool has_shift;
    const RuleId *rules; // rising
    int rule_count;
} Conflict;

typedef enum { SETTLED_SHIFT, SETTLED_REDUCE, SETTLED_ERROR } Outcome;

// A choice between a shift and a reduction that precedence made, and so no conflict.
typedef struct {
    StateId state;
    SymbolId token;
    RuleId rule;
    Outcome outcome;
} Settlement;

// A helper such as x? that takes part in a conflict, and could not be written out in its rule.
typedef struct {
    ItemId site; // the dot stands before the helper
    const char *reason;
    const char *fix; // or NULL
} KeptHelper;

typedef struct {
    const Grammar *grammar;
    const Sets *sets;
    LrMethod method;

    const State *states;
    int state_count;

    // Both by state, then token, and only for reachable states.
    VEC(Conflict) conflicts;
    VEC(Settlement) settlements;
    int shift_reduce_count, reduce_reduce_count; // as Bison counts them

    bool is_slr_enough; // FOLLOW alone gives no conflict, nor settlement, that LALR(1) lacks

    VEC(KeptHelper) kept_helpers; // added by inlining, for the reports of conflicts
} Table;

typedef struct {
    LrMethod method;
    int state_limit;
    bool show_progress; // on standard error, for work that lasts over a second
} TableOptions;

// Returns NULL if the automaton has more states than the limit.
const Table *build_table(Arena *arena, const Grammar *grammar, const Sets *sets,
                         TableOptions options);

typedef enum { ACTION_NONE, ACTION_SHIFT, ACTION_REDUCE, ACTION_ACCEPT, ACTION_ERROR } ActionKind;

typedef struct {
    ActionKind kind; // ACTION_ERROR is %nonassoc's explicit one, which no default replaces
    int target;      // the state shifted to, or the rule reduced
} Action;

// The full table's cell, with conflicts decided and no default reduction.
Action table_action(const Table *table, StateId state, SymbolId token);

// Where the edge on `symbol` leads, even if it lost a conflict; or NO_STATE.
StateId table_successor(const Table *table, StateId state, SymbolId symbol);

// The place of the state's first edge on `symbol` or a later one; `edge_count` if there is none.
int edge_place(const State *state, SymbolId symbol);

bool kernel_has(const State *state, ItemId item);

// Whether the state has one reduction and nothing else to do with a token.
static inline bool is_consistent(const State *state) {
    return state->reduction_count == 1 && state->shift_count == 0 && !state->accepts;
}

// Whether a parser must read a token to act in this state. If not, it takes the default reduction;
// where %nonassoc has left a state no action at all, there is none and it fails without reading.
bool state_needs_lookahead(const State *state);

// With several start symbols, a parser chooses one by beginning with such a token.
static inline bool is_entry_token(const Grammar *grammar, SymbolId symbol) {
    return is_token(grammar, symbol) && grammar->symbols[symbol].origin == ORIGIN_ENTRY;
}

// The start symbol that an entry token chooses.
SymbolId start_of_entry(const Grammar *grammar, SymbolId token);

// Whether it is S', or the nonterminal that stands for several start symbols.
static inline bool is_whole_input(const Grammar *grammar, SymbolId symbol) {
    return symbol == grammar->rules[0].head ||
           (grammar->entries.count > 0 && symbol == grammar->start);
}

// As its directive spells it, without the `%`; or NULL if none was declared.
const char *assoc_name(Assoc assoc);

// "SLR(1)", "LALR(1)" and so on.
const char *method_title(LrMethod method);

#endif
