// Each check trusts only what those before it have checked.
#include "lr/verify/verify.h"

#include "lr/verify/check_actions.h"
#include "lr/verify/check_lookaheads.h"
#include "lr/verify/check_merges.h"
#include "lr/verify/check_states.h"

const char *verify_table(Arena *arena, const Table *table) {
    Arena scratch = {0};
    Verifier verifier = {
        .scratch = &scratch,
        .grammar = table->grammar,
        .table = table,
        .tokens = bitset_builder(&scratch, table->grammar->token_count),
        .fault = {.arena = arena},
    };
    bool is_sound = check_states(&verifier) && check_lookaheads(&verifier) &&
                    check_actions(&verifier) &&
                    (table->method != LR_IELR || check_merges(&verifier));
    arena_free(&scratch);
    return is_sound ? NULL : text_string(&verifier.fault);
}
