/* The mechanical energy of a state. */
#include "solver/solver.h"

fvcsw_status fvcsw_solver_get_energy(const fvcsw_solver *solver, const fvcsw_state *state,
                                     double *energy) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, state);
    FVC_REQUIRE_ALL(part, energy);
    FVC_TRY_ALL(part, fvc_check_same_mesh(solver, state));
    FVC_TRY_ALL(part, FVC_AGREE(part));
    const fvc_layer *layers = state->layers;
    fvc_sum sum = {0, 0};
    for (int32_t cell = 0; cell < solver->mesh->cell_count; cell++) {
        const double depth = layers[FVC_DEPTH].values[cell], bed = layers[FVC_BED].values[cell];
        const double x = layers[FVC_DISCHARGE_X].values[cell],
                     y = layers[FVC_DISCHARGE_Y].values[cell];
        const double kinetic = (x * x + y * y) / (2 * fmax(depth, FVC_DRY_DEPTH));
        const double potential = solver->physics.gravity * depth * (depth / 2 + bed);
        fvc_sum_add(&sum, solver->mesh->areas[cell] * (kinetic + potential));
    }
    fvc_reduce(part, FVC_ADD_SUMS, 1, &sum);
    *energy = fvc_sum_value(sum);
    return FVCSW_OK;
}
