/* The calls for sources, weirs, culverts and pumps. */
#include "solver/solver.h"

#include <fvcsw/structures.h>

fvcsw_status fvcsw_solver_add_source(fvcsw_solver *solver, const char *name, const double site[3]) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, site);
    return fvc_conclude(part, fvc_structure_add(&solver->structures, FVC_SOURCE, name, site, NULL));
}

fvcsw_status fvcsw_solver_add_region_source(fvcsw_solver *solver, const char *name) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    return fvc_conclude(part, fvc_structure_add(&solver->structures, FVC_SOURCE, name, NULL, NULL));
}

fvcsw_status fvcsw_solver_add_weir(fvcsw_solver *solver, const char *name) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    return fvc_conclude(part, fvc_structure_add(&solver->structures, FVC_WEIR, name, NULL, NULL));
}

fvcsw_status fvcsw_solver_add_culvert(fvcsw_solver *solver, const char *name, const double from[3],
                                      const double to[3]) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, from);
    FVC_REQUIRE_ALL(part, to);
    return fvc_conclude(part, fvc_structure_add(&solver->structures, FVC_CULVERT, name, from, to));
}

fvcsw_status fvcsw_solver_add_pump(fvcsw_solver *solver, const char *name, const double from[3],
                                   const double to[3]) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, from);
    FVC_REQUIRE_ALL(part, to);
    return fvc_conclude(part, fvc_structure_add(&solver->structures, FVC_PUMP, name, from, to));
}

fvcsw_status fvcsw_solver_set_structure_values(fvcsw_solver *solver, const char *name,
                                               fvcsw_quantity quantity, int64_t count,
                                               const double *values) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ARRAY(part, count, values);
    return fvc_conclude(part, fvc_structure_set(&solver->structures, name, quantity,
                                                (fvc_given){.count = count, .values = values}));
}

fvcsw_status fvcsw_solver_set_structure_forcing(fvcsw_solver *solver, const char *name,
                                                fvcsw_quantity quantity,
                                                const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, forcing);
    return fvc_conclude(part, fvc_structure_set(&solver->structures, name, quantity,
                                                (fvc_given){.forcing = forcing}));
}

fvcsw_status fvcsw_solver_get_structure_flow(const fvcsw_solver *solver, const char *name,
                                             double *discharge, double *volume) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, name);

    fvc_structure *structure;
    FVC_TRY_ALL(part, fvc_structure_find(&solver->structures, name, &structure));
    if (structure->kind == FVC_WEIR)
        return fvc_conclude(
            part, FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                           "\"%s\" is a weir; ask fvcsw_state_get_flow for its flow", name));
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, name, 0));
    fvc_sum shares[] = {{structure->discharge, 0}, structure->volume};
    fvc_reduce(part, FVC_ADD_SUMS, 2, shares);
    if (discharge)
        *discharge = fvc_sum_value(shares[0]);
    if (volume)
        *volume = fvc_sum_value(shares[1]);
    return FVCSW_OK;
}
