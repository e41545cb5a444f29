#include "view/parse_tree.h"

#include "base/escape.h"

#include <string.h>

// Indenting starts afresh after so many levels, or a long list would print in quadratic space.
enum { DRAWN_LEVELS = 32 };

typedef struct {
    const ParseNode *node;
    int depth;
    bool is_last;
} TreeLine;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    VEC(TreeLine) waiting;
    VEC(bool) is_last_at; // by depth, along the way from the root to the current line
} TreeDrawing;

static void write_branches(Text *out, const TreeDrawing *drawing, TreeLine line) {
    if (line.depth == 0)
        return;
    int skipped = (line.depth - 1) / DRAWN_LEVELS * DRAWN_LEVELS;
    if (skipped > 0)
        text_printf(out, "[%d] ", skipped);
    for (int depth = skipped + 1; depth < line.depth; depth++)
        text_add(out, drawing->is_last_at.items[depth] ? "   " : "│  ");
    text_add(out, line.is_last ? "└─ " : "├─ ");
}

static bool adds_to_name(const Symbol *symbol, const InputToken *token) {
    if (!token || !token->text)
        return false;
    return !symbol->literal || symbol->literal_length != token->text_length ||
           memcmp(symbol->literal, token->text, (size_t)token->text_length) != 0;
}

// Returns whether there are any. A repetition's steps are one node, as the user wrote one.
static bool queue_children(TreeDrawing *drawing, TreeLine parent) {
    int count_before = drawing->waiting.count;
    SymbolId symbol = parent.node->symbol;
    bool is_list = drawing->grammar->symbols[symbol].origin == ORIGIN_LIST;
    const ParseNode *child = parent.node->last_child;
    for (int left = parent.node->child_count; left > 0;) {
        if (is_list && left == 1 && child->symbol == symbol) {
            left = child->child_count;
            child = child->last_child;
            continue;
        }
        TreeLine line = {child, parent.depth + 1, drawing->waiting.count == count_before};
        VEC_PUSH(drawing->arena, &drawing->waiting, line);
        child = child->below;
        left--;
    }
    return drawing->waiting.count > count_before;
}

void write_parse_tree(Text *out, const Grammar *grammar, const ParseNode *root) {
    Arena scratch = {0};
    TreeDrawing drawing = {.arena = &scratch, .grammar = grammar};
    VEC_PUSH(&scratch, &drawing.waiting, (TreeLine){root, 0, true});
    while (drawing.waiting.count > 0) {
        TreeLine line = VEC_POP(&drawing.waiting);
        const ParseNode *node = line.node;
        drawing.is_last_at.count = line.depth;
        VEC_PUSH(&scratch, &drawing.is_last_at, line.is_last);
        write_branches(out, &drawing, line);
        text_add(out, symbol_label(grammar, node->symbol));
        if (adds_to_name(&grammar->symbols[node->symbol], node->token)) {
            text_add_char(out, ' ');
            text_add_quoted(out, node->token->text, (size_t)node->token->text_length);
        }
        if (node->token && node->token->is_inserted)
            text_add(out, " (inserted)");
        if (!is_token(grammar, node->symbol) && !queue_children(&drawing, line))
            text_add(out, " → ε");
        text_add_char(out, '\n');
    }
    arena_free(&scratch);
}
