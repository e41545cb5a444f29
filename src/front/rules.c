#include "front/rules.h"

#include "front/helpers.h"
#include "front/modifiers.h"
#include "front/symbols.h"
#include "front/template_scope.h"

// An alternative being read. Its action turns out to be a mid-rule one if more follows.
typedef struct {
    Lexer *lexer;
    int depth; // of the groups around it
    Alternative alternative;
    Element action_element;
    const char *action_tag;
} AlternativeReader;

static Alternative read_alternative(Lexer *lexer, Element head, int depth);

static void read_label(Lexer *lexer, Element *element) {
    if (!accept(lexer, LEX_LABEL))
        return;
    Lexeme name = scan_lexeme(lexer->draft->source->text, lexer->previous.begin + 1);
    const char *label = draft_text(lexer->draft, name.span);
    if (element->name && string_equal(element->name, label) && !lexer->draft->grammar->settings.ast)
        report_warning(lexer->draft->diagnostics, WARNING_OTHER, name.span,
                       "this label can go: it is the symbol's name already");
    element->name = label;
    element->label_span = name.span;
}

static void move_label(Element *from, Element *to) {
    if (!is_labelled(from))
        return;
    to->name = from->name;
    to->label_span = from->label_span;
    from->label_span = NO_SPAN;
}

static DraftId add_midrule_symbol(Draft *draft, const char *tag, Span span) {
    const char *name = string_printf(draft->arena, "$@%d", ++draft->midrule_count);
    DraftId id = draft_add_symbol(draft, name, ORIGIN_MIDRULE, span);
    if (tag)
        set_tag(draft, id, tag, span);
    return id;
}

// The %expect read so far goes with the action, as in Bison.
static void make_action_midrule(AlternativeReader *reader) {
    Draft *draft = reader->lexer->draft;
    Alternative *outer = &reader->alternative;
    if (!outer->action.text)
        return;
    Element element = reader->action_element;
    element.symbol = is_only_checking(reader->lexer)
                         ? PLACEHOLDER
                         : add_midrule_symbol(draft, reader->action_tag, element.span);
    Alternative *midrule = ARENA_NEW(draft->scratch, Alternative);
    *midrule = draft_alternative(element, element.span);
    midrule->action = outer->action;
    midrule->expected_shift_reduce = outer->expected_shift_reduce;
    midrule->expected_reduce_reduce = outer->expected_reduce_reduce;
    outer->action = (Code){0};
    outer->expected_shift_reduce = outer->expected_reduce_reduce = NO_EXPECTATION;
    element.midrule = midrule;
    draft_append(draft, outer, element);
}

static void read_action(AlternativeReader *reader, const char *tag) {
    Lexer *lexer = reader->lexer;
    if (tag)
        warn_not_posix(lexer, lexer->previous, "typed mid-rule actions");
    make_action_midrule(reader);
    reader->action_tag = tag;
    reader->action_element = (Element){.span = lexer->current.span};
    reader->alternative.action = take_code(lexer);
    if (!reader->alternative.action.is_predicate)
        read_label(lexer, &reader->action_element);
    else if (!is_drop_in(&lexer->draft->grammar->settings)) // as Bison's -Wyacc lets them pass
        warn_not_posix(lexer, lexer->previous, "predicates");
}

static AlternativeVec read_group_alternatives(Lexer *lexer, int depth) {
    AlternativeVec alternatives = {0};
    do {
        Alternative alternative = read_alternative(lexer, (Element){.symbol = NO_DRAFT}, depth);
        VEC_PUSH(lexer->draft->scratch, &alternatives, alternative);
    } while (accept(lexer, LEX_BAR));
    return alternatives;
}

// Returns HELPER_GROUP if no `?`, `*` or `+` is there.
static HelperKind read_suffix(Lexer *lexer) {
    return accept(lexer, LEX_QUESTION) ? HELPER_OPTION
           : accept(lexer, LEX_STAR)   ? HELPER_STAR
           : accept(lexer, LEX_PLUS)   ? HELPER_PLUS
                                       : HELPER_GROUP;
}

static void report_too_deep(Lexer *lexer, Span span) {
    if (!is_at(lexer, LEX_END) || !lexer->follows_fault) {
        report_error(lexer->draft->diagnostics, span,
                     "groups and repetitions are nested more than %d deep", NESTING_LIMIT);
        report_fix(lexer->draft->diagnostics, "give an inner part a rule of its own");
    }
    give_up(lexer);
}

static Element finish_helper(Lexer *lexer, Helper helper, const char *tag, int begin) {
    Span span = {begin, lexer->previous.end};
    warn_not_posix(lexer, span, helper.rule_template ? "templates" : "groups or repetitions");
    if (is_only_checking(lexer))
        return (Element){.symbol = PLACEHOLDER, .span = span};
    Element element = add_helper(lexer->draft, helper, tag, span);
    if (draft_at(lexer->draft, element.symbol)->nesting > NESTING_LIMIT)
        report_too_deep(lexer, span);
    return element;
}

// `name(a, b)` was read as a symbol and a group, since no template has that name.
static void skip_arguments_of_unknown(Lexer *lexer, Span name, int depth) {
    Draft *draft = lexer->draft;
    if (!lexer->follows_fault) {
        report_error(draft->diagnostics, name, "'%s' is given arguments, but is no template",
                     draft_text(draft, name));
        report_fix(draft->diagnostics, "define it: %%rule %s(X, Y) : … ;", draft_text(draft, name));
    }
    draft->has_lost_text = true;
    while (accept(lexer, LEX_COMMA))
        read_group_alternatives(lexer, depth);
}

static void expect_close(Lexer *lexer, Span opening) {
    bool is_new_fault = !lexer->follows_fault;
    if (!expect(lexer, LEX_CLOSE, "')'") && is_new_fault)
        report_note(lexer->draft->diagnostics, opening, "it is to close this");
}

// A separator, or an argument of a template. Unless it is one symbol, it makes a group.
static Element read_argument(Lexer *lexer, int depth) {
    int begin = lexer->current.span.begin;
    Helper group = {HELPER_GROUP, .alternatives = read_group_alternatives(lexer, depth)};
    const Alternative *first = &group.alternatives.items[0];
    if (group.alternatives.count == 1 && first->body.count == 1 && !first->action.text &&
        !has_modifier(first) &&
        !(is_labelled(&first->body.items[0]) && lexer->draft->grammar->settings.ast))
        return first->body.items[0];
    Element argument = finish_helper(lexer, group, NULL, min_int(begin, first->span.begin));
    argument.is_bare_group = true;
    return argument;
}

// A suffix repeats the group's own alternatives, so that their actions can gather a value.
static Element read_group(Lexer *lexer, const char *tag, int depth) {
    bool is_separated = is_at(lexer, LEX_SEPARATED);
    Span before = lexer->previous, opening = advance(lexer);
    if (depth > NESTING_LIMIT)
        report_too_deep(lexer, opening);
    Helper helper = {HELPER_SEPARATED, .alternatives = read_group_alternatives(lexer, depth)};
    if (is_separated) {
        expect(lexer, LEX_COMMA, "',' and the separator");
        helper.separator = read_argument(lexer, depth);
    } else if (is_at(lexer, LEX_COMMA) && before.end == opening.begin &&
               scan_lexeme(lexer->draft->source->text, before.begin).kind == LEX_NAME) {
        skip_arguments_of_unknown(lexer, before, depth);
    }
    expect_close(lexer, opening);
    if (!is_separated)
        helper.kind = read_suffix(lexer);
    return finish_helper(lexer, helper, tag, opening.begin);
}

static void read_arguments(Lexer *lexer, Helper *instance, int depth) {
    Span opening = advance(lexer);
    if (depth > NESTING_LIMIT)
        report_too_deep(lexer, opening);
    do {
        int first_mention = mention_count(lexer);
        Element argument = read_argument(lexer, depth);
        record_flows(lexer, first_mention, argument.span, instance->rule_template,
                     instance->arguments.count);
        VEC_PUSH(lexer->draft->scratch, &instance->arguments, argument);
    } while (accept(lexer, LEX_COMMA));
    expect_close(lexer, opening);
}

// Lrama puts the type last: `pair(A, B)[label] <tag>`. A tag before a group belongs to that.
static const char *read_instance_type(Lexer *lexer, const char *earlier) {
    if (earlier || !is_at(lexer, LEX_TAG))
        return earlier;
    LexemeKind next = scan_lexeme(lexer->draft->source->text, lexer->current.span.end).kind;
    return next == LEX_OPEN || next == LEX_SEPARATED ? NULL : take_type(lexer);
}

static Element read_instance(Lexer *lexer, Element name, const char *tag, int depth) {
    Helper instance = {HELPER_INSTANCE,
                       .rule_template = draft_at(lexer->draft, name.symbol)->rule_template};
    int count = instance.rule_template->parameter_count;
    if (count > 0 && is_at(lexer, LEX_OPEN))
        read_arguments(lexer, &instance, depth);
    if (instance.arguments.count != count && !lexer->follows_fault) {
        report_error(lexer->draft->diagnostics, (Span){name.span.begin, lexer->previous.end},
                     "'%s' takes %d argument%s, but is given %d", name.name, count,
                     count == 1 ? "" : "s", instance.arguments.count);
        lexer->draft->has_lost_text = true;
    }
    read_label(lexer, &name);
    tag = count > 0 ? read_instance_type(lexer, tag) : tag;
    Element element = finish_helper(lexer, instance, tag, name.span.begin);
    element.name = name.name;
    element.label_span = name.label_span;
    return element;
}

// A label names the whole, on whichever side of the suffix it stands.
static Element repeat(Lexer *lexer, Element element, HelperKind kind) {
    Element label = {0};
    move_label(&element, &label);
    Alternative only = draft_alternative((Element){.symbol = NO_DRAFT}, element.span);
    draft_append(lexer->draft, &only, element);
    Helper helper = {.kind = kind};
    VEC_PUSH(lexer->draft->scratch, &helper.alternatives, only);
    Element repeated = finish_helper(lexer, helper, NULL, element.span.begin);
    move_label(&label, &repeated);
    return repeated;
}

static void read_element(AlternativeReader *reader, const char *tag) {
    Lexer *lexer = reader->lexer;
    if (reader->alternative.node_name.text && !lexer->draft->has_lost_text) {
        report_expected(lexer, "'|' or ';', since -> and its name come after the symbols");
    }
    make_action_midrule(reader);
    Element element =
        is_at_symbol(lexer) ? read_symbol(lexer) : read_group(lexer, tag, reader->depth + 1);
    if (draft_at(lexer->draft, element.symbol)->rule_template)
        element = read_instance(lexer, element, tag, reader->depth + 1);
    else if (tag && element.name)
        report_error(lexer->draft->diagnostics, element.span,
                     "a <tag> stands before an action, a group or a template, and not a symbol");
    if (!is_labelled(&element))
        read_label(lexer, &element);
    for (HelperKind kind; (kind = read_suffix(lexer)) != HELPER_GROUP;) {
        element = repeat(lexer, element, kind);
        if (!is_labelled(&element))
            read_label(lexer, &element);
    }
    draft_append(lexer->draft, &reader->alternative, element);
}

static bool is_at_group(const Lexer *lexer) {
    return is_at(lexer, LEX_OPEN) || is_at(lexer, LEX_SEPARATED);
}

static void read_tagged(AlternativeReader *reader) {
    Lexer *lexer = reader->lexer;
    const char *tag = take_type(lexer);
    if (is_at(lexer, LEX_CODE))
        read_action(reader, tag);
    else if (is_at_group(lexer) || is_at(lexer, LEX_NAME))
        read_element(reader, tag);
    else
        report_expected(lexer, "an action or a group after the <tag>");
}

// Returns false at the end of the alternative.
static bool read_part(AlternativeReader *reader) {
    Lexer *lexer = reader->lexer;
    if (is_at_symbol(lexer) || is_at_group(lexer))
        read_element(reader, NULL);
    else if (is_at(lexer, LEX_CODE) || is_at(lexer, LEX_PREDICATE))
        read_action(reader, NULL);
    else if (is_at(lexer, LEX_TAG))
        read_tagged(reader);
    else if (reader->depth == 0 && accept(lexer, LEX_COMMA))
        report_warning(lexer->draft->diagnostics, WARNING_OTHER, lexer->previous,
                       "this comma counts as a blank; the token is written ','");
    else if (!accept(lexer, LEX_EQUALS)) // as in the oldest yaccs' `= { … }`
        return read_modifier(lexer, &reader->alternative);
    else if (!is_at(lexer, LEX_CODE))
        report_expected(lexer, "an action after '=' (the token is written in quotes)");
    return true;
}

static void check_emptiness(Draft *draft, Alternative *alternative) {
    bool says_empty = span_is_somewhere(alternative->empty_span);
    draft->uses_empty_mark |= says_empty;
    if (says_empty && alternative->body.count > 0)
        report_error(draft->diagnostics, alternative->empty_span,
                     "%%empty stands in a rule that is not empty");
    else if (says_empty)
        alternative->span = alternative->empty_span;
    else if (alternative->body.count == 0 && !draft->has_lost_text)
        VEC_PUSH(draft->scratch, &draft->unmarked_empty_rules, alternative->span);
}

// As in Bison, a predicate at the end is the rule's own action. Where that could be merged with a
// helper's, the predicate gets a rule to itself, so that a GLR parser can run it alone.
static bool needs_own_predicate_rule(const AlternativeReader *reader) {
    const Alternative *alternative = &reader->alternative;
    if (!alternative->action.is_predicate)
        return false;
    for (int i = 0; i < alternative->body.count; i++)
        if (is_helper(&draft_at(reader->lexer->draft, alternative->body.items[i].symbol)->symbol))
            return true;
    return reader->depth > 0 || reader->lexer->scope;
}

static Alternative read_alternative(Lexer *lexer, Element head, int depth) {
    AlternativeReader reader = {lexer, depth,
                                .alternative = draft_alternative(head, lexer->previous)};
    while (read_part(&reader))
        continue;
    check_emptiness(lexer->draft, &reader.alternative);
    if (needs_own_predicate_rule(&reader))
        make_action_midrule(&reader);
    if (reader.alternative.action.text && reader.action_tag)
        report_warning(lexer->draft->diagnostics, WARNING_OTHER, reader.action_element.span,
                       "<%s> has no effect, as this is not a mid-rule action", reader.action_tag);
    return reader.alternative;
}

static bool is_at_alternative_end(const Lexer *lexer) {
    switch (lexer->current.kind) {
    case LEX_BAR:
    case LEX_SEMICOLON:
    case LEX_HEAD:
    case LEX_DIRECTIVE:
    case LEX_PROLOGUE:
    case LEX_SECTION:
    case LEX_END:
        return true;
    default:
        return false;
    }
}

static void skip_bad_part(Lexer *lexer) {
    report_expected(lexer, "a symbol, an action, '|' or ';'");
    while (!is_at_alternative_end(lexer) || is_at_modifier(lexer))
        advance(lexer);
}

AlternativeVec read_alternatives(Lexer *lexer, Element head) {
    AlternativeVec alternatives = {0};
    do {
        Alternative alternative = read_alternative(lexer, head, 0);
        VEC_PUSH(lexer->draft->scratch, &alternatives, alternative);
        if (!is_at_alternative_end(lexer))
            skip_bad_part(lexer);
        while (accept(lexer, LEX_SEMICOLON))
            continue;
    } while (accept(lexer, LEX_BAR));
    return alternatives;
}

void read_rule(Lexer *lexer) {
    Draft *draft = lexer->draft;
    Element head = read_symbol(lexer);
    define_head(draft, head.symbol, head.span);
    read_label(lexer, &head);
    advance(lexer);
    AlternativeVec alternatives = read_alternatives(lexer, head);
    for (int i = 0; i < alternatives.count; i++)
        VEC_PUSH(draft->scratch, &draft->rules, alternatives.items[i]);
}
