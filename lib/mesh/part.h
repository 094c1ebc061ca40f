/* A mesh that is one part of a larger one, and how the ranks that hold the parts act as one.
 *
 * The core knows no MPI: libfvcsw-mpi fills in the transport. A whole mesh has no part, and every
 * call here takes that NULL and does nothing.
 *
 * No rank may wait for one that has given up. So ranks vote before they talk or change anything,
 * and nothing can fail between a vote and the talk. A rank that fails goes straight to
 * fvc_conclude(), whose vote meets the others' next one; they then leave too, and all conclude with
 * the same status and message. */
#ifndef FVC_PART_H
#define FVC_PART_H

#include "base/error.h"
#include "base/exact_sum.h"

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef enum {
    FVC_LARGEST,      /* of doubles */
    FVC_ADD_DOUBLES,  /* in any order, so only for sums that are exact */
    FVC_ADD_INTEGERS, /* of 64 bits, modulo 2^64 */
    FVC_ADD_SUMS      /* of fvc_sum, in the order of the ranks */
} fvc_reduction;

/* `link` is the transport's own. None of these can fail. */
typedef struct {
    void (*reduce)(void *link, fvc_reduction how, int64_t count, void *values);
    void (*broadcast)(void *link, int from, size_t size, void *bytes);
    /* Lays the words of all ranks end to end in `all` on rank 0, and gives their number there. */
    int64_t (*collect)(void *link, int64_t count, const void *words, void *all);
    /* Starts a message each way with every neighbour. The offsets are by neighbour, and one more.
     */
    void (*start)(void *link, const size_t *sent_offsets, const char *sent,
                  const size_t *received_offsets, char *received);
    void (*progress)(void *link);
    void (*finish)(void *link);
    void (*release)(void *link);
} fvc_transport;

/* A run of indices for each neighbour. */
typedef struct {
    int32_t *starts; /* by neighbour, and one more */
    int32_t *items;
} fvc_lists;

/* Which records go to the neighbours, and where theirs belong. */
typedef struct {
    fvc_lists sent, received;
} fvc_route;

typedef struct fvc_part {
    const fvc_transport *transport;
    void *link;
    int rank, size;

    fvcsw_status failure; /* that a vote has found, until it is concluded */
    int culprit;          /* the rank that has its message */
    bool names_culprit;
    bool waited;
    bool all_wait; /* whether every rank cast the last vote from fvc_await_all() */

    int64_t whole_cells, whole_nodes;
    double reach;             /* the largest coordinate of the whole, in size (m) */
    int64_t *node_numbers;    /* in the whole */
    int32_t *cells_by_number; /* the own cells, by rising number */
    int32_t *written_nodes;   /* those that this part gives to files, by rising number */
    int32_t written_node_count;

    int neighbour_count; /* of the parts that share a node with this one */
    fvc_route cells, rim;
    size_t *offsets; /* of the messages in the buffer: those sent, then those received */
    char *buffer;
    int64_t buffer_size;
    void *staging; /* for blocks on their way to a file */
} fvc_part;

/* Whether this rank writes the files, and books what belongs to no part in particular. */
static inline bool fvc_leads(const fvc_part *part) {
    return !part || part->rank == 0;
}

static inline void fvc_reduce(const fvc_part *part, fvc_reduction how, int64_t count,
                              void *values) {
    if (part)
        part->transport->reduce(part->link, how, count, values);
}

/* From rank 0. */
static inline void fvc_broadcast(const fvc_part *part, size_t size, void *bytes) {
    if (part)
        part->transport->broadcast(part->link, 0, size, bytes);
}

static inline double fvc_largest(const fvc_part *part, double value) {
    fvc_reduce(part, FVC_LARGEST, 1, &value);
    return value;
}

static inline bool fvc_on_any(const fvc_part *part, bool truth) {
    return fvc_largest(part, truth) > 0;
}

static inline int64_t fvc_count_all(const fvc_part *part, int64_t count) {
    fvc_reduce(part, FVC_ADD_INTEGERS, 1, &count);
    return count;
}

static inline void fvc_add_exact_sums(const fvc_part *part, int64_t count, fvc_exact_sum *sums) {
    fvc_reduce(part, FVC_ADD_DOUBLES, FVC_LIMBS * count, sums);
}

/* Whether all ranks have this very value. */
static inline bool fvc_is_common(const fvc_part *part, double value) {
    double bounds[] = {value, -value};
    fvc_reduce(part, FVC_LARGEST, 2, bounds);
    return bounds[0] == -bounds[1];
}

/* Folds bytes into a digest of what must be the same on all ranks. */
uint64_t fvc_digest(uint64_t digest, const void *bytes, size_t size);

static inline int64_t fvc_bits_of(double value) {
    int64_t pattern;
    memcpy(&pattern, &value, sizeof pattern);
    return pattern;
}

/* One reduction. Gives the failure of the lowest rank that has one, else a failure if the digests
 * differ. `largest` becomes the largest of all ranks'. */
fvcsw_status fvc_vote(fvc_part *part, fvcsw_status status, uint64_t digest, double *largest);

/* A vote on the status alone, for where every rank is known to come. */
static inline fvcsw_status fvc_share_status(fvc_part *part, fvcsw_status status) {
    const fvcsw_status shared = fvc_vote(part, status, 2, &(double){0});
    return shared != FVCSW_OK ? shared : status;
}

/* A vote that all are in the same function, with the same name (or NULL) and the same choice. */
fvcsw_status fvc_agree(fvc_part *part, const char *function, const char *name, int64_t choice);
#define FVC_AGREE(part) fvc_agree(part, __func__, NULL, 0)
#define FVC_AGREE_ON(part, name, choice) fvc_agree(part, __func__, name, choice)

/* Refuses a number that is out of range, or is not the same on all ranks. */
fvcsw_status fvc_check_number(fvc_part *part, const fvc_range *range, double value);

/* Ends a collective call. Unless a vote has already failed, it takes one. */
fvcsw_status fvc_conclude(fvc_part *part, fvcsw_status status);

/* As fvc_conclude(), but it fails the others' calls until they have all come here. */
fvcsw_status fvc_await_all(fvc_part *part, fvcsw_status status);

/* FVC_TRY and FVC_REQUIRE for the public function of a collective call. */
#define FVC_TRY_ALL(part, call)                                                                    \
    do {                                                                                           \
        const fvcsw_status tried_ = (call);                                                        \
        if (tried_ != FVCSW_OK) {                                                                  \
            const fvcsw_status shared_ = fvc_conclude(part, tried_);                               \
            return shared_ != FVCSW_OK ? shared_ : tried_;                                         \
        }                                                                                          \
    } while (0)

#define FVC_REQUIRE_ALL(part, pointer)                                                             \
    FVC_TRY_ALL(part, (pointer)                                                                    \
                          ? FVCSW_OK                                                               \
                          : FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s: %s is NULL", __func__, #pointer))

/* A part may have no member of a group, and then needs no array. */
#define FVC_REQUIRE_ARRAY(part, count, pointer)                                                    \
    do {                                                                                           \
        if (!(part) || (count) != 0)                                                               \
            FVC_REQUIRE_ALL(part, pointer);                                                        \
    } while (0)

void fvc_route_free(fvc_route *route);

/* Releases the link too. */
void fvc_part_free(fvc_part *part);

#endif
