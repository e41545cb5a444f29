// Drops the words of a .bnf file that mean the empty string. All but ε and %empty can be terminals
// too, as λ is in `E -> λ x . E`, so they count only where they are a whole alternative.
#include "front/plain_bnf.h"

#include "front/plain_symbols.h"

// Slides often have these for ε, but a list of operators may hold them as what they are.
static const char member_signs[] = "∈ ∊ ";

// These stay terminals. The second kind is doubted only where a recursion needs it to end.
static const char doubted_words[] = "empty Empty EMPTY € ∅ Ø ";
static const char doubted_ends[] = "e null nil none NULL NIL # ^ @ & ~ ";

// Beside <names> and strings, a bare E is how some tools spell ε.
static const char doubted_letters[] = "E e ";

typedef struct {
    bool is_recursive, has_long_alternative;
    int letter_count;  // of the alternatives that are one bare character
    int way_out_count; // of the alternatives that do not hold the head itself
} HeadFacts;

typedef struct {
    Draft *draft;
    bool has_angle_names;
    HeadFacts *of_head;
    Interner among_others; // the words that share an alternative with some other
    Interner doubted;
} EmptyWordFinder;

static void survey_alternative(EmptyWordFinder *survey, const BnfAlternative *alternative) {
    HeadFacts *facts = &survey->of_head[alternative->head.symbol];
    bool is_recursive = false;
    for (int i = 0; i < alternative->words.count; i++) {
        Span word = alternative->words.items[i];
        is_recursive |= known_nonterminal(survey->draft, word) == alternative->head.symbol;
        if (alternative->words.count > 1)
            is_first_sight(survey->draft, &survey->among_others, word);
    }
    facts->is_recursive |= is_recursive;
    facts->way_out_count += !is_recursive;
    facts->letter_count +=
        alternative->words.count == 1 && span_length(alternative->words.items[0]) == 1;
    facts->has_long_alternative |= alternative->words.count > 1;
}

static void drop_empty_signs(const Draft *draft, SpanVec *words) {
    int count = 0;
    for (int i = 0; i < words->count; i++)
        if (!is_empty_sign(draft, words->items[i]))
            words->items[count++] = words->items[i];
    words->count = count;
}

// As yacc's users write it: /* empty */.
static bool is_empty_comment(const Draft *draft, const SpanVec *words) {
    return words->count == 3 && word_is(draft, words->items[0], "/*") &&
           word_is(draft, words->items[2], "*/") && !is_plain_nonterminal(draft, words->items[1]) &&
           (is_empty_word(draft, words->items[1]) ||
            word_is_listed(draft, words->items[1], "empty nothing "));
}

static bool means_empty(EmptyWordFinder *survey, Span word, HeadFacts head) {
    Draft *draft = survey->draft;
    if (is_plain_nonterminal(draft, word))
        return false;
    bool is_used = intern_find(&survey->among_others, text_at(draft, word.begin),
                               (size_t)span_length(word)) >= 0;
    bool is_member_sign = word_is_listed(draft, word, member_signs);
    bool is_spelling = is_empty_word(draft, word) || is_member_sign;
    if (is_spelling && !is_used && (!is_member_sign || head.has_long_alternative))
        return true;
    bool is_only_end = head.is_recursive && head.way_out_count == 1;
    bool is_only_letter = survey->has_angle_names && head.letter_count == 1;
    bool is_doubted = word_is_listed(draft, word, doubted_words) ||
                      (is_only_letter && word_is_listed(draft, word, doubted_letters)) ||
                      (is_only_end && word_is_listed(draft, word, doubted_ends));
    if ((is_spelling || (is_doubted && !is_used)) && is_first_sight(draft, &survey->doubted, word))
        report_not_empty(draft, word);
    return false;
}

void drop_empty_words(BnfFile *file) {
    Draft *draft = file->draft;
    EmptyWordFinder survey = {
        draft, file->has_angle_names, ARENA_ARRAY(draft->scratch, HeadFacts, draft->symbols.count),
        .among_others.arena = draft->scratch, .doubted.arena = draft->scratch};
    for (int i = 0; i < file->alternatives.count; i++) {
        SpanVec *words = &file->alternatives.items[i].words;
        drop_empty_signs(draft, words);
        if (is_empty_comment(draft, words))
            words->count = 0;
        survey_alternative(&survey, &file->alternatives.items[i]);
    }
    for (int i = 0; i < file->alternatives.count; i++) {
        BnfAlternative *alternative = &file->alternatives.items[i];
        if (alternative->words.count == 1 && means_empty(&survey, alternative->words.items[0],
                                                         survey.of_head[alternative->head.symbol]))
            alternative->words.count = 0;
    }
}
