#include "scene.h"

scene open_scene(fvcsw_mesh *mesh) {
    scene s = {.mesh = mesh, .count = fvcsw_mesh_cell_count(mesh)};
    s.xy = allocate(5 * s.count, sizeof(double));
    s.areas = s.xy + 2 * s.count;
    s.got = s.areas + s.count;
    s.sampled = s.got + s.count;
    assert_ok(fvcsw_mesh_get_centroids(mesh, s.count, s.xy));
    assert_ok(fvcsw_mesh_get_areas(mesh, s.count, s.areas));
    for (int64_t cell = 0; cell < s.count; cell++)
        s.area += s.areas[cell];
    assert_ok(fvcsw_state_create(mesh, &s.state));
    assert_ok(fvcsw_solver_create(mesh, current_scheme(), &s.solver));
    assert_ok(fvcsw_solver_set_threads(s.solver, 1));
    return s;
}

void close_scene(scene *s) {
    const double handled = budget(s, FVCSW_BUDGET_HANDLED);
    if (handled > 0)
        prove("Water budget, any run", budget(s, FVCSW_BUDGET_ERROR) / handled, 1e-12);
    fvcsw_solver_destroy(s->solver);
    fvcsw_state_destroy(s->state);
    fvcsw_mesh_destroy(s->mesh);
    free(s->xy);
}

void advance(const scene *s, double time) {
    assert_ok(fvcsw_advance(s->solver, s->state, time));
}

event centre(const scene *s, int64_t cell) {
    return (event){s->xy[2 * cell], s->xy[2 * cell + 1], fvcsw_state_time(s->state)};
}

int64_t cell_at(const scene *s, double x, double y) {
    int64_t cell = -1;
    assert_ok(fvcsw_mesh_locate(s->mesh, 1, (double[]){x, y}, &cell));
    check_that(cell >= 0, "(%g, %g) is outside the mesh", x, y);
    return cell;
}

const double *sample(const scene *s, profile *values) {
    for (int64_t cell = 0; cell < s->count; cell++)
        s->sampled[cell] = values(centre(s, cell));
    return s->sampled;
}

const double *field(const scene *s, fvcsw_field which) {
    assert_ok(fvcsw_state_get(s->state, which, s->count, s->got));
    return s->got;
}

const double *tracer(const scene *s, const char *name) {
    assert_ok(fvcsw_state_get_tracer(s->state, name, s->count, s->got));
    return s->got;
}

void set_field(const scene *s, fvcsw_field which, profile *values) {
    assert_ok(fvcsw_state_set(s->state, which, s->count, sample(s, values)));
}

void fill_field(const scene *s, fvcsw_field which, double value) {
    assert_ok(fvcsw_state_set(s->state, which, 1, &value));
}

void set_tracer(const scene *s, const char *name, profile *values) {
    assert_ok(fvcsw_state_set_tracer(s->state, name, s->count, sample(s, values)));
}

void fill_tracer(const scene *s, const char *name, double value) {
    assert_ok(fvcsw_state_set_tracer(s->state, name, 1, &value));
}

void set_property(const scene *s, fvcsw_property which, double value) {
    assert_ok(fvcsw_solver_set_cell_values(s->solver, NULL, which, 1, &value));
}

void set_friction(const scene *s, fvcsw_friction law, double coefficient) {
    assert_ok(fvcsw_solver_set_friction(s->solver, law, 1, &coefficient));
}

void set_kind(const scene *s, const char *boundary, fvcsw_boundary kind) {
    assert_ok(fvcsw_solver_set_boundary(s->solver, boundary, kind));
}

void set_boundary(const scene *s, const char *name, fvcsw_boundary kind, fvcsw_quantity quantity,
                  double value) {
    set_kind(s, name, kind);
    assert_ok(fvcsw_solver_set_boundary_values(s->solver, name, quantity, 1, &value));
}

void set_structure(const scene *s, const char *name, fvcsw_quantity quantity, double value) {
    assert_ok(fvcsw_solver_set_structure_values(s->solver, name, quantity, 1, &value));
}

fvcsw_forcing *series(fvcsw_series kind, int64_t count, const double *times, const double *values) {
    fvcsw_forcing *forcing = NULL;
    assert_ok(fvcsw_forcing_create_series(kind, count, times, 1, values, &forcing));
    return forcing;
}

fvcsw_forcing *tide(double mean, double amplitude, double period, double phase) {
    fvcsw_forcing *forcing = NULL;
    assert_ok(fvcsw_forcing_create_harmonic(mean, 1, &amplitude, &period, &phase, &forcing));
    return forcing;
}

static int call_profile(void *user, double time, int64_t count, const double *xy, double *values) {
    profile **function = user;
    for (int64_t i = 0; i < count; i++)
        values[i] = (*function)((event){xy[2 * i], xy[2 * i + 1], time});
    return 0;
}

fvcsw_forcing *following(profile **values) {
    fvcsw_forcing *forcing = NULL;
    assert_ok(fvcsw_forcing_create_callback(call_profile, values, &forcing));
    return forcing;
}

void force_property(const scene *s, const char *region, fvcsw_property which,
                    fvcsw_forcing *forcing) {
    assert_ok(fvcsw_solver_set_cell_forcing(s->solver, region, which, forcing));
    fvcsw_forcing_destroy(forcing);
}

void force_boundary(const scene *s, const char *name, fvcsw_quantity quantity,
                    fvcsw_forcing *forcing) {
    assert_ok(fvcsw_solver_set_boundary_forcing(s->solver, name, quantity, forcing));
    fvcsw_forcing_destroy(forcing);
}

void force_structure(const scene *s, const char *name, fvcsw_quantity quantity,
                     fvcsw_forcing *forcing) {
    assert_ok(fvcsw_solver_set_structure_forcing(s->solver, name, quantity, forcing));
    fvcsw_forcing_destroy(forcing);
}

double budget(const scene *s, fvcsw_budget term) {
    double volume = NAN;
    assert_ok(fvcsw_state_get_budget(s->state, term, &volume));
    return volume;
}

double tracer_mass(const scene *s, const char *name) {
    double mass = NAN;
    assert_ok(fvcsw_state_get_tracer_mass(s->state, name, &mass));
    return mass;
}

double inflow(const scene *s, const char *boundary) {
    double discharge = NAN;
    assert_ok(fvcsw_state_get_flow(s->state, FVCSW_GROUP_BOUNDARY, boundary, &discharge, NULL));
    return discharge;
}

double flow_across(const scene *s, const char *line) {
    double discharge = NAN;
    assert_ok(fvcsw_state_get_flow(s->state, FVCSW_GROUP_LINE, line, &discharge, NULL));
    return discharge;
}

double structure_flow(const scene *s, const char *name) {
    double discharge = NAN;
    assert_ok(fvcsw_solver_get_structure_flow(s->solver, name, &discharge, NULL));
    return discharge;
}

double structure_volume(const scene *s, const char *name) {
    double volume = NAN;
    assert_ok(fvcsw_solver_get_structure_flow(s->solver, name, NULL, &volume));
    return volume;
}

/* Unlike fmax, it keeps a NaN. */
static double greater(double a, double b) {
    return isnan(a) || a > b ? a : b;
}

double highest(const scene *s, const double *values) {
    double most = -INFINITY;
    for (int64_t cell = 0; cell < s->count; cell++)
        most = greater(most, values[cell]);
    return most;
}

double lowest(const scene *s, const double *values) {
    double most = -INFINITY;
    for (int64_t cell = 0; cell < s->count; cell++)
        most = greater(most, -values[cell]);
    return -most;
}

double farthest_from(const scene *s, const double *values, double value) {
    return greater(highest(s, values) - value, value - lowest(s, values));
}

double largest_error(const scene *s, const double *values, profile *exact) {
    double most = 0;
    for (int64_t cell = 0; cell < s->count; cell++)
        most = greater(most, fabs(values[cell] - exact(centre(s, cell))));
    return most;
}

double mean_error(const scene *s, const double *values, profile *exact) {
    double sum = 0;
    for (int64_t cell = 0; cell < s->count; cell++)
        sum += s->areas[cell] * fabs(values[cell] - exact(centre(s, cell)));
    return sum / s->area;
}

double fastest_between(const scene *s, double least_depth, double most_depth) {
    assert_ok(fvcsw_state_get(s->state, FVCSW_FIELD_DEPTH, s->count, s->sampled));
    const double *depth = s->sampled, *speed = field(s, FVCSW_FIELD_SPEED);
    double most = 0;
    for (int64_t cell = 0; cell < s->count; cell++)
        if (depth[cell] >= least_depth && depth[cell] <= most_depth)
            most = greater(most, speed[cell]);
    return most;
}

void plot_cells(const scene *s, const char *curve, int axis, const double *values, profile *exact) {
    for (int64_t cell = 0; cell < s->count; cell++)
        plot(curve, s->xy[2 * cell + axis], values[cell], exact(centre(s, cell)));
}
