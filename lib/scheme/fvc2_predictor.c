/* FVC2, the predictor (MUSCL-Hancock): the water at each side's midpoint, half a step on. */
#include "physics/friction.h"
#include "scheme/fvc2_slopes.h"

typedef struct {
    vec depth, level;
    pair velocity;
} cell_water;

/* The rain that the ground does not take at its steady rate (m/s). */
FVC_INLINE vec runoff(const fvc_sweep *sweep, int32_t place) {
    return positive_part(values_at(sweep->tile, FVC_PROPERTY(sweep->physics, RAIN), place) -
                         values_at(sweep->tile, FVC_PROPERTY(sweep->physics, INFILTRATION), place));
}

/* h -= dt/2 (u.grad h + h div u), and u -= dt/2 (u.grad u + g grad eta), with rain, Coriolis, wind
 * and friction. */
FVC_INLINE cell_water half_step(const fvc_sweep *sweep, int32_t place, const shape *cell,
                                cell_water w, const slopes *slope) {
    const fvc_physics *physics = sweep->physics;
    const double half = sweep->dt / 2, g = physics->gravity;
    const vec scale = half * cell->inverse_area;
    const pair grad_u = area_gradient(cell, slope->u), grad_v = area_gradient(cell, slope->v);
    const pair grad_level = area_gradient(cell, slope->level), u = w.velocity;
    vec fall = smaller(w.depth, scale * (dot(u, area_gradient(cell, slope->depth)) +
                                         w.depth * (grad_u.x + grad_v.y)));
    pair velocity = u;
    if (physics->coriolis.on)
        velocity = deflect(u, half * values_at(sweep->tile, &physics->coriolis, place));
    velocity.x -= scale * (dot(u, grad_u) + g * grad_level.x);
    velocity.y -= scale * (dot(u, grad_v) + g * grad_level.y);
    if (RARELY(fvc_has_push(physics)))
        velocity = plus(velocity,
                        times(half / larger(w.depth, splat(FVC_DRY_DEPTH)), push_at(sweep, place)));
    if (RARELY(FVC_PROPERTY(physics, RAIN)->on)) {
        const vec added = only(is_wet(w.depth), half * runoff(sweep, place));
        velocity = times(1 - added / (w.depth + added + 1e-100), velocity);
        fall -= added;
    }
    if (physics->friction.on)
        velocity = times(implicit_friction(physics, 0.5 * load(&sweep->work->drag[place]),
                                           times(w.depth, velocity)),
                         velocity);
    return (cell_water){w.depth - fall, w.level - fall, velocity};
}

FVC_INLINE void list_drained(fvc_work *work, int32_t place, vec share) {
    double shares[FVC_LANES];
    store(shares, share);
    for (int lane = 0; lane < FVC_LANES; lane++)
        if (shares[lane] < 1)
            work->drained[work->drained_count++] = (fvc_drained){place + lane, shares[lane]};
}

/* Writes the sides, and the push of pressure and bed on their sub-triangles together,
 * -g/2 (h_e + h) (eta_e - eta) N, which is exactly zero in still water. Returns a bound on the
 * outflow (m3/s). */
FVC_INLINE vec write_sides(const fvc_sweep *sweep, int32_t place, const shape *cell, cell_water w,
                           const slopes *slope) {
    const double g = sweep->physics->gravity;
    const vec *length = cell->length, inverse_product = 1 / (length[0] * length[1] * length[2]);
    const vec celerity = root(g * positive_part(w.depth + highest(slope->depth)));
    vec outflow = splat(0);
    changes push;
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        const vec inverse_length = inverse_product * (length[(k + 1) % 3] * length[(k + 2) % 3]);
        const vec depth = positive_part(w.depth + slope->depth.to[k]);
        const vec rise = slope->level.to[k];
        const pair velocity = {w.velocity.x + slope->u.to[k], w.velocity.y + slope->v.to[k]};
        const vec leaving = dot(velocity, cell->normal[k]);
        store_records(side_record(sweep, place, k), depth, w.level + rise, leaving * inverse_length,
                      cross(cell->normal[k], velocity) * inverse_length);
        push.to[k] = (depth + w.depth) * rise;
        outflow += most_outflow(depth, leaving, celerity * length[k]);
    }
    const pair source = area_gradient(cell, push);
    store(&sweep->work->source_x[place], -0.5 * g * source.x);
    store(&sweep->work->source_y[place], -0.5 * g * source.y);
    return outflow;
}

/* What the general case comes to when every lane is dry. */
FVC_INLINE void write_dry_sides(const fvc_sweep *sweep, int32_t place, cell_water w) {
    FVC_UNROLL
    for (int k = 0; k < 3; k++)
        store_records(side_record(sweep, place, k), w.depth, w.level, splat(0), splat(0));
    store(&sweep->work->source_x[place], splat(0));
    store(&sweep->work->source_y[place], splat(0));
}

void FVC_KERNEL(predict_sides)(const fvc_sweep *sweep) {
    const double margin = 1.001; /* so that round-off cannot take the last of the water */
    sweep->work->drained_count = 0;
    for (int32_t place = 0; place < sweep->tile->near_end; place += FVC_LANES) {
        vec own[4];
        read_records(fvc_record(sweep->work->places, place), own);
        const cell_water now = {
            own[FVC_PLACE_DEPTH], own[FVC_PLACE_LEVEL], {own[FVC_PLACE_X], own[FVC_PLACE_Y]}};
        if (!any(is_wet(now.depth))) {
            write_dry_sides(sweep, place, now);
            continue;
        }
        /* These are spread out, since a burst of them stalls the loads. */
        fetch_ahead(&sweep->tile->neighbours[block_of(place)], sizeof(fvc_link_block));
        const slopes slope = limited_slopes(sweep, place, own);
        fetch_ahead(&sweep->stencil->slopes[block_of(place)], sizeof(fvc_slope_block));
        const shape cell = shape_at(sweep->tile, place);
        const cell_water half = half_step(sweep, place, &cell, now, &slope);
        fetch_ahead(&sweep->tile->shapes[block_of(place)], sizeof(fvc_shape_block));
        const vec at_risk = write_sides(sweep, place, &cell, half, &slope) *
                            (margin * sweep->dt * cell.inverse_area);
        const mask drained = less(now.depth, at_risk) & is_wet(now.depth);
        if (RARELY(any(drained)))
            list_drained(sweep->work, place, choose(drained, now.depth / at_risk, splat(1)));
    }
}
