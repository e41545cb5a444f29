// Arenas, vectors, interning and text.
#include "base/intern.h"
#include "base/text.h"
#include "check.h"

#include <limits.h>
#include <stdalign.h>
#include <stdio.h>
#include <string.h>

static bool is_filled(const char *bytes, size_t size, char value) {
    for (size_t i = 0; i < size; i++)
        if (bytes[i] != value)
            return false;
    return true;
}

static void test_allocations_are_zeroed_aligned_and_apart(Arena *arena) {
    enum { COUNT = 300 };
    char *blocks[COUNT];
    size_t sizes[COUNT];
    unsigned seed = 1;
    for (int i = 0; i < COUNT; i++) {
        sizes[i] = (size_t)random_below(&seed, i % 10 == 0 ? 100000 : 100);
        blocks[i] = arena_alloc(arena, sizes[i]);
        CHECK((uintptr_t)blocks[i] % alignof(max_align_t) == 0);
        CHECK(is_filled(blocks[i], sizes[i], 0));
        memset(blocks[i], i % 100 + 1, sizes[i]);
    }
    for (int i = 0; i < COUNT; i++)
        CHECK(is_filled(blocks[i], sizes[i], (char)(i % 100 + 1)));
}

static void test_vectors_grow_side_by_side(Arena *arena) {
    enum { COUNT = 50000 };
    IntVec vectors[3] = {0};
    for (int i = 0; i < 3 * COUNT; i++)
        VEC_PUSH(arena, &vectors[i % 3], i);
    bool is_intact = true;
    for (int i = 3 * COUNT - 1; i >= 0; i--)
        is_intact &= VEC_POP(&vectors[i % 3]) == i;
    CHECK(is_intact && vectors[0].count == 0);
}

static void test_sorting_and_searching(Arena *arena) {
    enum { RANGE = 40 };
    unsigned seed = 2;
    for (int count = 0; count < 100; count++) {
        int *items = ints_filled(arena, count, 0), copies[RANGE] = {0};
        for (int i = 0; i < count; i++) {
            items[i] = random_below(&seed, RANGE);
            copies[items[i]]++;
        }
        ints_sort(items, count);
        for (int value = 0, place = 0; value < RANGE; value++) {
            CHECK(ints_lower_bound(items, count, value) == place);
            for (int i = 0; i < copies[value]; i++)
                CHECK(items[place++] == value);
        }
    }
}

static void test_interning_numbers_keys_densely(Arena *arena) {
    Interner interner = {.arena = arena};
    CHECK(intern_find(&interner, "a", 1) == -1);
    for (int round = 0; round < 2; round++)
        for (int i = 0; i < 5000; i++)
            CHECK(intern(&interner, &i, sizeof i) == i);
    CHECK(intern(&interner, NULL, 0) == 5000);
    CHECK(intern(&interner, "a", 1) == 5001);
    CHECK(intern(&interner, "a\0", 2) == 5002);
    CHECK(intern_find(&interner, "", 0) == 5000);
    CHECK(intern_find(&interner, "b", 1) == -1);
    CHECK(string_equal(interner.keys.items[5001].bytes, "a"));
}

static void test_text_writes_numbers_as_printf_does(Arena *arena) {
    static const long numbers[] = {0, 9, 10, 99, 100, 1000, -1, -10, 123456789, LONG_MAX, LONG_MIN};
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        Text text = {.arena = arena};
        char expected[32];
        text_add_int(&text, numbers[i]);
        snprintf(expected, sizeof expected, "%ld", numbers[i]);
        CHECK(string_equal(text_string(&text), expected));
    }
}

static void test_text_grows_at_every_length(Arena *arena) {
    for (int width = 1; width < 200; width++) {
        Text text = {.arena = arena};
        text_add_repeated(&text, '<', 2);
        text_printf(&text, "%*s", width, "x");
        text_add(&text, ">");
        const char *string = text_string(&text);
        CHECK(strlen(string) == (size_t)width + 3);
        CHECK(string_starts_with(string, "<<") && string_ends_with(string, "x>"));
    }
    CHECK(!string_ends_with("x", "xx"));
}

int main(void) {
    Arena arena = {0};
    for (int round = 0; round < 2; round++) { // the second gets memory that the first has used
        test_allocations_are_zeroed_aligned_and_apart(&arena);
        arena_free(&arena);
    }
    test_vectors_grow_side_by_side(&arena);
    test_sorting_and_searching(&arena);
    test_interning_numbers_keys_densely(&arena);
    test_text_writes_numbers_as_printf_does(&arena);
    test_text_grows_at_every_length(&arena);
    arena_free(&arena);
    return check_status();
}
