/* A host that brings its own partition. Each rank makes one strip of a channel, and no rank ever
 * holds the whole. A dam breaks while a river flows in.
 *
 *     mpirun -n 3 example-strips [RESULTS.nc]
 */
#include <fvcsw/mpi.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Squares of 1 m, each cut into two cells. Nodes and cells are numbered column by column. */
enum { COLUMNS = 200, ROWS = 10, COLUMN_NODES = ROWS + 1, COLUMN_CELLS = 2 * ROWS };

static int rank, rank_count;

/* A collective call fails on all ranks alike, so all can leave in good order. */
static void require(fvcsw_status status) {
    if (status == FVCSW_OK)
        return;
    if (rank == 0)
        fprintf(stderr, "error: %s\n", fvcsw_last_error());
    MPI_Finalize();
    exit(EXIT_FAILURE);
}

static void *allocate(int64_t count, size_t size) {
    void *memory = calloc((size_t)count + 1, size);
    if (!memory) {
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
        abort();
    }
    return memory;
}

/* The cells name their nodes by index on this rank; the numbers say what they are in the whole. */
static fvcsw_mesh *make_strip(void) {
    const int64_t first = (int64_t)COLUMNS * rank / rank_count;
    const int64_t columns = (int64_t)COLUMNS * (rank + 1) / rank_count - first;
    const int64_t node_count = (columns + 1) * COLUMN_NODES, cell_count = columns * COLUMN_CELLS;
    int64_t *node_numbers = allocate(node_count, sizeof(int64_t));
    int64_t *cell_numbers = allocate(cell_count, sizeof(int64_t));
    int64_t *cell_nodes = allocate(3 * cell_count, sizeof(int64_t));
    double *xy = allocate(2 * node_count, sizeof(double));
    for (int64_t node = 0; node < node_count; node++) {
        const int64_t column = first + node / COLUMN_NODES;
        node_numbers[node] = first * COLUMN_NODES + node;
        xy[2 * node] = (double)column;
        xy[2 * node + 1] = (double)(node % COLUMN_NODES);
    }
    for (int64_t cell = 0; cell < cell_count; cell++) {
        const int64_t corner = cell / COLUMN_CELLS * COLUMN_NODES + cell % COLUMN_CELLS / 2;
        cell_numbers[cell] = first * COLUMN_CELLS + cell;
        cell_nodes[3 * cell] = corner;
        cell_nodes[3 * cell + 1] = corner + (cell % 2 ? 1 : COLUMN_NODES);
        cell_nodes[3 * cell + 2] = corner + COLUMN_NODES + 1;
    }
    fvcsw_mesh *part;
    require(fvcsw_mpi_create_part(MPI_COMM_WORLD, node_count, node_numbers, xy, cell_count,
                                  cell_numbers, cell_nodes, &part));
    free(node_numbers);
    free(cell_numbers);
    free(cell_nodes);
    free(xy);
    return part;
}

/* Every rank names each group, with as much of it as it has. */
static void name_groups(fvcsw_mesh *part) {
    int64_t inlet[2 * ROWS];
    for (int i = 0; i < 2 * ROWS; i++)
        inlet[i] = (i + 1) / 2;
    require(fvcsw_mesh_add_group(part, FVCSW_GROUP_BOUNDARY, "inlet", rank == 0 ? ROWS : 0, inlet));
    require(fvcsw_mesh_trace_line(part, "dam", 2,
                                  (double[]){COLUMNS / 2.0, -1, COLUMNS / 2.0, ROWS + 1}));
}

static void fill_reservoir(const fvcsw_mesh *part, fvcsw_state *state) {
    const int64_t count = fvcsw_mesh_cell_count(part);
    double *xy = allocate(2 * count, sizeof(double)), *depths = allocate(count, sizeof(double));
    require(fvcsw_mesh_agree(part, fvcsw_mesh_get_centroids(part, count, xy)));
    for (int64_t cell = 0; cell < count; cell++)
        depths[cell] = xy[2 * cell] < COLUMNS / 2.0 ? 1 : 0;
    require(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, count, depths));
    free(xy);
    free(depths);
}

static void write_results(const fvcsw_state *state, const char *path) {
    fvcsw_output *output;
    require(fvcsw_output_create(state, path, FVCSW_FILE_NEW, &output));
    require(fvcsw_output_write(output, state));
    require(fvcsw_output_close(output));
}

int main(int argc, char **argv) {
    int provided;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &rank_count);

    fvcsw_mesh *part = make_strip();
    name_groups(part);
    fvcsw_state *state;
    fvcsw_solver *solver;
    require(fvcsw_state_create(part, &state));
    require(fvcsw_solver_create(part, FVCSW_SCHEME_DEFAULT, &solver));
    require(fvcsw_solver_set_threads(solver, 1));
    require(fvcsw_solver_set_boundary(solver, "inlet", FVCSW_BOUNDARY_DISCHARGE));
    require(fvcsw_solver_set_boundary_values(solver, "inlet", FVCSW_QUANTITY_DISCHARGE, 1,
                                             &(double){2}));
    fill_reservoir(part, state);

    const double duration = 10;
    require(fvcsw_advance(solver, state, duration));

    double passed, volume;
    require(fvcsw_state_get_flow(state, FVCSW_GROUP_LINE, "dam", NULL, &passed));
    require(fvcsw_state_get_budget(state, FVCSW_BUDGET_VOLUME, &volume));
    if (rank == 0)
        printf("%.10g m3 are in the channel, and %.10g m3 have passed the dam; Ritter's solution "
               "gives %.4g m3\n",
               volume, passed, 8.0 / 27 * sqrt(9.81) * ROWS * duration);
    if (argc > 1)
        write_results(state, argv[1]);

    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(part);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
