// Which files a run writes, named as Bison names them where slrc stands in for it.
#ifndef SLRC_CLI_OUTPUT_NAMES_H
#define SLRC_CLI_OUTPUT_NAMES_H

#include "cli/options.h"

typedef enum {
    OUTPUT_PARSER,
    OUTPUT_HEADER,
    OUTPUT_REPORT,
    OUTPUT_GRAPH,
    OUTPUT_PAGE,
    OUTPUT_KIND_COUNT
} OutputKind;

typedef struct {
    const char *path;     // NULL if it is not written
    bool is_default_name; // parser.c and the like, which the user never asked for by name
} OutputFile;

typedef struct {
    OutputFile of[OUTPUT_KIND_COUNT];
} Outputs;

Outputs name_outputs(Arena *arena, const Options *options, const Settings *settings);

// A path as the parser's text gives it, after --file-prefix-map. NULL stays NULL.
const char *mapped_path(Arena *arena, const Options *options, const char *path);

#endif
