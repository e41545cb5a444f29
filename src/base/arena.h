// Memory that is freed all at once. Running out of it ends the program.
#ifndef SLRC_BASE_ARENA_H
#define SLRC_BASE_ARENA_H

#include <stddef.h>
#include <stdint.h>

typedef struct ArenaBlock ArenaBlock;

// A zeroed Arena is empty and ready for use.
typedef struct {
    ArenaBlock *blocks;
    char *next;
    size_t room;
} Arena;

// Returns zeroed memory, never NULL.
void *arena_alloc(Arena *arena, size_t size);

// Enlarges what `arena` gave out as `old_size` bytes. The added bytes are not zeroed.
void *arena_grow(Arena *arena, void *old, size_t old_size, size_t new_size);

// The copy is followed by a NUL, so it serves for strings too.
void *arena_copy(Arena *arena, const void *bytes, size_t size);

void arena_free(Arena *arena);

_Noreturn void out_of_memory(void);

// With 32 bits, the product could otherwise wrap around to a size that is granted.
static inline size_t array_size(size_t count, size_t item_size) {
    if (count > PTRDIFF_MAX / item_size)
        out_of_memory();
    return count * item_size;
}

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc(arena, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count)                                                            \
    ((Type *)arena_alloc(arena, array_size((size_t)(count), sizeof(Type))))

#endif
