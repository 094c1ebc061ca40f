/* The life of a solver. */
#include "solver/solver.h"

#include "base/host.h"
#include "base/memory.h"

static double typical_size(const fvcsw_mesh *mesh) {
    double least = mesh->areas[0], most = least;
    for (int32_t cell = 1; cell < mesh->cell_count; cell++) {
        least = mesh->areas[cell] < least ? mesh->areas[cell] : least;
        most = mesh->areas[cell] > most ? mesh->areas[cell] : most;
    }
    return sqrt(sqrt(-fvc_largest(mesh->part, -least)) * sqrt(fvc_largest(mesh->part, most)));
}

static fvcsw_status fill(fvcsw_solver *solver) {
    const fvcsw_mesh *mesh = solver->mesh;
    solver->properties.mesh = solver->structures.mesh = mesh;
    solver->tracers =
        (fvc_tracers){.boundaries = &solver->boundaries, .structures = &solver->structures};
    FVC_TRY(FVC_AGREE_ON(mesh->part, NULL, solver->scheme));
    solver->cell_size = typical_size(mesh);
    FVC_TRY(fvc_choose_kernels(solver, FVCSW_SIMD_BEST));
    FVC_TRY(fvc_boundaries_create(mesh, &solver->boundaries));
    FVC_TRY(fvc_fit_layout(solver, false));
    FVC_TRY(fvc_reserve_spares(solver, FVC_FIRST_TRACER));
    solver->reports = FVC_NEW(fvc_tile_report, solver->layout.tiling.count);
    solver->meter_flows = FVC_NEW(double, mesh->meter_count);
    return solver->reports && solver->meter_flows ? FVCSW_OK : FVCSW_ERROR_MEMORY;
}

fvcsw_status fvcsw_solver_create(const fvcsw_mesh *mesh, fvcsw_scheme scheme,
                                 fvcsw_solver **solver) {
    FVC_REQUIRE(solver);
    *solver = NULL;
    FVC_REQUIRE(mesh);
    if ((unsigned)scheme > FVCSW_SCHEME_FVC2)
        return fvc_conclude(mesh->part,
                            FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no scheme %d", (int)scheme));
    fvcsw_solver *made = FVC_NEW(fvcsw_solver, 1);
    if (!made)
        return fvc_conclude(mesh->part, FVCSW_ERROR_MEMORY);
    *made =
        (fvcsw_solver){.mesh = fvc_mesh_hold(mesh),
                       .scheme = scheme == FVCSW_SCHEME_DEFAULT ? FVCSW_SCHEME_FVC2 : scheme,
                       .alpha = 2,
                       .cfl = 0.9,
                       .min_step = 1e-9,
                       .physics = {.gravity = 9.81, .water_density = 1000, .air_density = 1.225}};
    const fvc_float_mode host = fvc_float_enter();
    const fvcsw_status status = fvc_conclude(mesh->part, fill(made));
    fvc_float_leave(host);
    if (status == FVCSW_OK)
        *solver = made;
    else
        fvcsw_solver_destroy(made);
    return status;
}

void fvcsw_solver_destroy(fvcsw_solver *solver) {
    if (!solver)
        return;
    for (int64_t i = 0; i < solver->spare_count; i++)
        free(solver->carried[i].spare);
    free(solver->carried);
    free(solver->tracer_steps);
    free(solver->concentrations);
    free(solver->cargo);
    free(solver->reports);
    free(solver->meter_flows);
    fvc_team_free(&solver->team);
    fvc_layout_free(&solver->layout);
    fvc_boundaries_free(&solver->boundaries);
    fvc_tracers_free(&solver->tracers);
    fvc_structures_free(&solver->structures);
    fvc_properties_free(&solver->properties);
    free(solver->physics.friction.cells);
    free(solver->physics.coriolis.cells);
    fvcsw_mesh_destroy(solver->mesh);
    free(solver);
}

fvcsw_status fvc_check_same_mesh(const fvcsw_solver *solver, const fvcsw_state *state) {
    if (solver->mesh == state->mesh)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the state is on another mesh than the solver");
}
