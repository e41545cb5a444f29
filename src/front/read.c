#include "front/read.h"

#include "ast/ast.h"
#include "front/assemble.h"
#include "front/c_names.h"
#include "front/combinations.h"
#include "front/handlers.h"
#include "front/lowering.h"
#include "front/numbering.h"
#include "front/patterns.h"
#include "front/plain.h"
#include "front/references.h"
#include "front/starts.h"
#include "front/symbol_checks.h"
#include "front/value_checks.h"
#include "front/yacc_file.h"

#include <string.h>
#include <strings.h>

Notation notation_of_path(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ".bnf") == 0    ? NOTATION_BNF
           : dot && strcasecmp(dot, ".grm") == 0  ? NOTATION_GRM
           : dot && strcasecmp(dot, ".ebnf") == 0 ? NOTATION_EBNF
                                                  : NOTATION_YACC;
}

static void read_draft(Draft *draft, const ReadOptions *options) {
    Definitions definitions = {0};
    draft_add_built_in_symbols(draft);
    for (int i = 0; i < options->definitions.count; i++)
        define_from_command_line(draft, &definitions, options->definitions.items[i]);
    if (options->notation == NOTATION_YACC)
        read_yacc_file(draft, &definitions);
    else
        read_plain_file(draft);
    apply_definitions(draft, &definitions);
    if (draft->has_lost_text)
        return;
    parse_patterns(draft);
    combine_settings(draft, &definitions);
}

// These steps cope with each other's errors, so that one run reports them all.
static void check_draft(Draft *draft, const ReadOptions *options) {
    choose_starts(draft, options);
    check_symbols(draft);
    add_entry_rules(draft, options);
    number_symbols(draft);
    infer_helper_types(draft);
    resolve_references(draft);
    assign_handlers(draft);
    inherit_helper_handlers(draft);
    check_values(draft);
}

const Grammar *read_grammar(Arena *arena, const Source *source, const ReadOptions *options,
                            Diagnostics *diagnostics) {
    if (source->text[strspn(source->text, " \t\n\f\v")] == '\0') {
        report_error(diagnostics, NO_SPAN, "the file is empty, so there is no grammar to read");
        return NULL;
    }
    Grammar *grammar = ARENA_NEW(arena, Grammar);
    *grammar = (Grammar){.written = grammar,
                         .source = source,
                         .has_directives = options->notation == NOTATION_YACC,
                         .settings = options->settings,
                         .expected_shift_reduce = NO_EXPECTATION,
                         .expected_reduce_reduce = NO_EXPECTATION};
    Arena scratch = {0};
    Draft draft = {arena,
                   &scratch,
                   source,
                   options->notation,
                   diagnostics,
                   grammar,
                   .keys.arena = &scratch,
                   .helper_shapes.arena = &scratch,
                   .start = NO_DRAFT};
    int earlier_errors = diagnostics->error_count;
    read_draft(&draft, options);
    if (!draft.has_lost_text)
        check_draft(&draft, options);
    if (!draft.has_lost_text && diagnostics->error_count == earlier_errors) {
        lower_helpers(&draft);
        assemble_grammar(&draft);
        complete_patterns(&draft);
        check_c_names(&draft);
        if (grammar->settings.ast && diagnostics->error_count == earlier_errors)
            grammar->ast = analyse_ast(arena, grammar, diagnostics);
        else if (grammar->settings.tree && !grammar->settings.ast)
            warn_of_unused_node_names(grammar, diagnostics);
    }
    arena_free(&scratch);
    return diagnostics->error_count == earlier_errors ? grammar : NULL;
}
