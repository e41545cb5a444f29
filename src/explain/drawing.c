#include "explain/drawing.h"

#include "base/utf8.h"

// Of a longer run of phrases that cover the same symbols, the middle is left out.
enum { LONGEST_CHAIN = 3 };

enum { BRACKET_MARGIN = 4 }; // two corners and two spaces

typedef struct {
    const char *label;
    int first, last; // columns
    int row;
} Bracket;

typedef struct {
    const char *label;
    int start, width;
    int rows_taken;
} Column;

typedef struct {
    Arena arena;
    VEC(Column) columns;
    VEC(Bracket) brackets; // each after those inside it
    int row_count;
} Drawing;

// Finds the bracket a row, and widens its outer columns until its label fits.
static void add_bracket(Drawing *drawing, const char *label, OutlinePhrase phrase) {
    Column *columns = drawing->columns.items;
    int row = 0, width = phrase.last - phrase.first;
    for (int i = phrase.first; i <= phrase.last; i++) {
        row = max_int(row, columns[i].rows_taken);
        width += columns[i].width;
    }
    int lack = max_int(string_width(label) + BRACKET_MARGIN - width, 0);
    columns[phrase.first].width += lack / 2;
    columns[phrase.last].width += lack - lack / 2;
    columns[phrase.first].rows_taken = row + 1;
    drawing->row_count = max_int(drawing->row_count, row + 1);
    VEC_PUSH(&drawing->arena, &drawing->brackets, (Bracket){label, phrase.first, phrase.last, row});
}

static void add_brackets(Drawing *drawing, const Grammar *grammar, Outline outline) {
    const OutlinePhrase *phrases = outline.phrases.items;
    for (int begin = 0, end = 0; begin < outline.phrases.count; begin = end) {
        while (end < outline.phrases.count && phrases[end].first == phrases[begin].first &&
               phrases[end].last == phrases[begin].last)
            end++;
        for (int i = begin; i < end; i++) {
            if (end - begin <= LONGEST_CHAIN || i == begin || i == end - 1)
                add_bracket(drawing, symbol_label(grammar, phrases[i].symbol), phrases[i]);
            else if (i == begin + 1)
                add_bracket(drawing, "…", phrases[i]);
        }
    }
}

static void write_leaves(Text *out, const Drawing *drawing) {
    int reached = 0;
    for (int i = 0; i < drawing->columns.count; i++) {
        Column column = drawing->columns.items[i];
        int width = string_width(column.label), start = column.start + (column.width - width) / 2;
        text_add_repeated(out, ' ', start - reached);
        text_add(out, column.label);
        reached = start + width;
    }
    text_add_char(out, '\n');
}

static void write_row(Text *out, const Drawing *drawing, int row) {
    int reached = 0;
    for (int i = 0; i < drawing->brackets.count; i++) {
        Bracket bracket = drawing->brackets.items[i];
        if (bracket.row != row)
            continue;
        int start = drawing->columns.items[bracket.first].start;
        Column last = drawing->columns.items[bracket.last];
        text_add_repeated(out, ' ', start - reached);
        reached = last.start + last.width;
        int line = reached - start - string_width(bracket.label) - BRACKET_MARGIN;
        text_add(out, "╰");
        text_add_dashes(out, line / 2);
        text_printf(out, " %s ", bracket.label);
        text_add_dashes(out, line - line / 2);
        text_add(out, "╯");
    }
    text_add_char(out, '\n');
}

void draw_derivation(Text *out, const Derivation *derivation, int indent) {
    Drawing drawing = {0};
    Outline outline = derivation_outline(&drawing.arena, derivation);
    for (int i = 0; i < outline.leaves.count; i++) {
        const char *label = leaf_label(derivation->grammar, outline.leaves.items[i]);
        VEC_PUSH(&drawing.arena, &drawing.columns,
                 (Column){.label = label, .width = string_width(label)});
    }
    add_brackets(&drawing, derivation->grammar, outline);
    for (int i = 0, start = indent; i < drawing.columns.count; i++) {
        drawing.columns.items[i].start = start;
        start += drawing.columns.items[i].width + 1;
    }
    write_leaves(out, &drawing);
    for (int row = 0; row < drawing.row_count; row++)
        write_row(out, &drawing, row);
    arena_free(&drawing.arena);
}
