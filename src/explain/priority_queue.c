#include "explain/priority_queue.h"

#include <assert.h>

void queue_add(PriorityQueue *queue, int cost, int number) {
    assert(cost >= 0 && number >= 0);
    uint64_t entry = (uint64_t)cost << 32 | (uint64_t)number;
    VEC_PUSH(queue->arena, &queue->heap, entry);
    uint64_t *heap = queue->heap.items;
    int place = queue->heap.count - 1;
    for (; place > 0 && heap[(place - 1) / 2] > entry; place = (place - 1) / 2)
        heap[place] = heap[(place - 1) / 2];
    heap[place] = entry;
}

int queue_take(PriorityQueue *queue) {
    if (queue->heap.count == 0)
        return -1;
    uint64_t *heap = queue->heap.items;
    uint64_t first = heap[0], last = VEC_POP(&queue->heap);
    int place = 0;
    for (int child = 1; child < queue->heap.count; child = 2 * place + 1) {
        child += child + 1 < queue->heap.count && heap[child + 1] < heap[child];
        if (heap[child] >= last)
            break;
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = last;
    return (int)(first & UINT32_MAX);
}
