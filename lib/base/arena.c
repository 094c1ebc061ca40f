#include "base/arena.h"

#include "base/memory.h"

#include <string.h>

enum { LINE = 64 };

void *fvc_arena_take(fvc_arena *arena, int64_t count, size_t size) {
    const size_t bytes = ((size_t)count * size + LINE - 1) / LINE * LINE;
    if (!arena->chunk || arena->used + bytes > arena->capacity) {
        const size_t capacity = LINE + (bytes > arena->chunk_size ? bytes : arena->chunk_size);
        char *chunk = FVC_NEW(char, (int64_t)capacity);
        if (!chunk)
            return NULL;
        memcpy(chunk, &arena->chunk, sizeof arena->chunk);
        *arena = (fvc_arena){arena->chunk_size, chunk, LINE, capacity};
    }
    arena->used += bytes;
    return arena->chunk + arena->used - bytes;
}

void fvc_arena_free(fvc_arena *arena) {
    while (arena->chunk) {
        char *chunk = arena->chunk;
        memcpy(&arena->chunk, chunk, sizeof arena->chunk);
        free(chunk);
    }
}
