/* A dam break in a channel 100 m long: 2 m of water on the left, a dry bed on the right. */
#include <fvcsw/fvcsw.h>
#include <stdio.h>
#include <stdlib.h>

static void check(fvcsw_status status) {
    if (status != FVCSW_OK) {
        fprintf(stderr, "%s\n", fvcsw_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_solver *solver;
    check(fvcsw_mesh_create_rectangle(0, 0, 100, 10, 1, &mesh));
    check(fvcsw_state_create(mesh, &state));
    check(fvcsw_solver_create(mesh, FVCSW_SCHEME_DEFAULT, &solver));

    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *values = malloc(2 * count * sizeof *values);
    check(fvcsw_mesh_get_centroids(mesh, count, values));
    for (int64_t i = 0; i < count; i++)
        values[i] = values[2 * i] < 50 ? 2 : 0;
    check(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, count, values));

    while (fvcsw_state_time(state) < 5)
        check(fvcsw_step(solver, state, 5 - fvcsw_state_time(state), NULL));

    int64_t dam;
    check(fvcsw_mesh_locate(mesh, 1, (const double[]){50, 5}, &dam));
    check(fvcsw_state_get(state, FVCSW_FIELD_DEPTH, count, values));
    printf("Depth at the dam after 5 s: %.2f m (exact: 0.89 m)\n", values[dam]);

    free(values);
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    return EXIT_SUCCESS;
}
