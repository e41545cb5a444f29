// `%rule`: rules with parameters. A template is read once for its faults, and then once more for
// each list of arguments that it is used with, each time making a helper that is called an
// instance.
#ifndef SLRC_FRONT_TEMPLATES_H
#define SLRC_FRONT_TEMPLATES_H

#include "front/lexer.h"

// Finds the names of the file's templates. `name(a | b)` is a symbol and a group unless `name` is
// one, and it may be used before it is defined.
void find_templates(Draft *draft);

// Reads what follows `%rule`. Returns false if the rest of it must be skipped.
bool read_template(Lexer *lexer);

// Gives every instance its rules, once the whole file is read.
void instantiate_templates(Draft *draft);

#endif
