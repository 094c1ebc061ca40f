/* The bed that a mesh carries, on its nodes or on its cells. */
#include "base/error.h"
#include "base/memory.h"
#include "mesh/mesh.h"

const fvc_range fvc_bed_range = {"the bed", "m", -1e6, 1e6};

static fvcsw_status check_location(fvcsw_location location) {
    if (location == FVCSW_AT_CELLS || location == FVCSW_AT_NODES)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no location %d", (int)location);
}

fvcsw_status fvcsw_mesh_set_bed(fvcsw_mesh *mesh, fvcsw_location location, int64_t count,
                                const double *bed) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(bed);
    FVC_TRY(fvc_mesh_check_unused(mesh));
    FVC_TRY(check_location(location));
    const bool at_nodes = location == FVCSW_AT_NODES;
    const int32_t places = at_nodes ? mesh->node_count : mesh->cell_count;
    FVC_TRY(fvc_check_array(&fvc_bed_range, count, bed, places, at_nodes ? "nodes" : "cells"));
    double *copy = FVC_NEW(double, at_nodes ? places : mesh->total_count);
    if (!copy)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0; i < places; i++)
        copy[at_nodes ? i : mesh->from_caller[i]] = bed[count == 1 ? 0 : i];
    free(mesh->node_bed);
    free(mesh->cell_bed);
    mesh->node_bed = at_nodes ? copy : NULL;
    mesh->cell_bed = at_nodes ? NULL : copy;
    return FVCSW_OK;
}

int fvcsw_mesh_has_bed(const fvcsw_mesh *mesh) {
    return mesh && (mesh->node_bed || mesh->cell_bed);
}

double fvc_cell_bed(const fvcsw_mesh *mesh, int32_t cell) {
    if (!mesh->node_bed)
        return mesh->cell_bed ? mesh->cell_bed[cell] : 0;
    const int32_t *corners = &mesh->corners[3 * (int64_t)cell];
    const double first = mesh->node_bed[corners[0]]; /* by differences, a level bed is exact */
    return first +
           ((mesh->node_bed[corners[1]] - first) + (mesh->node_bed[corners[2]] - first)) / 3;
}

static fvcsw_status average_to_nodes(const fvcsw_mesh *mesh, double *bed) {
    double *weights = FVC_NEW(double, mesh->node_count);
    if (!weights)
        return FVCSW_ERROR_MEMORY;
    for (int32_t node = 0; node < mesh->node_count; node++)
        bed[node] = 0;
    for (int32_t side = 0; side < 3 * mesh->total_count; side++) {
        const int32_t node = mesh->corners[side], cell = side / 3;
        weights[node] += mesh->areas[cell];
        bed[node] += mesh->areas[cell] / weights[node] * (fvc_cell_bed(mesh, cell) - bed[node]);
    }
    free(weights);
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_bed(const fvcsw_mesh *mesh, fvcsw_location location, int64_t count,
                                double *bed) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(bed);
    FVC_TRY(check_location(location));
    if (location == FVCSW_AT_CELLS) {
        FVC_TRY(fvc_check_count("the bed", count, mesh->cell_count, "cells"));
        for (int64_t i = 0; i < count; i++)
            bed[i] = fvc_cell_bed(mesh, mesh->from_caller[i]);
        return FVCSW_OK;
    }
    FVC_TRY(fvc_check_count("the bed", count, mesh->node_count, "nodes"));
    if (!mesh->node_bed)
        return average_to_nodes(mesh, bed);
    for (int64_t i = 0; i < count; i++)
        bed[i] = mesh->node_bed[i];
    return FVCSW_OK;
}
