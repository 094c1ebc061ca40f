/* Orders cells along a Hilbert curve, so that neighbours in space are neighbours in memory. */
#include "mesh/build.h"

#include "base/memory.h"
#include "mesh/geometry.h"

enum { GRID_BITS = 16, DIGIT_BITS = 11, DIGITS = 3, BUCKETS = 1 << DIGIT_BITS };

/* The curve is followed several levels at a time. Its frame is a set of two flags. */
enum { STRIDE = 4, STRIDE_SIZE = 1 << STRIDE, EXCHANGED = 1, MIRRORED = 2, FRAMES = 4 };

typedef struct {
    uint8_t digits, frame;
} descent;

typedef struct {
    descent from[FRAMES][STRIDE_SIZE][STRIDE_SIZE];
} curve;

/* Each level picks a quadrant, then turns and mirrors the frame into that quadrant's. */
static descent descend(uint32_t frame, uint32_t x, uint32_t y) {
    uint32_t digits = 0;
    for (int bit = STRIDE - 1; bit >= 0; bit--) {
        const uint32_t flip = (frame & MIRRORED) != 0;
        const uint32_t right = ((frame & EXCHANGED ? y : x) >> bit & 1) ^ flip;
        const uint32_t up = ((frame & EXCHANGED ? x : y) >> bit & 1) ^ flip;
        digits = digits << 2 | ((3 * right) ^ up);
        frame ^= up ? 0 : EXCHANGED | right * MIRRORED;
    }
    return (descent){(uint8_t)digits, (uint8_t)frame};
}

static void tabulate(curve *table) {
    for (uint32_t frame = 0; frame < FRAMES; frame++)
        for (uint32_t x = 0; x < STRIDE_SIZE; x++)
            for (uint32_t y = 0; y < STRIDE_SIZE; y++)
                table->from[frame][x][y] = descend(frame, x, y);
}

/* The place of a grid point on the curve. */
static uint32_t hilbert_index(const curve *table, uint32_t x, uint32_t y) {
    uint32_t index = 0, frame = 0;
    for (int bit = GRID_BITS - STRIDE; bit >= 0; bit -= STRIDE) {
        const descent step = table->from[frame][(x >> bit) % STRIDE_SIZE][(y >> bit) % STRIDE_SIZE];
        index = index << 2 * STRIDE | step.digits;
        frame = step.frame;
    }
    return index;
}

/* Three times the centroid, which orders cells just as well. */
static fvc_point corner_sum(const fvcsw_mesh *mesh, const fvc_mesh_source *source, int64_t cell) {
    const int64_t *nodes = &source->cell_nodes[3 * cell];
    return fvc_plus(fvc_plus(mesh->nodes[nodes[0]], mesh->nodes[nodes[1]]), mesh->nodes[nodes[2]]);
}

/* Sorts by the upper 32 bits, keeping the order of equals; returns the array with the result. */
static uint64_t *radix_sort(int32_t count, uint64_t *items, uint64_t *spare) {
    for (int shift = 32; shift < 32 + DIGITS * DIGIT_BITS; shift += DIGIT_BITS) {
        int32_t starts[BUCKETS + 1] = {0};
        for (int32_t i = 0; i < count; i++)
            starts[(items[i] >> shift) % BUCKETS + 1]++;
        for (int b = 0; b < BUCKETS; b++)
            starts[b + 1] += starts[b];
        for (int32_t i = 0; i < count; i++)
            spare[starts[(items[i] >> shift) % BUCKETS]++] = items[i];
        uint64_t *sorted = spare;
        spare = items;
        items = sorted;
    }
    return items;
}

fvcsw_status fvc_order_cells(fvcsw_mesh *mesh, const fvc_mesh_source *source) {
    const int32_t count = mesh->cell_count;
    mesh->to_caller = FVC_NEW(int32_t, mesh->total_count);
    mesh->from_caller = FVC_NEW(int32_t, mesh->total_count);
    uint64_t *keys = FVC_NEW(uint64_t, 2 * (int64_t)count);
    if (!mesh->to_caller || !mesh->from_caller || !keys) {
        free(keys);
        return FVCSW_ERROR_MEMORY;
    }
    fvc_box box = fvc_empty_box;
    for (int32_t i = 0; i < count; i++)
        fvc_box_include(&box, corner_sum(mesh, source, i));
    const double extent = fmax(box.x_max - box.x_min, box.y_max - box.y_min);
    const double scale = ((1 << GRID_BITS) - 1) / fmax(extent, 1e-100);
    curve table;
    tabulate(&table);
    for (int32_t i = 0; i < count; i++) {
        const fvc_point p = corner_sum(mesh, source, i);
        const uint64_t index = hilbert_index(&table, (uint32_t)((p.x - box.x_min) * scale),
                                             (uint32_t)((p.y - box.y_min) * scale));
        keys[i] = index << 32 | (uint32_t)i;
    }
    const uint64_t *sorted = radix_sort(count, keys, keys + count);
    for (int32_t cell = 0; cell < mesh->total_count; cell++) {
        mesh->to_caller[cell] = cell < count ? (int32_t)(sorted[cell] & INT32_MAX) : cell;
        mesh->from_caller[mesh->to_caller[cell]] = cell;
    }
    free(keys);
    return FVCSW_OK;
}
