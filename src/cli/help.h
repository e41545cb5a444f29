// The text of --help, laid out from the tables of options and warnings.
#ifndef SLRC_CLI_HELP_H
#define SLRC_CLI_HELP_H

#include "base/text.h"

void write_help(Text *out);

#endif
