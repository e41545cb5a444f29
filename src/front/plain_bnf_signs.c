// Warns, once, of a bracket or a `*` in a .bnf file that looks like EBNF's. It stays a terminal,
// since `block -> { statements }` and `E -> E * T` are as common.
#include "front/plain_bnf.h"

#include "front/plain_symbols.h"

#include <string.h>

typedef struct {
    const Draft *draft;
    bool quotes_signs; // the file's own signs are in quotes, so those without are likely EBNF's
    bool *is_list;     // by head: it is empty, or is or holds a symbol that holds itself
    bool *is_used;     // by head: some rule holds it
} Evidence;

// `|`, `$` and arrows need their quotes in any file, so they tell nothing.
static bool quotes_signs(const BnfFile *file) {
    const Draft *draft = file->draft;
    int balance = 0;
    for (int i = 0; i < file->alternatives.count; i++) {
        const SpanVec *words = &file->alternatives.items[i].words;
        for (int j = 0; j < words->count; j++) {
            Span word = words->items[j];
            if (is_quoted(draft, word))
                balance += strchr("()[]{},;+*=", *text_at(draft, word.begin + 1)) != NULL;
            else
                balance -= word_is_listed(draft, word, ", ; = ");
        }
    }
    return balance > 0;
}

// The first round marks what holds itself or is empty, and the second what holds that.
static void survey_heads(const BnfFile *file, Evidence *evidence) {
    const Draft *draft = file->draft;
    bool *is_recursive = ARENA_ARRAY(draft->scratch, bool, draft->symbols.count);
    bool *is_list = evidence->is_list = ARENA_ARRAY(draft->scratch, bool, draft->symbols.count);
    evidence->is_used = ARENA_ARRAY(draft->scratch, bool, draft->symbols.count);
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < file->alternatives.count; i++) {
            const BnfAlternative *alternative = &file->alternatives.items[i];
            DraftId head = alternative->head.symbol;
            int count = alternative->words.count;
            is_list[head] |= count == 0;
            for (int j = 0; j < count; j++) {
                DraftId used = known_nonterminal(draft, alternative->words.items[j]);
                if (used == NO_DRAFT)
                    continue;
                evidence->is_used[used] = true;
                is_recursive[head] |= used == head && (j == 0 || j == count - 1);
                is_list[head] |= is_recursive[used] && count <= 2;
            }
            is_list[head] |= is_recursive[head];
        }
    }
}

// `item*`, `( a b )+`, or `item ?` at the end; but not `E*T`, nor the Kleene star of `R -> R*`.
static bool is_suffix(const Evidence *evidence, const BnfAlternative *alternative, int index) {
    const Draft *draft = evidence->draft;
    const Span *word = &alternative->words.items[index];
    const char *text = text_at(draft, word->begin);
    char last = text[span_length(*word) - 1];
    if (!strchr("*+?", last) || is_plain_nonterminal(draft, *word))
        return false;
    if (span_length(*word) > 1)
        return name_length(text) == span_length(*word) - 1 ||
               word_is_listed(draft, *word, ")* )+ )? ");
    if (index == 0 || known_nonterminal(draft, word[-1]) == alternative->head.symbol)
        return false;
    bool is_last = index + 1 == alternative->words.count;
    if (word[-1].end == word->begin)
        return is_last || is_word_end(text + 1);
    return is_last &&
           (word_is(draft, word[-1], ")") || (index == 1 && is_plain_nonterminal(draft, word[-1])));
}

// The place of the bracket that closes the one at `index`, or -1. Only short spans are looked at.
static int closing_index(const Draft *draft, const SpanVec *words, int index) {
    enum { LONGEST_SPAN = 50 };
    char opening = *text_at(draft, words->items[index].begin);
    const char *closing = opening == '(' ? ")" : opening == '[' ? "]" : "}";
    for (int i = index + 1; i < min_int(words->count, index + LONGEST_SPAN); i++)
        if (word_is(draft, words->items[i], closing))
            return i;
    return -1;
}

// In `( + | - ) T` the bar cuts the brackets apart, so a later alternative closes what it never
// opened. In `bracket -> ( | )` they hold nothing.
static bool is_cut_by_bar(const Draft *draft, const BnfAlternative *alternative, int index,
                          const BnfAlternative *end) {
    enum { MOST_ALTERNATIVES = 20 };
    for (const BnfAlternative *next = alternative + 1;
         next < end && next - alternative < MOST_ALTERNATIVES &&
         next->arrow.begin == alternative->arrow.begin && index + 1 < alternative->words.count;
         next++) {
        for (int i = 0; i < next->words.count; i++) {
            if (word_is_listed(draft, next->words.items[i], "( [ { "))
                return false;
            if (word_is_listed(draft, next->words.items[i], ") ] } "))
                return i > 0;
        }
    }
    return false;
}

// What real brackets hold does not begin with a separator, and real braces hold a list.
static bool holds_repetition(const Evidence *evidence, const BnfAlternative *alternative, int index,
                             int closing) {
    const Draft *draft = evidence->draft;
    const Span *word = &alternative->words.items[index];
    if (closing <= index + 1 || word_is(draft, *word, "("))
        return false;
    if (closing > index + 2)
        return word_is_listed(draft, word[1], ", ; + - * / . = := else ELSE and or && || ");
    DraftId inner = known_nonterminal(draft, word[1]);
    if (inner == NO_DRAFT || !word_is(draft, *word, "{"))
        return false;
    bool is_all = alternative->words.count == 3;
    bool repeats_last = index > 0 && known_nonterminal(draft, word[-1]) == inner;
    return repeats_last || (!evidence->is_list[inner] && inner != alternative->head.symbol &&
                            (!is_all || !evidence->is_used[alternative->head.symbol]));
}

static bool looks_like_ebnf(const Evidence *evidence, const BnfAlternative *alternative, int index,
                            const BnfAlternative *end) {
    const Draft *draft = evidence->draft;
    Span word = alternative->words.items[index];
    if (is_quoted(draft, word) || is_plain_nonterminal(draft, word))
        return false;
    if (is_suffix(evidence, alternative, index))
        return true;
    if (begins_class(draft, word))
        return true;
    if (!word_is_listed(draft, word, "( [ { "))
        return false;
    int closing = closing_index(draft, &alternative->words, index);
    return evidence->quotes_signs ||
           (closing < 0 ? is_cut_by_bar(draft, alternative, index, end)
                        : holds_repetition(evidence, alternative, index, closing));
}

void report_signs_of_ebnf(const BnfFile *file) {
    const Draft *draft = file->draft;
    Evidence evidence = {draft, .quotes_signs = quotes_signs(file)};
    survey_heads(file, &evidence);
    const BnfAlternative *end = file->alternatives.items + file->alternatives.count;
    for (const BnfAlternative *alternative = file->alternatives.items; alternative < end;
         alternative++) {
        for (int i = 0; i < alternative->words.count; i++) {
            if (!looks_like_ebnf(&evidence, alternative, i, end))
                continue;
            Span word = alternative->words.items[i];
            report_warning(draft->diagnostics, WARNING_OTHER, word,
                           "'%s' looks like EBNF, but is read as a terminal",
                           draft_text(draft, word));
            report_fix(draft->diagnostics,
                       "for options, repetition and groups, add --notation=ebnf or give the file a "
                       "name that ends in .ebnf; or else put the terminal in quotes");
            return;
        }
    }
}
