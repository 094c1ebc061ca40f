/* A small estuary that can be set up alike on a whole mesh and on any part of it, since every value
 * follows from a place. */
#ifndef TEST_MPI_SCENE_H
#define TEST_MPI_SCENE_H

#include "support/check.h"

#include <fvcsw/mpi.h>
#include <stdbool.h>

/* Its south-west corner in map coordinates, and its size (m). */
#define WEST 440000.0
#define SOUTH 5420000.0
#define LENGTH 160.0
#define WIDTH 16.0

int my_rank(void);
int rank_count(void);

/* Zeroed. */
void *allocate(int64_t count, size_t size);

/* About 6,000 uneven cells in random order, with an unused node, a bed, a CRS and groups. */
fvcsw_mesh *estuary(void);

typedef enum {
    BY_METIS,
    /* The host's own partition: patches of a few cells, some of them single, given in reverse
     * order. Every group and site is cut many times over. */
    IN_PATCHES
} cutting;

fvcsw_mesh *part_of(const fvcsw_mesh *whole, MPI_Comm comm, cutting how);

typedef struct {
    const fvcsw_mesh *mesh;
    fvcsw_state *state;
    fvcsw_solver *solver;
} model;

/* Water in walls. Unless it is flooded, the eastern end is dry land. */
model still_model(const fvcsw_mesh *mesh, fvcsw_scheme scheme, bool flooded);

/* The same with every kind of boundary, property, structure and tracer. */
model busy_model(const fvcsw_mesh *mesh, fvcsw_scheme scheme);

void release(model run);
void take_steps(model run, int count);

/* A value for each cell, from the centroid's distance to the south-west corner. Free it. */
double *on_cells(const fvcsw_mesh *mesh, double (*value)(double x, double y));

/* Every field and tracer is the same to the last bit, and every total to round-off. The whole is
 * needed on rank 0 of the communicator only. */
void assert_same_state(MPI_Comm comm, model whole, model part);

/* The call fails on every rank, with the same message, which holds these words. */
#define assert_all_fail(call, status, words)                                                       \
    do {                                                                                           \
        assert_fails(call, status, words);                                                         \
        assert_same_message();                                                                     \
    } while (0)
void assert_same_message(void);

/* The test programs' groups. Each returns the number of failures. */
int run_flow_tests(void), run_file_tests(void), run_fault_tests(void);

#endif
