#include "mpi/post.h"

#include "base/memory.h"

#include <string.h>

static int64_t *record_at(const fvc_mail *mail, int64_t index) {
    return (int64_t *)((char *)mail->records + (size_t)index * mail->size);
}

fvcsw_status fvc_mail_add(fvc_mail *mail, const void *record) {
    FVC_TRY(fvc_reserve(&mail->records, &mail->capacity, mail->count + 1, mail->size));
    memcpy(record_at(mail, mail->count++), record, mail->size);
    return FVCSW_OK;
}

void fvc_mail_free(fvc_mail *mail) {
    free(mail->records);
    *mail = (fvc_mail){.size = mail->size};
}

/* Makes an empty box for the records that `counts` lists, and says where each rank's start. */
static fvcsw_status make_room(int ranks, const int *counts, int *starts, fvc_mail *box) {
    int64_t total = 0;
    for (int rank = 0; rank < ranks; rank++) {
        starts[rank] = (int)total;
        total += counts[rank];
        FVC_TRY(fvc_check_length("records for one rank", total, 0));
    }
    fvc_mail_free(box);
    box->records = fvc_allocate(total, box->size);
    box->count = box->capacity = total;
    return box->records ? FVCSW_OK : FVCSW_ERROR_MEMORY;
}

static fvcsw_status deliver(fvc_part *part, fvc_mail *mail, fvc_mail *sorted) {
    const fvc_link *link = part->link;
    const int ranks = link->size;
    int *out = link->counts, *out_starts = out + ranks, *in = out_starts + ranks,
        *in_starts = in + ranks;
    FVC_TRY(fvc_check_length("records from one rank", mail->count, 0));
    memset(out, 0, 4 * (size_t)ranks * sizeof *out);
    for (int64_t i = 0; i < mail->count; i++)
        out[*record_at(mail, i)]++;
    FVC_TRY(make_room(ranks, out, out_starts, sorted));
    for (int64_t i = 0; i < mail->count; i++) {
        const int64_t to = *record_at(mail, i);
        int64_t *record =
            memcpy(record_at(sorted, out_starts[to] + in[to]++), record_at(mail, i), mail->size);
        *record = link->rank;
    }
    FVC_TRY(FVC_AGREE(part));
    MPI_Alltoall(out, 1, MPI_INT, in, 1, MPI_INT, link->comm);
    FVC_TRY(make_room(ranks, in, in_starts, mail));
    FVC_TRY(FVC_AGREE(part));
    MPI_Datatype type;
    MPI_Type_contiguous((int)mail->size, MPI_BYTE, &type);
    MPI_Type_commit(&type);
    MPI_Alltoallv(sorted->records, out, out_starts, type, mail->records, in, in_starts, type,
                  link->comm);
    MPI_Type_free(&type);
    return FVCSW_OK;
}

fvcsw_status fvc_mail_deliver(fvc_part *part, fvc_mail *mail) {
    fvc_mail sorted = {.size = mail->size};
    const fvcsw_status status = deliver(part, mail, &sorted);
    fvc_mail_free(&sorted);
    return status;
}

static int by_key(const void *first, const void *second) {
    const int64_t *a = first, *b = second;
    const int word = a[1] != b[1];
    return (a[word] > b[word]) - (a[word] < b[word]);
}

void fvc_mail_sort(fvc_mail *mail) {
    if (mail->count > 0)
        qsort(mail->records, (size_t)mail->count, mail->size, by_key);
}
