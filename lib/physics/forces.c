/* Friction, the Coriolis force and the push from above, over a whole step. The first two are split
 * into an explicit part, on the old discharge, and an implicit part, so that a steady balance with
 * the fluxes is kept exactly.
 *
 * Friction is one long chain of roots. It is cut into short loops, whose turns the processor can
 * overlap. */
#include "physics/friction.h"
#include "scheme/kernels.h"

/* Held by value, these stay in registers, and terms that are known to be off leave no trace in a
 * loop. */
typedef struct {
    double g, dt;
    fvcsw_friction law;
    bool is_fvc, has_friction, has_coriolis, has_push;
} terms;

static terms terms_of(const fvc_sweep *sweep) {
    const fvc_physics *physics = sweep->physics;
    return (terms){.g = physics->gravity,
                   .dt = sweep->dt,
                   .law = physics->law,
                   .is_fvc = sweep->scheme == FVCSW_SCHEME_FVC,
                   .has_friction = physics->friction.on,
                   .has_coriolis = physics->coriolis.on,
                   .has_push = fvc_has_push(physics)};
}

FVC_INLINE vec drag_over_step(const fvc_sweep *sweep, terms with, int32_t place, vec depth) {
    return with.dt * drag_of(with.law, with.g,
                             values_at(sweep->tile, &sweep->physics->friction, place), depth);
}

FVC_INLINE void find_drag_at(const fvc_sweep *sweep, terms with, int32_t place) {
    const vec depth = at_places(sweep->tile, sweep->old.depth, place);
    store(&sweep->work->drag[place],
          any(is_wet(depth)) ? drag_over_step(sweep, with, place, depth) : splat(0));
}

/* FVC2's predictor needs the near cells too. */
void FVC_KERNEL(find_drag)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const terms with = terms_of(sweep);
    for (int32_t place = 0; place < tile->own_end; place += FVC_LANES)
        find_drag_at(sweep, with, place);
    for (int32_t place = tile->own_end; place < tile->near_end && !with.is_fvc; place += FVC_LANES)
        find_drag_at(sweep, with, place);
}

/* All but FVC2's implicit friction, whose drag it leaves in the work space. */
FVC_INLINE pair forced_discharge(const fvc_sweep *sweep, terms with, int32_t place, water old,
                                 water next) {
    double *drag = &sweep->work->drag[place];
    pair q = old.discharge;
    vec angle = splat(0);
    if (with.has_coriolis) {
        angle = 0.5 * with.dt * values_at(sweep->tile, &sweep->physics->coriolis, place);
        q = deflect(q, angle);
    }
    const vec stiffness =
        with.has_friction ? stiffness_of(with.law, load(drag), old.discharge) : splat(0);
    if (with.has_friction && !with.is_fvc) {
        /* FVC2 takes half its friction on the old discharge, for second order, and less as it
         * stiffens or in a new wet cell. */
        const vec explicit_part = only(is_wet(old.depth), 0.5 / (1 + stiffness));
        q = times(1 - explicit_part * stiffness, q);
        store(drag, (1 - explicit_part) * drag_over_step(sweep, with, place, next.depth));
    }
    q.x += next.discharge.x - old.discharge.x;
    q.y += next.discharge.y - old.discharge.y;
    if (with.has_push)
        q = plus(q, times(splat(with.dt), push_at(sweep, place)));
    if (with.has_coriolis)
        q = deflect_implicitly(q, angle);
    /* FVC: (37). It comes after the fluxes, or else a steady flow would be too fast by that
     * factor. */
    return with.has_friction && with.is_fvc ? times(1 / (1 + stiffness), q) : q;
}

FVC_INLINE void apply(const fvc_sweep *sweep, terms with) {
    const fvc_water old = sweep->old, next = sweep->next;
    const int32_t first = sweep->tile->first, end = sweep->tile->own_end;
    for (int32_t place = 0; place < end; place += FVC_LANES) {
        const water w = water_at(&next, first + place);
        const mask wet = is_wet(w.depth);
        if (!any(wet))
            continue;
        const pair q = forced_discharge(sweep, with, place, water_at(&old, first + place), w);
        put_discharge(&next, first + place,
                      (pair){choose(wet, q.x, w.discharge.x), choose(wet, q.y, w.discharge.y)});
    }
    for (int32_t place = 0; place < end && with.has_friction && !with.is_fvc; place += FVC_LANES) {
        const water w = water_at(&next, first + place);
        if (!any(is_wet(w.depth)))
            continue;
        const vec kept = implicit_friction(with.law, load(&sweep->work->drag[place]), w.discharge);
        put_discharge(&next, first + place, times(kept, w.discharge));
    }
}

void FVC_KERNEL(apply_forces)(const fvc_sweep *sweep) {
    const terms with = terms_of(sweep);
    if (with.law == FVCSW_FRICTION_MANNING && with.has_friction && !with.is_fvc &&
        !with.has_coriolis && !with.has_push)
        apply(sweep, (terms){with.g, with.dt, FVCSW_FRICTION_MANNING, .has_friction = true});
    else
        apply(sweep, with);
}
