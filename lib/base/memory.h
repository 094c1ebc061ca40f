/* Allocation. Each call records the message when it fails; release with free(). */
#ifndef FVC_MEMORY_H
#define FVC_MEMORY_H

#include <fvcsw/status.h>
#include <stdint.h>
#include <stdlib.h>

/* Zeroed, and aligned to a cache line. A count of 0 gives a valid pointer. */
void *fvc_allocate(int64_t count, size_t size);
#define FVC_NEW(type, count) ((type *)fvc_allocate(count, sizeof(type)))

/* A copy of an array, or of a string. */
void *fvc_duplicate(const void *array, int64_t count, size_t size);
char *fvc_duplicate_text(const char *text);

/* Makes room for `needed` items in the array that `array_pointer` points at, at least doubling
 * it. New items are not zeroed. After a failure the array is as it was. */
fvcsw_status fvc_reserve(void *array_pointer, int64_t *capacity, int64_t needed, size_t size);

#endif
