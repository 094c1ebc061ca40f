/** @file
 * Sources and sinks, weirs and levees, culverts and pumps. */
#ifndef FVCSW_STRUCTURES_H
#define FVCSW_STRUCTURES_H

#include <fvcsw/boundary.h>

FVCSW_BEGIN_DECLS

/** @defgroup structures Structures
 * Add a structure under a name that no other has, then set the quantities that it takes. A step
 * fails if one that it needs is missing.
 *
 * A *site* is three numbers: x, y and a radius (m). It stands for the cell that holds the point,
 * and all whose centroids are within the radius. Give it a radius of about the size of the opening:
 * no step moves more water than a site holds.
 *
 * On a part, every call is collective. A structure may span ranks, and its discharge is the total
 * over all.
 * @{ */

/** Adds a source at a site. It takes #FVCSW_QUANTITY_DISCHARGE, which is negative for a sink, and
 * spreads it evenly by area. A sink takes from each cell no more than is there. */
FVCSW_API fvcsw_status fvcsw_solver_add_source(fvcsw_solver *solver, const char *name,
                                               const double site[3]);

/** As fvcsw_solver_add_source(), over the region of the mesh that has this name. */
FVCSW_API fvcsw_status fvcsw_solver_add_region_source(fvcsw_solver *solver, const char *name);

/** Makes a weir or levee of the line of the mesh that has this name; its edges must be inner ones.
 *
 * It takes #FVCSW_QUANTITY_CREST, one value or one an edge, and #FVCSW_QUANTITY_COEFFICIENT, C,
 * which is 1 at first. With levels H and h above the crest on its two sides, and a speed u towards
 * it, it passes C sqrt(g) (2 E / 3)^(3/2) (1 - (h / H)^(3/2))^0.385 (Villemonte), where
 * E = H + min(u^2 / (2 g), H / 2), and nothing below the crest. That is for each metre of edge:
 * where the edges zigzag, scale C by the weir's true length over theirs. A crest below the bed
 * counts as at the bed. A breach is a crest that falls in a series; where weirs overlap, the one
 * that was added last holds, so a breach may be a short weir on a long levee. */
FVCSW_API fvcsw_status fvcsw_solver_add_weir(fvcsw_solver *solver, const char *name);

/** Adds a box culvert between two sites, through which water runs either way.
 *
 * It takes #FVCSW_QUANTITY_CREST, the level of its floor, #FVCSW_QUANTITY_WIDTH,
 * #FVCSW_QUANTITY_HEIGHT and #FVCSW_QUANTITY_COEFFICIENT, C, which is 0.8 at first and stands for
 * all its losses. With the mean levels of the sites H and h above the floor, the water in it is
 * d = min(height, max(h, 2 H / 3)) deep, and it passes C width d sqrt(2 g (H - max(h, d))). */
FVCSW_API fvcsw_status fvcsw_solver_add_culvert(fvcsw_solver *solver, const char *name,
                                                const double from[3], const double to[3]);

/** Adds a pump between two sites. It takes #FVCSW_QUANTITY_DISCHARGE, which may not be negative,
 * and, if it is set, #FVCSW_QUANTITY_LEVEL, below which it does not draw. */
FVCSW_API fvcsw_status fvcsw_solver_add_pump(fvcsw_solver *solver, const char *name,
                                             const double from[3], const double to[3]);

/** Sets a quantity of a structure to values that hold until they are set again. `count` is 1 or,
 * for a weir, the number of its edges, in the order of fvcsw_mesh_get_group(). */
FVCSW_API fvcsw_status fvcsw_solver_set_structure_values(fvcsw_solver *solver, const char *name,
                                                         fvcsw_quantity quantity, int64_t count,
                                                         const double *values);

/** Makes a quantity of a structure follow a forcing, whose places are the midpoints of a weir's
 * edges, or else the one centre of its first site or its region. */
FVCSW_API fvcsw_status fvcsw_solver_set_structure_forcing(fvcsw_solver *solver, const char *name,
                                                          fvcsw_quantity quantity,
                                                          const fvcsw_forcing *forcing);

/** Gives what a source, culvert or pump really passed, positive into the mesh or from the first
 * site to the second. For a weir, ask fvcsw_state_get_flow().
 * @param solver The solver.
 * @param name The structure.
 * @param[out] discharge The mean over the solver's last step (m3/s); may be NULL.
 * @param[out] volume The net volume over all the solver's steps (m3); may be NULL. It is no part of
 * a state, so a copy or a checkpoint does not roll it back: take differences. */
FVCSW_API fvcsw_status fvcsw_solver_get_structure_flow(const fvcsw_solver *solver, const char *name,
                                                       double *discharge, double *volume);

/** @} */

FVCSW_END_DECLS
#endif
