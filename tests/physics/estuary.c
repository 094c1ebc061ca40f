#include "estuary.h"

static double bed(event at) {
    return by_scheme(-3.2, -1) + 0.012 * at.x + 0.3 * cos(at.y / 8) + 0.05 * sin(at.x / 3);
}

static double sea_level(event at) {
    return at.x < 40 ? 0.3 : 0;
}

static double salinity(event at) {
    return 17 - 17 * tanh((at.x - 50) / 10);
}

static double shower(event at) {
    return at.x < 120 ? 1e-4 * (1 + at.y / 20 + at.time) : 0;
}

static double pressure(event at) {
    return 100000 + at.x * (3 - at.time);
}

static fvcsw_forcing *ramp(double first, double last) {
    return series(FVCSW_SERIES_LINEAR, 3, (double[]){0, 1, 100}, (double[]){first, last, last});
}

static void add_boundaries(const scene *s) {
    set_friction(s, FVCSW_FRICTION_CHEZY, 45);
    set_boundary(s, "left", FVCSW_BOUNDARY_ABSORBING, FVCSW_QUANTITY_LEVEL, 0.3);
    force_boundary(s, "left", FVCSW_QUANTITY_WAVE, tide(0, 0.2, 3, M_PI / 2));
    set_kind(s, "bottom", FVCSW_BOUNDARY_NO_SLIP);
    set_kind(s, "top", FVCSW_BOUNDARY_RATING);
    assert_ok(
        fvcsw_solver_set_boundary_rating(s->solver, "top", 2, (double[]){-1, 5}, (double[]){0, 9}));
}

static void add_weather(const scene *s) {
    static profile *air = pressure;
    force_property(s, NULL, FVCSW_PROPERTY_AIR_PRESSURE, following(&air));
    force_property(s, NULL, FVCSW_PROPERTY_WIND_X, ramp(0, 25));
    set_property(s, FVCSW_PROPERTY_WIND_Y, -8);
    assert_ok(fvcsw_solver_set_latitude(s->solver, 1, (double[]){52}));
}

static void add_rain(const scene *s) {
    static profile *rain = shower;
    force_property(s, NULL, FVCSW_PROPERTY_RAIN, following(&rain));
    set_property(s, FVCSW_PROPERTY_EVAPORATION, 2e-5);
}

static void add_ground(const scene *s) {
    force_property(s, "marsh", FVCSW_PROPERTY_INFILTRATION, ramp(1e-5, 5e-5));
    set_property(s, FVCSW_PROPERTY_SUCTION, 0.02);
}

static void add_viscosity(const scene *s) {
    force_property(s, NULL, FVCSW_PROPERTY_VISCOSITY, ramp(0, 0.3));
    set_property(s, FVCSW_PROPERTY_SMAGORINSKY, 0.2);
}

static void add_host(const scene *s) {
    force_property(s, "marsh", FVCSW_PROPERTY_SOURCE, ramp(1e-3, -1e-3));
    force_property(s, "marsh", FVCSW_PROPERTY_FORCE_Y, ramp(1e-3, 0));
}

static void add_levee(const scene *s) {
    assert_ok(fvcsw_solver_add_weir(s->solver, "levee"));
    force_structure(s, "levee", FVCSW_QUANTITY_CREST, ramp(0.6, -0.1));
}

static void add_works(const scene *s) {
    const double sea[] = {20, 12, 5}, marsh[] = {70, 20, 5}, upland[] = {180, 12, 3};
    assert_ok(fvcsw_solver_add_culvert(s->solver, "culvert", sea, marsh));
    set_structure(s, "culvert", FVCSW_QUANTITY_CREST, -0.5);
    set_structure(s, "culvert", FVCSW_QUANTITY_WIDTH, 2);
    set_structure(s, "culvert", FVCSW_QUANTITY_HEIGHT, 0.5);
    assert_ok(fvcsw_solver_add_pump(s->solver, "pump", sea, upland));
    force_structure(s, "pump", FVCSW_QUANTITY_DISCHARGE,
                    series(FVCSW_SERIES_STEPS, 2, (double[]){0, 1.5}, (double[]){0, 1}));
    assert_ok(fvcsw_solver_add_source(s->solver, "outfall", (double[]){35, 10, 3}));
    force_structure(s, "outfall", FVCSW_QUANTITY_DISCHARGE, ramp(2, -1));
}

static void add_tracers(const scene *s) {
    set_tracer(s, "salt", salinity);
    fill_tracer(s, "dye", 1);
    assert_ok(fvcsw_solver_set_tracer_rates(s->solver, "salt", 0.1, 0));
    assert_ok(fvcsw_solver_set_tracer_rates(s->solver, "dye", 0, 0.05));
    assert_ok(fvcsw_solver_set_tracer_values(s->solver, "left", "salt", 1, (double[]){35}));
}

void add_feature(const scene *s, int feature) {
    static void (*const adders[ESTUARY_FEATURES])(const scene *) = {
        add_boundaries, add_weather, add_rain,  add_ground,  add_viscosity,
        add_host,       add_levee,   add_works, add_tracers,
    };
    adders[feature](s);
}

scene open_bare_estuary(int reordered) {
    fvcsw_mesh *mesh = uneven_mesh(200, 24, 2);
    if (reordered) {
        fvcsw_mesh *original = mesh;
        mesh = reordered_mesh(original);
        fvcsw_mesh_destroy(original);
    }
    add_band(mesh, "marsh", 55, 110);
    add_line(mesh, "levee", 42, -1, 58, 25);
    scene s = open_scene(mesh);
    set_field(&s, FVCSW_FIELD_BED, bed);
    set_field(&s, FVCSW_FIELD_LEVEL, sea_level);
    assert_ok(fvcsw_state_track_maxima(s.state, 0.01));
    return s;
}

scene open_estuary(int reordered) {
    scene s = open_bare_estuary(reordered);
    for (int feature = 0; feature < ESTUARY_FEATURES; feature++)
        add_feature(&s, feature);
    return s;
}
