// Runs each file named through the pipeline, and then seeded mutations of it. It needs no fuzzer.
#include "pipeline.h"

#include "sentences/random.h"

#include <stdlib.h>
#include <string.h>

enum { MUTANTS_PER_FILE = 40, MOST_EDITS = 3, LONGEST_PIECE = 12, LARGEST_FILE = 8192 };

static const char marks[] = "%{}<>()[]|;:,?*+$@/\\'\"#= \n\r0\xE2";

static Text edited(Arena *arena, Text text, Random *random) {
    int size = (int)text.length, at = random_below(random, size + 1);
    int from = random_below(random, size + 1), length = random_below(random, LONGEST_PIECE);
    Text result = {.arena = arena};
    text_add_bytes(&result, text_string(&text), (size_t)at);
    switch (random_below(random, 3)) {
    case 0:
        text_add_char(&result, marks[random_below(random, (int)strlen(marks))]);
        break;
    case 1:
        text_add_bytes(&result, text.bytes + from, (size_t)min_int(length, size - from));
        break;
    default:
        at = min_int(at + length, size);
    }
    text_add_bytes(&result, text.bytes + at, (size_t)(size - at));
    return result;
}

// The bytes are read raw, since the forms of a file are part of what is tested.
static Text read_file(Arena *arena, const char *path) {
    Text text = {.arena = arena};
    FILE *file = fopen(path, "rb");
    if (file)
        text.length = fread(text_reserve(&text, LARGEST_FILE), 1, LARGEST_FILE, file);
    if (!file || !feof(file)) {
        fprintf(stderr, "cannot read all of %s\n", path);
        abort();
    }
    fclose(file);
    return text;
}

static bool replay(const char *path, Text text) {
    return run_pipeline(notation_of_path(path), (const uint8_t *)text_string(&text), text.length);
}

int main(int count, char **paths) {
    int accepted = 0, total = 0;
    for (int i = 1; i < count; i++) {
        Arena arena = {0};
        Text original = read_file(&arena, paths[i]);
        fprintf(stderr, "%s\n", paths[i]);
        accepted += replay(paths[i], original);
        Random random = {original.length};
        for (int mutant = 0; mutant < MUTANTS_PER_FILE; mutant++) {
            Text text = original;
            for (int edits = random_below(&random, MOST_EDITS); edits >= 0; edits--)
                text = edited(&arena, text, &random);
            accepted += replay(paths[i], text);
        }
        total += MUTANTS_PER_FILE + 1;
        arena_free(&arena);
    }
    printf("%d of %d inputs were grammars\n", accepted, total);
    // Inputs that all fail, or all pass, would leave half of the pipeline untried.
    return accepted > 0 && accepted < total ? EXIT_SUCCESS : EXIT_FAILURE;
}
