#include "codegen/codegen.h"

#include "base/embedded.h"
#include "codegen/direct.h"
#include "codegen/machine_plan.h"
#include "codegen/re2c.h"
#include "codegen/scanner_slots.h"
#include "codegen/skeleton.h"
#include "codegen/splice.h"
#include "front/c_text.h"
#include "grammar/features.h"
#include "machine/audit.h"
#include "machine/encoding.h"

struct Emission {
    EmitOptions options;
    Blueprint blueprint;
    M4Run *expansion;
    Process *re2c; // or NULL
};

Blueprint draft_blueprint(Arena *arena, const Grammar *grammar, const EmitOptions *options) {
    const Settings *settings = &grammar->settings;
    const char *type_prefix = settings->api_prefix ? settings->api_prefix : "yy";
    return (Blueprint){.arena = arena,
                       .grammar = grammar,
                       .options = options,
                       .prefix = settings->name_prefix ? settings->name_prefix : type_prefix,
                       .type_prefix = type_prefix,
                       .macro_prefix = c_macro_name(arena, type_prefix)};
}

Emission *emit_start(Arena *arena, const Grammar *grammar, EmitOptions options) {
    Emission *emission = ARENA_NEW(arena, Emission);
    emission->options = options;
    emission->blueprint = draft_blueprint(arena, grammar, &emission->options);
    const char *skeleton = options.skeleton ? options.skeleton->text : embedded_file("parser.m4");
    emission->expansion = expansion_start(&emission->blueprint, skeleton);
    emission->re2c = options.scanner ? re2c_start(arena, options.scanner) : NULL;
    return emission;
}

void emit_abandon(Emission *emission) {
    m4_finish(emission->expansion, NULL);
    if (emission->re2c)
        re2c_finish(emission->blueprint.arena, emission->re2c, NULL);
}

static bool suits_back_end(const Blueprint *blueprint, Diagnostics *diagnostics) {
    const Settings *settings = &blueprint->grammar->settings;
    if (settings->backend != BACKEND_DIRECT)
        return true;
    const char *problem = takes_pushed_tokens(blueprint->grammar)
                              ? "a push parser has to stop at every token"
                              : direct_size_problem(blueprint);
    if (problem) {
        report_error(diagnostics, settings->backend_span,
                     "the direct back end cannot serve this grammar: %s", problem);
        report_fix(diagnostics, "%%define parse.backend table");
    }
    return !problem;
}

// The parts of 0.1.0 know nothing of what came later.
static const char *feature_since_0_1(const Grammar *grammar) {
    const Settings *settings = &grammar->settings;
    const struct {
        const char *name;
        bool is_used;
    } features[] = {
        {"several start symbols", grammar->entries.count > 0},
        {"%glr-parser", settings->glr},
        {"parse.repair", settings->repair},
        {"%ast", settings->ast},
        {"tree.trivia", settings->trivia},
        {"tree.compact", settings->compact_tree},
        {"tree.data", settings->node_data_type != NULL},
    };
    for (int i = 0; i < COUNT_OF(features); i++)
        if (features[i].is_used)
            return features[i].name;
    return NULL;
}

static bool suits_skeleton(const Blueprint *blueprint, Diagnostics *diagnostics) {
    const char *feature = feature_since_0_1(blueprint->grammar);
    if (!feature)
        feature = scanner_feature_since_0_1(blueprint);
    if (!blueprint->has_0_1_driver || !feature)
        return true;
    report_error(diagnostics, NO_SPAN,
                 "a skeleton made for slrc 0.1 cannot serve a grammar with %s", feature);
    report_fix(diagnostics, "start from this release's skeletons/parser.m4");
    return false;
}

static bool passes_audit(const Blueprint *blueprint, Diagnostics *diagnostics) {
    const char *fault = audit_encoding(blueprint->arena, blueprint->encoding);
    if (!fault && blueprint->unbypassed)
        fault = audit_encoding(blueprint->arena, blueprint->unbypassed);
    if (fault)
        report_error(diagnostics, NO_SPAN, "slrc's packed tables are wrong: %s", fault);
    return !fault;
}

static Output output_named(const Blueprint *blueprint, const char *name) {
    const Grammar *grammar = blueprint->grammar;
    return output_to(blueprint->arena, name ? name : "", blueprint->options->grammar_name,
                     grammar->settings.no_lines ? NULL : grammar->source);
}

const ParserText *emit_finish(Emission *emission, const Table *table, Diagnostics *diagnostics) {
    Blueprint *blueprint = &emission->blueprint;
    const EmitOptions *options = blueprint->options;
    blueprint->grammar = table->grammar; // in which helpers may have been inlined
    plan_machine(blueprint, table);
    check_replaced_functions(blueprint->grammar, diagnostics);
    if (emission->re2c)
        blueprint->scanner_code = re2c_finish(blueprint->arena, emission->re2c, diagnostics);

    const char *expanded = m4_finish(emission->expansion, diagnostics);
    if (!expanded || (emission->re2c && !blueprint->scanner_code) ||
        !suits_back_end(blueprint, diagnostics) || !suits_skeleton(blueprint, diagnostics) ||
        (options->verify && !passes_audit(blueprint, diagnostics)))
        return NULL;

    Output parser = output_named(blueprint, options->parser_name);
    Output header = output_named(blueprint, options->header_name);
    if (!splice(expanded, blueprint, &parser, options->header_name ? &header : NULL, diagnostics))
        return NULL;
    ParserText *text = ARENA_NEW(blueprint->arena, ParserText);
    *text = (ParserText){parser.text, header.text};
    return text;
}
