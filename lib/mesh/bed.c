/* The bed that a mesh carries, on its nodes or on its cells. */
#include "base/error.h"
#include "base/memory.h"
#include "mesh/halo.h"
#include "mesh/tiles.h"

const fvc_range fvc_bed_range = {"the bed", "m", -1e6, 1e6};

fvcsw_status fvcsw_mesh_set_bed(fvcsw_mesh *mesh, fvcsw_location location, int64_t count,
                                const double *bed) {
    FVC_REQUIRE(mesh);
    fvc_part *part = mesh->part;
    FVC_REQUIRE_ALL(part, bed);
    FVC_TRY_ALL(part, fvc_mesh_check_unused(mesh));
    FVC_TRY_ALL(part, fvc_mesh_check_location(location));
    const bool at_nodes = location == FVCSW_AT_NODES;
    const int32_t places = at_nodes ? mesh->own_node_count : mesh->cell_count;
    FVC_TRY_ALL(part,
                fvc_check_array(&fvc_bed_range, count, bed, places, at_nodes ? "nodes" : "cells"));
    double *copy = FVC_NEW(double, at_nodes ? places : mesh->total_count);
    const fvcsw_status status = copy ? FVC_AGREE_ON(part, NULL, location) : FVCSW_ERROR_MEMORY;
    if (status != FVCSW_OK) {
        free(copy);
        return fvc_conclude(part, status);
    }
    for (int32_t i = 0; i < places; i++)
        copy[at_nodes ? i : mesh->from_caller[i]] = bed[count == 1 ? 0 : i];
    if (!at_nodes)
        fvc_refresh_cells(part, copy);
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
    if (cell >= mesh->cell_count)
        return 0;
    const int32_t *corners = &mesh->corners[3 * (int64_t)cell];
    const double first = mesh->node_bed[corners[0]]; /* by differences, a level bed is exact */
    return first +
           ((mesh->node_bed[corners[1]] - first) + (mesh->node_bed[corners[2]] - first)) / 3;
}

/* A running mean, in the order of the cells' numbers, which is exact where the values are level. */
fvcsw_status fvc_average_to_nodes(const fvcsw_mesh *mesh, const double *cells, double *nodes) {
    fvc_fans fans;
    FVC_TRY(fvc_fans_create(mesh, &fans));
    for (int32_t node = 0; node < mesh->own_node_count; node++) {
        double weight = 0, mean = 0;
        for (int32_t i = fans.starts[node]; cells && i < fans.starts[node + 1]; i++) {
            const int32_t cell = fans.sides[i] / 3;
            weight += mesh->areas[cell];
            mean += mesh->areas[cell] / weight * (cells[cell] - mean);
        }
        nodes[node] = mean;
    }
    fvc_fans_free(&fans);
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_bed(const fvcsw_mesh *mesh, fvcsw_location location, int64_t count,
                                double *bed) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(bed);
    FVC_TRY(fvc_mesh_check_location(location));
    if (location == FVCSW_AT_CELLS) {
        FVC_TRY(fvc_check_count("the bed", count, mesh->cell_count, "cells"));
        for (int64_t i = 0; i < count; i++)
            bed[i] = fvc_cell_bed(mesh, mesh->from_caller[i]);
        return FVCSW_OK;
    }
    FVC_TRY(fvc_check_count("the bed", count, mesh->own_node_count, "nodes"));
    if (!mesh->node_bed)
        return fvc_average_to_nodes(mesh, mesh->cell_bed, bed);
    for (int64_t i = 0; i < count; i++)
        bed[i] = mesh->node_bed[i];
    return FVCSW_OK;
}
