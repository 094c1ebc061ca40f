/* An ensemble: when does a surge reach the end of a dry channel, for several roughnesses?
 *
 * Each member runs on a thread of the host, with its own state and solver. All share one mesh and
 * one forcing. */
#include "check.h"

#include <pthread.h>

enum { MEMBERS = 4 };

typedef struct {
    const fvcsw_mesh *mesh;
    const fvcsw_forcing *inflow;
    double roughness, arrival;
} member;

static void *run_member(void *argument) {
    member *m = argument;
    const double gauge[2] = {150, 10};
    fvcsw_state *state;
    fvcsw_solver *solver;
    check(fvcsw_state_create(m->mesh, &state));
    check(fvcsw_state_track_maxima(state, 0.05));
    check(fvcsw_solver_create(m->mesh, FVCSW_SCHEME_FVC2, &solver));
    check(fvcsw_solver_set_threads(solver, 1)); /* the ensemble has the processors already */
    check(fvcsw_solver_set_manning(solver, 1, &m->roughness));
    check(fvcsw_solver_set_boundary(solver, "left", FVCSW_BOUNDARY_DISCHARGE));
    check(fvcsw_solver_set_boundary_forcing(solver, "left", FVCSW_QUANTITY_DISCHARGE, m->inflow));
    check(fvcsw_advance(solver, state, 200));

    int64_t cell;
    check(fvcsw_mesh_locate(m->mesh, 1, gauge, &cell));
    check(fvcsw_state_sample(state, FVCSW_FIELD_ARRIVAL_TIME, 1, &cell, &m->arrival));
    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    return NULL;
}

int main(void) {
    const double times[] = {0, 30, 200}, discharges[] = {0, 40, 10};
    fvcsw_mesh *mesh;
    fvcsw_forcing *inflow;
    check(fvcsw_mesh_create_rectangle(0, 0, 200, 20, 5, &mesh));
    check(fvcsw_forcing_create_series(FVCSW_SERIES_LINEAR, 3, times, 1, discharges, &inflow));

    member members[MEMBERS];
    pthread_t threads[MEMBERS];
    for (int i = 0; i < MEMBERS; i++) {
        members[i] = (member){.mesh = mesh, .inflow = inflow, .roughness = 0.02 + 0.01 * i};
        require(pthread_create(&threads[i], NULL, run_member, &members[i]) == 0, "no thread");
    }
    for (int i = 0; i < MEMBERS; i++) {
        pthread_join(threads[i], NULL);
        printf("n = %.2f: the water arrives at %.1f s\n", members[i].roughness, members[i].arrival);
        require(i == 0 || members[i].arrival > members[i - 1].arrival, "friction did not slow it");
    }

    member alone = members[1];
    run_member(&alone);
    require(alone.arrival == members[1].arrival, "the members disturbed each other");
    fvcsw_forcing_destroy(inflow);
    fvcsw_mesh_destroy(mesh);
    return 0;
}
