#include "sentences/overlaps.h"

#include "base/c_name.h"
#include "lr/driver.h"
#include "scanner/samples.h"
#include "sentences/neighbours.h"
#include "sentences/text_trial.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Scanner *scanner;
    const Grammar *grammar;
    Diagnostics *diagnostics;
    Samples samples;
    const char **texts;       // by rule: a typical one, or NULL if it is no token of the rules
    const char **token_texts; // by token
    NeighbourSearch *neighbours;
    Driver *driver;
    Interner reported; // the token that is read instead, with the first token or the second
} OverlapSearch;

typedef struct {
    const Pattern *first, *second;
    const char *text; // of both
    int seam;         // where the second begins in it
} Pair;

static const Pattern *pattern_of(const OverlapSearch *search, ScanRuleId rule) {
    return search->scanner->rules.items[rule].pattern;
}

static bool is_in_word(char byte) {
    return is_name_character(byte) || (unsigned char)byte > LAST_ASCII;
}

// Some overlaps surprise nobody: a comment or long string that opens, as with - -1 in SQL; two of a
// kind that become one; and tokens that only change places, as .. and ... do.
static bool is_misread(const OverlapSearch *search, Pair pair, Match match) {
    if (match.rule == NO_SCAN_RULE || match.end <= pair.seam)
        return false;
    const Pattern *taker = pattern_of(search, match.rule);
    if (taker->token == NO_SYMBOL || taker->closer.text || taker->may_steer)
        return false;
    return taker->token != pair.second->token ||
           (taker->token != pair.first->token &&
            strncmp(pair.text, pair.text + pair.seam, (size_t)pair.seam) != 0);
}

static const char *sentence_text(const OverlapSearch *search, Neighbours found, Pair pair) {
    Text text = {.arena = search->arena};
    for (int i = 0; i < found.tokens.count; i++) {
        SymbolId token = found.tokens.items[i];
        if (i == found.second || is_entry_token(search->grammar, token))
            continue;
        text_add(&text, text.length > 0 ? " " : "");
        text_add(&text, i == found.second - 1 ? pair.text : search->token_texts[token]);
    }
    return quoted_text(search->arena, text_string(&text), (int)text.length);
}

static void offer_fix(const OverlapSearch *search, Pair pair, Match match) {
    const Pattern *taker = pattern_of(search, match.rule);
    const char *name = search->grammar->symbols[taker->token].name, *rest = pair.text + match.end;
    const char *taken = quoted_text(search->arena, pair.text, match.end);
    Diagnostics *diagnostics = search->diagnostics;
    if (!driver_fits(search->driver, taker->token))
        report_fix(diagnostics, "declare %%contextual %s, as it cannot stand there", name);
    else if (taker->kind == PATTERN_WRITTEN && *rest)
        report_fix(diagnostics, "give %s an alternative of its own in %s, and end that with (?!%s)",
                   taken, name, text_as_pattern(search->arena, rest, (int)strlen(rest)));
    else if (taker->kind == PATTERN_WRITTEN)
        report_fix(diagnostics, "narrow the pattern of %s, so that it does not match %s", name,
                   taken);
    else
        report_fix(diagnostics, "if the language wants a blank there, use -Wno-token-overlap");
}

static void warn(const OverlapSearch *search, Pair pair, Neighbours found, Match match) {
    const Pattern *taker = pattern_of(search, match.rule);
    const Symbol *symbols = search->grammar->symbols;
    report_warning(search->diagnostics, WARNING_TOKEN_OVERLAP, taker->span,
                   "%s can take the front of %s after %s", symbols[taker->token].name,
                   symbols[pair.second->token].name, symbols[pair.first->token].name);
    report_details(search->diagnostics,
                   string_printf(search->arena, "In the sentence %s, the scanner reads %s as one.",
                                 sentence_text(search, found, pair),
                                 quoted_text(search->arena, pair.text, match.end)));
    offer_fix(search, pair, match);
}

static void check_pair(OverlapSearch *search, Pair pair) {
    ScanText text = {search->scanner, pair.text, (int)strlen(pair.text)};
    if (!is_misread(search, pair, find_match(text, pair.first->mode, 0, (ScanContext){0})))
        return;
    Neighbours found = find_neighbours(search->neighbours, pair.first->token, pair.second->token);
    if (found.tokens.count == 0)
        return;
    driver_reset(search->driver);
    for (int i = 0; i < found.second - 1; i++) {
        driver_offer(search->driver, found.tokens.items[i]);
        driver_commit(search->driver);
    }
    Match match = find_match(text, pair.first->mode, 0, (ScanContext){driver_fits, search->driver});
    if (!is_misread(search, pair, match))
        return;
    SymbolId taker = pattern_of(search, match.rule)->token;
    int after[] = {taker, pair.first->token, NO_SYMBOL},
        before[] = {taker, NO_SYMBOL, pair.second->token};
    int known = search->reported.keys.count;
    if (intern(&search->reported, after, sizeof after) >= known &&
        intern(&search->reported, before, sizeof before) >= known)
        warn(search, pair, found, match);
}

static bool may_follow(const Pattern *first, const Pattern *second) {
    return first->change == MODE_POP ||
           second->mode == (first->change == MODE_PUSH ? first->pushed_mode : first->mode);
}

// Words are always set apart, and a lookahead is its author's word on what may follow. A token that
// takes blanks too, as the rest of a line does, is meant to take all that it can.
static void check_first(OverlapSearch *search, ScanRuleId id) {
    const Scanner *scanner = search->scanner;
    const ScanRule *rule = &scanner->rules.items[id];
    const char *own = search->texts[id];
    if (!own || rule->lookaheads.count > 0 || rule->closers.count > 0 ||
        rule_matches(scanner, id, string_printf(search->arena, "%s a", own)))
        return;
    int seam = (int)strlen(own);
    for (ScanRuleId other = 0; other < scanner->rules.count; other++) {
        const char *next = search->texts[other];
        if (!next || (is_in_word(own[seam - 1]) && is_in_word(*next)) ||
            !may_follow(rule->pattern, pattern_of(search, other)) ||
            dfa_step(&scanner->dfa, search->samples.typical[id], *next) == DEAD_STATE)
            continue;
        check_pair(search, (Pair){rule->pattern, pattern_of(search, other),
                                  string_printf(search->arena, "%s%s", own, next), seam});
    }
}

static void choose_texts(OverlapSearch *search) {
    const Grammar *grammar = search->grammar;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        search->token_texts[token] = grammar->symbols[token].name;
    for (ScanRuleId id = search->scanner->rules.count - 1; id >= 0; id--) {
        const Pattern *pattern = pattern_of(search, id);
        if (pattern->token == NO_SYMBOL || !grammar->symbols[pattern->token].is_useful)
            continue;
        search->texts[id] = typical_text(&search->samples, id);
        if (search->texts[id] && !pattern->closer.text)
            search->token_texts[pattern->token] = search->texts[id];
    }
}

void report_token_overlaps(const Scanner *scanner, const Table *table, Diagnostics *diagnostics) {
    if (!warning_is_on(diagnostics, WARNING_TOKEN_OVERLAP))
        return;
    Arena scratch = {0};
    OverlapSearch search = {&scratch,
                            scanner,
                            table->grammar,
                            diagnostics,
                            find_samples(&scratch, scanner),
                            ARENA_ARRAY(&scratch, const char *, scanner->rules.count),
                            ARENA_ARRAY(&scratch, const char *, table->grammar->token_count),
                            new_neighbour_search(&scratch, table),
                            driver_new(&scratch, table),
                            {.arena = &scratch}};
    choose_texts(&search);
    for (ScanRuleId id = 0; id < scanner->rules.count; id++)
        check_first(&search, id);
    arena_free(&scratch);
}
