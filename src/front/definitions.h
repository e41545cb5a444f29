// The variables of %define, -D and -F, and the settings that follow from them.
#ifndef SLRC_FRONT_DEFINITIONS_H
#define SLRC_FRONT_DEFINITIONS_H

#include "front/draft.h"

typedef enum {
    VARIABLE_HEADER_INCLUDE,
    VARIABLE_LOCATION_TYPE,
    VARIABLE_PREFIX,
    VARIABLE_PURE,
    VARIABLE_PUSH_PULL,
    VARIABLE_SYMBOL_PREFIX,
    VARIABLE_TOKEN_PREFIX,
    VARIABLE_RAW_TOKENS,
    VARIABLE_VALUE_TYPE,
    VARIABLE_UNION_NAME,
    VARIABLE_LOCATIONS,
    VARIABLE_DEFAULT_REDUCTION,
    VARIABLE_KEEP_UNREACHABLE,
    VARIABLE_METHOD,
    VARIABLE_ASSERT,
    VARIABLE_BACKEND,
    VARIABLE_MESSAGES,
    VARIABLE_LAC,
    VARIABLE_LAC_CAPACITY,
    VARIABLE_LAC_TRACE,
    VARIABLE_REPAIR,
    VARIABLE_TRACE,
    VARIABLE_COMPACT_TREE,
    VARIABLE_NODE_DATA,
    VARIABLE_TRIVIA,
    VARIABLE_COUNT,
} Variable;

typedef struct {
    Code code; // absent if the variable is not defined; its text has no blanks around it
    bool is_braced, is_quoted, is_forced;
    Span span; // of the whole definition; NO_SPAN on the command line
} VariableValue;

typedef struct {
    VariableValue of[VARIABLE_COUNT];
} Definitions;

VariableValue make_value(Draft *draft, Code code, bool is_braced, Span span);

// `name_span` is where a wrong name is reported.
void define_by_name(Draft *draft, Definitions *definitions, const char *name, Span name_span,
                    VariableValue value);

void define(Draft *draft, Definitions *definitions, Variable variable, VariableValue value);
void define_from_command_line(Draft *draft, Definitions *definitions, Definition definition);

// Checks each value and puts it into the grammar's settings.
void apply_definitions(Draft *draft, const Definitions *definitions);

static inline bool is_defined(const Definitions *definitions, Variable variable) {
    return definitions->of[variable].code.text != NULL;
}

#endif
