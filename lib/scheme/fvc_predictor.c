/* FVC, the predictor: the state on each edge at t + alpha dt, along the characteristic that runs
 * with the normal velocity. Numbers in brackets are the equations of Ziggaf et al. */
#include "physics/friction.h"
#include "scheme/kernels.h"

/* A value at the left and right centres and the south and north ends of an edge. */
typedef struct {
    vec at[FVC_DIAMOND_POINTS];
} diamond_values;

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

/* (21), along the normal. */
FVC_INLINE vec derivative(const fvc_diamond_block *block, uint32_t lane, diamond_values f) {
    return load(&block->across[lane]) * (f.at[FVC_RIGHT] - f.at[FVC_LEFT]) +
           load(&block->along[lane]) * (f.at[FVC_NORTH] - f.at[FVC_SOUTH]);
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

/* The mean of a cell value over an edge's two cells; a ghost takes its cell's. */
FVC_INLINE vec on_edges(const fvc_tile *tile, const fvc_cell_values *values,
                        const fvc_diamond_block *block, uint32_t lane) {
    if (!values->cells)
        return splat(values->uniform);
    int32_t left[FVC_LANES], right[FVC_LANES];
    for (int i = 0; i < FVC_LANES; i++) {
        const int32_t across = block->place[FVC_RIGHT][lane + i] / FVC_RECORD;
        left[i] = fvc_tile_cell(tile, block->place[FVC_LEFT][lane + i] / FVC_RECORD);
        right[i] = across < tile->far_end ? fvc_tile_cell(tile, across) : left[i];
    }
    return 0.5 * (gather(values->cells, left) + gather(values->cells, right));
}

typedef struct {
    diamond_values depth, level, discharge_x, discharge_y, velocity;
    mask wet;
} diamond_water;

FVC_INLINE diamond_water read_diamond(const double *places, const fvc_diamond_block *block,
                                      uint32_t lane, pair normal) {
    diamond_water w;
    FVC_UNROLL
    for (int k = 0; k < FVC_DIAMOND_POINTS; k++) {
        vec record[4];
        gather_records(places, &block->place[k][lane], record);
        w.depth.at[k] = record[FVC_PLACE_DEPTH];
        w.level.at[k] = record[FVC_PLACE_LEVEL];
        w.discharge_x.at[k] = record[FVC_PLACE_X];
        w.discharge_y.at[k] = record[FVC_PLACE_Y];
        w.velocity.at[k] =
            dot(normal, (pair){record[FVC_PLACE_X], record[FVC_PLACE_Y]}) / record[FVC_PLACE_DEPTH];
    }
    w.wet = less(splat(0), smaller(w.depth.at[FVC_SOUTH], w.depth.at[FVC_NORTH]));
    return w;
}

void FVC_KERNEL(predict_edges)(const fvc_sweep *sweep) {
    const fvc_physics *physics = sweep->physics;
    const fvc_work *work = sweep->work;
    const double tau = sweep->alpha * sweep->dt, g = physics->gravity;
    for (int32_t edge = 0; edge < sweep->tile->edge_count; edge += FVC_LANES) {
        const fvc_diamond_block *block = &sweep->stencil->diamonds[block_of(edge)];
        const uint32_t lane = lane_of(edge);
        const pair normal = {load(&block->normal_x[lane]), load(&block->normal_y[lane])};
        const diamond_water w = read_diamond(work->places, block, lane, normal);

        const vec distance = foot_distance(fit_line(block, lane, w.velocity), tau);
        const line depth = fit_line(block, lane, w.depth);
        const vec foot_depth = at_foot(depth, distance);
        const pair carried = {at_foot(fit_line(block, lane, w.discharge_x), distance),
                              at_foot(fit_line(block, lane, w.discharge_y), distance)};
        const pair foot = {dot(normal, carried), cross(normal, carried)};

        /* (22), in the frame of the edge, with friction semi-implicit as in (37). */
        const vec spread = tau * derivative(block, lane, w.velocity);
        pair q = foot;
        if (physics->coriolis.on)
            q = deflect(foot, tau * on_edges(sweep->tile, &physics->coriolis, block, lane));
        q.x -= spread * foot.x + tau * g * foot_depth * derivative(block, lane, w.level);
        q.y -= spread * foot.y;
        if (physics->manning.on) {
            const vec n = on_edges(sweep->tile, &physics->manning, block, lane);
            const vec kept = 1 / (1 + tau * manning_drag(g, n, foot_depth) * root(dot(foot, foot)));
            q = (pair){kept * q.x, kept * q.y};
        }
        /* A depth that is not positive has no flux; the NaN fails the step at this edge's cells. */
        const mask valid = w.wet & less(splat(0), foot_depth) & less(spread, splat(1));
        store(&work->edge_depth[edge], choose(valid, foot_depth * (1 - spread), splat(NAN)));
        store(&work->edge_normal[edge], q.x);
        store(&work->edge_tangential[edge], q.y);
        store(&work->midpoint_depth[edge], depth.value);
    }
}
