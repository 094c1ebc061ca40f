/* The transport of a part, in MPI. */
#ifndef FVC_LINK_H
#define FVC_LINK_H

#include "mesh/part.h"

#include <fvcsw/mpi.h>

typedef struct {
    MPI_Comm comm;
    MPI_Datatype sum_type; /* fvc_sum */
    MPI_Op add_sums;
    int rank, size;
    int *counts; /* room for four a rank */
    int neighbour_count;
    int *neighbours; /* their ranks, rising */
    MPI_Request *requests;
    bool in_flight;
} fvc_link;

/* Makes a part that has only its transport. It has concluded if it fails. */
fvcsw_status fvc_part_open(MPI_Comm comm, fvc_part **part);

#endif
