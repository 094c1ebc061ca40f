/* Pairs the sides of cells into edges, and refuses cells that do not fit together. */
#include "mesh/build.h"

#include "base/error.h"
#include "base/memory.h"
#include "mesh/geometry.h"

enum { UNPAIRED = -1 };

/* The last side that was seen to end at a node. */
typedef struct {
    int32_t from; /* 1 + the node where it starts, or 0 */
    int32_t side;
} arrival;

static int32_t end_node(const fvcsw_mesh *mesh, int32_t side) {
    return mesh->corners[fvc_next_side(side)];
}

static int32_t opposite_node(const fvcsw_mesh *mesh, int32_t side) {
    return mesh->corners[fvc_previous_side(side)];
}

static long long owner(const fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t side) {
    return fvc_element_label(source, mesh->to_caller[side / 3]);
}

/* Says why `side` cannot join `first`, given a `third` side on the same edge or UNPAIRED. */
static fvcsw_status refuse(const fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t first,
                           int32_t side, int32_t third) {
    const int32_t a = mesh->corners[side], b = end_node(mesh, side);
    const long long start = fvc_node_label(source, a < b ? a : b);
    const long long end = fvc_node_label(source, a < b ? b : a);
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

/* Another side on the edge of two that leave the same node, or UNPAIRED. */
static int32_t third_side(const fvcsw_mesh *mesh, int32_t head, const int32_t *next, int32_t first,
                          int32_t second) {
    for (int32_t side = head; side >= 0; side = next[side]) {
        if (opposite_node(mesh, side) == end_node(mesh, first))
            return fvc_previous_side(side);
        if (end_node(mesh, side) == end_node(mesh, first) && side != first && side != second)
            return side;
    }
    return UNPAIRED;
}

/* Finds the partners of the sides that reach a node among those that leave it, which are chained
 * through `next` from `head`. */
static fvcsw_status pair_around_node(fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t head,
                                     const int32_t *next, arrival *arrivals) {
    const int32_t from = 1 + mesh->corners[head];
    for (int32_t side = head; side >= 0; side = next[side]) {
        arrival *last = &arrivals[end_node(mesh, side)];
        if (last->from == from)
            return refuse(mesh, source, last->side, side,
                          third_side(mesh, head, next, last->side, side));
        *last = (arrival){from, side};
    }
    for (int32_t side = head; side >= 0; side = next[side]) {
        const arrival back = arrivals[opposite_node(mesh, side)];
        mesh->across[fvc_previous_side(side)] = back.from == from ? back.side : UNPAIRED;
    }
    return FVCSW_OK;
}

static fvcsw_status pair_sides(fvcsw_mesh *mesh, const fvc_mesh_source *source, int32_t *next,
                               arrival *arrivals) {
    const int32_t side_count = 3 * mesh->total_count;
    int32_t *heads = next + side_count; /* by node: 1 + a side, or 0 */
    for (int32_t side = 0; side < side_count; side++) {
        next[side] = heads[mesh->corners[side]] - 1;
        heads[mesh->corners[side]] = side + 1;
    }
    /* Nodes are taken as the cells meet them, which stays in cache however they are numbered. */
    for (int32_t side = 0; side < side_count; side++)
        if (next[side] < 0)
            FVC_TRY(pair_around_node(mesh, source, heads[mesh->corners[side]] - 1, next, arrivals));
    return FVCSW_OK;
}

fvcsw_status fvc_connect_cells(fvcsw_mesh *mesh, const fvc_mesh_source *source) {
    mesh->across = FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count);
    int32_t *next = FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count + mesh->node_count);
    arrival *arrivals = FVC_NEW(arrival, mesh->node_count);
    const fvcsw_status status = mesh->across && next && arrivals
                                    ? pair_sides(mesh, source, next, arrivals)
                                    : FVCSW_ERROR_MEMORY;
    free(next);
    free(arrivals);
    FVC_TRY(status);
    for (int32_t side = 0; side < 3 * mesh->total_count; side++) {
        mesh->rim_count += mesh->across[side] == UNPAIRED;
        mesh->edge_count += (side < 3 * mesh->cell_count) &
                            ((mesh->across[side] == UNPAIRED) | (mesh->across[side] > side));
    }
    mesh->meter_count = mesh->rim_count;
    mesh->rim = FVC_NEW(int32_t, mesh->rim_count);
    if (!mesh->rim)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0, found = 0; i < mesh->total_count; i++) {
        for (int k = 0; k < 3; k++) {
            const int32_t side = 3 * mesh->from_caller[i] + k;
            if (mesh->across[side] == UNPAIRED) {
                mesh->across[side] = ~found;
                mesh->rim[found++] = side;
            }
        }
    }
    return FVCSW_OK;
}
