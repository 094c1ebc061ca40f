/* The laws of friction, and the boundaries of rivers and coasts. */
#include "scene.h"

#define SLOPE 0.001

static double river_bed(event at) {
    return SLOPE * (1000 - at.x);
}

/* A river 1000 m by 100 m that carries 1 m2/s. */
static scene open_river(profile *bed, double depth) {
    scene s = open_scene(uneven_mesh(1000, 100, refined(50)));
    set_field(&s, FVCSW_FIELD_BED, bed);
    fill_field(&s, FVCSW_FIELD_DEPTH, depth);
    set_boundary(&s, "left", FVCSW_BOUNDARY_DISCHARGE, FVCSW_QUANTITY_DISCHARGE, 100);
    return s;
}

static double manning_depth(double slope) {
    return pow(0.03 / sqrt(slope), 0.6);
}

static void each_law_gives_its_normal_depth(void **entry) {
    begin(entry);
    const struct {
        const char *name;
        fvcsw_friction law;
        double coefficient, depth;
    } laws[] = {
        {"Normal depth, Manning", FVCSW_FRICTION_MANNING, 0.03, manning_depth(SLOPE)},
        {"Normal depth, Chezy", FVCSW_FRICTION_CHEZY, 40, cbrt(1 / (40 * 40 * SLOPE))},
        {"Normal depth, Darcy-Weisbach", FVCSW_FRICTION_DARCY, 0.2,
         cbrt(0.2 / (8 * GRAVITY * SLOPE))},
        {"Normal depth, linear", FVCSW_FRICTION_LINEAR, 0.015, sqrt(0.015 / (GRAVITY * SLOPE))},
    };
    for (int i = 0; i < 4; i++) {
        scene s = open_river(river_bed, 1.1);
        set_friction(&s, laws[i].law, laws[i].coefficient);
        set_boundary(&s, "right", FVCSW_BOUNDARY_NORMAL_DEPTH, FVCSW_QUANTITY_SLOPE, SLOPE);
        advance(&s, 10000);
        prove_order(laws[i].name,
                    farthest_from(&s, field(&s, FVCSW_FIELD_DEPTH), laws[i].depth) / laws[i].depth,
                    by_scheme(1.5e-2, 1e-6), 1);
        close_scene(&s);
    }
}

static double torrent_bed(event at) {
    return 0.02 * (1000 - at.x);
}

/* The Froude number is 1.3, and the water enters at the critical depth. */
static void a_torrent_leaves_at_its_normal_depth(void **entry) {
    begin(entry);
    scene s = open_river(torrent_bed, 0);
    set_friction(&s, FVCSW_FRICTION_MANNING, 0.03);
    set_boundary(&s, "right", FVCSW_BOUNDARY_NORMAL_DEPTH, FVCSW_QUANTITY_SLOPE, 0.02);
    advance(&s, 3000);
    prove("Normal depth, supercritical, from a dry bed",
          field(&s, FVCSW_FIELD_DEPTH)[cell_at(&s, 999, 30)] / manning_depth(0.02) - 1, 1e-6);
    assert_near(inflow(&s, "right"), -100, 0.01);
    close_scene(&s);
}

static void set_rating(const scene *s, int64_t count, const double *levels, const double *flows) {
    set_kind(s, "right", FVCSW_BOUNDARY_RATING);
    assert_ok(fvcsw_solver_set_boundary_rating(s->solver, "right", count, levels, flows));
}

/* The backwater curve from a depth of 1.5 m at the outlet: dh/dx = (S - S_f) / (1 - Fr^2). */
static double backwater(event at) {
    const int parts = 400;
    double h = 1.5;
    for (int i = 0; i < parts; i++) {
        double middle = h;
        for (int half = 1; half <= 2; half++)
            middle = h - half * (1000 - at.x) / (2 * parts) *
                             (SLOPE - 0.03 * 0.03 / pow(middle, 10.0 / 3)) /
                             (1 - 1 / (GRAVITY * pow(middle, 3)));
        h = middle;
    }
    return h;
}

/* Returns how far the outflow strays from the inflow over the steps after 12,000 s. */
static double ringing(const scene *s) {
    set_friction(s, FVCSW_FRICTION_MANNING, 0.03);
    advance(s, 12000);
    double most = 0;
    for (int step = 0; step < 50; step++) {
        assert_ok(fvcsw_step(s->solver, s->state, INFINITY, NULL));
        most = fmax(most, fabs(inflow(s, "right") / 100 + 1));
    }
    return most;
}

static void a_rating_curve_holds_its_level(void **entry) {
    begin(entry);
    scene s = open_river(river_bed, 1);
    set_rating(&s, 3, (double[]){0.5, 1, 3}, (double[]){0, 40, 280});
    assert_at_most(ringing(&s), 1e-4);
    const double *depth = field(&s, FVCSW_FIELD_DEPTH);
    plot_cells(&s, "rating", 0, depth, backwater);
    prove_order("Backwater from a rating curve (m)", mean_error(&s, depth, backwater), 1e-2, 1);
    close_scene(&s);
}

/* A long spillway or a gate: 0.1 m3/s more for each 0.01 mm. */
static void a_flat_rating_curve_does_not_ring(void **entry) {
    begin(entry);
    scene s = open_river(river_bed, 1);
    set_rating(&s, 2, (double[]){1.49, 2.49}, (double[]){0, 1e4});
    prove("A flat rating curve, swing of the outflow", ringing(&s), 1e-4);
    assert_at_most(mean_error(&s, field(&s, FVCSW_FIELD_DEPTH), backwater), 1e-2);
    close_scene(&s);
}

/* A sea 10 m deep, with waves of 1 mm so that they are linear. */
#define CELERITY sqrt(10 * GRAVITY)
#define HEIGHT 0.001

static scene open_sea(double length, double width, double size) {
    scene s = open_scene(uneven_mesh(length, width, size));
    fill_field(&s, FVCSW_FIELD_BED, -10);
    fill_field(&s, FVCSW_FIELD_LEVEL, 0);
    return s;
}

static void absorb(const scene *s, const char *boundary) {
    set_boundary(s, boundary, FVCSW_BOUNDARY_ABSORBING, FVCSW_QUANTITY_LEVEL, 0);
}

/* Two constituents in a gulf that is closed at x = 10 km. */
static const double PERIODS[] = {12000, 7000}, PHASES[] = {0, M_PI};

static double standing_tide(event at) {
    double level = 0;
    for (int i = 0; i < 2; i++) {
        const double rate = 2 * M_PI / PERIODS[i], k = rate / CELERITY;
        level += HEIGHT * cos(k * (1e4 - at.x)) / cos(k * 1e4) * cos(rate * at.time - PHASES[i]);
    }
    return level;
}

static void a_tide_stands_in_a_gulf(void **entry) {
    begin(entry);
    scene s = open_sea(1e4, 2000, refined(500));
    set_field(&s, FVCSW_FIELD_LEVEL, standing_tide);
    fvcsw_forcing *harmonics = NULL;
    assert_ok(fvcsw_forcing_create_harmonic(0, 2, (double[]){HEIGHT, HEIGHT}, PERIODS, PHASES,
                                            &harmonics));
    set_kind(&s, "left", FVCSW_BOUNDARY_LEVEL);
    force_boundary(&s, "left", FVCSW_QUANTITY_LEVEL, harmonics);
    const int64_t head = cell_at(&s, 9999, 700);
    double error = 0;
    for (int time = 500; time <= 24000; time += 500) {
        advance(&s, time);
        const double *level = field(&s, FVCSW_FIELD_LEVEL);
        plot("tide", time, level[head], standing_tide(centre(&s, head)));
        error = fmax(error, mean_error(&s, level, standing_tide) / HEIGHT);
    }
    prove_order("Harmonic tide in a gulf", error, by_scheme(4e-2, 3e-3), 1);
    close_scene(&s);
}

/* A Kelvin wave leans on the wall at y = 0; f is 1e-4 1/s, and the period 12 hours. */
static double kelvin_wave(event at) {
    return HEIGHT * exp(-1e-4 * at.y / CELERITY) *
           cos(2 * M_PI / 43200 * (at.time - at.x / CELERITY));
}

static double kelvin_discharge(event at) {
    return CELERITY * kelvin_wave(at);
}

static void a_kelvin_wave_runs_along_a_wall(void **entry) {
    begin(entry);
    static profile *wave = kelvin_wave;
    scene s = open_sea(4e5, 1e5, refined(1e4));
    set_field(&s, FVCSW_FIELD_LEVEL, kelvin_wave);
    set_field(&s, FVCSW_FIELD_DISCHARGE_X, kelvin_discharge);
    assert_ok(fvcsw_solver_set_coriolis(s.solver, 1, (double[]){1e-4}));
    absorb(&s, "left");
    absorb(&s, "right");
    force_boundary(&s, "left", FVCSW_QUANTITY_WAVE, following(&wave));
    advance(&s, 2 * 43200);
    const double *level = field(&s, FVCSW_FIELD_LEVEL);
    prove_order("Kelvin wave, in and out by absorbing boundaries",
                mean_error(&s, level, kelvin_wave) / HEIGHT, by_scheme(4e-2, 3e-3), 1);
    close_scene(&s);
}

static double pulse(event at) {
    return 0.1 * exp(-pow((at.x - 1400) / 150, 2));
}

/* Of a simple wave, which has no part that runs backwards. */
static double pulse_velocity(event at) {
    return 2 * (sqrt(GRAVITY * (10 + pulse(at))) - CELERITY);
}

/* The pulse is 12 cells wide at half its height. */
static void a_pulse_leaves_head_on(void **entry) {
    begin(entry);
    scene s = open_sea(2000, 100, refined(20));
    set_field(&s, FVCSW_FIELD_LEVEL, pulse);
    set_field(&s, FVCSW_FIELD_VELOCITY_X, pulse_velocity);
    absorb(&s, "right");
    advance(&s, 60);
    const double arriving = highest(&s, field(&s, FVCSW_FIELD_LEVEL));
    advance(&s, 130);
    prove("Absorbing boundary, reflected head-on",
          farthest_from(&s, field(&s, FVCSW_FIELD_LEVEL), 0) / arriving, 0.01);
    close_scene(&s);
}

/* Two waves at 45 degrees, between walls 1000 m apart. The boundary sends back
 * (1 - cos 45) / (1 + cos 45) of each, so they are set up with that reflection. */
#define REFLECTION ((M_SQRT1_2 - 1) / (M_SQRT1_2 + 1))
#define WAVE_NUMBER (M_PI / 1000)

static double oblique_part(event at, double sign) {
    const double phase = M_SQRT2 * WAVE_NUMBER * CELERITY * at.time,
                 x = WAVE_NUMBER * (at.x - 1000);
    return cos(x - phase) + sign * REFLECTION * cos(x + phase);
}

static double oblique_level(event at) {
    return HEIGHT * cos(WAVE_NUMBER * at.y) * oblique_part(at, 1);
}

/* The height of the head-on wave with the same inward invariant. */
static double oblique_incoming(event at) {
    return HEIGHT * cos(WAVE_NUMBER * at.y) *
           (oblique_part(at, 1) + M_SQRT1_2 * oblique_part(at, -1)) / 2;
}

static void an_oblique_wave_is_reflected_as_theory_says(void **entry) {
    begin(entry);
    static profile *wave = oblique_incoming;
    scene s = open_sea(1000, 1000, refined(60));
    absorb(&s, "left");
    absorb(&s, "right");
    force_boundary(&s, "left", FVCSW_QUANTITY_WAVE, following(&wave));
    advance(&s, 1500);
    prove_order("Absorbing boundary at 45 degrees, against 17 % reflected",
                mean_error(&s, field(&s, FVCSW_FIELD_LEVEL), oblique_level) / HEIGHT,
                by_scheme(4e-2, 4e-3), 1);
    close_scene(&s);
}

static double beach(event at) {
    return 0.03 * at.y - 1.5;
}

/* The boundary runs up the beach. At mid tide 2.2 m3/s pass through 37 m2 of it, at 0.06 m/s. The
 * waterline moves in steps of a cell, with brief faster flows all along the shore; those at the
 * boundary must be no faster. */
static void a_tide_climbs_a_beach(void **entry) {
    begin(entry);
    const fvcsw_boundary kinds[] = {FVCSW_BOUNDARY_LEVEL, FVCSW_BOUNDARY_ABSORBING};
    for (int i = 0; i < 2; i++) {
        scene s = open_scene(uneven_mesh(100, 100, 12.5));
        set_field(&s, FVCSW_FIELD_BED, beach);
        fill_field(&s, FVCSW_FIELD_LEVEL, 0.5);
        set_friction(&s, FVCSW_FRICTION_MANNING, 0.025);
        set_kind(&s, "left", kinds[i]);
        force_boundary(&s, "left", FVCSW_QUANTITY_LEVEL, tide(0, 0.5, 7200, 0));
        assert_ok(fvcsw_state_track_maxima(s.state, 0.01));
        double lag = 0, at_boundary = 0, elsewhere = 0;
        for (int time = 200; time <= 7200; time += 200) {
            advance(&s, time);
            const double level = field(&s, FVCSW_FIELD_LEVEL)[cell_at(&s, 90, 10)];
            lag = fmax(lag, fabs(level - 0.5 * cos(2 * M_PI * time / 7200)));
        }
        const double *speed = field(&s, FVCSW_FIELD_MAX_SPEED);
        for (int64_t cell = 0; cell < s.count; cell++) {
            double *fastest = centre(&s, cell).x < 12.5 ? &at_boundary : &elsewhere;
            *fastest = fmax(*fastest, speed[cell]);
        }
        prove("Tide on a drying boundary, top speed there (m/s)", at_boundary, elsewhere);
        prove("Tide on a drying boundary, top speed along the shore (m/s)", elsewhere, 0.35);
        if (kinds[i] == FVCSW_BOUNDARY_LEVEL)
            prove("Tide on a drying boundary, level inside (m)", lag, 0.005);
        else
            assert_at_most(lag, 0.06 / sqrt(GRAVITY)); /* it yields u h / c to a current */
        close_scene(&s);
    }
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_BOTH(each_law_gives_its_normal_depth),
        WITH_FVC2(a_torrent_leaves_at_its_normal_depth),
        WITH_BOTH(a_rating_curve_holds_its_level),
        WITH_BOTH(a_flat_rating_curve_does_not_ring),
        WITH_BOTH(a_tide_stands_in_a_gulf),
        WITH_BOTH(a_kelvin_wave_runs_along_a_wall),
        WITH_BOTH(a_pulse_leaves_head_on),
        WITH_BOTH(an_oblique_wave_is_reflected_as_theory_says),
        WITH_FVC2(a_tide_climbs_a_beach),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
