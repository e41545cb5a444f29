#include "sentences/neighbours.h"

#include "lr/driver.h"
#include "lr/shortest_derivations.h"

enum { NO_WAY = DERIVATION_SIZE_LIMIT, TRIAL_LIMIT = 20, LONGEST_SENTENCE = 1000 };

// Where the target must lie in the text of a symbol.
typedef enum { AT_START, AT_END, ANYWHERE, TARGET_PLACE_COUNT } TargetPlace;

// By symbol: the size of its smallest derivation that holds the target, and the item that has the
// next symbol on the way there after its dot.
typedef struct {
    SymbolId target;
    TargetPlace side;
    int *sizes;
    ItemId *items;
} WayDown;

struct NeighbourSearch {
    Arena *arena;
    const Grammar *grammar;
    const bool *nullable;
    ShortestDerivations shortest;
    Driver *driver;
    IntVec *uses;                      // by symbol: the items that have it after the dot
    WayDown *ways[TARGET_PLACE_COUNT]; // by target, once they are needed
};

NeighbourSearch *new_neighbour_search(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    NeighbourSearch *search = ARENA_NEW(arena, NeighbourSearch);
    *search = (NeighbourSearch){arena,
                                grammar,
                                table->sets->nullable,
                                find_shortest_derivations(arena, table),
                                driver_new(arena, table),
                                .uses = ARENA_ARRAY(arena, IntVec, grammar->symbol_count)};
    for (int side = 0; side < TARGET_PLACE_COUNT; side++)
        search->ways[side] = ARENA_ARRAY(arena, WayDown, grammar->symbol_count);
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->item_symbols[item] != NO_SYMBOL &&
            search->shortest.rule_sizes[grammar->item_rules[item]] != NO_DERIVATION)
            VEC_PUSH(arena, &search->uses[grammar->item_symbols[item]], item);
    return search;
}

static const Rule *rule_of(const NeighbourSearch *search, ItemId item) {
    return &search->grammar->rules[search->grammar->item_rules[item]];
}

// The size of the item's rule without the symbol after the dot.
static int size_around(const NeighbourSearch *search, ItemId item, TargetPlace side) {
    const Rule *rule = rule_of(search, item);
    int size = 1, dot = item - rule->first_item;
    for (int i = 0; i < rule->length; i++) {
        bool must_vanish = side == AT_START ? i < dot : side == AT_END && i > dot;
        if (must_vanish && !search->nullable[rule->body[i]])
            return NO_WAY;
        if (!must_vanish && i != dot)
            size += search->shortest.symbol_sizes[rule->body[i]];
    }
    return size;
}

static const WayDown *way_down(NeighbourSearch *search, SymbolId target, TargetPlace side) {
    WayDown *way = &search->ways[side][target];
    if (way->sizes)
        return way;
    int count = search->grammar->symbol_count;
    *way = (WayDown){target, side, ints_filled(search->arena, count, NO_WAY),
                     ARENA_ARRAY(search->arena, ItemId, count)};
    way->sizes[target] = 0;
    IntVec improved = {0};
    VEC_PUSH(search->arena, &improved, target);
    for (int i = 0; i < improved.count; i++) {
        IntVec uses = search->uses[improved.items[i]];
        for (int k = 0; k < uses.count; k++) {
            SymbolId head = rule_of(search, uses.items[k])->head;
            int size = way->sizes[improved.items[i]] + size_around(search, uses.items[k], side);
            if (size >= way->sizes[head])
                continue;
            way->sizes[head] = size;
            way->items[head] = uses.items[k];
            VEC_PUSH(search->arena, &improved, head);
        }
    }
    return way;
}

// A sentence grows from both ends, as it is derived from the outside in.
typedef struct {
    IntVec front, back; // symbols; the latter in reverse
} SentenceEnds;

// Adds the symbols of a rule that stand before the first item and after the last.
static void add_around(const NeighbourSearch *search, SentenceEnds *halves, ItemId first,
                       ItemId last, TargetPlace side) {
    const Rule *rule = rule_of(search, first);
    const SymbolId *symbols = search->grammar->item_symbols;
    for (ItemId item = rule->first_item; item < first && side != AT_START; item++)
        VEC_PUSH(search->arena, &halves->front, symbols[item]);
    for (ItemId item = rule->first_item + rule->length - 1; item > last && side != AT_END; item--)
        VEC_PUSH(search->arena, &halves->back, symbols[item]);
}

static void descend(const NeighbourSearch *search, SentenceEnds *halves, const WayDown *way,
                    SymbolId symbol) {
    for (; symbol != way->target; symbol = search->grammar->item_symbols[way->items[symbol]])
        add_around(search, halves, way->items[symbol], way->items[symbol], way->side);
}

// The recursion is no deeper than the sentence's derivation is large.
static void add_tokens(const NeighbourSearch *search, IntVec *tokens, SymbolId symbol) {
    if (is_token(search->grammar, symbol)) {
        VEC_PUSH(search->arena, tokens, symbol);
        return;
    }
    const Rule *rule = &search->grammar->rules[search->shortest.rules[symbol]];
    for (int i = 0; i < rule->length; i++)
        add_tokens(search, tokens, rule->body[i]);
}

static bool is_accepted(const NeighbourSearch *search, IntVec tokens) {
    driver_reset(search->driver);
    for (int i = 0; i < tokens.count; i++) {
        if (driver_offer(search->driver, tokens.items[i]).verdict != TOKEN_SHIFTED)
            return false;
        driver_commit(search->driver);
    }
    return driver_offer(search->driver, SYMBOL_END).verdict == TOKEN_ACCEPTED;
}

// Where in a rule the two tokens meet.
typedef struct {
    ItemId left, right;
    int size;
} MeetingPoint;

typedef VEC(MeetingPoint) MeetingPointVec;

static Neighbours derive_at(NeighbourSearch *search, MeetingPoint seam, SymbolId first,
                            SymbolId second) {
    const Grammar *grammar = search->grammar;
    SentenceEnds halves = {0};
    descend(search, &halves, way_down(search, rule_of(search, seam.left)->head, ANYWHERE),
            grammar->start);
    add_around(search, &halves, seam.left, seam.right, ANYWHERE);
    descend(search, &halves, way_down(search, first, AT_END), grammar->item_symbols[seam.left]);
    descend(search, &halves, way_down(search, second, AT_START), grammar->item_symbols[seam.right]);
    VEC_PUSH(search->arena, &halves.front, first);
    VEC_PUSH(search->arena, &halves.back, second);
    Neighbours found = {0};
    for (int i = 0; i < halves.front.count; i++)
        add_tokens(search, &found.tokens, halves.front.items[i]);
    found.second = found.tokens.count;
    while (halves.back.count > 0)
        add_tokens(search, &found.tokens, VEC_POP(&halves.back));
    return found;
}

static MeetingPointVec find_seams(NeighbourSearch *search, SymbolId first, SymbolId second) {
    const Grammar *grammar = search->grammar;
    const SymbolId *symbols = grammar->item_symbols;
    const int *endings = way_down(search, first, AT_END)->sizes;
    const int *beginnings = way_down(search, second, AT_START)->sizes;
    MeetingPointVec seams = {0};
    for (ItemId left = 0; left < grammar->item_count; left++) {
        int rule_size = search->shortest.rule_sizes[grammar->item_rules[left]];
        if (symbols[left] == NO_SYMBOL || endings[symbols[left]] == NO_WAY ||
            rule_size == NO_DERIVATION)
            continue;
        for (ItemId right = left + 1; symbols[right] != NO_SYMBOL; right++) {
            int size = rule_size + endings[symbols[left]] + beginnings[symbols[right]];
            if (size < NO_WAY)
                size +=
                    way_down(search, rule_of(search, left)->head, ANYWHERE)->sizes[grammar->start];
            if (size <= LONGEST_SENTENCE)
                VEC_PUSH(search->arena, &seams, (MeetingPoint){left, right, size});
            if (!search->nullable[symbols[right]])
                break;
        }
    }
    return seams;
}

Neighbours find_neighbours(NeighbourSearch *search, SymbolId first, SymbolId second) {
    MeetingPointVec seams = find_seams(search, first, second);
    for (int trial = 0; trial < TRIAL_LIMIT && seams.count > 0; trial++) {
        int best = 0;
        for (int i = 1; i < seams.count; i++)
            best = seams.items[i].size < seams.items[best].size ? i : best;
        Neighbours found = derive_at(search, seams.items[best], first, second);
        if (is_accepted(search, found.tokens))
            return found;
        seams.items[best] = VEC_LAST(&seams);
        seams.count--;
    }
    return (Neighbours){0};
}
