/* The properties on cells as the caller sets them, in patches, and how they reach the kernels. */
#ifndef FVC_PROPERTIES_H
#define FVC_PROPERTIES_H

#include "base/forcing.h"
#include "physics/physics.h"

typedef struct {
    const fvc_group *region; /* NULL for the whole mesh, which can only be the first patch */
    fvc_input input;
    fvc_point *centroids; /* for a callback */
    bool is_uniform;      /* whether one value does for the whole mesh */
} fvc_patch;

typedef struct {
    fvc_patch *patches; /* the later cover the earlier */
    int64_t count, capacity;
    double *cells;   /* unless one value does for all */
    bool is_set;     /* whether any value on this rank is not 0 */
    int64_t version; /* rises whenever the values change */
} fvc_property;

typedef struct {
    const fvcsw_mesh *mesh;
    fvc_property each[FVC_PROPERTIES];
} fvc_properties;

void fvc_properties_free(fvc_properties *properties);

fvcsw_status fvc_property_set(fvc_properties *properties, const char *region, fvcsw_property which,
                              const fvc_given *given, fvc_physics *physics);

/* As for boundaries: see fvc_boundaries_limit_step. */
fvcsw_status fvc_properties_limit_step(const fvc_properties *properties, fvc_horizon *horizon);

bool fvc_property_is_forced(const fvc_property *property);

/* Whether a property changes in time and from cell to cell. Its halo then travels at every step,
 * and fvc_properties_settle() needs a reduction. */
bool fvc_property_travels(const fvc_properties *properties, fvcsw_property which);

/* After an evaluation, turns each such property on for all ranks if it is on for any. */
void fvc_properties_settle(const fvc_properties *properties, fvc_physics *physics);

/* Brings the physics to a time (s): one property, or all of them. */
fvcsw_status fvc_property_evaluate(fvc_properties *properties, fvcsw_property which, double time,
                                   fvc_physics *physics);
fvcsw_status fvc_properties_evaluate(fvc_properties *properties, double time, fvc_physics *physics);

/* Whether a property is on, or follows a forcing that may turn it on. */
bool fvc_property_may_act(const fvc_properties *properties, fvcsw_property which,
                          const fvc_physics *physics);

#endif
