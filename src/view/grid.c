#include "view/grid.h"

#include "view/layout.h"

#include <string.h>

// The bar before a group of columns, and its space.
enum { BAR_WIDTH = 2 };

typedef struct {
    int first_column, end_column;
    VEC(const GridCell *) cells; // by rising row
} Panel;

typedef VEC(Panel) PanelVec;

typedef struct {
    Text *out;
    const Grid *grid;
    int title_width;
    const char **line; // by column: the strings of the row being written, or NULL
} GridWriter;

Grid grid_new(Arena *arena, const char *corner) {
    return (Grid){.arena = arena, .corner = corner, .strings.arena = arena};
}

const int *grid_add_symbols(Grid *grid, const Grammar *grammar, const char *token_group,
                            const char *nonterminal_group) {
    int *column_of = ARENA_ARRAY(grid->arena, int, grammar->symbol_count);
    IntVec symbols = shown_symbols(grid->arena, grammar);
    for (int i = 0; i < symbols.count; i++) {
        const char *title = symbol_label(grammar, symbols.items[i]);
        const char *group = is_token(grammar, symbols.items[i]) ? token_group : nonterminal_group;
        column_of[symbols.items[i]] = grid->columns.count;
        if (group)
            VEC_PUSH(grid->arena, &grid->columns, (GridColumn){title, group, string_width(title)});
    }
    return column_of;
}

void grid_add_row(Grid *grid, const char *title) {
    VEC_PUSH(grid->arena, &grid->row_titles, title);
}

void grid_add_cell(Grid *grid, int column, const char *string) {
    GridCell cell = {grid->row_titles.count - 1, column, grid->strings.length};
    VEC_PUSH(grid->arena, &grid->cells, cell);
    text_add_bytes(&grid->strings, string, strlen(string) + 1);
    int *width = &grid->columns.items[column].width;
    *width = max_int(*width, min_int(string_width(string), NAME_COLUMN_LIMIT));
}

static bool begins_group(const Grid *grid, const Panel *panel, int column) {
    const GridColumn *columns = grid->columns.items;
    return column == panel->first_column || columns[column].group != columns[column - 1].group;
}

// The last column of a group in a panel is widened, if need be, for the group's title.
static int column_width(const Grid *grid, const Panel *panel, int column) {
    const GridColumn *columns = grid->columns.items;
    if (column + 1 < panel->end_column && !begins_group(grid, panel, column + 1))
        return columns[column].width;
    int needed = string_width(columns[column].group);
    for (int before = column; needed > 0 && !begins_group(grid, panel, before); before--)
        needed -= columns[before - 1].width + COLUMN_GAP;
    return max_int(columns[column].width, needed);
}

static int panel_width(const Grid *grid, const Panel *panel) {
    int width = -COLUMN_GAP;
    for (int column = panel->first_column; column < panel->end_column; column++)
        width += begins_group(grid, panel, column) * BAR_WIDTH + column_width(grid, panel, column) +
                 COLUMN_GAP;
    return width;
}

static PanelVec cut_into_panels(const Grid *grid, int room) {
    PanelVec panels = {0};
    int *panel_of = ARENA_ARRAY(grid->arena, int, grid->columns.count);
    for (int column = 0; column < grid->columns.count; column++) {
        Panel wider = panels.count > 0 ? VEC_LAST(&panels) : (Panel){0};
        wider.end_column = column + 1;
        if (panels.count > 0 && panel_width(grid, &wider) <= room)
            VEC_LAST(&panels) = wider;
        else
            VEC_PUSH(grid->arena, &panels, (Panel){column, column + 1, {0}});
        panel_of[column] = panels.count - 1;
    }
    for (int i = 0; i < grid->cells.count; i++) {
        const GridCell *cell = &grid->cells.items[i];
        VEC_PUSH(grid->arena, &panels.items[panel_of[cell->column]].cells, cell);
    }
    return panels;
}

// Writes the strings in the writer's `line`, and empties it.
static void write_line(const GridWriter *writer, const Panel *panel, const char *title) {
    write_column(writer->out, title, writer->title_width);
    for (int column = panel->first_column; column < panel->end_column; column++) {
        if (begins_group(writer->grid, panel, column))
            text_add(writer->out, "│ ");
        const char *string = writer->line[column] ? writer->line[column] : "";
        write_column(writer->out, string, column_width(writer->grid, panel, column));
        writer->line[column] = NULL;
    }
    end_line(writer->out);
}

// The width of a group's columns in a panel, from its first, without the gap after them.
static int group_width(const Grid *grid, const Panel *panel, int column) {
    int width = column_width(grid, panel, column);
    while (++column < panel->end_column && !begins_group(grid, panel, column))
        width += COLUMN_GAP + column_width(grid, panel, column);
    return width;
}

static void write_header(const GridWriter *writer, const Panel *panel) {
    const Grid *grid = writer->grid;
    Text *out = writer->out;
    write_column(out, "", writer->title_width);
    for (int column = panel->first_column; column < panel->end_column; column++) {
        writer->line[column] = grid->columns.items[column].title;
        if (begins_group(grid, panel, column)) {
            text_add(out, "│ ");
            write_column(out, grid->columns.items[column].group, group_width(grid, panel, column));
        }
    }
    end_line(out);
    write_line(writer, panel, grid->corner);
    text_add_dashes(out, writer->title_width);
    for (int column = panel->first_column; column < panel->end_column; column++) {
        if (begins_group(grid, panel, column)) {
            text_add_dashes(out, COLUMN_GAP);
            text_add(out, "┼─");
            text_add_dashes(out, group_width(grid, panel, column));
        }
    }
    end_line(out);
}

static void write_panel(const GridWriter *writer, const Panel *panel, bool skips_empty_rows) {
    const Grid *grid = writer->grid;
    const GridCell *const *cells = panel->cells.items;
    write_header(writer, panel);
    for (int row = 0, next = 0; row < grid->row_titles.count; row++) {
        if (skips_empty_rows && next == panel->cells.count)
            break;
        if (skips_empty_rows)
            row = cells[next]->row;
        for (; next < panel->cells.count && cells[next]->row == row; next++)
            writer->line[cells[next]->column] = grid->strings.bytes + cells[next]->text;
        write_line(writer, panel, grid->row_titles.items[row]);
    }
}

void write_grid(Text *out, const Grid *grid, int width) {
    GridWriter writer = {out, grid, string_width(grid->corner),
                         ARENA_ARRAY(grid->arena, const char *, grid->columns.count)};
    for (int row = 0; row < grid->row_titles.count; row++) {
        int title_width = min_int(string_width(grid->row_titles.items[row]), NAME_COLUMN_LIMIT);
        writer.title_width = max_int(writer.title_width, title_width);
    }
    PanelVec panels = cut_into_panels(grid, width - writer.title_width - COLUMN_GAP);
    for (int i = 0; i < panels.count; i++) {
        text_add(out, i > 0 ? "\n" : "");
        write_panel(&writer, &panels.items[i], panels.count > 1);
    }
}
