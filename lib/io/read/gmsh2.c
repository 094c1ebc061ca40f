/* The nodes and elements of Gmsh's version 2. */
#include "io/read/gmsh.h"

#include <inttypes.h>

/* A section's count is a line of text, in binary files too. */
static int64_t read_count_line(fvc_scanner *in, const char *what) {
    const int64_t count = fvc_scan_check_count(in, fvc_scan_integer(in, what), what);
    if (in->binary)
        fvc_scan_skip_line(in);
    return count;
}

static void read_nodes(fvc_gmsh *file, bool parametric) {
    const int64_t count = read_count_line(&file->in, "the number of nodes");
    for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++) {
        fvc_gmsh_read_position(file, fvc_gmsh_int(file, "a node's number"));
        if (!parametric)
            continue;
        const int64_t dimension = fvc_gmsh_int(file, "the dimension of a node's entity");
        fvc_gmsh_int(file, "a node's entity");
        fvc_gmsh_skip_reals(file, dimension < 3 ? dimension : 0, "a parametric coordinate");
    }
}

static bool repeats_last_element(const fvc_draft *draft, int count, const int64_t *corners) {
    const int64_t last = draft->elements.count - 1;
    if (last < 0 || draft->corners.count - draft->starts.items[last] != count)
        return false;
    const int64_t *others = draft->corners.items + draft->starts.items[last];
    for (int k = 0; k < count; k++) {
        bool shared = false;
        for (int j = 0; j < count; j++)
            shared = shared || others[k] == corners[j];
        if (!shared)
            return false;
    }
    return true;
}

/* Gmsh writes a face once for each of its physical groups, in a row and under new numbers. */
static void read_element(fvc_gmsh *file, int64_t label, const fvc_gmsh_shape *shape,
                         int64_t tag_count, int64_t *last_physical) {
    int64_t physical = 0, corners[4] = {0};
    for (int64_t i = 0; i < tag_count && fvc_scan_ok(&file->in); i++) {
        const int64_t tag = fvc_gmsh_int(file, "an element's tag");
        if (i == 0)
            physical = tag;
    }
    fvc_gmsh_read_corners(file, shape, corners);
    if (shape->dimension == 2 && (physical == *last_physical ||
                                  !repeats_last_element(file->draft, shape->corner_count, corners)))
        FVC_SCAN_TRY(&file->in,
                     fvc_draft_add_element(file->draft, label, shape->corner_count, corners));
    fvc_gmsh_add_to_group(file, shape, corners, physical);
    *last_physical = physical;
}

static void read_text_elements(fvc_gmsh *file, int64_t count) {
    int64_t last_physical = 0;
    for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++) {
        const int64_t label = fvc_gmsh_int(file, "an element's number");
        const fvc_gmsh_shape *shape = fvc_gmsh_read_shape(file);
        const int64_t tag_count = fvc_gmsh_count(file, "an element's number of tags");
        read_element(file, label, shape, tag_count, &last_physical);
    }
}

static void read_binary_elements(fvc_gmsh *file, int64_t left) {
    int64_t last_physical = 0;
    while (left > 0 && fvc_scan_ok(&file->in)) {
        const fvc_gmsh_shape *shape = fvc_gmsh_read_shape(file);
        const int64_t count = fvc_gmsh_count(file, "a block's number of elements");
        const int64_t tag_count = fvc_gmsh_count(file, "a block's number of tags");
        if (count > left)
            FVC_SCAN_FAIL(&file->in, FVCSW_ERROR_FORMAT,
                          "a block has %" PRId64 " elements, but only %" PRId64 " are left to come",
                          count, left);
        for (int64_t i = 0; i < count && fvc_scan_ok(&file->in); i++)
            read_element(file, fvc_gmsh_int(file, "an element's number"), shape, tag_count,
                         &last_physical);
        left -= count;
    }
}

bool fvc_gmsh_read_section_2(fvc_gmsh *file, fvc_word name) {
    const bool parametric = fvc_word_is(name, "$ParametricNodes");
    if (parametric || fvc_word_is(name, "$Nodes")) {
        read_nodes(file, parametric);
        return true;
    }
    if (!fvc_word_is(name, "$Elements"))
        return false;
    const int64_t count = read_count_line(&file->in, "the number of elements");
    if (file->in.binary)
        read_binary_elements(file, count);
    else
        read_text_elements(file, count);
    return true;
}
