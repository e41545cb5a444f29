// Packed lines give back what went in, and the audit behind --verify notices when they do not.
#include "codegen/unit_rules.h"
#include "front/read.h"
#include "machine/audit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_LIMIT = 150, ABSENT = -1 };

static void require(bool holds, const char *what) {
    if (holds)
        return;
    fprintf(stderr, "failed: %s\n", what);
    exit(EXIT_FAILURE);
}

static int random_below(uint64_t *seed, int limit) {
    *seed = *seed * UINT64_C(6364136223846793005) + 1;
    return (int)(*seed >> 33) % limit;
}

static LineVec random_lines(Arena *arena, uint64_t seed) {
    LineVec lines = {0};
    for (int left = random_below(&seed, 300); left >= 0; left--) {
        CellVec cells = {0};
        int sparseness = 1 + random_below(&seed, KEY_LIMIT);
        for (int key = 0; key < KEY_LIMIT; key++)
            if (random_below(&seed, sparseness) == 0)
                VEC_PUSH(arena, &cells, (Cell){key, random_below(&seed, 3)});
        VEC_PUSH(arena, &lines, (Line){cells.items, cells.count});
    }
    return lines;
}

static void check_packing(Arena *arena, LineVec lines) {
    Packing checked = pack_checked(arena, lines, KEY_LIMIT),
            unchecked = pack_unchecked(arena, lines);
    for (int line = 0; line < lines.count; line++) {
        for (int key = 0; key < KEY_LIMIT; key++) {
            int value = line_value(lines.items[line], key, ABSENT);
            int place = checked.starts[line] + key;
            require(place >= 0 && place < checked.size, "any key stays in a checked array");
            require((checked.keys[place] == key ? checked.values[place] : ABSENT) == value,
                    "a checked line has its cells and no others");
            place = unchecked.starts[line] + key;
            require(value == ABSENT ||
                        (place >= 0 && place < unchecked.size && unchecked.values[place] == value),
                    "an unchecked line has its cells");
        }
    }
}

static const Machine *machine_of(Arena *arena, const char *text) {
    const char *problem = NULL;
    const Source *source = source_from_bytes(arena, "test.y", text, strlen(text), &problem);
    Diagnostics diagnostics = {.stream = stderr, .source = source};
    const Grammar *grammar = read_grammar(arena, source, &(ReadOptions){0}, &diagnostics);
    require(grammar != NULL, "the grammar is read");
    return build_machine(arena,
                         build_table(arena, grammar, compute_sets(arena, grammar),
                                     (TableOptions){.state_limit = DEFAULT_STATE_LIMIT}),
                         (MachineOptions){.is_idle = find_idle_rules(arena, grammar)});
}

// Returns how many of the numbers the audit misses a change to.
static int count_unnoticed(Arena *arena, const Machine *machine, const Encoding *encoding,
                           int *numbers, int count) {
    int unnoticed = 0;
    for (int i = 0; i < count; i++) {
        int right = numbers[i];
        numbers[i] = right == machine->accept ? machine->start : machine->accept;
        unnoticed += audit_encoding(arena, machine, encoding) == NULL;
        numbers[i] = right;
    }
    return unnoticed;
}

static void check_audit(Arena *arena) {
    const Machine *machine = machine_of(arena, "%% e : e '+' t | t ; t : t '*' f | f ;"
                                               "f : '(' e ')' | '-' f | x ; x : 'x' ;");
    const Encoding *encoding = encode_machine(arena, machine, true);
    require(!audit_encoding(arena, machine, encoding), "right arrays pass the audit");
    int move_count = machine->decisions.count * machine->table->grammar->token_count;
    require(count_unnoticed(arena, machine, encoding, (int *)encoding->plain_moves, move_count) ==
                0,
            "every wrong move is noticed");
    const Packing *gotos = &encoding->columns;
    require(count_unnoticed(arena, machine, encoding, gotos->values, 1) == 0 && gotos->size > 0,
            "a wrong goto is noticed");
}

int main(void) {
    Arena arena = {0};
    for (uint64_t seed = 1; seed <= 40; seed++)
        check_packing(&arena, random_lines(&arena, seed));
    check_audit(&arena);
    arena_free(&arena);
    return EXIT_SUCCESS;
}
