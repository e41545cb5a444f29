// What directives and flags ask of the generator. A zeroed Settings holds the defaults.
#ifndef SLRC_GRAMMAR_SETTINGS_H
#define SLRC_GRAMMAR_SETTINGS_H

#include "grammar/code.h"

typedef enum { LR_AUTO, LR_LR0, LR_SLR, LR_LALR, LR_IELR, LR_CANONICAL } LrMethod;

typedef enum {
    DEFAULTS_BY_METHOD, // `accepting` for canonical LR, otherwise `most`
    DEFAULTS_MOST,
    DEFAULTS_CONSISTENT,
    DEFAULTS_ACCEPTING,
} DefaultReductions;

typedef enum { BACKEND_TABLE, BACKEND_DIRECT } Backend;
typedef enum { IMPURE, PURE, PURE_FULL } Purity;
typedef enum { PULL, PUSH, PUSH_AND_PULL } PushPull;

typedef enum {
    MESSAGES_SIMPLE,
    MESSAGES_VERBOSE,
    MESSAGES_DETAILED,
    MESSAGES_CUSTOM,
    MESSAGES_PRECISE,
} Messages;

typedef enum {
    VALUE_INT,             // nothing declared: `int`, unless the user's C defines YYSTYPE
    VALUE_TYPE,            // api.value.type {…}
    VALUE_UNION_DIRECTIVE, // %union
    VALUE_UNION_OF_TAGS,   // api.value.type union: the tags are types
} ValueKind;

// Strings are NULL where nothing was asked.
typedef struct {
    LrMethod method;
    DefaultReductions default_reductions;
    bool keep_unreachable_states;

    Backend backend;
    Span backend_span;
    Purity purity;
    PushPull push_pull;
    Messages messages;
    bool has_messages_choice; // the user gave parse.error
    bool repair;
    Span repair_span;
    bool lac, locations, trace, token_table, raw_tokens, tree, main;
    bool glr, ast, trivia; // %glr-parser, %ast and tree.trivia
    Span glr_span, ast_span, trivia_span;
    bool compact_tree, full_tree; // tree.compact is true, or false
    const char *node_data_type;   // tree.data

    ValueKind value_kind;
    Code value_type, location_type;
    const char *union_name;
    Span union_name_span; // NO_SPAN if it is not from the file

    const char *api_prefix;  // renames functions, variables and types
    const char *name_prefix; // renames only functions and variables
    const char *token_prefix, *symbol_prefix;
    const char *header_include; // with its quotes or angle brackets

    bool yacc;  // -y or %yacc
    bool bison; // --bison
    bool no_lines, write_header, write_report;
    const char *output_path, *header_path, *file_prefix;
} Settings;

// Whether slrc stands in for yacc or Bison, in a build that must pass and fail as it did.
static inline bool is_drop_in(const Settings *settings) {
    return settings->yacc || settings->bison;
}

#endif
