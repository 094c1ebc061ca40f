#include "io/write/blocks.h"

#include "base/memory.h"
#include "io/write/writer.h"

#include <string.h>

int64_t fvc_whole_cell_count(const fvcsw_mesh *mesh) {
    return mesh->part ? mesh->part->whole_cells : mesh->cell_count;
}

int64_t fvc_whole_node_count(const fvcsw_mesh *mesh) {
    return mesh->part ? mesh->part->whole_nodes : mesh->node_count;
}

/* The finaliser of SplitMix64. Files depend on it, so it can never change. */
static uint64_t mix(uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
    return bits ^ bits >> 31;
}

static uint64_t bits_of(double coordinate) {
    uint64_t bits;
    memcpy(&bits, &coordinate, sizeof bits);
    return bits << 1 ? bits : 0; /* -0 is 0 */
}

uint64_t fvc_mesh_fingerprint(const fvcsw_mesh *mesh) {
    fvc_announce(mesh, (fvc_request){.errand = FVC_ASK_FINGERPRINT});
    uint64_t sum = 0;
    for (int32_t side = 0; side < 3 * mesh->cell_count; side++) {
        const fvc_point corner = mesh->nodes[mesh->corners[side]];
        const uint64_t cell = mix((uint64_t)fvc_cell_number(mesh, side / 3) + 1);
        sum += mix(mix(cell + bits_of(corner.x)) + bits_of(corner.y));
    }
    fvc_reduce(mesh->part, FVC_ADD_INTEGERS, 1, &sum);
    return sum;
}

/* A value on its way to the writer. */
typedef struct {
    int64_t offset; /* in its block */
    union {
        double real;
        int64_t whole;
    } value;
} entry;

enum { ENTRY_WORDS = 2 };

static int64_t staged_entries(const fvcsw_mesh *mesh) {
    const int64_t cells = fvc_block_size(fvc_whole_cell_count(mesh)),
                  nodes = fvc_block_size(fvc_whole_node_count(mesh));
    return cells > nodes ? cells : nodes;
}

size_t fvc_staging_size(const fvcsw_mesh *mesh) {
    return (fvc_leads(mesh->part) ? 2 : 1) * (size_t)staged_entries(mesh) * sizeof(entry);
}

/* What this rank has of a block of cells or nodes: a run of them, by rising number. */
typedef struct {
    const fvcsw_mesh *mesh;
    bool of_nodes;
    fvc_block block;
    int64_t begin, count;
} share;

/* A cell in our order, or a node. */
static int32_t item_of(const share *own, int64_t index) {
    const fvc_part *part = own->mesh->part;
    if (part)
        return (own->of_nodes ? part->written_nodes : part->cells_by_number)[own->begin + index];
    return own->of_nodes ? (int32_t)(own->begin + index)
                         : own->mesh->from_caller[own->begin + index];
}

static int64_t offset_of(const share *own, int64_t index) {
    if (!own->mesh->part)
        return index;
    const int32_t item = item_of(own, index);
    return (own->of_nodes ? fvc_node_number(own->mesh, item) : fvc_cell_number(own->mesh, item)) -
           own->block.first;
}

static int64_t count_before(const share *all, int64_t offset) {
    int64_t low = 0, high = all->count;
    while (low < high) {
        const int64_t middle = low + (high - low) / 2;
        if (offset_of(all, middle) < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Also asks the other ranks for theirs. */
static share share_of(const fvcsw_mesh *mesh, fvc_errand errand, int64_t which, fvc_block block) {
    const bool of_nodes = errand == FVC_ASK_NODES;
    if (!mesh->part)
        return (share){mesh, of_nodes, block, block.first, block.count};
    fvc_announce(mesh, (fvc_request){errand, which, block.first, block.count});
    const share all = {mesh, of_nodes, block, 0,
                       of_nodes ? mesh->part->written_node_count : mesh->cell_count};
    const int64_t begin = count_before(&all, 0);
    return (share){mesh, of_nodes, block, begin, count_before(&all, block.count) - begin};
}

/* Where the values of a block go: every `stride`th word of an array, which only the writer has. */
typedef struct {
    void *words;
    int64_t stride;
} target;

static target target_of(void *words, int64_t stride) {
    return (target){words, stride};
}

static void store_word(target to, int64_t offset, const void *value) {
    if (to.words)
        memcpy((int64_t *)to.words + to.stride * offset, value, sizeof(int64_t));
}

/* Takes a value of eight bytes. On a part it waits for deliver(). */
static void put(const share *own, target to, int64_t index, const void *value) {
    if (!own->mesh->part) {
        store_word(to, index, value);
        return;
    }
    entry *staged = (entry *)own->mesh->part->staging + index;
    staged->offset = offset_of(own, index);
    memcpy(&staged->value, value, sizeof staged->value);
}

static void deliver(const share *own, target to) {
    const fvc_part *part = own->mesh->part;
    if (!part)
        return;
    entry *all = (entry *)part->staging + staged_entries(own->mesh);
    const int64_t words =
        part->transport->collect(part->link, ENTRY_WORDS * own->count, part->staging, all);
    for (int64_t i = 0; i < words / ENTRY_WORDS; i++)
        store_word(to, all[i].offset, &all[i].value);
}

void fvc_gather_field(const fvcsw_state *state, fvcsw_field field, fvc_block cells,
                      double *values) {
    enum { BATCH = 512 };
    const share own = share_of(state->mesh, FVC_ASK_FIELD, field, cells);
    const target to = target_of(values, 1);
    int64_t indices[BATCH];
    double samples[BATCH] = {0};
    for (int64_t done = 0; done < own.count; done += BATCH) {
        const int64_t count = own.count - done < BATCH ? own.count - done : BATCH;
        for (int64_t i = 0; i < count; i++)
            indices[i] = state->mesh->to_caller[item_of(&own, done + i)];
        (void)fvcsw_state_sample(state, field, count, indices, samples);
        for (int64_t i = 0; i < count; i++)
            put(&own, to, done + i, &samples[i]);
    }
    deliver(&own, to);
}

void fvc_gather_layer(const fvcsw_state *state, int64_t layer, fvc_block cells, double *values) {
    const share own = share_of(state->mesh, FVC_ASK_LAYER, layer, cells);
    const target to = target_of(values, 1);
    for (int64_t i = 0; i < own.count; i++)
        put(&own, to, i, &state->layers[layer].values[item_of(&own, i)]);
    deliver(&own, to);
}

void fvc_scatter_layer(fvcsw_state *state, int64_t layer, fvc_block cells, double *values) {
    const share own = share_of(state->mesh, FVC_ASK_SCATTER_LAYER, layer, cells);
    fvc_broadcast(state->mesh->part, (size_t)cells.count * sizeof *values, values);
    for (int64_t i = 0; i < own.count; i++)
        state->layers[layer].values[item_of(&own, i)] = values[offset_of(&own, i)];
}

fvcsw_status fvc_scatter_new_layer(fvcsw_state *state, const char *name, int64_t size) {
    fvc_part *part = state->mesh->part;
    fvc_announce(state->mesh, (fvc_request){.errand = FVC_ASK_NEW_LAYER, .count = size});
    char *copy = name ? fvc_duplicate_text(name) : FVC_NEW(char, size);
    fvcsw_status status = fvc_share_status(part, copy ? FVCSW_OK : FVCSW_ERROR_MEMORY);
    if (status == FVCSW_OK) {
        fvc_broadcast(part, (size_t)size, copy);
        status = fvc_share_status(part, fvc_state_add_layer(state, copy, &(double *){NULL}));
    }
    free(copy);
    return status;
}

void fvc_gather_budget(const fvcsw_state *state, double terms[FVC_BUDGET_TERMS]) {
    fvc_announce(state->mesh, (fvc_request){.errand = FVC_ASK_BUDGET});
    for (int term = 0; term < FVC_BUDGET_TERMS; term++)
        (void)fvcsw_state_get_budget(state, (fvcsw_budget)term, &terms[term]);
}

void fvc_gather_flow(const fvcsw_state *state, fvcsw_group kind, int64_t group, double *discharge,
                     double *volume) {
    fvc_announce(state->mesh, (fvc_request){.errand = FVC_ASK_FLOW, .which = kind, .first = group});
    (void)fvcsw_state_get_flow(state, kind, state->mesh->groups[kind][group].name, discharge,
                               volume);
}

void fvc_gather_corners(const fvcsw_mesh *mesh, fvc_block cells, int64_t *nodes) {
    const share own = share_of(mesh, FVC_ASK_CORNERS, 0, cells);
    for (int k = 0; k < 3; k++) {
        const target to = target_of(nodes ? nodes + k : NULL, 3);
        for (int64_t i = 0; i < own.count; i++)
            put(&own, to, i,
                &(int64_t){fvc_node_number(mesh, mesh->corners[3 * item_of(&own, i) + k])});
        deliver(&own, to);
    }
}

void fvc_gather_nodes(const fvcsw_mesh *mesh, const double *node_bed, fvc_block nodes, double *x,
                      double *y, double *bed) {
    const share own = share_of(mesh, FVC_ASK_NODES, 0, nodes);
    const target to[] = {target_of(x, 1), target_of(y, 1), target_of(bed, 1)};
    for (int k = 0; k < 3; k++) {
        for (int64_t i = 0; i < own.count; i++) {
            const int32_t node = item_of(&own, i);
            const double values[] = {mesh->nodes[node].x, mesh->nodes[node].y, node_bed[node]};
            put(&own, to[k], i, &values[k]);
        }
        deliver(&own, to[k]);
    }
}

double *fvc_bed_on_nodes(const fvcsw_state *state) {
    const fvcsw_mesh *mesh = state->mesh;
    fvc_announce(mesh, (fvc_request){.errand = FVC_ASK_BED_ON_NODES});
    const double *cell_bed = state->layers[FVC_BED].values;
    int32_t same = 0;
    while (same < mesh->cell_count && cell_bed[same] == fvc_cell_bed(mesh, same))
        same++;
    const bool has_another = fvc_on_any(mesh->part, same < mesh->cell_count);
    double *bed = FVC_NEW(double, mesh->own_node_count);
    fvcsw_status status = FVCSW_ERROR_MEMORY;
    if (bed)
        status = has_another ? fvc_average_to_nodes(mesh, cell_bed, bed)
                             : fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, mesh->own_node_count, bed);
    if (fvc_share_status(mesh->part, status) == FVCSW_OK)
        return bed;
    free(bed);
    return NULL;
}
