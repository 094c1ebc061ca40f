/* The conditions on a mesh's named boundaries, and their values on each rim edge for a step. */
#ifndef FVC_BOUNDARIES_H
#define FVC_BOUNDARIES_H

#include "base/forcing.h"
#include "physics/conveyance.h"
#include "physics/physics.h"
#include "physics/rim.h"
#include "state/state.h"

enum { FVC_QUANTITIES = FVCSW_QUANTITY_INFLOW_SPEED + 1 };

typedef struct {
    const fvc_group *group;
    fvcsw_boundary kind;
    fvc_input inputs[FVC_QUANTITIES];
    fvc_point *places; /* the midpoints of its edges, then their mean */
    fvc_section_edge *section;
} fvc_boundary;

typedef struct {
    const fvcsw_mesh *mesh;
    int64_t count;
    fvc_boundary *each; /* by group */
    fvc_rim_edge *rim;
} fvc_boundaries;

/* Free them after a failure too. */
fvcsw_status fvc_boundaries_create(const fvcsw_mesh *mesh, fvc_boundaries *boundaries);
void fvc_boundaries_free(fvc_boundaries *boundaries);

fvcsw_status fvc_boundary_set_kind(fvc_boundaries *boundaries, const char *name,
                                   fvcsw_boundary kind);

/* From `forcing` if it is given, else from the values. */
fvcsw_status fvc_boundary_set_input(fvc_boundaries *boundaries, const char *name,
                                    fvcsw_quantity quantity, int64_t count, const double *values,
                                    const fvcsw_forcing *forcing);

/* Checks that every boundary has what it needs for a step from `time`, and lowers `end` to the
 * latest time that the step may reach. Sets `varies` if any follows a forcing. */
fvcsw_status fvc_boundaries_limit_step(const fvc_boundaries *boundaries, double time, double *end,
                                       bool *varies);

/* Brings the rim edges to a step of `dt` (s) from the state. */
fvcsw_status fvc_boundaries_evaluate(fvc_boundaries *boundaries, const fvc_physics *physics,
                                     const fvcsw_state *state, double dt);

static inline fvc_rim_edge *fvc_boundary_edge(const fvc_boundaries *boundaries,
                                              const fvc_boundary *boundary, int32_t index) {
    return &boundaries->rim[~boundaries->mesh->across[boundary->group->members[index]]];
}

#endif
