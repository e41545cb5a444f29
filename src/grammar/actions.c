// A reference to an inlined helper becomes one to the symbol whose value the helper would have
// taken. If there is none, or the helper has an action, it becomes a local variable. So for
// `a : x? y { f($1, $2); }` the rule `a → y` gets
//
//     static YYSTYPE yyzero; YYSTYPE yyvalue1 = yyzero; $$ = yyvalue1; { f(yyvalue1, $1); }
#include "grammar/actions.h"

#include <assert.h>

#define NEW_LINE "\n            "

// A symbol of a written rule, in the place that it has in the new one.
typedef struct Operand {
    SymbolId symbol;
    int start;                    // in the new body
    const Inlining *inlining;     // NULL if the symbol itself is on the stack
    struct Operand *parts;        // otherwise, the symbols of the inlined rule
    const char *value, *location; // its variables, once they are declared
} Operand;

typedef struct {
    Arena *arena;
    Arena scratch;
    const Grammar *written;
    Operand root;
    int height; // how many symbols of the new body are on the stack when the action runs
    int variable_count;
    bool has_zero;
    Text declarations, statements;
    Code code; // its offsets count from the first statement
} ActionComposer;

// Returns how many symbols of the new body the operand covers.
static int place_operand(ActionComposer *composer, Operand *operand) {
    if (!operand->inlining)
        return 1;
    const Rule *rule = written_rule(composer->written, operand->inlining);
    operand->parts = ARENA_ARRAY(&composer->scratch, Operand, rule->length);
    for (int i = 0, start = operand->start; i < rule->length; i++) {
        operand->parts[i] =
            (Operand){rule->body[i], start, .inlining = inlined_part(operand->inlining, i)};
        start += place_operand(composer, &operand->parts[i]);
    }
    return operand->inlining->length;
}

static void start_composer(ActionComposer *composer, Arena *arena, const Grammar *grammar,
                           const Inlining *inlining) {
    *composer =
        (ActionComposer){.arena = arena,
                         .written = grammar->written,
                         .root = {written_rule(grammar, inlining)->head, .inlining = inlining},
                         .declarations.arena = &composer->scratch,
                         .statements.arena = &composer->scratch};
    composer->height = place_operand(composer, &composer->root);
}

static const Rule *rule_of(const ActionComposer *composer, const Operand *operand) {
    return written_rule(composer->written, operand->inlining);
}

// The operand that has this one's value: on the stack, or made by an action, or else zero.
static Operand *holder_of(const ActionComposer *composer, Operand *operand) {
    while (operand->inlining) {
        const Rule *rule = rule_of(composer, operand);
        if (rule->user_action || rule->passed_index == NO_INDEX)
            break;
        operand = &operand->parts[rule->passed_index];
    }
    return operand;
}

static const char *zero_value(ActionComposer *composer) {
    if (!composer->has_zero)
        text_add(&composer->declarations, NEW_LINE "static YYSTYPE yyzero;");
    composer->has_zero = true;
    return "yyzero";
}

static const char *value_variable(ActionComposer *composer, Operand *operand) {
    if (!operand->value) {
        const char *zero = zero_value(composer);
        operand->value = string_printf(composer->arena, "yyvalue%d", ++composer->variable_count);
        text_printf(&composer->declarations, NEW_LINE "YYSTYPE %s = %s;", operand->value, zero);
        text_printf(&composer->statements, NEW_LINE "(void)%s;", operand->value);
    }
    return operand->value;
}

static const char *location_variable(ActionComposer *composer, Operand *operand) {
    if (!operand->location) {
        operand->location =
            string_printf(composer->arena, "yylocation%d", ++composer->variable_count);
        text_printf(&composer->declarations, NEW_LINE "YYLTYPE %s;", operand->location);
        text_printf(&composer->statements,
                    NEW_LINE "YYLLOC_DEFAULT(%s, (yytop_location - %d), %d);", operand->location,
                    composer->height - operand->start, operand->inlining->length);
    }
    return operand->location;
}

// The same reference, to where the operand is now. This may add a statement.
static Reference redirect(ActionComposer *composer, Reference reference, Operand *operand) {
    reference.is_result = operand == &composer->root;
    if (reference.is_result)
        return reference;
    if (!reference.is_location)
        operand = holder_of(composer, operand);
    bool is_absent = operand->inlining && operand->inlining->length == 0;
    reference.depth = is_absent ? NO_DEPTH : composer->height - 1 - operand->start;
    if (operand->inlining)
        reference.variable = reference.is_location ? location_variable(composer, operand)
                                                   : value_variable(composer, operand);
    return reference;
}

// `code` was written after `visible` symbols of `owner`'s rule, and its `$$` is `result`.
static Code redirect_code(ActionComposer *composer, const Code *code, Operand *owner, int visible,
                          Operand *result) {
    Code moved = {code->text, code->length, .span = code->span, .is_predicate = code->is_predicate};
    for (int i = 0; i < code->references.count; i++) {
        Reference reference = code->references.items[i];
        int index = visible - 1 - reference.depth;
        Operand below = {NO_SYMBOL, .start = owner->start + index};
        Operand *target = reference.is_result ? result : index < 0 ? &below : &owner->parts[index];
        if (reference.symbol == NO_SYMBOL)
            reference.symbol = target->symbol;
        VEC_PUSH(composer->arena, &moved.references, redirect(composer, reference, target));
    }
    return moved;
}

static int offset_of(const ActionComposer *composer) {
    return (int)composer->statements.length;
}

// The loop is there so that `break` ends this block alone.
static void add_block(ActionComposer *composer, Code block) {
    text_add(&composer->statements, NEW_LINE "do");
    int begin = offset_of(composer);
    text_add(&composer->statements, block.is_predicate ? "{" PREDICATE_OPENING : "{");
    for (int i = 0; i < block.references.count; i++) {
        Reference reference = block.references.items[i];
        reference.begin += offset_of(composer);
        reference.end += offset_of(composer);
        VEC_PUSH(composer->arena, &composer->code.references, reference);
    }
    text_printf(&composer->statements, "%s%s}", block.text,
                block.is_predicate ? PREDICATE_CLOSING : "");
    VEC_PUSH(composer->arena, &composer->code.excerpts,
             (Excerpt){begin, offset_of(composer), block.span});
    text_add(&composer->statements, "            while (0);");
}

// With no symbol, a reference stands for the whole value, whatever its type.
static Reference whole_value(ActionComposer *composer, Operand *operand) {
    return redirect(composer, (Reference){.symbol = NO_SYMBOL}, operand);
}

static void add_reference(ActionComposer *composer, Reference reference) {
    reference.begin = offset_of(composer);
    text_add_char(&composer->statements, '$');
    reference.end = offset_of(composer);
    VEC_PUSH(composer->arena, &composer->code.references, reference);
}

// Gives `$$` the value with which it starts. The parser has given it that of the first symbol.
static void start_value(ActionComposer *composer, Operand *operand) {
    int index = rule_of(composer, operand)->passed_index;
    Operand *source = index == NO_INDEX ? NULL : holder_of(composer, &operand->parts[index]);
    bool is_zero = !source || (source->inlining && !source->value);
    bool is_there =
        operand == &composer->root ? !is_zero && !source->inlining && source->start == 0 : is_zero;
    if (is_there)
        return;
    Reference result = whole_value(composer, operand);
    text_add(&composer->statements, NEW_LINE);
    add_reference(composer, result);
    text_add(&composer->statements, " = ");
    if (is_zero)
        text_add(&composer->statements, zero_value(composer));
    else
        add_reference(composer, whole_value(composer, source));
    text_add_char(&composer->statements, ';');
}

// The parser destroys no value that a rule consumes. So a helper must, for those that neither
// become its own nor are seen by the user's action.
static void destroy_unseen(ActionComposer *composer, Operand *operand) {
    const Rule *rule = rule_of(composer, operand);
    int end = rule->user_action ? rule->list_prefix : rule->length;
    for (int i = 0; i < end; i++) {
        Operand *part = &operand->parts[i];
        const Operand *holder = holder_of(composer, part);
        const Code *destructor = composer->written->symbols[part->symbol].destructor;
        if (destructor && i != rule->passed_index && (!holder->inlining || holder->value))
            add_block(composer, redirect_code(composer, destructor, operand, 0, part));
    }
}

static void add_reduction(ActionComposer *composer, Operand *operand) {
    const Rule *rule = rule_of(composer, operand);
    for (int i = 0; i < rule->length; i++)
        if (operand->parts[i].inlining)
            add_reduction(composer, &operand->parts[i]);
    if (composer->written->uses_values && (rule->user_action || operand == &composer->root))
        start_value(composer, operand);
    if (rule->user_action)
        add_block(composer,
                  redirect_code(composer, rule->user_action, operand, rule->length, operand));
    if (is_helper(&composer->written->symbols[rule->head]))
        destroy_unseen(composer, operand);
}

// Moves the references `shift` bytes on.
static void shift_references(Code *code, int shift) {
    for (int i = 0; i < code->references.count; i++) {
        code->references.items[i].begin += shift;
        code->references.items[i].end += shift;
    }
}

// If the user's action is all there is, it stays as it was written.
static Code finish(ActionComposer *composer, const Code *user_action) {
    Code code = composer->code;
    const char *statements = text_string(&composer->statements);
    bool is_alone = user_action && !user_action->is_predicate && code.excerpts.count == 1 &&
                    string_starts_with(statements, NEW_LINE "do") &&
                    code.references.count == user_action->references.count;
    if (is_alone) {
        shift_references(&code, -code.excerpts.items[0].begin - 1);
        code = (Code){user_action->text, user_action->length, user_action->span,
                      .references = code.references};
    } else if (*statements) {
        int shift = (int)composer->declarations.length;
        shift_references(&code, shift);
        for (int i = 0; i < code.excerpts.count; i++) {
            code.excerpts.items[i].begin += shift;
            code.excerpts.items[i].end += shift;
        }
        Text text = {.arena = composer->arena};
        text_printf(&text, "%s%s\n        ", text_string(&composer->declarations), statements);
        code.text = text_string(&text);
        code.length = (int)text.length;
    }
    arena_free(&composer->scratch);
    return code;
}

Code compose_action(Arena *arena, const Grammar *grammar, const Inlining *inlining) {
    ActionComposer composer;
    start_composer(&composer, arena, grammar, inlining);
    add_reduction(&composer, &composer.root);
    return finish(&composer, written_rule(grammar, inlining)->user_action);
}

Code compose_midrule_action(Arena *arena, const Grammar *grammar, const Inlining *inlining,
                            int position) {
    ActionComposer composer;
    start_composer(&composer, arena, grammar, inlining);
    const Operand *midrule = &composer.root.parts[position];
    const Symbol *symbol = &composer.written->symbols[midrule->symbol];
    assert(symbol->origin == ORIGIN_MIDRULE);
    const Code *action = composer.written->rules[symbol->rules.items[0]].user_action;
    composer.height = midrule->start;
    add_block(&composer,
              redirect_code(&composer, action, &composer.root, position, &composer.root));
    return finish(&composer, action);
}
