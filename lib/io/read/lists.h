/* Containers that grow with what a file really holds, never with what it claims. Each starts as
 * all zeros. */
#ifndef FVC_LISTS_H
#define FVC_LISTS_H

#include "base/error.h"
#include "base/memory.h"

typedef struct {
    int64_t *items;
    int64_t count, capacity;
} fvc_integers;

typedef struct {
    double *items;
    int64_t count, capacity;
} fvc_reals;

static inline fvcsw_status fvc_push_integer(fvc_integers *list, int64_t value) {
    if (list->count == list->capacity)
        FVC_TRY(fvc_reserve((void *)&list->items, &list->capacity, list->count + 1, sizeof value));
    list->items[list->count++] = value;
    return FVCSW_OK;
}

static inline fvcsw_status fvc_push_real(fvc_reals *list, double value) {
    if (list->count == list->capacity)
        FVC_TRY(fvc_reserve((void *)&list->items, &list->capacity, list->count + 1, sizeof value));
    list->items[list->count++] = value;
    return FVCSW_OK;
}

/* Turns a file's numbers, in any order and with any gaps, into indices in order of arrival. It is
 * a hash table with chains, which is only made once the labels stop counting up by one. */
typedef struct {
    fvc_integers labels;
    int32_t *heads, *next; /* an index plus 1; 0 ends a chain */
    int bits;              /* each has 2^bits entries */
} fvc_numbering;

/* The index of a label, or -1. */
int64_t fvc_numbering_find(const fvc_numbering *numbering, int64_t label);

/* Gives a new label the next index. */
fvcsw_status fvc_numbering_add(fvc_numbering *numbering, int64_t label);

void fvc_numbering_release(fvc_numbering *numbering);

#endif
