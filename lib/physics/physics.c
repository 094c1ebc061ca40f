#include "physics/physics.h"

#include "base/memory.h"

fvcsw_status fvc_cell_values_set(fvc_cell_values *to, const fvcsw_mesh *mesh,
                                 const fvc_range *range, int64_t count, const double *values) {
    FVC_TRY(fvc_check_array(range, count, values, mesh->cell_count, "cells"));
    bool varies = false;
    for (int64_t i = 1; i < count && !varies; i++)
        varies = values[i] != values[0];
    if (!varies) {
        free(to->cells);
        *to = (fvc_cell_values){values[0] != 0, values[0], NULL};
        return FVCSW_OK;
    }
    double *cells = to->cells ? to->cells : FVC_NEW(double, fvc_padded_cells(mesh));
    if (!cells)
        return FVCSW_ERROR_MEMORY;
    for (int32_t cell = 0; cell < mesh->cell_count; cell++)
        cells[cell] = values[mesh->to_caller[cell]];
    *to = (fvc_cell_values){true, 0, cells};
    return FVCSW_OK;
}

double fvc_pressure_head(const fvc_physics *physics, int32_t cell) {
    const fvc_cell_values *pressure = FVC_PROPERTY(physics, AIR_PRESSURE);
    return pressure->on
               ? (pressure->cells[cell] - FVC_STANDARD_PRESSURE) * fvc_head_per_pascal(physics)
               : 0;
}
