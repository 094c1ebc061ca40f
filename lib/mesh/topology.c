/* Pairs the sides of cells into edges, and refuses cells that do not fit together. */
#include "mesh/build.h"

#include "base/error.h"
#include "base/memory.h"
#include "mesh/geometry.h"

enum { UNPAIRED = -1 };

static int32_t lower_node(const fvcsw_mesh *mesh, int32_t side) {
    const int32_t start = mesh->corners[side], end = mesh->corners[fvc_next_side(side)];
    return start < end ? start : end;
}

static int32_t upper_node(const fvcsw_mesh *mesh, int32_t side) {
    return mesh->corners[side] ^ mesh->corners[fvc_next_side(side)] ^ lower_node(mesh, side);
}

static int32_t opposite_node(const fvcsw_mesh *mesh, int32_t side) {
    return mesh->corners[fvc_next_side(fvc_next_side(side))];
}

static long long owner(const fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t side) {
    return fvc_element_label(source, mesh->to_caller[side / 3]);
}

/* Says why `side` cannot join `first`, given a `third` side on the same edge or UNPAIRED. */
static fvcsw_status refuse(const fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t first,
                           int32_t side, int32_t third) {
    const long long start = fvc_node_label(source, lower_node(mesh, side));
    const long long end = fvc_node_label(source, upper_node(mesh, side));
    const fvc_point at = fvc_midpoint(mesh, side);
    const int32_t sides[] = {first, side, third, first};
    for (int i = 0; i < (third == UNPAIRED ? 1 : 3); i++)
        if (opposite_node(mesh, sides[i]) == opposite_node(mesh, sides[i + 1]))
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "elements %lld and %lld near (%.10g, %.10g) are duplicates; remove one",
                            owner(mesh, source, sides[i]), owner(mesh, source, sides[i + 1]), at.x,
                            at.y);
    if (third != UNPAIRED)
        return FVC_FAIL(FVCSW_ERROR_MESH,
                        "the edge between nodes %lld and %lld, at (%.10g, %.10g), has three cells: "
                        "elements %lld, %lld and %lld",
                        start, end, at.x, at.y, owner(mesh, source, first),
                        owner(mesh, source, side), owner(mesh, source, third));
    return FVC_FAIL(FVCSW_ERROR_MESH,
                    "elements %lld and %lld overlap: they lie on the same side of the edge between "
                    "nodes %lld and %lld, at (%.10g, %.10g)",
                    owner(mesh, source, first), owner(mesh, source, side), start, end, at.x, at.y);
}

/* Pairs the sides that share a lower node, which are chained through `next` from `head`.
 * `waiting` holds, by upper node, 1 + the side that was last met there. */
static fvcsw_status pair_around_node(fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t head,
                                     const int32_t *next, int32_t *waiting) {
    for (int32_t side = head; side >= 0; side = next[side]) {
        const int32_t upper = upper_node(mesh, side), first = waiting[upper] - 1;
        if (first < 0 || lower_node(mesh, first) != lower_node(mesh, side)) {
            waiting[upper] = side + 1;
        } else if (mesh->across[first] == UNPAIRED && mesh->corners[first] != mesh->corners[side]) {
            mesh->across[first] = side;
            mesh->across[side] = first;
        } else {
            int32_t third = mesh->across[first];
            for (int32_t later = next[side]; later >= 0 && third == UNPAIRED; later = next[later])
                third = upper_node(mesh, later) == upper ? later : third;
            return refuse(mesh, source, first, side, third);
        }
    }
    return FVCSW_OK;
}

static fvcsw_status pair_sides(fvcsw_mesh *mesh, const fvc_mesh_source *source) {
    const int32_t side_count = 3 * mesh->total_count;
    int32_t *next = FVC_NEW(int32_t, side_count + 2 * (int64_t)mesh->node_count);
    if (!next)
        return FVCSW_ERROR_MEMORY;
    int32_t *heads = next + side_count, *waiting = heads + mesh->node_count;
    for (int32_t side = 0; side < side_count; side++) {
        int32_t *head = &heads[lower_node(mesh, side)]; /* 1 + a side, or 0 */
        next[side] = *head - 1;
        *head = side + 1;
        mesh->across[side] = UNPAIRED;
    }
    /* Nodes are taken as the cells meet them, which stays in cache however they are numbered. */
    fvcsw_status status = FVCSW_OK;
    for (int32_t side = 0; side < side_count && status == FVCSW_OK; side++) {
        int32_t *head = &heads[mesh->corners[side]];
        status = pair_around_node(mesh, source, *head - 1, next, waiting);
        *head = 0;
    }
    free(next);
    return status;
}

fvcsw_status fvc_connect_cells(fvcsw_mesh *mesh, const fvc_mesh_source *source) {
    mesh->across = FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count);
    if (!mesh->across)
        return FVCSW_ERROR_MEMORY;
    FVC_TRY(pair_sides(mesh, source));
    for (int32_t side = 0; side < 3 * mesh->total_count; side++) {
        mesh->rim_count += mesh->across[side] == UNPAIRED;
        mesh->edge_count += side < 3 * mesh->cell_count &&
                            (mesh->across[side] == UNPAIRED || mesh->across[side] > side);
    }
    mesh->meter_count = mesh->rim_count;
    mesh->rim = FVC_NEW(int32_t, mesh->rim_count);
    if (!mesh->rim)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0, found = 0; i < 3 * mesh->total_count; i++) {
        const int32_t side = 3 * mesh->from_caller[i / 3] + i % 3;
        if (mesh->across[side] == UNPAIRED) {
            mesh->across[side] = ~found;
            mesh->rim[found++] = side;
        }
    }
    return FVCSW_OK;
}
