#include "case/mesh/rim.h"

static void add_edge(fvc_rim *rim, const int64_t edge[2]) {
    rim->edges[rim->count][0] = edge[0];
    rim->edges[rim->count++][1] = edge[1];
}

static fvcsw_status start_choice(fvc_pool *pool, const fvc_rim *rim, fvc_rim *chosen) {
    *chosen = (fvc_rim){.nodes = rim->nodes};
    FVC_TAKE(pool, chosen->edges, rim->count);
    return FVCSW_OK;
}

fvcsw_status fvc_rim_of(fvc_pool *pool, const fvcsw_mesh *mesh, fvc_rim *rim) {
    fvc_triangles t;
    FVC_TRY(fvc_triangles_copy_edges(pool, mesh, &t));
    *rim = (fvc_rim){t.nodes, 0, t.edge_nodes};
    for (int64_t edge = 0; edge < t.edge_count; edge++)
        if (t.edge_cells[edge][1] < 0)
            add_edge(rim, t.edge_nodes[edge]);
    return FVCSW_OK;
}

/* An edge's ends in axes that are turned so that x points in the direction. */
static void turn_edge(const fvc_rim *rim, int64_t edge, fvc_xy direction, fvc_xy ends[2]) {
    for (int i = 0; i < 2; i++) {
        const fvc_xy node = rim->nodes[rim->edges[edge][i]];
        ends[i] = (fvc_xy){fvc_xy_dot(direction, node), fvc_xy_cross(direction, node)};
    }
}

/* Cuts the view from that direction into narrow bins, and finds how far out the rim comes on the
 * middle line of each. An edge is hidden if that is well beyond it. */
fvcsw_status fvc_rim_facing(fvc_pool *pool, const fvc_rim *rim, fvc_xy direction, fvc_rim *chosen) {
    FVC_TRY(start_choice(pool, rim, chosen));
    const int64_t bins = 4 * rim->count;
    fvc_xy(*ends)[2];
    double *farthest;
    FVC_TAKE(pool, ends, rim->count);
    FVC_TAKE(pool, farthest, bins);
    for (int64_t edge = 0; edge < rim->count; edge++)
        turn_edge(rim, edge, direction, ends[edge]);
    const fvc_extent box = fvc_extent_of(2 * rim->count, (const fvc_xy *)ends);
    const double width = (box.high.y - box.low.y) / (double)bins;
    for (int64_t bin = 0; bin < bins; bin++)
        farthest[bin] = -INFINITY;
    for (int64_t edge = 0; edge < rim->count; edge++) {
        const fvc_xy a = ends[edge][0], b = ends[edge][1];
        for (int64_t bin = fvc_bin(a.y, box.low.y, box.high.y, bins);
             bin <= fvc_bin(b.y, box.low.y, box.high.y, bins); bin++) {
            const double y = box.low.y + ((double)bin + 0.5) * width;
            if (a.y <= y && y < b.y)
                farthest[bin] = fmax(farthest[bin], a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x));
        }
    }
    for (int64_t edge = 0; edge < rim->count; edge++) {
        const fvc_xy a = ends[edge][0], b = ends[edge][1], middle = fvc_xy_between(a, b, 0.5);
        const double beyond = farthest[fvc_bin(middle.y, box.low.y, box.high.y, bins)] - middle.x;
        if (b.y - a.y >= fabs(b.x - a.x) && beyond <= 1.01 * width / 2)
            add_edge(chosen, rim->edges[edge]);
    }
    return FVCSW_OK;
}

static bool is_beside(fvc_xy a, fvc_xy b, const fvc_xy *line, int64_t count, double distance) {
    const fvc_xy middle = fvc_xy_between(a, b, 0.5);
    const double length = fvc_xy_distance(a, b);
    for (int64_t i = 0; i + 1 < count; i++) {
        const fvc_xy from = line[i], to = line[i + 1];
        const double along = fvc_xy_along(middle, from, to);
        const bool past_an_end = (i == 0 && along < 0) || (i + 2 == count && along > 1);
        const bool parallel = fabs(fvc_xy_dot(fvc_xy_minus(b, a), fvc_xy_minus(to, from))) >
                              0.5 * length * fvc_xy_distance(from, to);
        if (!past_an_end && parallel &&
            fvc_xy_distance(middle, fvc_xy_project(middle, from, to)) <=
                (distance > 0 ? distance : length))
            return true;
    }
    return false;
}

fvcsw_status fvc_rim_beside(fvc_pool *pool, const fvc_rim *rim, const fvc_shapes *lines,
                            double distance, fvc_rim *chosen) {
    FVC_TRY(start_choice(pool, rim, chosen));
    for (int64_t edge = 0; edge < rim->count; edge++)
        for (const fvc_part *part = lines->parts; part < lines->parts + lines->part_count; part++)
            if (is_beside(rim->nodes[rim->edges[edge][0]], rim->nodes[rim->edges[edge][1]],
                          &lines->points[part->first], part->count, distance)) {
                add_edge(chosen, rim->edges[edge]);
                break;
            }
    return FVCSW_OK;
}

fvc_xy fvc_rim_nearest(const fvc_rim *rim, fvc_xy point) {
    fvc_xy nearest = rim->nodes[rim->edges[0][0]];
    for (int64_t edge = 0; edge < rim->count; edge++) {
        const fvc_xy middle =
            fvc_xy_between(rim->nodes[rim->edges[edge][0]], rim->nodes[rim->edges[edge][1]], 0.5);
        if (fvc_xy_distance(middle, point) < fvc_xy_distance(nearest, point))
            nearest = middle;
    }
    return nearest;
}
