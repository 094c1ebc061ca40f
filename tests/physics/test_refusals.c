/* Values that make no physical sense, and quantities that are missing, are refused by name. */
#include "scene.h"

#define ONE(value)                                                                                 \
    1, (double[]) {                                                                                \
        value                                                                                      \
    }
#define assert_refused(call, words) assert_fails(call, FVCSW_ERROR_ARGUMENT, words)

static const double HERE[] = {10, 10, 3}, THERE[] = {30, 30, 3};

static scene open_pond(void) {
    fvcsw_mesh *mesh = even_mesh(40, 40, 10);
    add_line(mesh, "levee", -1, 20, 41, 20);
    add_band(mesh, "field", 0, 20);
    assert_ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_LINE, "shore", 1, (int64_t[]){0, 1}));
    scene s = open_scene(mesh);
    fill_field(&s, FVCSW_FIELD_DEPTH, 1);
    return s;
}

/* What was refused has left no trace. */
static void close_untouched(scene *s) {
    advance(s, 5);
    assert_near(farthest_from(s, field(s, FVCSW_FIELD_DEPTH), 1), 0, 0);
    assert_near(highest(s, field(s, FVCSW_FIELD_SPEED)), 0, 0);
    close_scene(s);
}

static void assert_cannot_step(const scene *s, const char *who, const char *why) {
    const double time = fvcsw_state_time(s->state);
    assert_refused(fvcsw_step(s->solver, s->state, 1, NULL), who);
    assert_refused(fvcsw_advance(s->solver, s->state, time + 1), why);
    assert_near(fvcsw_state_time(s->state), time, 0);
}

static void senseless_properties(void **entry) {
    begin(entry);
    const struct {
        double value;
        const char *name;
    } wrong[] = {
        [FVCSW_PROPERTY_RAIN] = {50, "rain"}, /* in mm/h */
        [FVCSW_PROPERTY_EVAPORATION] = {-1e-8, "evaporation"},
        [FVCSW_PROPERTY_INFILTRATION] = {-1e-6, "infiltration"},
        [FVCSW_PROPERTY_SUCTION] = {-0.1, "suction"},
        [FVCSW_PROPERTY_WIND_X] = {-9999, "wind in x"},
        [FVCSW_PROPERTY_WIND_Y] = {300, "wind in y"},
        [FVCSW_PROPERTY_WIND_DRAG] = {1.3, "wind drag"},
        [FVCSW_PROPERTY_AIR_PRESSURE] = {1013, "air pressure"}, /* in hPa */
        [FVCSW_PROPERTY_VISCOSITY] = {-1, "viscosity"},
        [FVCSW_PROPERTY_SMAGORINSKY] = {-0.2, "Smagorinsky"},
        [FVCSW_PROPERTY_SOURCE] = {1e30, "source"},
        [FVCSW_PROPERTY_FORCE_X] = {1e30, "force in x"},
        [FVCSW_PROPERTY_FORCE_Y] = {-1e30, "force in y"},
    };
    scene s = open_pond();
    for (fvcsw_property which = FVCSW_PROPERTY_RAIN; which <= FVCSW_PROPERTY_FORCE_Y; which++) {
        const char *name = wrong[which].name;
        assert_refused(fvcsw_solver_set_cell_values(s.solver, NULL, which, 1, &wrong[which].value),
                       name);
        assert_refused(fvcsw_solver_set_cell_values(s.solver, "field", which, ONE(NAN)), name);
        fvcsw_forcing *late = series(FVCSW_SERIES_STEPS, 1, (double[]){60}, &wrong[which].value);
        assert_refused(fvcsw_solver_set_cell_forcing(s.solver, NULL, which, late), name);
        fvcsw_forcing_destroy(late);
    }
    const fvcsw_property rain = FVCSW_PROPERTY_RAIN;
    assert_refused(fvcsw_solver_set_cell_values(s.solver, "moor", rain, ONE(0)), "moor");
    assert_refused(fvcsw_solver_set_cell_values(s.solver, "field", rain, s.count, s.sampled),
                   "field");
    assert_refused(fvcsw_solver_set_cell_values(s.solver, NULL, (fvcsw_property)13, ONE(0)),
                   "property");
    close_untouched(&s);
}

static void senseless_constants(void **entry) {
    begin(entry);
    scene s = open_pond();
    fvcsw_solver *solver = s.solver;
    assert_refused(fvcsw_solver_set_manning(solver, ONE(-0.03)), "Manning");
    assert_refused(fvcsw_solver_set_friction(solver, FVCSW_FRICTION_CHEZY, ONE(0)), "Chezy");
    assert_refused(fvcsw_solver_set_friction(solver, FVCSW_FRICTION_DARCY, ONE(-1)), "Darcy");
    assert_refused(fvcsw_solver_set_friction(solver, FVCSW_FRICTION_LINEAR, ONE(NAN)), "linear");
    assert_refused(fvcsw_solver_set_friction(solver, (fvcsw_friction)4, ONE(1)), "law");
    assert_refused(fvcsw_solver_set_latitude(solver, ONE(91)), "latitude");
    assert_refused(fvcsw_solver_set_densities(solver, 1.025, 1.2), "density of water");
    assert_refused(fvcsw_solver_set_densities(solver, 1000, 0), "density of air");
    close_untouched(&s);
}

static double drizzle_then_nonsense(event at) {
    return at.time < 2 ? 1e-6 : -1e-6;
}

static void forcings_that_go_wrong_stop_the_run(void **entry) {
    begin(entry);
    static profile *rain = drizzle_then_nonsense;
    scene s = open_pond();
    force_property(&s, NULL, FVCSW_PROPERTY_RAIN, following(&rain));
    assert_fails(fvcsw_advance(s.solver, s.state, 10), FVCSW_ERROR_CALLBACK, "rain");
    assert_near(fvcsw_state_time(s.state), 2, 0.5);
    set_property(&s, FVCSW_PROPERTY_RAIN, 0);
    force_property(&s, "field", FVCSW_PROPERTY_WIND_X,
                   series(FVCSW_SERIES_LINEAR, 2, (double[]){0, 5}, (double[]){0, 10}));
    assert_refused(fvcsw_advance(s.solver, s.state, 10), "wind in x");
    assert_near(fvcsw_state_time(s.state), 5, 1e-6);
    close_scene(&s);
}

static void incomplete_boundaries(void **entry) {
    begin(entry);
    scene s = open_pond();
    fvcsw_solver *solver = s.solver;
    set_kind(&s, "left", FVCSW_BOUNDARY_ABSORBING);
    assert_cannot_step(&s, "left", "level");
    set_kind(&s, "left", FVCSW_BOUNDARY_NORMAL_DEPTH);
    assert_cannot_step(&s, "left", "slope");
    assert_refused(fvcsw_solver_set_boundary_values(solver, "left", FVCSW_QUANTITY_SLOPE, ONE(0)),
                   "slope");
    assert_refused(fvcsw_solver_set_boundary_values(solver, "left", FVCSW_QUANTITY_WAVE, ONE(1)),
                   "wave");
    set_boundary(&s, "left", FVCSW_BOUNDARY_NORMAL_DEPTH, FVCSW_QUANTITY_SLOPE, 0.01);
    assert_cannot_step(&s, "left", "friction");

    const double rising[] = {0, 0.5}, falling[] = {1, 0};
    assert_refused(fvcsw_solver_set_boundary_rating(solver, "left", 2, rising, rising), "rating");
    set_kind(&s, "left", FVCSW_BOUNDARY_RATING);
    assert_cannot_step(&s, "left", "rating curve");
    assert_refused(fvcsw_solver_set_boundary_rating(solver, "left", 2, falling, rising), "rise");
    assert_refused(fvcsw_solver_set_boundary_rating(solver, "left", 2, rising, falling), "rise");
    assert_refused(fvcsw_solver_set_boundary_rating(solver, "left", 1, rising, rising), "points");
    assert_ok(fvcsw_solver_set_boundary_rating(solver, "left", 2, rising, rising));
    assert_cannot_step(&s, "left", "above the rating curve");
    set_kind(&s, "left", FVCSW_BOUNDARY_WALL);
    close_untouched(&s);
}

static void assert_cannot_take(const scene *s, const char *name, fvcsw_quantity quantity,
                               double value, const char *words) {
    assert_refused(fvcsw_solver_set_structure_values(s->solver, name, quantity, 1, &value), words);
    assert_non_null(strstr(fvcsw_last_error(), name));
}

static void misplaced_structures(void **entry) {
    begin(entry);
    scene s = open_pond();
    fvcsw_solver *solver = s.solver;
    assert_refused(fvcsw_solver_add_source(solver, "well", (double[]){50, 5, 0}), "outside");
    assert_refused(fvcsw_solver_add_source(solver, "well", (double[]){5, 5, -1}), "radius");
    assert_refused(fvcsw_solver_add_source(solver, "", HERE), "name");
    assert_refused(fvcsw_solver_add_region_source(solver, "moor"), "moor");
    assert_refused(fvcsw_solver_add_weir(solver, "dyke"), "dyke");
    assert_refused(fvcsw_solver_add_weir(solver, "shore"), "rim");
    assert_refused(fvcsw_solver_add_pump(solver, "pump", HERE, (double[]){NAN, 5, 0}), "pump");
    assert_refused(fvcsw_solver_get_structure_flow(solver, "well", NULL, NULL), "well");
    close_untouched(&s);
}

static void incomplete_structures(void **entry) {
    begin(entry);
    scene s = open_pond();
    assert_ok(fvcsw_solver_add_source(s.solver, "well", HERE));
    assert_refused(fvcsw_solver_add_pump(s.solver, "well", HERE, THERE), "name");
    assert_cannot_step(&s, "well", "discharge");
    assert_cannot_take(&s, "well", FVCSW_QUANTITY_CREST, 1, "crest");
    set_structure(&s, "well", FVCSW_QUANTITY_DISCHARGE, 0);

    assert_ok(fvcsw_solver_add_weir(s.solver, "levee"));
    assert_cannot_step(&s, "levee", "crest");
    assert_cannot_take(&s, "levee", FVCSW_QUANTITY_COEFFICIENT, -1, "coefficient");
    assert_cannot_take(&s, "levee", FVCSW_QUANTITY_CREST, NAN, "crest");
    set_structure(&s, "levee", FVCSW_QUANTITY_CREST, 2);

    assert_ok(fvcsw_solver_add_culvert(s.solver, "drain", HERE, THERE));
    assert_cannot_step(&s, "drain", "crest");
    set_structure(&s, "drain", FVCSW_QUANTITY_CREST, 0);
    assert_cannot_step(&s, "drain", "width");
    assert_cannot_take(&s, "drain", FVCSW_QUANTITY_WIDTH, -1, "width");
    set_structure(&s, "drain", FVCSW_QUANTITY_WIDTH, 1);
    assert_cannot_step(&s, "drain", "height");
    assert_cannot_take(&s, "drain", FVCSW_QUANTITY_HEIGHT, -1, "height");
    set_structure(&s, "drain", FVCSW_QUANTITY_HEIGHT, 0);

    assert_ok(fvcsw_solver_add_pump(s.solver, "station", HERE, THERE));
    assert_cannot_step(&s, "station", "discharge");
    assert_cannot_take(&s, "station", FVCSW_QUANTITY_DISCHARGE, -1, "discharge");
    set_structure(&s, "station", FVCSW_QUANTITY_DISCHARGE, 0);
    close_untouched(&s);
}

static void senseless_tracers(void **entry) {
    begin(entry);
    scene s = open_pond();
    assert_refused(fvcsw_state_set_tracer(s.state, "sea salt", ONE(1)), "sea salt");
    assert_refused(fvcsw_state_set_tracer(s.state, "salt", ONE(NAN)), "concentration");
    assert_refused(fvcsw_state_get_tracer(s.state, "salt", s.count, s.got), "salt");
    assert_refused(fvcsw_solver_set_tracer_rates(s.solver, "salt", -1, 0), "diffusivity");
    assert_refused(fvcsw_solver_set_tracer_rates(s.solver, "salt", 0, -1), "decay");
    assert_refused(fvcsw_solver_set_tracer_values(s.solver, "river", "salt", ONE(1)), "river");
    assert_refused(fvcsw_solver_set_tracer_values(s.solver, "left", "salt", ONE(INFINITY)),
                   "concentration");
    advance(&s, 1);
    assert_ok(fvcsw_solver_set_tracer_rates(s.solver, "salt", 1, 0));
    assert_cannot_step(&s, "salt", "no tracer");
    fill_tracer(&s, "salt", 1);
    close_untouched(&s);
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_FVC2(senseless_properties),
        WITH_FVC2(senseless_constants),
        WITH_FVC2(forcings_that_go_wrong_stop_the_run),
        WITH_FVC2(incomplete_boundaries),
        WITH_FVC2(misplaced_structures),
        WITH_FVC2(incomplete_structures),
        WITH_FVC2(senseless_tracers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
