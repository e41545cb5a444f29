#include "view/show.h"

#include "view/classes.h"
#include "view/dot.h"
#include "view/json.h"
#include "view/listing.h"
#include "view/ll1.h"
#include "view/page.h"
#include "view/prt.h"
#include "view/states.h"
#include "view/table_grid.h"

static void show_grammar(Text *out, const ViewRequest *request) {
    write_grammar_listing(out, request->table->grammar);
}

static void show_sets(Text *out, const ViewRequest *request) {
    write_sets_listing(out, request->table->grammar, request->table->sets, request->width);
}

static void show_states(Text *out, const ViewRequest *request) {
    StateDetail detail = {.closures = true, .lookaheads = has_item_lookaheads(request->table)};
    write_states(out, request->table, detail);
}

// A grid spells out the empty cells too, so it can be far larger than the table.
static bool grid_fits(const ViewRequest *request) {
    enum { MOST_CELLS = 100000000 };
    int rows = request->table->state_count, columns = request->table->grammar->symbol_count;
    if (rows <= MOST_CELLS / columns)
        return true;
    report_error(request->diagnostics, NO_SPAN,
                 "a grid of %d states by %d symbols has more than the limit of %d cells", rows,
                 columns, MOST_CELLS);
    report_fix(request->diagnostics, "use --show=states or --show=json");
    return false;
}

static void show_table(Text *out, const ViewRequest *request) {
    if (grid_fits(request))
        write_table_grid(out, request->table, request->width);
}

static void show_ll1(Text *out, const ViewRequest *request) {
    write_ll1(out, request->table->grammar, request->table->sets, request->width);
}

static void show_prt(Text *out, const ViewRequest *request) {
    if (grid_fits(request))
        write_prt(out, request->table);
}

static void show_json(Text *out, const ViewRequest *request) {
    write_json(out, request->table);
}

static void show_dot(Text *out, const ViewRequest *request) {
    write_dot(out, request->table);
}

const View all_views[] = {
    {"grammar", show_grammar}, {"sets", show_sets}, {"states", show_states},
    {"table", show_table},     {"ll1", show_ll1},   {"class", write_classes},
    {"prt", show_prt},         {"json", show_json}, {"dot", show_dot},
    {"html", write_page},      {NULL, NULL},
};
