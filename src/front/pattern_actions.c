#include "front/pattern_actions.h"

#include "base/c_name.h"
#include "front/c_text.h"

#include <string.h>

typedef VEC(const char *) WordVec;

static const char *end_of_definition(const char *at) {
    at += strcspn(at, "\n");
    while (*at && at[-1] == '\\')
        at += 1 + strcspn(at + 1, "\n");
    return at;
}

// Adds the names of the macros that hold one of the words, and so of those that use such a macro.
static void add_macros(Arena *scratch, const Grammar *grammar, WordVec *words) {
    for (const char *at = grammar->source->text; (at = strstr(at, "define ")) != NULL;) {
        at += strlen("define ");
        const char *name = at + strspn(at, " \t"), *body = name;
        while (is_name_character(*body))
            body++;
        at = end_of_definition(body);
        const char *definition = arena_copy(scratch, body, (size_t)(at - body));
        bool holds_one = false;
        for (int i = 0; i < words->count && !holds_one; i++)
            holds_one = c_text_mentions(definition, words->items[i]);
        if (holds_one && body > name)
            VEC_PUSH(scratch, words, arena_copy(scratch, name, (size_t)(body - name)));
    }
}

// `words` are separated by spaces.
static WordVec words_and_macros(Arena *scratch, const Grammar *grammar, const char *words) {
    WordVec list = {0};
    for (; *words; words += strspn(words, " ")) {
        size_t length = strcspn(words, " ");
        VEC_PUSH(scratch, &list, arena_copy(scratch, words, length));
        words += length;
    }
    add_macros(scratch, grammar, &list);
    return list;
}

static bool holds_any(const Code *action, WordVec words) {
    for (int i = 0; action->text && i < words.count; i++)
        if (c_text_mentions(action->text, words.items[i]))
            return true;
    return false;
}

void study_pattern_actions(Arena *scratch, Grammar *grammar) {
    WordVec returning = words_and_macros(scratch, grammar, "return");
    WordVec nesting = words_and_macros(scratch, grammar, "YYPUSH_MODE YYPOP_MODE YYMODE");
    WordVec queueing = words_and_macros(scratch, grammar, "yyqueue");
    WordVec giving_back = words_and_macros(scratch, grammar, "yyless");
    WordVec steering = words_and_macros(scratch, grammar,
                                        "return YYPUSH_MODE YYPOP_MODE yyqueue yyless YYERROR "
                                        "YYACCEPT YYABORT YYREPORT_AT");
    Lexicon *lexicon = &grammar->lexicon;
    for (int i = 0; i < grammar->patterns.count; i++) {
        Pattern *pattern = &grammar->patterns.items[i];
        pattern->may_return = holds_any(&pattern->action, returning);
        pattern->may_steer = holds_any(&pattern->action, steering);
        lexicon->actions_change_modes |= holds_any(&pattern->action, nesting);
        lexicon->actions_queue_tokens |= holds_any(&pattern->action, queueing);
        lexicon->actions_give_text_back |= holds_any(&pattern->action, giving_back);
    }
}
