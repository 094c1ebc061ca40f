/* The setters of what acts on every cell. */
#include "base/memory.h"
#include "solver/solver.h"

static const fvc_range CORIOLIS_RANGE = {"the Coriolis parameter", "1/s", -1e3, 1e3};

fvcsw_status fvcsw_solver_set_coriolis(fvcsw_solver *solver, int64_t count, const double *f) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, f);
    return fvc_conclude(part, fvc_cell_values_set(&solver->physics.coriolis, solver->mesh,
                                                  &CORIOLIS_RANGE, count, f));
}

fvcsw_status fvcsw_solver_set_latitude(fvcsw_solver *solver, int64_t count, const double *degrees) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, degrees);
    static const fvc_range range = {"the latitude", "degrees", -90, 90};
    const double rotation = 7.292115e-5; /* of the Earth (rad/s) */
    FVC_TRY_ALL(part, fvc_check_array(&range, count, degrees, solver->mesh->cell_count, "cells"));
    double *f = FVC_NEW(double, count);
    if (!f)
        return fvc_conclude(part, FVCSW_ERROR_MEMORY);
    for (int64_t i = 0; i < count; i++)
        f[i] = 2 * rotation * sin(degrees[i] * (M_PI / 180));
    const fvcsw_status status = fvcsw_solver_set_coriolis(solver, count, f);
    free(f);
    return status;
}

fvcsw_status fvcsw_solver_set_friction(fvcsw_solver *solver, fvcsw_friction law, int64_t count,
                                       const double *coefficients) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, coefficients);
    static const fvc_range ranges[] = {
        [FVCSW_FRICTION_MANNING] = {"Manning's n", "s/m^(1/3)", 0, 100},
        [FVCSW_FRICTION_CHEZY] = {"Chezy's C", "m^(1/2)/s", 0.01, 1e6},
        [FVCSW_FRICTION_DARCY] = {"the Darcy-Weisbach factor", "", 0, 1e6},
        [FVCSW_FRICTION_LINEAR] = {"the linear friction", "m/s", 0, 1e6},
    };
    if ((unsigned)law > FVCSW_FRICTION_LINEAR)
        return fvc_conclude(
            part, FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no law of friction %d", (int)law));
    FVC_TRY_ALL(part, FVC_AGREE_ON(part, NULL, law));
    FVC_TRY_ALL(part, fvc_cell_values_set(&solver->physics.friction, solver->mesh, &ranges[law],
                                          count, coefficients));
    solver->physics.law = law;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_manning(fvcsw_solver *solver, int64_t count, const double *n) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, n);
    return fvcsw_solver_set_friction(solver, FVCSW_FRICTION_MANNING, count, n);
}

fvcsw_status fvcsw_solver_set_densities(fvcsw_solver *solver, double water, double air) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    static const fvc_range water_range = {"the density of water", "kg/m3", 100, 2e4};
    static const fvc_range air_range = {"the density of air", "kg/m3", 1e-3, 100};
    FVC_TRY_ALL(part, fvc_check_number(part, &water_range, water));
    FVC_TRY_ALL(part, fvc_check_number(part, &air_range, air));
    solver->physics.water_density = water;
    solver->physics.air_density = air;
    return FVCSW_OK;
}

fvcsw_status fvcsw_solver_set_cell_values(fvcsw_solver *solver, const char *region,
                                          fvcsw_property property, int64_t count,
                                          const double *values) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ARRAY(part, count, values);
    return fvc_conclude(part, fvc_property_set(&solver->properties, region, property,
                                               &(fvc_given){.count = count, .values = values},
                                               &solver->physics));
}

fvcsw_status fvcsw_solver_set_cell_forcing(fvcsw_solver *solver, const char *region,
                                           fvcsw_property property, const fvcsw_forcing *forcing) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, forcing);
    return fvc_conclude(part, fvc_property_set(&solver->properties, region, property,
                                               &(fvc_given){.forcing = forcing}, &solver->physics));
}

fvcsw_status fvcsw_solver_set_rain(fvcsw_solver *solver, int64_t count,
                                   const double *metres_per_second) {
    FVC_REQUIRE(solver);
    fvc_part *part = solver->mesh->part;
    FVC_REQUIRE_ALL(part, metres_per_second);
    return fvcsw_solver_set_cell_values(solver, NULL, FVCSW_PROPERTY_RAIN, count,
                                        metres_per_second);
}
