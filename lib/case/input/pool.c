#include "case/input/pool.h"

#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void *fvc_pool_adopt(fvc_pool *pool, void *block) {
    if (!block)
        return NULL;
    if (fvc_reserve(&pool->blocks, &pool->capacity, pool->count + 1, sizeof block) != FVCSW_OK) {
        free(block);
        return NULL;
    }
    pool->blocks[pool->count++] = block;
    return block;
}

void *fvc_pool_allocate(fvc_pool *pool, int64_t count, size_t size) {
    return fvc_pool_adopt(pool, fvc_allocate(count, size));
}

fvcsw_status fvc_pool_grow(fvc_pool *pool, void *array_pointer, int64_t count, size_t size) {
    if (count & (count - 1))
        return FVCSW_OK;
    void *old, *array = fvc_pool_allocate(pool, count ? 2 * count : 1, size);
    if (!array)
        return FVCSW_ERROR_MEMORY;
    memcpy(&old, array_pointer, sizeof old);
    if (count)
        memcpy(array, old, (size_t)count * size);
    memcpy(array_pointer, &array, sizeof array);
    return FVCSW_OK;
}

fvcsw_status fvc_pool_print(fvc_pool *pool, const char **text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *printed;
    FVC_TAKE(pool, printed, (int64_t)length + 1);
    va_start(arguments, format);
    (void)vsnprintf(printed, (size_t)length + 1, format, arguments);
    va_end(arguments);
    *text = printed;
    return FVCSW_OK;
}

void fvc_pool_release(fvc_pool *pool) {
    for (int64_t i = 0; i < pool->count; i++)
        free(pool->blocks[i]);
    free(pool->blocks);
    *pool = (fvc_pool){0};
}
