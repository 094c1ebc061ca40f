/* Of all ways to split a polygon by diagonals, takes the one whose worst triangle is best, by
 * dynamic programming (Klincsek, 1980). In a simple polygon, triangles that all turn as the polygon
 * does tile it exactly, so concave and straight corners need no cases of their own. */
#include "mesh/polygons.h"

#include "base/error.h"
#include "base/host.h"
#include "base/memory.h"
#include "mesh/geometry.h"

#include <inttypes.h>
#include <math.h>

/* A split must be this much better to replace an earlier one, so that round-off in map
 * coordinates does not choose the diagonals of a rectangular grid. */
static const double CLEARLY_BETTER = 1 + 1e-6;

/* The best split of the corners from i to j: its worst quality, and the apex on the chord i j. */
typedef struct {
    double quality;
    int apex;
} split;

typedef struct {
    const fvc_polygons *polygons;
    int64_t *cell_nodes, *elements;
    int64_t cell_count;

    int64_t label; /* of the polygon at hand */
    int count;
    int64_t *nodes;
    fvc_point *points;
    split *splits; /* at i * count + j */
} splitter;

static int64_t label_of(const int64_t *labels, int64_t index) {
    return labels ? labels[index] : index;
}

static double squared_distance(fvc_point a, fvc_point b) {
    return fvc_dot(fvc_minus(b, a), fvc_minus(b, a));
}

/* Signed area over the sum of the squared sides: greatest for an equilateral triangle. */
static double shape_quality(fvc_point a, fvc_point b, fvc_point c) {
    return fvc_orientation(a, b, c) /
           (squared_distance(a, b) + squared_distance(b, c) + squared_distance(c, a));
}

/* Whether c and d lie on opposite sides of the line a b, by more than round-off could cause. */
static bool separates(fvc_point a, fvc_point b, fvc_point c, fvc_point d) {
    const double first = shape_quality(a, b, c), second = shape_quality(a, b, d);
    return first * second < 0 && fabs(first) > 1e-9 && fabs(second) > 1e-9;
}

static bool crosses_itself(const fvc_point *points, int count) {
    for (int i = 0; i < count; i++)
        for (int j = i + 2; j < count - (i == 0); j++) {
            const fvc_point a = points[i], b = points[i + 1];
            const fvc_point c = points[j], d = points[(j + 1) % count];
            if (separates(a, b, c, d) && separates(c, d, a, b))
                return true;
        }
    return false;
}

static double find_splits(splitter *work) {
    const int count = work->count;
    const fvc_point *points = work->points;
    double area = 0;
    for (int i = 2; i < count; i++)
        area += fvc_orientation(points[0], points[i - 1], points[i]);
    const double sense = area < 0 ? -1 : 1;
    for (int i = count - 2; i >= 0; i--) {
        work->splits[i * count + i + 1].quality = INFINITY;
        for (int j = i + 2; j < count; j++) {
            split best = {0, j - 1};
            for (int k = j - 1; k > i; k--) {
                const double left = work->splits[i * count + k].quality;
                const double right = work->splits[k * count + j].quality;
                const double own = sense * shape_quality(points[i], points[k], points[j]);
                const double needed = best.quality * CLEARLY_BETTER;
                if (own > needed && left > needed && right > needed)
                    best = (split){fmin(own, fmin(left, right)), k};
            }
            work->splits[i * count + j] = best;
        }
    }
    return work->splits[count - 1].quality;
}

static void add_triangle(splitter *work, int64_t a, int64_t b, int64_t c) {
    int64_t *nodes = work->cell_nodes + 3 * work->cell_count;
    nodes[0] = a;
    nodes[1] = b;
    nodes[2] = c;
    work->elements[work->cell_count++] = work->label;
}

/* Each chord i j gives a triangle with its apex k, and leaves the chords i k and k j. */
static void add_triangles(splitter *work) {
    int chord_ends[FVC_MAX_CORNERS], pending = 0;
    chord_ends[pending++] = work->count - 1;
    for (int i = 0; pending > 0;) {
        const int j = chord_ends[pending - 1];
        if (j > i + 1) {
            const int k = work->splits[i * work->count + j].apex;
            add_triangle(work, work->nodes[i], work->nodes[k], work->nodes[j]);
            chord_ends[pending++] = k;
        } else {
            i = j;
            pending--;
        }
    }
}

/* Drops a corner that repeats its neighbour, as in a closed ring or a triangle stored as a quad. */
static fvcsw_status gather_corners(splitter *work, const int64_t *corners, int64_t count) {
    const fvc_polygons *polygons = work->polygons;
    work->count = 0;
    for (int64_t k = 0; k < count; k++) {
        const int64_t node = corners[k];
        if (node < 0 || node >= polygons->node_count)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "element %" PRId64 " uses node %" PRId64 ", but there are %" PRId64
                            " nodes",
                            work->label, node, polygons->node_count);
        const fvc_point point = {polygons->xy[2 * node], polygons->xy[2 * node + 1]};
        if (!fvc_is_finite(point.x) || !fvc_is_finite(point.y))
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "the position of node %" PRId64 " of element %" PRId64 " is not finite",
                            label_of(polygons->node_labels, node), work->label);
        if (work->count > 0 && node == work->nodes[work->count - 1])
            continue;
        work->points[work->count] = point;
        work->nodes[work->count++] = node;
    }
    if (work->nodes[work->count - 1] == work->nodes[0])
        work->count--;
    return FVCSW_OK;
}

static fvcsw_status split_polygon(splitter *work, const int64_t *corners, int64_t count) {
    if (count == 3) {
        add_triangle(work, corners[0], corners[1], corners[2]);
        return FVCSW_OK;
    }
    FVC_TRY(gather_corners(work, corners, count));
    /* A quadrilateral that crosses itself has no split, so only larger polygons need the test. */
    if (work->count < 3 || (work->count > 4 && crosses_itself(work->points, work->count)) ||
        !(find_splits(work) > 0))
        return FVC_FAIL(FVCSW_ERROR_MESH, "element %" PRId64 " crosses itself or has no area",
                        work->label);
    add_triangles(work);
    return FVCSW_OK;
}

static fvcsw_status measure(const fvc_polygons *polygons, int64_t *cells, int64_t *most_corners) {
    if (polygons->count < 1 || polygons->count > FVC_MAX_CELLS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "the number of elements is %" PRId64 ", but must be from 1 to %d",
                        polygons->count, FVC_MAX_CELLS);
    const int64_t *starts = polygons->starts;
    if (starts[0] != 0)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "starts[0] is %" PRId64 ", not 0", starts[0]);
    for (int64_t e = 0; e < polygons->count; e++) {
        if (starts[e + 1] < starts[e] + 3 || starts[e + 1] > starts[e] + FVC_MAX_CORNERS)
            return FVC_FAIL(FVCSW_ERROR_MESH,
                            "element %" PRId64 " runs from offset %" PRId64 " to %" PRId64
                            ", but must have from 3 to %d corners",
                            label_of(polygons->labels, e), starts[e], starts[e + 1],
                            FVC_MAX_CORNERS);
        if (starts[e + 1] - starts[e] > *most_corners)
            *most_corners = starts[e + 1] - starts[e];
    }
    *cells = starts[polygons->count] - 2 * polygons->count;
    if (*cells > FVC_MAX_CELLS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the elements give more than %d triangles",
                        FVC_MAX_CELLS);
    return FVCSW_OK;
}

static fvcsw_status split_and_build(splitter *work, int32_t *first_cells, fvcsw_mesh **mesh) {
    const fvc_polygons *polygons = work->polygons;
    if (!work->cell_nodes || !work->elements || !work->nodes || !work->points || !work->splits)
        return FVCSW_ERROR_MEMORY;
    for (int64_t e = 0; e < polygons->count; e++) {
        work->label = label_of(polygons->labels, e);
        FVC_TRY(split_polygon(work, polygons->corners + polygons->starts[e],
                              polygons->starts[e + 1] - polygons->starts[e]));
        if (first_cells)
            first_cells[e + 1] = (int32_t)work->cell_count;
    }
    if (first_cells)
        first_cells[0] = 0;
    const fvc_mesh_source source = {.node_count = polygons->node_count,
                                    .xy = polygons->xy,
                                    .node_labels = polygons->node_labels,
                                    .cell_count = work->cell_count,
                                    .cell_nodes = work->cell_nodes,
                                    .elements = work->elements};
    return fvc_mesh_build(&source, mesh);
}

fvcsw_status fvc_mesh_build_polygons(const fvc_polygons *polygons, int32_t *first_cells,
                                     fvcsw_mesh **mesh) {
    int64_t cells = 0, corners = 0;
    FVC_TRY(measure(polygons, &cells, &corners));
    splitter work = {.polygons = polygons,
                     .cell_nodes = FVC_NEW(int64_t, 3 * cells),
                     .elements = FVC_NEW(int64_t, cells),
                     .nodes = FVC_NEW(int64_t, corners),
                     .points = FVC_NEW(fvc_point, corners),
                     .splits = FVC_NEW(split, corners * corners)};
    const fvc_float_mode host = fvc_float_enter();
    const fvcsw_status status = split_and_build(&work, first_cells, mesh);
    fvc_float_leave(host);
    free(work.cell_nodes);
    free(work.elements);
    free(work.nodes);
    free(work.points);
    free(work.splits);
    return status;
}

fvcsw_status fvcsw_mesh_create_polygons(int64_t node_count, const double *xy, int64_t element_count,
                                        const int64_t *starts, const int64_t *element_nodes,
                                        fvcsw_mesh **mesh) {
    FVC_REQUIRE(mesh);
    *mesh = NULL;
    FVC_REQUIRE(xy);
    FVC_REQUIRE(starts);
    FVC_REQUIRE(element_nodes);
    const fvc_polygons polygons = {.node_count = node_count,
                                   .xy = xy,
                                   .count = element_count,
                                   .starts = starts,
                                   .corners = element_nodes};
    return fvc_mesh_build_polygons(&polygons, NULL, mesh);
}
