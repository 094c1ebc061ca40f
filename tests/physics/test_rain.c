/* Rain, evaporation, infiltration and the host's sources, and a bed that the host moves. */
#include "scene.h"

#define RAIN (50 * MM_PER_HOUR)
#define ROUGHNESS 0.03

static double gentle_plane(event at) {
    return 0.05 * (100 - at.x);
}

static double steep_plane(event at) {
    return 0.3 * (100 - at.x);
}

/* A dry plane, 100 m by 10 m, that drains to the right. */
static scene open_plane(profile *bed) {
    scene s = open_scene(uneven_mesh(100, 10, refined(2.5)));
    set_field(&s, FVCSW_FIELD_BED, bed);
    set_friction(&s, FVCSW_FRICTION_MANNING, ROUGHNESS);
    set_boundary(&s, "right", FVCSW_BOUNDARY_NORMAL_DEPTH, FVCSW_QUANTITY_SLOPE,
                 bed((event){99, 0, 0}));
    return s;
}

/* The outflow of q = a h^(5/3), under rain that stops at 900 s. After that each discharge runs down
 * from x = q / rain at the speed dq/dh. */
static double kinematic_outflow(double time) {
    const double a = sqrt(0.05) / ROUGHNESS;
    if (time <= 900)
        return fmin(a * pow(RAIN * time, 5.0 / 3), RAIN * 100);
    double low = 0, high = RAIN * 100;
    for (int pass = 0; pass < 60; pass++) {
        const double q = (low + high) / 2;
        *(q / RAIN + 5.0 / 3 * a * pow(q / a, 0.4) * (time - 900) < 100 ? &low : &high) = q;
    }
    return low;
}

static void kinematic_hydrograph(void **entry) {
    begin(entry);
    scene s = open_plane(gentle_plane);
    force_property(&s, NULL, FVCSW_PROPERTY_RAIN,
                   series(FVCSW_SERIES_STEPS, 2, (double[]){0, 900}, (double[]){RAIN, 0}));
    double error = 0;
    for (int time = 20; time <= 1800; time += 20) {
        advance(&s, time - 0.01);
        advance(&s, time);
        const double outflow = -inflow(&s, "right"), exact = 10 * kinematic_outflow(time);
        plot("hydrograph", time, outflow, exact);
        error += fabs(outflow - exact) / (RAIN * s.area) / 90;
    }
    prove_order("Kinematic hydrograph on a plane", error, 2e-3, 1);
    close_scene(&s);
}

static void rain_on_a_steep_plane(void **entry) {
    begin(entry);
    scene s = open_plane(steep_plane);
    set_property(&s, FVCSW_PROPERTY_RAIN, RAIN);
    double fastest = 0;
    for (int time = 30; time <= 900; time += 30) {
        advance(&s, time);
        memcpy(s.sampled, field(&s, FVCSW_FIELD_DEPTH), (size_t)s.count * sizeof(double));
        const double *speed = field(&s, FVCSW_FIELD_SPEED);
        for (int64_t cell = 0; cell < s.count; cell++)
            fastest =
                fmax(fastest, speed[cell] * ROUGHNESS / sqrt(0.3) / pow(s.sampled[cell], 2.0 / 3));
    }
    prove("Rain on a slope of 0.3, top speed against Manning's", fastest - 1, 0.2);
    assert_at_most(fvcsw_state_step_count(s.state), 900 / refined(0.5));
    /* A mean, since at a Froude number above 1.5 such a sheet carries roll waves. */
    const double before = budget(&s, FVCSW_BUDGET_OUTFLOW);
    advance(&s, 1200);
    prove("Rain on a slope of 0.3, outflow",
          (budget(&s, FVCSW_BUDGET_OUTFLOW) - before) / (300 * RAIN * s.area) - 1, 1e-3);
    close_scene(&s);
}

/* MacDonald's way: choose the depth, and find the bed on which it is steady. Here 1 m2/s enters,
 * and 1 mm/s of rain doubles it over 1000 m. */
static double chosen_depth(event at) {
    return 1.2 + 0.4 * exp(-16 * pow(at.x / 1000 - 0.5, 2));
}

static double growing_discharge(event at) {
    return 1 + 0.001 * at.x;
}

/* The bed is the head, which friction and the rain wear down, less the depth and u^2 / (2 g). */
static double macdonald_bed(event at) {
    const int parts = 200;
    const double step = (1000 - at.x) / parts;
    double head = 0;
    for (int i = 0; i < parts; i++) {
        const event on = {at.x + (i + 0.5) * step, 0, 0};
        const double h = chosen_depth(on), u = growing_discharge(on) / h;
        head += step * (pow(ROUGHNESS * u, 2) / (h * cbrt(h)) + 0.001 * u / (GRAVITY * h));
    }
    return head - chosen_depth(at) -
           pow(growing_discharge(at) / chosen_depth(at), 2) / (2 * GRAVITY);
}

static void macdonald_with_rain(void **entry) {
    begin(entry);
    scene s = open_scene(even_mesh(1000, 40, refined(20)));
    set_field(&s, FVCSW_FIELD_BED, macdonald_bed);
    set_field(&s, FVCSW_FIELD_DEPTH, chosen_depth);
    set_field(&s, FVCSW_FIELD_DISCHARGE_X, growing_discharge);
    set_friction(&s, FVCSW_FRICTION_MANNING, ROUGHNESS);
    set_property(&s, FVCSW_PROPERTY_RAIN, 0.001);
    set_boundary(&s, "left", FVCSW_BOUNDARY_DISCHARGE, FVCSW_QUANTITY_DISCHARGE, 40);
    set_boundary(&s, "right", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH,
                 chosen_depth((event){1000, 0, 0}));
    advance(&s, 2000);
    const double *depth = field(&s, FVCSW_FIELD_DEPTH);
    plot_cells(&s, "macdonald", 0, depth, chosen_depth);
    prove_order("MacDonald's channel under rain (m)", mean_error(&s, depth, chosen_depth),
                by_scheme(2.5e-3, 1e-4), by_scheme(1, 2));
    close_scene(&s);
}

/* Gullies, pits and cliffs, 500 m above the sea. */
static double rugged(event at) {
    return 500 + 0.05 * at.x + 4 * sin(at.x / 23) * cos(at.y / 17) + (at.y > 120 ? 3 : 0);
}

static void all_the_rain_stays_inside_walls(void **entry) {
    begin(entry);
    for (int i = 0; i < 2; i++) {
        scene s = open_scene(uneven_mesh(200, 200, 12.5));
        set_field(&s, FVCSW_FIELD_BED, rugged);
        set_friction(&s, FVCSW_FRICTION_MANNING, ROUGHNESS);
        assert_ok(fvcsw_solver_set_rain(s.solver, 1, (double[]){RAIN}));
        assert_ok(fvcsw_solver_set_cfl(s.solver, i ? 1 : 0.5));
        advance(&s, 3600);
        prove("An hour of rain on rugged ground, volume",
              budget(&s, FVCSW_BUDGET_VOLUME) / (0.05 * 200 * 200) - 1, 1e-13);
        assert_true(lowest(&s, field(&s, FVCSW_FIELD_DEPTH)) >= 0);
        close_scene(&s);
    }
}

/* Ground that takes all that falls is a rain gauge in every cell. */
static void rain_falls_where_and_when_it_is_told(void **entry) {
    begin(entry);
    fvcsw_mesh *mesh = uneven_mesh(100, 50, 2);
    add_band(mesh, "east", 60, 100);
    add_band(mesh, "roof", 80, 90);
    scene s = open_scene(mesh);
    double *rasters = allocate(3 * s.count, sizeof *rasters);
    uint64_t seed = 3;
    for (int64_t i = 0; i < 3 * s.count; i++)
        rasters[i] = random_between(&seed, 0, RAIN);
    fvcsw_forcing *radar = NULL;
    assert_ok(fvcsw_forcing_create_series(FVCSW_SERIES_STEPS, 3, (double[]){0, 100, 250}, s.count,
                                          rasters, &radar));
    force_property(&s, NULL, FVCSW_PROPERTY_RAIN, radar);
    force_property(&s, "east", FVCSW_PROPERTY_RAIN,
                   series(FVCSW_SERIES_LINEAR, 3, (double[]){0, 70, 300}, (double[]){0, RAIN, 0}));
    assert_ok(fvcsw_solver_set_cell_values(s.solver, "roof", FVCSW_PROPERTY_RAIN, 1, &(double){0}));
    set_property(&s, FVCSW_PROPERTY_INFILTRATION, 2 * RAIN);
    advance(&s, 300);
    const double *caught = field(&s, FVCSW_FIELD_INFILTRATED);
    for (int64_t cell = 0; cell < s.count; cell++) {
        const double x = centre(&s, cell).x, *rates = &rasters[cell];
        const double west = 100 * rates[0] + 150 * rates[s.count] + 50 * rates[2 * s.count];
        const double east = x >= 80 && x < 90 ? 0 : 150 * RAIN;
        s.sampled[cell] = caught[cell] - (x < 60 ? west : east);
    }
    prove("Rasters, regions and series of rain", farthest_from(&s, s.sampled, 0) / (150 * RAIN),
          1e-14);
    free(rasters);
    close_scene(&s);
}

static scene open_pond(double depth) {
    scene s = open_scene(uneven_mesh(100, 100, refined(25)));
    fill_field(&s, FVCSW_FIELD_DEPTH, depth);
    return s;
}

static void steady_rates_move_a_pond(void **entry) {
    begin(entry);
    scene s = open_pond(0.1);
    set_property(&s, FVCSW_PROPERTY_RAIN, 7 * MM_PER_HOUR);
    set_property(&s, FVCSW_PROPERTY_EVAPORATION, 2 * MM_PER_HOUR);
    set_property(&s, FVCSW_PROPERTY_INFILTRATION, 30 * MM_PER_HOUR);
    force_property(&s, NULL, FVCSW_PROPERTY_SOURCE,
                   series(FVCSW_SERIES_STEPS, 2, (double[]){0, 1800},
                          (double[]){6 * MM_PER_HOUR, -10 * MM_PER_HOUR}));
    advance(&s, 3600);
    prove("Steady rain, evaporation, infiltration and sources (m)",
          farthest_from(&s, field(&s, FVCSW_FIELD_DEPTH), 0.073), 1e-13);
    assert_near(budget(&s, FVCSW_BUDGET_RAIN), 70, 1e-10);
    assert_near(budget(&s, FVCSW_BUDGET_EVAPORATION), 20, 1e-9);
    assert_near(budget(&s, FVCSW_BUDGET_INFILTRATION), 300, 1e-9);
    assert_near(budget(&s, FVCSW_BUDGET_SOURCES), 30, 1e-10);
    assert_near(budget(&s, FVCSW_BUDGET_SINKS), 50, 1e-9);
    close_scene(&s);
}

#define CONDUCTIVITY (10 * MM_PER_HOUR)
#define SUCTION 0.05

/* K t = F - S ln(1 + F / S) under ponded water. */
static double time_to_take(double depth) {
    return (depth - SUCTION * log1p(depth / SUCTION)) / CONDUCTIVITY;
}

static double taken_in(double time) {
    double low = 0, high = 1;
    for (int pass = 0; pass < 60; pass++)
        *(time_to_take((low + high) / 2) < time ? &low : &high) = (low + high) / 2;
    return low;
}

/* The largest error over an hour. Until the water ponds, all the rain goes in. */
static double green_ampt_error(scene *s, double ponding_time, const char *curve) {
    set_property(s, FVCSW_PROPERTY_INFILTRATION, CONDUCTIVITY);
    set_property(s, FVCSW_PROPERTY_SUCTION, SUCTION);
    const double delay = ponding_time - time_to_take(RAIN * ponding_time);
    double error = 0;
    for (int time = 120; time <= 3600; time += 120) {
        advance(s, time);
        const double exact = time < ponding_time ? RAIN * time : taken_in(time - delay);
        const double *taken = field(s, FVCSW_FIELD_INFILTRATED);
        plot(curve, time, taken[0], exact);
        error = fmax(error, farthest_from(s, taken, exact));
    }
    close_scene(s);
    return error / taken_in(3600 - delay);
}

static void green_ampt_under_a_pond(void **entry) {
    begin(entry);
    scene s = open_pond(0.1);
    prove_order("Green-Ampt under a pond", green_ampt_error(&s, 0, "pond"), 3e-5, 1);
}

/* Mein and Larson: the water ponds when the capacity has fallen to the rain. */
static void green_ampt_under_rain(void **entry) {
    begin(entry);
    scene s = open_pond(0);
    set_property(&s, FVCSW_PROPERTY_RAIN, RAIN);
    const double ponding_time = SUCTION * CONDUCTIVITY / (RAIN - CONDUCTIVITY) / RAIN;
    prove_order("Green-Ampt under rain", green_ampt_error(&s, ponding_time, "ground"), 1e-4, 1);
}

static void light_rain_soaks_in_at_any_step(void **entry) {
    begin(entry);
    const double steps[] = {0.01, 7, 1e5};
    for (int i = 0; i < 3; i++) {
        scene s = open_plane(steep_plane);
        set_property(&s, FVCSW_PROPERTY_RAIN, 10 * MM_PER_HOUR);
        set_property(&s, FVCSW_PROPERTY_INFILTRATION, 20 * MM_PER_HOUR);
        for (int step = 0; step < 20; step++)
            assert_ok(fvcsw_step(s.solver, s.state, steps[i], NULL));
        const double fallen = 10 * MM_PER_HOUR * 20 * steps[i] * s.area;
        assert_near(budget(&s, FVCSW_BUDGET_INFILTRATION) / fallen, 1, 1e-14);
        assert_true(budget(&s, FVCSW_BUDGET_VOLUME) == 0 && budget(&s, FVCSW_BUDGET_OUTFLOW) == 0);
        close_scene(&s);
    }
}

/* A sheet 0.1 m deep at 1 m/s, with no edges, which something is to empty at 3 mm/s. */
static scene open_moving_sheet(void) {
    fvcsw_mesh *mesh = uneven_mesh(40, 10, 2);
    add_band(mesh, "all", 0, 40);
    scene s = open_scene(mesh);
    fill_field(&s, FVCSW_FIELD_DEPTH, 0.1);
    fill_field(&s, FVCSW_FIELD_VELOCITY_X, 1);
    set_kind(&s, "left", FVCSW_BOUNDARY_ZERO_GRADIENT);
    set_kind(&s, "right", FVCSW_BOUNDARY_ZERO_GRADIENT);
    assert_ok(fvcsw_state_track_maxima(s.state, 0.01));
    return s;
}

static void check_emptied(scene *s, fvcsw_budget term) {
    while (fvcsw_state_time(s->state) < 50) {
        assert_ok(fvcsw_step(s->solver, s->state, 5, NULL));
        assert_true(lowest(s, field(s, FVCSW_FIELD_DEPTH)) >= 0);
    }
    prove("A moving sheet emptied, gain in speed", highest(s, field(s, FVCSW_FIELD_MAX_SPEED)) - 1,
          1e-12);
    const double film = term == FVCSW_BUDGET_EVAPORATION ? 1e-6 : 0;
    assert_near(budget(s, term), (0.1 - film) * s->area, 1e-9);
    assert_at_most(farthest_from(s, field(s, FVCSW_FIELD_DEPTH), film), 1e-12);
    close_scene(s);
}

static void an_emptied_sheet_keeps_its_speed(void **entry) {
    begin(entry);
    scene s = open_moving_sheet();
    set_property(&s, FVCSW_PROPERTY_INFILTRATION, 0.003);
    check_emptied(&s, FVCSW_BUDGET_INFILTRATION);
    s = open_moving_sheet();
    set_property(&s, FVCSW_PROPERTY_EVAPORATION, 0.003);
    check_emptied(&s, FVCSW_BUDGET_EVAPORATION);
    s = open_moving_sheet();
    set_property(&s, FVCSW_PROPERTY_SOURCE, -0.003);
    check_emptied(&s, FVCSW_BUDGET_SINKS);
    s = open_moving_sheet();
    assert_ok(fvcsw_solver_add_region_source(s.solver, "all"));
    set_structure(&s, "all", FVCSW_QUANTITY_DISCHARGE, -0.003 * s.area);
    check_emptied(&s, FVCSW_BUDGET_SINKS);
}

/* It grows for 100 s, and with FVC2 ends as an island. */
static double rising_shoal(event at) {
    return by_scheme(0.5, 2) * fmin(1, at.time / 100) *
           exp(-(pow(at.x - 50, 2) + pow(at.y - 50, 2)) / 400);
}

static void the_host_moves_the_bed(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(100, 100, 10));
    fill_field(&s, FVCSW_FIELD_DEPTH, 1);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.1);
    for (int time = 1; time <= 100; time++) {
        advance(&s, time);
        set_field(&s, FVCSW_FIELD_BED, rising_shoal);
    }
    advance(&s, 600);
    prove("A bed moved between steps, volume", budget(&s, FVCSW_BUDGET_VOLUME) / 1e4 - 1, 1e-14);
    const double *level = field(&s, FVCSW_FIELD_LEVEL), *bed = sample(&s, rising_shoal);
    double below = 0;
    for (int64_t cell = 0; cell < s.count; cell++)
        below += s.areas[cell] * fmax(0, level[0] - bed[cell]);
    assert_near(below / 1e4, 1, 1e-4); /* the water has found its new level */
    close_scene(&s);
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_FVC2(kinematic_hydrograph),
        WITH_FVC2(rain_on_a_steep_plane),
        WITH_BOTH(macdonald_with_rain),
        WITH_FVC2(all_the_rain_stays_inside_walls),
        WITH_FVC2(rain_falls_where_and_when_it_is_told),
        WITH_BOTH(steady_rates_move_a_pond),
        WITH_BOTH(green_ampt_under_a_pond),
        WITH_FVC2(green_ampt_under_rain),
        WITH_FVC2(light_rain_soaks_in_at_any_step),
        WITH_FVC2(an_emptied_sheet_keeps_its_speed),
        WITH_BOTH(the_host_moves_the_bed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
