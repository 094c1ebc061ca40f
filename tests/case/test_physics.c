/* The keys of the physics: against exact values, or the same set-up made through the API. */
#include "folder.h"

#include <gdal.h>

/* 20,000 m2. */
#define BASIN "mesh: {extent: [0, 0, 200, 100], size: 25}\nbed: 0\n"
#define POND BASIN "initial: {depth: 1}\n"
#define WEST_HALF "[[-1, -1], [100, -1], [100, 101], [-1, 101]]"
#define STIRRED BASIN "initial: {depth: 1, velocity_y: {value: 1, polygons: " WEST_HALF "}}\n"
#define STEP BASIN "initial: {depth: [1, {value: 2, polygons: " WEST_HALF "}]}\n"
#define WALL "name: w, line: [[100, -1], [100, 101]]"

static const double AREA = 20000, G = 9.81;

static fvcsw_solver *solver(void) {
    return fvcsw_case_solver(the_case());
}

static void run(void) {
    assert_ok(fvcsw_case_advance(the_case(), fvcsw_case_end_time(the_case())));
}

static void set_property(fvcsw_property property, double value) {
    assert_ok(fvcsw_solver_set_cell_values(solver(), NULL, property, 1, &value));
}

typedef struct {
    const double *x, *y;
} flow;

static flow final_flow(void) {
    run();
    return (flow){field_of(FVCSW_FIELD_DISCHARGE_X), field_of(FVCSW_FIELD_DISCHARGE_Y)};
}

/* Relative to the largest discharge. */
static double difference(flow a, flow b) {
    double largest = 0, gap = 0;
    for (int64_t cell = 0; cell < cell_count(); cell++) {
        largest = fmax(largest, hypot(a.x[cell], a.y[cell]));
        gap = fmax(gap, hypot(a.x[cell] - b.x[cell], a.y[cell] - b.y[cell]));
    }
    return gap / largest;
}

/* Gives the flow of a case with some keys, shows that they matter, and builds it without them. */
static flow flow_with(const char *base, const char *keys) {
    assert_ok(build_case("%s%s", base, keys));
    const flow with = final_flow();
    assert_ok(build_case("%s", base));
    check_that(difference(with, final_flow()) > 1e-5, "no effect of %s", keys);
    assert_ok(build_case("%s", base));
    return with;
}

#define assert_same_flow(expected) assert_at_most(difference(expected, final_flow()), 1e-9)

static void friction_rotation_and_viscosity(void **state) {
    (void)state;
    static const char *const laws[] = {"friction: {manning: 0.1}", "friction: {chezy: 20}",
                                       "friction: {darcy: 0.2}", "friction: {linear: 0.01}"};
    static const double coefficients[] = {0.1, 20, 0.2, 0.01};
    for (fvcsw_friction law = 0; law < 4; law++) {
        const flow expected = flow_with(STIRRED, laws[law]);
        assert_ok(fvcsw_solver_set_friction(solver(), law, 1, &coefficients[law]));
        assert_same_flow(expected);
    }
    flow expected = flow_with(STIRRED, "viscosity: {constant: 3, smagorinsky: 0.2}");
    set_property(FVCSW_PROPERTY_VISCOSITY, 3);
    set_property(FVCSW_PROPERTY_SMAGORINSKY, 0.2);
    assert_same_flow(expected);
    /* At 30 degrees south, f is minus the Earth's rate of rotation. */
    static const char *const rotations[] = {
        "coriolis: {latitude: -30}", "coriolis: {parameter: -7.2921e-5}",
        "coriolis: true\ncrs: +proj=tmerc +lat_0=-30 +lon_0=20 +datum=WGS84"};
    for (int i = 0; i < 3; i++) {
        expected = flow_with(STIRRED, rotations[i]);
        assert_ok(fvcsw_solver_set_coriolis(solver(), 1, &(double){-7.2921e-5}));
        assert_at_most(difference(expected, final_flow()), 1e-7);
    }
}

static void wind_blows_from_its_direction(void **state) {
    (void)state;
    static const char *const winds[] = {
        "wind: {speed: 20, direction: 210, drag: 0.002}",
        "wind: {speed: [[0, 20], [10, 20]], direction: -150, drag: 0.002}",
        "wind: {velocity_x: 10, velocity_y: 17.320508075688772, drag: 0.002}",
        ("wind: {speed: 10, direction: 210, drag: 0.002}\n"
         "solver: {water_density: 500, air_density: 2.45}")};
    for (int i = 0; i < 4; i++) {
        const flow expected = flow_with(POND, winds[i]);
        set_property(FVCSW_PROPERTY_WIND_X, 10);
        set_property(FVCSW_PROPERTY_WIND_Y, sqrt(300));
        set_property(FVCSW_PROPERTY_WIND_DRAG, 0.002);
        assert_same_flow(expected);
    }
}

/* From north-west to north-east it turns through north at full strength. Far from the walls the
 * discharge is the integral of the stress, whose mean over that turn is sin(45) / (pi / 4). */
static void wind_turns_the_shorter_way(void **state) {
    (void)state;
    assert_ok(build_case("mesh: {extent: [0, 0, 2000, 2000], size: 200}\nbed: 0\n"
                         "initial: {depth: 1}\n"
                         "wind: {speed: 20, direction: [[0, 315], [10, 45]], drag: 0.002}"));
    run();
    const double impulse = 10 * 1.225e-3 * 0.002 * 400 * sqrt(0.5) / (M_PI / 4);
    assert_near(value_at(FVCSW_FIELD_DISCHARGE_Y, 1000, 1000), -impulse, 1e-3 * impulse);
    assert_near(value_at(FVCSW_FIELD_DISCHARGE_X, 1000, 1000), 0, 0.03 * impulse);
}

static double falling_pressure(double x, double y) {
    return 1000 - x / 50 + 0 * y;
}

static void air_pressure_is_in_hectopascals(void **state) {
    (void)state;
    write_grid("p.asc", 12, 7, -20, -20, 20, falling_pressure);
    const flow expected = flow_with(POND, "air_pressure: p.asc");
    double *pressures = scratch(cell_count(), sizeof *pressures);
    const double *xy = centroids();
    for (int64_t cell = 0; cell < cell_count(); cell++)
        pressures[cell] = 100 * falling_pressure(xy[2 * cell], 0);
    assert_ok(fvcsw_solver_set_cell_values(solver(), NULL, FVCSW_PROPERTY_AIR_PRESSURE,
                                           cell_count(), pressures));
    assert_at_most(difference(expected, final_flow()), 1e-4); /* the grid is read as floats */
}

/* A raster of the basin whose band k holds `first` times k. */
static void write_bands(const char *path, int bands, double first) {
    GDALAllRegister();
    GDALDatasetH raster =
        GDALCreate(GDALGetDriverByName("GTiff"), path, 2, 1, bands, GDT_Float64, NULL);
    assert_int_equal(GDALSetGeoTransform(raster, (double[]){0, 100, 0, 100, 0, -100}), CE_None);
    for (int band = 1; band <= bands; band++)
        assert_int_equal(GDALFillRaster(GDALGetRasterBand(raster, band), first * band, 0), CE_None);
    GDALClose(raster);
}

static void every_form_of_rain_brings_its_depth(void **state) {
    (void)state;
    static const struct {
        const char *rain;
        double millimetres; /* in half an hour */
    } forms[] = {
        {"{rate: 12}", 6},
        {"{rate: one.tif}", 3},
        {"{rate: [[0, 12], [10 min, 6], [30 min, 0]]}", 2 + 2},
        {"{rate: {values: [[0, 12], [30 min, 0]], interpolation: linear}}", 3},
        {"{rate: rates.csv}", 2 + 2},
        {"{depth: depths.csv}", 7},
        {"{depth: {values: [[5 min, 0], [10 min, 3], [20 min, 4]], hold_ends: true}}", 7},
        {"{rate: {rasters: [one.tif, three.tif], interval: 7.5 min}}", (6 + 12 + 24 + 36) / 8.0},
        {"{rate: {rasters: three.tif, start: -30 min, interval: 20 min}}", 4 + 12},
        {"{rate: {rasters: three.tif, times: [0, 10 min, 1 h], scale: 0.5}}", 1 + 4},
        {"{rate: {rasters: three.tif, interval: 15 min, interpolation: linear}}", 12},
        {"{rate: {rasters: three.tif, start: 5 min, interval: 5 min, hold_ends: true}}", 2 + 2 + 9},
    };
    write_bands("one.tif", 1, 6);
    write_bands("three.tif", 3, 12);
    write_file("rates.csv", "time (min),rain (mm/h)\n0,12\n10,6\n30,0\n");
    write_file("depths.csv", "time (min),rain (mm)\n0,9\n10,3\n25,4\n30,0\n");
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        assert_ok(build_case(BASIN "time: {end: 30 min}\nrain: %s", forms[i].rain));
        run();
        const double depth = 1000 * budget(FVCSW_BUDGET_RAIN) / AREA;
        check_that(fabs(depth - forms[i].millimetres) < 1e-9, "%g mm from %s", depth,
                   forms[i].rain);
    }
}

static void zones_have_their_own_rain(void **state) {
    (void)state;
    static const char *const rates[] = {"36", "[[0, 36], [1 h, 36]]", "one.tif",
                                        "{rasters: one.tif, interval: 1 h}"};
    write_bands("one.tif", 1, 36);
    for (int i = 0; i < 4; i++) {
        assert_ok(
            build_case(BASIN "rain: [{rate: 72}, {rate: %s, polygons: " WEST_HALF "}]", rates[i]));
        run();
        assert_near(value_at(FVCSW_FIELD_DEPTH, 20, 50), 1e-4, 1e-9);
        assert_near(value_at(FVCSW_FIELD_DEPTH, 180, 50), 2e-4, 1e-9);
    }
}

static void losses_are_in_their_own_units(void **state) {
    (void)state;
    assert_ok(build_case(POND "evaporation: {rate: 8.64}\ninfiltration: {rate: 36}"));
    run();
    assert_near(budget(FVCSW_BUDGET_EVAPORATION) / AREA, 1e-6, 1e-15);
    assert_near(budget(FVCSW_BUDGET_INFILTRATION) / AREA, 1e-4, 1e-15);
    /* Green and Ampt: K t = F - S ln(1 + F / S), with S the suction times the deficit. */
    assert_ok(build_case(POND "time: {end: 10 min}\n"
                              "infiltration: {conductivity: 12, suction: 100, deficit: 0.3}"));
    run();
    const double taken = value_at(FVCSW_FIELD_INFILTRATED, 50, 50);
    assert_near(taken - 0.03 * log1p(taken / 0.03), 0.002, 2e-5);
}

static void new_boundaries_match_the_api(void **state) {
    (void)state;
    const char *base = POND "friction: {manning: 0.03}\n";
    const char *closed = "boundaries: {name: b, side: east, type: wall}";
    write_file("r.csv", "Q (m3/s);Remark;Stage (m)\n0;;0\n20;gauged;0,5\n90;;2\n");
    static const char *const types[] = {"normal_depth, slope: 0.001",
                                        "rating, rating: [[0, 0], [0.5, 20], [2, 90]]",
                                        "rating, rating: r.csv", "absorbing, level: 1, wave: 0.1"};
    for (int i = 0; i < 4; i++) {
        assert_ok(build_case("%sboundaries: {name: b, side: east, type: %s}", base, types[i]));
        const flow expected = final_flow();
        assert_ok(build_case("%s%s", base, closed));
        assert_ok(
            fvcsw_solver_set_boundary(solver(), "b", FVCSW_BOUNDARY_NORMAL_DEPTH + (i + 1) / 2));
        if (i == 0)
            assert_ok(fvcsw_solver_set_boundary_values(solver(), "b", FVCSW_QUANTITY_SLOPE, 1,
                                                       &(double){0.001}));
        if (i == 1 || i == 2)
            assert_ok(fvcsw_solver_set_boundary_rating(solver(), "b", 3, (double[]){0, 0.5, 2},
                                                       (double[]){0, 20, 90}));
        if (i == 3)
            assert_ok(fvcsw_solver_set_boundary_values(solver(), "b", FVCSW_QUANTITY_LEVEL, 1,
                                                       &(double){1}) ||
                      fvcsw_solver_set_boundary_values(solver(), "b", FVCSW_QUANTITY_WAVE, 1,
                                                       &(double){0.1}));
        assert_same_flow(expected);
    }
}

static double tracer_mass(const char *name) {
    double mass;
    assert_ok(fvcsw_state_get_tracer_mass(fvcsw_case_state(the_case()), name, &mass));
    return mass;
}

static void sources_bring_water_and_tracers(void **state) {
    (void)state;
    assert_ok(build_case(
        POND "tracers: [{name: dye}, {name: salt}, {name: germs, initial: 4, half_life: 5 s}]\n"
             "boundaries: {name: in, side: west, type: discharge, discharge: 3,"
             " tracers: {salt: 35}}\n"
             "sources:\n"
             "- {name: a, at: [150, 50], radius: 30, discharge: [[0, 0], [10, 4]],"
             " tracers: {dye: 2}}\n"
             "- {name: b, polygons: " WEST_HALF ", discharge: 5}"));
    run();
    assert_near(budget(FVCSW_BUDGET_SOURCES), 20 + 50, 1e-9);
    assert_near(tracer_mass("dye"), 2 * 20, 1e-9);
    assert_near(tracer_mass("salt"), 35 * 30, 1e-9);
    assert_near(tracer_mass("germs"), AREA, 1e-6);
    assert_ok(build_case(POND "sources: {name: a, at: [50, 50], discharge: -2}"));
    run();
    assert_near(budget(FVCSW_BUDGET_SINKS), 20, 1e-9);
}

static void tracers_diffuse(void **state) {
    (void)state;
    double *concentrations[2];
    for (int api = 0; api < 2; api++) {
        assert_ok(build_case(POND "tracers: {name: a, initial: {value: 1, polygons: " WEST_HALF
                                  "}, diffusivity: %d}",
                             api ? 0 : 5));
        if (api)
            assert_ok(fvcsw_solver_set_tracer_rates(solver(), "a", 5, 0));
        run();
        concentrations[api] = scratch(cell_count(), sizeof(double));
        assert_ok(fvcsw_state_get_tracer(fvcsw_case_state(the_case()), "a", cell_count(),
                                         concentrations[api]));
    }
    assert_memory_equal(concentrations[0], concentrations[1], cell_count() * sizeof(double));
}

/* Over a step so short that the levels hardly change. */
static double first_flow(const char *name, bool is_weir) {
    double discharge;
    fvcsw_state *water = fvcsw_case_state(the_case());
    assert_ok(fvcsw_step(solver(), water, 1e-4, NULL));
    assert_ok(is_weir ? fvcsw_state_get_flow(water, FVCSW_GROUP_LINE, name, &discharge, NULL)
                      : fvcsw_solver_get_structure_flow(solver(), name, &discharge, NULL));
    return discharge;
}

static void culverts_and_pumps_pass_their_discharges(void **state) {
    (void)state;
#define ENDS "name: a, from: [30, 50], to: [170, 50], radius: 20"
    assert_ok(build_case(STEP "culverts: {" ENDS ", invert: 0.2, width: 3, height: 0.5,"
                              " coefficient: 0.6}"));
    assert_near(first_flow("a", false), 0.6 * 3 * 0.5 * sqrt(2 * G), 1e-3);
    assert_ok(build_case(STEP "pumps: {" ENDS ", discharge: 4, stop_level: 1.9}"));
    assert_near(first_flow("a", false), 4, 1e-7); /* 2,500 m3 to round-off, over 1e-4 s */
    assert_ok(build_case(STEP "pumps: {" ENDS ", discharge: 4, stop_level: 2.1}"));
    assert_near(first_flow("a", false), 0, 0);
}

static void a_culvert_draws_on_as_much_as_its_opening(void **state) {
    (void)state;
#define BOX                                                                                        \
    STEP "culverts: {name: a, from: [30, 50], to: [170, 50], invert: 0, width: 30, height: 1"
    assert_ok(build_case(BOX "}"));
    const flow usual = final_flow();
    assert_ok(build_case(BOX ", radius: 30}"));
    assert_same_flow(usual);
    assert_ok(build_case(BOX ", radius: 0}"));
    assert_true(difference(usual, final_flow()) > 0.01);
}

static double free_overfall(double head) {
    return sqrt(G) * pow(2 * head / 3, 1.5);
}

/* The line crosses the rows of the mesh, so its edges zigzag. */
#define FINE_STEP                                                                                  \
    "mesh: {extent: [0, 0, 200, 100], size: 4}\nbed: 0\n"                                          \
    "initial: {depth: [1, {value: 2, polygons: [[-1, -1], [100.3, -1], [100.3, 101], [-1, "        \
    "101]]}]}\n"
#define LEVEE "weirs: {name: w, line: [[100.3, 0], [100.3, 100]], "

static void a_weir_is_as_long_as_its_line(void **state) {
    (void)state;
    assert_ok(build_case(FINE_STEP LEVEE "crest: 1.5, coefficient: 0.9}"));
    assert_near(first_flow("w", true) / (0.9 * 100 * free_overfall(0.5)), 1, 1e-3);
    assert_ok(build_case(FINE_STEP LEVEE "crest: [[0, 1.5], [1 h, 1.5]]}"));
    assert_near(first_flow("w", true) / (100 * free_overfall(0.5)), 1, 1e-3);
    /* The head falls from 1 m to 0 over the first half, where the mean of its 3/2 power is 0.4. */
    assert_ok(build_case(FINE_STEP LEVEE "profile: [[0, 1], [100, 3]]}"));
    assert_near(first_flow("w", true) / (50 * 0.4 * free_overfall(1)), 1, 5e-3);
}

static void a_breach_opens_on_time(void **state) {
    (void)state;
    static const double times[] = {0, 90, 135, 200}, heads[] = {0, 0, 0.125, 0.5};
    for (int i = 0; i < 4; i++) {
        assert_ok(build_case(FINE_STEP "time: {start: %g, end: 1 h}\n" LEVEE "crest: 3, breaches: "
                                       "{at: [100, 50], width: 40, level: 1.5, start: 1.5 min,"
                                       " duration: 60}}",
                             times[i]));
        const double expected = 40 * free_overfall(heads[i]); /* to within an edge of 4 m */
        assert_near(first_flow("w", true), expected, 0.1 * expected);
    }
}

static void nonsense_is_refused_with_its_line(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"friction: {manning: 0.03, chezy: 50}", "cannot go with 'manning'"},
        {"friction: {chezy: 0.03}", "Chezy's C is 0.03"},
        {"coriolis: true", "no CRS to tell the latitude"},
        {"coriolis: {latitude: 100}", "from -90 to 90"},
        {"viscosity: {constant: -1}", "the viscosity"},
        {"rain: {rate: -1}", "the rain"},
        {"rain: {rate: mm.csv}", "seems not to be in mm/h"},
        {"rain: {rate: inches.csv}", "seems not to be in mm/h"},
        {"rain: {rate: si.csv}", "seems not to be in mm/h"},
        {"rain: {rate: {flie: mm.csv, column: 2}}", "did you mean 'file'?"},
        {"rain: {rate: [[0, 1], [5, 1]]}", "the series ends at 5 s"},
        {"rain: {rate: {rasters: one.tif, interval: 4}}", "the series ends at 4 s"},
        {"rain: {rate: {rasters: one.tif, times: [0, 20]}}", "2 times for 1 rasters"},
        {"rain: {rate: {rasters: lost.tif, interval: 20}}", "lost.tif"},
        {"rain: {depth: {values: [[5, 1], [8, 1]], hold_ends: true}}", "put a row of 0"},
        {"rain: [{rate: 1}, {rate: 2}]", "would hide those before it"},
        {"rain: {rate: 1, region: hill}", "no region in the mesh called 'hill'"},
        {"evaporation: {rate: mm.csv}", "seems not to be in mm/d"},
        {"infiltration: {conductivity: 5, suction: 100}", "the key 'deficit' is missing"},
        {"infiltration: {conductivity: 5, suction: 100, deficit: 30}", "from 0 to 1"},
        {"wind: {speed: 5}", "the key 'direction' is missing"},
        {"wind: {speed: 5, direction: 0, drag: 1.3}", "the drag coefficient"},
        {"wind: {speed: knots.csv, direction: 0}", "seems not to be in m/s"},
        {"air_pressure: 990", "the same everywhere"},
        {"air_pressure: {value: 99000}", "from 500 to 1200 hPa"},
        {"tracers: [{name: a}, {name: a}]", "has this name too"},
        {"tracers: {name: a b}", "tracers.name"},
        {"sources: {name: a, at: [900, 50], discharge: 1}", "900"},
        {"sources: {name: a, at: [9, 50]}", "the key 'discharge' is missing"},
        {"sources: {name: a, discharge: 1}", "needs one of: at, polygons"},
        {"sources: {name: a, polygons: [[0, 0], [1, 0], [1, 1]], discharge: 1}",
         "centre of no cell"},
        {"sources: {name: a, at: [9, 9], discharge: 1, tracers: {dye: 1}}", "no tracer"},
        {"pumps: {name: a, from: [9, 9], to: [99, 9], discharge: -1}", "the discharge"},
        {"culverts: {name: a, from: [9, 9], to: [99, 9], width: 1, height: 1}", "'invert'"},
        {"weirs: {" WALL "}", "needs one of: crest, profile"},
        {"weirs: {" WALL ", crest: 1, coefficient: 1.7}", "out of range"},
        {"weirs: {" WALL ", profile: [[0, 1], [20, 1]]}", "runs from 0 to 20 m"},
        {"weirs: {" WALL ", crest: 1, breaches: {at: [9, 9], width: 30, level: 0, start: 0,"
         " duration: 1}}",
         "lowers no edge"},
        {"boundaries: {name: b, side: east, type: normal_depth, slope: 0.01}", "'friction'"},
        {"boundaries: {name: b, side: east, type: rating}", "needs one of: rating"},
        {"boundaries: {name: b, side: east, type: rating, rating: [[1, 0], [0, 5]]}", "must rise"},
        {"boundaries: {name: b, side: east, type: absorbing}", "needs one of: level, depth"},
        {"boundaries: {name: b, side: east, type: level, depth: {harmonics: {amplitude: 1,"
         " period: 9}}}",
         "the depth"},
    };
    write_bands("one.tif", 1, 6);
    write_file("mm.csv", "t,rain (mm)\n0,1\n60,1\n");
    write_file("inches.csv", "t,rain (in/hr)\n0,1\n60,1\n");
    write_file("si.csv", "t,rain (m/s)\n0,1e-5\n60,1e-5\n");
    write_file("knots.csv", "t,wind (knots)\n0,1\n60,1\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        check_that(build_case(BASIN "%s", cases[i][0]) != FVCSW_OK, "accepted: %s", cases[i][0]);
        assert_holds(fvcsw_last_error(), "case.yaml:4: ");
        assert_holds(fvcsw_last_error(), cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(friction_rotation_and_viscosity),
        folder_test(wind_blows_from_its_direction),
        folder_test(wind_turns_the_shorter_way),
        folder_test(air_pressure_is_in_hectopascals),
        folder_test(every_form_of_rain_brings_its_depth),
        folder_test(zones_have_their_own_rain),
        folder_test(losses_are_in_their_own_units),
        folder_test(new_boundaries_match_the_api),
        folder_test(sources_bring_water_and_tracers),
        folder_test(tracers_diffuse),
        folder_test(culverts_and_pumps_pass_their_discharges),
        folder_test(a_culvert_draws_on_as_much_as_its_opening),
        folder_test(a_weir_is_as_long_as_its_line),
        folder_test(a_breach_opens_on_time),
        folder_test(nonsense_is_refused_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
