/* The setters of a solver's numbers. */
#include "solver/solver.h"

static fvcsw_status set_number(const fvcsw_solver *solver, double *option, fvc_range range,
                               double value) {
    FVC_TRY_ALL(solver->mesh->part, fvc_check_number(solver->mesh->part, &range, value));
    *option = value;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_gravity(fvcsw_solver *solver, double g) {
    FVC_REQUIRE(solver);
    solver->surveyed = 0;
    return set_number(solver, &solver->physics.gravity, (fvc_range){"gravity", "m/s2", 1e-6, 1e6},
                      g);
}

fvcsw_status fvcsw_solver_set_alpha(fvcsw_solver *solver, double alpha) {
    FVC_REQUIRE(solver);
    return set_number(solver, &solver->alpha, (fvc_range){"alpha", "", 0.5, 1e3}, alpha);
}

fvcsw_status fvcsw_solver_set_cfl(fvcsw_solver *solver, double cfl) {
    FVC_REQUIRE(solver);
    return set_number(solver, &solver->cfl, (fvc_range){"the Courant number", "", 1e-6, 1}, cfl);
}

fvcsw_status fvcsw_solver_set_min_step(fvcsw_solver *solver, double min_dt) {
    FVC_REQUIRE(solver);
    return set_number(solver, &solver->min_step, (fvc_range){"the least step", "s", 0, FVC_LATEST},
                      min_dt);
}

fvcsw_status fvcsw_solver_set_threads(fvcsw_solver *solver, int threads) {
    static const fvc_range range = {"the number of threads", "", 0, 4096};
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_TRY_ALL(part, fvc_check_values(&range, 1, &(double){threads}));
    fvc_team team;
    FVC_TRY_ALL(part, fvc_team_create(&solver->layout.tiling, threads, &team));
    const fvcsw_status status = FVC_AGREE(part);
    if (status != FVCSW_OK) {
        fvc_team_free(&team);
        return fvc_conclude(part, status);
    }
    fvc_team_free(&solver->team);
    solver->team = team;
    solver->threads = threads;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_progress(fvcsw_solver *solver, fvcsw_progress_callback callback,
                                       void *user) {
    FVC_REQUIRE(solver);
    solver->progress = callback;
    solver->progress_user = user;
    return FVCSW_OK;
}
