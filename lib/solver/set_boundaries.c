/* The setters of boundaries. */
#include "solver/solver.h"

fvcsw_status fvcsw_solver_set_boundary(fvcsw_solver *solver, const char *name,
                                       fvcsw_boundary kind) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    return fvc_boundary_set_kind(&solver->boundaries, name, kind);
}

static fvcsw_status set_quantity(fvcsw_solver *solver, const char *name, fvcsw_quantity quantity,
                                 const fvc_given *given) {
    fvc_boundary *boundary;
    FVC_TRY(fvc_boundary_find(&solver->boundaries, name, &boundary));
    return fvc_blame_boundary(boundary, fvc_quantity_set(&boundary->given, quantity, given));
}

fvcsw_status fvcsw_solver_set_boundary_values(fvcsw_solver *solver, const char *name,
                                              fvcsw_quantity quantity, int64_t count,
                                              const double *values) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(values);
    return set_quantity(solver, name, quantity, &(fvc_given){.count = count, .values = values});
}

fvcsw_status fvcsw_solver_set_boundary_forcing(fvcsw_solver *solver, const char *name,
                                               fvcsw_quantity quantity,
                                               const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(forcing);
    return set_quantity(solver, name, quantity, &(fvc_given){.forcing = forcing});
}

fvcsw_status fvcsw_solver_set_boundary_rating(fvcsw_solver *solver, const char *name, int64_t count,
                                              const double *levels, const double *discharges) {
    FVC_REQUIRE(solver);
    FVC_REQUIRE(name);
    FVC_REQUIRE(levels);
    FVC_REQUIRE(discharges);
    fvc_boundary *boundary;
    FVC_TRY(fvc_boundary_find(&solver->boundaries, name, &boundary));
    return fvc_blame_boundary(
        boundary, boundary->kind == FVCSW_BOUNDARY_RATING
                      ? fvc_rating_set(&boundary->rating, count, levels, discharges)
                      : FVC_FAIL(FVCSW_ERROR_ARGUMENT, "a rating curve cannot be set on %s",
                                 boundary->given.kind->name));
}
