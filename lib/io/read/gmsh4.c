/* The entities, nodes and elements of Gmsh's version 4.1. */
#include "io/read/gmsh.h"

#include <inttypes.h>

/* Bounds the memory that the groups of a small file can take. */
enum { MAX_PHYSICALS = 100 };

static void skip_ints(fvc_gmsh *file, int64_t count, const char *what) {
    for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++)
        fvc_gmsh_int(file, what);
}

static void read_physicals(fvc_gmsh *file, fvc_gmsh_entities *entities, int64_t tag) {
    fvc_scanner *in = &file->in;
    const int64_t count = fvc_gmsh_count(file, "an entity's number of physical groups");
    if (!entities || count == 0 || fvc_numbering_find(&entities->tags, tag) >= 0) {
        skip_ints(file, count, "a physical group");
        return;
    }
    if (count > MAX_PHYSICALS)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_UNSUPPORTED,
                      "entity %" PRId64 " is in more than %d physical groups", tag, MAX_PHYSICALS);
    FVC_SCAN_TRY(in, fvc_numbering_add(&entities->tags, tag));
    FVC_SCAN_TRY(in, fvc_push_integer(&entities->starts, entities->physicals.count));
    FVC_SCAN_TRY(in, fvc_push_integer(&entities->physicals, count));
    for (int64_t i = 0; i < count && fvc_scan_ok(in); i++) {
        const int64_t physical = fvc_gmsh_int(file, "a physical group");
        FVC_SCAN_TRY(in, fvc_push_integer(&entities->physicals, physical));
    }
}

/* A curve between two partitions carries the groups of the surface that it cuts, which are not
 * groups of curves. */
static void read_entity(fvc_gmsh *file, int dimension, bool partitioned) {
    const int64_t tag = fvc_gmsh_int(file, "an entity's number");
    bool wanted = dimension == 1 || dimension == 2;
    if (partitioned) {
        wanted = fvc_gmsh_int(file, "the dimension of an entity's parent") == dimension && wanted;
        fvc_gmsh_int(file, "an entity's parent");
        skip_ints(file, fvc_gmsh_count(file, "an entity's number of partitions"), "a partition");
    }
    fvc_gmsh_skip_reals(file, dimension == 0 ? 3 : 6, "an entity's extent");
    read_physicals(file, wanted ? &file->entities[dimension - 1] : NULL, tag);
    if (dimension > 0)
        skip_ints(file, fvc_gmsh_count(file, "an entity's number of bounds"), "an entity's bound");
}

static void read_entities(fvc_gmsh *file, bool partitioned) {
    if (partitioned) {
        fvc_gmsh_size(file, "the number of partitions");
        skip_ints(file, 2 * fvc_gmsh_count(file, "the number of ghost entities"), "a ghost entity");
    }
    int64_t counts[4];
    for (int dimension = 0; dimension < 4; dimension++)
        counts[dimension] = fvc_gmsh_count(file, "the number of entities");
    for (int dimension = 0; dimension < 4; dimension++)
        for (int64_t i = 0; i < counts[dimension] && fvc_scan_ok(&file->in); i++)
            read_entity(file, dimension, partitioned);
}

/* A block has all its nodes' numbers and then their positions, so it is read in two places. */
static int64_t read_node_block(fvc_gmsh *file) {
    const int64_t dimension = fvc_gmsh_int(file, "a block's dimension");
    fvc_gmsh_int(file, "a block's entity");
    const bool parametric = fvc_gmsh_int(file, "whether a block is parametric") != 0;
    const int64_t count = fvc_gmsh_count(file, "a block's number of nodes");
    fvc_gmsh numbers = *file;
    for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++)
        fvc_gmsh_size(file, "a node's number");
    for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++) {
        fvc_gmsh_read_position(file, fvc_gmsh_size(&numbers, "a node's number"));
        if (parametric)
            fvc_gmsh_skip_reals(file, dimension < 3 ? dimension : 3, "a parametric coordinate");
    }
    return count;
}

static int64_t read_element_block(fvc_gmsh *file) {
    static const int64_t no_physicals[] = {0};
    fvc_gmsh_int(file, "a block's dimension");
    const int64_t tag = fvc_gmsh_int(file, "a block's entity");
    const fvc_gmsh_shape *shape = fvc_gmsh_read_shape(file);
    const int64_t count = fvc_gmsh_count(file, "a block's number of elements");
    const fvc_gmsh_entities *entities = &file->entities[shape->dimension == 2];
    const int64_t entity = fvc_scan_ok(&file->in) ? fvc_numbering_find(&entities->tags, tag) : -1;
    const int64_t *physicals =
        entity < 0 ? no_physicals : entities->physicals.items + entities->starts.items[entity];
    for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++) {
        const int64_t label = fvc_gmsh_size(file, "an element's number");
        int64_t corners[4] = {0};
        fvc_gmsh_read_corners(file, shape, corners);
        if (shape->dimension == 2)
            FVC_SCAN_TRY(&file->in,
                         fvc_draft_add_element(file->draft, label, shape->corner_count, corners));
        for (int64_t k = 1; k <= physicals[0]; k++)
            fvc_gmsh_add_to_group(file, shape, corners, physicals[k]);
    }
    return count;
}

static void read_blocks(fvc_gmsh *file, const char *what, int64_t (*read_block)(fvc_gmsh *)) {
    const int64_t block_count = fvc_gmsh_count(file, "the number of blocks");
    const int64_t stated = fvc_gmsh_count(file, what);
    fvc_gmsh_size(file, "the lowest number");
    fvc_gmsh_size(file, "the highest number");
    int64_t found = 0;
    for (int64_t i = 0; i < block_count && fvc_scan_ok(&file->in); i++)
        found += read_block(file);
    if (found != stated)
        FVC_SCAN_FAIL(&file->in, FVCSW_ERROR_FORMAT,
                      "%s is given as %" PRId64 ", but the blocks hold %" PRId64, what, stated,
                      found);
}

bool fvc_gmsh_read_section_4(fvc_gmsh *file, fvc_word name) {
    if (fvc_word_is(name, "$Entities"))
        read_entities(file, false);
    else if (fvc_word_is(name, "$PartitionedEntities"))
        read_entities(file, true);
    else if (fvc_word_is(name, "$Nodes"))
        read_blocks(file, "the number of nodes", read_node_block);
    else if (fvc_word_is(name, "$Elements"))
        read_blocks(file, "the number of elements", read_element_block);
    else
        return false;
    return true;
}
