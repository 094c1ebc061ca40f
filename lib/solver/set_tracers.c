/* The setters of tracers. */
#include "solver/solver.h"

#include <fvcsw/tracers.h>

fvcsw_status fvcsw_solver_set_tracer_rates(fvcsw_solver *solver, const char *tracer,
                                           double diffusivity, double decay) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, tracer);
    return fvc_conclude(part, fvc_tracer_set_rates(&solver->tracers, tracer, diffusivity, decay));
}

fvcsw_status fvcsw_solver_set_tracer_values(fvcsw_solver *solver, const char *name,
                                            const char *tracer, int64_t count,
                                            const double *concentrations) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, tracer);
    FVC_REQUIRE_ARRAY(part, count, concentrations);
    return fvc_conclude(
        part, fvc_tracer_set_inflow(&solver->tracers, name, tracer,
                                    &(fvc_given){.count = count, .values = concentrations}));
}

fvcsw_status fvcsw_solver_set_tracer_forcing(fvcsw_solver *solver, const char *name,
                                             const char *tracer, const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, tracer);
    FVC_REQUIRE_ALL(part, forcing);
    return fvc_conclude(part, fvc_tracer_set_inflow(&solver->tracers, name, tracer,
                                                    &(fvc_given){.forcing = forcing}));
}
