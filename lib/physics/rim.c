/* The boundary table. On subcritical flow the invariant R = u + 2 c comes from inside, and one
 * value is imposed; u is along the outward normal and c = sqrt(g h). */
#include "physics/rim.h"

double fvc_imposed_depth(const fvc_rim_edge *edge, fvc_moment moment, double bed) {
    const double stage = edge->imposed[moment].stage;
    return edge->stage_is_level ? fmax(0, stage - bed) : stage;
}

double fvc_fall_to_ghost(const fvc_rim_edge *edge, const fvc_physics *physics, int32_t cell,
                         double depth, fvc_point velocity) {
    if (!physics->friction.on || edge->ghost_rise == 0)
        return 0;
    const double speed = fvc_length(velocity);
    const double loss = fvc_friction_slope(physics, cell, depth, depth * speed) *
                        fvc_dot(velocity, edge->to_ghost) / (speed + 1e-100);
    return loss > 0 ? fmin(loss, fmax(0, -edge->ghost_rise))
                    : fmax(loss, fmin(0, -edge->ghost_rise));
}

/* The depth behind a jump that stands still in a stream. */
static double conjugate_depth(double g, double depth, double speed) {
    return 0.5 * (sqrt(depth * depth + 8 * depth * speed * speed / g) - depth);
}

/* Water leaves faster than its waves: nothing is imposed, unless the water outside is deep enough
 * to push a jump in. Behind that jump, u = u_l - (h - h_l) sqrt(g (h + h_l) / (2 h h_l)). */
static fvc_edge_water supercritical_outflow(double g, double depth, fvc_edge_water in) {
    if (depth <= conjugate_depth(g, in.depth, in.normal))
        return in;
    const double lost = (depth - in.depth) * sqrt(g * (depth + in.depth) / (2 * depth * in.depth));
    const double velocity = fmax(in.normal - lost, -sqrt(g * depth));
    return (fvc_edge_water){depth, velocity, velocity > 0 ? in.tangential : 0};
}

/* The most that can leave: u = c. */
static fvc_edge_water critical_outflow(double g, double invariant, fvc_edge_water in) {
    const double c = fmax(0, invariant / 3);
    return (fvc_edge_water){c * c / g, c, in.tangential};
}

static fvc_edge_water at_level(double g, double depth, double given_velocity, fvc_edge_water in) {
    const double c = sqrt(g * depth), c_in = sqrt(g * in.depth);
    if (depth > 0 && -given_velocity > c)
        return (fvc_edge_water){depth, given_velocity, 0}; /* supercritical inflow */
    if (in.depth > 0 && in.normal >= c_in)
        return supercritical_outflow(g, depth, in);
    /* A side with no depth may have a speed, but no water is to be made of that. */
    const double speed = in.depth > 0 ? in.normal : 0, velocity = speed + 2 * (c_in - c);
    if (velocity > c)
        return critical_outflow(g, speed + 2 * c_in, in);
    return (fvc_edge_water){depth, fmax(velocity, -c), velocity > 0 ? in.tangential : 0};
}

/* Solves 2 c - g q / c^2 = R by Newton's method, which does not overshoot from these starts. */
static double subcritical_depth(double g, double inflow, double invariant, double c) {
    for (int pass = 0; pass < 60; pass++) {
        const double speed = g * inflow / (c * c);
        const double change = (2 * c - speed - invariant) / (2 + 2 * speed / c);
        c -= change;
        if (fabs(change) <= 1e-9 * c)
            break;
    }
    return c * c / g;
}

static fvc_edge_water at_discharge(double g, double q, double given, fvc_edge_water in) {
    const double critical = cbrt(g * fabs(q));
    const double invariant = in.normal + 2 * sqrt(g * in.depth);
    if (critical < 1e-30)
        return (fvc_edge_water){in.depth, -in.normal, in.tangential};
    if (in.normal >= sqrt(g * in.depth) && -q >= in.depth * in.normal)
        return in;
    if (q < 0 && invariant <= 3.000001 * critical)
        return critical_outflow(g, invariant, in);
    /* A fast film that is held back makes a bore, far lower than the invariant would have it. */
    const double critical_depth = critical * critical / g;
    const double deepest = critical_depth + in.depth + fmax(0, in.normal) * sqrt(2 * in.depth / g);
    if (q < 0) {
        const double depth = fmin(deepest, subcritical_depth(g, q, invariant, invariant / 2));
        return (fvc_edge_water){depth, -q / depth, in.tangential};
    }
    double depth =
        invariant > critical
            ? fmin(deepest, subcritical_depth(g, q, invariant, fmax(critical, invariant / 2)))
            : critical_depth;
    if (given > 0.01 * critical_depth && given < critical_depth &&
        depth < conjugate_depth(g, given, q / given))
        depth = given;
    return (fvc_edge_water){depth, -q / depth, 0};
}

/* If both waters leave faster than their waves, no wave runs inwards. */
static fvc_edge_water at_state(double g, fvc_edge_water in, fvc_edge_water out) {
    return in.normal > sqrt(g * in.depth) && out.normal > sqrt(g * out.depth) ? in : out;
}

/* u = Fr c, and no faster than critical unless it arrives so. */
static fvc_edge_water at_normal_depth(double g, double froude, fvc_edge_water in) {
    const double c_in = sqrt(g * in.depth), ratio = fmin(1, froude);
    if (in.normal >= c_in)
        return supercritical_outflow(
            g, in.depth > 0 ? in.depth * cbrt(pow(in.normal / (ratio * c_in), 2)) : 0, in);
    const double c = fmax(0, in.normal + 2 * c_in) / (2 + ratio);
    return (fvc_edge_water){c * c / g, ratio * c, in.tangential};
}

/* The inward invariant u - 2 c is that of a simple wave on still water, u = -2 (c - c_still),
 * whatever comes from inside. */
static fvc_edge_water absorbing(double g, double still, double wave, fvc_edge_water in) {
    const double depth = still > 0 ? fmax(0, still + wave) : 0, c_wave = sqrt(g * depth),
                 c_in = sqrt(g * in.depth);
    const fvc_edge_water incoming = {depth, -2 * (c_wave - sqrt(g * still)), 0};
    const double outward = in.normal + 2 * c_in, inward = incoming.normal - 2 * c_wave;
    const double velocity = (outward + inward) / 2, c = (outward - inward) / 4;
    if (in.normal >= c_in || fabs(velocity) >= c)
        return incoming;
    return (fvc_edge_water){c * c / g, velocity, velocity > 0 ? in.tangential : 0};
}

fvc_edge_water fvc_water_outside(const fvc_rim_edge *edge, fvc_moment moment, double gravity,
                                 double bed, fvc_edge_water inside) {
    const fvc_imposed *given = &edge->imposed[moment];
    switch (edge->kind) {
    case FVCSW_BOUNDARY_WALL:
        return (fvc_edge_water){inside.depth, -inside.normal, inside.tangential};
    case FVCSW_BOUNDARY_NO_SLIP:
        return (fvc_edge_water){inside.depth, -inside.normal, -inside.tangential};
    case FVCSW_BOUNDARY_LEVEL:
        return at_level(gravity, fvc_imposed_depth(edge, moment, bed), given->velocity, inside);
    case FVCSW_BOUNDARY_DISCHARGE:
    case FVCSW_BOUNDARY_RATING:
        return at_discharge(gravity, edge->inflow, fvc_imposed_depth(edge, moment, bed), inside);
    case FVCSW_BOUNDARY_STATE:
        return at_state(gravity, inside,
                        (fvc_edge_water){fvc_imposed_depth(edge, moment, bed), given->velocity,
                                         given->tangential});
    case FVCSW_BOUNDARY_NORMAL_DEPTH:
        return at_normal_depth(gravity, edge->froude, inside);
    case FVCSW_BOUNDARY_ABSORBING:
        return absorbing(gravity, fvc_imposed_depth(edge, moment, bed), given->wave, inside);
    default:
        return inside;
    }
}

double fvc_cell_outside(const fvc_rim_edge *edge, double gravity, double bed, double depth,
                        fvc_point *velocity) {
    const fvc_point n = edge->normal;
    const fvc_edge_water inside = {depth, fvc_dot(n, *velocity), fvc_cross(n, *velocity)};
    const fvc_edge_water out = fvc_water_outside(edge, FVC_AT_START, gravity, bed, inside);
    *velocity = fvc_from_frame(n, out.normal, out.tangential);
    return out.depth;
}
