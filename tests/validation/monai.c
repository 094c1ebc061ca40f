/* The run-up of a tsunami in a 1:400 model of the Monai valley (Matsuyama and Tanaka, 2001). */
#include "laboratory.h"

#include <math.h>
#include <stdlib.h>

enum { COLUMNS = 393, ROWS = 244, HEADER_WORDS = 12 };

static const double spacing = 0.014, manning = 0.0025, end_time = 22.5;

/* The survey, from an ESRI grid whose first row is the northern one. */
static double *read_survey(const char *data_folder) {
    char path[PATH_SIZE], word[32];
    FILE *file = open_file(join_path(path, data_folder, "monai/bed.asc"), "r");
    double *survey = allocate((int64_t)COLUMNS * ROWS, sizeof *survey);
    int count = -HEADER_WORDS;
    for (char *end = ""; !*end && fscanf(file, "%31s", word) == 1; count += !*end)
        if (count >= 0 && count < COLUMNS * ROWS)
            survey[(ROWS - 1 - count / COLUMNS) * COLUMNS + count % COLUMNS] = strtod(word, &end);
    close_file(file, path);
    if (count != COLUMNS * ROWS) {
        fprintf(stderr, "error: %s is not a grid of %d by %d numbers\n", path, COLUMNS, ROWS);
        exit(EXIT_FAILURE);
    }
    return survey;
}

static double interpolate(const double *survey, double x, double y) {
    const int i = (int)fmin(fmax(x / spacing, 0), COLUMNS - 2);
    const int j = (int)fmin(fmax(y / spacing, 0), ROWS - 2);
    const double s = x / spacing - i, t = y / spacing - j;
    const double *below = &survey[j * COLUMNS + i], *above = below + COLUMNS;
    return (1 - t) * ((1 - s) * below[0] + s * below[1]) + t * ((1 - s) * above[0] + s * above[1]);
}

static fvcsw_mesh *make_tank(const char *data_folder, double size, const char *mesh_file) {
    fvcsw_mesh *mesh = NULL;
    require(mesh_file ? fvcsw_mesh_read(mesh_file, &mesh)
                      : fvcsw_mesh_create_rectangle(0, 0, (COLUMNS - 1) * spacing,
                                                    (ROWS - 1) * spacing, size, &mesh));
    const int64_t count = fvcsw_mesh_node_count(mesh);
    double *survey = read_survey(data_folder);
    double *xy = allocate(2 * count, sizeof *xy), *bed = allocate(count, sizeof *bed);
    require(fvcsw_mesh_get_nodes(mesh, count, xy));
    for (int64_t i = 0; i < count; i++)
        bed[i] = interpolate(survey, xy[2 * i], xy[2 * i + 1]);
    require(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, count, bed));
    free(survey);
    free(xy);
    free(bed);
    return mesh;
}

static void set_wave(fvcsw_solver *solver, const char *data_folder) {
    table *wave = table_read(data_folder, "monai/input_wave.csv");
    double *times = allocate(2 * wave->rows, sizeof *times), *levels = times + wave->rows;
    for (int64_t row = 0; row < wave->rows; row++) {
        times[row] = table_number(wave, row, "t_s");
        levels[row] = table_number(wave, row, "level_m");
    }
    fvcsw_forcing *series = NULL;
    require(
        fvcsw_forcing_create_series(FVCSW_SERIES_LINEAR, wave->rows, times, 1, levels, &series));
    require(fvcsw_solver_set_boundary(solver, "left", FVCSW_BOUNDARY_LEVEL));
    require(fvcsw_solver_set_boundary_forcing(solver, "left", FVCSW_QUANTITY_LEVEL, series));
    fvcsw_forcing_destroy(series);
    free(times);
    table_destroy(wave);
}

/* The highest level within 0.1 m of the mark in the gully, of water that was over 1 mm deep. */
static double find_runup(const fvcsw_mesh *mesh, const fvcsw_state *state) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *xy = allocate(2 * count, sizeof *xy), runup = NAN;
    require(fvcsw_mesh_get_centroids(mesh, count, xy));
    for (int64_t i = 0; i < count; i++) {
        double depth = 0, level = 0;
        require(fvcsw_state_sample(state, FVCSW_FIELD_MAX_DEPTH, 1, &i, &depth));
        require(fvcsw_state_sample(state, FVCSW_FIELD_MAX_LEVEL, 1, &i, &level));
        if (depth > 1e-3 && hypot(xy[2 * i] - 5.1575, xy[2 * i + 1] - 1.88) < 0.1)
            runup = fmax(runup, level);
    }
    free(xy);
    return runup;
}

comparison run_monai(const char *data_folder, double size, const char *mesh_file, FILE *series) {
    static const struct {
        const char *name, *column;
        double xy[2];
    } places[] = {{"ch5", "ch5_m", {4.521, 1.196}},
                  {"ch7", "ch7_m", {4.521, 1.696}},
                  {"ch9", "ch9_m", {4.521, 2.196}}};
    fvcsw_mesh *mesh = make_tank(data_folder, size, mesh_file);
    table *readings = table_read(data_folder, "monai/gauges.csv");
    comparison result = {.count = 3};
    for (int i = 0; i < result.count; i++) {
        result.gauges[i] =
            (gauge){.name = places[i].name, .readings = readings, .column = places[i].column};
        require(fvcsw_mesh_locate(mesh, 1, places[i].xy, &result.gauges[i].cell));
    }

    const double still_level = 0;
    fvcsw_state *state = NULL;
    fvcsw_solver *solver = NULL;
    require(fvcsw_state_create(mesh, &state));
    require(fvcsw_state_set(state, FVCSW_FIELD_LEVEL, 1, &still_level));
    require(fvcsw_state_track_maxima(state, 1e-3));
    require(fvcsw_solver_create(mesh, FVCSW_SCHEME_FVC2, &solver));
    require(fvcsw_solver_set_manning(solver, 1, &manning));
    set_wave(solver, data_folder);
    compare_gauges(&result, solver, state, FVCSW_FIELD_LEVEL, end_time, series);
    result.runup = find_runup(mesh, state);

    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    table_destroy(readings);
    return result;
}
