/* The conditions on a mesh's named boundaries, and their values on each rim edge for a step. */
#ifndef FVC_BOUNDARIES_H
#define FVC_BOUNDARIES_H

#include "physics/quantities.h"
#include "physics/rating.h"
#include "physics/rim.h"
#include "physics/section.h"
#include "state/state.h"

typedef struct {
    const fvc_group *group;
    fvcsw_boundary kind;
    fvc_quantities given;
    fvc_rating rating;
    fvc_section section; /* once it has set a discharge */
} fvc_boundary;

typedef struct {
    const fvcsw_mesh *mesh;
    int64_t count;
    fvc_boundary *each; /* by group */
    fvc_rim_edge *rim;
    int64_t bed_stamp; /* of the bed that the rim edges describe, or 0 */
} fvc_boundaries;

/* Free them after a failure too. */
fvcsw_status fvc_boundaries_create(const fvcsw_mesh *mesh, fvc_boundaries *boundaries);
void fvc_boundaries_free(fvc_boundaries *boundaries);

fvcsw_status fvc_boundary_find(const fvc_boundaries *boundaries, const char *name,
                               fvc_boundary **boundary);

fvcsw_status fvc_boundary_set_kind(fvc_boundaries *boundaries, const char *name,
                                   fvcsw_boundary kind);

/* Puts the boundary's name before the message of a failure, and passes the status on. */
fvcsw_status fvc_blame_boundary(const fvc_boundary *boundary, fvcsw_status status);

/* Checks that every boundary has what it needs for a step, and lowers the horizon to what their
 * forcings cover. */
fvcsw_status fvc_boundaries_limit_step(const fvc_boundaries *boundaries, const fvc_physics *physics,
                                       fvc_horizon *horizon);

/* Reads the water along every boundary that shares out a discharge, on all ranks. */
void fvc_boundaries_sound(fvc_boundaries *boundaries, const fvc_physics *physics,
                          const fvcsw_state *state);

/* After that, brings the own rim edges to a step of `dt` (s) from the state. */
fvcsw_status fvc_boundaries_evaluate(fvc_boundaries *boundaries, const fvc_physics *physics,
                                     const fvcsw_state *state, double dt);

static inline fvc_rim_edge *fvc_boundary_edge(const fvc_boundaries *boundaries,
                                              const fvc_boundary *boundary, int32_t index) {
    return &boundaries->rim[~boundaries->mesh->across[boundary->group->members[index]]];
}

#endif
