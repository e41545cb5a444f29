#include "base/vec.h"

#include <limits.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 4, INSERTION_SORT_UP_TO = 24 };

void *vec_grow(Arena *arena, void *items, int *capacity, int wanted, size_t item_size) {
    if (*capacity > INT_MAX / 2)
        out_of_memory();
    size_t old_size = (size_t)*capacity * item_size;
    *capacity = max_int(max_int(*capacity * 2, wanted), FIRST_CAPACITY);
    return arena_grow(arena, items, old_size, array_size((size_t)*capacity, item_size));
}

int *ints_filled(Arena *arena, int count, int value) {
    int *items = ARENA_ARRAY(arena, int, count);
    for (int i = 0; i < count; i++)
        items[i] = value;
    return items;
}

static int compare_ints(const void *left, const void *right) {
    int a = *(const int *)left, b = *(const int *)right;
    return (a > b) - (a < b);
}

void ints_sort(int *items, int count) {
    int sorted = 1;
    while (sorted < count && items[sorted - 1] <= items[sorted])
        sorted++;
    if (count - sorted > INSERTION_SORT_UP_TO) {
        qsort(items, (size_t)count, sizeof *items, compare_ints);
        return;
    }
    for (int i = sorted; i < count; i++) {
        int item = items[i], place = i;
        for (; place > 0 && items[place - 1] > item; place--)
            items[place] = items[place - 1];
        items[place] = item;
    }
}

IntVec sorted_once(IntVec numbers) {
    ints_sort(numbers.items, numbers.count);
    int kept = 0;
    for (int i = 0; i < numbers.count; i++)
        if (kept == 0 || numbers.items[kept - 1] != numbers.items[i])
            numbers.items[kept++] = numbers.items[i];
    numbers.count = kept;
    return numbers;
}

int ints_lower_bound(const int *items, int count, int value) {
    int low = 0, high = count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (items[middle] < value)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
