#include "front/plain_grm.h"

#include "front/plain_symbols.h"
#include "front/plain_text.h"
#include "front/symbols.h"

static bool is_marked(const Draft *draft, Span word) {
    return span_length(word) > 1 && *text_at(draft, word.begin) == '#';
}

static Element element_of(Draft *draft, Span word) {
    return (Element){.symbol = is_marked(draft, word)
                                   ? plain_nonterminal(draft, span_trimmed(word, 1, 0))
                                   : plain_terminal(draft, word),
                     .span = word};
}

static void read_line(Draft *draft, Span first) {
    if (!is_marked(draft, first)) {
        report_error(draft->diagnostics, first,
                     "a line begins with the head of its rule, written as #NAME");
        if (looks_like_yacc(draft, first))
            offer_yacc_notation(draft);
        draft->has_lost_text = true;
        return;
    }
    Element head = element_of(draft, first);
    define_head(draft, head.symbol, first);
    Alternative rule = draft_alternative(head, first);
    for (Span word = next_word(draft, first.end); span_length(word) > 0;
         word = next_word(draft, word.end))
        draft_append(draft, &rule, element_of(draft, word));
    VEC_PUSH(draft->scratch, &draft->rules, rule);
}

void read_grm_file(Draft *draft) {
    for (int i = 0; i < draft->source->line_starts.count; i++) {
        Span first = next_word(draft, draft->source->line_starts.items[i]);
        if (span_length(first) > 0)
            read_line(draft, first);
    }
}
