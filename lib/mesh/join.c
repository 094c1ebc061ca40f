/* Makes a mesh with a halo into a part. */
#include "base/memory.h"
#include "mesh/halo.h"
#include "mesh/locate.h"
#include "mesh/private.h"

#include <fvcsw/version.h>
#include <string.h>

typedef struct {
    int64_t number;
    int32_t cell;
} numbered;

static int by_number(const void *first, const void *second) {
    const numbered *a = first, *b = second;
    return (a->number > b->number) - (a->number < b->number);
}

static fvcsw_status number_cells(fvcsw_mesh *mesh, const int64_t *numbers, fvc_part *part) {
    mesh->global_cells = FVC_NEW(int64_t, mesh->total_count);
    part->cells_by_number = FVC_NEW(int32_t, mesh->cell_count);
    numbered *sorted = FVC_NEW(numbered, mesh->cell_count);
    if (!mesh->global_cells || !part->cells_by_number || !sorted) {
        free(sorted);
        return FVCSW_ERROR_MEMORY;
    }
    for (int32_t i = 0; i < mesh->total_count; i++)
        mesh->global_cells[mesh->from_caller[i]] = numbers[i];
    for (int32_t i = 0; i < mesh->cell_count; i++)
        sorted[i] = (numbered){numbers[i], mesh->from_caller[i]};
    qsort(sorted, (size_t)mesh->cell_count, sizeof *sorted, by_number);
    for (int32_t i = 0; i < mesh->cell_count; i++)
        part->cells_by_number[i] = sorted[i].cell;
    free(sorted);
    return FVCSW_OK;
}

static fvcsw_status route_cells(const fvcsw_mesh *mesh, fvc_part *part) {
    const fvc_lists *sent = &part->cells.sent; /* the halo keeps the order of the source */
    for (int32_t i = 0; i < sent->starts[part->neighbour_count]; i++)
        sent->items[i] = mesh->from_caller[sent->items[i]];
    part->offsets = FVC_NEW(size_t, 2 * ((int64_t)part->neighbour_count + 1));
    if (!part->offsets)
        return FVCSW_ERROR_MEMORY;
    return fvc_halo_reserve(part, fvc_route_bytes(part, &part->cells, 3 * sizeof(int32_t)));
}

/* The far side of the halo looks like a rim too. Only the owners know which sides really are. */
static fvcsw_status route_rim(const fvcsw_mesh *mesh, fvc_part *part) {
    int32_t *slots = FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count);
    if (!slots)
        return FVCSW_ERROR_MEMORY;
    fvcsw_status status = FVC_AGREE(part);
    if (status == FVCSW_OK) {
        for (int32_t i = 0; i < mesh->rim_count; i++)
            slots[mesh->rim[i]] = 1;
        fvc_refresh_sides(part, slots);
        for (int32_t i = 0; i < mesh->rim_count; i++)
            slots[mesh->rim[i]] *= 1 + i;
        part->reach = fvc_largest(part, fvc_mesh_reach(mesh));
        status = fvc_route_sides(part, slots, &part->rim);
    }
    free(slots);
    return status;
}

static fvcsw_status join(fvcsw_mesh *mesh, const fvc_mesh_source *source, fvc_part *part) {
    FVC_TRY(number_cells(mesh, source->elements, part));
    free(mesh->elements); /* they only repeat the numbers */
    mesh->elements = NULL;
    FVC_TRY(route_cells(mesh, part));
    FVC_TRY(route_rim(mesh, part));
    return FVC_AGREE(part);
}

fvcsw_status fvcsw_private_join(const char *version, const fvc_mesh_source *source, fvc_part *part,
                                fvcsw_mesh **mesh) {
    if (strcmp(version, FVCSW_VERSION) != 0)
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED,
                        "libfvcsw-mpi %s cannot work with libfvcsw " FVCSW_VERSION
                        "; install the two together",
                        version);
    FVC_TRY(fvc_mesh_build(source, mesh));
    const fvcsw_status status = join(*mesh, source, part);
    if (status == FVCSW_OK) {
        (*mesh)->part = part;
    } else {
        fvcsw_mesh_destroy(*mesh);
        *mesh = NULL;
    }
    return status;
}
