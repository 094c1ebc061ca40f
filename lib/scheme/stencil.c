#define FVC_LANES 1
#include "scheme/stencil.h"

#include "base/memory.h"
#include "base/simd.h"
#include "mesh/geometry.h"
#include "scheme/lsm.h"

/* The limiters allow a little more than a plane needs, since smooth flow is curved, but not without
 * end. */
static const double REACH_MARGIN = 1.1, MOST_REACH = 1.5;

/* The factor by which the triangle of the neighbours must be scaled to take in every midpoint. */
static double reach_of(const fvc_point midpoints[3], const fvc_point offsets[3]) {
    double reach = 0;
    for (int j = 0; j < 3; j++) {
        const fvc_point chord = fvc_minus(offsets[(j + 1) % 3], offsets[j]);
        const double room = fvc_cross(offsets[j], chord);
        if (room <= 0)
            return INFINITY;
        double needed = 0;
        for (int k = 0; k < 3; k++)
            needed = larger(needed, fvc_cross(midpoints[k], chord));
        reach = larger(reach, needed / room);
    }
    return reach;
}

/* A sliver's area is under this part of that of the equilateral triangle with the same sum of
 * squared sides. A right triangle is one from legs of about 5 to 1. */
static const double SLIVER = 0.35;

static bool is_sliver(const fvcsw_mesh *mesh, int32_t cell) {
    double squares = 0;
    for (int k = 0; k < 3; k++) {
        const fvc_point side = fvc_outward(fvc_corners_of(mesh, cell, k));
        squares += fvc_dot(side, side);
    }
    return 4 * sqrt(3) * mesh->areas[cell] < SLIVER * squares;
}

static bool is_near_sliver(const fvcsw_mesh *mesh, int32_t cell) {
    for (int k = 0; k < 3; k++) {
        const int32_t other = mesh->across[3 * cell + k];
        if (other >= 0 && is_sliver(mesh, other / 3))
            return true;
    }
    return is_sliver(mesh, cell);
}

/* (perimeter / area)^(3/2) */
static double fineness_of(const fvc_tile *tile, int32_t place) {
    const fvc_shape_block *shape = &tile->shapes[(uint32_t)place / FVC_BLOCK];
    const uint32_t lane = (uint32_t)place % FVC_BLOCK;
    const double ratio = shape->inverse_area[lane] *
                         (shape->length[0][lane] + shape->length[1][lane] + shape->length[2][lane]);
    return ratio * sqrt(ratio);
}

/* The step is bounded by the mode in which neighbours rise and fall in turn. Since
 * (a - b)^2 <= (1 + t) a^2 + (1 + 1 / t) b^2 for any t, an edge may count (1 + t) / 2 times in one
 * of its cells if it counts (1 + 1 / t) / 2 times in the other. So a small cell leans on larger
 * neighbours, and limits the step less. t is the ratio of their `fineness`, which is by place. */
static double counted_perimeter(const double *fineness, const fvc_tile *tile, int32_t place) {
    const double most = 3; /* beyond it, the small cell could lose more water than it has */
    const double coarseness = 1 / fineness[place];
    double perimeter = 0;
    for (int k = 0; k < 3; k++) {
        const int32_t other = fvc_neighbour_place(tile, place, k);
        const double t = other < tile->near_end ? fineness[other] * coarseness : 1;
        perimeter += fvc_length_of(tile, place, k) * (1 + smaller(most, larger(1 / most, t))) / 2;
    }
    return perimeter;
}

static void weigh_cell(const fvcsw_mesh *mesh, int32_t cell, fvc_slope_block *block, int lane) {
    fvc_point midpoints[3], offsets[3], gradient[3];
    for (int j = 0; j < 3; j++) {
        const fvc_corners side = fvc_corners_of(mesh, cell, j);
        midpoints[j] = fvc_from_centroid(side);
        offsets[j] = fvc_beyond(mesh, 3 * cell + j, side);
    }
    fvc_lsm_gradient(offsets, gradient);
    block->reach[lane] = is_near_sliver(mesh, cell)
                             ? 0
                             : smaller(MOST_REACH, REACH_MARGIN * reach_of(midpoints, offsets));
    for (int k = 0; k < 2; k++)
        for (int j = 0; j < 3; j++)
            block->weight[k][j][lane] = fvc_dot(midpoints[k], gradient[j]);
}

static void weigh_tile(const fvcsw_mesh *mesh, const fvc_tile *tile, double *fineness,
                       fvc_slope_block *slopes) {
    for (int32_t place = 0; place < tile->near_end; place++)
        weigh_cell(mesh, fvc_tile_cell(tile, place), &slopes[place / FVC_BLOCK], place % FVC_BLOCK);
    for (int32_t place = 0; place < tile->near_end; place++)
        fineness[place] = fineness_of(tile, place);
    for (int32_t place = 0; place < tile->count; place++)
        slopes[place / FVC_BLOCK].perimeter[place % FVC_BLOCK] =
            counted_perimeter(fineness, tile, place);
}

static fvcsw_status add_slopes(const fvcsw_mesh *mesh, fvc_layout *layout) {
    double *fineness = FVC_NEW(double, layout->tiling.most_places);
    fvcsw_status status = fineness ? FVCSW_OK : FVCSW_ERROR_MEMORY;
    for (int32_t t = 0; t < layout->tiling.count && status == FVCSW_OK; t++) {
        const fvc_tile *tile = &layout->tiling.tiles[t];
        fvc_slope_block *slopes =
            FVC_TAKE(&layout->tiling.arena, fvc_slope_block, tile->near_end / FVC_BLOCK);
        layout->stencils[t].slopes = slopes;
        if (slopes)
            weigh_tile(mesh, tile, fineness, slopes);
        else
            status = FVCSW_ERROR_MEMORY;
    }
    free(fineness);
    return status;
}

static fvcsw_status fill(const fvcsw_mesh *mesh, bool slopes, const fvc_fans *fans,
                         fvc_layout *layout) {
    FVC_TRY(fvc_tiling_create(mesh, fans, &layout->tiling));
    layout->stencils = FVC_TAKE(&layout->tiling.arena, fvc_stencil, layout->tiling.count);
    if (!layout->stencils)
        return FVCSW_ERROR_MEMORY;
    if (slopes)
        FVC_TRY(add_slopes(mesh, layout));
    return fans ? fvc_add_diamonds(mesh, fans, layout) : FVCSW_OK;
}

fvcsw_status fvc_layout_create(const fvcsw_mesh *mesh, bool slopes, bool diamonds,
                               fvc_layout *layout) {
    *layout = (fvc_layout){.has_slopes = slopes, .has_diamonds = diamonds};
    fvc_fans fans = {0};
    if (diamonds)
        FVC_TRY(fvc_fans_create(mesh, &fans));
    const fvcsw_status status = fill(mesh, slopes, diamonds ? &fans : NULL, layout);
    fvc_fans_free(&fans);
    if (status != FVCSW_OK)
        fvc_layout_free(layout);
    return status;
}

void fvc_layout_free(fvc_layout *layout) {
    fvc_tiling_free(&layout->tiling);
    *layout = (fvc_layout){0};
}
