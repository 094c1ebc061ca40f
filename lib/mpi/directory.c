/* Finds out which ranks share each node, with no rank holding all of them. Every number has a home
 * rank, which hears from all who have it and answers them. */
#include "base/memory.h"
#include "mpi/piece.h"

#include <inttypes.h>

typedef struct {
    int64_t rank, number;
} cell_claim;

typedef struct {
    int64_t rank, number;
    int32_t node, is_used; /* on the rank that gives it */
    double xy[2];
} node_claim;

/* In place of another rank in an answer: this one gives the node to files. */
enum { WRITES = -1 };

/* Each home has a run of this many numbers. */
static int64_t run_length(const fvc_part *part, int64_t total) {
    return (total + part->size - 1) / part->size;
}

static fvcsw_status refuse_gap(const char *thing, int64_t number, int64_t total) {
    return FVC_FAIL(FVCSW_ERROR_MESH,
                    "no rank gives %s %" PRId64 "; the numbers must run from 0 to %" PRId64
                    " with no gap",
                    thing, number, total - 1);
}

/* There are as many claims as numbers, so with none out of range or repeated there is no gap. */
static fvcsw_status check_cells(fvc_part *part, const fvc_piece *piece, fvc_mail *claims) {
    for (int64_t i = 0; i < piece->cell_count; i++) {
        const int64_t number = piece->cell_numbers[i];
        if (number < 0 || number >= part->whole_cells)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "rank %d gives a cell the number %" PRId64 ", but the %" PRId64
                            " cells of all ranks must be numbered from 0 with no gap",
                            part->rank, number, part->whole_cells);
        FVC_TRY(fvc_mail_add(claims,
                             &(cell_claim){number / run_length(part, part->whole_cells), number}));
    }
    FVC_TRY(fvc_mail_deliver(part, claims));
    fvc_mail_sort(claims);
    const cell_claim *each = claims->records;
    for (int64_t i = 1; i < claims->count; i++)
        if (each[i].number == each[i - 1].number)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "cell %" PRId64 " is given twice, by ranks %" PRId64 " and %" PRId64
                            "; each gives only its own cells, with no halo",
                            each[i].number, each[i - 1].rank, each[i].rank);
    return FVCSW_OK;
}

static fvcsw_status claim_nodes(fvc_part *part, const fvc_piece *piece, fvc_mail *claims) {
    for (int32_t i = 0; i < piece->node_count; i++) {
        const int64_t number = piece->node_numbers[i],
                      home = number / run_length(part, part->whole_nodes);
        FVC_TRY(fvc_mail_add(
            claims, &(node_claim){home,
                                  number,
                                  i,
                                  false,
                                  {piece->xy[2 * (int64_t)i], piece->xy[2 * (int64_t)i + 1]}}));
    }
    for (int64_t i = 0; i < 3 * piece->cell_count; i++)
        ((node_claim *)claims->records)[piece->cell_nodes[i]].is_used = true;
    FVC_TRY(fvc_mail_deliver(part, claims));
    fvc_mail_sort(claims);
    return FVCSW_OK;
}

static fvcsw_status check_same_node(const node_claim *a, const node_claim *b) {
    if (a->rank == b->rank)
        return FVC_FAIL(FVCSW_ERROR_MESH, "rank %" PRId64 " gives node %" PRId64 " twice", a->rank,
                        a->number);
    if (a->xy[0] != b->xy[0] || a->xy[1] != b->xy[1])
        return FVC_FAIL(FVCSW_ERROR_MESH,
                        "node %" PRId64 " is at (%.17g, %.17g) on rank %" PRId64
                        ", but at (%.17g, %.17g) on rank %" PRId64,
                        a->number, a->xy[0], a->xy[1], a->rank, b->xy[0], b->xy[1], b->rank);
    return FVCSW_OK;
}

/* The writer needs the cells around the node, so it is a rank that uses it if any does. */
static fvcsw_status answer_node(const node_claim *first, const node_claim *end, fvc_mail *answers) {
    const node_claim *writer = first;
    for (const node_claim *claim = first; claim < end; claim++) {
        FVC_TRY(claim > first ? check_same_node(claim - 1, claim) : FVCSW_OK);
        if (!writer->is_used)
            writer = claim;
        for (const node_claim *other = first; other < end; other++)
            if (other != claim && claim->is_used && other->is_used)
                FVC_TRY(fvc_mail_add(answers,
                                     &(fvc_shared_node){claim->rank, claim->node, other->rank}));
    }
    return fvc_mail_add(answers, &(fvc_shared_node){writer->rank, writer->node, WRITES});
}

static fvcsw_status answer_claims(fvc_part *part, const fvc_mail *claims, fvc_mail *answers) {
    const int64_t length = run_length(part, part->whole_nodes);
    const node_claim *next = claims->records, *end = next + claims->count;
    for (int64_t number = part->rank * length;
         number < (part->rank + 1) * length && number < part->whole_nodes; number++) {
        const node_claim *first = next;
        while (next < end && next->number == number)
            next++;
        FVC_TRY(next > first ? answer_node(first, next, answers)
                             : refuse_gap("node", number, part->whole_nodes));
    }
    return fvc_mail_deliver(part, answers);
}

/* Takes the written nodes out of the answers, which come by rising number. */
static fvcsw_status sift_answers(fvc_part *part, const fvc_piece *piece, fvc_mail *answers) {
    part->written_nodes = FVC_NEW(int32_t, piece->node_count);
    if (!part->written_nodes)
        return FVCSW_ERROR_MEMORY;
    fvc_shared_node *each = answers->records;
    int64_t kept = 0;
    for (int64_t i = 0; i < answers->count; i++) {
        if (each[i].other == WRITES)
            part->written_nodes[part->written_node_count++] = (int32_t)each[i].node;
        else
            each[kept++] = each[i];
    }
    answers->count = kept;
    fvc_mail_sort(answers);
    return FVCSW_OK;
}

fvcsw_status fvc_register_piece(fvc_part *part, const fvc_piece *piece, fvc_mail *shared) {
    int64_t highest = 0;
    for (int64_t i = 0; i < piece->node_count; i++)
        highest = piece->node_numbers[i] > highest ? piece->node_numbers[i] : highest;
    FVC_TRY(FVC_AGREE(part));
    part->whole_cells = fvc_count_all(part, piece->cell_count);
    part->whole_nodes = (int64_t)fvc_largest(part, (double)highest) + 1;

    fvc_mail claims = FVC_MAIL(cell_claim);
    fvcsw_status status = check_cells(part, piece, &claims);
    fvc_mail_free(&claims);
    claims = FVC_MAIL(node_claim);
    if (status == FVCSW_OK)
        status = claim_nodes(part, piece, &claims);
    if (status == FVCSW_OK)
        status = answer_claims(part, &claims, shared);
    fvc_mail_free(&claims);
    return status == FVCSW_OK ? sift_answers(part, piece, shared) : status;
}
