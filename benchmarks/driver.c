/* libfvcsw's side of the benchmarks: sets up one flow through the public API, then obeys one
 * command a line and answers each with a line of JSON. harness/programs.py lists the commands. */
#include "arrays.h"
#include "measure.h"
#include "meshing.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void refuse(const char *what, const char *text) {
    fprintf(stderr, "error: %s: '%s'\n", what, text);
    exit(EXIT_FAILURE);
}

static bool same(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

static double number(const char *text) {
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || *end || !(value >= 0 && value < 1e9))
        refuse("not a number from 0 to 1e9", text);
    return value;
}

static water no_water(const flow *self, double t, double x, double y) {
    (void)self, (void)t, (void)x, (void)y;
    return (water){0, 0, 0};
}

static flow flow_named(const char *name) {
    if (same(name, "vortex"))
        return vortex_flow;
    if (same(name, "wet-dam"))
        return dam_break_flow;
    flow setup = dam_break_flow;
    setup.parameter = 0;
    if (same(name, "dry-dam"))
        return setup;
    if (!same(name, "basin"))
        refuse("no such flow", name);
    /* Walls round the mesh's own bed, for water that is loaded later. */
    setup.exact = NULL;
    setup.initial = no_water;
    return setup;
}

/* A size (m) gives the built-in mesh of the vortex's square. */
static fvcsw_mesh *open_mesh(const char *name, double *seconds) {
    const char *suffix = strrchr(name, '.');
    if (suffix && same(suffix, ".arrays"))
        return load_mesh(name, seconds);
    fvcsw_mesh *mesh = NULL;
    const double start = wall_time();
    if (name[strspn(name, "0123456789.")] == '\0')
        mesh = rectangle_mesh(&vortex_flow, number(name));
    else
        require(fvcsw_mesh_read(name, &mesh));
    *seconds = wall_time() - start;
    return mesh;
}

static void advance(simulation *run, double duration) {
    require(fvcsw_advance(run->solver, run->state, fvcsw_state_time(run->state) + duration));
}

static void loop(simulation *run, double duration) {
    for (double dt = 0, left = duration; left > 1e-12 * duration;) {
        require(fvcsw_step(run->solver, run->state, left, &dt));
        left -= dt;
    }
}

static void take_steps(simulation *run, double count) {
    for (int64_t i = 0; i < (int64_t)count; i++)
        require(fvcsw_step(run->solver, run->state, INFINITY, NULL));
}

static void timed(simulation *run, void (*work)(simulation *, double), double amount) {
    const int64_t first_step = fvcsw_state_step_count(run->state);
    const double first_time = fvcsw_state_time(run->state), start = wall_time();
    work(run, amount);
    const double seconds = wall_time() - start;
    printf("\"seconds\": %.9g, \"steps\": %lld, \"span\": %.9g, ", seconds,
           (long long)(fvcsw_state_step_count(run->state) - first_step),
           fvcsw_state_time(run->state) - first_time);
}

static void print_error(simulation *run, double time) {
    if (!run->flow.exact)
        refuse("no exact solution", "basin");
    require(fvcsw_state_set_time(run->state, time));
    printf("\"error\": %.9g, ", simulation_errors(run).depth);
}

static void choose_kernels(simulation *run, fvcsw_simd simd) {
    const fvcsw_status status = fvcsw_solver_set_simd(run->solver, simd);
    if (status != FVCSW_ERROR_UNSUPPORTED)
        require(status);
    printf("\"supported\": %d, \"simd\": %d, ", status == FVCSW_OK,
           (int)fvcsw_solver_simd(run->solver));
}

static void obey(simulation *run, const fvcsw_mesh *mesh, const char *verb, const char *argument) {
    if (same(verb, "advance"))
        timed(run, advance, number(argument));
    else if (same(verb, "loop"))
        timed(run, loop, number(argument));
    else if (same(verb, "steps"))
        timed(run, take_steps, number(argument));
    else if (same(verb, "load"))
        load_water(run, argument);
    else if (same(verb, "save"))
        save_water(run, argument);
    else if (same(verb, "save-mesh"))
        save_mesh(mesh, argument);
    else if (same(verb, "error"))
        print_error(run, number(argument));
    else if (same(verb, "simd"))
        choose_kernels(run, (fvcsw_simd)number(argument));
    else if (same(verb, "manning"))
        require(fvcsw_solver_set_manning(run->solver, 1, &(double){number(argument)}));
    else if (same(verb, "alpha"))
        require(fvcsw_solver_set_alpha(run->solver, number(argument)));
    else
        refuse("no such command", verb);
}

static void end_answer(double idle_bytes) {
    printf("\"peak_bytes\": %.0f}\n", peak_bytes() - idle_bytes);
    fflush(stdout);
}

/* Holds the rim of the vortex at the far stream, as ANUGA's is. */
static void hold_far_stream(simulation *run) {
    static const char *const sides[] = {"left", "right", "bottom", "top"};
    static const fvcsw_quantity quantities[] = {FVCSW_QUANTITY_DEPTH, FVCSW_QUANTITY_VELOCITY_X,
                                                FVCSW_QUANTITY_VELOCITY_Y};
    const water far = run->flow.exact(&run->flow, 0, run->flow.x_max, run->flow.y_min);
    const double values[] = {far.h, far.u, far.v};
    for (int side = 0; side < SIDE_COUNT; side++)
        for (int i = 0; i < 3; i++)
            require(fvcsw_solver_set_boundary_values(run->solver, sides[side], quantities[i], 1,
                                                     &values[i]));
}

int main(int argc, char **argv) {
    if (argc != 5) {
        fprintf(stderr, "usage: %s FLOW MESH SCHEME THREADS\nbenchmarks/run calls this.\n", *argv);
        return EXIT_FAILURE;
    }
    const double idle_bytes = peak_bytes();
    const flow setup = flow_named(argv[1]);
    double mesh_seconds = 0;
    fvcsw_mesh *mesh = open_mesh(argv[2], &mesh_seconds);

    const double start = wall_time();
    simulation *run = simulation_create(&setup, mesh, (fvcsw_scheme)number(argv[3]));
    require(fvcsw_solver_set_threads(run->solver, (int)number(argv[4])));
    if (same(argv[1], "vortex"))
        hold_far_stream(run);
    if (fvcsw_mesh_has_bed(mesh)) {
        require(fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, run->cell_count, run->bed));
        require(fvcsw_state_set(run->state, FVCSW_FIELD_BED, run->cell_count, run->bed));
    }
    printf("{\"cells\": %lld, \"gravity\": %.17g, \"setup_seconds\": %.9g, ",
           (long long)run->cell_count, setup.gravity, mesh_seconds + wall_time() - start);
    end_answer(idle_bytes);

    char line[PATH_SIZE];
    while (fgets(line, sizeof line, stdin)) {
        line[strcspn(line, "\n")] = '\0';
        char *argument = line + strcspn(line, " ");
        if (*argument)
            *argument++ = '\0';
        printf("{");
        obey(run, mesh, line, argument);
        end_answer(idle_bytes);
    }
    simulation_destroy(run);
    fvcsw_mesh_destroy(mesh);
    return EXIT_SUCCESS;
}
