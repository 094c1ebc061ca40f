/* What pushes on the water from above: the wind, and the host's own force (m2/s2). */
#include "scheme/kernels.h"

/* Below these depths (m) the push fades out, so that a film is not flung away. */
#define WIND_FADE 0.01
#define FORCE_FADE 0.001

/* rho_air / rho C |W| W, with Garratt's C where none is given. */
FVC_INLINE pair wind_stress(const fvc_physics *physics, const fvc_tile *tile, int32_t place) {
    const pair wind = {values_at(tile, FVC_PROPERTY(physics, WIND_X), place),
                       values_at(tile, FVC_PROPERTY(physics, WIND_Y), place)};
    const vec speed = root(dot(wind, wind)),
              given = values_at(tile, FVC_PROPERTY(physics, WIND_DRAG), place);
    const vec drag =
        choose(less(splat(0), given), given, smaller(0.75e-3 + 0.067e-3 * speed, splat(3.5e-3)));
    return times(physics->air_density / physics->water_density * drag * speed, wind);
}

void FVC_KERNEL(find_push)(const fvc_sweep *sweep) {
    const fvc_tile *tile = sweep->tile;
    const fvc_physics *physics = sweep->physics;
    for (int32_t place = 0; place < tile->near_end; place += FVC_LANES) {
        const vec held = at_places(tile, sweep->old.depth, place), depth = only(is_wet(held), held);
        pair push = times(smaller(splat(1), depth * (1 / FORCE_FADE)),
                          (pair){values_at(tile, FVC_PROPERTY(physics, FORCE_X), place),
                                 values_at(tile, FVC_PROPERTY(physics, FORCE_Y), place)});
        if (fvc_has_wind(physics))
            push = plus(push, times(smaller(splat(1), depth * (1 / WIND_FADE)),
                                    wind_stress(physics, tile, place)));
        store(&sweep->work->push_x[place], push.x);
        store(&sweep->work->push_y[place], push.y);
    }
}
