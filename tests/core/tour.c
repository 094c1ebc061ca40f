#include "tour.h"

#include "spoil.h"

#include <stdio.h>
#include <unistd.h>

enum { ROOM = 256 }; /* for any array on these meshes */

static struct {
    tour_plan plan;
    tour_log log;
    int offer;
} tour;

/* What the tour has made. The stranger is a state on another mesh of the same size. */
static fvcsw_mesh *mesh;
static fvcsw_state *state, *stranger;
static fvcsw_solver *solver;
static fvcsw_forcing *ramp, *tide, *host;
static int64_t cells, inlet_edges;

static void note(const char *call) {
    assert_in_range(tour.log.call_count, 0, TOUR_CALLS - 1);
    tour.log.calls[tour.log.call_count++] = call;
}

static void record(int64_t count, const double *values) {
    assert_in_range(tour.log.value_count + count, 0, TOUR_VALUES);
    memcpy(&tour.log.values[tour.log.value_count], values, count * sizeof *values);
    tour.log.value_count += (int)count;
}

static void begin(const char *call) {
    note(call);
    tour.offer = tour.plan.spoils ? 0 : -1;
    spoil_offer(tour.offer);
    (void)fvcsw_set_error(FVCSW_OK, "");
}

static bool repeats(const char *call, fvcsw_status status) {
    const char *argument = spoilt_argument();
    if (!argument) {
        spoil_offer(-1);
        if (tour.plan.repeats && tour.plan.repeats(call, status))
            return true;
        check_that(status == FVCSW_OK, "%s: %s", call, fvcsw_last_error());
        return false;
    }
    const bool is_refused = status == FVCSW_ERROR_ARGUMENT || status == FVCSW_ERROR_MESH ||
                            status == FVCSW_ERROR_FORMAT;
    check_that(is_refused && *fvcsw_last_error(), "%s, with %s spoilt (offer %d), gave %s: %s",
               call, argument, tour.offer, fvcsw_status_name(status), fvcsw_last_error());
    tour.log.refusals++;
    spoil_offer(++tour.offer);
    (void)fvcsw_set_error(FVCSW_OK, "");
    return true;
}

#define CALL(function, ...)                                                                        \
    for (begin(#function); repeats(#function, function(__VA_ARGS__));)                             \
    continue

/* For calls that give no status. */
#define ASK(function, ...) (note(#function), function(__VA_ARGS__))
#define DESTROY(function, handle) (ASK(function, NULL), function(handle))

#define MESH POINTER(mesh)
#define STATE POINTER(state)
#define SOLVER POINTER(solver)
#define OWN_STATE POINTER(EITHER(state, stranger))

static void ask_the_library(void) {
    assert_string_equal(ASK(fvcsw_version, ), FVCSW_VERSION);
    assert_string_equal(ASK(fvcsw_status_name, FVCSW_ERROR_MEMORY), "out of memory");
    assert_string_equal(fvcsw_status_name((fvcsw_status)-1), "unknown status");
    assert_int_equal(ASK(fvcsw_set_error, FVCSW_ERROR_FILE, "lost"), FVCSW_ERROR_FILE);
    assert_string_equal(ASK(fvcsw_last_error, ), "lost");
    assert_int_equal(fvcsw_set_error(FVCSW_OK, NULL), FVCSW_OK);
    assert_string_equal(fvcsw_last_error(), "");
}

static void ask_of_nothing(void) {
    assert_int_equal(ASK(fvcsw_mesh_cell_count, NULL), 0);
    assert_int_equal(ASK(fvcsw_mesh_node_count, NULL), 0);
    assert_int_equal(ASK(fvcsw_mesh_edge_count, NULL), 0);
    assert_int_equal(ASK(fvcsw_mesh_rank, NULL), 0);
    assert_false(ASK(fvcsw_mesh_has_bed, NULL));
    assert_int_equal(ASK(fvcsw_mesh_group_count, NULL, FVCSW_GROUP_LINE), 0);
    assert_int_equal(fvcsw_mesh_group_count(mesh, (fvcsw_group)-1), 0);
    assert_null(ASK(fvcsw_mesh_group_name, NULL, FVCSW_GROUP_LINE, 0));
    assert_null(fvcsw_mesh_group_name(mesh, FVCSW_GROUP_LINE, -1));
    assert_int_equal(ASK(fvcsw_mesh_group_size, NULL, FVCSW_GROUP_BOUNDARY, "left"), -1);
    assert_int_equal(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_BOUNDARY, NULL), -1);
    assert_int_equal(fvcsw_mesh_group_size(mesh, (fvcsw_group)3, "left"), -1);
    assert_true(isnan(ASK(fvcsw_state_time, NULL)));
    assert_int_equal(ASK(fvcsw_state_step_count, NULL), 0);
    assert_int_equal(ASK(fvcsw_state_tracer_count, NULL), 0);
    assert_null(ASK(fvcsw_state_tracer_name, NULL, 0));
    assert_null(fvcsw_state_tracer_name(state, -1));
    assert_null(fvcsw_state_tracer_name(state, fvcsw_state_tracer_count(state)));
    assert_int_equal(ASK(fvcsw_solver_simd, NULL), FVCSW_SIMD_BEST);
    assert_null(ASK(fvcsw_output_backup, NULL));
}

static void make_other_meshes(void) {
    const double xy[] = {0, 0, 1, 0, 1, 1, 0, 1};
    const int64_t nodes[] = {0, 1, 2, 3}, starts[] = {0, 4};
    fvcsw_mesh *other = NULL;
    CALL(fvcsw_mesh_create, LENGTH(4), NUMBERS(8, xy), LENGTH(1), INDICES(3, nodes),
         POINTER(&other));
    fvcsw_mesh_destroy(other);
    CALL(fvcsw_mesh_create_polygons, LENGTH(4), NUMBERS(8, xy), LENGTH(1),
         POINTER(EITHER(starts, ((const int64_t[]){0, -1}))), INDICES(4, nodes), POINTER(&other));
    fvcsw_mesh_destroy(other);
    CALL(fvcsw_mesh_create_rectangle, 0, 1, 6, 4, 1, &other);
    CALL(fvcsw_state_create, other, &stranger);
    fvcsw_mesh_destroy(other);
}

static void make_mesh(void) {
    const double dyke[] = {3.1, -1, 3.1, 4};
    const int64_t yard[] = {4, 5, 6};
    double bed[ROOM];
    CALL(fvcsw_mesh_create_rectangle, NUMBER(0), NUMBER(0), NUMBER(6), NUMBER(3), NUMBER(1),
         POINTER(&mesh));
    cells = fvcsw_mesh_cell_count(mesh);
    inlet_edges = fvcsw_mesh_group_size(mesh, FVCSW_GROUP_BOUNDARY, "left");
    for (int64_t i = 0; i < cells; i++)
        bed[i] = (double)(i % 5) / 64;
    CALL(fvcsw_mesh_set_bed, MESH, CHOICE(FVCSW_AT_CELLS), COUNT(cells), NUMBERS(cells, bed));
    CALL(fvcsw_mesh_set_crs, MESH, EITHER(25832, -1), NULL);
    CALL(fvcsw_mesh_add_group, MESH, CHOICE(FVCSW_GROUP_REGION), POINTER(EITHER("yard", "")),
         LENGTH(3), INDICES(3, yard));
    CALL(fvcsw_mesh_add_group, MESH, CHOICE(FVCSW_GROUP_BOUNDARY), "gate", LENGTH(1),
         INDICES(2, yard));
    CALL(fvcsw_mesh_trace_line, MESH, POINTER(EITHER("dyke", "")), LENGTH(2), NUMBERS(4, dyke));
}

static void ask_the_mesh(void) {
    const int64_t nodes = fvcsw_mesh_node_count(mesh);
    const double point[] = {1.2, 2.3};
    double reals[ROOM];
    int64_t integers[ROOM];
    int epsg = 0;
    const char *wkt = NULL;
    CALL(fvcsw_mesh_get_areas, MESH, COUNT(cells), POINTER(reals));
    CALL(fvcsw_mesh_get_centroids, MESH, COUNT(cells), POINTER(reals));
    CALL(fvcsw_mesh_get_nodes, MESH, COUNT(nodes), POINTER(reals));
    CALL(fvcsw_mesh_get_cell_nodes, MESH, COUNT(cells), POINTER(integers));
    CALL(fvcsw_mesh_get_elements, MESH, COUNT(cells), POINTER(integers));
    CALL(fvcsw_mesh_get_numbers, MESH, CHOICE(FVCSW_AT_NODES), COUNT(nodes), POINTER(integers));
    CALL(fvcsw_mesh_agree, MESH, FVCSW_OK);
    CALL(fvcsw_mesh_get_edges, MESH, COUNT(fvcsw_mesh_edge_count(mesh)), NULL, NULL, NULL, reals);
    CALL(fvcsw_mesh_locate, MESH, LENGTH(1), NUMBERS(2, point), POINTER(integers));
    CALL(fvcsw_mesh_get_bed, MESH, CHOICE(FVCSW_AT_NODES), COUNT(nodes), POINTER(reals));
    CALL(fvcsw_mesh_get_crs, MESH, POINTER(&epsg), POINTER(&wkt));
    CALL(fvcsw_mesh_get_group, MESH, CHOICE(FVCSW_GROUP_REGION), NAME("yard"), COUNT(3),
         POINTER(integers));
    record(nodes, reals);
    record(1, &(double){epsg});
}

static int give_a_tenth(void *user, double time, int64_t count, const double *xy, double *values) {
    (void)user;
    (void)time;
    (void)xy;
    for (int64_t i = 0; i < count; i++)
        values[i] = 0.1;
    return 0;
}

static void make_forcings(void) {
    const double times[] = {0, 10}, values[] = {0.25, 0.5}, period[] = {4};
    CALL(fvcsw_forcing_create_series, CHOICE(FVCSW_SERIES_LINEAR), LENGTH(2), NUMBERS(2, times),
         LENGTH(1), NUMBERS(2, values), POINTER(&ramp));
    CALL(fvcsw_forcing_create_harmonic, NUMBER(0.75), LENGTH(1), NUMBERS(1, values),
         NUMBERS(1, period), NUMBERS(1, times), POINTER(&tide));
    CALL(fvcsw_forcing_create_callback, POINTER(give_a_tenth), NULL, POINTER(&host));
}

static void make_state(void) {
    double level[ROOM];
    for (int64_t i = 0; i < cells; i++)
        level[i] = 1 + (double)(i % 13) / 64;
    CALL(fvcsw_state_create, MESH, POINTER(&state));
    CALL(fvcsw_state_set, STATE, CHOICE(FVCSW_FIELD_LEVEL), COUNT(cells), NUMBERS(cells, level));
    CALL(fvcsw_state_set, STATE, FVCSW_FIELD_VELOCITY_X, VALUE(0.25));
    CALL(fvcsw_state_set_time, STATE, NUMBER(0.5));
    CALL(fvcsw_state_track_maxima, STATE, NUMBER(0.1));
    CALL(fvcsw_state_set_tracer, STATE, POINTER(EITHER("salt", "sea salt")), COUNT(cells),
         NUMBERS(cells, level));
}

static int go_on(void *user, const fvcsw_state *now) {
    (void)user;
    return fvcsw_state_time(now) > 100;
}

static void make_solver(void) {
    CALL(fvcsw_solver_create, MESH, CHOICE(tour.plan.scheme), POINTER(&solver));
    CALL(fvcsw_solver_set_gravity, SOLVER, NUMBER(9.8));
    CALL(fvcsw_solver_set_alpha, SOLVER, NUMBER(1.5));
    CALL(fvcsw_solver_set_cfl, SOLVER, NUMBER(0.8));
    CALL(fvcsw_solver_set_min_step, SOLVER, NUMBER(1e-6));
    CALL(fvcsw_solver_set_threads, SOLVER, EITHER(EITHER(2, -1), INT32_MAX));
    CALL(fvcsw_solver_set_simd, SOLVER, CHOICE(FVCSW_SIMD_BEST));
    CALL(fvcsw_solver_set_progress, SOLVER, go_on, NULL);
}

static void set_physics(void) {
    double small[ROOM];
    for (int64_t i = 0; i < cells; i++)
        small[i] = (double)(1 + i % 3) / 1024;
    CALL(fvcsw_solver_set_latitude, SOLVER, COUNT(cells), NUMBERS(cells, small));
    CALL(fvcsw_solver_set_coriolis, SOLVER, COUNT(cells), NUMBERS(cells, small));
    CALL(fvcsw_solver_set_friction, SOLVER, CHOICE(FVCSW_FRICTION_CHEZY), VALUE(40));
    CALL(fvcsw_solver_set_manning, SOLVER, COUNT(cells), NUMBERS(cells, small));
    CALL(fvcsw_solver_set_rain, SOLVER, COUNT(cells), NUMBERS(cells, small));
    CALL(fvcsw_solver_set_densities, SOLVER, NUMBER(1025), NUMBER(1.2));
    for (fvcsw_property which = FVCSW_PROPERTY_EVAPORATION; which <= FVCSW_PROPERTY_FORCE_Y;
         which++)
        if (which != FVCSW_PROPERTY_AIR_PRESSURE)
            CALL(fvcsw_solver_set_cell_values, SOLVER, NULL, CHOICE(which), COUNT(cells),
                 NUMBERS(cells, small));
    CALL(fvcsw_solver_set_cell_values, SOLVER, EITHER("yard", "dyke"), FVCSW_PROPERTY_AIR_PRESSURE,
         VALUE(101000));
    CALL(fvcsw_solver_set_cell_forcing, SOLVER, EITHER("yard", ""), CHOICE(FVCSW_PROPERTY_WIND_X),
         POINTER(host));
}

static void set_boundaries(void) {
    const double levels[] = {0, 3}, discharges[] = {0, 1}, still[] = {1, 1, 1, 1};
    CALL(fvcsw_solver_set_boundary, SOLVER, NAME("left"), CHOICE(FVCSW_BOUNDARY_ABSORBING));
    CALL(fvcsw_solver_set_boundary_values, SOLVER, NAME("left"), CHOICE(FVCSW_QUANTITY_LEVEL),
         COUNT(inlet_edges), NUMBERS(inlet_edges, still));
    CALL(fvcsw_solver_set_boundary, solver, "top", FVCSW_BOUNDARY_DISCHARGE);
    CALL(fvcsw_solver_set_boundary_forcing, SOLVER, NAME("top"), CHOICE(FVCSW_QUANTITY_DISCHARGE),
         POINTER(tide));
    CALL(fvcsw_solver_set_boundary, solver, "right", FVCSW_BOUNDARY_RATING);
    CALL(fvcsw_solver_set_boundary_rating, SOLVER, NAME(EITHER("right", "top")), LENGTH(2),
         NUMBERS(2, levels), NUMBERS(2, discharges));
    CALL(fvcsw_solver_set_boundary, solver, "gate", FVCSW_BOUNDARY_NORMAL_DEPTH);
    CALL(fvcsw_solver_set_boundary_values, solver, "gate", FVCSW_QUANTITY_SLOPE, VALUE(1e-7));
}

static void add_structures(void) {
    const double west[] = {1, 1.5, 1}, east[] = {5, 1.5, 1}, outside[] = {50, 50, 1};
    CALL(fvcsw_solver_add_source, SOLVER, POINTER(EITHER("spring", "")),
         NUMBERS(3, EITHER(west, outside)));
    CALL(fvcsw_solver_add_region_source, SOLVER, NAME("yard"));
    CALL(fvcsw_solver_add_weir, SOLVER, NAME("dyke"));
    CALL(fvcsw_solver_add_culvert, SOLVER, POINTER(EITHER("pipe", "spring")), NUMBERS(3, west),
         NUMBERS(3, east));
    CALL(fvcsw_solver_add_pump, SOLVER, POINTER("pump"), NUMBERS(3, east), NUMBERS(3, west));
    CALL(fvcsw_solver_set_structure_forcing, SOLVER, NAME("spring"),
         CHOICE(FVCSW_QUANTITY_DISCHARGE), POINTER(ramp));
    CALL(fvcsw_solver_set_structure_values, SOLVER, NAME("dyke"), CHOICE(FVCSW_QUANTITY_CREST),
         VALUE(0.5));
    CALL(fvcsw_solver_set_structure_values, solver, "yard", FVCSW_QUANTITY_DISCHARGE, VALUE(-0.1));
    CALL(fvcsw_solver_set_structure_forcing, solver, "pump", FVCSW_QUANTITY_DISCHARGE, host);
    CALL(fvcsw_solver_set_structure_values, solver, "pipe", FVCSW_QUANTITY_CREST, VALUE(0.25));
    CALL(fvcsw_solver_set_structure_values, solver, "pipe", FVCSW_QUANTITY_WIDTH, VALUE(0.5));
    CALL(fvcsw_solver_set_structure_values, solver, "pipe", FVCSW_QUANTITY_HEIGHT, VALUE(0.5));
}

static void set_tracers(void) {
    CALL(fvcsw_solver_set_tracer_rates, SOLVER, NAME("salt"), NUMBER(0.01), NUMBER(0.1));
    CALL(fvcsw_solver_set_tracer_values, SOLVER, NAME("spring"), NAME("salt"), VALUE(2));
    CALL(fvcsw_solver_set_tracer_forcing, SOLVER, NAME("top"), NAME("salt"), POINTER(ramp));
}

static void run(void) {
    fvcsw_state *saved = NULL;
    CALL(fvcsw_state_create, mesh, &saved);
    CALL(fvcsw_step, SOLVER, OWN_STATE, EITHER(EITHER(EITHER(1, NAN), -INFINITY), 0), NULL);
    CALL(fvcsw_step, solver, state, EITHER(INFINITY, __builtin_nans("")), NULL);
    CALL(fvcsw_state_copy, POINTER(saved), OWN_STATE);
    CALL(fvcsw_advance, SOLVER, OWN_STATE, NUMBER(0.7));
    CALL(fvcsw_state_copy, OWN_STATE, saved);
    CALL(fvcsw_advance, solver, state, 0.8);
    fvcsw_state_destroy(saved);
}

static void ask_for_results(void) {
    static const fvcsw_field fields[] = {FVCSW_FIELD_DEPTH, FVCSW_FIELD_SPEED,
                                         FVCSW_FIELD_MAX_LEVEL, FVCSW_FIELD_INFILTRATED};
    const int64_t chosen[] = {7, 3};
    double values[ROOM];
    for (int i = 0; i < LENGTH_OF(fields); i++) {
        CALL(fvcsw_state_get, STATE, CHOICE(fields[i]), COUNT(cells), POINTER(values));
        record(cells, values);
    }
    CALL(fvcsw_state_get_tracer, STATE, NAME("salt"), COUNT(cells), POINTER(values));
    record(cells, values);
    CALL(fvcsw_state_sample, STATE, CHOICE(FVCSW_FIELD_VELOCITY_Y), LENGTH(2), INDICES(2, chosen),
         POINTER(values));
    CALL(fvcsw_state_get_budget, STATE, CHOICE(FVCSW_BUDGET_HANDLED), POINTER(&values[2]));
    CALL(fvcsw_state_get_flow, STATE, CHOICE(FVCSW_GROUP_LINE), NAME("dyke"), &values[3], NULL);
    CALL(fvcsw_state_get_tracer_mass, STATE, NAME("salt"), POINTER(&values[4]));
    CALL(fvcsw_solver_get_stable_step, SOLVER, OWN_STATE, &values[5], NULL);
    CALL(fvcsw_solver_get_energy, SOLVER, OWN_STATE, POINTER(&values[6]));
    CALL(fvcsw_solver_get_structure_flow, SOLVER, NAME("pipe"), NULL, &values[7]);
    record(8, values);
}

static void write_table(const char *path) {
    const fvcsw_field fields[] = {FVCSW_FIELD_DEPTH}, unknown[] = {(fvcsw_field)99};
    fvcsw_output *table = NULL;
    CALL(fvcsw_output_create_table, STATE, POINTER(path), CHOICE(FVCSW_FILE_REPLACE),
         POINTER(&table));
    CALL(fvcsw_output_set_fields, POINTER(table), LENGTH(1), POINTER(EITHER(fields, unknown)));
    CALL(fvcsw_output_set_reference_date, POINTER(table), NAME("2024-03-01"));
    CALL(fvcsw_output_add_gauge, POINTER(table), POINTER("mill"), NUMBER(1.5), NUMBER(1.5));
    CALL(fvcsw_output_add_flow, POINTER(table), CHOICE(FVCSW_GROUP_BOUNDARY), NAME("left"));
    CALL(fvcsw_output_add_budget, POINTER(table));
    CALL(fvcsw_output_write, POINTER(table), OWN_STATE);
    CALL(fvcsw_output_close, table);
    CALL(fvcsw_output_close, NULL);

    /* A decimal comma would show as more columns. */
    FILE *file = fopen(path, "r");
    check_that(file, "%s was not written", path);
    double commas = 0;
    for (int letter = 0; (letter = fgetc(file)) != EOF;)
        commas += letter == ',';
    fclose(file);
    record(1, &commas);
}

static void write_results(const char *path) {
    fvcsw_output *results = NULL;
    CALL(fvcsw_output_create, STATE, POINTER(path), CHOICE(FVCSW_FILE_REPLACE), POINTER(&results));
    CALL(fvcsw_output_write, results, OWN_STATE);
    CALL(fvcsw_output_close, results);
    CALL(fvcsw_checkpoint_write, STATE, POINTER(path), CHOICE(FVCSW_FILE_REPLACE));
    CALL(fvcsw_checkpoint_read, OWN_STATE, POINTER(path));
    char beside[64];
    snprintf(beside, sizeof beside, "%s.xmf2", path);
    assert_int_equal(remove(beside), 0);
}

static void use_files(void) {
    char path[] = "tour-XXXXXX";
    const int descriptor = mkstemp(path);
    check_that(descriptor >= 0, "cannot make a file in the working folder");
    close(descriptor);
    write_table(path);
    if (HAVE_HDF5)
        write_results(path);
    assert_int_equal(remove(path), 0);

    fvcsw_mesh *read = NULL;
    double areas[ROOM];
    CALL(fvcsw_mesh_read, POINTER(SOURCE_ROOT "/tests/read/samples/channel.2dm"), POINTER(&read));
    CALL(fvcsw_mesh_get_areas, read, fvcsw_mesh_cell_count(read), areas);
    record(fvcsw_mesh_cell_count(read), areas);
    fvcsw_mesh_destroy(read);
}

tour_log take_tour(tour_plan plan) {
    memset(&tour, 0, sizeof tour);
    tour.plan = plan;
    ask_the_library();
    make_other_meshes();
    make_mesh();
    ask_the_mesh();
    make_forcings();
    make_state();
    make_solver();
    set_physics();
    set_boundaries();
    add_structures();
    set_tracers();
    run();
    if (plan.uses_files)
        use_files();
    ask_for_results();
    ask_of_nothing();
    DESTROY(fvcsw_mesh_destroy, mesh);
    DESTROY(fvcsw_forcing_destroy, ramp);
    DESTROY(fvcsw_solver_destroy, solver);
    DESTROY(fvcsw_state_destroy, state);
    fvcsw_state_destroy(stranger);
    fvcsw_forcing_destroy(tide);
    fvcsw_forcing_destroy(host);
    return tour.log;
}

void assert_same_tour(const tour_log *a, const tour_log *b, double tolerance) {
    assert_int_equal(a->value_count, b->value_count);
    for (int i = 0; i < a->value_count; i++)
        assert_near(a->values[i], b->values[i], tolerance);
}
