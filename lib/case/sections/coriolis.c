/* coriolis: the rotation of the Earth. */
#include "case/geo/crs.h"
#include "case/sections/sections.h"

const fvc_key fvc_coriolis_keys[] = {
    {"latitude", FVC_NUMBER, .low = -90, .high = 90},
    {"parameter", .forms = FVC_NUMBER},
    {0},
};

static fvcsw_status set_from_map(fvcsw_case *c) {
    if (!c->model.crs)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "the case has no CRS to tell the latitude; write {latitude: ...}");
    const int64_t count = fvcsw_mesh_cell_count(c->model.mesh);
    const char *degrees;
    double *xy;
    FVC_TAKE(&c->scratch, xy, 2 * count);
    FVC_TRY(fvcsw_mesh_get_centroids(c->model.mesh, count, xy));
    FVC_TRY(fvc_crs_parse(&c->scratch, "EPSG:4326", &degrees));
    FVC_TRY(fvc_crs_transform(c->model.crs, degrees, count, xy));
    for (int64_t cell = 0; cell < count; cell++)
        xy[cell] = xy[2 * cell + 1];
    return fvcsw_solver_set_latitude(c->model.solver, count, xy);
}

fvcsw_status fvc_set_coriolis(fvcsw_case *c, const fvc_node *node) {
    if (!node || node->kind == FVC_NODE_SCALAR)
        return node && node->number != 0 ? fvc_at(node, set_from_map(c)) : FVCSW_OK;
    FVC_TRY(fvc_keys_exclusive(node, FVC_WORDS("latitude", "parameter"), true));
    const double *value = &node->first->number;
    return fvc_at(node->first, fvc_child(node, "latitude")
                                   ? fvcsw_solver_set_latitude(c->model.solver, 1, value)
                                   : fvcsw_solver_set_coriolis(c->model.solver, 1, value));
}
