/* bed: a field, laid over the bed of the mesh file if that has one. */
#include "case/mesh/triangles.h"
#include "case/sections/sections.h"
#include "case/values/field.h"

static const fvc_range RANGE = {"the bed", "m", -12000, 12000};

/* In metres, and NaN where it is missing. */
static fvcsw_status read_own_bed(fvcsw_case *c, double scale, double *values) {
    FVC_TRY(fvc_marked_cell_bed(&c->scratch, c->model.mesh, values));
    for (int64_t cell = 0; cell < fvcsw_mesh_cell_count(c->model.mesh); cell++)
        values[cell] = values[cell] == FVC_NO_BED ? NAN : scale * values[cell];
    return FVCSW_OK;
}

static fvcsw_status check_no_gap(fvcsw_case *c, const double *values) {
    const int64_t count = fvcsw_mesh_cell_count(c->model.mesh);
    for (int64_t cell = 0; cell < count; cell++) {
        if (!isnan(values[cell]))
            continue;
        fvc_xy *centroids;
        FVC_TAKE(&c->scratch, centroids, count);
        FVC_TRY(fvcsw_mesh_get_centroids(c->model.mesh, count, (double *)centroids));
        return FVC_REFUSE(fvc_child(c->root, "mesh"),
                          "its bed has a mark for a missing height, such as -9999, in the cell at "
                          "(%.10g, %.10g); mend the file, or lay a 'bed' over that place",
                          centroids[cell].x, centroids[cell].y);
    }
    return FVCSW_OK;
}

fvcsw_status fvc_set_bed(fvcsw_case *c, const fvc_node *node) {
    fvcsw_mesh *mesh = c->model.mesh;
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    const fvc_node *scale = fvc_child(fvc_child(c->root, "mesh"), "bed_scale");
    const char *remark = c->model.bed_remark;
    double *values;
    if (fvcsw_mesh_has_bed(mesh)) {
        FVC_TAKE(&c->scratch, values, count);
        FVC_TRY(read_own_bed(c, scale ? scale->number : 1, values));
        FVC_TRY(fvc_field_lay(c, node, &(fvc_field_kind){RANGE, NAN, true}, values));
        FVC_TRY(check_no_gap(c, values));
    } else if (scale) {
        return FVC_REFUSE(scale, "the mesh brings no bed to scale");
    } else if (node) {
        FVC_TRY(fvc_field_read(c, node, &(fvc_field_kind){RANGE, NAN, false}, &values));
    } else {
        return FVC_REFUSE(c->root, "the mesh brings no bed, so the case needs the key 'bed'%s%s",
                          remark ? "; in its file, " : "", remark ? remark : "");
    }
    return node || scale ? fvcsw_mesh_set_bed(mesh, FVCSW_AT_CELLS, count, values) : FVCSW_OK;
}
