#include "mpi/link.h"

#include "base/memory.h"
#include "base/sum.h"

#include <limits.h>

/* NOLINTNEXTLINE(readability-non-const-parameter): MPI fixes the signature */
static void add_sums(void *earlier, void *later, int *count, MPI_Datatype *type) {
    (void)type;
    const fvc_sum *terms = earlier;
    fvc_sum *sums = later;
    for (int i = 0; i < *count; i++) {
        fvc_sum_add(&sums[i], terms[i].rounded);
        sums[i].lost += terms[i].lost;
    }
}

static void reduce(void *pointer, fvc_reduction how, int64_t count, void *values) {
    const fvc_link *link = pointer;
    const struct {
        MPI_Datatype type;
        MPI_Op operation;
    } ways[] = {[FVC_LARGEST] = {MPI_DOUBLE, MPI_MAX},
                [FVC_ADD_DOUBLES] = {MPI_DOUBLE, MPI_SUM},
                [FVC_ADD_INTEGERS] = {MPI_UINT64_T, MPI_SUM},
                [FVC_ADD_SUMS] = {link->sum_type, link->add_sums}};
    MPI_Allreduce(MPI_IN_PLACE, values, (int)count, ways[how].type, ways[how].operation,
                  link->comm);
}

static void broadcast(void *pointer, int from, size_t size, void *bytes) {
    const fvc_link *link = pointer;
    for (size_t done = 0; done < size; done += INT_MAX)
        MPI_Bcast((char *)bytes + done, size - done < INT_MAX ? (int)(size - done) : INT_MAX,
                  MPI_BYTE, from, link->comm);
}

static int64_t collect(void *pointer, int64_t count, const void *words, void *all) {
    const fvc_link *link = pointer;
    int *counts = link->counts, *starts = counts + link->size, total = 0;
    MPI_Gather(&(int){(int)count}, 1, MPI_INT, counts, 1, MPI_INT, 0, link->comm);
    for (int rank = 0; link->rank == 0 && rank < link->size; rank++) {
        starts[rank] = total;
        total += counts[rank];
    }
    MPI_Gatherv(words, (int)count, MPI_INT64_T, all, counts, starts, MPI_INT64_T, 0, link->comm);
    return total;
}

static void start(void *pointer, const size_t *sent_offsets, const char *sent,
                  const size_t *received_offsets, char *received) {
    fvc_link *link = pointer;
    MPI_Request *request = link->requests;
    for (int n = 0; n < link->neighbour_count; n++)
        MPI_Irecv(received + received_offsets[n],
                  (int)(received_offsets[n + 1] - received_offsets[n]), MPI_BYTE,
                  link->neighbours[n], 0, link->comm, request++);
    for (int n = 0; n < link->neighbour_count; n++)
        MPI_Isend(sent + sent_offsets[n], (int)(sent_offsets[n + 1] - sent_offsets[n]), MPI_BYTE,
                  link->neighbours[n], 0, link->comm, request++);
    link->in_flight = true;
}

/* A long message moves only while both ranks are inside MPI. */
static void progress(void *pointer) {
    fvc_link *link = pointer;
    int done = true;
    if (link->in_flight)
        MPI_Testall(2 * link->neighbour_count, link->requests, &done, MPI_STATUSES_IGNORE);
    link->in_flight = !done;
}

static void finish(void *pointer) {
    fvc_link *link = pointer;
    MPI_Waitall(2 * link->neighbour_count, link->requests, MPI_STATUSES_IGNORE);
    link->in_flight = false;
}

static bool is_running(void) {
    int begun, ended;
    MPI_Initialized(&begun);
    MPI_Finalized(&ended);
    return begun && !ended;
}

/* A mesh may outlive MPI. */
static void release(void *pointer) {
    fvc_link *link = pointer;
    if (is_running()) {
        MPI_Op_free(&link->add_sums);
        MPI_Type_free(&link->sum_type);
        MPI_Comm_free(&link->comm);
    }
    free(link->counts);
    free(link->neighbours);
    free(link->requests);
    free(link);
}

static fvcsw_status check_communicator(MPI_Comm comm) {
    if (!is_running())
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "MPI is not running; call MPI_Init first");
    int joins_two_groups = false;
    if (comm != MPI_COMM_NULL)
        MPI_Comm_test_inter(comm, &joins_two_groups);
    if (comm == MPI_COMM_NULL || joins_two_groups)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the communicator is null, or an intercommunicator");
    return FVCSW_OK;
}

fvcsw_status fvc_part_open(MPI_Comm comm, fvc_part **part) {
    static const fvc_transport transport = {reduce,   broadcast, collect, start,
                                            progress, finish,    release};
    FVC_TRY(check_communicator(comm));
    int rank, size;
    MPI_Comm_rank(comm, &rank);
    MPI_Comm_size(comm, &size);
    fvc_part *made = FVC_NEW(fvc_part, 1);
    fvc_link *link = FVC_NEW(fvc_link, 1);
    int *counts = FVC_NEW(int, 4 * (int64_t)size), ready = made && link && counts;
    MPI_Allreduce(MPI_IN_PLACE, &ready, 1, MPI_INT, MPI_MIN, comm);
    if (!ready || !made || !link) {
        free(made);
        free(link);
        free(counts);
        return FVC_FAIL(FVCSW_ERROR_MEMORY, "a rank is out of memory");
    }
    *link = (fvc_link){.comm = MPI_COMM_NULL, .rank = rank, .size = size, .counts = counts};
    if (MPI_Comm_dup(comm, &link->comm) != MPI_SUCCESS) {
        free(made);
        free(link);
        free(counts);
        return FVC_FAIL(FVCSW_ERROR_MEMORY, "MPI cannot make another communicator");
    }
    MPI_Comm_set_errhandler(link->comm, MPI_ERRORS_ARE_FATAL);
    MPI_Type_contiguous(2, MPI_DOUBLE, &link->sum_type);
    MPI_Type_commit(&link->sum_type);
    MPI_Op_create(add_sums, false, &link->add_sums);
    *made = (fvc_part){.transport = &transport, .link = link, .rank = rank, .size = size};
    *part = made;
    return FVCSW_OK;
}
