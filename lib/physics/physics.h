/* What acts on the water, as the kernels see it during one step. */
#ifndef FVC_PHYSICS_H
#define FVC_PHYSICS_H

#include "mesh/mesh.h"

/* A value for every cell. All zero is a term that is off. */
typedef struct {
    bool on;        /* whether any value is other than 0 */
    double uniform; /* used if there are no `cells` */
    double *cells;  /* in the mesh's inner order, padded */
} fvc_cell_values;

/* Takes 1 value, or one a cell in the caller's order. */
fvcsw_status fvc_cell_values_set(fvc_cell_values *to, const fvcsw_mesh *mesh,
                                 const fvc_range *range, int64_t count, const double *values);

static inline double fvc_cell_value(const fvc_cell_values *values, int32_t cell) {
    return values->cells ? values->cells[cell] : values->uniform;
}

typedef struct {
    double gravity;
    fvc_cell_values manning, coriolis, rain;
} fvc_physics;

static inline bool fvc_has_friction(const fvc_physics *physics) {
    return physics->manning.on;
}

void fvc_physics_free(fvc_physics *physics);

#endif
