/* The setters of boundaries. */
#include "solver/solver.h"

fvcsw_status fvcsw_solver_set_boundary(fvcsw_solver *solver, const char *name,
                                       fvcsw_boundary kind) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    return fvc_conclude(part, fvc_boundary_set_kind(&solver->boundaries, name, kind));
}

static fvcsw_status set_quantity(fvcsw_solver *solver, const char *name, fvcsw_quantity quantity,
                                 const fvc_given *given) {
    fvc_boundary *boundary;
    FVC_TRY(fvc_boundary_find(&solver->boundaries, name, &boundary));
    return fvc_blame_boundary(
        boundary, fvc_quantity_set(solver->mesh->part, name, &boundary->given, quantity, given));
}

fvcsw_status fvcsw_solver_set_boundary_values(fvcsw_solver *solver, const char *name,
                                              fvcsw_quantity quantity, int64_t count,
                                              const double *values) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ARRAY(part, count, values);
    return fvc_conclude(
        part, set_quantity(solver, name, quantity, &(fvc_given){.count = count, .values = values}));
}

fvcsw_status fvcsw_solver_set_boundary_forcing(fvcsw_solver *solver, const char *name,
                                               fvcsw_quantity quantity,
                                               const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, forcing);
    return fvc_conclude(part,
                        set_quantity(solver, name, quantity, &(fvc_given){.forcing = forcing}));
}

static fvcsw_status set_rating(fvc_part *part, fvc_boundary *boundary, int64_t count,
                               const double *levels, const double *discharges) {
    if (boundary->kind != FVCSW_BOUNDARY_RATING)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "a rating curve cannot be set on %s",
                        boundary->given.kind->name);
    fvc_rating rating = {0};
    FVC_TRY(fvc_rating_set(&rating, count, levels, discharges));
    const size_t size = (size_t)count * sizeof(double);
    const fvcsw_status status =
        FVC_AGREE_ON(part, boundary->group->name,
                     (int64_t)fvc_digest(fvc_digest(1, levels, size), discharges, size));
    fvc_rating_clear(status == FVCSW_OK ? &boundary->rating : &rating);
    if (status == FVCSW_OK)
        boundary->rating = rating;
    return status;
}

fvcsw_status fvcsw_solver_set_boundary_rating(fvcsw_solver *solver, const char *name, int64_t count,
                                              const double *levels, const double *discharges) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, levels);
    FVC_REQUIRE_ALL(part, discharges);
    fvc_boundary *boundary;
    FVC_TRY_ALL(part, fvc_boundary_find(&solver->boundaries, name, &boundary));
    return fvc_conclude(
        part, fvc_blame_boundary(boundary, set_rating(part, boundary, count, levels, discharges)));
}
