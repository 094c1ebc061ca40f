/* The friction laws for one cell at a time, as the boundaries need them. */
#define FVC_LANES 1
#include "physics/friction.h"

double fvc_friction_slope(const fvc_physics *physics, int32_t cell, double depth,
                          double discharge) {
    const double drag =
        drag_of(physics->law, physics->gravity, fvc_cell_value(&physics->friction, cell), depth);
    return stiffness_of(physics->law, drag, (pair){discharge, 0}) * discharge /
           (physics->gravity * depth);
}

/* Friction balances g h S. */
double fvc_uniform_discharge(const fvc_physics *physics, double coefficient, double depth,
                             double slope) {
    if (coefficient == 0)
        return INFINITY;
    const double ratio = physics->gravity * depth * slope /
                         drag_of(physics->law, physics->gravity, coefficient, depth);
    return physics->law == FVCSW_FRICTION_LINEAR ? ratio : sqrt(ratio);
}
