/* The geometry of cells and sides. Offsets are differences of node coordinates, never of
 * centroids, so map coordinates cost no accuracy. */
#ifndef FVC_GEOMETRY_H
#define FVC_GEOMETRY_H

#include "mesh/mesh.h"

#include <math.h>

static inline fvc_point fvc_minus(fvc_point a, fvc_point b) {
    return (fvc_point){a.x - b.x, a.y - b.y};
}

static inline fvc_point fvc_plus(fvc_point a, fvc_point b) {
    return (fvc_point){a.x + b.x, a.y + b.y};
}

static inline fvc_point fvc_times(double factor, fvc_point a) {
    return (fvc_point){factor * a.x, factor * a.y};
}

static inline double fvc_dot(fvc_point a, fvc_point b) {
    return a.x * b.x + a.y * b.y;
}

static inline double fvc_cross(fvc_point a, fvc_point b) {
    return a.x * b.y - a.y * b.x;
}

static inline double fvc_length(fvc_point a) {
    return sqrt(fvc_dot(a, a));
}

/* The vector with these parts along a unit normal, and a quarter turn left of it. */
static inline fvc_point fvc_from_frame(fvc_point n, double normal, double tangential) {
    return (fvc_point){normal * n.x - tangential * n.y, normal * n.y + tangential * n.x};
}

/* Twice the area of a triangle, positive if it runs counter-clockwise. */
static inline double fvc_orientation(fvc_point a, fvc_point b, fvc_point c) {
    return fvc_cross(fvc_minus(b, a), fvc_minus(c, a));
}

/* A side's ends, and the corner of its cell that faces it. */
typedef struct {
    fvc_point start, end, apex;
} fvc_corners;

/* For side `k` of a cell. In a loop over k, the three sides share their loads. */
static inline fvc_corners fvc_corners_of(const fvcsw_mesh *mesh, int32_t cell, int k) {
    const int32_t *nodes = &mesh->corners[3 * (int64_t)cell];
    return (fvc_corners){mesh->nodes[nodes[k]], mesh->nodes[nodes[k == 2 ? 0 : k + 1]],
                         mesh->nodes[nodes[k == 0 ? 2 : k - 1]]};
}

static inline fvc_corners fvc_side_corners(const fvcsw_mesh *mesh, int32_t side) {
    const int32_t next = fvc_next_side(side);
    return (fvc_corners){mesh->nodes[mesh->corners[side]], mesh->nodes[mesh->corners[next]],
                         mesh->nodes[mesh->corners[fvc_previous_side(side)]]};
}

static inline fvc_point fvc_side_start(const fvcsw_mesh *mesh, int32_t side) {
    return mesh->nodes[mesh->corners[side]];
}

/* From a side's start to its end. */
static inline fvc_point fvc_side_vector(const fvcsw_mesh *mesh, int32_t side) {
    return fvc_minus(fvc_side_start(mesh, fvc_next_side(side)), fvc_side_start(mesh, side));
}

/* The outward normal times the length. */
static inline fvc_point fvc_outward(fvc_corners side) {
    return (fvc_point){side.end.y - side.start.y, side.start.x - side.end.x};
}

static inline fvc_point fvc_side_normal(const fvcsw_mesh *mesh, int32_t side) {
    return fvc_outward(fvc_side_corners(mesh, side));
}

/* From the centroid of a side's cell to the side's midpoint. */
static inline fvc_point fvc_from_centroid(fvc_corners side) {
    return fvc_times(1.0 / 6,
                     fvc_plus(fvc_minus(side.start, side.apex), fvc_minus(side.end, side.apex)));
}

static inline fvc_point fvc_to_midpoint(const fvcsw_mesh *mesh, int32_t side) {
    return fvc_from_centroid(fvc_side_corners(mesh, side));
}

fvc_point fvc_unit_normal(const fvcsw_mesh *mesh, int32_t side);
fvc_point fvc_centroid(const fvcsw_mesh *mesh, int32_t cell);
fvc_point fvc_midpoint(const fvcsw_mesh *mesh, int32_t side);

/* From the centroid of a side's cell to that of the cell across it. On the rim, that is a ghost
 * cell whose centre mirrors the centroid. */
fvc_point fvc_to_neighbour(const fvcsw_mesh *mesh, int32_t side);

/* The same, for a caller that already has the side's corners. The cells share all but the apex. */
static inline fvc_point fvc_beyond(const fvcsw_mesh *mesh, int32_t side, fvc_corners own) {
    const int32_t other = mesh->across[side];
    if (other >= 0)
        return fvc_times(1.0 / 3, fvc_minus(fvc_side_corners(mesh, other).apex, own.apex));
    const fvc_point normal = fvc_unit_normal(mesh, side);
    return fvc_times(2 * fvc_dot(fvc_from_centroid(own), normal), normal);
}

extern const fvc_box fvc_empty_box;

static inline void fvc_box_include(fvc_box *box, fvc_point p) {
    box->x_min = p.x < box->x_min ? p.x : box->x_min;
    box->y_min = p.y < box->y_min ? p.y : box->y_min;
    box->x_max = p.x > box->x_max ? p.x : box->x_max;
    box->y_max = p.y > box->y_max ? p.y : box->y_max;
}

#endif
