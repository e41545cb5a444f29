#include "explain/agenda.h"

void agenda_add(Agenda *agenda, int cost, int number) {
    uint64_t entry = (uint64_t)cost << 32 | (uint64_t)number;
    VEC_PUSH(agenda->arena, &agenda->heap, entry);
    uint64_t *heap = agenda->heap.items;
    int place = agenda->heap.count - 1;
    for (; place > 0 && heap[(place - 1) / 2] > entry; place = (place - 1) / 2)
        heap[place] = heap[(place - 1) / 2];
    heap[place] = entry;
}

int agenda_take(Agenda *agenda) {
    if (agenda->heap.count == 0)
        return -1;
    uint64_t *heap = agenda->heap.items;
    uint64_t first = heap[0], last = VEC_POP(&agenda->heap);
    int place = 0;
    for (int child = 1; child < agenda->heap.count; child = 2 * place + 1) {
        child += child + 1 < agenda->heap.count && heap[child + 1] < heap[child];
        if (heap[child] >= last)
            break;
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = last;
    return (int)(first & UINT32_MAX);
}
