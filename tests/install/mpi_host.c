/* Shows that libfvcsw-mpi links and loads. It needs no launcher, as MPI is never started. */
#include <fvcsw/mpi.h>
#include <stdio.h>

int main(void) {
    fvcsw_mesh *part;
    puts(fvcsw_status_name(fvcsw_mpi_partition(MPI_COMM_WORLD, NULL, &part)));
    return 0;
}
