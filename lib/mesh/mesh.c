/* The life of a mesh, and the queries that need no geometry. */
#include "mesh/mesh.h"

#include "base/error.h"
#include "base/memory.h"
#include "mesh/private.h"

fvcsw_mesh *fvc_mesh_hold(const fvcsw_mesh *mesh) {
    fvcsw_mesh *held = (fvcsw_mesh *)mesh; /* the count of holders is no part of its value */
    atomic_fetch_add(&held->holders, 1);
    return held;
}

void fvcsw_mesh_destroy(fvcsw_mesh *mesh) {
    if (!mesh || atomic_fetch_sub(&mesh->holders, 1) > 1)
        return;
    for (int kind = 0; kind < FVC_GROUP_KINDS; kind++) {
        for (int64_t i = 0; i < mesh->group_counts[kind]; i++) {
            free(mesh->groups[kind][i].name);
            free(mesh->groups[kind][i].members);
        }
        free(mesh->groups[kind]);
    }
    void *const arrays[] = {mesh->nodes,        mesh->corners,   mesh->across,      mesh->rim,
                            mesh->areas,        mesh->to_caller, mesh->from_caller, mesh->elements,
                            mesh->global_cells, mesh->node_bed,  mesh->cell_bed,    mesh->boxes,
                            mesh->wkt};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]);
    fvc_part_free(mesh->part);
    free(mesh);
}

fvcsw_status fvc_mesh_check_unused(const fvcsw_mesh *mesh) {
    if (atomic_load(&mesh->holders) == 1)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                    "the mesh is in use; change it before making states, solvers or outputs on it");
}

fvcsw_status fvc_mesh_check_cells(const fvcsw_mesh *mesh, int64_t count, const int64_t *cells) {
    for (int64_t i = 0; i < count; i++)
        if (cells[i] < 0 || cells[i] >= mesh->cell_count)
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no cell %lld; they run from 0 to %d",
                            (long long)cells[i], mesh->cell_count - 1);
    return FVCSW_OK;
}

int64_t fvcsw_mesh_cell_count(const fvcsw_mesh *mesh) {
    return mesh ? mesh->cell_count : 0;
}

int64_t fvcsw_mesh_node_count(const fvcsw_mesh *mesh) {
    return mesh ? mesh->own_node_count : 0;
}

int64_t fvcsw_mesh_edge_count(const fvcsw_mesh *mesh) {
    return mesh ? mesh->edge_count : 0;
}

fvcsw_status fvcsw_mesh_get_cell_nodes(const fvcsw_mesh *mesh, int64_t count, int64_t *cell_nodes) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(cell_nodes);
    FVC_TRY(fvc_check_count("cell nodes", count, mesh->cell_count, "cells"));
    for (int64_t i = 0; i < 3 * count; i++)
        cell_nodes[i] = mesh->corners[3 * (int64_t)mesh->from_caller[i / 3] + i % 3];
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_elements(const fvcsw_mesh *mesh, int64_t count, int64_t *elements) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(elements);
    FVC_TRY(fvc_check_count("elements", count, mesh->cell_count, "cells"));
    for (int64_t i = 0; i < count; i++)
        elements[i] =
            mesh->elements ? mesh->elements[i] : fvc_cell_number(mesh, mesh->from_caller[i]);
    return FVCSW_OK;
}

fvcsw_status fvc_mesh_check_location(fvcsw_location location) {
    if (location == FVCSW_AT_CELLS || location == FVCSW_AT_NODES)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no location %d", (int)location);
}

fvcsw_status fvcsw_mesh_get_numbers(const fvcsw_mesh *mesh, fvcsw_location location, int64_t count,
                                    int64_t *numbers) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(numbers);
    FVC_TRY(fvc_mesh_check_location(location));
    const bool at_nodes = location == FVCSW_AT_NODES;
    FVC_TRY(fvc_check_count("numbers", count, at_nodes ? mesh->own_node_count : mesh->cell_count,
                            at_nodes ? "nodes" : "cells"));
    for (int32_t i = 0; i < count; i++)
        numbers[i] =
            at_nodes ? fvc_node_number(mesh, i) : fvc_cell_number(mesh, mesh->from_caller[i]);
    return FVCSW_OK;
}

int fvcsw_mesh_rank(const fvcsw_mesh *mesh) {
    return mesh && mesh->part ? mesh->part->rank : 0;
}

fvcsw_status fvcsw_mesh_agree(const fvcsw_mesh *mesh, fvcsw_status status) {
    FVC_REQUIRE(mesh);
    return fvc_conclude(mesh->part, status);
}

fvcsw_status fvcsw_private_await(const fvcsw_mesh *mesh, fvcsw_status status) {
    return fvc_await_all(mesh->part, status);
}

static fvcsw_status check_crs(const fvcsw_mesh *mesh, int epsg, const char *wkt) {
    FVC_TRY(fvc_mesh_check_unused(mesh));
    if (epsg < 0)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the EPSG code is %d, but may not be negative", epsg);
    return FVC_AGREE_ON(mesh->part, wkt, epsg);
}

fvcsw_status fvcsw_mesh_set_crs(fvcsw_mesh *mesh, int epsg, const char *wkt) {
    FVC_REQUIRE(mesh);
    char *copy = fvc_duplicate_text(wkt ? wkt : "");
    const fvcsw_status status = copy ? check_crs(mesh, epsg, copy) : FVCSW_ERROR_MEMORY;
    if (status != FVCSW_OK) {
        free(copy);
        return fvc_conclude(mesh->part, status);
    }
    free(mesh->wkt);
    mesh->wkt = copy;
    mesh->epsg = epsg;
    return FVCSW_OK;
}

fvcsw_status fvcsw_mesh_get_crs(const fvcsw_mesh *mesh, int *epsg, const char **wkt) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(epsg);
    FVC_REQUIRE(wkt);
    *epsg = mesh->epsg;
    *wkt = mesh->wkt ? mesh->wkt : "";
    return FVCSW_OK;
}
