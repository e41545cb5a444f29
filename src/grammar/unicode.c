#include "grammar/unicode.h"

#include "base/text.h"

const UnicodeProperty *find_unicode_property(const char *name) {
    for (const UnicodeProperty *property = unicode_properties; property->name; property++)
        if (string_equal(property->name, name))
            return property;
    return NULL;
}

static bool has_property(int code_point, const char *name) {
    const UnicodeProperty *property = find_unicode_property(name);
    for (int i = 0; i < property->range_count; i++)
        if (code_point <= property->ranges[i].last)
            return code_point >= property->ranges[i].first;
    return false;
}

bool is_visible_character(int code_point) {
    return code_point == ' ' || !(has_property(code_point, "C") || has_property(code_point, "Z") ||
                                  has_property(code_point, "Mn") ||
                                  has_property(code_point, "Default_Ignorable_Code_Point"));
}

static void add_along_foldings(Arena *arena, RangeVec *ranges, int last, bool is_backwards) {
    int known_count = ranges->count;
    for (const CaseFolding *pair = unicode_case_foldings;
         pair->character && pair->character <= last; pair++) {
        int from = is_backwards ? pair->folded : pair->character;
        int to = is_backwards ? pair->character : pair->folded;
        if (ranges_cover((RangeVec){ranges->items, known_count, 0}, from, from) == COVERS_ALL)
            VEC_PUSH(arena, ranges, (Range){to, to});
    }
    ranges_tidy(ranges);
}

// Two steps, since several characters may fold to one: ς leads to σ, and that to Σ.
void add_other_cases(Arena *arena, RangeVec *ranges, int last) {
    ranges_tidy(ranges);
    if (ranges->count > 0 && VEC_LAST(ranges).last <= LAST_ASCII)
        last = LAST_ASCII;
    add_along_foldings(arena, ranges, last, false);
    add_along_foldings(arena, ranges, last, true);
}
