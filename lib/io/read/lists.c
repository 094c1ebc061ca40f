#include "io/read/lists.h"

/* Labels that are close stay close, so a file in rough order is looked up from the cache. */
static uint64_t bucket(const fvc_numbering *numbering, int64_t label) {
    const uint64_t high = (uint64_t)label >> numbering->bits;
    return ((uint64_t)label + (high * 0x9e3779b97f4a7c15U >> (64 - numbering->bits))) &
           ((UINT64_C(1) << numbering->bits) - 1);
}

static uint64_t steps_from_first(const fvc_integers *labels, int64_t label) {
    return labels->count > 0 ? (uint64_t)label - (uint64_t)labels->items[0] : 0;
}

int64_t fvc_numbering_find(const fvc_numbering *numbering, int64_t label) {
    if (!numbering->heads) {
        const uint64_t index = steps_from_first(&numbering->labels, label);
        return index < (uint64_t)numbering->labels.count ? (int64_t)index : -1;
    }
    int32_t link = numbering->heads[bucket(numbering, label)];
    while (link && numbering->labels.items[link - 1] != label)
        link = numbering->next[link - 1];
    return link - 1;
}

static void chain(fvc_numbering *numbering, int64_t index) {
    int32_t *head = &numbering->heads[bucket(numbering, numbering->labels.items[index])];
    numbering->next[index] = *head;
    *head = (int32_t)index + 1;
}

static fvcsw_status rebuild_table(fvc_numbering *numbering) {
    int bits = 4;
    while (numbering->labels.count >> bits)
        bits++;
    int32_t *table = FVC_NEW(int32_t, INT64_C(2) << bits);
    if (!table)
        return FVCSW_ERROR_MEMORY;
    free(numbering->heads);
    numbering->heads = table;
    numbering->next = table + (INT64_C(1) << bits);
    numbering->bits = bits;
    for (int64_t i = 0; i < numbering->labels.count; i++)
        chain(numbering, i);
    return FVCSW_OK;
}

fvcsw_status fvc_numbering_add(fvc_numbering *numbering, int64_t label) {
    const int64_t index = numbering->labels.count;
    if (index == INT32_MAX)
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED, "more than %d numbered items", INT32_MAX);
    if (!numbering->heads && steps_from_first(&numbering->labels, label) == (uint64_t)index)
        return fvc_push_integer(&numbering->labels, label);
    if (!numbering->heads || index >> numbering->bits)
        FVC_TRY(rebuild_table(numbering));
    FVC_TRY(fvc_push_integer(&numbering->labels, label));
    chain(numbering, index);
    return FVCSW_OK;
}

void fvc_numbering_release(fvc_numbering *numbering) {
    free(numbering->labels.items);
    free(numbering->heads);
}
