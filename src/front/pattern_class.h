// The parts of a pattern that match one character: itself, an escape, `.` or a class in brackets.
#ifndef SLRC_FRONT_PATTERN_CLASS_H
#define SLRC_FRONT_PATTERN_CLASS_H

#include "front/pattern_reader.h"

// Returns NULL after reporting an error.
const Regex *read_pattern_character(PatternReader *reader);

#endif
