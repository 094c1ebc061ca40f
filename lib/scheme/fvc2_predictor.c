/* FVC2, the predictor (MUSCL-Hancock): the water at each side's midpoint, half a step on. */
#include "physics/friction.h"
#include "scheme/fvc2_slopes.h"

typedef struct {
    vec depth, level;
    pair velocity;
} cell_water;

/* What stays the same along a tile. Held by value, it stays in registers, and the terms that are
 * known to be off leave no trace in the loop. */
typedef struct {
    double g, dt;
    fvcsw_friction law;
    bool has_friction, has_forcing;
} setting;

/* h -= dt/2 (u.grad h + h div u), and u -= dt/2 (u.grad u + g grad eta). */
FVC_INLINE cell_water half_step(setting step, const shape *cell, cell_water w, slopes slope) {
    const vec scale = step.dt / 2 * cell->inverse_area;
    const derivatives d = derivatives_of(cell);
    const pair flow = along_flow(d, w.velocity);
    const vec spread = dot(slope.u, d.x) + dot(slope.v, d.y);
    const vec fall = smaller(w.depth, scale * (dot(slope.depth, flow) + w.depth * spread));
    return (cell_water){
        w.depth - fall,
        w.level - fall,
        {w.velocity.x - scale * (dot(slope.u, flow) + step.g * dot(slope.level, d.x)),
         w.velocity.y - scale * (dot(slope.v, flow) + step.g * dot(slope.level, d.y))}};
}

/* The rain that the ground does not take at its steady rate (m/s). */
FVC_INLINE vec runoff(const fvc_sweep *sweep, int32_t place) {
    return positive_part(values_at(sweep->tile, FVC_PROPERTY(sweep->physics, RAIN), place) -
                         values_at(sweep->tile, FVC_PROPERTY(sweep->physics, INFILTRATION), place));
}

static bool has_forcing(const fvc_physics *physics) {
    return physics->coriolis.on || fvc_has_push(physics) || FVC_PROPERTY(physics, RAIN)->on;
}

/* Adds to `w` half a step of Coriolis, wind and rain. */
FVC_INLINE cell_water with_forcing(const fvc_sweep *sweep, int32_t place, cell_water now,
                                   cell_water w) {
    const fvc_physics *physics = sweep->physics;
    const double half = sweep->dt / 2;
    if (physics->coriolis.on)
        w.velocity =
            plus(w.velocity, deflection(now.velocity,
                                        half * values_at(sweep->tile, &physics->coriolis, place)));
    if (fvc_has_push(physics))
        w.velocity = plus(w.velocity, times(half / larger(now.depth, splat(FVC_DRY_DEPTH)),
                                            push_at(sweep, place)));
    if (!FVC_PROPERTY(physics, RAIN)->on)
        return w;
    const vec added = only(is_wet(now.depth), half * runoff(sweep, place));
    return (cell_water){w.depth + added, w.level + added,
                        times(1 - added / (now.depth + added + 1e-100), w.velocity)};
}

/* The laws are for a discharge, so all but the linear one need the depth. */
FVC_INLINE pair braked(const fvc_sweep *sweep, fvcsw_friction law, int32_t place, vec depth,
                       pair velocity) {
    const vec drag = 0.5 * load(&sweep->work->drag[place]);
    return times(
        implicit_friction(law, law == FVCSW_FRICTION_LINEAR ? drag : drag * depth, velocity),
        velocity);
}

/* Lists the cells whose sides could let out all their water: the sum of most_outflow(), with the
 * celerity of the deepest side. Squares are compared, since the root is seldom needed. */
FVC_INLINE void list_drained(fvc_work *work, setting step, int32_t place, const shape *cell,
                             vec held, changes depth, changes leaving) {
    const double margin = 1.001; /* so that round-off cannot take the last of the water */
    const vec scale = margin * step.dt * cell->inverse_area;
    vec carried = depth.to[0] * positive_part(leaving.to[0]),
        section = depth.to[0] * cell->length[0];
    FVC_UNROLL
    for (int k = 1; k < 3; k++) {
        carried += depth.to[k] * positive_part(leaving.to[k]);
        section += depth.to[k] * cell->length[k];
    }
    const vec left = held - scale * carried, exposed = scale * section;
    const vec spilt_squared = (SPILL * SPILL * step.g) * highest(depth) * (exposed * exposed);
    const mask drained = less(left * magnitude(left), spilt_squared) & is_wet(held);
    if (!RARELY(any(drained)))
        return;
    double shares[FVC_LANES];
    store(shares, choose(drained, held / (scale * carried + root(spilt_squared)), splat(1)));
    for (int lane = 0; lane < FVC_LANES; lane++)
        if (shares[lane] < 1)
            work->drained[work->drained_count++] = (fvc_drained){place + lane, shares[lane]};
}

/* Writes the sides, and the push of pressure and bed on their sub-triangles together,
 * -g/2 (h_e + h) (eta_e - eta) N, which is exactly zero in still water. */
FVC_INLINE void write_sides(const fvc_sweep *sweep, setting step, int32_t place, const shape *cell,
                            vec held, cell_water w, slopes slope) {
    vec inverse_length[3];
    invert_three(cell->length, inverse_length);
    changes depth, leaving, pressed;
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        const vec rise = to_midpoints(slope.level).to[k];
        const pair velocity = {w.velocity.x + to_midpoints(slope.u).to[k],
                               w.velocity.y + to_midpoints(slope.v).to[k]};
        depth.to[k] = positive_part(w.depth + to_midpoints(slope.depth).to[k]);
        leaving.to[k] = dot(velocity, cell->normal[k]);
        pressed.to[k] = (depth.to[k] + w.depth) * rise;
        store_records(side_record(sweep, place, k), depth.to[k], w.level + rise,
                      leaving.to[k] * inverse_length[k],
                      cross(cell->normal[k], velocity) * inverse_length[k]);
    }
    const pair source = plus(times(pressed.to[0] - pressed.to[2], cell->normal[0]),
                             times(pressed.to[1] - pressed.to[2], cell->normal[1]));
    store(&sweep->work->source_x[place], -0.5 * step.g * source.x);
    store(&sweep->work->source_y[place], -0.5 * step.g * source.y);
    list_drained(sweep->work, step, place, cell, held, depth, leaving);
}

/* What the general case comes to when every lane is dry. */
FVC_INLINE void write_dry_sides(const fvc_sweep *sweep, int32_t place, cell_water w) {
    FVC_UNROLL
    for (int k = 0; k < 3; k++)
        store_records(side_record(sweep, place, k), w.depth, w.level, splat(0), splat(0));
    store(&sweep->work->source_x[place], splat(0));
    store(&sweep->work->source_y[place], splat(0));
}

/* The fetches are spread out, since a burst of them stalls the loads. */
FVC_INLINE void predict(const fvc_sweep *sweep, setting step) {
    const fvc_tile *tile = sweep->tile;
    for (int32_t place = 0; place < tile->near_end; place += FVC_LANES) {
        vec own[4];
        read_records(fvc_record(sweep->work->places, place), own);
        const cell_water now = {
            own[FVC_PLACE_DEPTH], own[FVC_PLACE_LEVEL], {own[FVC_PLACE_X], own[FVC_PLACE_Y]}};
        if (!any(is_wet(now.depth))) {
            write_dry_sides(sweep, place, now);
            continue;
        }
        fetch_ahead(&tile->neighbours[block_of(place)], sizeof(fvc_link_block), 3);
        const differences near = to_neighbours(sweep, place, own);
        fetch_ahead(&sweep->stencil->slopes[block_of(place)], sizeof(fvc_slope_block), 3);
        const slopes slope = limited_slopes(sweep, place, own, near);
        fetch_ahead(&tile->shapes[block_of(place)], sizeof(fvc_shape_block), 3);
        const shape cell = shape_at(tile, place);
        cell_water half = half_step(step, &cell, now, slope);
        if (step.has_forcing)
            half = with_forcing(sweep, place, now, half);
        if (step.has_friction)
            half.velocity = braked(sweep, step.law, place, now.depth, half.velocity);
        fetch_water(sweep, place);
        write_sides(sweep, step, place, &cell, now.depth, half, slope);
    }
}

void FVC_KERNEL(predict_sides)(const fvc_sweep *sweep) {
    const fvc_physics *physics = sweep->physics;
    const double g = physics->gravity, dt = sweep->dt;
    sweep->work->drained_count = 0;
    if (!has_forcing(physics) && !physics->friction.on)
        predict(sweep, (setting){.g = g, .dt = dt});
    else if (!has_forcing(physics) && physics->law == FVCSW_FRICTION_MANNING)
        predict(sweep, (setting){g, dt, FVCSW_FRICTION_MANNING, true, false});
    else
        predict(sweep, (setting){g, dt, physics->law, physics->friction.on, true});
}
