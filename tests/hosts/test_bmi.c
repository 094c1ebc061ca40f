/* The Basic Model Interface, as a coupling framework uses it. */
#include "case/folder.h"

#include <fvcsw/bmi.h>

#define BED "land_surface__elevation"
#define DEPTH "land_surface_water__depth"
#define LEVEL "land_surface_water_surface__elevation"
#define VELOCITY "land_surface_water_flow__x_component_of_velocity"
#define SPEED "land_surface_water_flow__speed"
#define RAIN "atmosphere_water__rainfall_volume_flux"
#define RUNOFF "land_surface_water__runoff_volume_flux"
#define MANNING "land_surface_water_flow__manning_n_parameter"

#define BASIN "crs: local\nmesh: {extent: [0, 0, 100, 40], size: 10}\nbed: 2\n"
#define POND BASIN "initial: {depth: 1}\n"
#define DAM_BREAK                                                                                  \
    BASIN "initial: {depth: {polygons: [[0, 0], [40, 0], [40, 40], [0, 40]], value: 1}}\n"

#define CALL(name, ...)                                                                            \
    check_that(model.name(&model, __VA_ARGS__) == BMI_SUCCESS, "%s: %s", #name, fvcsw_last_error())
#define REFUSED(words, name, ...)                                                                  \
    do {                                                                                           \
        assert_int_equal(model.name(&model, __VA_ARGS__), BMI_FAILURE);                            \
        assert_holds(fvcsw_last_error(), words);                                                   \
    } while (0)

static Bmi model;
static int faces;

/* The model, and beside it the same case for the core calls: the_case(). */
static void start(const char *text) {
    assert_int_equal(model.finalize(&model), BMI_SUCCESS);
    assert_ok(build_case("%s", text));
    CALL(initialize, "case.yaml");
    CALL(get_grid_face_count, 0, &faces);
    assert_int_equal(faces, cell_count());
}

static int set_up(void **state) {
    return register_bmi_fvcsw(&model) != &model || enter_folder(state);
}

static int tear_down(void **state) {
    return model.finalize(&model) || leave_folder(state);
}

static double *get(const char *name) {
    double *values = scratch(faces, sizeof *values);
    CALL(get_value, name, values);
    return values;
}

static void set_all(const char *name, double value) {
    double *values = scratch(faces, sizeof *values);
    for (int i = 0; i < faces; i++)
        values[i] = value;
    CALL(set_value, name, values);
}

static double *borrow(const char *name) {
    void *values;
    CALL(get_value_ptr, name, &values);
    return values;
}

static double now(void) {
    double time;
    CALL(get_current_time, &time);
    return time;
}

static void check_description(const char *name) {
    char text[BMI_MAX_UNITS_NAME];
    int number;
    CALL(get_var_type, name, text);
    assert_string_equal(text, "double");
    CALL(get_var_location, name, text);
    assert_string_equal(text, "face");
    CALL(get_var_grid, name, &number);
    assert_int_equal(number, 0);
    CALL(get_var_itemsize, name, &number);
    assert_int_equal(number, 8);
    CALL(get_var_nbytes, name, &number);
    assert_int_equal(number, 8 * faces);
}

static void every_variable_is_described_and_inputs_read_back(void **state) {
    (void)state;
    start(POND);
    char *names[32], text[BMI_MAX_UNITS_NAME];
    for (int i = 0; i < 32; i++)
        names[i] = scratch(BMI_MAX_VAR_NAME, 1);
    int count;
    CALL(get_output_item_count, &count);
    CALL(get_output_var_names, names);
    assert_int_equal(count, 8);
    assert_string_equal(names[count], "");
    for (int i = 0; i < count; i++) {
        check_description(names[i]);
        assert_true(isfinite(get(names[i])[faces - 1]));
    }
    CALL(get_input_item_count, &count);
    CALL(get_input_var_names, names);
    assert_int_equal(count, 15);
    for (int i = 0; i < count; i++) {
        check_description(names[i]);
        CALL(get_var_units, names[i], text);
        const double value = strcmp(text, "Pa") == 0 ? 1e5 : 1e-5 * (1 + i);
        set_all(names[i], value);
        assert_near(get(names[i])[faces - 1], value, 1e-15 * value);
    }
}

static void a_run_is_that_of_the_case_to_the_bit(void **state) {
    (void)state;
    start(DAM_BREAK "time: {start: 5, end: 15}\n");
    double begin, end;
    CALL(get_start_time, &begin);
    CALL(get_end_time, &end);
    assert_true(begin == 5 && now() == 5 && end == 15);
    const double *depth = borrow(DEPTH);
    CALL(update_until, end);
    assert_ok(fvcsw_case_advance(the_case(), end));
    assert_memory_equal(depth, field_of(FVCSW_FIELD_DEPTH), faces * sizeof *depth);
    assert_memory_equal(get(VELOCITY), field_of(FVCSW_FIELD_VELOCITY_X), faces * sizeof *depth);
    assert_true(value_at(FVCSW_FIELD_DEPTH, 55, 20) > 0.1);
    assert_false(exists("case.nc"));
}

static void update_takes_the_step_that_was_announced(void **state) {
    (void)state;
    start(DAM_BREAK);
    int updates = 0;
    for (; now() < 10; updates++) {
        double dt;
        CALL(get_time_step, &dt);
        const double expected = now() + dt;
        assert_int_equal(model.update(&model), BMI_SUCCESS);
        assert_near(now(), expected, 1e-14);
    }
    assert_true(now() == 10 && updates > 5);
    assert_int_equal(updates, fvcsw_state_step_count(fvcsw_case_state(fvcsw_bmi_case(&model))));

    start(BASIN "time: {end: 1 h}\n");
    assert_int_equal(model.update(&model), BMI_SUCCESS);
    assert_true(now() == 60);
}

static void forcing_has_its_meaning_and_its_units(void **state) {
    (void)state;
    const struct {
        const char *name;
        double sign;
    } fluxes[] = {{RAIN, 1},
                  {RUNOFF, 1},
                  {"land_surface_water__potential_evaporation_volume_flux", -1},
                  {"soil_surface_water__potential_infiltration_volume_flux", -1}};
    for (int i = 0; i < 4; i++) {
        start(POND);
        set_all(fluxes[i].name, 1e-4);
        CALL(update_until, 10);
        assert_near(get(LEVEL)[7], 3 + fluxes[i].sign * 1e-3, 1e-13);
    }

    /* In mid-basin, before the walls are felt, du/dt = -g n^2 u^2 / h^(4/3). */
    start(POND);
    set_all(VELOCITY, 1);
    set_all(MANNING, 0.05);
    CALL(update_until, 1);
    int64_t middle;
    assert_ok(fvcsw_mesh_locate(fvcsw_case_mesh(the_case()), 1, (double[]){50, 20}, &middle));
    assert_near(get(SPEED)[middle], 1 / (1 + 9.81 * 0.05 * 0.05), 1e-3);
}

static void indices_touch_only_their_faces(void **state) {
    (void)state;
    start(POND "rain: {rate: 36}\n");
    int chosen[] = {9, 4};
    double values[] = {0.25, 0.5}, back[2];
    CALL(set_value_at_indices, DEPTH, chosen, 2, values);
    CALL(get_value_at_indices, LEVEL, back, chosen, 2);
    assert_true(back[0] == 2.25 && back[1] == 2.5 && get(DEPTH)[5] == 1);

    CALL(set_value_at_indices, RUNOFF, chosen, 2, (double[]){1e-3, 2e-3});
    assert_true(get(RUNOFF)[4] == 2e-3 && get(RUNOFF)[5] == 0);
    assert_true(isnan(get(RAIN)[0]));
    REFUSED("set_value first", set_value_at_indices, RAIN, chosen, 2, values);
    REFUSED("index 1 is -1", set_value_at_indices, DEPTH, (int[]){0, -1}, 2, values);
    REFUSED("the faces run from", get_value_at_indices, DEPTH, back, &faces, 1);
    REFUSED("number of indices", get_value_at_indices, DEPTH, back, chosen, -1);
    assert_true(get(DEPTH)[0] == 1);
}

static void writes_to_a_lent_array_are_not_lost(void **state) {
    (void)state;
    start(POND);
    double *level = borrow(LEVEL), *bed = borrow(BED), *rain = borrow(RAIN);
    assert_ptr_equal(level, borrow(LEVEL));
    for (int i = 0; i < faces; i++) {
        bed[i] = 5;
        rain[i] = 1e-4;
    }
    CALL(update_until, 10);
    assert_near(level[3], 6.001, 1e-13);
    set_all(DEPTH, 2);
    assert_true(level[3] == 7);

    rain[3] = -1;
    REFUSED("rain", update_until, 20);
    assert_true(now() == 10);
    rain[3] = 1e-4;
    CALL(update_until, 20);
    borrow(SPEED)[0] = 1;
    REFUSED("is an output", update_until, 30);
}

static void the_grid_is_the_mesh(void **state) {
    (void)state;
    start(BASIN);
    int nodes, edges, size;
    CALL(get_grid_node_count, 0, &nodes);
    CALL(get_grid_edge_count, 0, &edges);
    CALL(get_grid_size, 0, &size);
    assert_true(nodes - edges + faces == 1 && size == nodes); /* Euler */
    double *x = scratch(nodes, sizeof *x), *y = scratch(nodes, sizeof *y), area = 0;
    int *ends = scratch(2 * edges, sizeof(int)), *corners = scratch(3 * faces, sizeof(int));
    int *sides = scratch(3 * faces, sizeof(int)), *counts = scratch(faces, sizeof(int));
    CALL(get_grid_x, 0, x);
    CALL(get_grid_y, 0, y);
    CALL(get_grid_edge_nodes, 0, ends);
    CALL(get_grid_face_nodes, 0, corners);
    CALL(get_grid_face_edges, 0, sides);
    CALL(get_grid_nodes_per_face, 0, counts);
    for (int i = 0; i < 3 * faces; i++) {
        const int a = corners[i], b = corners[i - i % 3 + (i + 1) % 3], *end = &ends[2 * sides[i]];
        assert_true((end[0] == a && end[1] == b) || (end[0] == b && end[1] == a));
        assert_int_equal(counts[i / 3], 3);
        area += (x[a] * y[b] - x[b] * y[a]) / 2;
    }
    assert_near(area, 4000, 1e-9);
    REFUSED("unstructured", get_grid_shape, 0, counts);
    REFUSED("unstructured", get_grid_z, 0, x);
    REFUSED("no grid 1", get_grid_x, 1, x);
}

static void misuse_is_explained(void **state) {
    (void)state;
    double time;
    assert_null(register_bmi_fvcsw(NULL));
    assert_null(fvcsw_bmi_case(&model));
    assert_int_equal(model.update(NULL), BMI_FAILURE);
    REFUSED("not initialised", get_current_time, &time);
    REFUSED("missing.yaml", initialize, "missing.yaml");
    REFUSED("NULL", initialize, NULL);
    write_file("bad.yaml", "version: 1\ntime: {end: 1}\n" BASIN "fiction: 1\n");
    REFUSED("fiction", initialize, "bad.yaml");

    start(POND);
    REFUSED("already", initialize, "case.yaml");
    REFUSED("no BMI variable \"depth\"", get_value, "depth", &time);
    REFUSED("NULL", get_value, DEPTH, NULL);
    REFUSED("NULL", get_value, NULL, &time);
    REFUSED("NULL", get_grid_face_edges, 0, NULL);
    REFUSED("NULL", get_time_step, NULL);
    REFUSED("is an output", set_value, SPEED, get(DEPTH));
    REFUSED("before", update_until, -1);
    REFUSED("time", update_until, NAN);
    CALL(update_until, 1);
}

static void outputs_that_the_host_opens_are_finished(void **state) {
    (void)state;
    start(DAM_BREAK "output: {interval: 5}\n");
    const fvcsw_status status = fvcsw_case_open_outputs(fvcsw_bmi_case(&model), FVCSW_FILE_NEW);
    if (status == FVCSW_ERROR_UNSUPPORTED)
        skip();
    assert_ok(status);
    CALL(update_until, 10);
    const double *depth = get(DEPTH);
    assert_int_equal(model.finalize(&model), BMI_SUCCESS);
    assert_holds(read_file("case_budget.csv"), "\n5,");
    assert_ok(fvcsw_checkpoint_read(fvcsw_case_state(the_case()), "case_checkpoint.h5"));
    assert_memory_equal(depth, field_of(FVCSW_FIELD_DEPTH), faces * sizeof *depth);
}

#define bmi_test(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        bmi_test(every_variable_is_described_and_inputs_read_back),
        bmi_test(a_run_is_that_of_the_case_to_the_bit),
        bmi_test(update_takes_the_step_that_was_announced),
        bmi_test(forcing_has_its_meaning_and_its_units),
        bmi_test(indices_touch_only_their_faces),
        bmi_test(writes_to_a_lent_array_are_not_lost),
        bmi_test(the_grid_is_the_mesh),
        bmi_test(misuse_is_explained),
        bmi_test(outputs_that_the_host_opens_are_finished),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
