/** @file
 * The state: all that changes in time. */
#ifndef FVCSW_STATE_H
#define FVCSW_STATE_H

#include <fvcsw/mesh.h>

FVCSW_BEGIN_DECLS

/** @defgroup state States
 * On a part, the calls that create, set, copy or track are collective. So are the budget and the
 * flows, which are those of the whole mesh. The others are local.
 * @{ */

/** The water, the bed, the clock, the budget and the maxima. Copying it rolls a run back
 * exactly. */
typedef struct fvcsw_state fvcsw_state;

/** The values on cells. A cell is dry, and its water still, at a depth of 1e-6 m or less. */
typedef enum {
    FVCSW_FIELD_BED = 0,   /**< Bed elevation (m). Setting it keeps the depth, so the volume. */
    FVCSW_FIELD_DEPTH = 1, /**< Depth (m). Setting it keeps the discharge of wet cells. */
    /** Bed plus depth (m). Setting it leaves cells dry where it is below the bed. */
    FVCSW_FIELD_LEVEL = 2,
    FVCSW_FIELD_DISCHARGE_X = 3, /**< Depth times velocity (m2/s). Set the depth first. */
    FVCSW_FIELD_DISCHARGE_Y = 4, /**< Depth times velocity (m2/s). Set the depth first. */
    FVCSW_FIELD_VELOCITY_X = 5,  /**< Velocity (m/s). Set the depth first. */
    FVCSW_FIELD_VELOCITY_Y = 6,  /**< Velocity (m/s). Set the depth first. */
    FVCSW_FIELD_SPEED = 7,       /**< Magnitude of the velocity (m/s); read-only. */
    /** Greatest depth so far (m). This and the next four are read-only, and need
     * fvcsw_state_track_maxima(). */
    FVCSW_FIELD_MAX_DEPTH = 8,
    FVCSW_FIELD_MAX_LEVEL = 9,        /**< Highest level while wet (m); NaN if never wet. */
    FVCSW_FIELD_MAX_SPEED = 10,       /**< Greatest speed (m/s). */
    FVCSW_FIELD_MAX_DEPTH_SPEED = 11, /**< Greatest depth times speed (m2/s). */
    FVCSW_FIELD_ARRIVAL_TIME = 12,    /**< When the water first came (s); NaN if it has not. */
    FVCSW_FIELD_INFILTRATED = 13      /**< The depth that has gone into the ground (m). */
} fvcsw_field;

/** The terms of the water budget, all in m3 since the state was made. */
typedef enum {
    FVCSW_BUDGET_VOLUME = 0, /**< The water that is there now. */
    /** The volume less what all the terms below account for: round-off. */
    FVCSW_BUDGET_ERROR = 1,
    FVCSW_BUDGET_HANDLED = 2,      /**< All that was put in: the scale for the error. */
    FVCSW_BUDGET_INITIAL = 3,      /**< Put there with fvcsw_state_set(), net. */
    FVCSW_BUDGET_INFLOW = 4,       /**< Entered through boundaries. */
    FVCSW_BUDGET_OUTFLOW = 5,      /**< Left through boundaries. */
    FVCSW_BUDGET_RAIN = 6,         /**< Fell as rain. */
    FVCSW_BUDGET_EVAPORATION = 7,  /**< Evaporated. */
    FVCSW_BUDGET_INFILTRATION = 8, /**< Went into the ground. */
    FVCSW_BUDGET_SOURCES = 9,      /**< Added by sources. */
    FVCSW_BUDGET_SINKS = 10        /**< Removed by sinks. */
} fvcsw_budget;

/** Makes a dry state at time 0, on the mesh's bed or on 0. Release it with
 * fvcsw_state_destroy(). */
FVCSW_API fvcsw_status fvcsw_state_create(const fvcsw_mesh *mesh, fvcsw_state **state);

/** Releases a state. */
FVCSW_API void fvcsw_state_destroy(fvcsw_state *state);

/** Sets a field. `count` is the number of cells, or 1 for a uniform value. */
FVCSW_API fvcsw_status fvcsw_state_set(fvcsw_state *state, fvcsw_field field, int64_t count,
                                       const double *values);

/** Gives a field. `count` is the number of cells. */
FVCSW_API fvcsw_status fvcsw_state_get(const fvcsw_state *state, fvcsw_field field, int64_t count,
                                       double *values);

/** Gives a field in `count` chosen cells, at a cost that does not grow with the mesh. */
FVCSW_API fvcsw_status fvcsw_state_sample(const fvcsw_state *state, fvcsw_field field,
                                          int64_t count, const int64_t *cells, double *values);

/** Makes `to` the same as `from` in every respect. Both must be on the same mesh. */
FVCSW_API fvcsw_status fvcsw_state_copy(fvcsw_state *to, const fvcsw_state *from);

/** The time (s); NaN for NULL. */
FVCSW_API double fvcsw_state_time(const fvcsw_state *state);

/** Sets the clock (s). */
FVCSW_API fvcsw_status fvcsw_state_set_time(fvcsw_state *state, double time);

/** The number of steps that led to this state; 0 for NULL. */
FVCSW_API int64_t fvcsw_state_step_count(const fvcsw_state *state);

/** Starts, or starts again, to track the maxima and the arrival time at every step, from the
 * water that is there now. Water has arrived when it is deeper than `arrival_depth` (m). */
FVCSW_API fvcsw_status fvcsw_state_track_maxima(fvcsw_state *state, double arrival_depth);

/** Gives a term of the water budget (m3). */
FVCSW_API fvcsw_status fvcsw_state_get_budget(const fvcsw_state *state, fvcsw_budget term,
                                              double *volume);

/** Gives the flow into the mesh through a boundary, or across a line, from the scheme's own
 * fluxes.
 * @param state The state.
 * @param kind #FVCSW_GROUP_BOUNDARY or #FVCSW_GROUP_LINE.
 * @param name The group.
 * @param[out] discharge The mean over the last step (m3/s), 0 before the first; may be NULL.
 * @param[out] volume The net volume since the state was made (m3); may be NULL. */
FVCSW_API fvcsw_status fvcsw_state_get_flow(const fvcsw_state *state, fvcsw_group kind,
                                            const char *name, double *discharge, double *volume);

/** @} */

FVCSW_END_DECLS
#endif
