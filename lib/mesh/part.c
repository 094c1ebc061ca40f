#include "mesh/part.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* FNV-1a. */
uint64_t fvc_digest(uint64_t digest, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        digest = (digest ^ ((const unsigned char *)bytes)[i]) * 0x100000001b3U;
    return digest;
}

/* What the ranks take the largest of. A claim is higher the lower the rank that has failed. */
enum { CLAIM, IS_WELL, IS_BUSY, DIGEST, NEGATED_DIGEST, VALUE, BALLOT_SIZE };
enum { STATUSES = 256 };

static fvcsw_status cast(fvc_part *part, fvcsw_status status, uint64_t digest, bool waits,
                         double *largest) {
    if (part->failure != FVCSW_OK)
        return part->failure;
    const int64_t precedence = (part->waited ? 2 : 1) * (int64_t)part->size - 1 - part->rank;
    const double claim = (double)(precedence * STATUSES + (unsigned)status % STATUSES);
    const double short_digest = (double)((digest ^ digest >> 52) << 12 >> 12);
    double ballot[BALLOT_SIZE] = {[CLAIM] = status == FVCSW_OK ? 0 : claim,
                                  [IS_WELL] = status == FVCSW_OK,
                                  [IS_BUSY] = !waits,
                                  [DIGEST] = short_digest,
                                  [NEGATED_DIGEST] = -short_digest,
                                  [VALUE] = *largest};
    fvc_reduce(part, FVC_LARGEST, BALLOT_SIZE, ballot);
    *largest = ballot[VALUE];
    part->all_wait = ballot[IS_BUSY] == 0;
    if (ballot[CLAIM] > 0) {
        part->culprit = part->size - 1 - (int)((int64_t)ballot[CLAIM] / STATUSES % part->size);
        part->failure = (fvcsw_status)((int64_t)ballot[CLAIM] % STATUSES);
        part->names_culprit = ballot[IS_WELL] > 0;
    } else if (ballot[DIGEST] != -ballot[NEGATED_DIGEST]) {
        part->culprit = 0;
        part->names_culprit = false;
        part->failure = FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                                 "the ranks differ: all must make the same collective calls, with "
                                 "the same names, options, times and totals");
    }
    return part->failure;
}

fvcsw_status fvc_vote(fvc_part *part, fvcsw_status status, uint64_t digest, double *largest) {
    return part ? cast(part, status, digest, false, largest) : status;
}

fvcsw_status fvc_agree(fvc_part *part, const char *function, const char *name, int64_t choice) {
    if (!part)
        return FVCSW_OK;
    uint64_t digest = fvc_digest(1, function, strlen(function));
    if (name)
        digest = fvc_digest(digest, name, strlen(name) + 1);
    return cast(part, FVCSW_OK, fvc_digest(digest, &choice, sizeof choice), false, &(double){0});
}

fvcsw_status fvc_check_number(fvc_part *part, const fvc_range *range, double value) {
    FVC_TRY(fvc_check_values(range, 1, &value));
    return FVC_AGREE_ON(part, range->name, fvc_bits_of(value));
}

/* The indices in a message are the culprit's own, so it is named. The other failures give a place
 * on the map or a file, and read as they do on a whole mesh. */
static fvcsw_status share_message(fvc_part *part) {
    static const char mark[] = " (on rank ";
    const fvcsw_status failure = part->failure;
    if (failure == FVCSW_OK)
        return FVCSW_OK;
    char text[FVC_MESSAGE_SIZE] = "";
    (void)snprintf(text, sizeof text, "%s", fvcsw_last_error());
    part->transport->broadcast(part->link, part->culprit, sizeof text, text);
    part->failure = FVCSW_OK;
    const bool is_local = failure == FVCSW_ERROR_ARGUMENT || failure == FVCSW_ERROR_MEMORY ||
                          failure == FVCSW_ERROR_CALLBACK;
    if (is_local && part->names_culprit && !strstr(text, mark))
        return FVC_FAIL(failure, "%s%s%d)", text, mark, part->culprit);
    return fvcsw_set_error(failure, text);
}

fvcsw_status fvc_conclude(fvc_part *part, fvcsw_status status) {
    if (!part)
        return status;
    (void)cast(part, status, 0, false, &(double){0});
    return share_message(part);
}

fvcsw_status fvc_await_all(fvc_part *part, fvcsw_status status) {
    if (!part)
        return status;
    /* The first to fail keep their word: the later ones only echo them. */
    (void)cast(part, status, 1, true, &(double){0});
    status = share_message(part);
    while (!part->all_wait) {
        part->waited = true;
        (void)cast(part, status, 1, true, &(double){0});
        status = share_message(part);
    }
    part->waited = false;
    return status;
}

void fvc_route_free(fvc_route *route) {
    free(route->sent.starts);
    free(route->sent.items);
    free(route->received.starts);
    free(route->received.items);
    *route = (fvc_route){0};
}

void fvc_part_free(fvc_part *part) {
    if (!part)
        return;
    part->transport->release(part->link);
    fvc_route_free(&part->cells);
    fvc_route_free(&part->rim);
    free(part->node_numbers);
    free(part->cells_by_number);
    free(part->written_nodes);
    free(part->offsets);
    free(part->buffer);
    free(part);
}
