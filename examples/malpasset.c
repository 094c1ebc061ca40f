/* The Malpasset dam break of 1959, beside the marks that it left and a scale model's gauges.
 * docs/validation.md says where the data are published, and which files the folder must hold. */
#include "table.h"

#include <getopt.h>
#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <time.h>

static const double reservoir_level = 100, sea_level = 0; /* m */
static const double manning = 0.033;                      /* Strickler's 30 m^(1/3)/s */
static const double arrival_depth = 0.1;                  /* m */
static const double output_interval = 100;                /* s */

typedef struct {
    const char *folder, *mesh, *output;
    double end_time;
} settings;

static settings parse_arguments(int argc, char **argv) {
    static const struct option options[] = {{"fine", no_argument, NULL, 'f'},
                                            {"until", required_argument, NULL, 'u'},
                                            {"output", required_argument, NULL, 'o'},
                                            {0}};
    settings chosen = {
        .mesh = "geo_malpasset-small.slf", .output = "malpasset.nc", .end_time = 4000};
    bool valid = true;
    for (int key = 0; valid && (key = getopt_long(argc, argv, "", options, NULL)) != -1;) {
        char *end = "";
        if (key == 'f')
            chosen.mesh = "geo_malpasset-large.slf";
        if (key == 'o')
            chosen.output = optarg;
        if (key == 'u')
            chosen.end_time = strtod(optarg, &end);
        valid = key != '?' && !*end && isfinite(chosen.end_time) && chosen.end_time > 0;
    }
    if (!valid || optind != argc - 1) {
        fprintf(stderr,
                "usage: %s [OPTION]... DATA_FOLDER\n"
                "  --fine          104,000 cells in place of 26,000\n"
                "  --until T       when to stop, in seconds (4000)\n"
                "  --output FILE   the results file (malpasset.nc)\n",
                argv[0]);
        exit(2);
    }
    chosen.folder = argv[optind];
    return chosen;
}

/* The reservoir lies west of the dam's line, but for a tip of the valley below the dam which that
 * line cuts off. This is TELEMAC's rule. */
static bool in_reservoir(double x, double y) {
    const double x0 = 4701.183, y0 = 4143.407, x1 = 4655.553, y1 = 4392.104;
    return (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0) && hypot(x - 4500, y - 5350) > 200;
}

static fvcsw_state *fill(const fvcsw_mesh *mesh) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *xy = allocate(2 * count, sizeof *xy), *level = allocate(count, sizeof *level);
    require(fvcsw_mesh_get_centroids(mesh, count, xy));
    for (int64_t i = 0; i < count; i++)
        level[i] = in_reservoir(xy[2 * i], xy[2 * i + 1]) ? reservoir_level : sea_level;

    fvcsw_state *state = NULL;
    require(fvcsw_state_create(mesh, &state));
    require(fvcsw_state_set(state, FVCSW_FIELD_LEVEL, count, level));
    require(fvcsw_state_track_maxima(state, arrival_depth));
    free(xy);
    free(level);
    return state;
}

static double wall_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* NULL in a build without HDF5. */
static fvcsw_output *start_results(const char *path, const fvcsw_state *state) {
    fvcsw_output *output = NULL;
    const fvcsw_status status = fvcsw_output_create(state, path, FVCSW_FILE_REPLACE, &output);
    if (status == FVCSW_ERROR_UNSUPPORTED) {
        fprintf(stderr, "warning: no results file: %s\n", fvcsw_last_error());
        return NULL;
    }
    require(status);
    require(fvcsw_output_write(output, state));
    return output;
}

/* Gives the seconds spent in stepping. */
static double flood(const settings *chosen, const fvcsw_mesh *mesh, fvcsw_state *state) {
    fvcsw_solver *solver = NULL;
    require(fvcsw_solver_create(mesh, FVCSW_SCHEME_DEFAULT, &solver));
    require(fvcsw_solver_set_manning(solver, 1, &manning));
    fvcsw_output *output = start_results(chosen->output, state);
    double seconds = 0;
    while (fvcsw_state_time(state) < chosen->end_time) {
        const double start = wall_clock();
        const double next = fmin(fvcsw_state_time(state) + output_interval, chosen->end_time);
        require(fvcsw_advance(solver, state, next));
        seconds += wall_clock() - start;
        if (output)
            require(fvcsw_output_write(output, state));
    }
    require(fvcsw_output_close(output));
    fvcsw_solver_destroy(solver);
    return seconds;
}

static double sample(const fvcsw_state *state, fvcsw_field field, int64_t cell) {
    double value = 0;
    require(fvcsw_state_sample(state, field, 1, &cell, &value));
    return value;
}

/* Prints a field beside a column of observations, and the RMS of their differences. A point that
 * stayed dry has its bed as its level, and no arrival time. */
static void compare(const char *title, const table *points, const char *column,
                    const fvcsw_mesh *mesh, const fvcsw_state *state, fvcsw_field field) {
    double squares = 0;
    printf("\n%s\n%-5s %9s %9s %9s\n", title, "point", "observed", "computed", "error");
    for (int64_t row = 0; row < points->rows; row++) {
        const int64_t cell = table_cell(points, row, mesh);
        const double observed = table_number(points, row, column);
        double computed = sample(state, field, cell);
        const bool dry = isnan(computed);
        if (dry && field == FVCSW_FIELD_MAX_LEVEL)
            computed = sample(state, FVCSW_FIELD_BED, cell);
        squares += (computed - observed) * (computed - observed);
        printf("%-5s %9.2f %9.2f %9.2f%s\n", table_text(points, row, "id"), observed, computed,
               computed - observed, dry ? "  dry" : "");
    }
    printf("%-5s %29.2f\n", "RMS", sqrt(squares / (double)points->rows));
}

static double greatest_speed(const fvcsw_state *state, int64_t count) {
    double greatest = 0;
    for (int64_t cell = 0; cell < count; cell++)
        greatest = fmax(greatest, sample(state, FVCSW_FIELD_MAX_SPEED, cell));
    return greatest;
}

int main(int argc, char **argv) {
    const settings chosen = parse_arguments(argc, argv);
    table *marks = table_read(chosen.folder, "police_marks.csv");
    table *gauges = table_read(chosen.folder, "lab_gauges.csv");
    table *transformers = table_read(chosen.folder, "transformers.csv");
    char path[PATH_SIZE];
    fvcsw_mesh *mesh = NULL;
    require(fvcsw_mesh_read(join_path(path, chosen.folder, chosen.mesh), &mesh));
    const int64_t count = fvcsw_mesh_cell_count(mesh);

    fvcsw_state *state = fill(mesh);
    const double seconds = flood(&chosen, mesh, state);

    double volume = 0;
    require(fvcsw_state_get_budget(state, FVCSW_BUDGET_VOLUME, &volume));
    printf("Cells: %" PRId64 "\nSteps: %" PRId64 "\nRun time (s): %.1f\n", count,
           fvcsw_state_step_count(state), seconds);
    printf("Volume (m3): %.0f\nRelative volume error: %.1e\n", volume, volume_error(state));
    printf("Greatest speed (m/s): %.1f\n", greatest_speed(state, count));
    compare("Highest level at the police marks (m)", marks, "max_level_m", mesh, state,
            FVCSW_FIELD_MAX_LEVEL);
    compare("Highest level at the gauges (m)", gauges, "max_level_m", mesh, state,
            FVCSW_FIELD_MAX_LEVEL);
    compare("Arrival at the gauges (s)", gauges, "arrival_s", mesh, state,
            FVCSW_FIELD_ARRIVAL_TIME);
    compare("Arrival at the transformers (s)", transformers, "shutdown_s", mesh, state,
            FVCSW_FIELD_ARRIVAL_TIME);

    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    table_destroy(marks);
    table_destroy(gauges);
    table_destroy(transformers);
    return EXIT_SUCCESS;
}
