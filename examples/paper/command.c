#include "command.h"

#include "meshing.h"
#include "simulation.h"

#include <getopt.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    flow flow;
    fvcsw_scheme scheme;
    double alpha, cfl;
    const char *mesh, *save;
} settings;

static void print_usage(FILE *stream, const flow *setup, const char *program) {
    fprintf(stream,
            "%s.\n\nusage: %s [OPTION]...\n"
            "  --scheme NAME   fvc or fvc2 (fvc2)\n"
            "  --alpha A       how many steps ahead FVC predicts (2)\n"
            "  --cfl C         Courant number (0.9)\n"
            "  --size S        edge length in metres (%g)\n"
            "  --mesh FILE     a mesh to read, or \"rectangle\" for the built-in one\n"
            "  --times T,...   when to report, in seconds\n"
            "  --save FILE     write every cell at those times as CSV\n",
            setup->title, program, setup->size);
    if (setup->option)
        fprintf(stream, "  --%s X%*s%s (%g)\n", setup->option, 12 - (int)strlen(setup->option), "",
                setup->option_help, setup->parameter);
}

static bool parse_number(const char *text, double *number) {
    char *end = NULL;
    *number = strtod(text, &end);
    return end != text && !*end && isfinite(*number) && *number >= 0;
}

static bool parse_times(const char *text, double *times) {
    memset(times, 0, MAX_TIMES * sizeof *times);
    for (int i = 0; i < MAX_TIMES; i++) {
        char *end = NULL;
        times[i] = strtod(text, &end);
        if (!isfinite(times[i]) || times[i] <= (i ? times[i - 1] : 0))
            return false;
        if (*end != ',')
            return !*end;
        text = end + 1;
    }
    return false;
}

static bool parse_option(settings *chosen, int key, const char *value) {
    switch (key) {
    case 's':
        chosen->scheme = strcmp(value, "fvc") == 0 ? FVCSW_SCHEME_FVC : FVCSW_SCHEME_FVC2;
        return chosen->scheme == FVCSW_SCHEME_FVC || strcmp(value, "fvc2") == 0;
    case 'a':
        return parse_number(value, &chosen->alpha);
    case 'c':
        return parse_number(value, &chosen->cfl);
    case 'l':
        return parse_number(value, &chosen->flow.size) && chosen->flow.size > 0;
    case 't':
        return parse_times(value, chosen->flow.times);
    case 'm':
        chosen->mesh = value;
        return true;
    case 'o':
        chosen->save = value;
        return true;
    default:
        return parse_number(value, &chosen->flow.parameter) &&
               chosen->flow.parameter <= chosen->flow.max_parameter;
    }
}

static settings parse_arguments(const flow *setup, int argc, char **argv) {
    const struct option options[] = {
        {"scheme", required_argument, NULL, 's'},      {"alpha", required_argument, NULL, 'a'},
        {"cfl", required_argument, NULL, 'c'},         {"size", required_argument, NULL, 'l'},
        {"times", required_argument, NULL, 't'},       {"mesh", required_argument, NULL, 'm'},
        {"save", required_argument, NULL, 'o'},        {"help", no_argument, NULL, 'h'},
        {setup->option, required_argument, NULL, 'p'}, {0}};
    settings chosen = {.flow = *setup, .scheme = FVCSW_SCHEME_FVC2, .alpha = 2, .cfl = 0.9};
    int key = 0, index = 0;
    while ((key = getopt_long(argc, argv, "", options, &index)) != -1 && key != '?') {
        if (key == 'h') {
            print_usage(stdout, setup, argv[0]);
            exit(EXIT_SUCCESS);
        }
        if (!parse_option(&chosen, key, optarg)) {
            fprintf(stderr, "error: --%s cannot be \"%s\"\n", options[index].name, optarg);
            break;
        }
    }
    if (key != -1 || optind < argc) {
        print_usage(stderr, setup, argv[0]);
        exit(2);
    }
    return chosen;
}

static fvcsw_mesh *choose_mesh(const settings *chosen, mesh_maker *make_mesh) {
    const flow *setup = &chosen->flow;
    fvcsw_mesh *mesh = NULL;
    if (chosen->mesh && strcmp(chosen->mesh, "rectangle") != 0)
        require(fvcsw_mesh_read(chosen->mesh, &mesh));
    else if (!chosen->mesh)
        mesh = (make_mesh ? make_mesh : gmsh_mesh)(setup, setup->size);
    if (mesh)
        return mesh;
    printf("# on the built-in rectangle\n");
    return rectangle_mesh(setup, setup->size);
}

static void print_header(const simulation *run) {
    printf("# %s\n", run->flow.title);
    if (run->flow.exact)
        printf("# errors: relative L1 in h, hu, hv and level; largest in level and discharge\n");
    printf("%8s %8s %8s %10s", "cells", "time", "steps", "volume");
    if (run->flow.exact)
        printf(" %10s %10s %10s %10s %10s %10s", "h", "hu", "hv", "level", "max_level", "max_q");
    printf("\n");
}

static void print_row(simulation *run) {
    printf("%8" PRId64 " %8g %8" PRId64 " %10.3e", run->cell_count, fvcsw_state_time(run->state),
           fvcsw_state_step_count(run->state), volume_error(run->state));
    if (run->flow.exact) {
        const flow_errors errors = simulation_errors(run);
        printf(" %10.3e %10.3e %10.3e %10.3e %10.3e %10.3e", errors.depth, errors.discharge_x,
               errors.discharge_y, errors.level, errors.max_level, errors.max_discharge);
    }
    printf("\n");
}

static void save_cells(simulation *run, FILE *file) {
    simulation_fetch(run);
    for (int64_t i = 0; i < run->cell_count; i++) {
        const water exact = run->flow.exact ? simulation_exact(run, i) : (water){NAN, NAN, NAN};
        fprintf(file, "%.9g,%.9g,%.9g,%.9g,%.12g,%.12g,%.9g,%.9g,%.12g,%.9g,%.9g\n",
                fvcsw_state_time(run->state), run->centroids[2 * i], run->centroids[2 * i + 1],
                run->areas[i], run->bed[i], run->depth[i], run->discharge_x[i], run->discharge_y[i],
                exact.h, exact.h * exact.u, exact.h * exact.v);
    }
}

int run_command(const flow *setup, mesh_maker *make_mesh, int argc, char **argv) {
    const settings chosen = parse_arguments(setup, argc, argv);
    fvcsw_mesh *mesh = choose_mesh(&chosen, make_mesh);
    simulation *run = simulation_create(&chosen.flow, mesh, chosen.scheme);
    fvcsw_mesh_destroy(mesh);
    require(fvcsw_solver_set_alpha(run->solver, chosen.alpha));
    require(fvcsw_solver_set_cfl(run->solver, chosen.cfl));

    FILE *file = chosen.save ? open_file(chosen.save, "w") : NULL;
    if (file)
        fprintf(file, "time,x,y,area,bed,h,hu,hv,exact_h,exact_hu,exact_hv\n");
    print_header(run);
    fvcsw_status status = FVCSW_OK;
    for (int i = 0; i < MAX_TIMES && chosen.flow.times[i] > 0; i++) {
        status = fvcsw_advance(run->solver, run->state, chosen.flow.times[i]);
        if (status != FVCSW_OK)
            break;
        print_row(run);
        if (file)
            save_cells(run, file);
    }
    simulation_destroy(run);
    if (file)
        close_file(file, chosen.save);
    require(status);
    return EXIT_SUCCESS;
}
