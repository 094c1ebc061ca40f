/* Friction, the Coriolis force and the push from above, over a whole step. The first two are split
 * into an explicit part, on the old discharge, and an implicit part, so that a steady balance with
 * the fluxes is kept exactly. */
#include "physics/friction.h"
#include "scheme/kernels.h"

FVC_INLINE vec drag_over_step(const fvc_sweep *sweep, int32_t place, vec depth) {
    const fvc_physics *physics = sweep->physics;
    return sweep->dt * drag_of(physics, values_at(sweep->tile, &physics->friction, place), depth);
}

void FVC_KERNEL(find_drag)(const fvc_sweep *sweep, int32_t end) {
    for (int32_t place = 0; place < end; place += FVC_LANES) {
        const vec depth = at_places(sweep->tile, sweep->old.depth, place);
        store(&sweep->work->drag[place],
              any(is_wet(depth)) ? drag_over_step(sweep, place, depth) : splat(0));
    }
}

void FVC_KERNEL(apply_forces)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const fvc_physics *physics = sweep->physics;
    const bool is_fvc = sweep->scheme == FVCSW_SCHEME_FVC;
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES) {
        water next = water_at(&sweep->next, tile->first + place);
        const mask wet = is_wet(next.depth);
        if (!any(wet))
            continue;
        const water old = water_at(&sweep->old, tile->first + place);
        pair q = old.discharge;
        vec angle = splat(0), explicit_part = splat(0);
        if (physics->coriolis.on) {
            angle = 0.5 * sweep->dt * values_at(tile, &physics->coriolis, place);
            q = deflect(q, angle);
        }
        const vec stiffness =
            physics->friction.on
                ? stiffness_of(physics, load(&sweep->work->drag[place]), old.discharge)
                : splat(0);
        if (physics->friction.on && !is_fvc) {
            /* FVC2 takes half its friction on the old discharge, for second order, and less as it
             * stiffens or in a new wet cell. */
            explicit_part = only(is_wet(old.depth), 0.5 / (1 + stiffness));
            q = times(1 - explicit_part * stiffness, q);
        }
        q.x += next.discharge.x - old.discharge.x;
        q.y += next.discharge.y - old.discharge.y;
        if (fvc_has_push(physics))
            q = plus(q, times(splat(sweep->dt), push_at(sweep, place)));
        if (physics->coriolis.on)
            q = deflect_implicitly(q, angle);
        if (physics->friction.on && !is_fvc)
            q = times(
                implicit_friction(
                    physics, (1 - explicit_part) * drag_over_step(sweep, place, next.depth), q),
                q);
        /* FVC: (37). It comes after the fluxes, or else a steady flow would be too fast by that
         * factor. */
        if (physics->friction.on && is_fvc)
            q = times(1 / (1 + stiffness), q);
        next.discharge =
            (pair){choose(wet, q.x, next.discharge.x), choose(wet, q.y, next.discharge.y)};
        put_water(&sweep->next, tile->first + place, next);
    }
}
