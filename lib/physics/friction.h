/* Bed friction, dq/dt = -drag |q| q (or -drag q if it is linear), and the Coriolis force,
 * dq/dt = f (q_y, -q_x). */
#ifndef FVC_FRICTION_H
#define FVC_FRICTION_H

#include "base/simd.h"
#include "physics/physics.h"
#include "state/state.h"

/* Manning: g n^2 / h^(7/3). Chezy: g / (C h)^2. Darcy-Weisbach: f / (8 h^2). Linear: r / h. */
FVC_INLINE vec drag_of(fvcsw_friction law, double g, vec coefficient, vec depth) {
    const vec h = larger(depth, splat(FVC_DRY_DEPTH));
    if (law == FVCSW_FRICTION_MANNING) {
        const vec r = inverse_cube_root(h), r2 = r * r;
        return (g * coefficient * coefficient * r) * r2 * (r2 * r2);
    }
    if (law == FVCSW_FRICTION_CHEZY)
        return g / (coefficient * coefficient * h * h + 1e-100);
    return coefficient / (law == FVCSW_FRICTION_DARCY ? 8 * h * h : h);
}

/* The part of a discharge that friction would take in an explicit step; `drag` includes the step.
 */
FVC_INLINE vec stiffness_of(fvcsw_friction law, vec drag, pair q) {
    return law == FVCSW_FRICTION_LINEAR ? drag : drag * root(dot(q, q));
}

/* The implicit step q = q0 - drag |q| q, as the factor on q0: 1 / (1/2 + sqrt(1/4 + k)), with k the
 * stiffness. Where k is small its series, in Catalan's numbers, is right to 1e-15 and much sooner
 * done, since most of it need not wait for the root. */
FVC_INLINE vec implicit_friction(fvcsw_friction law, vec drag, pair q) {
    if (law == FVCSW_FRICTION_LINEAR)
        return 1 / (1 + drag);
    const vec k2 = drag * drag * dot(q, q), k = root(k2);
    const vec series = (1 + k2 * (2 + k2 * (14 + k2 * 132))) - k * (1 + k2 * (5 + k2 * 42));
    const mask mild = less(k2, splat(0.003 * 0.003));
    return all(mild) ? series : choose(mild, series, 1 / (0.5 + root(0.25 + k)));
}

/* What the Coriolis force adds in an explicit step, with angle = f dt. */
FVC_INLINE pair deflection(pair q, vec angle) {
    return (pair){angle * q.y, -angle * q.x};
}

FVC_INLINE pair deflect(pair q, vec angle) {
    return plus(q, deflection(q, angle));
}

/* The implicit step. After an explicit one of the same angle it makes a pure rotation, so an
 * inertial oscillation keeps its speed. */
FVC_INLINE pair deflect_implicitly(pair q, vec angle) {
    return times(1 / (1 + angle * angle), deflect(q, angle));
}

#endif
