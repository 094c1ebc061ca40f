#include "physics/physics.h"

#include "base/memory.h"
#include "mesh/halo.h"

fvcsw_status fvc_cell_values_set(fvc_cell_values *to, const fvcsw_mesh *mesh,
                                 const fvc_range *range, int64_t count, const double *values) {
    FVC_TRY(fvc_check_array(range, count, values, mesh->cell_count, "cells"));
    bool varies = false;
    for (int64_t i = 1; i < count && !varies; i++)
        varies = values[i] != values[0];
    FVC_TRY(FVC_AGREE_ON(mesh->part, range->name, 0));
    if (!fvc_on_any(mesh->part, varies) && fvc_is_common(mesh->part, values[0])) {
        free(to->cells);
        *to = (fvc_cell_values){values[0] != 0, values[0], NULL};
        return FVCSW_OK;
    }
    double *cells = to->cells ? to->cells : FVC_NEW(double, fvc_padded_cells(mesh));
    const fvcsw_status status = fvc_share_status(mesh->part, cells ? FVCSW_OK : FVCSW_ERROR_MEMORY);
    if (status != FVCSW_OK) {
        free(cells == to->cells ? NULL : cells);
        return status;
    }
    for (int32_t cell = 0; cell < mesh->cell_count; cell++)
        cells[cell] = values[count == 1 ? 0 : mesh->to_caller[cell]];
    fvc_refresh_cells(mesh->part, cells);
    *to = (fvc_cell_values){true, 0, cells};
    return FVCSW_OK;
}

double fvc_pressure_head(const fvc_physics *physics, int32_t cell) {
    const fvc_cell_values *pressure = FVC_PROPERTY(physics, AIR_PRESSURE);
    return pressure->on
               ? (pressure->cells[cell] - FVC_STANDARD_PRESSURE) * fvc_head_per_pascal(physics)
               : 0;
}
