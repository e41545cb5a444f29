#include "explain/search.h"

// Carrying out a move takes about as long as offering this many.
enum { STEPS_TO_ARRIVE = 8 };

void search_begin(ExampleSearch *search, Explorer *explorer, const void *configuration,
                  size_t size) {
    Arena *arena = &search->arena;
    *search =
        (ExampleSearch){.explorer = explorer, .queue.arena = arena, .configurations.arena = arena};
    VEC_PUSH(arena, &search->nodes, (SearchNode){.previous = NO_SEARCH_NODE});
    search_arrive(search, 0, configuration, size);
}

void search_end(ExampleSearch *search) {
    arena_free(&search->arena);
}

void search_offer(ExampleSearch *search, SearchNodeId from, SearchMove move, int cost,
                  int estimate) {
    search->explorer->steps_left--;
    cost += search->nodes.items[from].cost;
    if (cost + estimate > COST_LIMIT) {
        search->explorer->was_cut_short = true;
        return;
    }
    queue_add(&search->queue, cost + estimate, search->nodes.count);
    VEC_PUSH(&search->arena, &search->nodes, (SearchNode){from, move, cost, NULL});
}

SearchNodeId search_take(ExampleSearch *search) {
    if (search->explorer->steps_left > 0)
        return queue_take(&search->queue);
    search->explorer->was_cut_short = true;
    return NO_SEARCH_NODE;
}

bool search_arrive(ExampleSearch *search, SearchNodeId node, const void *configuration,
                   size_t size) {
    search->explorer->steps_left -= STEPS_TO_ARRIVE;
    int known_count = search->configurations.keys.count;
    int number = intern(&search->configurations, configuration, size);
    search->nodes.items[node].configuration = search->configurations.keys.items[number].bytes;
    return number == known_count;
}

const void *search_origin(const ExampleSearch *search, SearchNodeId node) {
    return search->nodes.items[search->nodes.items[node].previous].configuration;
}

IntVec search_path(ExampleSearch *search, SearchNodeId last) {
    int count = 0;
    for (SearchNodeId node = last; node > 0; node = search->nodes.items[node].previous)
        count++;
    IntVec path = {ARENA_ARRAY(&search->arena, SearchNodeId, count), count, count};
    for (SearchNodeId node = last; node > 0; node = search->nodes.items[node].previous)
        path.items[--count] = node;
    return path;
}
