// The libFuzzer target for .ebnf files.
#include "pipeline.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    run_pipeline(NOTATION_EBNF, bytes, size);
    return 0;
}
