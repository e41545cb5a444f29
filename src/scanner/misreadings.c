#include "scanner/misreadings.h"

void report_misreadings(const Scanner *scanner, Diagnostics *diagnostics) {
    if (!warning_is_on(diagnostics, WARNING_PATTERNS) &&
        !warning_is_on(diagnostics, WARNING_TOKEN_OVERLAP))
        return;
    Arena scratch = {0};
    Samples samples = find_samples(&scratch, scanner);
    report_swallowed_tokens(&samples, diagnostics);
    report_overruns(&samples, diagnostics);
    report_tokens_out_of_mode(&scratch, scanner->grammar, diagnostics);
    arena_free(&scratch);
}
