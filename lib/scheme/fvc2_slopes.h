/* FVC2, the limited slopes of a cell. */
#ifndef FVC2_SLOPES_H
#define FVC2_SLOPES_H

#include "scheme/kernels.h"

typedef struct {
    vec to[3]; /* by side */
} changes;

/* A plane through the centroid, as its changes to the first midpoint (x) and the second (y). The
 * three changes add to zero. */
typedef pair plane;

/* From a cell to its neighbours. */
typedef struct {
    changes depth, level, u, v;
} differences;

typedef struct {
    plane depth, level, u, v;
} slopes;

FVC_INLINE changes to_midpoints(plane p) {
    return (changes){{p.x, p.y, -(p.x + p.y)}};
}

FVC_INLINE vec highest(changes c) {
    return larger(larger(c.to[0], c.to[1]), c.to[2]);
}

FVC_INLINE vec lowest(changes c) {
    return smaller(smaller(c.to[0], c.to[1]), c.to[2]);
}

/* The least-squares plane, from the differences to the three neighbours. */
FVC_INLINE plane fit(const fvc_slope_block *block, uint32_t lane, changes neighbours) {
    vec to[2];
    FVC_UNROLL
    for (int k = 0; k < 2; k++)
        to[k] = load(&block->weight[k][0][lane]) * neighbours.to[0] +
                load(&block->weight[k][1][lane]) * neighbours.to[1] +
                load(&block->weight[k][2][lane]) * neighbours.to[2];
    return (plane){to[0], to[1]};
}

/* Barth and Jespersen: the largest factor, up to `most`, that keeps the midpoints within `reach`
 * times the changes to the neighbours. */
FVC_INLINE plane limit(plane p, changes neighbours, vec reach, vec most) {
    const vec rise = highest(to_midpoints(p)), fall = lowest(to_midpoints(p));
    const vec room = larger(highest(neighbours) * fall, lowest(neighbours) * rise);
    return times(smaller(most, positive_part(reach * room / (rise * fall - 1e-200))), p);
}

/* How far towards its neighbours the velocity may reach at a midpoint, as a rule and in a distorted
 * cell; a plane on an even mesh reaches half way. Near 1, the jump at an edge can take the wrong
 * sign and feed an eddy instead of damping it, and still water starts to move. In and beside a
 * sliver the depth and level can do the same, so there all are held to the first. */
#define SAFE_REACH 0.7
#define MOST_VELOCITY_REACH 0.85

/* A change that is tiny beside the other two has no direction to speak of, and must not switch
 * them off, or the limiter would amplify noise. So a square below this part of the sum of the three
 * is made up to it, on both sides of its ratio. The largest change gets no such slack: in a sliver,
 * even a little of it would run away. */
#define VELOCITY_SLACK 0.08

/* The limiter for a vector, in a form that does not depend on the axes: the change to each midpoint
 * is measured against the changes to the neighbours along its own direction. */
FVC_INLINE vec vector_limit(plane u, plane v, changes u_near, changes v_near, vec reach, vec most) {
    /* The third change is the sum of the others, which is the wrong way round. */
    const pair change[3] = {{u.x, v.x}, {u.y, v.y}, {u.x + u.y, v.x + v.y}};
    changes along[3];
    FVC_UNROLL
    for (int j = 0; j < 3; j++) {
        const pair near = {u_near.to[j], v_near.to[j]};
        along[0].to[j] = dot(change[0], near);
        along[1].to[j] = dot(change[1], near);
        along[2].to[j] = along[0].to[j] + along[1].to[j];
    }
    const changes square = {
        {dot(change[0], change[0]), dot(change[1], change[1]), dot(change[2], change[2])}};
    const vec least = 1e-100 + VELOCITY_SLACK * (square.to[0] + square.to[1] + square.to[2]);
    /* The least of three ratios, over one denominator. */
    vec room = splat(0), size = splat(0);
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        const vec own_size = larger(least, square.to[k]), slack = own_size - square.to[k];
        const vec own_room = slack + reach * (k < 2 ? highest(along[k]) : -lowest(along[k]));
        room = k ? smaller(room * own_size, own_room * size) : own_room;
        size = k ? size * own_size : own_size;
    }
    return smaller(most, positive_part(room) / size);
}

/* Beside dry land, a bank is level with the water and a dry cell has the same velocity. Nothing
 * damps a cell that is pushed against a bank, so there the slopes count only in fast flow: from a
 * Froude number of 1/2, and fully from about 1. Returns the part of them that counts. */
FVC_INLINE vec at_shore(double g, const vec own[4], const mask wet[3], differences *near) {
    FVC_UNROLL
    for (int j = 0; j < 3; j++) {
        near->level.to[j] = choose(wet[j], near->level.to[j], smaller(splat(0), near->level.to[j]));
        near->u.to[j] = only(wet[j], near->u.to[j]);
        near->v.to[j] = only(wet[j], near->v.to[j]);
    }
    const pair velocity = {own[FVC_PLACE_X], own[FVC_PLACE_Y]};
    const vec froude_squared = dot(velocity, velocity) / (g * own[FVC_PLACE_DEPTH] + 1e-100);
    return choose(wet[0] & wet[1] & wet[2], splat(1),
                  smaller(splat(1), positive_part(froude_squared - 0.25)));
}

/* Water falls over an edge if its bed is above the level beyond, and it is this many times as deep
 * as the water there. With slopes, its side could be as thin as that water, or lower, and it would
 * stay on the hillside for ever. So neither cell has any. */
#define FALL_CONTRAST 4.0

/* Beside level dry land the drop is the depth, and round-off must not decide. */
FVC_INLINE mask falls(vec depth, vec depth_beyond, vec drop) {
    return less(depth + FVC_DRY_DEPTH, drop) & less(FALL_CONTRAST * depth_beyond, depth);
}

/* The part of the slopes that counts, where the depth changes much from cell to cell. */
FVC_INLINE vec in_uneven_water(double g, const vec own[4], differences *near) {
    const vec depth = own[FVC_PLACE_DEPTH];
    mask wet[3], at_fall[3];
    FVC_UNROLL
    for (int j = 0; j < 3; j++) {
        const vec other = depth + near->depth.to[j], rise = near->level.to[j];
        wet[j] = is_wet(other);
        at_fall[j] = falls(depth, other, -rise) | falls(other, depth, rise);
    }
    const vec most = all(wet[0] & wet[1] & wet[2]) ? splat(1) : at_shore(g, own, wet, near);
    return choose(at_fall[0] | at_fall[1] | at_fall[2], splat(0), only(is_wet(depth), most));
}

/* Water is even if no neighbour's depth differs by more than this part. There the limiters give way
 * as far as a distorted cell needs to keep a plane, without which the order would fall to one. */
#define EVEN 0.1

FVC_INLINE differences to_neighbours(const fvc_sweep *sweep, int32_t place, const vec own[4]) {
    differences near;
    FVC_UNROLL
    for (int j = 0; j < 3; j++) {
        vec other[4];
        linked_records(sweep->work->places, sweep->tile->neighbours, place, j, other);
        near.depth.to[j] = other[FVC_PLACE_DEPTH] - own[FVC_PLACE_DEPTH];
        near.level.to[j] = other[FVC_PLACE_LEVEL] - own[FVC_PLACE_LEVEL];
        near.u.to[j] = other[FVC_PLACE_X] - own[FVC_PLACE_X];
        near.v.to[j] = other[FVC_PLACE_Y] - own[FVC_PLACE_Y];
    }
    return near;
}

FVC_INLINE slopes limited_slopes(const fvc_sweep *sweep, int32_t place, const vec own[4],
                                 differences near) {
    const mask even = less(larger(highest(near.depth), -lowest(near.depth)),
                           EVEN * own[FVC_PLACE_DEPTH] - FVC_DRY_DEPTH);
    const vec most = all(even) ? splat(1) : in_uneven_water(sweep->physics->gravity, own, &near);

    const fvc_slope_block *block = &sweep->stencil->slopes[block_of(place)];
    const uint32_t lane = lane_of(place);
    const plane u = fit(block, lane, near.u), v = fit(block, lane, near.v);
    const vec for_plane = load(&block->reach[lane]), needed = only(even, for_plane);
    const vec reach =
        choose(less(splat(0), for_plane), larger(needed, splat(1)), splat(SAFE_REACH));
    const plane depth = limit(fit(block, lane, near.depth), near.depth, reach, most);
    const plane level = limit(fit(block, lane, near.level), near.level, reach, most);
    const vec velocity_reach =
        larger(smaller(needed, splat(MOST_VELOCITY_REACH)), splat(SAFE_REACH));
    const vec factor = vector_limit(u, v, near.u, near.v, velocity_reach, most);
    return (slopes){depth, level, times(factor, u), times(factor, v)};
}

/* Green and Gauss, which is exact for a plane: the area times the gradient is the sum of the
 * changes times the normals. So the area times a derivative is the plane's dot product with one of
 * these. */
typedef struct {
    pair x, y;
} derivatives;

FVC_INLINE derivatives derivatives_of(const shape *cell) {
    const pair a = cell->normal[0], b = cell->normal[1];
    return (derivatives){{2 * a.x + b.x, a.x + 2 * b.x}, {2 * a.y + b.y, a.y + 2 * b.y}};
}

/* The same for u.grad. */
FVC_INLINE pair along_flow(derivatives d, pair velocity) {
    return plus(times(velocity.x, d.x), times(velocity.y, d.y));
}

#endif
