/* Snaps a polyline to edges. Water moves along paths from centroid to edge midpoint to centroid,
 * so the edges whose paths the polyline crosses, on balance, make a cut with no gap. */
#include "base/memory.h"
#include "mesh/geometry.h"
#include "mesh/locate.h"

typedef struct {
    int32_t side;    /* the lower of the edge's two */
    int32_t sense;   /* 1 if that side's cell is on the left of the polyline, else -1 */
    double position; /* along the polyline, in segments */
} crossing;

typedef struct {
    const fvcsw_mesh *mesh;
    fvc_point start, end;
    int64_t segment;
    crossing *crossings;
    int64_t count, capacity;
    fvcsw_status status;
} tracer;

static void cross_cell(void *context, int32_t cell) {
    tracer *trace = context;
    const fvcsw_mesh *mesh = trace->mesh;
    const fvc_point centroid = fvc_centroid(mesh, cell);
    const bool on_left = fvc_orientation(trace->start, trace->end, centroid) > 0;
    for (int32_t side = 3 * cell; side < 3 * cell + 3 && trace->status == FVCSW_OK; side++) {
        const int32_t other = mesh->across[side];
        const fvc_point midpoint = fvc_midpoint(mesh, side);
        const double before = fvc_orientation(centroid, midpoint, trace->start);
        const double after = fvc_orientation(centroid, midpoint, trace->end);
        if (other < 0 || !(fvc_owns_side(mesh, side) || fvc_owns_side(mesh, other)) ||
            (before > 0) == (after > 0) ||
            on_left == (fvc_orientation(trace->start, trace->end, midpoint) > 0))
            continue;
        trace->status =
            fvc_reserve(&trace->crossings, &trace->capacity, trace->count + 1, sizeof(crossing));
        if (trace->status == FVCSW_OK)
            trace->crossings[trace->count++] =
                (crossing){side < other ? side : other, on_left == (side < other) ? 1 : -1,
                           (double)trace->segment + before / (before - after)};
    }
}

static int by_side(const void *first, const void *second) {
    const crossing *a = first, *b = second;
    if (a->side != b->side)
        return a->side < b->side ? -1 : 1;
    return (a->position > b->position) - (a->position < b->position);
}

static int by_position(const void *first, const void *second) {
    const crossing *a = first, *b = second;
    if (a->position != b->position)
        return a->position < b->position ? -1 : 1;
    return by_side(first, second);
}

/* Leaves one crossing an edge, in order along the polyline, without those that cancel. */
static int32_t net_crossings(crossing *crossings, int64_t count) {
    qsort(crossings, (size_t)count, sizeof *crossings, by_side);
    int32_t kept = 0;
    for (int64_t i = 0; i < count;) {
        crossing net = crossings[i++];
        while (i < count && crossings[i].side == net.side)
            net.sense += crossings[i++].sense;
        if (net.sense != 0)
            crossings[kept++] = net;
    }
    qsort(crossings, (size_t)kept, sizeof *crossings, by_position);
    return kept;
}

static fvcsw_status add_line(fvcsw_mesh *mesh, const char *name, const tracer *trace) {
    const int32_t count = trace->count ? net_crossings(trace->crossings, trace->count) : 0;
    FVC_TRY(FVC_AGREE(mesh->part));
    if (!fvc_on_any(mesh->part, count > 0))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "line \"%s\", which ends at (%.10g, %.10g), separates no two cells: it is "
                        "outside the mesh, or shorter than a cell",
                        name, trace->end.x, trace->end.y);
    int32_t *sides = FVC_NEW(int32_t, count);
    if (!sides)
        return FVCSW_ERROR_MEMORY;
    for (int32_t i = 0; i < count; i++) {
        const crossing *net = &trace->crossings[i];
        sides[i] = net->sense > 0 ? net->side : mesh->across[net->side];
    }
    return fvc_mesh_adopt_group(mesh, FVCSW_GROUP_LINE, name, count, sides);
}

fvcsw_status fvcsw_mesh_trace_line(fvcsw_mesh *mesh, const char *name, int64_t count,
                                   const double *xy) {
    FVC_REQUIRE(mesh);
    fvc_part *part = mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ALL(part, xy);
    FVC_TRY_ALL(part, fvc_check_length("points", count, 2));
    FVC_TRY_ALL(part, fvc_check_values(&fvc_coordinate_range, 2 * count, xy));
    FVC_TRY_ALL(
        part, FVC_AGREE_ON(part, NULL, (int64_t)fvc_digest(1, xy, 2 * (size_t)count * sizeof *xy)));
    tracer trace = {.mesh = mesh};
    for (; trace.segment < count - 1; trace.segment++) {
        const double *ends = &xy[2 * trace.segment];
        trace.start = (fvc_point){ends[0], ends[1]};
        trace.end = (fvc_point){ends[2], ends[3]};
        fvc_box box = fvc_empty_box;
        fvc_box_include(&box, trace.start);
        fvc_box_include(&box, trace.end);
        fvc_visit_cells(mesh, box, cross_cell, &trace);
    }
    const fvcsw_status status =
        trace.status == FVCSW_OK ? add_line(mesh, name, &trace) : trace.status;
    free(trace.crossings);
    return fvc_conclude(part, status);
}
