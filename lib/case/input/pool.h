/* Memory that is released all at once, so that a reader can give up at any point. */
#ifndef FVC_POOL_H
#define FVC_POOL_H

#include "base/error.h"

#include <stddef.h>

/* Empty when zeroed. */
typedef struct {
    void **blocks;
    int64_t count, capacity;
} fvc_pool;

/* Takes over a block from malloc, and returns it. NULL passes through; on failure the block is
 * released and NULL comes back. */
void *fvc_pool_adopt(fvc_pool *pool, void *block);

/* Zeroed memory, or NULL with the message set. */
void *fvc_pool_allocate(fvc_pool *pool, int64_t count, size_t size);

/* Points `pointer` at `count` zeroed items, or returns from the caller with the failure. */
#define FVC_TAKE(pool, pointer, count)                                                             \
    do {                                                                                           \
        (pointer) = fvc_pool_allocate(pool, count, sizeof *(pointer));                             \
        if (!(pointer))                                                                            \
            return FVCSW_ERROR_MEMORY;                                                             \
    } while (0)

/* Makes room for one more item after `count` in an array that grows only by this call, from
 * NULL. Such an array moves whenever its count reaches a power of two. */
fvcsw_status fvc_pool_grow(fvc_pool *pool, void *array_pointer, int64_t count, size_t size);
#define FVC_GROW(pool, array, count) FVC_TRY(fvc_pool_grow(pool, &(array), count, sizeof *(array)))

/* Formats a string that the pool owns. */
fvcsw_status fvc_pool_print(fvc_pool *pool, const char **text, const char *format, ...)
    FVC_PRINTF(3, 4);

/* Leaves the pool empty. */
void fvc_pool_release(fvc_pool *pool);

#endif
