#include "front/plain_bnf.h"

#include "base/utf8.h"
#include "front/plain_symbols.h"

#include <string.h>

static bool is_utf8(const char *text) {
    int code_point = 0;
    for (size_t at = 0, size = strlen(text); at < size && code_point != UTF8_INVALID;)
        at += utf8_decode(text + at, size - at, &code_point);
    return code_point != UTF8_INVALID;
}

static void check_new_terminal(const BnfFile *file, DraftId id) {
    Draft *draft = file->draft;
    const Symbol *symbol = &draft_at(draft, id)->symbol;
    const char *name = symbol->name;
    if (symbol->literal)
        return;
    if (!is_utf8(name)) {
        report_warning(draft->diagnostics, WARNING_OTHER, symbol->span,
                       "this word is not UTF-8, and is read as a terminal");
        report_fix(draft->diagnostics, "if it is ε, save the file as UTF-8; or put it in quotes");
    } else if (angle_name_length(name) > 0 ||
               (file->has_angle_names && *name == '<' && letter_length(name + 1) > 0)) {
        report_missing_rule(draft, id);
    }
}

static DraftId symbol_of(const BnfFile *file, Span word) {
    DraftId id = known_nonterminal(file->draft, word);
    if (id != NO_DRAFT)
        return id;
    int known_count = file->draft->symbols.count;
    id = plain_terminal(file->draft, word);
    if (id == known_count)
        check_new_terminal(file, id);
    return id;
}

void read_bnf_file(Draft *draft) {
    BnfLineVec lines = find_bnf_lines(draft);
    if (draft->has_lost_text || lines.count == 0)
        return;
    report_doubtful_layout(draft, lines);
    BnfFile file = find_bnf_words(draft, lines);
    split_bnf_words(&file);
    drop_empty_words(&file);
    report_doubtful_words(&file);
    report_signs_of_ebnf(&file);
    for (int i = 0; i < file.alternatives.count; i++) {
        const BnfAlternative *alternative = &file.alternatives.items[i];
        Alternative rule = draft_alternative(alternative->head, alternative->opening);
        for (int j = 0; j < alternative->words.count; j++) {
            Span word = alternative->words.items[j];
            draft_append(draft, &rule, (Element){.symbol = symbol_of(&file, word), .span = word});
        }
        VEC_PUSH(draft->scratch, &draft->rules, rule);
    }
    report_doubtful_names(&file);
}
