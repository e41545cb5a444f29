#include "front/yacc_file.h"

#include "front/directives.h"
#include "front/lexical_faults.h"
#include "front/rules.h"
#include "front/templates.h"

#include <string.h>

static bool is_at_section_end(const Lexer *lexer) {
    return is_at(lexer, LEX_SECTION) || is_at(lexer, LEX_END);
}

static void skip_to_next_entry(Lexer *lexer) {
    lexer->draft->has_lost_text = true;
    while (!is_at_section_end(lexer) && !is_at(lexer, LEX_DIRECTIVE) &&
           !is_at(lexer, LEX_PROLOGUE) && !is_at(lexer, LEX_HEAD))
        advance(lexer);
}

static void read_prologue(Lexer *lexer) {
    UserCode *code = &lexer->draft->grammar->code;
    Code block = take_code(lexer);
    CodeVec *blocks = code->union_members.count > 0 ? &code->after_union : &code->before_union;
    VEC_PUSH(lexer->draft->arena, blocks, block);
}

// Whether the lexer stands at `E ->`, as a textbook begins a rule.
static bool refuse_textbook_rule(Lexer *lexer) {
    Lexeme next = scan_lexeme(lexer->draft->source->text, lexer->current.span.end);
    if (next.kind != LEX_ARROW || !(is_at(lexer, LEX_NAME) || is_at(lexer, LEX_TAG)))
        return false;
    report_fault(lexer->draft, (Lexeme){LEX_TEXTBOOK_ARROW, next.span});
    give_up(lexer);
    return true;
}

// Declarations may stand among the rules too. `wanted` tells what else could have come.
static void read_declaration(DirectiveReader *reader, const char *wanted) {
    Lexer *lexer = reader->lexer;
    if (is_at(lexer, LEX_PROLOGUE)) {
        read_prologue(lexer);
    } else if (is_at(lexer, LEX_DIRECTIVE)) {
        if (!read_directive(reader))
            skip_to_next_entry(lexer);
    } else if (!accept(lexer, LEX_SEMICOLON) && !accept(lexer, LEX_COMMA) &&
               !refuse_textbook_rule(lexer)) {
        report_expected(lexer, wanted);
        skip_to_next_entry(lexer);
    }
}

static void read_declarations(DirectiveReader *reader) {
    Lexer *lexer = reader->lexer;
    Diagnostics *diagnostics = lexer->draft->diagnostics;
    while (!is_at_section_end(lexer) && !is_at(lexer, LEX_HEAD))
        read_declaration(reader, "a declaration or '%%'");
    if (is_at(lexer, LEX_HEAD)) {
        report_error(diagnostics, lexer->current.span, "this rule stands among the declarations");
        report_fix(diagnostics, "put a line with %%%% before the first rule");
    } else {
        expect(lexer, LEX_SECTION, "'%%' and the rules after it");
    }
}

static void read_rules(DirectiveReader *reader) {
    Lexer *lexer = reader->lexer;
    while (!is_at_section_end(lexer)) {
        if (is_at(lexer, LEX_HEAD))
            read_rule(lexer);
        else
            read_declaration(reader, "a rule, which begins with a name and ':'");
    }
    if (lexer->draft->rules.count == 0 && !lexer->draft->has_lost_text)
        report_expected(lexer, "at least one rule");
}

// As in Bison, one %empty asks for all the others, unless the command line says otherwise.
static void report_unmarked_empty_rules(const Draft *draft) {
    WarningLevels *levels = &draft->diagnostics->levels;
    if (draft->uses_empty_mark)
        levels->of[WARNING_EMPTY_RULE] = levels->empty_rule_once_marked;
    for (int i = 0; i < draft->unmarked_empty_rules.count; i++)
        report_warning(draft->diagnostics, WARNING_EMPTY_RULE, draft->unmarked_empty_rules.items[i],
                       "this rule is empty, but does not say %%empty");
}

static bool seems_to_be_lex(const Source *source) {
    bool has_lex_name = string_ends_with(source->name, ".l") ||
                        string_ends_with(source->name, ".ll") ||
                        string_ends_with(source->name, ".lex");
    return has_lex_name && !strstr(source->text, "%token");
}

void read_yacc_file(Draft *draft, Definitions *definitions) {
    if (seems_to_be_lex(draft->source)) {
        report_error(draft->diagnostics, NO_SPAN, "this seems to be a lex scanner, not a grammar");
        report_fix(draft->diagnostics, "give this file to flex, and the .y file to slrc");
        draft->has_lost_text = true;
        return;
    }
    find_templates(draft);
    Lexer lexer = lexer_start(draft, 0);
    DirectiveReader reader = {.lexer = &lexer, .definitions = definitions};
    read_declarations(&reader);
    read_rules(&reader);
    if (is_at(&lexer, LEX_SECTION))
        draft->grammar->code.epilogue = take_epilogue(&lexer);
    report_unmarked_empty_rules(draft);
    instantiate_templates(draft);
}
