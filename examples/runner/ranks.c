#include "ranks.h"

#include "report.h"

#include <fvcsw/mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef _OPENMP
#include <omp.h>
#endif

static bool is_launched;
static int rank, size = 1;
static const fvcsw_mesh *whole;

/* Left alone, each rank would start a thread on every core that it may use. */
static void share_cores(void) {
#ifdef _OPENMP
    MPI_Comm machine;
    int neighbours;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &neighbours);
    MPI_Comm_free(&machine);
    const int share = (int)(sysconf(_SC_NPROCESSORS_ONLN) / neighbours);
    if (!getenv("OMP_NUM_THREADS") && share < omp_get_max_threads())
        omp_set_num_threads(share > 1 ? share : 1);
#endif
}

/* MPI would start without a launcher too, but slowly, and with a daemon of its own. */
void ranks_begin(void) {
    is_launched = getenv("OMPI_COMM_WORLD_SIZE") || getenv("PMIX_RANK") || getenv("PMI_RANK");
    if (!is_launched)
        return;
    int provided;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    report_through_launcher(rank == 0);
    share_cores();
}

void ranks_end(void) {
    if (is_launched)
        MPI_Finalize();
}

int ranks_count(void) {
    return size;
}

/* As fvcsw_mesh_agree(), for while there is no part yet. */
static fvcsw_status agree(fvcsw_status status) {
    int culprit = status == FVCSW_OK ? size : rank;
    MPI_Allreduce(MPI_IN_PLACE, &culprit, 1, MPI_INT, MPI_MIN, MPI_COMM_WORLD);
    if (culprit == size)
        return FVCSW_OK;
    struct {
        fvcsw_status status;
        char text[4096];
    } failure = {status, ""};
    snprintf(failure.text, sizeof failure.text, rank ? "%s (on rank %d)" : "%s", fvcsw_last_error(),
             rank);
    MPI_Bcast(&failure, sizeof failure, MPI_BYTE, culprit, MPI_COMM_WORLD);
    return fvcsw_set_error(failure.status, failure.text);
}

fvcsw_status ranks_build(fvcsw_case *flood, fvcsw_status status) {
    if (size == 1)
        return status == FVCSW_OK ? fvcsw_case_build(flood) : status;
    fvcsw_mesh *part = NULL;
    status = agree(status == FVCSW_OK ? fvcsw_case_make_mesh(flood, &whole) : status);
    if (status == FVCSW_OK)
        status = fvcsw_mpi_partition(MPI_COMM_WORLD, whole, &part);
    return status == FVCSW_OK ? fvcsw_case_build_part(flood, part) : status;
}

const fvcsw_mesh *ranks_whole_mesh(const fvcsw_case *flood) {
    if (size == 1)
        return fvcsw_case_mesh(flood);
    return rank == 0 ? whole : NULL;
}
