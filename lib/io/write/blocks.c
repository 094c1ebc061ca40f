#include "io/write/blocks.h"

#include "base/memory.h"

#include <string.h>

int64_t fvc_whole_cell_count(const fvcsw_mesh *mesh) {
    return mesh->cell_count;
}

int64_t fvc_whole_node_count(const fvcsw_mesh *mesh) {
    return mesh->node_count;
}

/* The finaliser of SplitMix64. Files depend on it, so it can never change. */
static uint64_t mix(uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

static uint64_t bits_of(double coordinate) {
    uint64_t bits;
    memcpy(&bits, &coordinate, sizeof bits);
    return bits << 1 ? bits : 0; /* -0 is 0 */
}

uint64_t fvc_mesh_fingerprint(const fvcsw_mesh *mesh) {
    uint64_t sum = 0;
    for (int32_t side = 0; side < 3 * mesh->cell_count; side++) {
        const fvc_point corner = mesh->nodes[mesh->corners[side]];
        const uint64_t cell = mix((uint64_t)fvc_cell_number(mesh, side / 3) + 1);
        sum += mix(mix(cell + bits_of(corner.x)) + bits_of(corner.y));
    }
    return sum;
}

void fvc_gather_field(const fvcsw_state *state, fvcsw_field field, fvc_block cells,
                      double *values) {
    enum { BATCH = 512 };
    int64_t numbers[BATCH];
    for (int64_t done = 0; done < cells.count; done += BATCH) {
        const int64_t count = cells.count - done < BATCH ? cells.count - done : BATCH;
        for (int64_t i = 0; i < count; i++)
            numbers[i] = cells.first + done + i;
        (void)fvcsw_state_sample(state, field, count, numbers, values + done);
    }
}

void fvc_gather_layer(const fvcsw_mesh *mesh, const double *layer, fvc_block cells,
                      double *values) {
    for (int64_t i = 0; i < cells.count; i++)
        values[i] = layer[mesh->from_caller[cells.first + i]];
}

void fvc_scatter_layer(const fvcsw_mesh *mesh, double *layer, fvc_block cells,
                       const double *values) {
    for (int64_t i = 0; i < cells.count; i++)
        layer[mesh->from_caller[cells.first + i]] = values[i];
}

void fvc_gather_corners(const fvcsw_mesh *mesh, fvc_block cells, int64_t *nodes) {
    for (int64_t i = 0; i < 3 * cells.count; i++)
        nodes[i] = mesh->corners[3 * mesh->from_caller[cells.first + i / 3] + i % 3];
}

void fvc_gather_nodes(const fvcsw_mesh *mesh, const double *node_bed, fvc_block nodes, double *x,
                      double *y, double *bed) {
    for (int64_t i = 0; i < nodes.count; i++) {
        x[i] = mesh->nodes[nodes.first + i].x;
        y[i] = mesh->nodes[nodes.first + i].y;
        bed[i] = node_bed[nodes.first + i];
    }
}

double *fvc_bed_on_nodes(const fvcsw_state *state) {
    const fvcsw_mesh *mesh = state->mesh;
    double *cell_bed = state->layers[FVC_BED].values;
    int32_t same = 0;
    while (same < mesh->total_count && cell_bed[same] == fvc_cell_bed(mesh, same))
        same++;
    /* A stand-in for the mesh that carries the state's bed. */
    const fvcsw_mesh rebedded = {.node_count = mesh->node_count,
                                 .total_count = mesh->total_count,
                                 .corners = mesh->corners,
                                 .areas = mesh->areas,
                                 .cell_bed = cell_bed};
    double *bed = FVC_NEW(double, mesh->node_count);
    if (bed && fvcsw_mesh_get_bed(same == mesh->total_count ? mesh : &rebedded, FVCSW_AT_NODES,
                                  mesh->node_count, bed) == FVCSW_OK)
        return bed;
    free(bed);
    return NULL;
}
