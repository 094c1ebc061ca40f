#include "case/mesh/mesher.h"

/* Takes the triangles out of a mesh, which it destroys. */
static fvcsw_status unpack(fvc_pool *pool, fvcsw_mesh *mesh, fvc_triangles *triangles) {
    const fvcsw_status status = fvc_triangles_copy_edges(pool, mesh, triangles);
    fvcsw_mesh_destroy(mesh);
    return status;
}

/* A region that will be halved again gets a margin, so that the cells which join two sizes are
 * never cut a second time. */
static bool wants_halving(const fvc_domain *domain, fvc_xy point, int level) {
    for (int64_t i = 0; i < domain->refinement_count; i++) {
        const fvc_refinement *region = &domain->refinements[i];
        const double margin =
            ldexp(domain->size, -level) * (region->halvings > level + 1 ? 3 : 0.6);
        fvc_xy ignored;
        if (region->halvings > level &&
            (fvc_polygons_find(&region->polygons, point) >= 0 ||
             fvc_polygons_nearest(&region->polygons, point, margin, &ignored)))
            return true;
    }
    return false;
}

static fvcsw_status make_lattice(fvc_pool *pool, const fvc_domain *domain, fvc_triangles *t) {
    enum { MOST_CELLS = 100000000 };
    const fvc_extent box = domain->box;
    const double cells = (box.high.x - box.low.x) * (box.high.y - box.low.y) /
                         (sqrt(3) / 4 * domain->size * domain->size);
    if (cells > MOST_CELLS)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "a size of %g m gives %.3g cells; the limit is %d",
                        domain->size, cells, MOST_CELLS);
    fvcsw_mesh *mesh;
    FVC_TRY(fvcsw_mesh_create_rectangle(box.low.x, box.low.y, box.high.x, box.high.y, domain->size,
                                        &mesh));
    for (int level = 0;; level++) {
        FVC_TRY(unpack(pool, mesh, t));
        bool *marked;
        FVC_TAKE(pool, marked, t->cell_count);
        int64_t count = 0;
        for (int64_t cell = 0; cell < t->cell_count; cell++) {
            marked[cell] = wants_halving(domain, fvc_triangles_centroid(t, cell), level);
            count += marked[cell];
        }
        if (!count)
            return FVCSW_OK;
        if (t->cell_count + 3 * count > MOST_CELLS)
            return FVC_FAIL(FVCSW_ERROR_FORMAT, "'refine' gives more than %d cells", MOST_CELLS);
        FVC_TRY(fvc_refine_cells(pool, t, marked));
        FVC_TRY(fvc_triangles_to_mesh(t, &mesh));
    }
}

/* Drops the cells that lost a neighbour and have no more than `most` left. With 1 these are the
 * teeth of a saw, which would be flattened when the rim is straightened. */
static fvcsw_status drop_loose_cells(fvc_pool *pool, const fvc_triangles *t, int most, bool *kept) {
    struct {
        unsigned char left, lost;
    } * neighbours;
    FVC_TAKE(pool, neighbours, t->cell_count);
    for (int64_t edge = 0; edge < t->edge_count; edge++)
        for (int side = 0; side < 2 && t->edge_cells[edge][1] >= 0; side++) {
            const bool other = kept[t->edge_cells[edge][1 - side]];
            neighbours[t->edge_cells[edge][side]].left += other;
            neighbours[t->edge_cells[edge][side]].lost += !other;
        }
    for (int64_t cell = 0; cell < t->cell_count; cell++)
        kept[cell] &= !neighbours[cell].lost || neighbours[cell].left > most;
    return FVCSW_OK;
}

static void count_lost_holes(fvc_domain *domain, const bool *seen) {
    const fvc_shapes *shapes = &domain->shapes;
    for (int64_t i = 0; i < shapes->part_count; i++) {
        const fvc_part part = shapes->parts[i];
        if (part.shape < domain->outline_count || seen[part.shape] ||
            (i && shapes->parts[i - 1].shape == part.shape))
            continue;
        /* Just beyond its corner, seen from the middle, is water unless it is off the mesh. */
        const fvc_extent box = fvc_extent_of(part.count, &shapes->points[part.first]);
        const fvc_xy beyond = fvc_xy_between(box.low, box.high, 1.01);
        if (fvc_domain_holds(domain, beyond) && !domain->lost_holes++)
            domain->lost_hole = shapes->points[part.first];
    }
}

static fvcsw_status choose_cells(fvc_pool *pool, fvc_domain *domain, const fvc_triangles *t,
                                 bool *kept) {
    bool *seen;
    FVC_TAKE(pool, seen, domain->shapes.shape_count);
    for (int64_t cell = 0; cell < t->cell_count; cell++) {
        const int64_t shape = fvc_polygons_find(&domain->polygons, fvc_triangles_centroid(t, cell));
        kept[cell] = shape >= 0 && shape < domain->outline_count;
        if (shape >= 0)
            seen[shape] = true;
    }
    count_lost_holes(domain, seen);
    FVC_TRY(drop_loose_cells(pool, t, 1, kept));
    return drop_loose_cells(pool, t, 0, kept);
}

static fvcsw_status compact(fvc_pool *pool, const fvc_triangles *t, const bool *kept,
                            fvc_triangles *result) {
    int64_t *numbers; /* the new number of each node, plus 1 */
    *result = (fvc_triangles){.corners = t->corners};
    FVC_TAKE(pool, numbers, t->node_count);
    FVC_TAKE(pool, result->nodes, t->node_count);
    for (int64_t cell = 0; cell < t->cell_count; cell++) {
        for (int k = 0; k < 3 && kept[cell]; k++) {
            const int64_t node = t->corners[cell][k];
            if (!numbers[node]) {
                result->nodes[result->node_count] = t->nodes[node];
                numbers[node] = ++result->node_count;
            }
            result->corners[result->cell_count][k] = numbers[node] - 1;
        }
        result->cell_count += kept[cell];
    }
    return FVCSW_OK;
}

fvcsw_status fvc_mesh_domain(fvc_pool *pool, fvc_domain *domain, fvcsw_mesh **mesh) {
    fvc_triangles lattice, result;
    bool *kept;
    FVC_TRY(fvc_polygons_index(pool, &domain->shapes, &domain->polygons));
    FVC_TRY(make_lattice(pool, domain, &lattice));
    FVC_TAKE(pool, kept, lattice.cell_count);
    FVC_TRY(choose_cells(pool, domain, &lattice, kept));
    FVC_TRY(fvc_fit_rim(pool, domain, &lattice, kept));
    FVC_TRY(compact(pool, &lattice, kept, &result));
    if (!result.cell_count)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "no cell of %g m fits in the outline, which spans %g by %g m", domain->size,
                        domain->box.high.x - domain->box.low.x,
                        domain->box.high.y - domain->box.low.y);
    return fvc_triangles_to_mesh(&result, mesh);
}
