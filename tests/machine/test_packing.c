// Packed maps give back what went in, and the audit behind --verify notices when they do not.
#include "../base/check.h"
#include "machine/audit.h"
#include "machines.h"

enum { KEY_LIMIT = 150, ABSENT = -1 };

static SparseMapVec random_maps(Arena *arena, unsigned seed, int first_key) {
    SparseMapVec maps = {0};
    for (int left = random_below(&seed, 300); left >= 0; left--) {
        CellVec cells = {0};
        int sparseness = 1 + random_below(&seed, KEY_LIMIT);
        for (int key = first_key; key < KEY_LIMIT; key++)
            if (random_below(&seed, sparseness) == 0)
                VEC_PUSH(arena, &cells, (Cell){key, random_below(&seed, 3)});
        VEC_PUSH(arena, &maps, (SparseMap){cells.items, cells.count});
    }
    return maps;
}

static void test_packing(Arena *arena, unsigned seed) {
    int first_key = seed % 2 ? 0 : (int)seed;
    SparseMapVec maps = random_maps(arena, seed, first_key);
    Packing checked = pack_checked(arena, maps, first_key, KEY_LIMIT);
    Packing unchecked = pack_unchecked(arena, maps);
    for (int map = 0; map < maps.count; map++) {
        for (int key = first_key; key < KEY_LIMIT; key++) {
            int value = map_value(maps.items[map], key, ABSENT);
            CHECK(packed_value(&checked, checked.starts[map], key, ABSENT) == value);
            int place = unchecked.starts[map] + key;
            CHECK(value == ABSENT ||
                  (place >= 0 && place < unchecked.size && unchecked.values[place] == value));
        }
    }
}

static bool audit_notices_change(Arena *arena, const Encoding *encoding, const int *place) {
    const Machine *machine = encoding->machine;
    int *number = (int *)place, right = *number;
    *number = right == machine->accept ? machine->start : machine->accept;
    bool notices = audit_encoding(arena, encoding) != NULL;
    *number = right;
    return notices;
}

static void test_audit_of_plain_arrays(Arena *arena) {
    const Encoding *encoding = encoding_of(arena, "%% e : e '+' t | t ; t : t '*' f | f ;"
                                                  "f : '(' e ')' | '-' f | x ; x : 'x' ;");
    const Machine *machine = encoding->machine;
    CHECK(!audit_encoding(arena, encoding));
    for (int i = 0; i < machine->decisions.count * machine->table->grammar->token_count; i++)
        CHECK(audit_notices_change(arena, encoding, &encoding->plain_moves[i]));
    CHECK(audit_notices_change(arena, encoding, &encoding->columns.values[0]));
}

static void test_audit_of_packed_arrays(Arena *arena) {
    const Encoding *encoding = encoding_of(arena, grammar_with_levels(arena, "", 12));
    const Machine *machine = encoding->machine;
    if (!CHECK(encoding->base_starts && encoding->default_gotos &&
               !audit_encoding(arena, encoding)))
        return;
    for (int i = 0; i < encoding->rows.size; i++)
        if (encoding->rows.keys[i] < machine->table->grammar->token_count)
            CHECK(audit_notices_change(arena, encoding, &encoding->rows.values[i]));
    int column = machine->steps.items[machine->accept + 1].column;
    CHECK(audit_notices_change(arena, encoding, &encoding->default_gotos[column]));
}

int main(void) {
    Arena arena = {0};
    for (unsigned seed = 1; seed <= 40; seed++)
        test_packing(&arena, seed);
    test_audit_of_plain_arrays(&arena);
    test_audit_of_packed_arrays(&arena);
    arena_free(&arena);
    return check_status();
}
