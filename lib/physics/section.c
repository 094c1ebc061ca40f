#include "physics/section.h"

#include "base/memory.h"

static int by_key(const void *first, const void *second) {
    const int64_t *a = first, *b = second;
    return (*a > *b) - (*a < *b);
}

/* `keys` has room for the edges, and then for a count a rank. All of it is zero, so adding over the
 * ranks gathers. */
static void find_slots(const fvcsw_mesh *mesh, const fvc_group *boundary, int64_t *keys,
                       fvc_section *section) {
    const fvc_part *part = section->spans_ranks ? mesh->part : NULL;
    int64_t *counts = keys + section->count, first = 0;
    if (part) {
        counts[part->rank] = boundary->count;
        fvc_reduce(part, FVC_ADD_INTEGERS, part->size, counts);
        for (int rank = 0; rank < part->rank; rank++)
            first += counts[rank];
    }
    for (int32_t i = 0; i < boundary->count; i++)
        keys[first + i] = fvc_side_number(mesh, boundary->members[i]);
    fvc_reduce(part, FVC_ADD_INTEGERS, section->count, keys);
    qsort(keys, (size_t)section->count, sizeof *keys, by_key);
    for (int32_t i = 0; i < boundary->count; i++) {
        const int64_t key = fvc_side_number(mesh, boundary->members[i]);
        const int64_t *found = bsearch(&key, keys, (size_t)section->count, sizeof key, by_key);
        section->slots[i] = (int32_t)(found - keys);
    }
}

fvcsw_status fvc_section_create(const fvcsw_mesh *mesh, const fvc_group *boundary,
                                fvc_section *section) {
    fvc_part *part = mesh->part;
    FVC_TRY(FVC_AGREE(part));
    const bool spans_ranks = fvc_count_all(part, boundary->count > 0) > 1;
    const int64_t count = spans_ranks ? fvc_count_all(part, boundary->count) : boundary->count;
    fvc_section made = {(int32_t)count, FVC_NEW(fvc_section_edge, count),
                        FVC_NEW(int32_t, boundary->count), spans_ranks};
    int64_t *keys = FVC_NEW(int64_t, count + (part ? part->size : 0));
    const fvcsw_status status =
        fvc_share_status(part, made.edges && made.slots && keys ? FVCSW_OK : FVCSW_ERROR_MEMORY);
    if (status == FVCSW_OK) {
        find_slots(mesh, boundary, keys, &made);
        *section = made;
    } else {
        fvc_section_free(&made);
    }
    free(keys);
    return status;
}

void fvc_section_free(fvc_section *section) {
    free(section->edges);
    free(section->slots);
}

void fvc_section_clear(const fvc_section *section) {
    if (section->spans_ranks)
        memset(section->edges, 0, (size_t)section->count * sizeof *section->edges);
}

/* Bits are added to zeros, so nothing is rounded. */
void fvc_section_complete(const fvc_part *part, const fvc_section *section) {
    const int64_t words = sizeof *section->edges / sizeof(int64_t);
    if (section->spans_ranks)
        fvc_reduce(part, FVC_ADD_INTEGERS, words * section->count, section->edges);
}
