/* The setters of tracers. */
#include "solver/solver.h"

#include <fvcsw/tracers.h>

fvcsw_status fvcsw_solver_set_tracer_rates(fvcsw_solver *solver, const char *tracer,
                                           double diffusivity, double decay) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(tracer);
    return fvc_tracer_set_rates(&solver->tracers, tracer, diffusivity, decay);
}

fvcsw_status fvcsw_solver_set_tracer_values(fvcsw_solver *solver, const char *name,
                                            const char *tracer, int64_t count,
                                            const double *concentrations) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(tracer);
    FVC_REQUIRE(concentrations);
    return fvc_tracer_set_inflow(&solver->tracers, name, tracer,
                                 &(fvc_given){.count = count, .values = concentrations});
}

fvcsw_status fvcsw_solver_set_tracer_forcing(fvcsw_solver *solver, const char *name,
                                             const char *tracer, const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(tracer);
    FVC_REQUIRE(forcing);
    return fvc_tracer_set_inflow(&solver->tracers, name, tracer, &(fvc_given){.forcing = forcing});
}
