/* Gives a piece its halo: each rank sends its cells to all who share one of their nodes. */
#include "mpi/piece.h"

#include "base/host.h"
#include "base/memory.h"
#include "mesh/mesh.h"
#include "mesh/private.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    int64_t rank, number;
    int64_t cell; /* on its owner */
    int64_t nodes[3];
    double xy[3][2];
} halo_cell;

/* A node that this rank has, or a corner of the halo, whose rank is then HALO_CORNER. */
typedef struct {
    int64_t rank, number, index;
} node_use;

enum { OWN_NODE, HALO_CORNER };

/* What is held until the mesh is built. */
typedef struct {
    fvc_part *part;
    const fvc_piece *piece;
    fvc_mail shared, halo, uses;
    int64_t *first_shared; /* by node, and one more */
    double *xy;
    int64_t *cell_numbers, *cell_nodes;
} assembly;

static fvcsw_status check_piece(const fvc_part *part, const fvc_piece *piece) {
    if (piece->cell_count < 1 || piece->cell_count > FVC_MAX_CELLS)
        return FVC_FAIL(
            FVCSW_ERROR_MESH,
            "rank %d has %" PRId64
            " cells, but needs from 1 to %d; leave ranks with none out of the communicator",
            part->rank, piece->cell_count, FVC_MAX_CELLS);
    FVC_TRY(fvc_check_length("nodes", piece->node_count, 3));
    if (!piece->node_numbers || !piece->xy || !piece->cell_numbers || !piece->cell_nodes)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "fvcsw_mpi_create_part: an array is NULL");
    for (int64_t i = 0; i < piece->node_count; i++) {
        const int64_t number = piece->node_numbers[i];
        if (number < 0 || number > (int64_t)1 << 50)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "rank %d gives a node the number %" PRId64
                            ", but the numbers run from 0 with no gap",
                            part->rank, number);
        if (!fvc_is_finite(piece->xy[2 * i]) || !fvc_is_finite(piece->xy[2 * i + 1]))
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "node %" PRId64 " has a coordinate that is not finite", number);
    }
    for (int64_t i = 0; i < 3 * piece->cell_count; i++)
        if (piece->cell_nodes[i] < 0 || piece->cell_nodes[i] >= piece->node_count)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "cell %" PRId64 " names node %" PRId64
                            ", but the nodes of rank %d run from 0 to %" PRId64
                            "; give their indices on the rank, not their numbers",
                            piece->cell_numbers[i / 3], piece->cell_nodes[i], part->rank,
                            piece->node_count - 1);
    return FVCSW_OK;
}

static fvcsw_status post_cell(assembly *work, int64_t cell) {
    const fvc_piece *piece = work->piece;
    const int64_t *nodes = &piece->cell_nodes[3 * cell], first = work->halo.count;
    const fvc_shared_node *shared = work->shared.records;
    halo_cell letter = {.number = piece->cell_numbers[cell], .cell = cell};
    for (int k = 0; k < 3; k++) {
        letter.nodes[k] = piece->node_numbers[nodes[k]];
        memcpy(letter.xy[k], &piece->xy[2 * nodes[k]], sizeof letter.xy[k]);
    }
    for (int k = 0; k < 3; k++) {
        for (int64_t i = work->first_shared[nodes[k]]; i < work->first_shared[nodes[k] + 1]; i++) {
            letter.rank = shared[i].other;
            int64_t sent = first;
            while (sent < work->halo.count &&
                   ((halo_cell *)work->halo.records)[sent].rank != letter.rank)
                sent++;
            FVC_TRY(sent == work->halo.count ? fvc_mail_add(&work->halo, &letter) : FVCSW_OK);
        }
    }
    return FVCSW_OK;
}

static fvcsw_status post_cells(assembly *work) {
    const int64_t node_count = work->piece->node_count;
    work->first_shared = FVC_NEW(int64_t, node_count + 1);
    if (!work->first_shared)
        return FVCSW_ERROR_MEMORY;
    for (int64_t i = 0; i < work->shared.count; i++)
        work->first_shared[((fvc_shared_node *)work->shared.records)[i].node + 1]++;
    for (int64_t node = 0; node < node_count; node++)
        work->first_shared[node + 1] += work->first_shared[node];
    for (int64_t cell = 0; cell < work->piece->cell_count; cell++)
        FVC_TRY(post_cell(work, cell));
    return FVCSW_OK;
}

/* Sharing a node is mutual, so those that this rank writes to are those that it hears from. */
static fvcsw_status list_neighbours(const assembly *work) {
    fvc_link *link = work->part->link;
    int *counts = memset(link->counts, 0, (size_t)link->size * sizeof(int));
    for (int64_t i = 0; i < work->halo.count; i++)
        link->neighbour_count += counts[((halo_cell *)work->halo.records)[i].rank]++ == 0;
    work->part->neighbour_count = link->neighbour_count;
    link->neighbours = FVC_NEW(int, link->neighbour_count);
    link->requests = FVC_NEW(MPI_Request, 2 * (int64_t)link->neighbour_count);
    if (!link->neighbours || !link->requests)
        return FVCSW_ERROR_MEMORY;
    for (int rank = 0, found = 0; rank < link->size; rank++)
        if (counts[rank])
            link->neighbours[found++] = rank;
    return FVCSW_OK;
}

/* Lists the letters' cells by neighbour: before they go, as their indices here, and after they have
 * come, as their places in the halo. */
static fvcsw_status list_cells(const assembly *work, bool have_come, fvc_lists *lists) {
    const fvc_link *link = work->part->link;
    const halo_cell *letters = work->halo.records;
    *lists = (fvc_lists){FVC_NEW(int32_t, link->neighbour_count + 1),
                         FVC_NEW(int32_t, work->halo.count)};
    if (!lists->starts || !lists->items)
        return FVCSW_ERROR_MEMORY;
    for (int n = 0; n < link->neighbour_count; n++) {
        lists->starts[n + 1] = lists->starts[n];
        for (int64_t i = 0; i < work->halo.count; i++)
            if (letters[i].rank == link->neighbours[n])
                lists->items[lists->starts[n + 1]++] =
                    (int32_t)(have_come ? work->piece->cell_count + i : letters[i].cell);
    }
    return FVCSW_OK;
}

/* Makes the arrays of the piece with its halo, and fills in the piece. */
static fvcsw_status copy_piece(assembly *work) {
    const fvc_piece *piece = work->piece;
    const int64_t cells = piece->cell_count + work->halo.count,
                  nodes = piece->node_count + 3 * work->halo.count;
    work->part->node_numbers = FVC_NEW(int64_t, nodes);
    work->xy = FVC_NEW(double, 2 * nodes);
    work->cell_numbers = FVC_NEW(int64_t, cells);
    work->cell_nodes = FVC_NEW(int64_t, 3 * cells);
    if (!work->part->node_numbers || !work->xy || !work->cell_numbers || !work->cell_nodes)
        return FVCSW_ERROR_MEMORY;
    memcpy(work->part->node_numbers, piece->node_numbers,
           (size_t)piece->node_count * sizeof(int64_t));
    memcpy(work->xy, piece->xy, 2 * (size_t)piece->node_count * sizeof(double));
    memcpy(work->cell_numbers, piece->cell_numbers, (size_t)piece->cell_count * sizeof(int64_t));
    memcpy(work->cell_nodes, piece->cell_nodes, 3 * (size_t)piece->cell_count * sizeof(int64_t));
    return FVCSW_OK;
}

/* Gives each corner of the halo a node: a shared one, or else a new one. */
static fvcsw_status add_halo(assembly *work, int64_t *node_count) {
    const fvc_piece *piece = work->piece;
    const halo_cell *letters = work->halo.records;
    for (int64_t node = 0; node < piece->node_count; node++)
        if (work->first_shared[node + 1] > work->first_shared[node])
            FVC_TRY(
                fvc_mail_add(&work->uses, &(node_use){OWN_NODE, piece->node_numbers[node], node}));
    for (int64_t i = 0; i < 3 * work->halo.count; i++) {
        work->cell_numbers[piece->cell_count + i / 3] = letters[i / 3].number;
        FVC_TRY(
            fvc_mail_add(&work->uses, &(node_use){HALO_CORNER, letters[i / 3].nodes[i % 3], i}));
    }
    fvc_mail_sort(&work->uses);
    const node_use *uses = work->uses.records;
    *node_count = piece->node_count;
    for (int64_t i = 0, node = 0; i < work->uses.count; i++) {
        const int64_t corner = uses[i].index;
        if (uses[i].rank == OWN_NODE) {
            node = uses[i].index;
            continue;
        }
        if (i == 0 || uses[i].number != uses[i - 1].number) {
            node = (*node_count)++;
            work->part->node_numbers[node] = uses[i].number;
            memcpy(&work->xy[2 * node], letters[corner / 3].xy[corner % 3], 2 * sizeof(double));
        }
        work->cell_nodes[3 * piece->cell_count + corner] = node;
    }
    return FVCSW_OK;
}

static fvcsw_status assemble(assembly *work, fvcsw_mesh **mesh) {
    fvc_part *part = work->part;
    const fvc_piece *piece = work->piece;
    FVC_TRY(check_piece(part, piece));
    FVC_TRY(fvc_register_piece(part, piece, &work->shared));
    FVC_TRY(post_cells(work));
    FVC_TRY(list_neighbours(work));
    FVC_TRY(list_cells(work, false, &part->cells.sent));
    FVC_TRY(fvc_mail_deliver(part, &work->halo));
    FVC_TRY(list_cells(work, true, &part->cells.received));
    FVC_TRY(copy_piece(work));
    int64_t node_count = 0;
    FVC_TRY(add_halo(work, &node_count));
    const fvc_mesh_source source = {.node_count = node_count,
                                    .xy = work->xy,
                                    .node_labels = part->node_numbers,
                                    .cell_count = piece->cell_count + work->halo.count,
                                    .cell_nodes = work->cell_nodes,
                                    .elements = work->cell_numbers,
                                    .halo_count = work->halo.count,
                                    .halo_node_count = node_count - piece->node_count};
    return fvcsw_private_join(FVCSW_VERSION, &source, part, mesh);
}

fvcsw_status fvc_piece_to_mesh(fvc_part *part, const fvc_piece *piece, fvcsw_mesh **mesh) {
    assembly work = {
        part,      piece, FVC_MAIL(fvc_shared_node), FVC_MAIL(halo_cell), FVC_MAIL(node_use),
        .xy = NULL};
    const fvcsw_status status = assemble(&work, mesh);
    fvc_mail_free(&work.shared);
    fvc_mail_free(&work.halo);
    fvc_mail_free(&work.uses);
    free(work.first_shared);
    free(work.xy);
    free(work.cell_numbers);
    free(work.cell_nodes);
    return status;
}

fvcsw_status fvcsw_mpi_create_part(MPI_Comm comm, int64_t node_count, const int64_t *node_numbers,
                                   const double *xy, int64_t cell_count,
                                   const int64_t *cell_numbers, const int64_t *cell_nodes,
                                   fvcsw_mesh **part) {
    FVC_REQUIRE(part);
    *part = NULL;
    fvc_part *own;
    FVC_TRY(fvc_part_open(comm, &own));
    const fvc_piece piece = {node_count, node_numbers, xy, cell_count, cell_numbers, cell_nodes};
    fvcsw_status status = fvc_piece_to_mesh(own, &piece, part);
    if (status != FVCSW_OK) {
        status = fvc_conclude(own, status);
        fvc_part_free(own);
    }
    return status;
}
