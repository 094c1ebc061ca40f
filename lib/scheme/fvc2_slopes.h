/* FVC2, the limited slopes of a cell, kept as the changes from its centroid to its three edge
 * midpoints. */
#ifndef FVC2_SLOPES_H
#define FVC2_SLOPES_H

#include "scheme/kernels.h"
static const double K[] = {1, 1, 1, 0, -2, 1.05, 0.1, 5, 0.3, 0};

typedef struct {
    vec to[3]; /* by side */
} changes;

typedef struct {
    changes depth, level, u, v;
} slopes;

FVC_INLINE vec highest(changes c) {
    return larger(larger(c.to[0], c.to[1]), c.to[2]);
}

FVC_INLINE vec lowest(changes c) {
    return smaller(smaller(c.to[0], c.to[1]), c.to[2]);
}

FVC_INLINE changes scaled(changes c, vec factor) {
    return (changes){{factor * c.to[0], factor * c.to[1], factor * c.to[2]}};
}

/* The least-squares plane, from the differences to the three neighbours. */
FVC_INLINE changes fit(const fvc_slope_block *block, uint32_t lane, changes neighbours) {
    changes c;
    FVC_UNROLL
    for (int k = 0; k < 2; k++)
        c.to[k] = load(&block->weight[k][0][lane]) * neighbours.to[0] +
                  load(&block->weight[k][1][lane]) * neighbours.to[1] +
                  load(&block->weight[k][2][lane]) * neighbours.to[2];
    c.to[2] = -c.to[0] - c.to[1];
    return c;
}

/* Barth and Jespersen: the largest factor, up to `most`, that keeps the midpoints within the
 * values of the cell and its neighbours. */
FVC_INLINE changes limit(changes c, changes neighbours, vec most, double r) {
    const vec rise = highest(c), fall = lowest(c);
    const vec room = larger(highest(neighbours) * fall, lowest(neighbours) * rise);
    return scaled(c, smaller(most, positive_part(r * room / (rise * fall - 1e-200))));
}

/* The same for a vector, in a form that does not depend on the axes: along its own direction, the
 * change to each midpoint stays within the changes to the neighbours. */
FVC_INLINE vec vector_limit(changes u, changes v, changes u_near, changes v_near, vec most) {
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        const pair change = {u.to[k], v.to[k]};
        changes along;
        FVC_UNROLL
        for (int j = 0; j < 3; j++)
            along.to[j] = dot(change, (pair){u_near.to[j], v_near.to[j]});
        most = smaller(most, (K[2] * highest(along) + 1e-200) / (dot(change, change) + 1e-200));
    }
    return positive_part(most);
}

FVC_INLINE slopes limited_slopes(const fvc_sweep *sweep, int32_t place, const vec own[4]) {
    slopes near;
    const vec depth = own[FVC_PLACE_DEPTH];
    vec most = only(is_wet(depth), splat(1));
    FVC_UNROLL
    for (int j = 0; j < 3; j++) {
        vec other[4];
        linked_records(sweep->work->places, sweep->tile->neighbours, place, j, other);
        near.depth.to[j] = other[FVC_PLACE_DEPTH] - depth;
        near.level.to[j] = other[FVC_PLACE_LEVEL] - own[FVC_PLACE_LEVEL];
        near.u.to[j] = other[FVC_PLACE_X] - own[FVC_PLACE_X];
        near.v.to[j] = other[FVC_PLACE_Y] - own[FVC_PLACE_Y];
        const mask wet = is_wet(other[FVC_PLACE_DEPTH]);
        if (K[3] == 0)
            most = only(wet, most);
        else {
            near.u.to[j] = only(wet, near.u.to[j]);
            near.v.to[j] = only(wet, near.v.to[j]);
            if (K[3] == 1)
                near.level.to[j] =
                    choose(wet, near.level.to[j], smaller(splat(0), near.level.to[j]));
        }
    }
    const fvc_slope_block *block = &sweep->stencil->slopes[block_of(place)];
    const uint32_t lane = lane_of(place);
    const changes u = fit(block, lane, near.u), v = fit(block, lane, near.v);
    changes steps;
    for (int j = 0; j < 3; j++)
        steps.to[j] = magnitude(near.level.to[j] - near.depth.to[j]);
    vec calm = most;
    if (K[4] > 0)
        calm = smaller(most, K[4] * (depth + smaller(splat(0), lowest(near.depth))) /
                                 (highest(steps) + 1e-100));
    if (K[4] < 0)
        calm = smaller(most, -K[4] * (depth + smaller(splat(0), lowest(near.depth))) /
                                 (depth + positive_part(highest(near.depth)) + 1e-100));
    const vec factor = vector_limit(u, v, near.u, near.v, calm);
    if (K[9])
        return (slopes){limit(fit(block, lane, near.depth), near.depth, most, K[0]),
                        limit(fit(block, lane, near.level), near.level, most, K[1]),
                        limit(u, near.u, calm, K[2]), limit(v, near.v, calm, K[2])};
    return (slopes){limit(fit(block, lane, near.depth), near.depth, most, K[0]),
                    limit(fit(block, lane, near.level), near.level, most, K[1]), scaled(u, factor),
                    scaled(v, factor)};
}

/* Green and Gauss, which is exact for a plane: the area times the gradient is the sum of the
 * changes times the normals. */
FVC_INLINE pair area_gradient(const shape *cell, changes c) {
    const vec a = c.to[0] - c.to[2], b = c.to[1] - c.to[2];
    return (pair){a * cell->normal[0].x + b * cell->normal[1].x,
                  a * cell->normal[0].y + b * cell->normal[1].y};
}

#endif
