/* Bed friction, dq/dt = -drag |q| q, and the Coriolis force, dq/dt = f (q_y, -q_x). */
#ifndef FVC_FRICTION_H
#define FVC_FRICTION_H

#include "base/simd.h"
#include "state/state.h"

/* Manning: drag = g n^2 / h^(7/3). */
FVC_INLINE vec manning_drag(double gravity, vec n, vec depth) {
    const vec r = inverse_cube_root(larger(depth, splat(FVC_DRY_DEPTH))), r2 = r * r;
    return (gravity * n * n * r) * r2 * (r2 * r2);
}

/* The implicit step q = q0 - dt drag |q| q, in closed form, as the factor on q0.
 * `stiffness` is dt drag |q0|. */
FVC_INLINE vec implicit_friction(vec stiffness) {
    return 1 / (0.5 + root(0.25 + stiffness));
}

/* q + angle (q_y, -q_x): an explicit step of the Coriolis force, with angle = f dt. */
FVC_INLINE pair deflect(pair q, vec angle) {
    return (pair){q.x + angle * q.y, q.y - angle * q.x};
}

/* The implicit step. After an explicit one of the same angle it makes a pure rotation, so an
 * inertial oscillation keeps its speed. */
FVC_INLINE pair deflect_implicitly(pair q, vec angle) {
    const vec scale = 1 / (1 + angle * angle);
    const pair turned = deflect(q, angle);
    return (pair){scale * turned.x, scale * turned.y};
}

#endif
