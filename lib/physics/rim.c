/* The boundary table. On subcritical flow the invariant R = u + 2 c comes from inside, and one
 * value is imposed; u is along the outward normal and c = sqrt(g h). */
#include "physics/rim.h"

#include "mesh/geometry.h"

double fvc_imposed_depth(const fvc_rim_edge *edge, fvc_moment moment, double bed) {
    const double stage = edge->imposed[moment].stage;
    return edge->stage_kind == FVC_STAGE_IS_LEVEL ? fmax(0, stage - bed) : stage;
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
    const double velocity = in.normal + 2 * (c_in - c);
    if (velocity > c)
        return critical_outflow(g, in.normal + 2 * c_in, in);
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
    if (q < 0 && invariant <= 3.000001 * critical)
        return critical_outflow(g, invariant, in);
    if (q < 0) {
        const double depth = subcritical_depth(g, q, invariant, invariant / 2);
        return (fvc_edge_water){depth, -q / depth, in.tangential};
    }
    const double critical_depth = critical * critical / g;
    double depth = invariant > critical
                       ? subcritical_depth(g, q, invariant, fmax(critical, invariant / 2))
                       : critical_depth;
    if (given > 0.01 * critical_depth && given < critical_depth &&
        depth < conjugate_depth(g, given, q / given))
        depth = given;
    return (fvc_edge_water){depth, -q / depth, 0};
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
        return at_discharge(gravity, edge->inflow, fvc_imposed_depth(edge, moment, bed), inside);
    case FVCSW_BOUNDARY_STATE:
        return (fvc_edge_water){fvc_imposed_depth(edge, moment, bed), given->velocity,
                                given->tangential};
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
