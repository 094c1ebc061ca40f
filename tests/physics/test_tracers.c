/* Tracers: their mass, their bounds, and how they spread and decay. */
#include "scene.h"

/* A stream 1 m deep that runs along x at 1 m/s. */
static scene open_stream(double length, double width, double size) {
    scene s = open_scene(uneven_mesh(length, width, refined(size)));
    fill_field(&s, FVCSW_FIELD_DEPTH, 1);
    fill_field(&s, FVCSW_FIELD_VELOCITY_X, 1);
    set_boundary(&s, "left", FVCSW_BOUNDARY_DISCHARGE, FVCSW_QUANTITY_DISCHARGE, width);
    set_boundary(&s, "right", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH, 1);
    return s;
}

static void set_rates(const scene *s, const char *name, double diffusivity, double decay) {
    assert_ok(fvcsw_solver_set_tracer_rates(s->solver, name, diffusivity, decay));
}

static void set_inflow(const scene *s, const char *inlet, const char *name, double value) {
    assert_ok(fvcsw_solver_set_tracer_values(s->solver, inlet, name, 1, &value));
}

static double gaussian(event at, double diffusivity, double decay) {
    const double variance = 9 + 2 * diffusivity * at.time;
    return 9 / variance * exp(-decay * at.time) *
           exp(-(pow(at.x - 15 - at.time, 2) + pow(at.y - 18, 2)) / (2 * variance));
}

static double carried(event at) {
    return gaussian(at, 0, 0);
}

static double spreading(event at) {
    return gaussian(at, 0.25, 0.01);
}

/* The integral of the error over that of the tracer. */
static double cloud_error(const scene *s, const char *name, profile *exact) {
    return mean_error(s, tracer(s, name), exact) * s->area / tracer_mass(s, name);
}

static void a_gaussian_drifts_spreads_and_decays(void **entry) {
    begin(entry);
    scene s = open_stream(56, 36, 1.5);
    set_tracer(&s, "carried", carried);
    set_tracer(&s, "spreading", spreading);
    set_rates(&s, "spreading", 0.25, 0.01);
    advance(&s, 18);
    prove_order("Gaussian, carried 6 standard deviations", cloud_error(&s, "carried", carried),
                0.08, 1);
    prove_order("Gaussian, spreading and decaying", cloud_error(&s, "spreading", spreading), 0.015,
                1);
    for (int64_t cell = 0; cell < s.count; cell++)
        if (fabs(centre(&s, cell).y - 18) < 0.7)
            plot("gaussian", centre(&s, cell).x, s.got[cell], spreading(centre(&s, cell)));
    close_scene(&s);
}

static double cosine(event at) {
    return exp(-20 * 2 * pow(M_PI / 20, 2) * at.time) * cos(M_PI * at.x / 20) *
           cos(M_PI * at.y / 20);
}

static double diffusion_error(fvcsw_mesh *mesh) {
    scene s = open_scene(mesh);
    fill_field(&s, FVCSW_FIELD_DEPTH, 0.3);
    set_tracer(&s, "dye", cosine);
    set_rates(&s, "dye", 20, 0);
    advance(&s, 1);
    const double error = mean_error(&s, tracer(&s, "dye"), cosine) / cosine((event){0, 0, 1});
    close_scene(&s);
    return error;
}

/* Diffusion, and not the waves, sets the step here. It is of second order only on even cells. */
static void strong_diffusion_keeps_its_rate(void **entry) {
    begin(entry);
    prove_order("Strong diffusion, even cells", diffusion_error(even_mesh(20, 20, refined(2))),
                0.002, 2);
    prove_order("Strong diffusion, uneven cells", diffusion_error(uneven_mesh(20, 20, refined(2))),
                0.006, 1);
}

static double decaying(event at) {
    return 3 * exp(-0.02 * at.x);
}

static void an_inflow_decays_downstream(void **entry) {
    begin(entry);
    scene s = open_stream(100, 5, 2.5);
    fill_tracer(&s, "coliforms", 0);
    fill_tracer(&s, "old_water", 1);
    set_rates(&s, "coliforms", 0, 0.02);
    set_inflow(&s, "left", "coliforms", 3);
    advance(&s, 160);
    prove_order("Inflow that decays downstream", cloud_error(&s, "coliforms", decaying), 0.003, 1);
    assert_at_most(highest(&s, tracer(&s, "old_water")), 1e-9);
    close_scene(&s);
}

static double bowl(event at) {
    return 0.004 * (pow(at.x - 25, 2) + pow(at.y - 25, 2)) + 0.1 * sin(at.x) * sin(at.y);
}

static double tilted(event at) {
    return by_scheme(6, 0.6) + 0.04 * (at.x - 25) + (at.y > 30 ? 0.5 : 0);
}

static double chequers(event at) {
    return ((int)(at.x / 7) + (int)(at.y / 7)) % 2 ? 2 : 5;
}

/* Bores cross a rough bowl; with FVC2 its sides wet and dry. */
static void tracers_keep_their_mass_and_bounds(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(50, 50, 2.5));
    set_field(&s, FVCSW_FIELD_BED, bowl);
    set_field(&s, FVCSW_FIELD_LEVEL, tilted);
    fill_tracer(&s, "uniform", 35.1);
    set_tracer(&s, "sharp", chequers);
    set_tracer(&s, "diffusing", chequers);
    set_rates(&s, "uniform", 0.3, 0);
    set_rates(&s, "diffusing", 0.3, 0);
    const double mass = tracer_mass(&s, "sharp");
    double beyond = 0;
    while (fvcsw_state_time(s.state) < 25) {
        assert_ok(fvcsw_step(s.solver, s.state, INFINITY, NULL));
        beyond = fmax(beyond, farthest_from(&s, tracer(&s, "sharp"), 3.5) - 1.5);
        beyond = fmax(beyond, farthest_from(&s, tracer(&s, "diffusing"), 3.5) - 1.5);
    }
    prove("Tracers among bores, new extremes", beyond, 1e-12);
    prove("Tracers among bores, mass", tracer_mass(&s, "sharp") / mass - 1, 1e-13);
    prove("Tracers among bores, mass", tracer_mass(&s, "diffusing") / mass - 1, 1e-13);
    prove("Tracers among bores, change in a uniform one",
          farthest_from(&s, tracer(&s, "uniform"), 35.1), 0);
    close_scene(&s);
}

static scene open_salt_pan(double depth) {
    scene s = open_scene(uneven_mesh(50, 50, 10));
    fill_field(&s, FVCSW_FIELD_DEPTH, depth);
    fill_tracer(&s, "salt", 35);
    return s;
}

static void rain_dilutes_and_evaporation_concentrates(void **entry) {
    begin(entry);
    scene s = open_salt_pan(0.1);
    set_property(&s, FVCSW_PROPERTY_RAIN, 1e-3);
    advance(&s, 100);
    assert_at_most(farthest_from(&s, tracer(&s, "salt"), 17.5), 1e-12);
    set_property(&s, FVCSW_PROPERTY_RAIN, 0);
    set_property(&s, FVCSW_PROPERTY_INFILTRATION, 1e-3);
    advance(&s, 200);
    assert_at_most(farthest_from(&s, tracer(&s, "salt"), 17.5), 1e-12);
    set_property(&s, FVCSW_PROPERTY_INFILTRATION, 0);
    set_property(&s, FVCSW_PROPERTY_EVAPORATION, 1e-3);
    advance(&s, 275);
    assert_at_most(farthest_from(&s, tracer(&s, "salt"), 70), 1e-11);
    close_scene(&s);
}

/* The pan dries out, and a spring of fresh water then floods it. The film that holds the salt
 * is half a million times as strong as the sea, and round-off grows with it. */
static void salt_outlasts_a_drought(void **entry) {
    begin(entry);
    scene s = open_salt_pan(0.5);
    const double mass = tracer_mass(&s, "salt");
    set_friction(&s, FVCSW_FRICTION_MANNING, 0.03);
    set_property(&s, FVCSW_PROPERTY_EVAPORATION, 0.01);
    advance(&s, 60);
    assert_at_most(highest(&s, field(&s, FVCSW_FIELD_DEPTH)), 1e-6);
    /* What the library gives, it must take back. */
    assert_ok(fvcsw_state_set_tracer(s.state, "salt", s.count, tracer(&s, "salt")));
    set_property(&s, FVCSW_PROPERTY_EVAPORATION, 0);
    assert_ok(fvcsw_solver_add_source(s.solver, "spring", (double[]){20, 20, 8}));
    set_structure(&s, "spring", FVCSW_QUANTITY_DISCHARGE, 20);
    advance(&s, 120);
    assert_true(lowest(&s, field(&s, FVCSW_FIELD_DEPTH)) > 0.1);
    prove("Salt dried out and flooded again, mass", tracer_mass(&s, "salt") / mass - 1, 1e-10);
    close_scene(&s);
}

/* Effluent enters the south basin, and crosses to the north by a weir, a culvert and a pump. */
static void structures_carry_a_tracer(void **entry) {
    begin(entry);
    fvcsw_mesh *mesh = even_mesh(40, 40, 4);
    add_line(mesh, "weir", -1, 20, 41, 20);
    scene s = open_scene(mesh);
    fill_field(&s, FVCSW_FIELD_DEPTH, 1);
    fill_tracer(&s, "effluent", 0);
    fill_tracer(&s, "uniform", 7);
    assert_ok(fvcsw_solver_add_source(s.solver, "outfall", (double[]){20, 12, 6}));
    assert_ok(fvcsw_solver_add_weir(s.solver, "weir"));
    assert_ok(fvcsw_solver_add_culvert(s.solver, "culvert", (double[]){12, 12, 4},
                                       (double[]){12, 30, 4}));
    assert_ok(
        fvcsw_solver_add_pump(s.solver, "pump", (double[]){28, 12, 4}, (double[]){28, 30, 4}));
    set_structure(&s, "outfall", FVCSW_QUANTITY_DISCHARGE, 4);
    set_structure(&s, "weir", FVCSW_QUANTITY_CREST, 1.05);
    set_structure(&s, "culvert", FVCSW_QUANTITY_CREST, 0);
    set_structure(&s, "culvert", FVCSW_QUANTITY_WIDTH, 1);
    set_structure(&s, "culvert", FVCSW_QUANTITY_HEIGHT, 1);
    set_structure(&s, "pump", FVCSW_QUANTITY_DISCHARGE, 0.5);
    set_inflow(&s, "outfall", "uniform", 7);
    fvcsw_forcing *spill =
        series(FVCSW_SERIES_LINEAR, 3, (double[]){0, 10, 100}, (double[]){0, 2, 0});
    assert_ok(fvcsw_solver_set_tracer_forcing(s.solver, "outfall", "effluent", spill));
    fvcsw_forcing_destroy(spill);
    advance(&s, 100);
    prove("Tracer from a source, through structures, mass", tracer_mass(&s, "effluent") / 400 - 1,
          1e-13);
    assert_at_most(farthest_from(&s, tracer(&s, "uniform"), 7), 1e-12);
    assert_at_most(farthest_from(&s, tracer(&s, "effluent"), 1), 1 + 1e-12);
    assert_true(s.got[cell_at(&s, 28, 30)] > 0.01 && s.got[cell_at(&s, 12, 30)] > 0.01);
    close_scene(&s);
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_BOTH(a_gaussian_drifts_spreads_and_decays),
        WITH_BOTH(strong_diffusion_keeps_its_rate),
        WITH_BOTH(an_inflow_decays_downstream),
        WITH_BOTH(tracers_keep_their_mass_and_bounds),
        WITH_BOTH(rain_dilutes_and_evaporation_concentrates),
        WITH_FVC2(salt_outlasts_a_drought),
        WITH_BOTH(structures_carry_a_tracer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
