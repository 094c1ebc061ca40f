#include "case/mesh/triangles.h"

#include "case/geo/raster.h"

fvcsw_status fvc_triangles_copy(fvc_pool *pool, const fvcsw_mesh *mesh, fvc_triangles *triangles) {
    fvc_triangles t = {fvcsw_mesh_node_count(mesh), .cell_count = fvcsw_mesh_cell_count(mesh)};
    FVC_TAKE(pool, t.nodes, t.node_count);
    FVC_TAKE(pool, t.corners, t.cell_count);
    *triangles = t;
    FVC_TRY(fvcsw_mesh_get_nodes(mesh, t.node_count, (double *)t.nodes));
    return fvcsw_mesh_get_cell_nodes(mesh, t.cell_count, (int64_t *)t.corners);
}

fvcsw_status fvc_triangles_copy_edges(fvc_pool *pool, const fvcsw_mesh *mesh,
                                      fvc_triangles *triangles) {
    FVC_TRY(fvc_triangles_copy(pool, mesh, triangles));
    triangles->edge_count = fvcsw_mesh_edge_count(mesh);
    FVC_TAKE(pool, triangles->edge_nodes, triangles->edge_count);
    FVC_TAKE(pool, triangles->edge_cells, triangles->edge_count);
    return fvcsw_mesh_get_edges(mesh, triangles->edge_count, (int64_t *)triangles->edge_nodes,
                                (int64_t *)triangles->edge_cells, NULL, NULL);
}

fvcsw_status fvc_triangles_to_mesh(const fvc_triangles *triangles, fvcsw_mesh **mesh) {
    return fvcsw_mesh_create(triangles->node_count, (const double *)triangles->nodes,
                             triangles->cell_count, (const int64_t *)triangles->corners, mesh);
}

/* A file of depths has had the sign of its marks changed. */
static bool is_missing(double height) {
    return fvc_marks_missing(height) || fvc_marks_missing(-height);
}

fvcsw_status fvc_marked_cell_bed(fvc_pool *pool, const fvcsw_mesh *mesh, double *bed) {
    fvc_triangles t;
    double *heights;
    FVC_TRY(fvc_triangles_copy(pool, mesh, &t));
    FVC_TAKE(pool, heights, t.node_count);
    FVC_TRY(fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, t.node_count, heights));
    FVC_TRY(fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, t.cell_count, bed));
    for (int64_t cell = 0; cell < t.cell_count; cell++)
        for (int k = 0; k < 3; k++)
            if (is_missing(bed[cell]) || is_missing(heights[t.corners[cell][k]]))
                bed[cell] = FVC_NO_BED;
    return FVCSW_OK;
}

static fvcsw_status copy_bed_and_groups(fvc_pool *pool, const fvcsw_mesh *from, fvcsw_mesh *to) {
    if (fvcsw_mesh_has_bed(from)) {
        const int64_t count = fvcsw_mesh_cell_count(from);
        double *bed;
        FVC_TAKE(pool, bed, count);
        FVC_TRY(fvc_marked_cell_bed(pool, from, bed));
        FVC_TRY(fvcsw_mesh_set_bed(to, FVCSW_AT_CELLS, count, bed));
    }
    for (fvcsw_group kind = FVCSW_GROUP_BOUNDARY; kind <= FVCSW_GROUP_REGION; kind++)
        for (int64_t i = 0; i < fvcsw_mesh_group_count(from, kind); i++) {
            const char *name = fvcsw_mesh_group_name(from, kind, i);
            const int64_t count = fvcsw_mesh_group_size(from, kind, name);
            int64_t *members;
            FVC_TAKE(pool, members, 2 * count);
            FVC_TRY(fvcsw_mesh_get_group(from, kind, name, count, members));
            FVC_TRY(fvcsw_mesh_add_group(to, kind, name, count, members));
        }
    return FVCSW_OK;
}

fvcsw_status fvc_triangles_move_mesh(fvc_pool *pool, const fvc_triangles *moved,
                                     fvcsw_mesh **mesh) {
    fvcsw_mesh *made;
    FVC_TRY(fvc_triangles_to_mesh(moved, &made));
    const fvcsw_status status = copy_bed_and_groups(pool, *mesh, made);
    fvcsw_mesh_destroy(status == FVCSW_OK ? *mesh : made);
    if (status == FVCSW_OK)
        *mesh = made;
    return status;
}
