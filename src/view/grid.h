// A sparse grid as aligned text, cut into panels where it is wider than the terminal.
#ifndef SLRC_VIEW_GRID_H
#define SLRC_VIEW_GRID_H

#include "grammar/grammar.h"

typedef struct {
    int row, column;
    size_t text; // where its string begins in the grid's `strings`
} GridCell;

typedef struct {
    const char *title;
    const char *group; // written above a run of columns that have this very pointer
    int width;
} GridColumn;

typedef struct {
    Arena *arena;
    const char *corner;
    VEC(GridColumn) columns;
    VEC(const char *) row_titles;
    VEC(GridCell) cells;
    Text strings;
} Grid;

Grid grid_new(Arena *arena, const char *corner);

// Adds a column for each token, and for each nonterminal unless their group is NULL. Returns the
// columns by symbol.
const int *grid_add_symbols(Grid *grid, const Grammar *grammar, const char *token_group,
                            const char *nonterminal_group);

void grid_add_row(Grid *grid, const char *title);

// Fills a cell of the last row.
void grid_add_cell(Grid *grid, int column, const char *string);

// Where there are several panels, each leaves out the rows that are empty in it.
void write_grid(Text *out, const Grid *grid, int width);

#endif
