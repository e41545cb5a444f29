#include "front/pattern_draft.h"

#include <string.h>

LexiconDraft *lexicon_draft(Draft *draft) {
    if (!draft->lexicon) {
        LexiconDraft *lexicon = draft->lexicon = ARENA_NEW(draft->scratch, LexiconDraft);
        lexicon->pattern_names.arena = draft->scratch;
        lexicon->mode_names.arena = draft->scratch;
        lexicon->declarations.arena = draft->scratch;
        mode_named(draft, "main");
    }
    return draft->lexicon;
}

ModeId mode_named(Draft *draft, const char *name) {
    LexiconDraft *lexicon = lexicon_draft(draft);
    ModeId mode = intern(&lexicon->mode_names, name, strlen(name));
    if (mode == lexicon->first_pushes.count) {
        VEC_PUSH(draft->arena, &draft->grammar->lexicon.modes, (Mode){.name = name});
        VEC_PUSH(draft->scratch, &lexicon->first_pushes, NO_SPAN);
    }
    return mode;
}
