#include "cli/choice.h"

#include "base/suggest.h"

// A longer list would bury the message.
enum { LISTED_CHOICE_LIMIT = 20 };

static const char *names_starting_with(Arena *arena, const Choice *choices, const char *prefix) {
    Text names = {.arena = arena};
    for (const Choice *choice = choices; choice->name; choice++)
        if (string_starts_with(choice->name, prefix))
            text_printf(&names, "%s%s", names.length > 0 ? ", " : "", choice->name);
    return text_string(&names);
}

static void offer_others(Arena *arena, const Choice *choices, const char *word,
                         Diagnostics *diagnostics) {
    Suggestion suggestion = {.misspelt = word};
    int count = 0;
    for (; choices[count].name; count++)
        suggestion_offer(&suggestion, choices[count].name);
    if (suggestion.best)
        report_note(diagnostics, NO_SPAN, "did you mean '%s'?", suggestion.best);
    if (count <= LISTED_CHOICE_LIMIT)
        report_note(diagnostics, NO_SPAN, "the choices are %s",
                    names_starting_with(arena, choices, ""));
}

int choose(Arena *arena, const Choice *choices, const char *word, const char *kind,
           Diagnostics *diagnostics) {
    int found = NO_CHOICE;
    bool is_ambiguous = false;
    for (const Choice *choice = choices; *word && choice->name; choice++) {
        if (string_equal(choice->name, word))
            return choice->value;
        if (string_starts_with(choice->name, word)) {
            is_ambiguous |= found != NO_CHOICE && found != choice->value;
            found = choice->value;
        }
    }
    if (is_ambiguous) {
        report_error(diagnostics, NO_SPAN, "the %s '%s' is ambiguous: it begins %s", kind, word,
                     names_starting_with(arena, choices, word));
        return NO_CHOICE;
    }
    if (found == NO_CHOICE) {
        report_error(diagnostics, NO_SPAN, "unknown %s '%s'", kind, word);
        offer_others(arena, choices, word, diagnostics);
    }
    return found;
}
