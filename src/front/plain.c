#include "front/plain.h"

#include "front/ebnf.h"
#include "front/plain_bnf.h"
#include "front/plain_grm.h"

void read_plain_file(Draft *draft) {
    if (draft->notation == NOTATION_BNF)
        read_bnf_file(draft);
    else if (draft->notation == NOTATION_EBNF)
        read_ebnf_file(draft);
    else
        read_grm_file(draft);
    if (draft->rules.count == 0 && !draft->has_lost_text) {
        report_error(draft->diagnostics, NO_SPAN, "the file holds no rule");
        draft->has_lost_text = true;
    }
    // Words such as `if` and `int` are common terminals, and C could not name them.
    draft->grammar->settings.token_prefix = "TOK_";
}

DraftId find_plain_nonterminal(const Draft *draft, const char *name) {
    const char *spellings[] = {name, string_printf(draft->scratch, "<%s>", name),
                               string_printf(draft->scratch, "⟨%s⟩", name)};
    for (int i = 0; i < COUNT_OF(spellings); i++)
        for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++)
            if (draft_at(draft, id)->has_rules &&
                string_equal(draft_at(draft, id)->symbol.name, spellings[i]))
                return id;
    return NO_DRAFT;
}
