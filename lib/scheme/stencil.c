#include "scheme/stencil.h"

#include "mesh/geometry.h"
#include "scheme/lsm.h"

static void weigh_cell(const fvcsw_mesh *mesh, int32_t cell, fvc_slope_block *block, int lane) {
    fvc_point offsets[3], gradient[3];
    for (int j = 0; j < 3; j++)
        offsets[j] = fvc_to_neighbour(mesh, 3 * cell + j);
    fvc_lsm_gradient(offsets, gradient);
    for (int k = 0; k < 2; k++) {
        const fvc_point reach = fvc_to_midpoint(mesh, 3 * cell + k);
        for (int j = 0; j < 3; j++)
            block->weight[k][j][lane] = fvc_dot(reach, gradient[j]);
    }
}

static fvcsw_status add_slopes(const fvcsw_mesh *mesh, fvc_layout *layout) {
    for (int32_t t = 0; t < layout->tiling.count; t++) {
        const fvc_tile *tile = &layout->tiling.tiles[t];
        fvc_slope_block *slopes =
            FVC_TAKE(&layout->tiling.arena, fvc_slope_block, tile->near_end / FVC_BLOCK);
        if (!slopes)
            return FVCSW_ERROR_MEMORY;
        for (int32_t place = 0; place < tile->near_end; place++)
            weigh_cell(mesh, fvc_tile_cell(tile, place), &slopes[place / FVC_BLOCK],
                       place % FVC_BLOCK);
        layout->stencils[t].slopes = slopes;
    }
    return FVCSW_OK;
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
