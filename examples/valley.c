/* A reservoir breaks into a winding valley, which is made here from a formula. */
#include <fvcsw/fvcsw.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const double length = 3000, width = 1000;     /* m */
static const double dam = 600, reservoir_level = 50; /* m */
static const double town = 2000;                     /* m; the flow past it is metered */
static const double manning = 0.035;                 /* s/m^(1/3) */
static const double arrival_depth = 0.1;             /* m */
static const int end_time = 900, interval = 60;      /* s */

static void check(fvcsw_status status) {
    if (status != FVCSW_OK) {
        fprintf(stderr, "valley: %s\n", fvcsw_last_error());
        exit(EXIT_FAILURE);
    }
}

static double *numbers(int64_t count) {
    double *values = calloc((size_t)count, sizeof *values);
    if (!values)
        check(fvcsw_set_error(FVCSW_ERROR_MEMORY, "out of memory"));
    return values;
}

/* A floor that falls by 1 in 100 and swings from side to side, between banks 40 m high, with a
 * knoll for the flood to pass on both sides. */
static double terrain(double x, double y) {
    const double off_axis = (y - width / 2 - 150 * sin(2 * M_PI * x / 1500)) / 260;
    const double from_knoll = hypot(x - 1500, y - width / 2) / 60;
    return (length - x) / 100 + 40 * (1 - exp(-off_axis * off_axis)) +
           14 * exp(-from_knoll * from_knoll);
}

static fvcsw_mesh *make_valley(double cell_size) {
    fvcsw_mesh *mesh = NULL;
    check(fvcsw_mesh_create_rectangle(0, 0, length, width, cell_size, &mesh));
    const int64_t count = fvcsw_mesh_node_count(mesh);
    double *xy = numbers(2 * count), *bed = numbers(count);
    check(fvcsw_mesh_get_nodes(mesh, count, xy));
    for (int64_t i = 0; i < count; i++)
        bed[i] = terrain(xy[2 * i], xy[2 * i + 1]);
    check(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, count, bed));
    check(fvcsw_mesh_trace_line(mesh, "town", 2, (const double[]){town, 0, town, width}));
    free(xy);
    free(bed);
    return mesh;
}

static fvcsw_state *fill_reservoir(const fvcsw_mesh *mesh) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *xy = numbers(2 * count), *level = numbers(count);
    check(fvcsw_mesh_get_centroids(mesh, count, xy));
    for (int64_t i = 0; i < count; i++)
        level[i] = xy[2 * i] < dam ? reservoir_level : 0; /* below the bed is dry */

    fvcsw_state *state = NULL;
    check(fvcsw_state_create(mesh, &state));
    check(fvcsw_state_set(state, FVCSW_FIELD_LEVEL, count, level));
    check(fvcsw_state_track_maxima(state, arrival_depth));
    free(xy);
    free(level);
    return state;
}

/* With no depth outside, the water falls freely off the end of the valley. */
static fvcsw_solver *make_solver(const fvcsw_mesh *mesh) {
    const double no_depth = 0;
    fvcsw_solver *solver = NULL;
    check(fvcsw_solver_create(mesh, FVCSW_SCHEME_DEFAULT, &solver));
    check(fvcsw_solver_set_manning(solver, 1, &manning));
    check(fvcsw_solver_set_boundary(solver, "right", FVCSW_BOUNDARY_LEVEL));
    check(fvcsw_solver_set_boundary_values(solver, "right", FVCSW_QUANTITY_DEPTH, 1, &no_depth));
    return solver;
}

/* NULL in a build without HDF5. */
static fvcsw_output *start_results(const fvcsw_state *state, const char *path) {
    fvcsw_output *output = NULL;
    const fvcsw_status status = fvcsw_output_create(state, path, FVCSW_FILE_REPLACE, &output);
    if (status == FVCSW_ERROR_UNSUPPORTED)
        fprintf(stderr, "valley: no results file: %s\n", fvcsw_last_error());
    else
        check(status);
    return output;
}

static void report(const fvcsw_state *state) {
    double discharge = 0, volume = 0, error = 0;
    check(fvcsw_state_get_flow(state, FVCSW_GROUP_LINE, "town", &discharge, NULL));
    check(fvcsw_state_get_budget(state, FVCSW_BUDGET_VOLUME, &volume));
    check(fvcsw_state_get_budget(state, FVCSW_BUDGET_ERROR, &error));
    printf("%8.0f %20.0f %12.0f %11.0e\n", fvcsw_state_time(state), discharge, volume, error);
}

int main(int argc, char **argv) {
    char *rest = "";
    const char *path = argc > 1 ? argv[1] : "valley.nc";
    const double cell_size = argc > 2 ? strtod(argv[2], &rest) : 15;
    if (argc > 3 || *path == '-' || *rest) {
        fprintf(stderr, "usage: %s [RESULTS_FILE (valley.nc) [CELL_SIZE (15 m)]]\n", argv[0]);
        return 2;
    }
    fvcsw_mesh *mesh = make_valley(cell_size);
    fvcsw_state *state = fill_reservoir(mesh);
    fvcsw_solver *solver = make_solver(mesh);
    fvcsw_output *output = start_results(state, path);

    printf("time (s) past the town (m3/s)  volume (m3)  error (m3)\n");
    for (int time = 0; time <= end_time; time += interval) {
        check(fvcsw_advance(solver, state, time));
        if (output)
            check(fvcsw_output_write(output, state));
        report(state);
    }
    if (output) {
        check(fvcsw_output_close(output));
        printf("\nThe results are in %s. Draw them with `fvcsw plot %s`, add the file to QGIS as\n"
               "a mesh layer, or open the .xmf2 file beside it in ParaView.\n",
               path, path);
    }
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    return EXIT_SUCCESS;
}
