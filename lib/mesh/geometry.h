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

static inline fvc_point fvc_side_start(const fvcsw_mesh *mesh, int32_t side) {
    return mesh->nodes[mesh->corners[side]];
}

/* From a side's start to its end. */
static inline fvc_point fvc_side_vector(const fvcsw_mesh *mesh, int32_t side) {
    return fvc_minus(fvc_side_start(mesh, fvc_next_side(side)), fvc_side_start(mesh, side));
}

/* The outward normal times the length. */
static inline fvc_point fvc_side_normal(const fvcsw_mesh *mesh, int32_t side) {
    const fvc_point along = fvc_side_vector(mesh, side);
    return (fvc_point){along.y, -along.x};
}

/* From the centroid of a side's cell to the side's midpoint. */
static inline fvc_point fvc_to_midpoint(const fvcsw_mesh *mesh, int32_t side) {
    const int32_t next = fvc_next_side(side);
    return fvc_times(1.0 / 6, fvc_minus(fvc_side_vector(mesh, fvc_next_side(next)),
                                        fvc_side_vector(mesh, next)));
}

fvc_point fvc_unit_normal(const fvcsw_mesh *mesh, int32_t side);
fvc_point fvc_centroid(const fvcsw_mesh *mesh, int32_t cell);
fvc_point fvc_midpoint(const fvcsw_mesh *mesh, int32_t side);

/* From the centroid of a side's cell to that of the cell across it. On the rim, that is a ghost
 * cell whose centre mirrors the centroid. */
fvc_point fvc_to_neighbour(const fvcsw_mesh *mesh, int32_t side);

/* The same, for a caller that already has the offset to the side's midpoint. */
static inline fvc_point fvc_beyond(const fvcsw_mesh *mesh, int32_t side, fvc_point inner) {
    if (mesh->across[side] >= 0)
        return fvc_minus(inner, fvc_to_midpoint(mesh, mesh->across[side]));
    const fvc_point normal = fvc_unit_normal(mesh, side);
    return fvc_times(2 * fvc_dot(inner, normal), normal);
}

extern const fvc_box fvc_empty_box;

static inline void fvc_box_include(fvc_box *box, fvc_point p) {
    box->x_min = p.x < box->x_min ? p.x : box->x_min;
    box->y_min = p.y < box->y_min ? p.y : box->y_min;
    box->x_max = p.x > box->x_max ? p.x : box->x_max;
    box->y_max = p.y > box->y_max ? p.y : box->y_max;
}

#endif
