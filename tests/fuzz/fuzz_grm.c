// The libFuzzer target for .grm files.
#include "pipeline.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    run_pipeline(NOTATION_GRM, bytes, size);
    return 0;
}
