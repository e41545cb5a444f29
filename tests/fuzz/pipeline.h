// Takes any bytes through a reader and on to a parser's text, and aborts if a promise is broken.
#ifndef SLRC_TESTS_PIPELINE_H
#define SLRC_TESTS_PIPELINE_H

#include "front/read.h"

#include <stdint.h>

// Returns whether the bytes were a grammar.
bool run_pipeline(Notation notation, const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

#endif
