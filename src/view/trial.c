#include "view/trial.h"

#include "view/layout.h"
#include "view/parse_tree.h"

// Only so much of the stack and of the input is shown, which keeps a trace linear in its input.
enum { STACK_WIDTH_LIMIT = 48, INPUT_WIDTH_LIMIT = 36, ELLIPSIS_WIDTH = 2 };

static int label_width(const Trial *trial, SymbolId symbol) {
    return string_width(symbol_label(trial->grammar, symbol));
}

// The part of the stack or of the input that fits its column: always one entry at least.
typedef struct {
    int count, width;
    bool is_cut;
} Window;

static bool window_add(Window *window, int entry_width, int limit) {
    int width = window->width + (window->count > 0) + entry_width;
    window->is_cut = window->count > 0 && width > limit - ELLIPSIS_WIDTH;
    window->width = window->is_cut ? window->width + ELLIPSIS_WIDTH : width;
    window->count += !window->is_cut;
    return !window->is_cut;
}

static Window stack_window(const Trial *trial, const TrialStep *step) {
    Window window = {0};
    for (const ParseNode *node = step->top; node; node = node->below) {
        int symbol_width = node->below ? label_width(trial, node->symbol) + 1 : 0;
        if (!window_add(&window, symbol_width + number_width(node->state), STACK_WIDTH_LIMIT))
            break;
    }
    return window;
}

static Window input_window(const Trial *trial, const TrialStep *step) {
    Window window = {0};
    for (int position = step->position; position <= trial->tokens.count; position++)
        if (!window_add(&window, label_width(trial, symbol_at(trial, position)), INPUT_WIDTH_LIMIT))
            break;
    return window;
}

static void write_stack(Text *out, const Trial *trial, const TrialStep *step, int column_width) {
    Window window = stack_window(trial, step);
    const ParseNode *shown[STACK_WIDTH_LIMIT];
    int count = 0;
    for (const ParseNode *node = step->top; count < window.count && node->below; node = node->below)
        shown[count++] = node;
    text_add(out, window.is_cut ? "…" : "0");
    for (int i = count - 1; i >= 0; i--) {
        text_add_char(out, ' ');
        text_add(out, symbol_label(trial->grammar, shown[i]->symbol));
        text_add_char(out, ' ');
        text_add_int(out, shown[i]->state);
    }
    write_column(out, "", column_width - window.width);
}

static void write_input(Text *out, const Trial *trial, const TrialStep *step, int column_width) {
    Window window = input_window(trial, step);
    text_add_repeated(out, ' ', column_width - window.width);
    for (int i = 0; i < window.count; i++) {
        text_add(out, i > 0 ? " " : "");
        text_add(out, symbol_label(trial->grammar, symbol_at(trial, step->position + i)));
    }
    write_column(out, window.is_cut ? " …" : "", 0);
}

static void write_action(Text *out, const Trial *trial, const TrialStep *step) {
    const Grammar *grammar = trial->grammar;
    Action action = step->action;
    if (action.kind == ACTION_NONE) {
        text_add(out, "skip");
    } else if (action.kind == ACTION_SHIFT) {
        bool is_inserted =
            step->position < trial->tokens.count && trial->tokens.items[step->position].is_inserted;
        text_add(out, is_inserted ? "insert, and shift " : "shift ");
        text_add_int(out, action.target);
    } else if (action.kind == ACTION_REDUCE) {
        text_add(out, "reduce ");
        write_rule(out, grammar, action.target);
    } else {
        text_add(out, action.kind == ACTION_ACCEPT ? "accept" : "error");
    }
}

void write_trial(Text *out, const Trial *trial) {
    int stack_width = string_width("stack"), input_width = string_width("input");
    for (int i = 0; i < trial->steps.count; i++) {
        stack_width = max_int(stack_width, stack_window(trial, &trial->steps.items[i]).width);
        input_width = max_int(input_width, input_window(trial, &trial->steps.items[i]).width);
    }
    stack_width = min_int(stack_width, STACK_WIDTH_LIMIT);
    input_width = min_int(input_width, INPUT_WIDTH_LIMIT);
    write_column(out, "stack", stack_width);
    text_printf(out, "%*s%*saction\n", input_width, "input", COLUMN_GAP, "");
    for (int i = 0; i < trial->steps.count; i++) {
        const TrialStep *step = &trial->steps.items[i];
        write_stack(out, trial, step, stack_width);
        write_input(out, trial, step, input_width);
        write_action(out, trial, step);
        text_add_char(out, '\n');
    }
    if (trial->verdict == TOKEN_ACCEPTED) {
        text_add_char(out, '\n');
        write_parse_tree(out, trial->grammar, VEC_LAST(&trial->steps).top);
    }
}

static Span span_at(InputTokenVec tokens, int position) {
    if (position < tokens.count)
        return tokens.items[position].span;
    int end = tokens.count > 0 ? VEC_LAST(&tokens).span.end : 0;
    return (Span){end, end};
}

bool report_trial(const Trial *trial, Diagnostics *diagnostics) {
    if (trial->verdict == TOKEN_ACCEPTED)
        return true;
    int position = VEC_LAST(&trial->steps).position;
    SymbolId token = symbol_at(trial, position);
    const char *name = token == SYMBOL_END         ? "end of input"
                       : token == SYMBOL_UNDEFINED ? "text that is no token"
                                                   : symbol_label(trial->grammar, token);
    Span span = span_at(trial->tokens, position);
    if (trial->verdict == TOKEN_LOOPS && trial->grammar->settings.glr) {
        report_error(diagnostics, span, "there are too many readings to follow at %s", name);
        return false;
    }
    if (trial->verdict == TOKEN_LOOPS)
        report_error(diagnostics, span, "the table loops for ever at %s", name);
    else
        report_error(diagnostics, span, "unexpected %s", name);

    Arena scratch = {0};
    Text expected = {.arena = &scratch};
    write_tokens(&expected, trial->grammar, trial->expected);
    if (expected.length == 0)
        report_note(diagnostics, NO_SPAN, "no token could have come");
    else
        report_note(diagnostics, NO_SPAN, "could have come: %s", text_string(&expected));
    arena_free(&scratch);
    return false;
}
