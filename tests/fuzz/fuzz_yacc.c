// The libFuzzer target for .y files.
#include "pipeline.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    run_pipeline(NOTATION_YACC, bytes, size);
    return 0;
}
