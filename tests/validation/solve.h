/* Runs of a flow for the tests. */
#ifndef VALIDATION_SOLVE_H
#define VALIDATION_SOLVE_H

#include "support/check.h"

#include "command.h"
#include "meshing.h"
#include "simulation.h"

/* The flow at its first time. Release it with simulation_destroy(). */
static inline simulation *solve(const flow *setup, mesh_maker *make_mesh, fvcsw_scheme scheme,
                                double alpha) {
    fvcsw_mesh *mesh = make_mesh(setup, setup->size);
    simulation *run = simulation_create(setup, mesh, scheme);
    fvcsw_mesh_destroy(mesh);
    assert_ok(fvcsw_solver_set_alpha(run->solver, alpha));
    assert_ok(fvcsw_advance(run->solver, run->state, setup->times[0]));
    assert_at_most(volume_error(run->state), 1e-12);
    simulation_fetch(run);
    return run;
}

static inline flow_errors measure(const flow *setup, mesh_maker *make_mesh, fvcsw_scheme scheme,
                                  double alpha) {
    simulation *run = solve(setup, make_mesh, scheme, alpha);
    const flow_errors errors = simulation_errors(run);
    simulation_destroy(run);
    return errors;
}

static inline flow coarsened(flow setup, double size, double time) {
    setup.size = size;
    setup.times[0] = time;
    return setup;
}

static inline flow with_parameter(flow setup, double parameter) {
    setup.parameter = parameter;
    return setup;
}

#endif
