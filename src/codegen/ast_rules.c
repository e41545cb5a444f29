// A rule of the parser may be a tree of written rules, if helpers were inlined. Its code does what
// reducing each of them would have done, and keeps the inner results in temporaries.
#include "codegen/ast_rules.h"

#include "ast/ast.h"
#include "codegen/ast_names.h"
#include "codegen/rules.h"

typedef enum { GIVES_NOTHING, GIVES_PART, GIVES_TEMPORARY, GIVES_NEW_NODE } Giver;

// Where a symbol's value is to be found.
typedef struct {
    Giver giver;
    int index; // into the rule's body, or among the temporaries
} Given;

typedef struct {
    const Blueprint *blueprint;
    const Grammar *grammar;
    Text code;
    int temporary_count; // of the rule at hand
    bool makes_nodes;
} RuleWriter;

static const char *payload_of(const RuleWriter *writer, Given given) {
    if (given.giver == GIVES_NOTHING)
        return "yyno_subtree.yygiven";
    return string_printf(writer->code.arena,
                         given.giver == GIVES_PART ? "yyparts[%d].yygiven" : "yymade[%d]",
                         given.index);
}

// Where the written rule's symbol at `position` begins, from the start of the inlining.
static int offset_of(const Inlining *inlining, int position) {
    int offset = 0;
    for (int i = 0; i < position; i++)
        offset += inlined_part(inlining, i) ? inlined_part(inlining, i)->length : 1;
    return offset;
}

static Given evaluate(RuleWriter *writer, const Inlining *inlining, int first);

static Given evaluate_symbol(RuleWriter *writer, const Inlining *inlining, int first,
                             int position) {
    if (position == NO_INDEX)
        return (Given){GIVES_NOTHING, 0};
    const Inlining *part = inlined_part(inlining, position);
    first += offset_of(inlining, position);
    return part ? evaluate(writer, part, first) : (Given){GIVES_PART, first};
}

static void write_allocation(Text *out, const Blueprint *blueprint, const char *target,
                             const AstKind *kind, int first, int count) {
    text_printf(out, "        if (!(%s = yynew_node(yytree, %s, yyparts", target,
                kind_constant(blueprint, kind));
    if (first > 0)
        text_printf(out, " + %d", first);
    text_printf(out, ", %d)))\n            return 0;\n", count);
}

// A list's third member is left alone, since it may hold the node's start.
static void write_field(Text *out, const Blueprint *blueprint, const char *node,
                        const AstKind *kind, const AstField *field, const char *payload) {
    static const char *const whole[] = {"", NULL}, *const list[] = {".items", ".count", NULL};
    for (const char *const *member = field->type.depth > 0 ? list : whole; *member; member++)
        text_printf(out, "        %s->as.%s.%s%s = %s.%s%s;\n", node, kind_member(blueprint, kind),
                    field_member(blueprint, field), *member, payload,
                    payload_member(blueprint, field->type), *member);
}

// There is one `yynew`, so an inner node must leave it before the next is made.
static Given set_aside(RuleWriter *writer, Given given) {
    if (given.giver != GIVES_NEW_NODE)
        return given;
    Given kept = {GIVES_TEMPORARY, writer->temporary_count++};
    text_printf(&writer->code, "        %s.yyas_node = yynew;\n", payload_of(writer, kept));
    return kept;
}

static Given append(RuleWriter *writer, Given list, Given item, AstType list_type) {
    if (item.giver == GIVES_NOTHING)
        return list;
    if (list.giver == GIVES_NOTHING) {
        const char *nothing = payload_of(writer, list);
        list = (Given){GIVES_TEMPORARY, writer->temporary_count++};
        text_printf(&writer->code, "        %s = %s;\n", payload_of(writer, list), nothing);
    }
    AstType type = {list_type.is_token, list_type.depth - 1};
    const char *value = item.giver == GIVES_NEW_NODE
                            ? "yynew"
                            : string_printf(writer->code.arena, "%s.%s", payload_of(writer, item),
                                            payload_member(writer->blueprint, type));
    text_add(&writer->code, "        if (");
    if (type.depth == 0 && item.giver == GIVES_PART)
        text_printf(&writer->code, "%s%s &&\n            ", value, type.is_token ? ".text" : "");
    text_printf(&writer->code, "!YYAPPEND_ITEM(%s, %s))\n            return 0;\n",
                payload_of(writer, list), value);
    return list;
}

static Given append_all(RuleWriter *writer, Given list, Given more, AstType list_type) {
    if (list.giver == GIVES_NOTHING || more.giver == GIVES_NOTHING)
        return list.giver == GIVES_NOTHING ? more : list;
    text_printf(&writer->code, "        if (!YYAPPEND_LIST(%s, %s.%s))\n            return 0;\n",
                payload_of(writer, list), payload_of(writer, more),
                payload_member(writer->blueprint, list_type));
    return list;
}

// The symbols that bear the field's label, gathered into a list if there are several.
static Given evaluate_field(RuleWriter *writer, const Inlining *inlining, int first,
                            const AstField *field) {
    const Grammar *grammar = writer->grammar;
    const Rule *rule = written_rule(grammar, inlining);
    Given all = {GIVES_NOTHING, 0};
    for (int i = -1; (i = find_label(grammar, rule, field->name, i + 1)) != NO_INDEX;) {
        Given next = evaluate_symbol(writer, inlining, first, i);
        all = grammar->ast->types[rule->body[i]].depth < field->type.depth
                  ? append(writer, all, next, field->type)
                  : append_all(writer, all, set_aside(writer, next), field->type);
    }
    return all;
}

static Given make_node(RuleWriter *writer, const Inlining *inlining, int first) {
    const Rule *rule = written_rule(writer->grammar, inlining);
    const Ast *ast = writer->grammar->ast;
    const AstKind *kind = &ast->kinds.items[ast->rules[inlining->written].kind];
    Given *values = ARENA_ARRAY(writer->code.arena, Given, kind->fields.count);
    for (int i = 0; i < kind->fields.count; i++) {
        AstType type = kind->fields.items[i].type;
        values[i] = evaluate_field(writer, inlining, first, &kind->fields.items[i]);
        // A repair may go back to the list, and add to it.
        if (type.depth > 0 && values[i].giver != GIVES_NOTHING && !writer->grammar->settings.repair)
            text_printf(&writer->code, "        if (!YYTRIM_LIST(%s, %s))\n            return 0;\n",
                        payload_of(writer, values[i]), payload_member(writer->blueprint, type));
    }
    int skipped = offset_of(inlining, rule->list_prefix);
    write_allocation(&writer->code, writer->blueprint, "yynew", kind, first + skipped,
                     inlining->length - skipped);
    for (int i = 0; i < kind->fields.count; i++)
        write_field(&writer->code, writer->blueprint, "yynew", kind, &kind->fields.items[i],
                    payload_of(writer, values[i]));
    writer->makes_nodes = true;
    return (Given){GIVES_NEW_NODE, 0};
}

static Given evaluate(RuleWriter *writer, const Inlining *inlining, int first) {
    const Rule *rule = written_rule(writer->grammar, inlining);
    const Ast *ast = writer->grammar->ast;
    AstRule meaning = ast->rules[inlining->written];
    Given given = meaning.kind != NO_KIND
                      ? make_node(writer, inlining, first)
                      : evaluate_symbol(writer, inlining, first, meaning.passed);
    if (!is_list_rule(writer->grammar, rule))
        return given;
    Given list = evaluate_symbol(writer, inlining, first, rule->list_prefix > 0 ? 0 : NO_INDEX);
    return append(writer, list, given, ast->types[rule->head]);
}

static bool is_wanted(const Grammar *grammar, const Rule *rule) {
    return rule != grammar->rules && rule->is_useful &&
           grammar->ast->is_wanted[written_rule(grammar, &rule->inlining)->head];
}

// The rules of `$start` differ in what they give.
static AstType type_given(const Grammar *grammar, const Rule *rule) {
    const Rule *written = written_rule(grammar, &rule->inlining);
    bool is_entry = grammar->symbols[written->head].origin == ORIGIN_ENTRY;
    return grammar->ast->types[is_entry ? written->body[1] : written->head];
}

static void write_result(RuleWriter *writer, const Rule *rule, Given given) {
    bool is_there = given.giver == GIVES_PART ? given.index == 0
                                              : given.giver == GIVES_NOTHING && rule->length == 0;
    if (given.giver == GIVES_NEW_NODE)
        text_add(&writer->code, "        yyparts[0].yygiven.yyas_node = yynew;\n");
    else if (!is_there)
        text_printf(&writer->code, "        yyparts[0].yygiven = %s;\n", payload_of(writer, given));
}

void write_ast_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    Text cases = {.arena = blueprint->arena};
    int most_temporaries = 0;
    bool makes_nodes = false;
    for (RuleId id = 1; grammar->ast && id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (!is_wanted(grammar, rule))
            continue;
        RuleWriter writer = {blueprint, grammar, .code.arena = blueprint->arena};
        write_result(&writer, rule, evaluate(&writer, &rule->inlining, 0));
        if (writer.code.length == 0)
            continue;
        most_temporaries = max_int(most_temporaries, writer.temporary_count);
        makes_nodes |= writer.makes_nodes;
        text_printf(&cases, "    case %d:", id);
        write_rule_comment(&cases, grammar, id);
        text_printf(&cases, "%s        break;\n", text_string(&writer.code));
    }
    if (most_temporaries > 0)
        text_printf(&out->text, "    yypayload yymade[%d];\n", most_temporaries);
    if (makes_nodes)
        text_add(&out->text, "    yynode *yynew;\n");
    if (cases.length > 0)
        text_printf(&out->text, "    switch (yyrule) {\n%s    default:\n        break;\n    }\n",
                    text_string(&cases));
}

void write_ast_root_cases(Output *out, const Blueprint *blueprint) {
    const Ast *ast = blueprint->grammar->ast;
    for (int i = 0; ast && i < ast->kinds.count; i++) {
        const AstKind *kind = &ast->kinds.items[i];
        if (!kind->is_wrapper || shape_of_type(kind->fields.items[0].type) == 0)
            continue;
        text_printf(&out->text, "    case %d:\n", shape_of_type(kind->fields.items[0].type));
        write_allocation(&out->text, blueprint, "yyold", kind, 0, 1);
        write_field(&out->text, blueprint, "yyold", kind, kind->fields.items, "yyparts->yygiven");
        text_add(&out->text, "        break;\n");
    }
}

void write_ast_rule_shapes(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *shapes = ints_filled(blueprint->arena, grammar->rule_count, -1);
    for (RuleId id = 1; grammar->ast && id < grammar->rule_count; id++)
        if (is_wanted(grammar, &grammar->rules[id]))
            shapes[id] = shape_of_type(type_given(grammar, &grammar->rules[id]));
    output_array(out, "yyrule_shape", shapes, grammar->rule_count);
}

// Whether the inlining hands up the value of the one symbol that it covers.
static bool only_passes(const Grammar *grammar, const Inlining *inlining) {
    const Ast *ast = grammar->ast;
    const Rule *rule = written_rule(grammar, inlining);
    int passed = ast->rules[inlining->written].passed;
    if (passed == NO_INDEX || is_list_rule(grammar, rule) ||
        !same_ast_type(ast->types[rule->head], ast->types[rule->body[passed]]))
        return false;
    return !inlined_part(inlining, passed) || only_passes(grammar, inlined_part(inlining, passed));
}

bool leaves_ast_alone(const Grammar *grammar, const Rule *rule) {
    return rule->length == 1 &&
           (!is_wanted(grammar, rule) || only_passes(grammar, &rule->inlining));
}
