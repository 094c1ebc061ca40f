/* Wind, air pressure, rotation, viscosity and the host's force, against exact solutions. */
#include "scene.h"

/* A closed basin, 1000 m long and 2 m deep, in which friction damps the seiche. */
static scene open_basin(double width) {
    scene s = open_scene(uneven_mesh(1000, width, refined(50)));
    fill_field(&s, FVCSW_FIELD_DEPTH, 2);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.05);
    return s;
}

/* At rest under a stress over the density, h^2 = constant + 2 stress.x / g, and the volume fixes
 * the constant. Returns the mean error over the whole set-up. */
static double set_up_error(const scene *s, double stress_x, double stress_y, const char *curve) {
    double constant = 4;
    for (int pass = 0; pass < 20; pass++) {
        double mean = 0;
        for (int64_t cell = 0; cell < s->count; cell++) {
            const event at = centre(s, cell);
            s->sampled[cell] = sqrt(constant + 2 * (stress_x * at.x + stress_y * at.y) / GRAVITY);
            mean += s->sampled[cell] * s->areas[cell] / s->area;
        }
        constant += 4 * (2 - mean);
    }
    advance(s, 2500);
    const double *depth = field(s, FVCSW_FIELD_DEPTH);
    double error = 0;
    for (int64_t cell = 0; cell < s->count; cell++) {
        error += fabs(depth[cell] - s->sampled[cell]) * s->areas[cell] / s->area;
        if (curve)
            plot(curve, centre(s, cell).x, depth[cell], s->sampled[cell]);
    }
    return error / (highest(s, s->sampled) - lowest(s, s->sampled));
}

static void wind_sets_up_a_basin(void **entry) {
    begin(entry);
    scene s = open_basin(200);
    set_property(&s, FVCSW_PROPERTY_WIND_X, 20);
    const double stress = 1.225e-3 * (0.75 + 0.067 * 20) * 1e-3 * 20 * 20;
    prove_order("Wind set-up, Garratt's drag", set_up_error(&s, stress, 0, "wind"),
                by_scheme(1.5e-3, 2e-6), 1);
    prove_order("Wind set-up, current left (m/s)", highest(&s, field(&s, FVCSW_FIELD_SPEED)),
                by_scheme(4e-3, 2e-6), 1);
    close_scene(&s);
}

static void oblique_wind_with_a_fixed_drag(void **entry) {
    begin(entry);
    scene s = open_basin(600);
    set_property(&s, FVCSW_PROPERTY_WIND_X, -12);
    set_property(&s, FVCSW_PROPERTY_WIND_Y, 16);
    set_property(&s, FVCSW_PROPERTY_WIND_DRAG, 1.5e-3);
    assert_ok(fvcsw_solver_set_densities(s.solver, 1025, 1.3));
    const double scale = 1.3 / 1025 * 1.5e-3 * 20;
    prove_order("Wind set-up, oblique, fixed drag", set_up_error(&s, -12 * scale, 16 * scale, NULL),
                by_scheme(1.5e-3, 2e-6), 1);
    close_scene(&s);
}

/* A sheet of water with no edges, on which every force acts alone. */
static scene open_sheet(double depth) {
    scene s = open_scene(uneven_mesh(4000, 4000, 1000));
    fill_field(&s, FVCSW_FIELD_DEPTH, depth);
    for (int64_t i = 0; i < 4; i++)
        set_kind(&s, fvcsw_mesh_group_name(s.mesh, FVCSW_GROUP_BOUNDARY, i),
                 FVCSW_BOUNDARY_ZERO_GRADIENT);
    return s;
}

/* The drag has its ceiling at 41 m/s, and the wind fades in a film. */
static void pushes_add_their_impulse(void **entry) {
    begin(entry);
    const double depths[] = {2, 0.005}, felt[] = {1, 0.5};
    for (int i = 0; i < 2; i++) {
        scene s = open_sheet(depths[i]);
        set_property(&s, FVCSW_PROPERTY_WIND_X, 50);
        force_property(&s, NULL, FVCSW_PROPERTY_FORCE_Y,
                       series(FVCSW_SERIES_LINEAR, 2, (double[]){0, 1}, (double[]){0, -0.002}));
        advance(&s, 1);
        const double impulse = felt[i] * 1.225e-3 * 3.5e-3 * 50 * 50;
        assert_at_most(farthest_from(&s, field(&s, FVCSW_FIELD_DISCHARGE_X), impulse), 1e-14);
        assert_at_most(farthest_from(&s, field(&s, FVCSW_FIELD_DISCHARGE_Y), -0.001), 1e-14);
        close_scene(&s);
    }
}

static double beach(event at) {
    return 0.002 * (at.x - 500);
}

/* A film is no faster than where friction balances the wind and the slope in 1 cm of water. */
static void a_storm_does_not_fling_films(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(1000, 100, 25));
    set_field(&s, FVCSW_FIELD_BED, beach);
    fill_field(&s, FVCSW_FIELD_LEVEL, 0);
    set_friction(&s, FVCSW_FRICTION_MANNING, 0.025);
    force_property(&s, NULL, FVCSW_PROPERTY_WIND_X,
                   series(FVCSW_SERIES_STEPS, 2, (double[]){0, 3000}, (double[]){30, -30}));
    double fastest = 0;
    for (int time = 10; time <= 6000; time += 10) {
        advance(&s, time);
        fastest = fmax(fastest, fastest_between(&s, 0, 0.01));
    }
    const double push = 1.225e-3 * (0.75 + 0.067 * 30) * 1e-3 * 30 * 30 + GRAVITY * 0.01 * 0.002;
    prove("Storm on a beach, speed of films over that of a steady drift",
          fastest / (sqrt(push * cbrt(0.01) / GRAVITY) / 0.025), 1.1);
    assert_at_most(fvcsw_state_step_count(s.state), 6000);
    close_scene(&s);
}

static double low_pressure(event at) {
    return 101325 - 4000 * exp(-(pow(at.x - 400, 2) + pow(at.y - 150, 2)) / (200 * 200));
}

static double barometer(event at) {
    return 2 + (101325 - low_pressure(at)) / (1000 * GRAVITY);
}

static double hills(event at) {
    return 0.5 * sin(at.x / 70) * cos(at.y / 50);
}

static void inverse_barometer(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(1000, 400, 50));
    set_field(&s, FVCSW_FIELD_BED, hills);
    set_field(&s, FVCSW_FIELD_LEVEL, barometer);
    assert_ok(fvcsw_solver_set_cell_values(s.solver, NULL, FVCSW_PROPERTY_AIR_PRESSURE, s.count,
                                           sample(&s, low_pressure)));
    advance(&s, 1000);
    prove("Inverse barometer, speed at rest (m/s)", highest(&s, field(&s, FVCSW_FIELD_SPEED)),
          1e-13);

    fill_field(&s, FVCSW_FIELD_LEVEL, 2);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.05);
    advance(&s, 5000);
    const double offset = field(&s, FVCSW_FIELD_LEVEL)[0] - barometer(centre(&s, 0));
    for (int64_t cell = 0; cell < s.count; cell++)
        s.got[cell] -= offset;
    prove("Inverse barometer, from a flat sea (m)", largest_error(&s, s.got, barometer), 1e-12);
    close_scene(&s);
}

/* Proudman: a low that moves at U carries its static rise over 1 - U^2 / (g h). Here h is 10 m,
 * U is 5 m/s and the low is 10 Pa, so that the flow is linear. */
static double moving_low(event at) {
    return 101325 - 10 * exp(-pow((at.x - 3000 - 5 * at.time) / 800, 2));
}

static double surge(event at) {
    return (101325 - moving_low(at)) / (1000 * GRAVITY) / (1 - 25 / (10 * GRAVITY));
}

static double surge_discharge(event at) {
    return 5 * surge(at);
}

static void a_moving_low_carries_a_surge(void **entry) {
    begin(entry);
    static profile *pressure = moving_low;
    scene s = open_scene(uneven_mesh(8000, 200, refined(100)));
    fill_field(&s, FVCSW_FIELD_BED, -10);
    set_field(&s, FVCSW_FIELD_LEVEL, surge);
    set_field(&s, FVCSW_FIELD_DISCHARGE_X, surge_discharge);
    force_property(&s, NULL, FVCSW_PROPERTY_AIR_PRESSURE, following(&pressure));
    advance(&s, 400);
    prove_order("Surge under a moving low",
                mean_error(&s, field(&s, FVCSW_FIELD_LEVEL), surge) / surge((event){3000, 0, 0}),
                by_scheme(6e-3, 3e-4), 1);
    close_scene(&s);
}

/* At 30 degrees south, f is minus the Earth's rate, and a current turns to its left. */
static void latitude_turns_a_current(void **entry) {
    begin(entry);
    scene s = open_sheet(1);
    fill_field(&s, FVCSW_FIELD_VELOCITY_X, 0.1);
    assert_ok(fvcsw_solver_set_latitude(s.solver, 1, (double[]){-30}));
    advance(&s, 86164.1 / 4);
    prove("Inertial oscillation from a latitude, phase (rad)",
          farthest_from(&s, field(&s, FVCSW_FIELD_VELOCITY_X), 0) / 0.1, 1e-5);
    assert_at_most(farthest_from(&s, field(&s, FVCSW_FIELD_VELOCITY_Y), 0.1), 1e-10);
    close_scene(&s);
}

/* A channel 10 m wide and 0.1 m deep along x, with open ends. */
static scene open_channel(fvcsw_mesh *mesh, fvcsw_boundary walls) {
    scene s = open_scene(mesh);
    fill_field(&s, FVCSW_FIELD_DEPTH, 0.1);
    set_boundary(&s, "left", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH, 0.1);
    set_boundary(&s, "right", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH, 0.1);
    set_kind(&s, "bottom", walls);
    set_kind(&s, "top", walls);
    return s;
}

static double shear_layer(event at) {
    return 0.01 * erf((at.y - 5) / sqrt(4 * 0.05 * (at.time + 5)));
}

static void a_shear_layer_spreads(void **entry) {
    begin(entry);
    scene s = open_channel(uneven_mesh(3, 10, refined(0.5)), FVCSW_BOUNDARY_WALL);
    set_field(&s, FVCSW_FIELD_VELOCITY_X, shear_layer);
    set_property(&s, FVCSW_PROPERTY_VISCOSITY, 0.05);
    advance(&s, 20);
    const double *velocity = field(&s, FVCSW_FIELD_VELOCITY_X);
    plot_cells(&s, "shear", 1, velocity, shear_layer);
    prove_order("Spreading shear layer", mean_error(&s, velocity, shear_layer) / 0.01,
                by_scheme(2e-2, 1.5e-3), 1);
    close_scene(&s);
}

/* nu u'' = -force / h, with nu = 0.5 m2/s and a force of 4e-5 m2/s2. */
static double parabola(event at) {
    return 4e-4 / (2 * 0.5) * at.y * (10 - at.y);
}

static void flow_between_no_slip_walls(void **entry) {
    begin(entry);
    scene s = open_channel(uneven_mesh(5, 10, refined(1)), FVCSW_BOUNDARY_NO_SLIP);
    set_property(&s, FVCSW_PROPERTY_VISCOSITY, 0.5);
    set_property(&s, FVCSW_PROPERTY_FORCE_X, 4e-5);
    advance(&s, 200);
    const double *velocity = field(&s, FVCSW_FIELD_VELOCITY_X);
    prove_order("Flow between no-slip walls", mean_error(&s, velocity, parabola) / 0.01,
                by_scheme(1.5e-2, 5e-3), by_scheme(1, 2));
    close_scene(&s);
}

/* A stress of C^2 area |u'| u' balances a force of 1e-5 m2/s2. The mixing length, C sqrt(area), is
 * held at 0.5 m. FVC's own viscosity in a shear is larger than this one, and shows in its error. */
static double mixing_length_flow(event at) {
    return 2.0 / 3 * sqrt(1e-4) / 0.5 * (pow(5, 1.5) - pow(fabs(at.y - 5), 1.5));
}

static void smagorinsky_between_no_slip_walls(void **entry) {
    begin(entry);
    scene s = open_channel(even_mesh(5, 10, refined(1)), FVCSW_BOUNDARY_NO_SLIP);
    set_field(&s, FVCSW_FIELD_VELOCITY_X, mixing_length_flow);
    set_property(&s, FVCSW_PROPERTY_SMAGORINSKY, 0.5 / sqrt(s.area / s.count));
    set_property(&s, FVCSW_PROPERTY_FORCE_X, 1e-5);
    advance(&s, 1500);
    const double *velocity = field(&s, FVCSW_FIELD_VELOCITY_X);
    plot_cells(&s, "smagorinsky", 1, velocity, mixing_length_flow);
    prove_order("The same with Smagorinsky's viscosity",
                mean_error(&s, velocity, mixing_length_flow) / mixing_length_flow((event){0, 5, 0}),
                by_scheme(0.25, 0.02), by_scheme(0, 1));
    close_scene(&s);
}

static double dam(event at) {
    return at.x < 20 ? 1 : 0;
}

/* However strong it is, and though it starts within a run, viscosity only takes energy away. */
static void viscosity_is_stable_on_a_dry_bed(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(50, 10, 2));
    set_field(&s, FVCSW_FIELD_DEPTH, dam);
    set_property(&s, FVCSW_PROPERTY_SMAGORINSKY, 2);
    force_property(&s, NULL, FVCSW_PROPERTY_VISCOSITY,
                   series(FVCSW_SERIES_STEPS, 3, (double[]){0, 2, 6}, (double[]){0, 50, 0.5}));
    double before = INFINITY, energy = NAN;
    for (int second = 0; second < 20; second++) {
        advance(&s, second);
        assert_ok(fvcsw_solver_get_energy(s.solver, s.state, &energy));
        assert_at_most(energy, before);
        assert_at_most(highest(&s, field(&s, FVCSW_FIELD_SPEED)), 2 * sqrt(GRAVITY));
        before = energy;
    }
    close_scene(&s);
}

/* Each cell's bed is drawn at random; with FVC2 some stand above the water. */
static void still_water_stays_still(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(3, 3, 1));
    uint64_t seed = 15;
    for (int64_t cell = 0; cell < s.count; cell++)
        s.sampled[cell] = 100.1 + random_between(&seed, -1, by_scheme(-0.5, 0.2));
    assert_ok(fvcsw_state_set(s.state, FVCSW_FIELD_BED, s.count, s.sampled));
    for (int64_t cell = 0; cell < s.count; cell++)
        s.sampled[cell] = 100.1 + random_between(&seed, -3e-14, 3e-14);
    assert_ok(fvcsw_state_set(s.state, FVCSW_FIELD_LEVEL, s.count, s.sampled));
    for (int step = 0; step < 100000; step++)
        assert_ok(fvcsw_step(s.solver, s.state, INFINITY, NULL));
    prove("Still water on a random bed, speed after 100,000 steps (m/s)",
          highest(&s, field(&s, FVCSW_FIELD_SPEED)), 1e-11);
    close_scene(&s);
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_BOTH(wind_sets_up_a_basin),
        WITH_BOTH(oblique_wind_with_a_fixed_drag),
        WITH_BOTH(pushes_add_their_impulse),
        WITH_FVC2(a_storm_does_not_fling_films),
        WITH_BOTH(inverse_barometer),
        WITH_BOTH(a_moving_low_carries_a_surge),
        WITH_BOTH(latitude_turns_a_current),
        WITH_BOTH(a_shear_layer_spreads),
        WITH_BOTH(flow_between_no_slip_walls),
        WITH_BOTH(smagorinsky_between_no_slip_walls),
        WITH_FVC2(viscosity_is_stable_on_a_dry_bed),
        WITH_BOTH(still_water_stays_still),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
