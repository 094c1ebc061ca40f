/* Weirs and levees, culverts, pumps, sources and sinks. */
#include "scene.h"

/* Two basins, south and north of a line "weir" along y = 20 m. */
static fvcsw_mesh *two_basins(double length) {
    fvcsw_mesh *mesh = even_mesh(length, 40, 4);
    add_line(mesh, "weir", -1, 20, length + 1, 20);
    return mesh;
}

static void add_weir(const scene *s, const char *name, double crest) {
    assert_ok(fvcsw_solver_add_weir(s->solver, name));
    set_structure(s, name, FVCSW_QUANTITY_CREST, crest);
}

static void set_levels(const scene *s, double south, double north) {
    for (int64_t cell = 0; cell < s->count; cell++)
        s->sampled[cell] = centre(s, cell).y < 20 ? south : north;
    assert_ok(fvcsw_state_set(s->state, FVCSW_FIELD_LEVEL, s->count, s->sampled));
}

/* The mean depth over the whole of one basin. */
static double basin_depth(const scene *s, int is_north) {
    const double *depth = field(s, FVCSW_FIELD_DEPTH);
    double volume = 0;
    for (int64_t cell = 0; cell < s->count; cell++)
        volume += (centre(s, cell).y > 20) == is_north ? s->areas[cell] * depth[cell] : 0;
    return volume / (s->area / 2);
}

/* Critical flow from still water (m2/s). */
static double free_flow(double head) {
    return sqrt(GRAVITY) * pow(2 * head / 3, 1.5);
}

/* Lets the flow settle between two seas, which take up its waves. */
static void settle(const scene *s, const char *first, double level, const char *second,
                   double other_level) {
    set_boundary(s, first, FVCSW_BOUNDARY_ABSORBING, FVCSW_QUANTITY_LEVEL, level);
    set_boundary(s, second, FVCSW_BOUNDARY_ABSORBING, FVCSW_QUANTITY_LEVEL, other_level);
    advance(s, 100);
}

/* The crest is at 2 m. The flow runs north and south by turns. */
static void a_weir_passes_its_formula(void **entry) {
    begin(entry);
    const double seas[] = {0.5, 1.8, 2.05, 2.2, 2.35, 2.47, 2.56};
    for (int i = 0; i < 7; i++) {
        scene s = open_scene(two_basins(8));
        add_weir(&s, "weir", 2);
        set_structure(&s, "weir", FVCSW_QUANTITY_COEFFICIENT, 0.9);
        const double south = i % 2 ? 2.7 : seas[i], north = i % 2 ? seas[i] : 2.7;
        set_levels(&s, south, north);
        settle(&s, "bottom", south, "top", north);
        const double flow = flow_across(&s, "weir") / 8 * (i % 2 ? -1 : 1);
        const double head = basin_depth(&s, 1 - i % 2) - 2, tail = basin_depth(&s, i % 2) - 2;
        const double energy = head + pow(flow / (2 + head), 2) / (2 * GRAVITY);
        const double villemonte = pow(1 - pow(fmax(0, tail) / head, 1.5), 0.385);
        plot("weir", tail / head, flow / (0.9 * free_flow(energy)), villemonte);
        prove(tail < 0 ? "Weir, free" : "Weir, drowned",
              flow / (0.9 * free_flow(energy) * villemonte) - 1, 2e-5);
        close_scene(&s);
    }
}

static double length_of_line(const fvcsw_mesh *mesh, const char *name) {
    const int64_t count = fvcsw_mesh_group_size(mesh, FVCSW_GROUP_LINE, name);
    const int64_t node_count = fvcsw_mesh_node_count(mesh);
    int64_t *nodes = allocate(2 * count, sizeof *nodes);
    double *xy = allocate(2 * node_count, sizeof *xy), length = 0;
    assert_ok(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_LINE, name, count, nodes));
    assert_ok(fvcsw_mesh_get_nodes(mesh, node_count, xy));
    for (int64_t i = 0; i < count; i++) {
        const double *from = &xy[2 * nodes[2 * i]], *to = &xy[2 * nodes[2 * i + 1]];
        length += hypot(to[0] - from[0], to[1] - from[1]);
    }
    free(nodes);
    free(xy);
    return length;
}

static double west_is_high(event at) {
    return at.x < 21 ? 2.5 : 1.5;
}

/* The edges are a fifth longer than the weir, which the coefficient makes up for. */
static void a_weir_may_zigzag(void **entry) {
    begin(entry);
    fvcsw_mesh *mesh = uneven_mesh(40, 40, 4);
    add_line(mesh, "weir", 21, -1, 21, 41);
    scene s = open_scene(mesh);
    add_weir(&s, "weir", 2);
    set_structure(&s, "weir", FVCSW_QUANTITY_COEFFICIENT, 40 / length_of_line(mesh, "weir"));
    set_field(&s, FVCSW_FIELD_LEVEL, west_is_high);
    settle(&s, "left", 2.6, "right", 1.5);
    const double flow = inflow(&s, "left") / 40;
    const double depth = field(&s, FVCSW_FIELD_DEPTH)[cell_at(&s, 9, 21)];
    prove("Weir, free, on edges that zigzag",
          flow / free_flow(depth - 2 + pow(flow / depth, 2) / (2 * GRAVITY)) - 1, 0.005);
    close_scene(&s);
}

static double sloshing(event at) {
    return 2 + 0.3 * cos(at.x / 10) * cos(at.y / 13);
}

/* Inside a ring of levee, and in a corner that another cuts off from wall to wall. */
static int is_protected(event at) {
    return fabs(at.x - 30) + fabs(at.y - 30) < 17 || at.x + at.y > 101;
}

/* Waves, wind and a tracer beat on levees with corners and ends, over several tiles. */
static void a_levee_leaks_nothing(void **entry) {
    begin(entry);
    fvcsw_mesh *mesh = uneven_mesh(60, 60, 2);
    assert_ok(
        fvcsw_mesh_trace_line(mesh, "ring", 5, (double[]){13, 30, 30, 13, 47, 30, 30, 47, 13, 30}));
    add_line(mesh, "corner", 40, 61, 61, 40);
    scene s = open_scene(mesh);
    add_weir(&s, "ring", 4);
    add_weir(&s, "corner", 4);
    const double behind = by_scheme(0.2, 0);
    for (int64_t cell = 0; cell < s.count; cell++) {
        s.sampled[cell] = is_protected(centre(&s, cell)) ? behind : sloshing(centre(&s, cell));
        s.got[cell] = !is_protected(centre(&s, cell));
    }
    assert_ok(fvcsw_state_set(s.state, FVCSW_FIELD_DEPTH, s.count, s.sampled));
    assert_ok(fvcsw_state_set_tracer(s.state, "salt", s.count, s.got));
    assert_ok(fvcsw_solver_set_tracer_rates(s.solver, "salt", 0.2, 0));
    set_property(&s, FVCSW_PROPERTY_VISCOSITY, 0.1);
    advance(&s, 10);
    memcpy(s.sampled, tracer(&s, "salt"), (size_t)s.count * sizeof(double));
    const double *depth = field(&s, FVCSW_FIELD_DEPTH);
    double leak = 0;
    for (int64_t cell = 0; cell < s.count; cell++)
        if (is_protected(centre(&s, cell)))
            leak += fabs(depth[cell] - behind) + fabs(s.sampled[cell]);
    prove("Levee above the water, leak", leak, 0);
    close_scene(&s);
}

/* A levee is a wall to the water on each side, whatever stands on the other. */
static void a_levee_is_a_wall(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(40));
    add_weir(&s, "weir", 5);
    set_levels(&s, 0.3, 4);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.1);
    set_property(&s, FVCSW_PROPERTY_WIND_Y, 20);
    advance(&s, 300);
    const double stress = 1.225e-3 * (0.75 + 0.067 * 20) * 1e-3 * 20 * 20;
    const int64_t near = cell_at(&s, 21, 19), far = cell_at(&s, 21, 1);
    const double *depth = field(&s, FVCSW_FIELD_DEPTH);
    const double rise = stress / (GRAVITY * 0.3) * (centre(&s, near).y - centre(&s, far).y);
    prove("Wind set-up against a levee", (depth[near] - depth[far]) / rise - 1,
          by_scheme(0.1, 0.01));
    close_scene(&s);
}

/* A breach opens at 100 s, and the basin behind it falls as dH/dt = -width q(H) / area. */
static void a_breach_drains_a_basin(void **entry) {
    begin(entry);
    fvcsw_mesh *mesh = two_basins(40);
    add_line(mesh, "breach", 16.1, 20.1, 19.9, 20.1);
    const double width = length_of_line(mesh, "breach");
    scene s = open_scene(mesh);
    add_weir(&s, "weir", 6);
    add_weir(&s, "breach", 6);
    force_structure(&s, "breach", FVCSW_QUANTITY_CREST,
                    series(FVCSW_SERIES_STEPS, 2, (double[]){0, 100}, (double[]){6, 4}));
    set_levels(&s, 4.5, by_scheme(1, 0));
    set_friction(&s, FVCSW_FRICTION_MANNING, 0.03);
    double error = 0;
    for (int time = 25; time <= 800; time += 25) {
        advance(&s, time);
        const double exact =
            pow(pow(0.5, -0.5) + width * free_flow(1) / (2 * 800) * fmax(0, time - 100), -2);
        plot("breach", time, basin_depth(&s, 0) - 4, exact);
        error = fmax(error, fabs(basin_depth(&s, 0) - 4 - exact) / 0.5);
    }
    prove("Timed breach, head behind it", error, 1e-3);
    close_scene(&s);
}

/* With the crest gone, Ritter's dam break passes 8/27 h sqrt(g h). */
static void a_levee_that_is_gone_is_a_dam_break(void **entry) {
    begin(entry);
    fvcsw_mesh *mesh = even_mesh(2, 40, 0.5);
    add_line(mesh, "weir", -1, 20, 3, 20);
    scene s = open_scene(mesh);
    add_weir(&s, "weir", -5);
    set_levels(&s, 1, 0);
    advance(&s, 3);
    prove("Levee breached to the bed, against Ritter",
          fabs(flow_across(&s, "weir")) / (2 * 8.0 / 27 * sqrt(GRAVITY)) - 1, 0.1);
    close_scene(&s);
}

static double hummocks(event at) {
    return 0.05 * (40 - at.y) + 0.6 * sin(at.x / 3) * cos(at.y / 4);
}

/* Levees at random angles and heights, some below the ground, cross a rough, dry slope. No water
 * may outrun the front of a dam break as high as the whole fall, of 5 m. */
static void a_flood_overtops_random_levees(void **entry) {
    begin(entry);
    const char *names[] = {"first", "second", "third"};
    uint64_t seed = 6;
    for (int run = 0; run < 10; run++) {
        fvcsw_mesh *mesh = uneven_mesh(30, 40, 3);
        for (int i = 0; i < 3; i++) {
            const double west = random_between(&seed, 5, 39), east = random_between(&seed, 5, 39);
            add_line(mesh, names[i], -1, west, i ? 31 : 20, east);
        }
        scene s = open_scene(mesh);
        set_field(&s, FVCSW_FIELD_BED, hummocks);
        set_levels(&s, 4, -1);
        fill_tracer(&s, "uniform", 1);
        set_friction(&s, FVCSW_FRICTION_MANNING, run % 2 * 0.03);
        for (int i = 0; i < 3; i++) {
            add_weir(&s, names[i], random_between(&seed, -1, 3));
            set_structure(&s, names[i], FVCSW_QUANTITY_COEFFICIENT, random_between(&seed, 0.5, 2));
        }
        set_boundary(&s, "top", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH, 0);
        assert_ok(fvcsw_state_track_maxima(s.state, 0.01));
        advance(&s, 60);
        prove("Flood over random levees, top speed (m/s)",
              highest(&s, field(&s, FVCSW_FIELD_MAX_SPEED)), 2 * sqrt(5 * GRAVITY));
        assert_near(budget(&s, FVCSW_BUDGET_INFLOW), 0, 0);
        assert_near(farthest_from(&s, tracer(&s, "uniform"), 1), 0, 0);
        close_scene(&s);
    }
}

static void a_drowned_weir_comes_to_rest(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(8));
    add_weir(&s, "weir", 0.5);
    set_structure(&s, "weir", FVCSW_QUANTITY_COEFFICIENT, 2);
    set_levels(&s, 2.1, 1.9);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.2);
    advance(&s, 700);
    prove("Drowned weir at equal levels, speed (m/s)", highest(&s, field(&s, FVCSW_FIELD_SPEED)),
          1e-10);
    close_scene(&s);
}

static double front(event at) {
    return 101325 + 50 * at.y;
}

static double barometer(event at) {
    return 2 - 50 * at.y / (1000 * GRAVITY);
}

static void a_drowned_weir_feels_the_air_pressure(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(8));
    add_weir(&s, "weir", 0.5);
    set_field(&s, FVCSW_FIELD_LEVEL, barometer);
    assert_ok(fvcsw_solver_set_cell_values(s.solver, NULL, FVCSW_PROPERTY_AIR_PRESSURE, s.count,
                                           sample(&s, front)));
    advance(&s, 20);
    assert_at_most(highest(&s, field(&s, FVCSW_FIELD_SPEED)), 1e-12);
    close_scene(&s);
}

static const double SOUTH[] = {10, 10, 6}, NORTH[] = {10, 30, 6};

/* 1 m wide and 0.6 m high. */
static void add_culvert(const scene *s, double floor) {
    assert_ok(fvcsw_solver_add_culvert(s->solver, "culvert", SOUTH, NORTH));
    set_structure(s, "culvert", FVCSW_QUANTITY_CREST, floor);
    set_structure(s, "culvert", FVCSW_QUANTITY_WIDTH, 1);
    set_structure(s, "culvert", FVCSW_QUANTITY_HEIGHT, 0.6);
}

static void a_culvert_passes_its_formula(void **entry) {
    begin(entry);
    const double jet = 0.8 * sqrt(2 * GRAVITY);
    const struct {
        double south, north, discharge; /* above the floor */
    } regimes[] = {
        {0.6, -1, jet * 0.4 * sqrt(0.2)},   /* critical depth in the barrel */
        {0.6, 0.5, jet * 0.5 * sqrt(0.1)},  /* a drowned channel */
        {2, -1, jet * 0.6 * sqrt(1.4)},     /* a free orifice */
        {1.5, 2, -jet * 0.6 * sqrt(0.5)},   /* full, and backwards */
        {1.52, 1.5, jet * 0.6 * sqrt(0.02)} /* full, and nearly level */
    };
    for (int i = 0; i < 5; i++) {
        scene s = open_scene(two_basins(20));
        add_weir(&s, "weir", 20);
        add_culvert(&s, 4);
        set_levels(&s, 4 + regimes[i].south, 4 + regimes[i].north);
        set_boundary(&s, "bottom", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH,
                     4 + regimes[i].south);
        set_boundary(&s, "top", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_DEPTH, 4 + regimes[i].north);
        set_friction(&s, FVCSW_FRICTION_LINEAR, 0.1);
        advance(&s, 250);
        prove("Culvert, five regimes", structure_flow(&s, "culvert") / regimes[i].discharge - 1,
              0.01);
        close_scene(&s);
    }
}

/* A cell holds so little that the culvert could level the two in one step, yet it must pass what
 * their levels call for. */
static void a_culvert_between_single_cells_is_steady(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(12));
    add_weir(&s, "weir", 20);
    assert_ok(
        fvcsw_solver_add_culvert(s.solver, "culvert", (double[]){6, 10, 0}, (double[]){6, 30, 0}));
    set_structure(&s, "culvert", FVCSW_QUANTITY_CREST, 0);
    set_structure(&s, "culvert", FVCSW_QUANTITY_WIDTH, 2);
    set_structure(&s, "culvert", FVCSW_QUANTITY_HEIGHT, 1);
    set_levels(&s, 1.6, 1.5);
    set_boundary(&s, "bottom", FVCSW_BOUNDARY_ABSORBING, FVCSW_QUANTITY_LEVEL, 1.6);
    set_boundary(&s, "top", FVCSW_BOUNDARY_ABSORBING, FVCSW_QUANTITY_LEVEL, 1.5);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.02);
    advance(&s, 200);
    assert_ok(fvcsw_step(s.solver, s.state, INFINITY, NULL));
    assert_ok(fvcsw_step(s.solver, s.state, INFINITY, NULL));
    const double *level = field(&s, FVCSW_FIELD_LEVEL);
    const double fall = level[cell_at(&s, 6, 10)] - level[cell_at(&s, 6, 30)];
    prove("Culvert between single cells",
          structure_flow(&s, "culvert") / (0.8 * 2 * sqrt(2 * GRAVITY * fall)) - 1, 0.02);
    close_scene(&s);
}

/* Between two tanks the root of the difference of level falls steadily, and then all is still. */
static void a_culvert_levels_two_basins(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(20));
    add_weir(&s, "weir", 20);
    add_culvert(&s, 0);
    set_levels(&s, 4, 3);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.2);
    double error = 0;
    for (int time = 10; time <= 300; time += 10) {
        advance(&s, time);
        const double exact = pow(fmax(0, 1 - 0.8 * 0.6 * sqrt(2 * GRAVITY) / 400 * time), 2);
        const double difference = basin_depth(&s, 0) - basin_depth(&s, 1);
        plot("culvert", time, difference, exact);
        error = fmax(error, fabs(difference - exact));
    }
    /* The implicit step is of first order: the difference falls by 2 mm in one. */
    prove("Culvert between two basins, difference of level (m)", error, 2e-3);
    advance(&s, 1000);
    assert_near(structure_flow(&s, "culvert"), 0, 1e-9);
    assert_near(structure_volume(&s, "culvert"), 200, 1e-8);
    close_scene(&s);
}

/* The outlet's site reaches up the side of an embankment 5 m high. */
static double embankment(event at) {
    return at.y > 20 && at.y < 29 ? 5 : 0;
}

static void a_culvert_runs_onto_dry_land(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(20));
    set_field(&s, FVCSW_FIELD_BED, embankment);
    set_levels(&s, 1, 0);
    set_friction(&s, FVCSW_FRICTION_MANNING, 0.03);
    add_culvert(&s, 0);
    set_boundary(&s, "bottom", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_LEVEL, 1);
    set_boundary(&s, "top", FVCSW_BOUNDARY_LEVEL, FVCSW_QUANTITY_LEVEL, -1);
    advance(&s, 200);
    const double before = structure_volume(&s, "culvert");
    advance(&s, 300);
    prove("Culvert onto dry land beside a bank",
          (structure_volume(&s, "culvert") - before) / 100 / (0.8 * 0.6 * sqrt(2 * GRAVITY * 0.4)) -
              1,
          0.02);
    assert_near(field(&s, FVCSW_FIELD_DEPTH)[cell_at(&s, 10, 26)], 0, 0);
    close_scene(&s);
}

static void a_pump_stops_at_its_level(void **entry) {
    begin(entry);
    scene s = open_scene(two_basins(20));
    add_weir(&s, "weir", 20);
    set_levels(&s, 2, 3);
    set_friction(&s, FVCSW_FRICTION_LINEAR, 0.2);
    assert_ok(fvcsw_solver_add_pump(s.solver, "pump", SOUTH, NORTH));
    set_structure(&s, "pump", FVCSW_QUANTITY_DISCHARGE, 0.5);
    set_structure(&s, "pump", FVCSW_QUANTITY_LEVEL, 1.75);
    advance(&s, 100);
    prove("Pump, volume", (basin_depth(&s, 1) - 3) * 400 / 50 - 1, 1e-12);
    assert_near(structure_flow(&s, "pump"), 0.5, 1e-11);
    advance(&s, 400);
    assert_near(basin_depth(&s, 0), 1.75, 1e-3);
    assert_near(structure_flow(&s, "pump"), 0, 1e-9);
    assert_true(budget(&s, FVCSW_BUDGET_SOURCES) == 0 && budget(&s, FVCSW_BUDGET_SINKS) == 0);
    close_scene(&s);
}

/* 20 m3/s for 2 s, from a point and over a region; onto dry land with FVC2. */
static void a_burst_is_stored_and_booked(void **entry) {
    begin(entry);
    for (int run = 0; run < 6; run++) {
        fvcsw_mesh *mesh = uneven_mesh(60, 60, 2);
        add_band(mesh, "burst", 20, 40);
        scene s = open_scene(mesh);
        fill_field(&s, FVCSW_FIELD_DEPTH, by_scheme(1, 0));
        assert_ok(fvcsw_solver_set_threads(s.solver, 1 << run / 2));
        assert_ok(run % 2 ? fvcsw_solver_add_region_source(s.solver, "burst")
                          : fvcsw_solver_add_source(s.solver, "burst", (double[]){30, 30, 3}));
        force_structure(
            &s, "burst", FVCSW_QUANTITY_DISCHARGE,
            series(FVCSW_SERIES_STEPS, 3, (double[]){0, 0.7, 2.7}, (double[]){0, 20, 0}));
        advance(&s, 4);
        prove("20 m3/s for 2 s on 1, 2 and 4 threads, volume",
              (budget(&s, FVCSW_BUDGET_VOLUME) - budget(&s, FVCSW_BUDGET_INITIAL)) / 40 - 1, 1e-13);
        assert_near(budget(&s, FVCSW_BUDGET_SOURCES), 40, 1e-13);
        assert_near(structure_volume(&s, "burst"), 40, 1e-13);
        close_scene(&s);
    }
}

static double hillside(event at) {
    return 0.3 * (100 - at.x);
}

/* The first step has no wave to go by, and must not pile up the whole run's water in one cell. */
static void a_spring_runs_down_a_dry_hillside(void **entry) {
    begin(entry);
    scene s = open_scene(uneven_mesh(100, 20, 2.5));
    set_field(&s, FVCSW_FIELD_BED, hillside);
    set_friction(&s, FVCSW_FRICTION_MANNING, 0.03);
    set_kind(&s, "right", FVCSW_BOUNDARY_ZERO_GRADIENT);
    assert_ok(fvcsw_solver_add_source(s.solver, "spring", (double[]){10, 10.5, 0}));
    set_structure(&s, "spring", FVCSW_QUANTITY_DISCHARGE, 1);
    assert_ok(fvcsw_state_track_maxima(s.state, 0.01));
    advance(&s, 120);
    const double before = budget(&s, FVCSW_BUDGET_OUTFLOW);
    advance(&s, 200);
    assert_near((budget(&s, FVCSW_BUDGET_OUTFLOW) - before) / 80, 1, 1e-3);
    const double settled = highest(&s, field(&s, FVCSW_FIELD_DEPTH));
    prove("Spring on a dry hillside, overshoot of the depth",
          highest(&s, field(&s, FVCSW_FIELD_MAX_DEPTH)) / settled - 1, 0.2);
    /* Manning's speed, if all of it ran down one cell's width. */
    const double fastest = pow(1 / 2.0, 0.4) * pow(sqrt(0.3) / 0.03, 0.6);
    assert_at_most(highest(&s, field(&s, FVCSW_FIELD_MAX_SPEED)), fastest);
    close_scene(&s);
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_BOTH(a_weir_passes_its_formula),
        WITH_BOTH(a_weir_may_zigzag),
        WITH_BOTH(a_levee_leaks_nothing),
        WITH_BOTH(a_levee_is_a_wall),
        WITH_BOTH(a_breach_drains_a_basin),
        WITH_FVC2(a_levee_that_is_gone_is_a_dam_break),
        WITH_FVC2(a_flood_overtops_random_levees),
        WITH_BOTH(a_drowned_weir_comes_to_rest),
        WITH_BOTH(a_drowned_weir_feels_the_air_pressure),
        WITH_BOTH(a_culvert_passes_its_formula),
        WITH_BOTH(a_culvert_between_single_cells_is_steady),
        WITH_BOTH(a_culvert_levels_two_basins),
        WITH_FVC2(a_culvert_runs_onto_dry_land),
        WITH_BOTH(a_pump_stops_at_its_level),
        WITH_BOTH(a_burst_is_stored_and_booked),
        WITH_FVC2(a_spring_runs_down_a_dry_hillside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
