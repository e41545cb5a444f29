#include "pipeline.h"

#include "base/utf8.h"
#include "codegen/codegen.h"
#include "explain/explain.h"
#include "lr/verify/verify.h"
#include "scanner/scanner.h"

#include <stdlib.h>
#include <string.h>

enum { STATE_LIMIT = 500 };

#define REQUIRE(condition) ((condition) ? (void)0 : break_promise(#condition))

_Noreturn static void break_promise(const char *condition) {
    fprintf(stderr, "this does not hold: %s\n", condition);
    abort();
}

static void require_sound_span(const Grammar *grammar, Span span) {
    REQUIRE(0 <= span.begin && span.begin <= span.end && span.end <= grammar->source->length);
}

static void require_sound_code(const Grammar *grammar, const Code *code) {
    require_sound_span(grammar, code->span);
    REQUIRE(!code->text || strlen(code->text) == (size_t)code->length);
    int end = 0;
    for (int i = 0; i < code->references.count; i++) {
        const Reference *reference = &code->references.items[i];
        REQUIRE(code->text && end <= reference->begin && reference->end <= code->length);
        REQUIRE(code->text[reference->begin] == (reference->is_location ? '@' : '$'));
        REQUIRE(reference->depth >= 0 && reference->symbol < grammar->symbol_count);
        end = reference->end;
    }
}

static void require_sound_rule(const Grammar *grammar, const Rule *rule) {
    REQUIRE(rule->head >= grammar->token_count && rule->head < grammar->symbol_count);
    REQUIRE(rule->precedence_symbol < grammar->token_count);
    require_sound_span(grammar, rule->span);
    require_sound_code(grammar, &rule->action);
    for (int i = 0; i < rule->length; i++)
        REQUIRE(rule->body[i] >= 0 && rule->body[i] < grammar->symbol_count);
    for (int i = 0; i < rule->action.references.count; i++) {
        const Reference *reference = &rule->action.references.items[i];
        if (reference->symbol != NO_SYMBOL && reference->is_result)
            REQUIRE(reference->symbol == rule->head);
        else if (reference->symbol != NO_SYMBOL && reference->depth < rule->length)
            REQUIRE(reference->symbol == rule->body[rule->length - 1 - reference->depth]);
    }
}

static void require_sound_grammar(Arena *arena, const Grammar *grammar) {
    Interner codes = {.arena = arena};
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        REQUIRE(symbol->name && *symbol->name);
        require_sound_span(grammar, symbol->span);
        if (is_token(grammar, id))
            REQUIRE(symbol->code >= 0 && intern(&codes, &symbol->code, sizeof(int)) == id);
    }
    for (RuleId id = 0; id < grammar->rule_count; id++)
        require_sound_rule(grammar, &grammar->rules[id]);
}

// Whatever the input, a terminal gets lines of UTF-8 and no control characters.
static void require_printable(const char *text, size_t size) {
    for (size_t at = 0; at < size;) {
        int code_point;
        at += utf8_decode(text + at, size - at, &code_point);
        REQUIRE(code_point >= ' ' || code_point == '\n');
    }
}

static void generate(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    TableOptions options = {grammar->settings.method, .state_limit = STATE_LIMIT};
    const Table *table = build_table(arena, grammar, compute_sets(arena, grammar), options);
    if (!table)
        return;
    REQUIRE(verify_table(arena, table) == NULL);
    report_table(arena, table, diagnostics);
    EmitOptions names = {"fuzz.y", "fuzz.c", "fuzz.h", .verify = true};
    if (grammar->patterns.count > 0)
        names.scanner = build_scanner(arena, grammar, diagnostics);
    if (grammar->patterns.count > 0 && !names.scanner) {
        REQUIRE(diagnostics->error_count > 0);
        return;
    }
    const ParserText *text = emit_finish(emit_start(arena, grammar, names), table, diagnostics);
    REQUIRE(text ? text->parser.length > 0 && text->header.length > 0
                 : grammar->patterns.count > 0 && diagnostics->error_count > 0);
}

static bool read_and_generate(Arena *arena, Notation notation, Diagnostics *diagnostics) {
    ReadOptions options = {.notation = notation};
    const Grammar *grammar = read_grammar(arena, diagnostics->source, &options, diagnostics);
    REQUIRE((grammar == NULL) == (diagnostics->error_count > 0));
    if (grammar) {
        require_sound_grammar(arena, grammar);
        generate(arena, grammar, diagnostics);
    }
    return grammar != NULL;
}

bool run_pipeline(Notation notation, const uint8_t *bytes, size_t size) {
    Arena arena = {0};
    const char *problem = NULL;
    char *messages = NULL;
    size_t messages_size = 0;
    Diagnostics diagnostics = {
        .stream = open_memstream(&messages, &messages_size),
        .source = source_from_bytes(&arena, "fuzz", (const char *)bytes, size, &problem),
    };
    REQUIRE(diagnostics.stream && (diagnostics.source || problem));
    for (int warning = 0; warning < WARNING_COUNT; warning++)
        diagnostics.levels.of[warning] = WARNING_IS_ON;
    bool is_grammar = diagnostics.source && read_and_generate(&arena, notation, &diagnostics);
    fclose(diagnostics.stream);
    require_printable(messages, messages_size);
    free(messages);
    arena_free(&arena);
    return is_grammar;
}
