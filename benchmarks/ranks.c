/* The MPI side of the benchmarks: waves on a square of triangles, on the ranks that mpirun starts.
 * It prints one line of JSON. */
#include "measure.h"

#include <fvcsw/mpi.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int rank, rank_count;

/* The profiling interface counts what the library asks of MPI. */
static double reductions, messages, bytes_sent;

int MPI_Allreduce(const void *sendbuf, void *recvbuf, int count, MPI_Datatype datatype, MPI_Op op,
                  MPI_Comm comm) {
    reductions++;
    return PMPI_Allreduce(sendbuf, recvbuf, count, datatype, op, comm);
}

int MPI_Isend(const void *buf, int count, MPI_Datatype datatype, int dest, int tag, MPI_Comm comm,
              MPI_Request *request) {
    int size;
    MPI_Type_size(datatype, &size);
    messages++;
    bytes_sent += (double)count * size;
    return PMPI_Isend(buf, count, datatype, dest, tag, comm, request);
}

static _Noreturn void give_up(const char *message) {
    fprintf(stderr, "error: %s\n", message);
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    abort();
}

static void require(fvcsw_status status) {
    if (status != FVCSW_OK)
        give_up(fvcsw_last_error());
}

static void *allocate(int64_t count, size_t size) {
    void *memory = calloc((size_t)count + 1, size);
    if (!memory)
        give_up("out of memory");
    return memory;
}

/* A rectangle of the squares, each of which is two cells. */
typedef struct {
    int64_t node_count, cell_count;
    int64_t *node_numbers, *cell_numbers, *cell_nodes;
    double *xy;
} block;

/* Block `index` of `count`, out of `side` by `side` squares of 1 m. */
static block make_block(int64_t side, int index, int count) {
    int shape[2] = {0, 0};
    MPI_Dims_create(count, 2, shape);
    const int64_t across = index % shape[0], up = index / shape[0];
    const int64_t left = side * across / shape[0], columns = side * (across + 1) / shape[0] - left;
    const int64_t bottom = side * up / shape[1], rows = side * (up + 1) / shape[1] - bottom;
    const int64_t nodes = (columns + 1) * (rows + 1), cells = 2 * columns * rows;
    const block made = {nodes,
                        cells,
                        allocate(nodes, sizeof(int64_t)),
                        allocate(cells, sizeof(int64_t)),
                        allocate(3 * cells, sizeof(int64_t)),
                        allocate(2 * nodes, sizeof(double))};
    for (int64_t node = 0; node < nodes; node++) {
        const int64_t x = left + node % (columns + 1), y = bottom + node / (columns + 1);
        made.node_numbers[node] = y * (side + 1) + x;
        made.xy[2 * node] = (double)x;
        made.xy[2 * node + 1] = (double)y;
    }
    for (int64_t cell = 0; cell < cells; cell++) {
        const int64_t x = cell / 2 % columns, y = cell / 2 / columns,
                      corner = y * (columns + 1) + x;
        made.cell_numbers[cell] = 2 * ((bottom + y) * side + left + x) + cell % 2;
        made.cell_nodes[3 * cell] = corner;
        made.cell_nodes[3 * cell + 1] = corner + (cell % 2 ? columns + 1 : 1);
        made.cell_nodes[3 * cell + 2] = corner + columns + 2;
    }
    return made;
}

static void free_block(block own) {
    free(own.node_numbers);
    free(own.cell_numbers);
    free(own.cell_nodes);
    free(own.xy);
}

static fvcsw_mesh *make_mesh(const char *partition, int64_t side) {
    fvcsw_mesh *whole = NULL, *part;
    if (strcmp(partition, "host") == 0) {
        const block own = make_block(side, rank, rank_count);
        require(fvcsw_mpi_create_part(MPI_COMM_WORLD, own.node_count, own.node_numbers, own.xy,
                                      own.cell_count, own.cell_numbers, own.cell_nodes, &part));
        free_block(own);
        return part;
    }
    if (rank == 0) {
        const block all = make_block(side, 0, 1);
        require(fvcsw_mesh_create(all.node_count, all.xy, all.cell_count, all.cell_nodes, &whole));
        free_block(all);
    }
    if (strcmp(partition, "none") == 0 && rank_count == 1)
        return whole;
    require(fvcsw_mpi_partition(MPI_COMM_WORLD, whole, &part));
    fvcsw_mesh_destroy(whole);
    return part;
}

static void make_waves(const fvcsw_mesh *mesh, fvcsw_state *state) {
    const int64_t count = fvcsw_mesh_cell_count(mesh);
    double *values = allocate(2 * count, sizeof(double));
    require(fvcsw_mesh_get_centroids(mesh, count, values));
    for (int64_t i = 0; i < count; i++)
        values[i] = 1 + 0.02 * sin(values[2 * i] / 10) * sin(values[2 * i + 1] / 10);
    require(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, count, values));
    free(values);
}

static double take_steps(fvcsw_solver *solver, fvcsw_state *state, long count) {
    const double start = wall_time();
    for (long i = 0; i < count; i++)
        require(fvcsw_step(solver, state, INFINITY, NULL));
    return wall_time() - start;
}

/* Of the rank that has most. */
static void print_most(const char *name, double value) {
    double most;
    MPI_Reduce(&value, &most, 1, MPI_DOUBLE, MPI_MAX, 0, MPI_COMM_WORLD);
    if (rank == 0)
        printf(", \"%s\": %.9g", name, most);
}

int main(int argc, char **argv) {
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
    if (argc != 4)
        give_up("the arguments are host|metis|none SIDE STEPS; benchmarks/run calls this");
    const long side = strtol(argv[2], NULL, 10), steps = strtol(argv[3], NULL, 10);
    if (side < rank_count || side > 100000 || steps < 1)
        give_up("the side or the number of steps is out of range");

    const double idle_bytes = peak_bytes(), start = wall_time();
    fvcsw_mesh *mesh = make_mesh(argv[1], side);
    fvcsw_state *state;
    fvcsw_solver *solver;
    require(fvcsw_state_create(mesh, &state));
    make_waves(mesh, state);
    require(fvcsw_solver_create(mesh, FVCSW_SCHEME_FVC2, &solver));
    require(fvcsw_solver_set_threads(solver, 1));
    const double setup_seconds = wall_time() - start;

    (void)take_steps(solver, state, 2);
    reductions = messages = bytes_sent = 0;
    const double seconds = take_steps(solver, state, steps);
    if (rank == 0)
        printf("{\"cells\": %ld", 2 * side * side);
    print_most("seconds", seconds);
    print_most("setup_seconds", setup_seconds);
    print_most("peak_bytes", peak_bytes() - idle_bytes);
    print_most("part_cells", (double)fvcsw_mesh_cell_count(mesh));
    print_most("reductions", reductions / (double)steps);
    print_most("messages", messages / (double)steps);
    print_most("bytes_sent", bytes_sent / (double)steps);
    if (rank == 0)
        printf("}\n");

    fvcsw_solver_destroy(solver);
    fvcsw_state_destroy(state);
    fvcsw_mesh_destroy(mesh);
    MPI_Finalize();
    return EXIT_SUCCESS;
}
