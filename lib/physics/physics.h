/* What acts on the water, as the kernels see it during one step. */
#ifndef FVC_PHYSICS_H
#define FVC_PHYSICS_H

#include "mesh/mesh.h"

#include <fvcsw/physics.h>

enum { FVC_PROPERTIES = FVCSW_PROPERTY_FORCE_Y + 1 };

#define FVC_STANDARD_PRESSURE 101325.0 /* Pa */

/* Nothing is taken from water this shallow (m). */
#define FVC_RESIDUE 1e-12

/* A value for every cell. All zero is a term that is off. */
typedef struct {
    bool on;        /* whether the term does anything */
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
    double gravity, water_density, air_density;
    fvcsw_friction law;
    fvc_cell_values friction, coriolis;
    fvc_cell_values of[FVC_PROPERTIES]; /* by fvcsw_property; properties.c owns their arrays */
} fvc_physics;

#define FVC_PROPERTY(physics, name) (&(physics)->of[FVCSW_PROPERTY_##name])

static inline bool fvc_has_wind(const fvc_physics *physics) {
    return FVC_PROPERTY(physics, WIND_X)->on || FVC_PROPERTY(physics, WIND_Y)->on;
}

static inline bool fvc_has_push(const fvc_physics *physics) {
    return fvc_has_wind(physics) || FVC_PROPERTY(physics, FORCE_X)->on ||
           FVC_PROPERTY(physics, FORCE_Y)->on;
}

static inline bool fvc_has_viscosity(const fvc_physics *physics) {
    return FVC_PROPERTY(physics, VISCOSITY)->on || FVC_PROPERTY(physics, SMAGORINSKY)->on;
}

/* Air pressure acts as a bed that is higher by (p - standard) / (rho g). This is 1 / (rho g). */
static inline double fvc_head_per_pascal(const fvc_physics *physics) {
    return 1 / (physics->water_density * physics->gravity);
}

/* That height in a cell (m); 0 if the pressure is the same everywhere. */
double fvc_pressure_head(const fvc_physics *physics, int32_t cell);

/* The slope of the energy line for a discharge (m2/s) at a depth; friction must be on. */
double fvc_friction_slope(const fvc_physics *physics, int32_t cell, double depth, double discharge);

/* The discharge (m2/s) of uniform flow on a slope; infinite where there is no friction. */
double fvc_uniform_discharge(const fvc_physics *physics, double coefficient, double depth,
                             double slope);

#endif
