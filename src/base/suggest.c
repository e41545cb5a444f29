#include "base/suggest.h"

#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

// A wrong letter case costs less than any other slip.
enum { CASE_COST = 1, EDIT_COST = 8, LONGEST_NAME = 64 };

static int lower(char c) {
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static int substitution_cost(char a, char b) {
    return a == b ? 0 : lower(a) == lower(b) ? CASE_COST : EDIT_COST;
}

// Levenshtein's distance, with a swap of two neighbours as one edit.
static int edit_cost(const char *a, int a_length, const char *b, int b_length) {
    int rows[3][LONGEST_NAME + 1];
    for (int i = 0; i <= a_length; i++) {
        int *row = rows[i % 3], *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                row[j] = (i + j) * EDIT_COST;
                continue;
            }
            row[j] = min_int(min_int(above[j], row[j - 1]) + EDIT_COST,
                             above[j - 1] + substitution_cost(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = min_int(row[j], two_above[j - 2] + EDIT_COST);
        }
    }
    return rows[a_length % 3][b_length];
}

void suggestion_offer(Suggestion *suggestion, const char *known) {
    int length = (int)strnlen(suggestion->misspelt, LONGEST_NAME + 1);
    int known_length = (int)strnlen(known, LONGEST_NAME + 1);
    int longer = max_int(length, known_length);
    int edits_allowed = min_int(longer / 3, 3);
    if (longer > LONGEST_NAME || abs(length - known_length) > edits_allowed)
        return;
    int cost = edit_cost(suggestion->misspelt, length, known, known_length);
    int cost_allowed = max_int(edits_allowed * EDIT_COST, longer * CASE_COST);
    if (cost > 0 && cost <= cost_allowed && (!suggestion->best || cost < suggestion->distance)) {
        suggestion->best = known;
        suggestion->distance = cost;
    }
}
