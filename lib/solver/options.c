/* The setters of a solver. */
#include "solver/solver.h"

static fvcsw_status set_number(double *option, fvc_range range, double value) {
    FVC_TRY(fvc_check_values(&range, 1, &value));
    *option = value;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_gravity(fvcsw_solver *solver, double g) {
    FVC_REQUIRE(solver);
    solver->surveyed = 0;
    return set_number(&solver->physics.gravity, (fvc_range){"gravity", "m/s2", 1e-6, 1e6}, g);
}

fvcsw_status fvcsw_solver_set_alpha(fvcsw_solver *solver, double alpha) {
    FVC_REQUIRE(solver);
    return set_number(&solver->alpha, (fvc_range){"alpha", "", 0.5, 1e3}, alpha);
}

fvcsw_status fvcsw_solver_set_cfl(fvcsw_solver *solver, double cfl) {
    FVC_REQUIRE(solver);
    return set_number(&solver->cfl, (fvc_range){"the Courant number", "", 1e-6, 1}, cfl);
}

fvcsw_status fvcsw_solver_set_min_step(fvcsw_solver *solver, double min_dt) {
    FVC_REQUIRE(solver);
    return set_number(&solver->min_step, (fvc_range){"the least step", "s", 0, FVC_LATEST}, min_dt);
}

fvcsw_status fvcsw_solver_set_threads(fvcsw_solver *solver, int threads) {
    static const fvc_range range = {"the number of threads", "", 0, 4096};
    FVC_REQUIRE(solver);
    FVC_TRY(fvc_check_values(&range, 1, &(double){threads}));
    fvc_team team;
    FVC_TRY(fvc_team_create(&solver->layout.tiling, threads, &team));
    fvc_team_free(&solver->team);
    solver->team = team;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_progress(fvcsw_solver *solver, fvcsw_progress_callback callback,
                                       void *user) {
    FVC_REQUIRE(solver);
    solver->progress = callback;
    solver->progress_user = user;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_coriolis(fvcsw_solver *solver, int64_t count, const double *f) {
    static const fvc_range range = {"the Coriolis parameter", "1/s", -1e3, 1e3};
    FVC_REQUIRE(solver);
    FVC_REQUIRE(f);
    return fvc_cell_values_set(&solver->physics.coriolis, solver->mesh, &range, count, f);
}

fvcsw_status fvcsw_solver_set_manning(fvcsw_solver *solver, int64_t count, const double *n) {
    static const fvc_range range = {"Manning's n", "s/m^(1/3)", 0, 100};
    FVC_REQUIRE(solver);
    FVC_REQUIRE(n);
    return fvc_cell_values_set(&solver->physics.manning, solver->mesh, &range, count, n);
}

fvcsw_status fvcsw_solver_set_rain(fvcsw_solver *solver, int64_t count,
                                   const double *metres_per_second) {
    static const fvc_range range = {"the rain", "m/s", 0, 1};
    FVC_REQUIRE(solver);
    FVC_REQUIRE(metres_per_second);
    return fvc_cell_values_set(&solver->physics.rain, solver->mesh, &range, count,
                               metres_per_second);
}

fvcsw_status fvcsw_solver_set_boundary(fvcsw_solver *solver, const char *name,
                                       fvcsw_boundary kind) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    return fvc_boundary_set_kind(&solver->boundaries, name, kind);
}

fvcsw_status fvcsw_solver_set_boundary_values(fvcsw_solver *solver, const char *name,
                                              fvcsw_quantity quantity, int64_t count,
                                              const double *values) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(values);
    return fvc_boundary_set_input(&solver->boundaries, name, quantity, count, values, NULL);
}

fvcsw_status fvcsw_solver_set_boundary_forcing(fvcsw_solver *solver, const char *name,
                                               fvcsw_quantity quantity,
                                               const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(forcing);
    return fvc_boundary_set_input(&solver->boundaries, name, quantity, 0, NULL, forcing);
}
