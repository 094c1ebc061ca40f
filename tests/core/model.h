/* A mesh, a state and a solver, with short ways to set and read them. Whatever these calls make
 * lasts until release_all(), which runs after each test. */
#ifndef TEST_MODEL_H
#define TEST_MODEL_H

#include "support/check.h"

#include <stdbool.h>

#define LENGTH_OF(array) ((int)(sizeof(array) / sizeof *(array)))
#define GRAVITY 9.81

extern fvcsw_scheme both_schemes[2];
int release_all(void **unused);

#define core_test(function) cmocka_unit_test_teardown(function, release_all)
#define scheme_test(function, index, suffix)                                                       \
    { #function suffix, function, NULL, release_all, &both_schemes[index] }
#define test_both_schemes(function)                                                                \
    scheme_test(function, 0, "_fvc"), scheme_test(function, 1, "_fvc2")

/* The scheme of a test that is listed with test_both_schemes. */
static inline fvcsw_scheme scheme_of(void **given) {
    return *(fvcsw_scheme *)*given;
}

/* Zeroed arrays. */
double *numbers(int64_t count);
int64_t *indices(int64_t count);

fvcsw_mesh *kept_mesh(fvcsw_mesh *mesh);
fvcsw_mesh *rectangle(double length, double width, double size);
fvcsw_state *new_state(const fvcsw_mesh *mesh);
fvcsw_solver *new_solver(const fvcsw_mesh *mesh, fvcsw_scheme scheme);
fvcsw_forcing *series(fvcsw_series kind, int64_t count, const double *times, const double *values);
fvcsw_forcing *harmonic(double mean, double amplitude, double period, double phase);
fvcsw_forcing *callback(fvcsw_forcing_callback function, void *user);

typedef struct {
    const fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_solver *solver;
    int64_t count;
    const double *xy, *areas; /* of the cells */
} model;

/* Dry, on the mesh's bed, inside walls, with one thread. */
model model_on(const fvcsw_mesh *mesh, fvcsw_scheme scheme);

/* The same solver, with a copy of the state. */
model snapshot(const model *m);

void set_uniform(const model *m, fvcsw_field which, double value);
void set_field(const model *m, fvcsw_field which, double (*formula)(double x, double y));
void set_stream(const model *m, double depth, double u, double v);
void set_boundary(const model *m, const char *name, fvcsw_boundary kind);
void impose(const model *m, const char *name, fvcsw_quantity quantity, double value);
void advance(const model *m, double end_time);
void take_steps(const model *m, int count);

double *field(const model *m, fvcsw_field which);
double *tracer(const model *m, const char *name);
double value_at(const model *m, fvcsw_field which, double x, double y);
double budget(const model *m, fvcsw_budget term);
/* Through a boundary: the discharge inwards (m3/s), and the volume so far (m3). */
double inflow(const model *m, const char *name);
double entered(const model *m, const char *name);

/* The greatest difference of a field from a value, or from another model's; NaN if any is. */
double departure(const model *m, fvcsw_field which, double value);
double difference(const model *a, const model *b, fvcsw_field which);
double tracer_difference(const model *a, const model *b);

/* The water, the bed, the tracers, the clock and the budget are the same to the last bit. */
void assert_identical(const model *a, const model *b);

/* No depth is negative, no value is NaN, and the cells hold what the budget says was put in. */
void assert_sound(const model *m);

#endif
