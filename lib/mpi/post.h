/* Records that go from any rank to any other, while a part is being made. */
#ifndef FVC_POST_H
#define FVC_POST_H

#include "mpi/link.h"

/* Each record begins with an int64_t rank: where it is to go or, once it has come, its sender. */
typedef struct {
    size_t size; /* of one record */
    int64_t count, capacity;
    void *records;
} fvc_mail;

#define FVC_MAIL(type) ((fvc_mail){.size = sizeof(type)})

fvcsw_status fvc_mail_add(fvc_mail *mail, const void *record);

/* Swaps the records for those that were sent here, by rising sender and in the order in which they
 * were added. It votes before it talks. */
fvcsw_status fvc_mail_deliver(fvc_part *part, fvc_mail *mail);

/* Sorts by the int64_t after the rank, then by the rank. */
void fvc_mail_sort(fvc_mail *mail);

void fvc_mail_free(fvc_mail *mail);

#endif
