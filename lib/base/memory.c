#include "base/memory.h"

#include "base/error.h"

#include <inttypes.h>
#include <stdbool.h>
#include <string.h>
#include <sys/mman.h>

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

static bool fits(int64_t count, size_t size) {
    return count >= 0 && (uint64_t)count <= PTRDIFF_MAX / size;
}

static void *out_of_memory(int64_t count, size_t size) {
    fvc_set_message("out of memory for %" PRId64 " items of %zu bytes", count, size);
    return NULL;
}

/* Huge pages cut both the page faults of the set-up and the TLB misses of a step. */
static void prefer_huge_pages(char *memory, size_t bytes) {
#ifdef MADV_HUGEPAGE
    const size_t lead = -(uintptr_t)memory % HUGE_PAGE;
    if (bytes >= lead + HUGE_PAGE)
        (void)madvise(memory + lead, (bytes - lead) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)bytes;
#endif
}

void *fvc_allocate(int64_t count, size_t size) {
    void *memory = NULL;
    const size_t bytes = count > 0 ? (size_t)count * size : 1;
    if (!fits(count, size) || posix_memalign(&memory, CACHE_LINE, bytes) != 0)
        return out_of_memory(count, size);
    prefer_huge_pages(memory, bytes);
    return memset(memory, 0, bytes);
}

void *fvc_duplicate(const void *array, int64_t count, size_t size) {
    void *copy = fvc_allocate(count, size);
    if (copy && count > 0)
        memcpy(copy, array, (size_t)count * size);
    return copy;
}

char *fvc_duplicate_text(const char *text) {
    return fvc_duplicate(text, (int64_t)strlen(text) + 1, 1);
}

fvcsw_status fvc_reserve(void *array_pointer, int64_t *capacity, int64_t needed, size_t size) {
    if (needed <= *capacity)
        return FVCSW_OK;
    const int64_t count = needed > 2 * *capacity ? needed : 2 * *capacity;
    void *array;
    memcpy(&array, array_pointer, sizeof array);
    array = fits(count, size) ? realloc(array, (size_t)count * size) : NULL;
    if (!array) {
        out_of_memory(count, size);
        return FVCSW_ERROR_MEMORY;
    }
    memcpy(array_pointer, &array, sizeof array);
    *capacity = count;
    return FVCSW_OK;
}
