// Warns of words in a .bnf file that are read as terminals, but may be the author's punctuation.
// Such habits run through a file, so each kind is reported once.
#include "front/plain_bnf.h"

#include "front/plain_symbols.h"

#include <string.h>

typedef bool Doubt(const Draft *draft, const BnfAlternative *alternative, int index);

static bool is_plain_name(const Draft *draft, Span word) {
    return letter_length(text_at(draft, word.begin)) > 0 && !is_plain_nonterminal(draft, word);
}

// `E // T` divides and `# define x` begins with its sign, but prose or a wide gap marks a comment.
static bool doubt_comment(const Draft *draft, const BnfAlternative *alternative, int index) {
    const Span *word = &alternative->words.items[index];
    int rest = alternative->words.count - index - 1;
    if (rest == 0 || !word_is_listed(draft, *word, "/* // # -- "))
        return false;
    const char *text = text_at(draft, word->begin);
    bool is_set_off = index > 0 && (text[-1] == '\t' || (text[-1] == ' ' && text[-2] == ' '));
    bool is_prose = index > 0 && is_plain_name(draft, word[1]) &&
                    (rest > 1 ? is_plain_name(draft, word[2]) : *text != '-' && index > 1);
    if (!word_is(draft, *word, "/*") && !is_prose &&
        !(is_set_off && !is_plain_nonterminal(draft, word[1])))
        return false;
    report_warning(draft->diagnostics, WARNING_OTHER, *word,
                   "'%s' and the words after it are read as symbols, not as a comment",
                   draft_text(draft, *word));
    report_fix(draft->diagnostics,
               "give a comment a line of its own, or put the terminal in quotes");
    return true;
}

// `type -> type -> type` is common, so the word before the arrow must look like a new head.
static bool doubt_second_arrow(const Draft *draft, const BnfAlternative *alternative, int index) {
    const Span *word = &alternative->words.items[index];
    const char *arrow = text_at(draft, alternative->arrow.begin);
    if (index == 0 || span_length(*word) != span_length(alternative->arrow) ||
        strncmp(text_at(draft, word->begin), arrow, (size_t)span_length(*word)) != 0)
        return false;
    char first = *text_at(draft, word[-1].begin);
    bool looks_like_head =
        first == '<' || (first >= 'A' && first <= 'Z' && span_length(word[-1]) == 1);
    if (*arrow != ':' && (!looks_like_head || is_plain_nonterminal(draft, word[-1])))
        return false;
    report_warning(draft->diagnostics, WARNING_OTHER, *word,
                   "this second arrow is read as a terminal");
    report_fix(draft->diagnostics, "begin each rule on a new line, or put the terminal in quotes");
    return true;
}

static bool is_one_letter(const Draft *draft, Span word) {
    int quote = is_quoted(draft, word);
    return span_length(word) == 1 + 2 * quote &&
           is_plain_name(draft, span_trimmed(word, quote, quote));
}

// As in `a ... z`, or in `a | ... | z`.
static bool doubt_ellipsis(const Draft *draft, const BnfAlternative *alternative, int index) {
    const Span *word = &alternative->words.items[index];
    if (!word_is_listed(draft, *word, "... … .. "))
        return false;
    bool is_range = alternative->words.count == 3 && index == 1 && is_one_letter(draft, word[-1]) &&
                    is_one_letter(draft, word[1]);
    bool is_gap =
        alternative->words.count == 1 && alternative->opening.begin != alternative->arrow.begin &&
        alternative[-1].words.count == 1 && is_one_letter(draft, alternative[-1].words.items[0]);
    if (!is_range && !is_gap)
        return false;
    report_warning(draft->diagnostics, WARNING_OTHER, *word,
                   "these dots are read as a terminal, not as a range");
    report_fix(draft->diagnostics, "write each alternative out, or put the terminal in quotes");
    return true;
}

static bool has_choices(const BnfFile *file) {
    bool *has_rule = ARENA_ARRAY(file->draft->scratch, bool, file->draft->symbols.count);
    for (int i = 0; i < file->alternatives.count; i++) {
        DraftId head = file->alternatives.items[i].head.symbol;
        if (has_rule[head])
            return true;
        has_rule[head] = true;
    }
    return false;
}

// Some courses write `S -> aS / b`, and a bar that was pasted from a typeset page is another sign.
static bool doubt_bar(const Draft *draft, const BnfAlternative *alternative, int index) {
    Span word = alternative->words.items[index];
    const char *text = draft_text(draft, word);
    for (int at = 0; text[at] && !is_quoted(draft, word) && !is_plain_nonterminal(draft, word);
         at++) {
        int length = listed_prefix_length(text + at, "/ \u2223 \u00A6 \u2502 \uFF5C \\mid ");
        if (length == 0)
            continue;
        report_warning(
            draft->diagnostics, WARNING_OTHER, (Span){word.begin + at, word.begin + at + length},
            "'%.*s' is read as a terminal, so no rule has a second alternative", length, text + at);
        report_fix(draft->diagnostics,
                   "write '|' between alternatives, or put the terminal in quotes");
        return true;
    }
    return false;
}

static void report_first(const BnfFile *file, Doubt *doubt) {
    for (int i = 0; i < file->alternatives.count; i++)
        for (int j = 0; j < file->alternatives.items[i].words.count; j++)
            if (doubt(file->draft, &file->alternatives.items[i], j))
                return;
}

// Statements end in `;` too, but then not only in each rule's last alternative.
static void doubt_rule_ends(const BnfFile *file) {
    Span first = NO_SPAN;
    int rule_count = 0, count = file->alternatives.count;
    for (int i = 0; i < count; i++) {
        const BnfAlternative *alternative = &file->alternatives.items[i];
        bool ends_rule = i + 1 == count || alternative[1].arrow.begin != alternative->arrow.begin;
        Span last = alternative->words.count > 0 ? VEC_LAST(&alternative->words) : NO_SPAN;
        if (ends_rule != word_is_listed(file->draft, last, "; . "))
            return;
        if (ends_rule && rule_count++ == 0)
            first = last;
    }
    if (count < 2)
        return;
    report_warning(file->draft->diagnostics, WARNING_OTHER, first,
                   "each rule ends in '%s', which is read as a terminal",
                   draft_text(file->draft, first));
    report_fix(
        file->draft->diagnostics,
        "if it only ends the rule, drop it or add --notation=ebnf; or else put it in quotes");
}

void report_doubtful_words(const BnfFile *file) {
    report_first(file, doubt_comment);
    report_first(file, doubt_second_arrow);
    report_first(file, doubt_ellipsis);
    if (!has_choices(file))
        report_first(file, doubt_bar);
    doubt_rule_ends(file);
}
