/** @file
 * Passive tracers: what the water carries. */
#ifndef FVCSW_TRACERS_H
#define FVCSW_TRACERS_H

#include <fvcsw/forcing.h>
#include <fvcsw/solver.h>

FVCSW_BEGIN_DECLS

/** @defgroup tracers Tracers
 * A state holds any number of tracers, as concentrations in any unit, and every solver carries
 * them all. Water that enters is clean unless an inflow is set, except through a zero-gradient
 * boundary, where it is like the water inside. Sinks, infiltration, culverts and pumps take a
 * tracer with the water; evaporation leaves it behind. A dry cell keeps its last concentration.
 *
 * On a part, the setters are collective, and so is the mass, which is that of the whole mesh. The
 * others are local.
 * @{ */

/** Sets a tracer's concentration, and adds the tracer if it is new. A name is up to 60 letters,
 * digits and underscores. `count` is the number of cells, or 1. */
FVCSW_API fvcsw_status fvcsw_state_set_tracer(fvcsw_state *state, const char *tracer, int64_t count,
                                              const double *concentrations);

/** Gives a tracer's concentration. `count` is the number of cells. */
FVCSW_API fvcsw_status fvcsw_state_get_tracer(const fvcsw_state *state, const char *tracer,
                                              int64_t count, double *concentrations);

/** Gives the integral of depth times concentration (m3 times its unit). */
FVCSW_API fvcsw_status fvcsw_state_get_tracer_mass(const fvcsw_state *state, const char *tracer,
                                                   double *mass);

/** The number of tracers; 0 for NULL. */
FVCSW_API int64_t fvcsw_state_tracer_count(const fvcsw_state *state);

/** The name of a tracer, which the state owns until it is copied to, restarted or destroyed; NULL
 * if `index` is out of range. */
FVCSW_API const char *fvcsw_state_tracer_name(const fvcsw_state *state, int64_t index);

/** Sets a tracer's diffusivity (m2/s) and its rate of decay in wet cells (1/s); both are 0 at
 * first. A step fails if the solver has settings for a tracer that the state does not have. */
FVCSW_API fvcsw_status fvcsw_solver_set_tracer_rates(fvcsw_solver *solver, const char *tracer,
                                                     double diffusivity, double decay);

/** Sets the concentration of the water that enters through the source or the boundary `name`.
 * `count` is 1 or, for a boundary, the number of its edges. */
FVCSW_API fvcsw_status fvcsw_solver_set_tracer_values(fvcsw_solver *solver, const char *name,
                                                      const char *tracer, int64_t count,
                                                      const double *concentrations);

/** As fvcsw_solver_set_tracer_values(), but the concentration follows a forcing. */
FVCSW_API fvcsw_status fvcsw_solver_set_tracer_forcing(fvcsw_solver *solver, const char *name,
                                                       const char *tracer,
                                                       const fvcsw_forcing *forcing);

/** @} */

FVCSW_END_DECLS
#endif
