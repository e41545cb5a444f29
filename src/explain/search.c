#include "explain/search.h"

// Carrying out a move takes about as long as offering this many.
enum { STEPS_TO_ARRIVE = 8 };

void search_begin(Search *search, Explorer *explorer, const void *position, size_t size) {
    Arena *arena = &search->arena;
    *search = (Search){.explorer = explorer, .agenda.arena = arena, .positions.arena = arena};
    VEC_PUSH(arena, &search->steps, (Step){.previous = NO_STEP});
    search_arrive(search, 0, position, size);
}

void search_end(Search *search) {
    arena_free(&search->arena);
}

void search_offer(Search *search, StepId from, Move move, int cost, int estimate) {
    search->explorer->steps_left--;
    cost += search->steps.items[from].cost;
    if (cost + estimate > COST_LIMIT)
        return;
    agenda_add(&search->agenda, cost + estimate, search->steps.count);
    VEC_PUSH(&search->arena, &search->steps, (Step){from, move, cost, NULL});
}

StepId search_take(Search *search) {
    return search->explorer->steps_left > 0 ? agenda_take(&search->agenda) : NO_STEP;
}

bool search_arrive(Search *search, StepId step, const void *position, size_t size) {
    search->explorer->steps_left -= STEPS_TO_ARRIVE;
    int known_count = search->positions.keys.count;
    int number = intern(&search->positions, position, size);
    search->steps.items[step].position = search->positions.keys.items[number].bytes;
    return number == known_count;
}

const void *search_origin(const Search *search, StepId step) {
    return search->steps.items[search->steps.items[step].previous].position;
}

IntVec search_path(Search *search, StepId last) {
    int count = 0;
    for (StepId step = last; step > 0; step = search->steps.items[step].previous)
        count++;
    IntVec path = {ARENA_ARRAY(&search->arena, StepId, count), count, count};
    for (StepId step = last; step > 0; step = search->steps.items[step].previous)
        path.items[--count] = step;
    return path;
}
