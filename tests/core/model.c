#include "model.h"

fvcsw_scheme both_schemes[2] = {FVCSW_SCHEME_FVC, FVCSW_SCHEME_FVC2};

/* One member is set. */
typedef struct holding {
    void *memory;
    fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_solver *solver;
    fvcsw_forcing *forcing;
    struct holding *next;
} holding;

static holding *holdings;

static holding *hold(void) {
    holding *added = calloc(1, sizeof *added);
    check_that(added, "out of memory");
    added->next = holdings;
    return holdings = added;
}

int release_all(void **unused) {
    (void)unused;
    while (holdings) {
        holding *first = holdings;
        holdings = first->next;
        free(first->memory);
        fvcsw_mesh_destroy(first->mesh);
        fvcsw_state_destroy(first->state);
        fvcsw_solver_destroy(first->solver);
        fvcsw_forcing_destroy(first->forcing);
        free(first);
    }
    return 0;
}

static void *zeros(int64_t count, size_t size) {
    holding *held = hold();
    held->memory = calloc((size_t)count + 1, size);
    check_that(held->memory, "out of memory");
    return held->memory;
}

double *numbers(int64_t count) {
    return zeros(count, sizeof(double));
}

int64_t *indices(int64_t count) {
    return zeros(count, sizeof(int64_t));
}

fvcsw_mesh *kept_mesh(fvcsw_mesh *mesh) {
    return hold()->mesh = mesh;
}

fvcsw_mesh *rectangle(double length, double width, double size) {
    assert_ok(fvcsw_mesh_create_rectangle(0, 0, length, width, size, &hold()->mesh));
    return holdings->mesh;
}

fvcsw_state *new_state(const fvcsw_mesh *mesh) {
    assert_ok(fvcsw_state_create(mesh, &hold()->state));
    return holdings->state;
}

fvcsw_solver *new_solver(const fvcsw_mesh *mesh, fvcsw_scheme scheme) {
    assert_ok(fvcsw_solver_create(mesh, scheme, &hold()->solver));
    assert_ok(fvcsw_solver_set_threads(holdings->solver, 1));
    return holdings->solver;
}

fvcsw_forcing *series(fvcsw_series kind, int64_t count, const double *times, const double *values) {
    assert_ok(fvcsw_forcing_create_series(kind, count, times, 1, values, &hold()->forcing));
    return holdings->forcing;
}

fvcsw_forcing *harmonic(double mean, double amplitude, double period, double phase) {
    assert_ok(
        fvcsw_forcing_create_harmonic(mean, 1, &amplitude, &period, &phase, &hold()->forcing));
    return holdings->forcing;
}

fvcsw_forcing *callback(fvcsw_forcing_callback function, void *user) {
    assert_ok(fvcsw_forcing_create_callback(function, user, &hold()->forcing));
    return holdings->forcing;
}

model model_on(const fvcsw_mesh *mesh, fvcsw_scheme scheme) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *xy = numbers(2 * count), *areas = numbers(count);
    assert_ok(fvcsw_mesh_get_centroids(mesh, count, xy));
    assert_ok(fvcsw_mesh_get_areas(mesh, count, areas));
    return (model){mesh, new_state(mesh), new_solver(mesh, scheme), count, xy, areas};
}

model snapshot(const model *m) {
    model copy = *m;
    copy.state = new_state(m->mesh);
    assert_ok(fvcsw_state_copy(copy.state, m->state));
    return copy;
}

void set_uniform(const model *m, fvcsw_field which, double value) {
    assert_ok(fvcsw_state_set(m->state, which, 1, &value));
}

void set_field(const model *m, fvcsw_field which, double (*formula)(double x, double y)) {
    double *values = numbers(m->count);
    for (int64_t i = 0; i < m->count; i++)
        values[i] = formula(m->xy[2 * i], m->xy[2 * i + 1]);
    assert_ok(fvcsw_state_set(m->state, which, m->count, values));
}

void set_stream(const model *m, double depth, double u, double v) {
    set_uniform(m, FVCSW_FIELD_DEPTH, depth);
    set_uniform(m, FVCSW_FIELD_VELOCITY_X, u);
    set_uniform(m, FVCSW_FIELD_VELOCITY_Y, v);
}

void set_boundary(const model *m, const char *name, fvcsw_boundary kind) {
    assert_ok(fvcsw_solver_set_boundary(m->solver, name, kind));
}

void impose(const model *m, const char *name, fvcsw_quantity quantity, double value) {
    assert_ok(fvcsw_solver_set_boundary_values(m->solver, name, quantity, 1, &value));
}

void advance(const model *m, double end_time) {
    assert_ok(fvcsw_advance(m->solver, m->state, end_time));
}

void take_steps(const model *m, int count) {
    for (int i = 0; i < count; i++)
        assert_ok(fvcsw_step(m->solver, m->state, INFINITY, NULL));
}

double *field(const model *m, fvcsw_field which) {
    double *values = numbers(m->count);
    assert_ok(fvcsw_state_get(m->state, which, m->count, values));
    return values;
}

double *tracer(const model *m, const char *name) {
    double *values = numbers(m->count);
    assert_ok(fvcsw_state_get_tracer(m->state, name, m->count, values));
    return values;
}

double value_at(const model *m, fvcsw_field which, double x, double y) {
    int64_t cell = -1;
    double value = 0;
    assert_ok(fvcsw_mesh_locate(m->mesh, 1, (const double[]){x, y}, &cell));
    assert_ok(fvcsw_state_sample(m->state, which, 1, &cell, &value));
    return value;
}

double budget(const model *m, fvcsw_budget term) {
    double volume = 0;
    assert_ok(fvcsw_state_get_budget(m->state, term, &volume));
    return volume;
}

double inflow(const model *m, const char *name) {
    double discharge = 0;
    assert_ok(fvcsw_state_get_flow(m->state, FVCSW_GROUP_BOUNDARY, name, &discharge, NULL));
    return discharge;
}

double entered(const model *m, const char *name) {
    double volume = 0;
    assert_ok(fvcsw_state_get_flow(m->state, FVCSW_GROUP_BOUNDARY, name, NULL, &volume));
    return volume;
}

static double greatest_gap(int64_t count, const double *values, const double *others, int stride) {
    double greatest = 0;
    for (int64_t i = 0; i < count; i++) {
        const double gap = fabs(values[i] - others[stride * i]);
        if (isnan(gap))
            return gap;
        greatest = fmax(greatest, gap);
    }
    return greatest;
}

double departure(const model *m, fvcsw_field which, double value) {
    return greatest_gap(m->count, field(m, which), &value, 0);
}

double difference(const model *a, const model *b, fvcsw_field which) {
    return greatest_gap(a->count, field(a, which), field(b, which), 1);
}

double tracer_difference(const model *a, const model *b) {
    double sum = 0;
    for (int64_t i = 0; i < fvcsw_state_tracer_count(a->state); i++) {
        const char *name = fvcsw_state_tracer_name(a->state, i);
        sum += greatest_gap(a->count, tracer(a, name), tracer(b, name), 1);
    }
    return sum;
}

void assert_identical(const model *a, const model *b) {
    assert_near(fvcsw_state_time(a->state), fvcsw_state_time(b->state), 0);
    assert_int_equal(fvcsw_state_step_count(a->state), fvcsw_state_step_count(b->state));
    for (fvcsw_field which = FVCSW_FIELD_BED; which <= FVCSW_FIELD_DISCHARGE_Y; which++)
        assert_at_most(difference(a, b, which), 0);
    for (fvcsw_budget term = FVCSW_BUDGET_VOLUME; term <= FVCSW_BUDGET_SINKS; term++)
        assert_near(budget(a, term), budget(b, term), 0);
    assert_at_most(tracer_difference(a, b), 0);
}

void assert_sound(const model *m) {
    const double *depth = field(m, FVCSW_FIELD_DEPTH), *speed = field(m, FVCSW_FIELD_SPEED);
    double volume = 0;
    for (int64_t i = 0; i < m->count; i++) {
        check_that(depth[i] >= 0 && isfinite(depth[i] + speed[i]),
                   "cell %d has a depth of %g and a speed of %g", (int)i, depth[i], speed[i]);
        volume += m->areas[i] * depth[i];
    }
    const double gained = budget(m, FVCSW_BUDGET_INITIAL) + budget(m, FVCSW_BUDGET_INFLOW) +
                          budget(m, FVCSW_BUDGET_RAIN) + budget(m, FVCSW_BUDGET_SOURCES);
    const double lost = budget(m, FVCSW_BUDGET_OUTFLOW) + budget(m, FVCSW_BUDGET_EVAPORATION) +
                        budget(m, FVCSW_BUDGET_INFILTRATION) + budget(m, FVCSW_BUDGET_SINKS);
    const double round_off = 1e-12 * budget(m, FVCSW_BUDGET_HANDLED);
    assert_near(volume, gained - lost, round_off);
    assert_near(budget(m, FVCSW_BUDGET_ERROR), 0, round_off);
}
