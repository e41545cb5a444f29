#include "front/patterns.h"

#include "front/pattern_draft.h"

void parse_patterns(Draft *draft) {
    const LexiconDraft *lexicon = lexicon_draft(draft);
    bool is_ahead = lexicon->first_pushes.count > 1 || lexicon->indentation.count > 0 ||
                    lexicon->contextual.has_all || lexicon->contextual.listed.count > 0 ||
                    lexicon->caseless.has_all || lexicon->caseless.listed.count > 0;
    for (int i = 0; i < draft->grammar->patterns.count; i++) {
        Pattern pattern = draft->grammar->patterns.items[i];
        is_ahead |= !pattern.text || pattern.is_caseless || pattern.closer.text || pattern.change;
    }
    if (is_ahead)
        report_error(draft->diagnostics, NO_SPAN,
                     "modes, context, indentation, %%until and /…/i are not supported");
}

void complete_patterns(Draft *draft) {
    draft->grammar->lexicon.has_indentation = lexicon_draft(draft)->indentation.count > 0;
}
