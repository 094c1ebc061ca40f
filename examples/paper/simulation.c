#include "simulation.h"

#include <math.h>
#include <stdlib.h>

static int exact_level(void *user, double time, int64_t count, const double *xy, double *values) {
    const flow *setup = user;
    for (int64_t i = 0; i < count; i++) {
        const double x = xy[2 * i], y = xy[2 * i + 1];
        values[i] = setup->exact(setup, time, x, y).h + (setup->bed ? setup->bed(setup, x, y) : 0);
    }
    return 0;
}

static int exact_depth(void *user, double time, int64_t count, const double *xy, double *values) {
    const flow *setup = user;
    for (int64_t i = 0; i < count; i++)
        values[i] = setup->exact(setup, time, xy[2 * i], xy[2 * i + 1]).h;
    return 0;
}

static int exact_u(void *user, double time, int64_t count, const double *xy, double *values) {
    const flow *setup = user;
    for (int64_t i = 0; i < count; i++)
        values[i] = setup->exact(setup, time, xy[2 * i], xy[2 * i + 1]).u;
    return 0;
}

static int exact_v(void *user, double time, int64_t count, const double *xy, double *values) {
    const flow *setup = user;
    for (int64_t i = 0; i < count; i++)
        values[i] = setup->exact(setup, time, xy[2 * i], xy[2 * i + 1]).v;
    return 0;
}

static int exact_inflow(void *user, double time, int64_t count, const double *xy, double *values) {
    (void)count;
    const flow *setup = user;
    const water inlet = setup->exact(setup, time, xy[0], xy[1]);
    values[0] = inlet.h * inlet.u * (setup->y_max - setup->y_min);
    return 0;
}

static void prescribe(simulation *run, const char *side, fvcsw_quantity quantity,
                      fvcsw_forcing_callback callback) {
    fvcsw_forcing *forcing = NULL;
    require(fvcsw_forcing_create_callback(callback, &run->flow, &forcing));
    require(fvcsw_solver_set_boundary_forcing(run->solver, side, quantity, forcing));
    fvcsw_forcing_destroy(forcing);
}

static void set_boundaries(simulation *run) {
    static const char *const names[SIDE_COUNT] = {"left", "right", "bottom", "top"};
    const bool by_depth = run->flow.by_depth;
    for (int side = 0; side < SIDE_COUNT; side++) {
        const fvcsw_boundary kind = run->flow.sides[side];
        if (kind == FVCSW_BOUNDARY_WALL)
            continue;
        require(fvcsw_solver_set_boundary(run->solver, names[side], kind));
        if (kind == FVCSW_BOUNDARY_DISCHARGE)
            prescribe(run, names[side], FVCSW_QUANTITY_DISCHARGE, exact_inflow);
        if (kind == FVCSW_BOUNDARY_LEVEL || kind == FVCSW_BOUNDARY_STATE)
            prescribe(run, names[side], by_depth ? FVCSW_QUANTITY_DEPTH : FVCSW_QUANTITY_LEVEL,
                      by_depth ? exact_depth : exact_level);
        if (kind == FVCSW_BOUNDARY_STATE) {
            prescribe(run, names[side], FVCSW_QUANTITY_VELOCITY_X, exact_u);
            prescribe(run, names[side], FVCSW_QUANTITY_VELOCITY_Y, exact_v);
        }
    }
}

static const double *sample(const simulation *run, flow_field *field, double *values) {
    for (int64_t i = 0; i < run->cell_count; i++)
        values[i] = field(&run->flow, run->centroids[2 * i], run->centroids[2 * i + 1]);
    return values;
}

static void set_options(simulation *run) {
    const int64_t count = run->cell_count;
    double *values = allocate(count, sizeof *values);
    require(fvcsw_solver_set_gravity(run->solver, run->flow.gravity));
    if (run->flow.rain > 0)
        require(fvcsw_solver_set_rain(run->solver, 1, &run->flow.rain));
    if (run->flow.manning)
        require(
            fvcsw_solver_set_manning(run->solver, count, sample(run, run->flow.manning, values)));
    if (run->flow.coriolis)
        require(
            fvcsw_solver_set_coriolis(run->solver, count, sample(run, run->flow.coriolis, values)));
    free(values);
}

static void set_water(simulation *run) {
    const int64_t count = run->cell_count;
    flow_solution *initial = run->flow.initial ? run->flow.initial : run->flow.exact;
    for (int64_t i = 0; i < count; i++) {
        const water w = initial(&run->flow, 0, run->centroids[2 * i], run->centroids[2 * i + 1]);
        run->depth[i] = w.h;
        run->discharge_x[i] = w.h * w.u;
        run->discharge_y[i] = w.h * w.v;
    }
    if (run->flow.bed)
        sample(run, run->flow.bed, run->bed);
    require(fvcsw_state_set(run->state, FVCSW_FIELD_BED, count, run->bed));
    require(fvcsw_state_set(run->state, FVCSW_FIELD_DEPTH, count, run->depth));
    require(fvcsw_state_set(run->state, FVCSW_FIELD_DISCHARGE_X, count, run->discharge_x));
    require(fvcsw_state_set(run->state, FVCSW_FIELD_DISCHARGE_Y, count, run->discharge_y));
}

simulation *simulation_create(const flow *setup, const fvcsw_mesh *mesh, fvcsw_scheme scheme) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    simulation *run = allocate(1, sizeof *run);
    *run = (simulation){.flow = *setup,
                        .cell_count = count,
                        .centroids = allocate(2 * count, sizeof(double)),
                        .areas = allocate(count, sizeof(double)),
                        .bed = allocate(count, sizeof(double)),
                        .depth = allocate(count, sizeof(double)),
                        .discharge_x = allocate(count, sizeof(double)),
                        .discharge_y = allocate(count, sizeof(double))};
    require(fvcsw_mesh_get_centroids(mesh, count, run->centroids));
    require(fvcsw_mesh_get_areas(mesh, count, run->areas));
    require(fvcsw_state_create(mesh, &run->state));
    require(fvcsw_solver_create(mesh, scheme, &run->solver));
    set_water(run);
    set_options(run);
    set_boundaries(run);
    return run;
}

void simulation_destroy(simulation *run) {
    fvcsw_solver_destroy(run->solver);
    fvcsw_state_destroy(run->state);
    free(run->centroids);
    free(run->areas);
    free(run->bed);
    free(run->depth);
    free(run->discharge_x);
    free(run->discharge_y);
    free(run);
}

void simulation_fetch(simulation *run) {
    const int64_t count = run->cell_count;
    require(fvcsw_state_get(run->state, FVCSW_FIELD_DEPTH, count, run->depth));
    require(fvcsw_state_get(run->state, FVCSW_FIELD_DISCHARGE_X, count, run->discharge_x));
    require(fvcsw_state_get(run->state, FVCSW_FIELD_DISCHARGE_Y, count, run->discharge_y));
}

water simulation_exact(const simulation *run, int64_t cell) {
    return run->flow.exact(&run->flow, fvcsw_state_time(run->state), run->centroids[2 * cell],
                           run->centroids[2 * cell + 1]);
}

typedef struct {
    double error, exact, area;
} integrals;

static void integrate(integrals *sum, double area, double value, double exact) {
    sum->error += area * fabs(value - exact);
    sum->exact += area * fabs(exact);
    sum->area += area;
}

static double relative(integrals sum) {
    return sum.error / (sum.exact > 0 ? sum.exact : sum.area);
}

flow_errors simulation_errors(simulation *run) {
    integrals depth = {0}, discharge_x = {0}, discharge_y = {0}, level = {0};
    double max_level = 0, max_discharge = 0;
    simulation_fetch(run);
    for (int64_t i = 0; i < run->cell_count; i++) {
        const water exact = simulation_exact(run, i);
        const double qx = exact.h * exact.u, qy = exact.h * exact.v;
        integrate(&depth, run->areas[i], run->depth[i], exact.h);
        integrate(&discharge_x, run->areas[i], run->discharge_x[i], qx);
        integrate(&discharge_y, run->areas[i], run->discharge_y[i], qy);
        integrate(&level, run->areas[i], run->bed[i] + run->depth[i], run->bed[i] + exact.h);
        max_level = fmax(max_level, fabs(run->depth[i] - exact.h));
        max_discharge =
            fmax(max_discharge, hypot(run->discharge_x[i] - qx, run->discharge_y[i] - qy));
    }
    return (flow_errors){
        relative(depth), relative(discharge_x), relative(discharge_y), relative(level),
        max_level,       max_discharge};
}
