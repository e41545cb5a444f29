#include "explain/precedence_text.h"

#include "explain/example_sentence.h"
#include "explain/item_rest.h"

// Further open lines are listed without examples.
enum { EXPLAINED_LINE_LIMIT = 6 };

typedef struct {
    Text out;
    const PrecedencePlan *plan;
    const Grammar *grammar;
} FixWriter;

static const char *name_of(const FixWriter *writer, SymbolId token) {
    return writer->plan->operators.tokens.items[token].name;
}

static void write_names(FixWriter *writer, IntVec tokens) {
    for (int i = 0; i < tokens.count; i++)
        text_printf(&writer->out, " %s", name_of(writer, tokens.items[i]));
}

static void write_line(FixWriter *writer, const PrecedenceLine *line) {
    text_printf(&writer->out, "\n    %%%s", assoc_name(rank_associativity(line->rank)));
    write_names(writer, line->tokens);
}

static void write_heading(FixWriter *writer, int level) {
    const Grammar *grammar = writer->grammar;
    int highest = 0;
    SymbolId neighbour = NO_SYMBOL;
    for (SymbolId token = grammar->token_count - 1; token >= 0; token--) {
        highest = max_int(highest, grammar->symbols[token].precedence);
        neighbour = grammar->symbols[token].precedence == level ? token : neighbour;
    }
    text_add(&writer->out, writer->out.length == 0 ? "declare" : "\nand");
    if (highest == 0)
        text_add(&writer->out, " precedence, loosest first");
    else if (level == 0 || level == highest)
        text_printf(&writer->out, ", %s the other precedence lines", level ? "after" : "before");
    else
        text_printf(&writer->out, ", right after the line of %s", name_of(writer, neighbour));
}

static void write_conventional_lines(FixWriter *writer) {
    const PrecedenceLine *lines = writer->plan->lines.items;
    int count = writer->plan->lines.count;
    IntVec placed = {0}, levels = {0};
    for (int i = 0; i < count; i++) {
        if (lines[i].joined == NO_SYMBOL && !is_line_open(&lines[i])) {
            VEC_PUSH(writer->out.arena, &placed, i);
            VEC_PUSH(writer->out.arena, &levels, lines[i].level);
        }
    }
    levels = sorted_once(levels);
    for (int i = 0; i < levels.count; i++) {
        write_heading(writer, levels.items[i]);
        for (int j = 0; j < placed.count; j++)
            if (lines[placed.items[j]].level == levels.items[i])
                write_line(writer, &lines[placed.items[j]]);
    }
    for (int i = 0; i < count; i++) {
        if (lines[i].joined == NO_SYMBOL)
            continue;
        text_add(&writer->out, writer->out.length == 0 ? "add" : "\nand add");
        write_names(writer, lines[i].tokens);
        text_printf(&writer->out, " to the precedence line of %s",
                    name_of(writer, lines[i].joined));
    }
}

// Writes `(NOT e) EQ e` for a reduction, or `NOT (e EQ e)`. A group shows as the token in question.
static void write_meaning(FixWriter *writer, const char *label, const Pairing *pairing,
                          bool reduces) {
    const Grammar *grammar = writer->grammar;
    const SymbolId *left = rule_of_item(grammar, pairing->left)->body;
    int length = dot_of_item(grammar, pairing->left);
    Rest rest = rest_of_item(grammar, pairing->right);
    text_printf(&writer->out, "\n      %s:", label);
    for (int i = 0; i < length + rest.count; i++) {
        SymbolId symbol = i < length ? left[i] : rest.symbols[i - length];
        SymbolId token = i == length ? pairing->token : i == 1 ? pairing->rule_token : symbol;
        if (grammar->symbols[symbol].origin == ORIGIN_GROUP &&
            (i == length || is_token(grammar, token)))
            symbol = token;
        bool opens = i == (reduces ? 0 : length - 1);
        bool closes = i == (reduces ? length : length + rest.count) - 1;
        text_printf(&writer->out, " %s%s%s", opens ? "(" : "", symbol_label(grammar, symbol),
                    closes ? ")" : "");
    }
}

static bool has_token(const PrecedenceLine *line, SymbolId token) {
    int place = ints_lower_bound(line->tokens.items, line->tokens.count, token);
    return place < line->tokens.count && line->tokens.items[place] == token;
}

static void write_choices(FixWriter *writer, const PrecedenceLine *line) {
    const Pairing *pairing = line->open_place;
    if (pairing) {
        bool is_ahead = has_token(line, pairing->token);
        const char *other = name_of(writer, is_ahead ? pairing->rule_token : pairing->token);
        write_meaning(writer, string_printf(writer->out.arena, "before the line of %s", other),
                      pairing, is_ahead);
        write_meaning(writer, string_printf(writer->out.arena, "after the line of %s", other),
                      pairing, !is_ahead);
    }
    if (line->open_associativity) {
        write_meaning(writer, "as %left", line->open_associativity, true);
        write_meaning(writer, "as %right", line->open_associativity, false);
    }
}

static void write_open_lines(FixWriter *writer) {
    int written = 0;
    for (int i = 0; i < writer->plan->lines.count; i++) {
        const PrecedenceLine *line = &writer->plan->lines.items[i];
        if (!is_line_open(line))
            continue;
        if (written == 0)
            text_printf(&writer->out,
                        "%s these lines. No convention settles them, so the order is your choice",
                        writer->out.length == 0 ? "declare" : "\nand place");
        write_line(writer, line);
        if (written++ < EXPLAINED_LINE_LIMIT)
            write_choices(writer, line);
    }
}

static void write_marks(FixWriter *writer) {
    const Grammar *grammar = writer->grammar;
    Interner spans = {.arena = writer->out.arena};
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        SymbolId token = writer->plan->operators.rule_tokens[id];
        int known = spans.keys.count;
        if (token == rule->precedence_symbol || intern(&spans, &rule->span, sizeof(Span)) < known)
            continue;
        text_printf(&writer->out, "%s %%prec %s to ", writer->out.length == 0 ? "add" : "\nand add",
                    name_of(writer, token));
        write_rule(&writer->out, grammar->written, rule->inlining.written);
        text_printf(&writer->out, " on line %d", source_line(grammar->source, rule->span.begin));
    }
}

const char *describe_precedence_fix(Arena *arena, const PrecedencePlan *plan) {
    FixWriter writer = {{.arena = arena}, plan, plan->operators.table->grammar};
    write_conventional_lines(&writer);
    write_open_lines(&writer);
    write_marks(&writer);
    if (plan->lost_sentence.count > 0) {
        text_add(&writer.out, "\nWhere the parser still shifts, it loses sentences such as");
        write_sentence(&writer.out, writer.grammar, plan->lost_sentence);
    }
    return text_string(&writer.out);
}
