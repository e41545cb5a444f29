#include "codegen/users_needs.h"

#include "front/c_text.h"

#include <string.h>

bool may_use_bisons_helpers(const Grammar *grammar) {
    // Each is a name, or the beginning of several.
    static const char *const helpers[] = {"YYBACKUP",
                                          "YYERRCODE",
                                          "YYLEX",
                                          "YYLOCATION_PRINT",
                                          "YYPTRDIFF_",
                                          "YYSIZE",
                                          "YYSKELETON",
                                          "YYSTACK_",
                                          "YY_ASSERT",
                                          "YY_ATTRIBUTE_",
                                          "YY_IGNORE_",
                                          "YY_INITIAL_VALUE",
                                          "YY_LOCATION_PRINT",
                                          "YY_REINTERPRET_CAST",
                                          "YY_SYMBOL_PRINT",
                                          "YY_USE",
                                          "yystpcpy",
                                          "yystrlen",
                                          "yytype_"};
    if (is_drop_in(&grammar->settings) || prologue_has_own_include(grammar) ||
        has_own_include(grammar->code.epilogue.text))
        return true;
    for (int i = 0; i < COUNT_OF(helpers); i++)
        if (strstr(grammar->source->text, helpers[i]))
            return true;
    return false;
}

static bool uses_member(const Grammar *grammar, const Code *action) {
    for (int i = 0; i < action->references.count; i++) {
        const Reference *reference = &action->references.items[i];
        bool has_tag = reference->symbol != NO_SYMBOL && grammar->symbols[reference->symbol].tag;
        if (!reference->is_location && (reference->tag || has_tag))
            return true;
    }
    return false;
}

// Where no action uses a tag and nothing shows another type, `int` serves as it always has.
bool has_users_value_type(const Grammar *grammar) {
    if (grammar->settings.value_kind != VALUE_INT)
        return false;
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (uses_member(grammar, &grammar->rules[rule].action))
            return true;
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].tag)
            return any_prologue(grammar, c_text_mentions, "YYSTYPE") ||
                   (is_drop_in(&grammar->settings) && prologue_has_own_include(grammar));
    return false;
}
