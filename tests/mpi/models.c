/* The flows on the estuary. */
#include "scene.h"

static double ebb(double x, double y) {
    return 0.1 * exp(-(x - 60) * (x - 60) / 50) * (1 + y / 10) + 0.01 * sin(x);
}

static double flood(double x, double y) {
    return 2 + ebb(x, y);
}

static double ripple(double x, double y) {
    return 1 + 0.5 * sin(x / 7 + y / 3);
}

/* It is 0 on whole ranks. */
static double western(double x, double y) {
    return x < 45 ? ripple(x, y) : 0;
}

static double *scaled(const fvcsw_mesh *mesh, double (*shape)(double, double), double scale) {
    double *values = on_cells(mesh, shape);
    for (int64_t i = 0; i < fvcsw_mesh_cell_count(mesh); i++)
        values[i] *= scale;
    return values;
}

model still_model(const fvcsw_mesh *mesh, fvcsw_scheme scheme, bool flooded) {
    model run = {mesh, NULL, NULL};
    assert_ok(fvcsw_state_create(mesh, &run.state));
    assert_ok(fvcsw_solver_create(mesh, scheme, &run.solver));
    assert_ok(fvcsw_solver_set_threads(run.solver, 1));
    double *levels = on_cells(mesh, flooded ? flood : ebb);
    assert_ok(fvcsw_state_set(run.state, FVCSW_FIELD_LEVEL, fvcsw_mesh_cell_count(mesh), levels));
    assert_ok(fvcsw_state_track_maxima(run.state, 0.01));
    free(levels);
    return run;
}

void release(model run) {
    fvcsw_solver_destroy(run.solver);
    fvcsw_state_destroy(run.state);
}

void take_steps(model run, int count) {
    for (int i = 0; i < count; i++)
        assert_ok(fvcsw_step(run.solver, run.state, INFINITY, NULL));
}

/* `user` points at a mean and an amplitude. The wave is 0 in the east, and everywhere at first. */
static int wave(void *user, double time, int64_t count, const double *xy, double *values) {
    const double *terms = user;
    for (int64_t i = 0; i < count; i++)
        values[i] = terms[0] + terms[1] * fmax(0, time - 0.1) *
                                   western(xy[2 * i] - WEST - 10 * time, xy[2 * i + 1] - SOUTH);
    return 0;
}

/* The forcings of one model, until its solver holds them. */
typedef struct {
    fvcsw_forcing *each[16];
    int count;
} forcings;

static fvcsw_forcing *waving(forcings *made, const double terms[2]) {
    assert_ok(fvcsw_forcing_create_callback(wave, (void *)terms, &made->each[made->count]));
    return made->each[made->count++];
}

static fvcsw_forcing *rising(forcings *made, double first, double last) {
    assert_ok(fvcsw_forcing_create_series(FVCSW_SERIES_LINEAR, 3, (double[]){0, 0.33, 100}, 1,
                                          (double[]){first, last, last}, &made->each[made->count]));
    return made->each[made->count++];
}

/* A value for each edge of a group, from where its first node is. Free it. */
static double *on_edges(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name, double mean,
                        double amplitude) {
    const int64_t count = fvcsw_mesh_group_size(mesh, kind, name),
                  nodes = fvcsw_mesh_node_count(mesh);
    int64_t *edges = allocate(2 * count, sizeof(int64_t));
    double *xy = allocate(2 * nodes, sizeof(double)), *values = allocate(count, sizeof(double));
    assert_ok(fvcsw_mesh_get_group(mesh, kind, name, count, edges));
    assert_ok(fvcsw_mesh_get_nodes(mesh, nodes, xy));
    for (int64_t i = 0; i < count; i++)
        values[i] = mean + amplitude * ripple(xy[2 * edges[2 * i]] - WEST,
                                              xy[2 * edges[2 * i] + 1] - SOUTH);
    free(edges);
    free(xy);
    return values;
}

static void open_boundaries(model run, forcings *made, const double tide[2]) {
    static const double swell[] = {0, 0.02}, inflow[] = {3, 1};
    static const struct {
        const char *name;
        fvcsw_boundary kind;
    } kinds[] = {
        {"left", FVCSW_BOUNDARY_ABSORBING},       {"right", FVCSW_BOUNDARY_NO_SLIP},
        {"north 0", FVCSW_BOUNDARY_LEVEL},        {"north 1", FVCSW_BOUNDARY_ZERO_GRADIENT},
        {"north 2", FVCSW_BOUNDARY_NORMAL_DEPTH}, {"south 0", FVCSW_BOUNDARY_STATE},
        {"south 1", FVCSW_BOUNDARY_RATING},       {"south 2", FVCSW_BOUNDARY_DISCHARGE}};
    fvcsw_solver *solver = run.solver;
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        assert_ok(fvcsw_solver_set_boundary(solver, kinds[i].name, kinds[i].kind));
    assert_ok(fvcsw_solver_set_boundary_values(solver, "left", FVCSW_QUANTITY_LEVEL, 1, tide));
    assert_ok(fvcsw_solver_set_boundary_forcing(solver, "left", FVCSW_QUANTITY_WAVE,
                                                waving(made, swell)));
    assert_ok(fvcsw_solver_set_boundary_forcing(solver, "north 0", FVCSW_QUANTITY_LEVEL,
                                                waving(made, tide)));
    assert_ok(fvcsw_solver_set_boundary_values(solver, "north 2", FVCSW_QUANTITY_SLOPE, 1,
                                               &(double){1e-4}));
    const int64_t count = fvcsw_mesh_group_size(run.mesh, FVCSW_GROUP_BOUNDARY, "south 0");
    double *levels = on_edges(run.mesh, FVCSW_GROUP_BOUNDARY, "south 0", tide[0], 0.03);
    assert_ok(fvcsw_solver_set_boundary_values(solver, "south 0", FVCSW_QUANTITY_LEVEL, count,
                                               count ? levels : NULL));
    free(levels);
    assert_ok(fvcsw_solver_set_boundary_rating(solver, "south 1", 2, (double[]){-1, 5},
                                               (double[]){0, 9}));
    assert_ok(fvcsw_solver_set_boundary_forcing(solver, "south 2", FVCSW_QUANTITY_DISCHARGE,
                                                waving(made, inflow)));
}

static void set_property(model run, fvcsw_property which, double (*shape)(double, double),
                         double scale) {
    double *values = scaled(run.mesh, shape, scale);
    assert_ok(fvcsw_solver_set_cell_values(run.solver, NULL, which, fvcsw_mesh_cell_count(run.mesh),
                                           values));
    free(values);
}

static void add_physics(model run, forcings *made) {
    static const double wind[] = {0, 10}, pressure[] = {101000, 300}, viscosity[] = {0, 0.05};
    fvcsw_solver *solver = run.solver;
    const int64_t count = fvcsw_mesh_cell_count(run.mesh);
    double *roughness = scaled(run.mesh, ripple, 0.03), *rotation = scaled(run.mesh, western, 0.01);
    assert_ok(fvcsw_solver_set_manning(solver, count, roughness));
    assert_ok(fvcsw_solver_set_coriolis(solver, count, rotation));
    free(roughness);
    free(rotation);
    assert_ok(
        fvcsw_solver_set_cell_forcing(solver, "marsh", FVCSW_PROPERTY_RAIN, rising(made, 0, 1e-3)));
    assert_ok(fvcsw_solver_set_cell_forcing(solver, NULL, FVCSW_PROPERTY_EVAPORATION,
                                            rising(made, 1e-5, 2e-5)));
    assert_ok(fvcsw_solver_set_cell_values(solver, "marsh", FVCSW_PROPERTY_INFILTRATION, 1,
                                           &(double){1e-4}));
    set_property(run, FVCSW_PROPERTY_SUCTION, ripple, 0.01);
    set_property(run, FVCSW_PROPERTY_SMAGORINSKY, western, 0.2);
    set_property(run, FVCSW_PROPERTY_SOURCE, western, -1e-3);
    assert_ok(
        fvcsw_solver_set_cell_forcing(solver, NULL, FVCSW_PROPERTY_WIND_X, waving(made, wind)));
    assert_ok(fvcsw_solver_set_cell_forcing(solver, NULL, FVCSW_PROPERTY_AIR_PRESSURE,
                                            waving(made, pressure)));
    assert_ok(fvcsw_solver_set_cell_forcing(solver, NULL, FVCSW_PROPERTY_VISCOSITY,
                                            waving(made, viscosity)));
}

static void set_quantity(model run, const char *name, fvcsw_quantity which, double value) {
    assert_ok(fvcsw_solver_set_structure_values(run.solver, name, which, 1, &value));
}

static void add_structures(model run, forcings *made, double level) {
    fvcsw_solver *solver = run.solver;
    assert_ok(fvcsw_solver_add_weir(solver, "levee"));
    double *crests = on_edges(run.mesh, FVCSW_GROUP_LINE, "levee", level - 0.1, 0.1);
    assert_ok(fvcsw_solver_set_structure_values(
        solver, "levee", FVCSW_QUANTITY_CREST,
        fvcsw_mesh_group_size(run.mesh, FVCSW_GROUP_LINE, "levee"), crests));
    free(crests);
    assert_ok(fvcsw_solver_add_weir(solver, "breach"));
    assert_ok(fvcsw_solver_set_structure_forcing(solver, "breach", FVCSW_QUANTITY_CREST,
                                                 rising(made, level + 0.2, level - 0.3)));
    assert_ok(fvcsw_solver_add_region_source(solver, "marsh"));
    assert_ok(fvcsw_solver_set_structure_forcing(solver, "marsh", FVCSW_QUANTITY_DISCHARGE,
                                                 rising(made, 4, -2)));
    assert_ok(fvcsw_solver_add_source(solver, "spring", (double[]){WEST + 150, SOUTH + 8, 0}));
    set_quantity(run, "spring", FVCSW_QUANTITY_DISCHARGE, 0.05);
    assert_ok(fvcsw_solver_add_culvert(solver, "culvert", (double[]){WEST + 10, SOUTH + 5, 3},
                                       (double[]){WEST + 60, SOUTH + 12, 4}));
    set_quantity(run, "culvert", FVCSW_QUANTITY_CREST, -0.5);
    set_quantity(run, "culvert", FVCSW_QUANTITY_WIDTH, 2);
    set_quantity(run, "culvert", FVCSW_QUANTITY_HEIGHT, 1);
    assert_ok(fvcsw_solver_add_pump(solver, "pump", (double[]){WEST + 8, SOUTH + 5, 1.5},
                                    (double[]){WEST + 8, SOUTH + 8, 1}));
    set_quantity(run, "pump", FVCSW_QUANTITY_DISCHARGE, 0.2);
}

static void add_tracers(model run, forcings *made) {
    static const double plume[] = {1, 2};
    double *salt = on_cells(run.mesh, ripple);
    assert_ok(fvcsw_state_set_tracer(run.state, "salt", fvcsw_mesh_cell_count(run.mesh), salt));
    free(salt);
    assert_ok(fvcsw_state_set_tracer(run.state, "dye", 1, &(double){0}));
    assert_ok(fvcsw_solver_set_tracer_rates(run.solver, "salt", 0.05, 0.01));
    assert_ok(fvcsw_solver_set_tracer_values(run.solver, "marsh", "dye", 1, &(double){5}));
    assert_ok(fvcsw_solver_set_tracer_forcing(run.solver, "south 2", "dye", waving(made, plume)));
}

model busy_model(const fvcsw_mesh *mesh, fvcsw_scheme scheme) {
    static const double tides[][2] = {{0, 0.05}, {2, 0.05}};
    const bool flooded = scheme == FVCSW_SCHEME_FVC;
    const model run = still_model(mesh, scheme, flooded);
    forcings made = {.count = 0};
    open_boundaries(run, &made, tides[flooded]);
    add_physics(run, &made);
    add_structures(run, &made, tides[flooded][0]);
    add_tracers(run, &made);
    for (int i = 0; i < made.count; i++)
        fvcsw_forcing_destroy(made.each[i]);
    return run;
}
