#include "io/read/node_strings.h"

#include "mesh/geometry.h"

#include <inttypes.h>

/* A jump follows the rim if the way along the rim is at most this many times as long. */
static const double MAX_DETOUR = 1.5;

typedef struct {
    const fvc_draft *draft;
    fvcsw_mesh *mesh;
    bool *is_corner;     /* by node */
    int32_t *rim_sides;  /* by node: the side on the rim that starts there, or -1 */
    int32_t *last_seen;  /* by side: the last string that had its edge, plus 1 */
    fvc_integers pairs;  /* of all strings, as indices of nodes */
    fvc_integers starts; /* each string's first pair, and the end */
    int32_t *sides;      /* by pair */

    int32_t string; /* the one at hand */
    fvc_integers boundary, line;
} sorter;

static fvcsw_status push_pair(fvc_integers *list, int64_t from, int64_t to) {
    FVC_TRY(fvc_push_integer(list, from));
    return fvc_push_integer(list, to);
}

/* Steps over the mid-side nodes of quadratic elements. */
static fvcsw_status gather_pairs(sorter *work, const fvc_draft_group *string) {
    const int64_t *labels = string->members.items, count = string->members.count;
    int64_t from = -1;
    for (int64_t i = 0; i < count; i++) {
        const int64_t node = fvc_numbering_find(&work->draft->nodes, labels[i]);
        if (node < 0)
            return FVC_FAIL(FVCSW_ERROR_FORMAT,
                            "boundary or line '%s' uses node %" PRId64 ", which is not in the file",
                            string->name, labels[i]);
        if (i % 2 == 0) {
            if (i == 0 || labels[i] != labels[i - 1])
                from = node;
        } else if (work->is_corner[node] || i + 1 == count || labels[i + 1] != labels[i]) {
            if (from != node)
                FVC_TRY(push_pair(&work->pairs, from, node));
            from = node;
        }
    }
    return fvc_push_integer(&work->starts, work->pairs.count / 2);
}

static fvcsw_status add_edge(sorter *work, int32_t side, int64_t from, int64_t to) {
    const int32_t other = work->mesh->across[side];
    int32_t *seen = &work->last_seen[other > side ? other : side];
    if (*seen == work->string + 1)
        return FVCSW_OK;
    *seen = work->string + 1;
    if (other < 0)
        FVC_TRY(push_pair(&work->boundary, from, to));
    return push_pair(&work->line, from, to);
}

static double distance(const fvcsw_mesh *mesh, int64_t a, int64_t b) {
    return fvc_length(fvc_minus(mesh->nodes[a], mesh->nodes[b]));
}

static int64_t next_on_rim(const sorter *work, int64_t node) {
    return work->mesh->corners[fvc_next_side(work->rim_sides[node])];
}

static bool rim_leads(const sorter *work, int64_t from, int64_t to) {
    double left = MAX_DETOUR * distance(work->mesh, from, to);
    for (int32_t step = 0; step < work->mesh->rim_count && work->rim_sides[from] >= 0; step++) {
        const int64_t next = next_on_rim(work, from);
        left -= distance(work->mesh, from, next);
        if (left < 0 || next == to)
            return left >= 0;
        from = next;
    }
    return false;
}

/* Adds the stretch of rim between two nodes, if there is a direct one. */
static fvcsw_status bridge(sorter *work, int64_t from, int64_t to, bool *bridged) {
    const bool forward = rim_leads(work, from, to);
    *bridged = forward || rim_leads(work, to, from);
    for (int64_t node = forward ? from : to; *bridged && node != (forward ? to : from);) {
        const int64_t next = next_on_rim(work, node);
        FVC_TRY(
            add_edge(work, work->rim_sides[node], forward ? node : next, forward ? next : node));
        node = next;
    }
    return FVCSW_OK;
}

/* Takes an unbroken string as a polyline. One that crosses no edge gives no line. */
static fvcsw_status trace(sorter *work, const char *name, const int64_t *pairs, int64_t count) {
    for (int64_t i = 1; i < count; i++)
        if (pairs[2 * i] != pairs[2 * i - 1])
            return FVCSW_OK;
    double *xy = FVC_NEW(double, 2 * (count + 1));
    if (!xy)
        return FVCSW_ERROR_MEMORY;
    for (int64_t i = 0; i <= count; i++) {
        const fvc_point point = work->mesh->nodes[pairs[i < count ? 2 * i : 2 * i - 1]];
        xy[2 * i] = point.x;
        xy[2 * i + 1] = point.y;
    }
    const fvcsw_status status = fvcsw_mesh_trace_line(work->mesh, name, count + 1, xy);
    free(xy);
    return status == FVCSW_ERROR_MEMORY ? status : FVCSW_OK;
}

static fvcsw_status add_string(sorter *work) {
    const char *name = work->draft->strings.items[work->string].name;
    const int64_t first = work->starts.items[work->string];
    const int64_t end = work->starts.items[work->string + 1];
    bool whole = true;
    work->boundary.count = work->line.count = 0;
    for (int64_t i = first; i < end; i++) {
        const int64_t from = work->pairs.items[2 * i], to = work->pairs.items[2 * i + 1];
        const int32_t side = work->sides[i];
        bool joined = side != FVC_NO_SIDE;
        if (joined)
            FVC_TRY(add_edge(work, fvc_member_side(side), from, to));
        else if (work->draft->strings_may_jump)
            FVC_TRY(bridge(work, from, to, &joined));
        whole = whole && joined;
    }
    if (work->boundary.count > 0)
        FVC_TRY(fvcsw_mesh_add_group(work->mesh, FVCSW_GROUP_BOUNDARY, name,
                                     work->boundary.count / 2, work->boundary.items));
    if (whole && work->line.count > work->boundary.count)
        return fvcsw_mesh_add_group(work->mesh, FVCSW_GROUP_LINE, name, work->line.count / 2,
                                    work->line.items);
    if (!whole && work->draft->strings_may_jump)
        return trace(work, name, work->pairs.items + 2 * first, end - first);
    return FVCSW_OK;
}

static fvcsw_status index_mesh(sorter *work) {
    const fvcsw_mesh *mesh = work->mesh;
    const int32_t side_count = 3 * mesh->cell_count;
    work->is_corner = FVC_NEW(bool, mesh->node_count);
    work->rim_sides = FVC_NEW(int32_t, mesh->node_count);
    work->last_seen = FVC_NEW(int32_t, side_count);
    if (!work->is_corner || !work->rim_sides || !work->last_seen)
        return FVCSW_ERROR_MEMORY;
    for (int32_t side = 0; side < side_count; side++)
        work->is_corner[mesh->corners[side]] = true;
    for (int32_t node = 0; node < mesh->node_count; node++)
        work->rim_sides[node] = -1;
    for (int32_t i = 0; i < mesh->rim_count; i++)
        work->rim_sides[mesh->corners[mesh->rim[i]]] = mesh->rim[i];
    return FVCSW_OK;
}

static fvcsw_status sort_strings(sorter *work) {
    const fvc_draft_groups *strings = &work->draft->strings;
    FVC_TRY(index_mesh(work));
    FVC_TRY(fvc_push_integer(&work->starts, 0));
    for (int64_t i = 0; i < strings->tags.labels.count; i++)
        FVC_TRY(gather_pairs(work, &strings->items[i]));
    if (work->pairs.count == 0)
        return FVCSW_OK;
    work->sides = FVC_NEW(int32_t, work->pairs.count / 2);
    if (!work->sides)
        return FVCSW_ERROR_MEMORY;
    FVC_TRY(fvc_mesh_find_sides(work->mesh, work->pairs.count / 2, work->pairs.items, work->sides));
    for (; work->string < strings->tags.labels.count; work->string++)
        FVC_TRY(add_string(work));
    return FVCSW_OK;
}

fvcsw_status fvc_add_strings(const fvc_draft *draft, fvcsw_mesh *mesh) {
    if (draft->strings.tags.labels.count == 0)
        return FVCSW_OK;
    sorter work = {.draft = draft, .mesh = mesh};
    const fvcsw_status status = sort_strings(&work);
    free(work.is_corner);
    free(work.rim_sides);
    free(work.last_seen);
    free(work.pairs.items);
    free(work.starts.items);
    free(work.sides);
    free(work.boundary.items);
    free(work.line.items);
    return status;
}
