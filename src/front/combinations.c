#include "front/combinations.h"

static void refuse(Draft *draft, Span span, const char *one, const char *other, const char *fix) {
    report_error(draft->diagnostics, span, "%s cannot go with %s", one, other);
    report_fix(draft->diagnostics, "%s", fix);
}

static void combine_values(Draft *draft, const Definitions *definitions) {
    Settings *settings = &draft->grammar->settings;
    bool has_union = draft->grammar->code.union_members.count > 0;
    if (!is_defined(definitions, VARIABLE_VALUE_TYPE))
        settings->value_kind = has_union ? VALUE_UNION_DIRECTIVE : VALUE_INT;
    else if (has_union && settings->value_kind != VALUE_UNION_DIRECTIVE)
        refuse(draft, definitions->of[VARIABLE_VALUE_TYPE].span, "api.value.type", "%union",
               "keep one of the two");
    else if (!has_union && settings->value_kind == VALUE_UNION_DIRECTIVE)
        settings->value_kind = VALUE_INT;
}

static void combine_with_patterns(Draft *draft, const Definitions *definitions) {
    Settings *settings = &draft->grammar->settings;
    if (is_defined(definitions, VARIABLE_PURE) && settings->purity == IMPURE)
        refuse(draft, definitions->of[VARIABLE_PURE].span, "an impure parser", "token patterns",
               "remove api.pure: the built-in scanner is always reentrant");
    if (is_defined(definitions, VARIABLE_LOCATION_TYPE))
        refuse(draft, definitions->of[VARIABLE_LOCATION_TYPE].span, "api.location.type",
               "token patterns", "remove it: the built-in scanner has its own locations");
    if (span_is_somewhere(draft->lex_param_span))
        refuse(draft, draft->lex_param_span, "%lex-param", "token patterns",
               "use %parse-param, which the patterns' actions see too");
    settings->purity = PURE_FULL;
    settings->locations = true;
    if (!is_defined(definitions, VARIABLE_MESSAGES))
        settings->messages = MESSAGES_PRECISE;
}

static void combine_with_glr(Draft *draft, const Definitions *definitions) {
    Settings *settings = &draft->grammar->settings;
    if (settings->glr && span_is_somewhere(draft->yacc_skeleton_span)) {
        if (!is_drop_in(settings)) // Bison says nothing
            report_warning(draft->diagnostics, WARNING_OTHER, draft->yacc_skeleton_span,
                           "this skeleton is deterministic, so the parser is not a GLR one");
        settings->glr = false;
    }
    if (!settings->glr)
        return;
    if (settings->push_pull != PULL)
        refuse(draft, definitions->of[VARIABLE_PUSH_PULL].span, "a push parser", "GLR",
               "remove api.push-pull");
    if (settings->backend == BACKEND_DIRECT)
        refuse(draft, settings->backend_span, "the direct back end", "GLR", "remove parse.backend");
    if (settings->repair)
        refuse(draft, settings->repair_span, "parse.repair", "GLR",
               "remove it, and recover with `error` rules");
}

static void combine_with_trees(Draft *draft, const Definitions *definitions) {
    Settings *settings = &draft->grammar->settings;
    if (settings->ast && settings->tree)
        refuse(draft, settings->ast_span, "%ast", "%tree", "keep one of the two");
    if (settings->trivia && (!settings->tree || draft->grammar->patterns.count == 0))
        report_error(draft->diagnostics, settings->trivia_span,
                     "tree.trivia keeps what %%skip takes, so it needs %%tree and token patterns");
    if (settings->compact_tree && !settings->tree)
        report_error(draft->diagnostics, definitions->of[VARIABLE_COMPACT_TREE].span,
                     "tree.compact makes the nodes of %%tree smaller, so it needs %%tree");
    if (settings->node_data_type && !settings->tree && !settings->ast)
        report_error(draft->diagnostics, definitions->of[VARIABLE_NODE_DATA].span,
                     "tree.data adds a member to each node, so it needs %%ast or %%tree");
    const char *asker = settings->main   ? "--main"
                        : settings->tree ? "%tree"
                        : settings->ast  ? "%ast"
                                         : NULL;
    if (asker && settings->push_pull != PULL)
        refuse(draft, definitions->of[VARIABLE_PUSH_PULL].span, "a push parser", asker,
               "remove api.push-pull");
    settings->tree |= settings->ast;
}

void combine_settings(Draft *draft, const Definitions *definitions) {
    Settings *settings = &draft->grammar->settings;
    combine_values(draft, definitions);
    if (draft->grammar->patterns.count > 0)
        combine_with_patterns(draft, definitions);
    const ParameterVec *parameters = &draft->grammar->code.parse_parameters;
    if (settings->main && parameters->count > 0)
        refuse(draft, parameters->items[0].span, "%parse-param", "--main",
               "write a main of your own that passes the parameters");
    if (settings->api_prefix && settings->name_prefix)
        refuse(draft, definitions->of[VARIABLE_PREFIX].span, "api.prefix", "%name-prefix or -p",
               "keep api.prefix, which renames the types too");
    combine_with_trees(draft, definitions);
    combine_with_glr(draft, definitions);
    if (settings->token_table &&
        (settings->messages == MESSAGES_DETAILED || settings->messages == MESSAGES_CUSTOM))
        refuse(draft, definitions->of[VARIABLE_MESSAGES].span, "parse.error detailed or custom",
               "%token-table or -k", "drop the token table, and call yysymbol_name for names");
}
