/* A mesh with a solver and a state, and short ways to set and read them. Any call that the library
 * refuses fails the test. */
#ifndef PHYSICS_SCENE_H
#define PHYSICS_SCENE_H

#include "meshes.h"

typedef struct {
    fvcsw_mesh *mesh;
    fvcsw_solver *solver;
    fvcsw_state *state;
    int64_t count;
    double area;
    double *xy, *areas;
    double *got, *sampled; /* what field() or tracer(), and sample(), last gave */
} scene;

typedef struct {
    double x, y, time;
} event;

typedef double profile(event at);

/* Takes the mesh over. The solver has the current scheme and one thread. */
scene open_scene(fvcsw_mesh *mesh);

/* Checks that the water budget closes, and releases everything. */
void close_scene(scene *s);

void advance(const scene *s, double time);

/* A cell's centroid, now. */
event centre(const scene *s, int64_t cell);
int64_t cell_at(const scene *s, double x, double y);

const double *sample(const scene *s, profile *values);
const double *field(const scene *s, fvcsw_field which);
const double *tracer(const scene *s, const char *name);

void set_field(const scene *s, fvcsw_field which, profile *values);
void fill_field(const scene *s, fvcsw_field which, double value);
void set_tracer(const scene *s, const char *name, profile *values);
void fill_tracer(const scene *s, const char *name, double value);
void set_property(const scene *s, fvcsw_property which, double value);
void set_friction(const scene *s, fvcsw_friction law, double coefficient);
void set_kind(const scene *s, const char *boundary, fvcsw_boundary kind);
void set_boundary(const scene *s, const char *name, fvcsw_boundary kind, fvcsw_quantity quantity,
                  double value);
void set_structure(const scene *s, const char *name, fvcsw_quantity quantity, double value);

/* Forcings. The three calls after them release the one that they are given. */
fvcsw_forcing *series(fvcsw_series kind, int64_t count, const double *times, const double *values);
fvcsw_forcing *tide(double mean, double amplitude, double period, double phase);
fvcsw_forcing *following(profile **values); /* the pointer must outlast the solver */
void force_property(const scene *s, const char *region, fvcsw_property which,
                    fvcsw_forcing *forcing);
void force_boundary(const scene *s, const char *name, fvcsw_quantity quantity,
                    fvcsw_forcing *forcing);
void force_structure(const scene *s, const char *name, fvcsw_quantity quantity,
                     fvcsw_forcing *forcing);

double budget(const scene *s, fvcsw_budget term);
double tracer_mass(const scene *s, const char *name);
double inflow(const scene *s, const char *boundary);       /* m3/s */
double flow_across(const scene *s, const char *line);      /* m3/s */
double structure_flow(const scene *s, const char *name);   /* m3/s */
double structure_volume(const scene *s, const char *name); /* m3 */

/* Measures of values on the cells. Each is NaN if a value is. */
double highest(const scene *s, const double *values);
double lowest(const scene *s, const double *values);
double farthest_from(const scene *s, const double *values, double value);
double largest_error(const scene *s, const double *values, profile *exact);
double mean_error(const scene *s, const double *values, profile *exact);

/* The top speed in the cells whose depth is in a range. */
double fastest_between(const scene *s, double least_depth, double most_depth);

/* Plots values against x (axis 0) or y (axis 1). */
void plot_cells(const scene *s, const char *curve, int axis, const double *values, profile *exact);

#endif
