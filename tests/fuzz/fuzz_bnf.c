// The libFuzzer target for .bnf files.
#include "pipeline.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    run_pipeline(NOTATION_BNF, bytes, size);
    return 0;
}
