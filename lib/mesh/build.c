/* Checks the caller's arrays and turns them into a mesh. */
#include "mesh/build.h"

#include "base/error.h"
#include "base/host.h"
#include "base/memory.h"
#include "mesh/geometry.h"

#include <float.h>

/* Far beyond any map, and small enough that no product of coordinates overflows (m). */
static const double FARTHEST = 1e12;

static fvcsw_status check_counts(const fvc_mesh_source *source) {
    if (source->cell_count - source->halo_count < 1 || source->cell_count > FVC_MAX_CELLS)
        return FVC_FAIL(FVCSW_ERROR_MESH, "a mesh needs from 1 to %d cells, not %lld",
                        FVC_MAX_CELLS, (long long)(source->cell_count - source->halo_count));
    if (source->node_count < 3 || source->node_count > INT32_MAX)
        return FVC_FAIL(FVCSW_ERROR_MESH, "a mesh needs from 3 to %d nodes, not %lld", INT32_MAX,
                        (long long)source->node_count);
    return FVCSW_OK;
}

static fvcsw_status check_nodes(const fvc_mesh_source *source) {
    for (int64_t i = 0; i < 2 * source->node_count; i++) {
        if (!fvc_is_finite(source->xy[i]))
            return FVC_FAIL(FVCSW_ERROR_MESH, "node %lld has a coordinate that is not finite",
                            fvc_node_label(source, i / 2));
        if (fabs(source->xy[i]) > FARTHEST)
            return FVC_FAIL(FVCSW_ERROR_MESH, "node %lld has the coordinate %g, beyond %g m",
                            fvc_node_label(source, i / 2), source->xy[i], FARTHEST);
    }
    return FVCSW_OK;
}

static fvcsw_status check_cells(const fvc_mesh_source *source) {
    for (int64_t i = 0; i < 3 * source->cell_count; i++)
        if (source->cell_nodes[i] < 0 || source->cell_nodes[i] >= source->node_count)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "element %lld names node %lld, but there are %lld nodes, from 0",
                            fvc_element_label(source, i / 3), (long long)source->cell_nodes[i],
                            (long long)source->node_count);
    return FVCSW_OK;
}

static double largest_part(fvc_point p) {
    return fabs(p.x) > fabs(p.y) ? fabs(p.x) : fabs(p.y);
}

/* Stores the caller's cell counter-clockwise, from the same first corner. An area that the
 * rounding of the coordinates could explain counts as zero. */
static fvcsw_status place_cell(fvcsw_mesh *mesh, const fvc_mesh_source *source, int64_t given) {
    const int64_t *nodes = &source->cell_nodes[3 * given];
    const fvc_point a = mesh->nodes[nodes[0]], b = mesh->nodes[nodes[1]], c = mesh->nodes[nodes[2]];
    const double doubled = fvc_orientation(a, b, c);
    const double size = largest_part(fvc_minus(b, a)) + largest_part(fvc_minus(c, a));
    if (fabs(doubled) <= 2 * DBL_EPSILON * size * (size + largest_part(a)) + 1e-100)
        return FVC_FAIL(FVCSW_ERROR_MESH,
                        "element %lld near (%.10g, %.10g) has zero area: its nodes %lld, %lld and "
                        "%lld lie on one line",
                        fvc_element_label(source, given), a.x, a.y,
                        fvc_node_label(source, nodes[0]), fvc_node_label(source, nodes[1]),
                        fvc_node_label(source, nodes[2]));
    const int32_t cell = mesh->from_caller[given], side = 3 * cell;
    mesh->corners[side] = (int32_t)nodes[0];
    mesh->corners[side + 1] = (int32_t)nodes[doubled > 0 ? 1 : 2];
    mesh->corners[side + 2] = (int32_t)nodes[doubled > 0 ? 2 : 1];
    mesh->areas[cell] = fabs(doubled) / 2;
    return FVCSW_OK;
}

static fvcsw_status fill(fvcsw_mesh *mesh, const fvc_mesh_source *source) {
    mesh->node_count = (int32_t)source->node_count;
    mesh->own_node_count = (int32_t)(source->node_count - source->halo_node_count);
    mesh->total_count = (int32_t)source->cell_count;
    mesh->cell_count = (int32_t)(source->cell_count - source->halo_count);
    mesh->nodes = fvc_duplicate(source->xy, source->node_count, sizeof(fvc_point));
    mesh->corners = FVC_NEW(int32_t, 3 * source->cell_count);
    mesh->areas = FVC_NEW(double, fvc_padded_cells(mesh));
    if (source->elements)
        mesh->elements = fvc_duplicate(source->elements, source->cell_count, sizeof(int64_t));
    if (!mesh->nodes || !mesh->corners || !mesh->areas || (source->elements && !mesh->elements))
        return FVCSW_ERROR_MEMORY;
    FVC_TRY(fvc_order_cells(mesh, source));
    for (int64_t i = 0; i < source->cell_count; i++)
        FVC_TRY(place_cell(mesh, source, i));
    FVC_TRY(fvc_connect_cells(mesh, source));
    return fvc_index_cells(mesh);
}

fvcsw_status fvc_mesh_build(const fvc_mesh_source *source, fvcsw_mesh **mesh) {
    *mesh = NULL;
    FVC_TRY(check_counts(source));
    FVC_TRY(check_cells(source));
    FVC_TRY(check_nodes(source));
    fvcsw_mesh *made = FVC_NEW(fvcsw_mesh, 1);
    if (!made)
        return FVCSW_ERROR_MEMORY;
    atomic_init(&made->holders, 1);
    atomic_init(&made->stamps, 0);
    const fvc_float_mode host = fvc_float_enter();
    const fvcsw_status status = fill(made, source);
    fvc_float_leave(host);
    if (status == FVCSW_OK)
        *mesh = made;
    else
        fvcsw_mesh_destroy(made);
    return status;
}

fvcsw_status fvcsw_mesh_create(int64_t node_count, const double *xy, int64_t cell_count,
                               const int64_t *cell_nodes, fvcsw_mesh **mesh) {
    FVC_REQUIRE(mesh);
    *mesh = NULL;
    FVC_REQUIRE(xy);
    FVC_REQUIRE(cell_nodes);
    const fvc_mesh_source source = {
        .node_count = node_count, .xy = xy, .cell_count = cell_count, .cell_nodes = cell_nodes};
    return fvc_mesh_build(&source, mesh);
}
