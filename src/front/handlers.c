#include "front/handlers.h"

#include <string.h>

// The handlers of one kind.
typedef struct {
    Draft *draft;
    HandlerKind kind;
    const Handler **by_symbol, **by_tag;
    Interner tags;
    bool *is_tag_seen;
} HandlerIndex;

static const char *directive_name(HandlerKind kind) {
    return kind == HANDLER_DESTRUCTOR ? "%destructor" : "%printer";
}

static void index_handler(HandlerIndex *index, const Handler *handler) {
    Draft *draft = index->draft;
    const Handler **slot =
        handler->tag ? &index->by_tag[intern(&index->tags, handler->tag, strlen(handler->tag))]
                     : &index->by_symbol[draft_resolve(draft, handler->symbol)];
    if (!*slot) {
        *slot = handler;
        return;
    }
    report_error(draft->diagnostics, handler->span, "%s has a %s already",
                 handler->tag ? draft_text(draft, handler->span)
                              : draft_quoted(draft, handler->symbol),
                 directive_name(index->kind));
    report_note(draft->diagnostics, (*slot)->span, "it gets the first here");
}

static const Handler *tag_handler(HandlerIndex *index, const char *tag) {
    int number = intern_find(&index->tags, tag, strlen(tag));
    if (number < 0)
        return NULL;
    index->is_tag_seen[number] = true;
    return index->by_tag[number];
}

// The defaults are only for the user's own symbols, and for mid-rule actions that have a value.
static bool takes_default(const DraftSymbol *entry) {
    Origin origin = entry->symbol.origin;
    return origin == ORIGIN_MIDRULE
               ? entry->is_value_used
               : origin != ORIGIN_BUILT_IN && origin != ORIGIN_ENTRY && !entry->rule_template;
}

static void assign(HandlerIndex *index, DraftId id) {
    DraftSymbol *entry = draft_at(index->draft, id);
    const char *tag = entry->rule_template ? NULL : entry->symbol.tag;
    const Handler *by_tag = tag ? tag_handler(index, tag) : NULL;
    const Handler *by_default = takes_default(entry) ? tag_handler(index, tag ? "*" : "") : NULL;
    const Handler *chosen = index->by_symbol[id] ? index->by_symbol[id]
                            : by_tag             ? by_tag
                                                 : by_default;
    if (chosen)
        *(index->kind == HANDLER_DESTRUCTOR ? &entry->symbol.destructor : &entry->symbol.printer) =
            chosen->code;
}

static void assign_kind(Draft *draft, HandlerKind kind) {
    HandlerIndex index = {
        draft,
        kind,
        .by_symbol = ARENA_ARRAY(draft->scratch, const Handler *, draft->symbols.count),
        .by_tag = ARENA_ARRAY(draft->scratch, const Handler *, draft->handlers.count),
        .tags.arena = draft->scratch,
        .is_tag_seen = ARENA_ARRAY(draft->scratch, bool, draft->handlers.count),
    };
    for (int i = 0; i < draft->handlers.count; i++)
        if (draft->handlers.items[i].kind == kind)
            index_handler(&index, &draft->handlers.items[i]);
    for (DraftId id = 0; id < draft->symbols.count; id++)
        if (draft_resolve(draft, id) == id)
            assign(&index, id);
    for (int number = 0; number < index.tags.keys.count; number++)
        if (!index.is_tag_seen[number])
            report_warning(draft->diagnostics, WARNING_OTHER, index.by_tag[number]->span,
                           "no symbol has the type <%s> that this %s is for",
                           index.by_tag[number]->tag, directive_name(kind));
}

void assign_handlers(Draft *draft) {
    if (draft->handlers.count == 0)
        return;
    draft->grammar->uses_values = true;
    assign_kind(draft, HANDLER_DESTRUCTOR);
    assign_kind(draft, HANDLER_PRINTER);
}
