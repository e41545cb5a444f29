#include "explain/conventions.h"

#include <stdint.h>
#include <string.h>

// A set of ranks is a word with a bit for each: RANKS(2, 4) is binary 11100.
_Static_assert(RANK_COUNT <= 32, "a set of ranks fits in 32 bits");
#define RANKS(first, last) ((UINT32_C(2) << (last)) - (UINT32_C(1) << (first)))
#define RANK(rank) RANKS(rank, rank)

// Nothing is known of an unfamiliar operator, except that these others still stand outside it.
#define ALL_OPERATORS (RANK(RANK_SEQUENCE) | RANKS(RANK_ASSIGNMENT, RANK_CARET))

typedef struct {
    Assoc associativity;
    const char *infix, *prefix; // spellings and the usual names of tokens, between spaces
    uint32_t disputed;
} Convention;

static const Convention conventions[RANK_COUNT] = {
    [RANK_SEQUENCE] = {.associativity = ASSOC_LEFT, " , ; comma semi semicolon "},
    [RANK_SHORT_FORM] = {.associativity = ASSOC_PRECEDENCE},
    // In ML the body of a lambda takes in a sequence, and in JavaScript it does not.
    [RANK_BINDER] = {.associativity = ASSOC_PRECEDENCE, NULL, NULL, RANK(RANK_SEQUENCE)},
    [RANK_CONTINUATION] = {.associativity = ASSOC_PRECEDENCE},
    [RANK_ASSIGNMENT] = {.associativity = ASSOC_RIGHT,
                         " := += -= *= /= %= &= |= ^= <<= >>= assign "},
    [RANK_EQUALS_SIGN] = {.associativity = ASSOC_RIGHT,
                          " = ",
                          NULL,
                          RANKS(RANK_ASSIGNMENT, RANK_RELATION) & ~RANK(RANK_EQUALS_SIGN)},
    [RANK_CONDITIONAL] = {.associativity = ASSOC_RIGHT},
    [RANK_OR] = {.associativity = ASSOC_LEFT, " || or oror "},
    [RANK_AND] = {.associativity = ASSOC_LEFT, " && and andand "},
    // It is looser than a comparison in Python and SQL, and tighter than a product in Lua.
    [RANK_NOT_WORD] = {.associativity = ASSOC_PRECEDENCE,
                       NULL,
                       " not ",
                       RANKS(RANK_BAR, RANK_PRODUCT)},
    // These two are looser than a comparison in C, and tighter in Python and Rust.
    [RANK_BAR] = {.associativity = ASSOC_LEFT, " | ", NULL, RANKS(RANK_EQUALITY, RANK_RELATION)},
    [RANK_AMPERSAND] = {.associativity = ASSOC_LEFT,
                        " & ",
                        NULL,
                        RANKS(RANK_EQUALITY, RANK_RELATION)},
    [RANK_EQUALITY] = {.associativity = ASSOC_LEFT, " == != <> === !== eq eqeq ne neq "},
    [RANK_RELATION] = {.associativity = ASSOC_LEFT, " < > <= >= lt gt le ge leq geq "},
    [RANK_BIT_SHIFT] = {.associativity = ASSOC_LEFT,
                        " << >> >>> shl shr lshift rshift shift_left shift_right "},
    [RANK_SUM] = {.associativity = ASSOC_LEFT, " + - plus minus add sub "},
    [RANK_PRODUCT] = {.associativity = ASSOC_LEFT,
                      " * / % times mul mult star div divide slash mod "},
    [RANK_UNKNOWN_INFIX] = {.associativity = ASSOC_LEFT, NULL, NULL, ALL_OPERATORS},
    [RANK_UNKNOWN_PREFIX] = {.associativity = ASSOC_PRECEDENCE, NULL, NULL, ALL_OPERATORS},
    [RANK_UNKNOWN_POSTFIX] = {.associativity = ASSOC_PRECEDENCE,
                              NULL,
                              NULL,
                              ALL_OPERATORS | RANK(RANK_JUXTAPOSITION)},
    [RANK_PREFIX] = {.associativity = ASSOC_PRECEDENCE,
                     NULL,
                     " - + ! ~ * & ++ -- minus plus sub add "},
    [RANK_POWER] = {.associativity = ASSOC_RIGHT, " ** pow power "},
    [RANK_CARET] = {.associativity = ASSOC_RIGHT,
                    " ^ ",
                    NULL,
                    RANKS(RANK_BAR, RANK_AMPERSAND) | RANK(RANK_BIT_SHIFT) | RANK(RANK_POWER)},
    // `f x ^ 2` applies f first, and `2 x ^ 2` multiplies last.
    [RANK_JUXTAPOSITION] = {.associativity = ASSOC_LEFT, NULL, NULL, RANKS(RANK_POWER, RANK_CARET)},
    [RANK_POSTFIX] = {.associativity = ASSOC_PRECEDENCE},
};

static const char postfix_signs[] = " ++ -- ! * + ? ' inc dec ",
                  selectors[] = " ( [ . -> ?. lparen lbracket dot ",
                  openers[] = " ( [ { < lparen lbracket lbrace ",
                  lambdas[] = " \\ λ lambda fun fn ", arrows[] = " -> => arrow ",
                  name_prefixes[] = " t tk tok token op k kw ";

Assoc rank_associativity(Rank rank) {
    return conventions[rank].associativity;
}

bool is_rank_disputed(Rank rank, Rank other) {
    return (conventions[rank].disputed & RANK(other)) != 0;
}

static const char *as_word(Arena *arena, const char *text, size_t length) {
    char *word = arena_alloc(arena, length + 3);
    word[0] = word[length + 1] = ' ';
    for (size_t i = 0; i < length; i++) {
        char c = text[i];
        word[i + 1] = (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c == ' ' || !c ? '_' : c);
    }
    return word;
}

// '+' is " + ", and both T_PLUS and TOK_OP_PLUS_ are " plus ".
static const char *word_of(Arena *arena, const Symbol *token) {
    if (token->literal)
        return as_word(arena, token->literal, (size_t)token->literal_length);
    const char *name = token->name;
    for (size_t stem; name[stem = strcspn(name, "_")]; name += stem + 1)
        if (stem > 0 && !strstr(name_prefixes, as_word(arena, name, stem)))
            break;
    size_t length = strlen(name);
    return as_word(arena, name, length > 0 && name[length - 1] == '_' ? length - 1 : length);
}

Spellings find_spellings(Arena *arena, const Grammar *grammar) {
    Spellings spellings = {grammar, ARENA_ARRAY(arena, const char *, grammar->token_count), false};
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        spellings.words[token] = word_of(arena, &grammar->symbols[token]);
        spellings.has_double_equals |= strstr(" == eq eqeq ", spellings.words[token]) != NULL;
    }
    return spellings;
}

static bool is_among(const Spellings *spellings, SymbolId symbol, const char *words) {
    return words && is_token(spellings->grammar, symbol) && strstr(words, spellings->words[symbol]);
}

static Rank infix_rank(const Spellings *spellings, SymbolId token) {
    for (Rank rank = RANK_SEQUENCE; rank < RANK_COUNT; rank++)
        if (is_among(spellings, token, conventions[rank].infix))
            return rank == RANK_EQUALS_SIGN && spellings->has_double_equals ? RANK_ASSIGNMENT
                                                                            : rank;
    return RANK_UNKNOWN_INFIX;
}

Rank rank_after_operand(const Spellings *spellings, const Rule *rule, SymbolId token) {
    SymbolId operand = rule->body[0];
    bool is_infix = rule->body[rule->length - 1] == operand;
    if (rule->length == 2 && is_infix)
        return RANK_JUXTAPOSITION;
    if (!is_infix && (is_among(spellings, token, selectors) ||
                      (rule->length == 2 && is_among(spellings, token, postfix_signs))))
        return RANK_POSTFIX;
    if (is_infix && rule->length == 5 && is_among(spellings, token, " ? question "))
        return RANK_CONDITIONAL;
    Rank rank = rule->length == 3 ? infix_rank(spellings, token) : RANK_UNKNOWN_INFIX;
    return is_infix || is_known_rank(rank) ? rank : RANK_UNKNOWN_POSTFIX;
}

// A group such as ('-' | '!') has the rank that all its tokens have.
static Rank prefix_rank(const Spellings *spellings, SymbolId symbol) {
    const Grammar *grammar = spellings->grammar;
    IntVec rules = grammar->symbols[symbol].rules;
    for (Rank rank = RANK_SEQUENCE; rank < RANK_COUNT; rank++) {
        const char *words = conventions[rank].prefix;
        bool is_all = rules.count > 0 || is_among(spellings, symbol, words);
        for (int i = 0; i < rules.count && is_all; i++) {
            const Rule *rule = &grammar->rules[rules.items[i]];
            is_all = rule->length == 1 && is_among(spellings, rule->body[0], words);
        }
        if (is_all)
            return rank;
    }
    return RANK_UNKNOWN_PREFIX;
}

Rank rank_before_operand(const Spellings *spellings, const Rule *rule) {
    SymbolId first = rule->body[0], last = rule->body[rule->length - 2];
    if (rule->length == 2)
        return prefix_rank(spellings, first);
    if (is_among(spellings, first, lambdas) || is_among(spellings, last, arrows))
        return RANK_BINDER;
    Rank infix = infix_rank(spellings, last);
    if (infix == RANK_ASSIGNMENT || infix == RANK_EQUALS_SIGN) // NAME '=' e
        return RANK_ASSIGNMENT;
    if (is_among(spellings, first, " ( lparen ") && is_among(spellings, last, " ) rparen "))
        return RANK_PREFIX; // a cast
    bool begins_with_keyword =
        is_token(spellings->grammar, first) && !is_among(spellings, first, openers);
    return rule->length > 3 && begins_with_keyword ? RANK_BINDER : RANK_UNKNOWN_PREFIX;
}
