#include "base/arena.h"

#include <assert.h>
#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct ArenaBlock {
    ArenaBlock *previous, *next;
    max_align_t payload[];
};

enum { SHARED_BLOCK_SIZE = 64 * 1024 };

// A large request has a block to itself, so that growing it leaves nothing behind. Under
// AddressSanitizer every request has, so that overruns are seen.
#if defined(__SANITIZE_ADDRESS__) || defined(SLRC_SANITIZED)
enum { OWN_BLOCK_FROM = 1 };
#else
enum { OWN_BLOCK_FROM = 8 * 1024 };
#endif

_Noreturn void out_of_memory(void) {
    fputs("slrc: error: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static void *link_block(Arena *arena, ArenaBlock *block) {
    if (block->previous)
        block->previous->next = block;
    else
        arena->blocks = block;
    if (block->next)
        block->next->previous = block;
    return block->payload;
}

static void *add_block(Arena *arena, size_t size) {
    ArenaBlock *block = calloc(1, sizeof(ArenaBlock) + size);
    if (!block)
        out_of_memory();
    block->next = arena->blocks;
    return link_block(arena, block);
}

void *arena_alloc(Arena *arena, size_t size) {
    if (size >= OWN_BLOCK_FROM)
        return add_block(arena, size);
    size = (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (size >= arena->room) {
        arena->next = add_block(arena, SHARED_BLOCK_SIZE);
        arena->room = SHARED_BLOCK_SIZE;
    }
    void *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

void *arena_grow(Arena *arena, void *old, size_t old_size, size_t new_size) {
    assert(old_size <= new_size);
    if (old_size < OWN_BLOCK_FROM) {
        void *memory = arena_alloc(arena, new_size);
        return old_size ? memcpy(memory, old, old_size) : memory;
    }
    void *header = (char *)old - offsetof(ArenaBlock, payload);
    ArenaBlock *block = realloc(header, sizeof(ArenaBlock) + new_size);
    if (!block)
        out_of_memory();
    return link_block(arena, block);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_alloc(arena, size + 1);
    return size ? memcpy(copy, bytes, size) : copy;
}

void arena_free(Arena *arena) {
    for (ArenaBlock *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    *arena = (Arena){0};
}
