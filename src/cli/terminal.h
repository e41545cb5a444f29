// What is known about the terminal, if there is one.
#ifndef SLRC_CLI_TERMINAL_H
#define SLRC_CLI_TERMINAL_H

#include <stdbool.h>

// Whether standard error is a terminal that can redraw a line.
bool terminal_shows_messages(void);

bool terminal_wants_color(void);

// The columns of standard output, or else $COLUMNS, or else `fallback`.
int terminal_width(int fallback);

#endif
