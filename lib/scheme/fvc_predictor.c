/* FVC, the predictor: the state on each edge at t + alpha dt, along the characteristic that runs
 * with the normal velocity. Numbers in brackets are the equations of Ziggaf et al. */
#include "physics/friction.h"
#include "scheme/diamond_values.h"

/* The LSM plane along the normal, from the midpoint. */
typedef struct {
    vec value, slope;
} line;

FVC_INLINE line fit_line(const fvc_diamond_block *block, uint32_t lane, diamond_values f) {
    line fit = {f.at[FVC_LEFT], splat(0)};
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        const vec difference = f.at[k + 1] - f.at[FVC_LEFT];
        fit.value += load(&block->value[k][lane]) * difference;
        fit.slope += load(&block->slope[k][lane]) * difference;
    }
    return fit;
}

/* (15), (16): how far back the foot lies. On the line u = a + b x, third-order Runge-Kutta over a
 * time tau comes to tau a (1 - b tau / 2 + (b tau)^2 / 6). */
FVC_INLINE vec foot_distance(line velocity, double tau) {
    const vec stretch = velocity.slope * tau;
    return tau * velocity.value * (1 - stretch * (0.5 - stretch * (1.0 / 6)));
}

/* (19). */
FVC_INLINE vec at_foot(line f, vec distance) {
    return f.value - distance * f.slope;
}

FVC_INLINE diamond_values normal_velocity(const diamond_values w[FVC_RECORD], pair normal) {
    diamond_values velocity;
    FVC_UNROLL
    for (int k = 0; k < FVC_DIAMOND_POINTS; k++)
        velocity.at[k] = dot(normal, (pair){w[FVC_PLACE_X].at[k], w[FVC_PLACE_Y].at[k]}) /
                         w[FVC_PLACE_DEPTH].at[k];
    return velocity;
}

FVC_INLINE pair in_frame(pair normal, pair a) {
    return (pair){dot(normal, a), cross(normal, a)};
}

void FVC_KERNEL(predict_edges)(const fvc_sweep *sweep) {
    const fvc_physics *physics = sweep->physics;
    const fvc_work *work = sweep->work;
    const double tau = sweep->alpha * sweep->dt, g = physics->gravity;
    for (int32_t edge = 0; edge < sweep->tile->edge_count; edge += FVC_LANES) {
        const fvc_diamond_block *block = &sweep->stencil->diamonds[block_of(edge)];
        const uint32_t lane = lane_of(edge);
        const pair normal = {load(&block->normal_x[lane]), load(&block->normal_y[lane])};
        diamond_values w[FVC_RECORD];
        read_diamonds(work->places, block, lane, w);
        const diamond_values velocity = normal_velocity(w, normal);

        const vec distance = foot_distance(fit_line(block, lane, velocity), tau);
        const line depth = fit_line(block, lane, w[FVC_PLACE_DEPTH]);
        const vec foot_depth = at_foot(depth, distance);
        const pair carried = {at_foot(fit_line(block, lane, w[FVC_PLACE_X]), distance),
                              at_foot(fit_line(block, lane, w[FVC_PLACE_Y]), distance)};
        const pair foot = in_frame(normal, carried);

        fetch_water(sweep, 2 * (size_t)edge / 3); /* there are 3 edges to 2 cells */

        /* (22), in the frame of the edge, with friction semi-implicit as in (37). */
        const vec spread = tau * derivative(block, lane, velocity);
        pair q = foot;
        if (physics->coriolis.on)
            q = deflect(foot, tau * on_edges(sweep->tile, &physics->coriolis, block, lane));
        q.x -= spread * foot.x + tau * g * foot_depth * derivative(block, lane, w[FVC_PLACE_LEVEL]);
        q.y -= spread * foot.y;
        if (RARELY(fvc_has_push(physics)))
            q = plus(q, in_frame(normal, (pair){tau * mean_on_edges(sweep->tile, work->push_x, true,
                                                                    block, lane),
                                                tau * mean_on_edges(sweep->tile, work->push_y, true,
                                                                    block, lane)}));
        if (physics->friction.on) {
            const vec drag =
                drag_of(physics->law, physics->gravity,
                        on_edges(sweep->tile, &physics->friction, block, lane), foot_depth);
            q = times(1 / (1 + stiffness_of(physics->law, tau * drag, foot)), q);
        }
        /* A depth that is not positive has no flux; the NaN fails the step at this edge's cells. */
        const vec at_ends =
            smaller(w[FVC_PLACE_DEPTH].at[FVC_SOUTH], w[FVC_PLACE_DEPTH].at[FVC_NORTH]);
        const mask valid =
            less(splat(0), at_ends) & less(splat(0), foot_depth) & less(spread, splat(1));
        store(&work->edge_depth[edge], choose(valid, foot_depth * (1 - spread), splat(NAN)));
        store(&work->edge_normal[edge], q.x);
        store(&work->edge_tangential[edge], q.y);
        store(&work->midpoint_depth[edge], depth.value);
    }
}
