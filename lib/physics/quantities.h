/* The quantities that a boundary or a structure is given. */
#ifndef FVC_QUANTITIES_H
#define FVC_QUANTITIES_H

#include "base/forcing.h"
#include "mesh/mesh.h"

#include <fvcsw/boundary.h>

enum { FVC_QUANTITIES = FVCSW_QUANTITY_HEIGHT + 1 };

#define FVC_BIT(quantity) (1U << FVCSW_QUANTITY_##quantity)
#define FVC_STAGE_BITS (FVC_BIT(LEVEL) | FVC_BIT(DEPTH))

/* A kind of boundary or structure. If it needs both a level and a depth, either will do. */
typedef struct {
    const char *name; /* such as "a wall" */
    unsigned takes, needs;
} fvc_kind;

typedef struct {
    const fvc_kind *kind;
    fvc_input of[FVC_QUANTITIES];
    int32_t place_count;
    fvc_point *places; /* where its values stand, and after them where a total does */
} fvc_quantities;

#define FVC_INPUT(quantities, name) (&(quantities)->of[FVCSW_QUANTITY_##name])

/* Sets the places to the midpoints of a boundary's or a line's edges, unless that is done. */
fvcsw_status fvc_quantities_on_edges(fvc_quantities *quantities, const fvcsw_mesh *mesh,
                                     const fvc_group *group);

/* Sets one place. */
fvcsw_status fvc_quantities_at_point(fvc_quantities *quantities, fvc_point point);

void fvc_quantities_forget(fvc_quantities *quantities);
void fvc_quantities_free(fvc_quantities *quantities);

/* `owner` is the name of the boundary or the structure. */
fvcsw_status fvc_quantity_set(fvc_part *part, const char *owner, fvc_quantities *quantities,
                              fvcsw_quantity which, const fvc_given *given);

/* Refuses a step for which a quantity is missing, and lowers the horizon to what all cover. */
fvcsw_status fvc_quantities_limit_step(const fvc_quantities *quantities, fvc_horizon *horizon);

fvcsw_status fvc_quantities_evaluate(fvc_quantities *quantities, double time);

#endif
