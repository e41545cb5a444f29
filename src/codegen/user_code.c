#include "codegen/user_code.h"

#include "base/c_name.h"
#include "base/escape.h"

bool has_c_name(const Symbol *symbol) {
    return symbol->origin == ORIGIN_NAME && is_c_name(symbol->name);
}

void write_member_name(Text *out, const Grammar *grammar, SymbolId symbol) {
    if (!has_c_name(&grammar->symbols[symbol])) {
        text_add(out, "yykind_");
        text_add_int(out, symbol);
        return;
    }
    if (is_token(grammar, symbol) && grammar->settings.token_prefix)
        text_add(out, grammar->settings.token_prefix);
    text_add(out, grammar->symbols[symbol].name);
}

static void write_whole(Text *out, const Reference *reference, Result result) {
    if (reference->variable) {
        text_add(out, reference->variable);
        return;
    }
    if (reference->is_result) {
        text_add(out, reference->is_location ? result.location : result.value);
        return;
    }
    text_add(out, reference->is_location ? "yytop_location[" : "yytop[");
    text_add_int(out, -(long)reference->depth);
    text_add(out, reference->is_location ? "]" : "].yyvalue");
}

static void write_reference(Text *out, const Grammar *grammar, const Reference *reference,
                            Result result) {
    SymbolId symbol = reference->symbol;
    if (symbol == NO_SYMBOL && reference->is_result)
        symbol = result.symbol;
    const char *tag = reference->tag;
    if (!tag && symbol != NO_SYMBOL)
        tag = grammar->symbols[symbol].tag;
    bool tags_are_types = grammar->settings.value_kind == VALUE_UNION_OF_TAGS;
    bool is_typed = tag && *tag && !reference->is_location;
    bool is_cast = is_typed && tags_are_types && reference->tag;

    text_add_char(out, '(');
    if (is_cast)
        text_printf(out, "*(%s *)&", tag);
    write_whole(out, reference, result);
    if (is_typed && !is_cast) {
        text_add_char(out, '.');
        if (tags_are_types)
            write_member_name(out, grammar, symbol);
        else
            text_add(out, tag);
    }
    text_add_char(out, ')');
}

// How much of a piece of code has been written.
typedef struct {
    const Grammar *grammar;
    const Code *code;
    Result result;
    int offset, reference_count;
} CodeCursor;

static void write_up_to(Text *out, CodeCursor *done, int end) {
    const Code *code = done->code;
    for (; done->reference_count < code->references.count; done->reference_count++) {
        const Reference *reference = &code->references.items[done->reference_count];
        if (reference->begin >= end)
            break;
        text_add_bytes(out, code->text + done->offset, (size_t)(reference->begin - done->offset));
        write_reference(out, done->grammar, reference, done->result);
        done->offset = reference->end;
    }
    text_add_bytes(out, code->text + done->offset, (size_t)(end - done->offset));
    done->offset = end;
}

void write_block(Output *out, const Grammar *grammar, const Code *code, Result result) {
    CodeCursor done = {grammar, code, .result = result};
    output_enter_grammar(out, code->span, 1);
    text_add(&out->text, span_is_somewhere(code->span) ? "{" : "        {");
    text_add(&out->text, code->is_predicate ? PREDICATE_OPENING : "");
    for (int i = 0; i < code->excerpts.count; i++) {
        const Excerpt *excerpt = &code->excerpts.items[i];
        write_up_to(&out->text, &done, excerpt->begin);
        output_enter_grammar(out, excerpt->span, 1);
        write_up_to(&out->text, &done, excerpt->end);
        output_leave_grammar(out, excerpt->span);
    }
    write_up_to(&out->text, &done, code->length);
    text_add(&out->text, code->is_predicate ? PREDICATE_CLOSING "}" : "}");
    output_leave_grammar(out, code->span);
}

void write_each(Output *out, const CodeVec *pieces) {
    for (int i = 0; i < pieces->count; i++)
        output_verbatim(out, &pieces->items[i]);
}

static void write_code_top(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.top);
}

static void write_code_requires(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.requires);
}

static void write_code_provides(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.provides);
}

static void write_code(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.plain);
}

static void write_prologue(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.before_union);
}

static void write_prologue_after_union(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.after_union);
}

static void write_epilogue(Output *out, const Blueprint *blueprint) {
    output_verbatim(out, &blueprint->grammar->code.epilogue);
}

static void write_initial_action(Output *out, const Blueprint *blueprint) {
    const CodeVec *actions = &blueprint->grammar->code.initial_actions;
    for (int i = 0; i < actions->count; i++)
        write_block(out, blueprint->grammar, &actions->items[i],
                    (Result){"yylval", "yylloc", NO_SYMBOL});
}

// Whether one block of code, expanded for either symbol, does the same.
static bool handled_alike(const Symbol *a, const Symbol *b,
                          const Code *(*code_of)(const Symbol *)) {
    return code_of(a) == code_of(b) && same_tag(a->tag, b->tag);
}

static void write_symbol_cases(Output *out, const Grammar *grammar,
                               const Code *(*code_of)(const Symbol *)) {
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (!code_of(symbol))
            continue;
        text_printf(&out->text, "    case %d: /* ", id);
        text_add_c_comment_text(&out->text, symbol_label(grammar, id));
        text_add(&out->text, " */\n");
        if (id + 1 < grammar->symbol_count && handled_alike(symbol, symbol + 1, code_of))
            continue;
        write_block(out, grammar, code_of(symbol), (Result){"(*yyvaluep)", "*yylocationp", id});
        text_add(&out->text, "        break;\n");
    }
}

static const Code *destructor_of(const Symbol *symbol) {
    return symbol->destructor;
}

static const Code *printer_of(const Symbol *symbol) {
    return symbol->printer;
}

static void write_destructor_cases(Output *out, const Blueprint *blueprint) {
    write_symbol_cases(out, blueprint->grammar, destructor_of);
}

static void write_printer_cases(Output *out, const Blueprint *blueprint) {
    write_symbol_cases(out, blueprint->grammar, printer_of);
}

const Slot user_code_slots[] = {
    {"code_top", write_code_top},
    {"code_requires", write_code_requires},
    {"code_provides", write_code_provides},
    {"code", write_code},
    {"prologue", write_prologue},
    {"prologue_after_union", write_prologue_after_union},
    {"epilogue", write_epilogue},
    {"initial_action", write_initial_action},
    {"destructor_cases", write_destructor_cases},
    {"printer_cases", write_printer_cases},
    {NULL, NULL},
};
