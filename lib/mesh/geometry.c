#include "mesh/geometry.h"

#include "base/error.h"

#include <float.h>

const fvc_box fvc_empty_box = {DBL_MAX, DBL_MAX, -DBL_MAX, -DBL_MAX};

fvc_point fvc_unit_normal(const fvcsw_mesh *mesh, int32_t side) {
    const fvc_point normal = fvc_side_normal(mesh, side);
    const double length = fvc_length(normal);
    return (fvc_point){normal.x / length, normal.y / length};
}

fvc_point fvc_centroid(const fvcsw_mesh *mesh, int32_t cell) {
    const fvc_corners first = fvc_corners_of(mesh, cell, 0);
    const fvc_point spread =
        fvc_plus(fvc_minus(first.end, first.start), fvc_minus(first.apex, first.start));
    return fvc_plus(first.start, fvc_times(1.0 / 3, spread));
}

fvc_point fvc_midpoint(const fvcsw_mesh *mesh, int32_t side) {
    return fvc_times(
        0.5, fvc_plus(fvc_side_start(mesh, side), fvc_side_start(mesh, fvc_next_side(side))));
}

fvc_point fvc_to_neighbour(const fvcsw_mesh *mesh, int32_t side) {
    return fvc_beyond(mesh, side, fvc_side_corners(mesh, side));
}

static void put_point(double *xy, int64_t index, fvc_point point) {
    xy[2 * index] = point.x;
    xy[2 * index + 1] = point.y;
}

fvcsw_status fvcsw_mesh_get_areas(const fvcsw_mesh *mesh, int64_t count, double *areas) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(areas);
    FVC_TRY(fvc_check_count("areas", count, mesh->cell_count, "cells"));
    for (int64_t i = 0; i < count; i++)
        areas[i] = mesh->areas[mesh->from_caller[i]];
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_centroids(const fvcsw_mesh *mesh, int64_t count, double *xy) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(xy);
    FVC_TRY(fvc_check_count("centroids", count, mesh->cell_count, "cells"));
    for (int64_t i = 0; i < count; i++)
        put_point(xy, i, fvc_centroid(mesh, mesh->from_caller[i]));
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_nodes(const fvcsw_mesh *mesh, int64_t count, double *xy) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(xy);
    FVC_TRY(fvc_check_count("nodes", count, mesh->own_node_count, "nodes"));
    for (int64_t i = 0; i < count; i++)
        put_point(xy, i, mesh->nodes[i]);
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_edges(const fvcsw_mesh *mesh, int64_t count, int64_t *nodes,
                                  int64_t *cells, double *lengths, double *normals) {
    FVC_REQUIRE(mesh);
    FVC_TRY(fvc_check_count("edges", count, mesh->edge_count, "edges"));
    int64_t edge = 0;
    for (int32_t i = 0; i < 3 * mesh->cell_count; i++) {
        const int32_t side = 3 * mesh->from_caller[i / 3] + i % 3;
        const int32_t other = mesh->across[side] < 0 ? -1 : mesh->to_caller[mesh->across[side] / 3];
        if (other >= 0 && other < i / 3)
            continue;
        if (nodes) {
            nodes[2 * edge] = mesh->corners[side];
            nodes[2 * edge + 1] = mesh->corners[fvc_next_side(side)];
        }
        if (cells) {
            cells[2 * edge] = i / 3;
            cells[2 * edge + 1] = other < mesh->cell_count ? other : -2;
        }
        if (lengths)
            lengths[edge] = fvc_length(fvc_side_vector(mesh, side));
        if (normals)
            put_point(normals, edge, fvc_unit_normal(mesh, side));
        edge++;
    }
    return FVCSW_OK;
}
