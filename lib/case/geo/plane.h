/* Points and boxes on a plane. An array of points has the layout x0, y0, x1, y1, ... */
#ifndef FVC_PLANE_H
#define FVC_PLANE_H

#include <math.h>
#include <stdint.h>

typedef struct {
    double x, y;
} fvc_xy;

typedef struct {
    fvc_xy low, high;
} fvc_extent;

static inline fvc_xy fvc_xy_minus(fvc_xy a, fvc_xy b) {
    return (fvc_xy){a.x - b.x, a.y - b.y};
}

/* a + factor b */
static inline fvc_xy fvc_xy_add(fvc_xy a, double factor, fvc_xy b) {
    return (fvc_xy){a.x + factor * b.x, a.y + factor * b.y};
}

static inline fvc_xy fvc_xy_between(fvc_xy a, fvc_xy b, double fraction) {
    return fvc_xy_add(a, fraction, fvc_xy_minus(b, a));
}

static inline double fvc_xy_dot(fvc_xy a, fvc_xy b) {
    return a.x * b.x + a.y * b.y;
}

static inline double fvc_xy_cross(fvc_xy a, fvc_xy b) {
    return a.x * b.y - a.y * b.x;
}

static inline double fvc_xy_distance(fvc_xy a, fvc_xy b) {
    const fvc_xy gap = fvc_xy_minus(a, b);
    return sqrt(fvc_xy_dot(gap, gap));
}

/* How far along the line from a to b the foot of p is: 0 at a and 1 at b. */
static inline double fvc_xy_along(fvc_xy p, fvc_xy a, fvc_xy b) {
    const fvc_xy line = fvc_xy_minus(b, a);
    const double squared = fvc_xy_dot(line, line);
    return squared > 0 ? fvc_xy_dot(fvc_xy_minus(p, a), line) / squared : 0;
}

/* The point of the segment from a to b that is nearest to p. */
static inline fvc_xy fvc_xy_project(fvc_xy p, fvc_xy a, fvc_xy b) {
    return fvc_xy_between(a, b, fmin(1, fmax(0, fvc_xy_along(p, a, b))));
}

static inline fvc_xy fvc_xy_centroid(fvc_xy a, fvc_xy b, fvc_xy c) {
    return fvc_xy_between(fvc_xy_between(a, b, 0.5), c, 1.0 / 3);
}

static inline fvc_extent fvc_extent_of(int64_t count, const fvc_xy *points) {
    fvc_extent box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int64_t i = 0; i < count; i++) {
        box.low = (fvc_xy){fmin(box.low.x, points[i].x), fmin(box.low.y, points[i].y)};
        box.high = (fvc_xy){fmax(box.high.x, points[i].x), fmax(box.high.y, points[i].y)};
    }
    return box;
}

/* The one of `count` equal bins from `low` to `high` that holds a value, or the nearest. */
static inline int64_t fvc_bin(double value, double low, double high, int64_t count) {
    const double place = high > low ? (value - low) / (high - low) * (double)count : 0;
    return (int64_t)fmin((double)count - 1, fmax(0, place));
}

#endif
