/** @file
 * Boundary conditions. */
#ifndef FVCSW_BOUNDARY_H
#define FVCSW_BOUNDARY_H

#include <fvcsw/forcing.h>
#include <fvcsw/solver.h>

FVCSW_BEGIN_DECLS

/** @defgroup boundary Boundaries
 * Give a named boundary its kind, then the quantities which that kind takes. A step fails if a
 * quantity that it needs is missing. An open boundary may be partly or wholly dry.
 *
 * On a part, every call is collective, also for ranks that have none of the boundary's edges. A
 * discharge is the total over all ranks.
 * @{ */

/** The kinds of boundary. */
typedef enum {
    FVCSW_BOUNDARY_WALL = 0,    /**< A slip wall, as every edge is at first. */
    FVCSW_BOUNDARY_NO_SLIP = 1, /**< A wall on which the water is at rest. */
    /** The water outside is like the water inside. It suits fast outflow. In slow flow nothing
       holds the level, which can drift or run away, above all in FVC or over a very rough bed:
       prefer a level, a normal depth or an absorbing boundary. */
    FVCSW_BOUNDARY_ZERO_GRADIENT = 2,
    /** Takes a level or a depth. The local Froude number chooses between sub- and supercritical
     * inflow and outflow. Supercritical inflow needs an inflow speed too; without one, water
     * enters at no more than the critical speed. */
    FVCSW_BOUNDARY_LEVEL = 3,
    /** Takes a total discharge, and shares it out by conveyance, onto a dry bed too. A level or
     * a depth, if given, is used where the inflow is supercritical. An outflow is no more than
     * the water can deliver. */
    FVCSW_BOUNDARY_DISCHARGE = 4,
    /** Takes the whole state outside: a level or a depth, and a velocity, which is 0 until set.
     * Only the waves that run inwards are imposed. */
    FVCSW_BOUNDARY_STATE = 5,
    /** Takes a slope, and lets water out as uniform flow on that slope would. It needs friction. */
    FVCSW_BOUNDARY_NORMAL_DEPTH = 6,
    /** Lets out the discharge that fvcsw_solver_set_boundary_rating() gives for its mean level. */
    FVCSW_BOUNDARY_RATING = 7,
    /** Takes the level or depth of the still water outside, and an incoming wave, which is 0 until
     * set. Waves from inside leave with little reflection. */
    FVCSW_BOUNDARY_ABSORBING = 8
} fvcsw_boundary;

/** What can be prescribed on a boundary or a structure. */
typedef enum {
    FVCSW_QUANTITY_LEVEL = 0,        /**< Water level (m); replaces a depth. */
    FVCSW_QUANTITY_DEPTH = 1,        /**< Depth (m); replaces a level. */
    FVCSW_QUANTITY_VELOCITY_X = 2,   /**< Velocity (m/s). */
    FVCSW_QUANTITY_VELOCITY_Y = 3,   /**< Velocity (m/s). */
    FVCSW_QUANTITY_DISCHARGE = 4,    /**< One value: the total, positive inwards (m3/s). */
    FVCSW_QUANTITY_INFLOW_SPEED = 5, /**< Speed along the inward normal (m/s). */
    FVCSW_QUANTITY_SLOPE = 6,        /**< Fall of the energy line outwards (m/m). */
    FVCSW_QUANTITY_WAVE = 7,         /**< Height of the incoming wave above the still water (m). */
    FVCSW_QUANTITY_CREST = 8,        /**< Level of a weir's crest or a culvert's floor (m). */
    FVCSW_QUANTITY_COEFFICIENT = 9,  /**< Discharge coefficient of a weir or culvert. */
    FVCSW_QUANTITY_WIDTH = 10,       /**< Width of a culvert (m). */
    FVCSW_QUANTITY_HEIGHT = 11       /**< Height of a culvert (m); 0 closes it. */
} fvcsw_quantity;

/** Sets the kind of a boundary, and forgets its quantities. Where boundaries overlap, the one
 * that was set last holds. */
FVCSW_API fvcsw_status fvcsw_solver_set_boundary(fvcsw_solver *solver, const char *name,
                                                 fvcsw_boundary kind);

/** Sets a quantity to values that hold until they are set again. `count` is 1, or the number of
 * the boundary's edges, in the order of fvcsw_mesh_get_group(). */
FVCSW_API fvcsw_status fvcsw_solver_set_boundary_values(fvcsw_solver *solver, const char *name,
                                                        fvcsw_quantity quantity, int64_t count,
                                                        const double *values);

/** Makes a quantity follow a forcing, whose places are the midpoints of the boundary's edges; for
 * a total, the one place is their mean. */
FVCSW_API fvcsw_status fvcsw_solver_set_boundary_forcing(fvcsw_solver *solver, const char *name,
                                                         fvcsw_quantity quantity,
                                                         const fvcsw_forcing *forcing);

/** Sets the curve of a #FVCSW_BOUNDARY_RATING: `count` strictly rising levels (m), and the outflows
 * at them (m3/s), which may not fall. Below the first level the first outflow holds; a step fails
 * if the water rises above the last. */
FVCSW_API fvcsw_status fvcsw_solver_set_boundary_rating(fvcsw_solver *solver, const char *name,
                                                        int64_t count, const double *levels,
                                                        const double *discharges);

/** @} */

FVCSW_END_DECLS
#endif
