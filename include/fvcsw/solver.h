/** @file
 * The solver: options, and stepping through time. */
#ifndef FVCSW_SOLVER_H
#define FVCSW_SOLVER_H

#include <fvcsw/state.h>

FVCSW_BEGIN_DECLS

/** @defgroup solver Solvers
 * Any option may be changed between steps. A setter's `count` is the number of cells, or 1 for a
 * uniform value.
 *
 * On a part, every call is collective but fvcsw_solver_destroy(), fvcsw_solver_simd() and
 * fvcsw_solver_set_progress(). Ranks may differ in their threads, and any rank's progress callback
 * stops them all. The stable step and the energy are those of the whole mesh, and the cell that
 * limits the step is given by its number there.
 * @{ */

/** Options, boundaries, forcing and work space. It can step any state of its mesh. */
typedef struct fvcsw_solver fvcsw_solver;

/** The numerical schemes. */
typedef enum {
    FVCSW_SCHEME_DEFAULT = 0, /**< FVC2, in every version. */
    FVCSW_SCHEME_FVC = 1,     /**< The published scheme: first order, and it cannot dry. */
    FVCSW_SCHEME_FVC2 = 2     /**< Our extension: second order, with wetting and drying. */
} fvcsw_scheme;

/** The builds of the kernels. They round differently, and a violent flood makes the difference
 * grow. */
typedef enum {
    FVCSW_SIMD_BEST = 0,     /**< The widest that this processor runs. */
    FVCSW_SIMD_SCALAR = 1,   /**< One cell at a time. */
    FVCSW_SIMD_BASELINE = 2, /**< Two at a time; runs on any processor. */
    FVCSW_SIMD_AVX2 = 3,     /**< Four at a time. */
    FVCSW_SIMD_AVX512 = 4    /**< Eight at a time. */
} fvcsw_simd;

/** Called by fvcsw_advance() after each step, on the calling thread. It may read the state, and
 * returns 0 to go on or anything else to stop with #FVCSW_CANCELLED. */
typedef int (*fvcsw_progress_callback)(void *user, const fvcsw_state *state);

/** Makes a solver with slip walls all round, and no friction, rotation or rain. Release it with
 * fvcsw_solver_destroy(). */
FVCSW_API fvcsw_status fvcsw_solver_create(const fvcsw_mesh *mesh, fvcsw_scheme scheme,
                                           fvcsw_solver **solver);

/** Releases a solver. */
FVCSW_API void fvcsw_solver_destroy(fvcsw_solver *solver);

/** Sets the acceleration of gravity (m/s2); 9.81 at first. */
FVCSW_API fvcsw_status fvcsw_solver_set_gravity(fvcsw_solver *solver, double g);

/** Sets how many steps ahead FVC predicts: at least 1/2, and 2 at first. FVC2 ignores it. */
FVCSW_API fvcsw_status fvcsw_solver_set_alpha(fvcsw_solver *solver, double alpha);

/** Sets the Courant number, above 0 and at most 1; 0.9 at first. */
FVCSW_API fvcsw_status fvcsw_solver_set_cfl(fvcsw_solver *solver, double cfl);

/** Sets the stable step (s) below which a run counts as collapsed and fails; 1e-9 at first. */
FVCSW_API fvcsw_status fvcsw_solver_set_min_step(fvcsw_solver *solver, double min_dt);

/** Sets the number of threads; 0, as at first, takes OpenMP's default. Results are bit-identical
 * for any number. A build without OpenMP uses one. */
FVCSW_API fvcsw_status fvcsw_solver_set_threads(fvcsw_solver *solver, int threads);

/** Chooses the kernels; #FVCSW_ERROR_UNSUPPORTED if this processor cannot run them. */
FVCSW_API fvcsw_status fvcsw_solver_set_simd(fvcsw_solver *solver, fvcsw_simd simd);

/** The kernels in use; #FVCSW_SIMD_BEST only for NULL. */
FVCSW_API fvcsw_simd fvcsw_solver_simd(const fvcsw_solver *solver);

/** Sets the Coriolis parameter (1/s), positive in the northern hemisphere. */
FVCSW_API fvcsw_status fvcsw_solver_set_coriolis(fvcsw_solver *solver, int64_t count,
                                                 const double *f);

/** Sets Manning's roughness (s/m^(1/3)); 0 is no friction. */
FVCSW_API fvcsw_status fvcsw_solver_set_manning(fvcsw_solver *solver, int64_t count,
                                                const double *n);

/** Sets the rain (m/s), which may not be negative. */
FVCSW_API fvcsw_status fvcsw_solver_set_rain(fvcsw_solver *solver, int64_t count,
                                             const double *metres_per_second);

/** Sets the progress callback, or removes it with NULL. */
FVCSW_API fvcsw_status fvcsw_solver_set_progress(fvcsw_solver *solver,
                                                 fvcsw_progress_callback callback, void *user);

/** Gives the step that the waves in a state allow (s) and the cell that limits it; infinity and
 * -1 if all is dry. Either result may be NULL. A step may be shorter, when it brings new water or
 * ends on a time of a series. */
FVCSW_API fvcsw_status fvcsw_solver_get_stable_step(fvcsw_solver *solver, const fvcsw_state *state,
                                                    double *dt, int64_t *cell);

/** Gives the mechanical energy over the density: the integral of
 * h |u|^2 / 2 + g h^2 / 2 + g h z (m5/s2). */
FVCSW_API fvcsw_status fvcsw_solver_get_energy(const fvcsw_solver *solver, const fvcsw_state *state,
                                               double *energy);

/** Takes one stable step. After a failure the state is as it was.
 * @param solver The solver.
 * @param state A state on the solver's mesh.
 * @param max_dt The longest step to take (s): positive, and it may be INFINITY.
 * @param[out] dt_taken The step taken (s); may be NULL. */
FVCSW_API fvcsw_status fvcsw_step(fvcsw_solver *solver, fvcsw_state *state, double max_dt,
                                  double *dt_taken);

/** Steps to `end_time` (s), and lands on it exactly. After a failure or a cancellation the state
 * is that of the last good step. */
FVCSW_API fvcsw_status fvcsw_advance(fvcsw_solver *solver, fvcsw_state *state, double end_time);

/** @} */

FVCSW_END_DECLS
#endif
