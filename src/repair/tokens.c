#include "repair/tokens.h"

#include <ctype.h>
#include <string.h>

static bool is_among(const char *word, const char *const *words) {
    while (*words && !string_equal(word, *words))
        words++;
    return *words != NULL;
}

static const bool *find_written_patterns(Arena *arena, const Grammar *grammar) {
    bool *has_pattern = ARENA_ARRAY(arena, bool, grammar->token_count);
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *pattern = &grammar->patterns.items[i];
        if (pattern->kind == PATTERN_WRITTEN && pattern->token != NO_SYMBOL)
            has_pattern[pattern->token] = true;
    }
    return has_pattern;
}

// An alias is the token's text, as "while" is, or else describes it, as "number" does. Only the
// built-in scanner knows which.
static bool is_description(const Grammar *grammar, const Symbol *token, bool has_pattern) {
    static const char *const classes[] = {"identifier", "name",    "number", "integer",
                                          "string",     "literal", NULL};
    if (token->is_translatable || has_pattern)
        return true;
    if (grammar->patterns.count > 0)
        return false;
    if (token->literal[0] == '\'' || strchr(token->literal, ' '))
        return true;
    return isalpha((unsigned char)token->literal[0]) &&
           (token->tag || is_among(token->literal, classes));
}

static bool is_line_end(const Grammar *grammar, SymbolId id) {
    const char *literal = grammar->symbols[id].literal;
    return (grammar->lexicon.has_indentation && id == grammar->lexicon.newline) ||
           (literal && string_equal(literal, "\n"));
}

static const char *name_of(const Grammar *grammar, SymbolId id, bool has_pattern) {
    const Symbol *token = &grammar->symbols[id];
    const Lexicon *lexicon = &grammar->lexicon;
    bool is_layout = lexicon->has_indentation &&
                     (id == lexicon->indent || id == lexicon->dedent || id == lexicon->newline);
    if (token->alias && token->origin != ORIGIN_CHARACTER &&
        (id == SYMBOL_END || is_layout || is_description(grammar, token, has_pattern)))
        return token->literal;
    if (is_line_end(grammar, id))
        return "end of line";
    if (is_layout)
        return id == lexicon->indent ? "indentation" : "end of block";
    if (id == SYMBOL_END || id == SYMBOL_UNDEFINED)
        return id == SYMBOL_END ? "end of file" : "invalid token";
    return symbol_label(grammar, id);
}

// What stands between the quotes of a name, or NULL.
static const char *spelling_in(Arena *arena, const char *name) {
    size_t size = strlen(name);
    return size > 2 && strchr("'\"", *name) ? arena_copy(arena, name + 1, size - 2) : NULL;
}

static TokenClass class_of(const Grammar *grammar, SymbolId id, const char *spelling) {
    static const char *const separators[] = {",", ";", NULL};
    static const char *const punctuation[] = {":", "=", "(", "[", "{", "->", "=>", NULL};
    const Symbol *token = &grammar->symbols[id];
    const Lexicon *lexicon = &grammar->lexicon;
    if (id < FIRST_USER_TOKEN || !token->is_useful || token->origin == ORIGIN_ENTRY)
        return CLASS_NEVER_ADDED;
    if (is_line_end(grammar, id))
        return CLASS_LINE_END;
    if (spelling && is_among(spelling, separators))
        return CLASS_SEPARATOR;
    if (lexicon->has_indentation && (id == lexicon->indent || id == lexicon->dedent))
        return id == lexicon->indent ? CLASS_BLOCK_START : CLASS_BLOCK_END;
    if (!spelling)
        return CLASS_OPERAND;
    if (isalpha((unsigned char)*spelling) || (*spelling == '_' && spelling[1]))
        return CLASS_KEYWORD;
    return is_among(spelling, punctuation) ? CLASS_PUNCTUATION : CLASS_OPERATOR;
}

static SymbolId token_spelt(const Grammar *grammar, const char **spellings, const char *wanted) {
    for (SymbolId id = FIRST_USER_TOKEN; id < grammar->token_count; id++)
        if (spellings[id] && string_equal(spellings[id], wanted))
            return id;
    return 0;
}

// "]]" for "[[" and "|}" for "{|", if there is such a token; otherwise '}' for "${".
static SymbolId closing_bracket(Arena *arena, const Grammar *grammar, const char **spellings,
                                const char *opener) {
    static const char openers[] = "([{", closers[] = ")]}";
    size_t size = strlen(opener);
    char *mirrored = arena_alloc(arena, size + 1), plain[2] = "";
    for (size_t i = 0; i < size; i++) {
        const char *bracket = strchr(openers, opener[i]);
        mirrored[size - 1 - i] = opener[i];
        if (bracket)
            mirrored[size - 1 - i] = plain[0] = closers[bracket - openers];
    }
    SymbolId closer = *plain ? token_spelt(grammar, spellings, mirrored) : 0;
    return *plain && !closer ? token_spelt(grammar, spellings, plain) : closer;
}

// By symbol, the one that every rule of it ends with, or 0. A token ends with itself.
static const SymbolId *find_endings(Arena *arena, const Grammar *grammar) {
    SymbolId *endings = ARENA_ARRAY(arena, SymbolId, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        IntVec rules = grammar->symbols[id].rules;
        endings[id] = is_token(grammar, id) ? id : 0;
        for (int i = 0; i < rules.count; i++) {
            const Rule *rule = &grammar->rules[rules.items[i]];
            SymbolId last = rule->length > 0 ? rule->body[rule->length - 1] : 0;
            endings[id] = i == 0 || endings[id] == last ? last : 0;
        }
    }
    return endings;
}

// A keyword is closed by the last keyword of its rule, if that is so in all its rules. A phrase
// must lie between the two: one that can be empty, as a block can, unless the closer ends the rule.
static void pair_keywords(Arena *arena, const Table *table, TokenFacts *facts) {
    const Grammar *grammar = table->grammar;
    const SymbolId *endings = find_endings(arena, grammar);
    bool *is_met = ARENA_ARRAY(arena, bool, grammar->token_count);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        SymbolId closer = 0;
        bool encloses = false, ends_rule = false;
        for (int i = rule->length - 1; rule->is_useful && i >= 0; i--) {
            SymbolId symbol = rule->body[i], last = endings[symbol];
            if (is_token(grammar, symbol) && facts->classes[symbol] == CLASS_KEYWORD) {
                bool agrees = !is_met[symbol] || facts->closers[symbol] == closer;
                facts->closers[symbol] = encloses && agrees ? closer : 0;
                is_met[symbol] = true;
            }
            if (!closer && is_token(grammar, last) && facts->classes[last] == CLASS_KEYWORD) {
                closer = last;
                ends_rule = i == rule->length - 1;
            }
            encloses |= closer && !is_token(grammar, symbol) &&
                        (ends_rule || table->sets->nullable[symbol]);
        }
    }
}

TokenFacts find_token_facts(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    int count = grammar->token_count;
    TokenFacts facts = {ARENA_ARRAY(arena, const char *, count), ARENA_ARRAY(arena, int, count),
                        ARENA_ARRAY(arena, SymbolId, count)};
    const char **spellings = ARENA_ARRAY(arena, const char *, count);
    const bool *has_pattern = find_written_patterns(arena, grammar);
    for (SymbolId id = 0; id < count; id++) {
        facts.names[id] = name_of(grammar, id, has_pattern[id]);
        spellings[id] = spelling_in(arena, facts.names[id]);
        facts.classes[id] = (int)class_of(grammar, id, spellings[id]);
    }
    pair_keywords(arena, table, &facts);
    for (SymbolId id = FIRST_USER_TOKEN; id < count; id++)
        if (spellings[id] && facts.classes[id] != CLASS_KEYWORD)
            facts.closers[id] = closing_bracket(arena, grammar, spellings, spellings[id]);
    for (SymbolId id = FIRST_USER_TOKEN; id < count; id++)
        if (facts.classes[facts.closers[id]] != CLASS_NEVER_ADDED)
            facts.classes[facts.closers[id]] = CLASS_SEPARATOR;
    return facts;
}

SymbolId opener_in_state(const TokenFacts *facts, const Table *table, StateId id) {
    const Grammar *grammar = table->grammar;
    const State *state = &table->states[id];
    SymbolId token = state->symbol;
    if (token == NO_SYMBOL || !is_token(grammar, token) || !facts->closers[token])
        return 0;
    ItemId item = state->kernel[0], first = grammar->rules[grammar->item_rules[item]].first_item;
    for (; first < item - 1 && facts->classes[token] == CLASS_KEYWORD; first++) {
        SymbolId earlier = grammar->item_symbols[first];
        if (is_token(grammar, earlier) && facts->closers[earlier] == facts->closers[token])
            return 0;
    }
    return token;
}
