/* Many arrays with one life, laid end to end so that they stream from memory in order. */
#ifndef FVC_ARENA_H
#define FVC_ARENA_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    size_t chunk_size; /* bytes to get at a time; set it before the first use */
    char *chunk;       /* starts with a pointer to the one before */
    size_t used, capacity;
} fvc_arena;

/* Zeroed and aligned to a cache line; NULL, with the message set, if memory runs out. */
void *fvc_arena_take(fvc_arena *arena, int64_t count, size_t size);
#define FVC_TAKE(arena, type, count) ((type *)fvc_arena_take(arena, count, sizeof(type)))

void fvc_arena_free(fvc_arena *arena);

#endif
