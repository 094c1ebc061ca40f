/** @file
 * What acts on every cell: friction, weather, viscosity, the ground and the host. */
#ifndef FVCSW_PHYSICS_H
#define FVCSW_PHYSICS_H

#include <fvcsw/forcing.h>
#include <fvcsw/solver.h>

FVCSW_BEGIN_DECLS

/** @defgroup physics Physics on cells
 * Every term is off at first, and costs nothing while it is off. Water that is added brings no
 * momentum, water that is taken leaves the velocity as it was, and no cell gives more than it has.
 *
 * On a part, every call is collective, also for ranks that have none of a region's cells. A forcing
 * of one value for the whole mesh must be the same on all ranks.
 * @{ */

/** The laws of bed friction, by the stress over the density that each gives. */
typedef enum {
    FVCSW_FRICTION_MANNING = 0, /**< g n^2 |u| u / h^(1/3), with n in s/m^(1/3). */
    FVCSW_FRICTION_CHEZY = 1,   /**< g |u| u / C^2, with C in m^(1/2)/s. */
    FVCSW_FRICTION_DARCY = 2,   /**< f |u| u / 8, with the Darcy-Weisbach factor f. */
    FVCSW_FRICTION_LINEAR = 3   /**< r u, with r in m/s. */
} fvcsw_friction;

/** The values on cells that a solver takes. Each is 0 at first, but for the air pressure. */
typedef enum {
    FVCSW_PROPERTY_RAIN = 0,        /**< m/s. */
    FVCSW_PROPERTY_EVAPORATION = 1, /**< m/s. */
    /** The rate of infiltration (m/s); with a suction, Green and Ampt's conductivity. */
    FVCSW_PROPERTY_INFILTRATION = 2,
    /** Green and Ampt's suction head times the moisture deficit (m). The capacity is the
     * conductivity times 1 + suction / #FVCSW_FIELD_INFILTRATED. */
    FVCSW_PROPERTY_SUCTION = 3,
    /** The wind at 10 m (m/s). Its stress fades out in water less than 1 cm deep. */
    FVCSW_PROPERTY_WIND_X = 4,
    FVCSW_PROPERTY_WIND_Y = 5, /**< The wind at 10 m (m/s). */
    /** C in the stress rho_air C |W| W. Where it is 0, C = (0.75 + 0.067 |W|) / 1000 (Garratt),
     * up to 0.0035. */
    FVCSW_PROPERTY_WIND_DRAG = 6,
    /** Pa; 101,325 at first. Levels on boundaries are imposed as given, whatever the pressure. */
    FVCSW_PROPERTY_AIR_PRESSURE = 7,
    FVCSW_PROPERTY_VISCOSITY = 8, /**< A constant eddy viscosity (m2/s). */
    /** Smagorinsky's C, which adds C^2 times the cell area times the rate of strain. */
    FVCSW_PROPERTY_SMAGORINSKY = 9,
    FVCSW_PROPERTY_SOURCE = 10, /**< The host's source of water (m/s); negative for a sink. */
    /** The host's source of discharge (m2/s2). It fades out in water less than 1 mm deep. */
    FVCSW_PROPERTY_FORCE_X = 11,
    FVCSW_PROPERTY_FORCE_Y = 12 /**< The host's source of discharge (m2/s2). */
} fvcsw_property;

/** Sets the law of friction and its coefficient; `count` is the number of cells, or 1.
 * fvcsw_solver_set_manning() is short for the first law. */
FVCSW_API fvcsw_status fvcsw_solver_set_friction(fvcsw_solver *solver, fvcsw_friction law,
                                                 int64_t count, const double *coefficients);

/** Sets the Coriolis parameter from the latitude on Earth (degrees north); `count` is the number
 * of cells, or 1. */
FVCSW_API fvcsw_status fvcsw_solver_set_latitude(fvcsw_solver *solver, int64_t count,
                                                 const double *degrees);

/** Sets the densities (kg/m3) that wind and air pressure act through; 1000 and 1.225 at first. */
FVCSW_API fvcsw_status fvcsw_solver_set_densities(fvcsw_solver *solver, double water, double air);

/** Sets a property to values that hold until they are set again. fvcsw_solver_set_rain() is short
 * for the first property on the whole mesh.
 * @param solver The solver.
 * @param region A region of the mesh, or NULL for the whole mesh. Setting the whole mesh forgets
 * the regions; where regions overlap, the one that was set last holds.
 * @param property What to set.
 * @param count 1, or the number of those cells.
 * @param values For a region, in the order of fvcsw_mesh_get_group(). */
FVCSW_API fvcsw_status fvcsw_solver_set_cell_values(fvcsw_solver *solver, const char *region,
                                                    fvcsw_property property, int64_t count,
                                                    const double *values);

/** As fvcsw_solver_set_cell_values(), but the property follows a forcing, whose places are the
 * centroids. A sequence of rasters is a series with a value for each cell at each time. */
FVCSW_API fvcsw_status fvcsw_solver_set_cell_forcing(fvcsw_solver *solver, const char *region,
                                                     fvcsw_property property,
                                                     const fvcsw_forcing *forcing);

/** @} */

FVCSW_END_DECLS
#endif
