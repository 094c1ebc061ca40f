/* Rank 0 cuts a whole mesh and deals it out. Each rank then makes its part as a host would. */
#include "base/memory.h"
#include "mesh/mesh.h"
#include "mpi/cut.h"
#include "mpi/piece.h"

#include <string.h>

typedef struct {
    int64_t rank, number, element;
    int64_t nodes[3]; /* their numbers */
    double bed;
} dealt_cell;

typedef struct {
    int64_t rank, number;
    double xy[2], bed;
} dealt_node;

/* A cell of a region, or the two nodes of an edge. */
typedef struct {
    int64_t rank, numbers[2];
} dealt_member;

/* What all need to know of the whole. */
typedef struct {
    int64_t group_counts[FVC_GROUP_KINDS];
    int epsg;
    bool has_cell_bed, has_node_bed, has_elements;
} outline;

typedef struct {
    fvc_part *part;
    const fvcsw_mesh *whole; /* NULL but on rank 0 */
    int32_t *ranks;          /* by its cells */
    outline facts;
    fvc_mail cells, nodes, members;
    int64_t *numbers; /* of the cells, then of the nodes, then the cells' nodes */
    double *values;   /* the coordinates, and later the bed */
    char *text;
    fvcsw_mesh *mesh;
} deal;

static fvcsw_status deal_cells(deal *work) {
    const fvcsw_mesh *whole = work->whole;
    for (int32_t i = 0; whole && i < whole->cell_count; i++) {
        const int32_t cell = whole->from_caller[i], *corners = &whole->corners[3 * (int64_t)cell];
        const dealt_cell record = {work->ranks[cell],
                                   i,
                                   whole->elements ? whole->elements[i] : i,
                                   {corners[0], corners[1], corners[2]},
                                   whole->cell_bed ? whole->cell_bed[cell] : 0};
        FVC_TRY(fvc_mail_add(&work->cells, &record));
    }
    return fvc_mail_deliver(work->part, &work->cells);
}

static fvcsw_status post_node(deal *work, int32_t rank, int32_t node) {
    const fvcsw_mesh *whole = work->whole;
    const fvc_point at = whole->nodes[node];
    return fvc_mail_add(
        &work->nodes,
        &(dealt_node){rank, node, {at.x, at.y}, whole->node_bed ? whole->node_bed[node] : 0});
}

/* `last` holds, by node, 1 + the rank that it was last posted to, which spares most repeats. Nodes
 * that no cell uses stay here. */
static fvcsw_status post_nodes(deal *work, int32_t *last) {
    const fvcsw_mesh *whole = work->whole;
    for (int32_t side = 0; side < 3 * whole->cell_count; side++) {
        const int32_t node = whole->corners[side], rank = work->ranks[side / 3];
        FVC_TRY(last[node] != rank + 1 ? post_node(work, rank, node) : FVCSW_OK);
        last[node] = rank + 1;
    }
    for (int32_t node = 0; node < whole->node_count; node++)
        FVC_TRY(last[node] ? FVCSW_OK : post_node(work, 0, node));
    return FVCSW_OK;
}

static fvcsw_status deal_nodes(deal *work) {
    if (work->whole) {
        int32_t *last = FVC_NEW(int32_t, work->whole->node_count);
        const fvcsw_status status = last ? post_nodes(work, last) : FVCSW_ERROR_MEMORY;
        free(last);
        FVC_TRY(status);
    }
    FVC_TRY(fvc_mail_deliver(work->part, &work->nodes));
    fvc_mail_sort(&work->nodes);
    dealt_node *nodes = work->nodes.records;
    int64_t kept = 0;
    for (int64_t i = 0; i < work->nodes.count; i++)
        if (kept == 0 || nodes[i].number != nodes[kept - 1].number)
            nodes[kept++] = nodes[i];
    work->nodes.count = kept;
    return FVCSW_OK;
}

/* The index of a number that is among `count` rising ones. */
static int64_t index_of(int64_t count, const int64_t *numbers, int64_t number) {
    int64_t low = 0;
    for (int64_t high = count; high - low > 1;) {
        const int64_t middle = low + (high - low) / 2;
        *(numbers[middle] <= number ? &low : &high) = middle;
    }
    return low;
}

static fvcsw_status make_mesh(deal *work) {
    const dealt_cell *cells = work->cells.records;
    const dealt_node *nodes = work->nodes.records;
    const int64_t cell_count = work->cells.count, node_count = work->nodes.count;
    work->numbers = FVC_NEW(int64_t, 4 * cell_count + node_count);
    work->values = FVC_NEW(double, 2 * node_count + cell_count);
    if (!work->numbers || !work->values)
        return FVCSW_ERROR_MEMORY;
    int64_t *node_numbers = work->numbers + cell_count, *cell_nodes = node_numbers + node_count;
    for (int64_t i = 0; i < node_count; i++) {
        node_numbers[i] = nodes[i].number;
        memcpy(&work->values[2 * i], nodes[i].xy, sizeof nodes[i].xy);
    }
    for (int64_t i = 0; i < cell_count; i++) {
        work->numbers[i] = cells[i].number;
        for (int k = 0; k < 3; k++)
            cell_nodes[3 * i + k] = index_of(node_count, node_numbers, cells[i].nodes[k]);
    }
    const fvc_piece piece = {node_count, node_numbers,  work->values,
                             cell_count, work->numbers, cell_nodes};
    return fvc_piece_to_mesh(work->part, &piece, &work->mesh);
}

static fvcsw_status give_elements(const deal *work) {
    if (!work->facts.has_elements)
        return FVCSW_OK;
    int64_t *elements = work->mesh->elements = FVC_NEW(int64_t, work->cells.count);
    for (int64_t i = 0; elements && i < work->cells.count; i++)
        elements[i] = ((const dealt_cell *)work->cells.records)[i].element;
    return elements ? FVCSW_OK : FVCSW_ERROR_MEMORY;
}

static fvcsw_status give_bed(const deal *work) {
    const bool at_nodes = work->facts.has_node_bed;
    if (!at_nodes && !work->facts.has_cell_bed)
        return FVCSW_OK;
    const int64_t count = at_nodes ? work->nodes.count : work->cells.count;
    for (int64_t i = 0; i < count; i++)
        work->values[i] = at_nodes ? ((const dealt_node *)work->nodes.records)[i].bed
                                   : ((const dealt_cell *)work->cells.records)[i].bed;
    FVC_TRY(FVC_AGREE(work->part));
    return fvcsw_mesh_set_bed(work->mesh, at_nodes ? FVCSW_AT_NODES : FVCSW_AT_CELLS, count,
                              work->values);
}

/* Leaves rank 0's text in every rank's `text`. */
static fvcsw_status share_text(deal *work, const char *text) {
    int64_t size = text ? (int64_t)strlen(text) + 1 : 1;
    FVC_TRY(FVC_AGREE(work->part));
    fvc_broadcast(work->part, sizeof size, &size);
    free(work->text);
    work->text = text ? fvc_duplicate_text(text) : FVC_NEW(char, size);
    FVC_TRY(work->text ? FVC_AGREE(work->part) : FVCSW_ERROR_MEMORY);
    fvc_broadcast(work->part, (size_t)size, work->text);
    return FVCSW_OK;
}

/* An edge between two ranks goes to both. */
static fvcsw_status post_member(deal *work, fvcsw_group kind, int32_t member) {
    const fvcsw_mesh *whole = work->whole;
    if (kind == FVCSW_GROUP_REGION)
        return fvc_mail_add(&work->members,
                            &(dealt_member){work->ranks[member], {whole->to_caller[member]}});
    const int32_t side = fvc_member_side(member), other = whole->across[side];
    const int32_t ends[] = {whole->corners[side], whole->corners[fvc_next_side(side)]};
    dealt_member record = {work->ranks[side / 3], {ends[member < 0], ends[member >= 0]}};
    FVC_TRY(fvc_mail_add(&work->members, &record));
    if (other < 0 || work->ranks[other / 3] == record.rank)
        return FVCSW_OK;
    record.rank = work->ranks[other / 3];
    return fvc_mail_add(&work->members, &record);
}

static fvcsw_status give_group(deal *work, fvcsw_group kind, int64_t index) {
    const fvc_group *group = work->whole ? &work->whole->groups[kind][index] : NULL;
    fvc_mail_free(&work->members);
    for (int32_t i = 0; group && i < group->count; i++)
        FVC_TRY(post_member(work, kind, group->members[i]));
    FVC_TRY(fvc_mail_deliver(work->part, &work->members));
    FVC_TRY(share_text(work, group ? group->name : NULL));

    /* The indices are shorter than the records, so they can take their place. */
    const bool is_region = kind == FVCSW_GROUP_REGION;
    const int64_t *numbers = work->numbers + (is_region ? 0 : work->cells.count);
    const int64_t count = is_region ? work->cells.count : work->nodes.count;
    int64_t *indices = work->members.records, *next = indices;
    for (int64_t i = 0; i < work->members.count; i++) {
        const dealt_member member = ((const dealt_member *)work->members.records)[i];
        for (int k = 0; k < (is_region ? 1 : 2); k++)
            *next++ = index_of(count, numbers, member.numbers[k]);
    }
    return fvcsw_mesh_add_group(work->mesh, kind, work->text, work->members.count, indices);
}

static fvcsw_status cut(deal *work) {
    const fvcsw_mesh *whole = work->whole;
    if (!whole || whole->part)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "fvcsw_mpi_partition: the mesh is NULL, or is a part already");
    work->facts = (outline){{0},
                            whole->epsg,
                            whole->cell_bed != NULL,
                            whole->node_bed != NULL,
                            whole->elements != NULL};
    memcpy(work->facts.group_counts, whole->group_counts, sizeof whole->group_counts);
    work->ranks = FVC_NEW(int32_t, whole->cell_count);
    return work->ranks ? fvc_cut_mesh(whole, work->part->size, work->ranks) : FVCSW_ERROR_MEMORY;
}

static fvcsw_status deal_out(deal *work) {
    FVC_TRY(fvc_leads(work->part) ? cut(work) : FVCSW_OK);
    FVC_TRY(deal_cells(work));
    fvc_broadcast(work->part, sizeof work->facts, &work->facts);
    FVC_TRY(deal_nodes(work));
    FVC_TRY(make_mesh(work));
    FVC_TRY(give_elements(work));
    FVC_TRY(give_bed(work));
    for (fvcsw_group kind = FVCSW_GROUP_BOUNDARY; kind <= FVCSW_GROUP_REGION; kind++)
        for (int64_t i = 0; i < work->facts.group_counts[kind]; i++)
            FVC_TRY(give_group(work, kind, i));
    FVC_TRY(share_text(work, work->whole ? work->whole->wkt : NULL));
    return fvcsw_mesh_set_crs(work->mesh, work->facts.epsg, work->text);
}

fvcsw_status fvcsw_mpi_partition(MPI_Comm comm, const fvcsw_mesh *whole, fvcsw_mesh **part) {
    FVC_REQUIRE(part);
    *part = NULL;
    deal work = {.cells = FVC_MAIL(dealt_cell),
                 .nodes = FVC_MAIL(dealt_node),
                 .members = FVC_MAIL(dealt_member)};
    FVC_TRY(fvc_part_open(comm, &work.part));
    work.whole = fvc_leads(work.part) ? whole : NULL;
    const fvcsw_status status = fvc_conclude(work.part, deal_out(&work));
    if (status == FVCSW_OK)
        *part = work.mesh;
    else if (work.mesh)
        fvcsw_mesh_destroy(work.mesh);
    else
        fvc_part_free(work.part);
    fvc_mail_free(&work.cells);
    fvc_mail_free(&work.nodes);
    fvc_mail_free(&work.members);
    free(work.ranks);
    free(work.numbers);
    free(work.values);
    free(work.text);
    return status;
}
