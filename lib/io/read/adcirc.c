/* ADCIRC fort.14 and SCHISM gr3: a title, counts, nodes, elements and perhaps boundaries. As in
 * Fortran, whatever follows the last number of a line is a comment. */
#include "io/read/formats.h"

#include <inttypes.h>
#include <string.h>

static void next_line(fvc_scanner *in) {
    fvc_scan_skip_line(in);
    fvc_scan_find_content(in);
}

/* Stands on the line of counts: the second line or, failing that, the second with any content. */
static fvc_scanner skip_title(const fvc_text *text) {
    fvc_scanner in = fvc_scan_text(text);
    in.commas = true;
    next_line(&in);
    if (fvc_scan_count_numbers(in, 2) == 2)
        return in;
    in.at = in.start;
    fvc_scan_find_content(&in);
    next_line(&in);
    return in;
}

bool fvc_is_adcirc(const fvc_text *text) {
    fvc_scanner in = skip_title(text);
    if (fvc_scan_count_numbers(in, 2) < 2)
        return false;
    next_line(&in);
    return in.at == in.end || fvc_scan_at_number(&in);
}

static int64_t read_count(fvc_scanner *in, const char *what) {
    return fvc_scan_check_count(in, fvc_scan_integer(in, what), what);
}

static void read_node(fvc_scanner *in, fvc_draft *draft) {
    const char *start = in->at;
    const int64_t label = fvc_scan_integer(in, "a node's number");
    const double x = fvc_scan_real(in, "a node's x");
    const double y = fvc_scan_real(in, "a node's y");
    const double depth = fvc_scan_real(in, "a node's depth");
    if (fvc_scan_at_number(in) && memchr(start, ',', (size_t)(in->at - start)))
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT,
                      "commas split node %" PRId64 " into more than four numbers; write numbers "
                      "with a decimal point",
                      label);
    FVC_SCAN_TRY(in, fvc_draft_add_node(draft, label, x, y, 0.0 - depth));
}

static void read_element(fvc_scanner *in, fvc_draft *draft) {
    const int64_t label = fvc_scan_integer(in, "an element's number");
    const int64_t count = fvc_scan_integer(in, "an element's number of corners");
    if (count != 3 && count != 4) {
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT,
                      "element %" PRId64 " has %" PRId64 " corners, not 3 or 4", label, count);
        return;
    }
    int64_t corners[4];
    for (int k = 0; k < count; k++)
        corners[k] = fvc_scan_integer(in, "an element's node");
    FVC_SCAN_TRY(in, fvc_draft_add_element(draft, label, (int)count, corners));
}

/* By ADCIRC's boundary type (IBTYPE): an island's last node joins its first, and each line of a
 * levee gives a node on either face. */
static bool is_island(int64_t type) {
    return type == 1 || type == 11 || type == 21;
}

static bool is_levee(int64_t type) {
    return type == 4 || type == 5 || type == 24 || type == 25 || type == 64;
}

static void read_boundary(fvc_scanner *in, fvc_draft *draft, const char *name, bool land) {
    const int64_t tag = draft->strings.tags.labels.count;
    const int64_t count = read_count(in, "a boundary's number of nodes");
    const int64_t type =
        land && fvc_scan_at_number(in) ? fvc_scan_integer(in, "a boundary's type") : 0;
    const fvc_word word = {name, (int64_t)strlen(name)};
    FVC_SCAN_TRY(in, fvc_draft_name_group(&draft->strings, tag, word));
    int64_t first = 0, last[2] = {0, 0};
    for (int64_t i = 0; i < count && fvc_scan_ok(in); i++) {
        next_line(in);
        for (int face = 0; face < (is_levee(type) ? 2 : 1); face++) {
            const int64_t node = fvc_scan_integer(in, "a boundary's node");
            if (i > 0)
                FVC_SCAN_TRY(in, fvc_draft_add_edge(draft, tag, last[face], node));
            last[face] = node;
        }
        if (i == 0)
            first = last[0];
    }
    if (is_island(type) && last[0] != first)
        FVC_SCAN_TRY(in, fvc_draft_add_edge(draft, tag, last[0], first));
}

/* The total of nodes is not checked, since writers differ on how to count levees and islands. */
static void read_boundaries(fvc_scanner *in, fvc_draft *draft, bool land) {
    const int64_t count =
        read_count(in, land ? "the number of land boundaries" : "the number of open boundaries");
    next_line(in);
    if (count > 0 || in->at < in->end)
        fvc_scan_integer(in, "the total number of boundary nodes");
    for (int64_t i = 1; i <= count && fvc_scan_ok(in); i++) {
        char name[32];
        (void)snprintf(name, sizeof name, "%s_%" PRId64, land ? "land" : "open", i);
        next_line(in);
        read_boundary(in, draft, name, land);
    }
    next_line(in);
}

fvcsw_status fvc_read_adcirc(const fvc_text *text, fvc_draft *draft) {
    fvc_scanner scanner = skip_title(text), *in = &scanner;
    const int64_t element_count = read_count(in, "the number of elements");
    const int64_t node_count = read_count(in, "the number of nodes");
    next_line(in);
    for (int64_t i = 0; i < node_count && fvc_scan_ok(in); i++) {
        read_node(in, draft);
        next_line(in);
    }
    for (int64_t i = 0; i < element_count && fvc_scan_ok(in); i++) {
        read_element(in, draft);
        next_line(in);
    }
    if (fvc_scan_count_numbers(*in, 5) == 5)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT,
                      "there are more elements than the %" PRId64 " that the header gives",
                      element_count);
    if (in->at < in->end)
        read_boundaries(in, draft, false);
    if (in->at < in->end || draft->strings.tags.labels.count > 0)
        read_boundaries(in, draft, true);
    return in->status;
}
