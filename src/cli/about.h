// Answers about slrc itself: its help, its version and where its yacc and bison links are.
#ifndef SLRC_CLI_ABOUT_H
#define SLRC_CLI_ABOUT_H

#include "cli/options.h"

// Returns false after reporting an error.
bool print_about(Arena *arena, const Options *options, Diagnostics *diagnostics);

#endif
