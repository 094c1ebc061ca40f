/* The flux over a weir, which replaces the scheme's own on that edge. */
#include "mesh/geometry.h"
#include "scheme/sweep.h"

/* A cell beside the weir at the start of the step, in its own outward frame. */
typedef struct {
    int32_t place, slot;
    double depth, velocity, tangential, celerity;
    double air, level; /* the head of the air pressure, and the level with that added (m) */
    fvc_point normal;  /* times the length */
} bank;

static bank bank_of(const fvc_sweep *sweep, uint16_t offset) {
    const int32_t slot = offset / FVC_RECORD, place = fvc_slot_place(slot);
    const int32_t cell = fvc_tile_cell(sweep->tile, place), side = 3 * cell + fvc_slot_side(slot);
    const double depth = sweep->old.depth[cell];
    const fvc_point normal = fvc_side_normal(sweep->mesh, side);
    const fvc_point q = {sweep->old.discharge_x[cell], sweep->old.discharge_y[cell]};
    const double scale = 1 / (fmax(depth, FVC_DRY_DEPTH) * fvc_length(normal));
    const double air = fvc_pressure_head(sweep->physics, cell);
    return (bank){.place = place,
                  .slot = slot,
                  .depth = depth,
                  .velocity = scale * fvc_dot(normal, q),
                  .tangential = scale * fvc_cross(normal, q),
                  .celerity = sqrt(sweep->physics->gravity * depth),
                  .air = air,
                  .level = sweep->bed[cell] + air + depth,
                  .normal = normal};
}

/* Critical flow over the crest, less Villemonte's factor when it is drowned. That factor is
 * infinitely steep at equal levels, so no more passes than would through the open edge. The head
 * of the approach velocity counts up to that of critical flow, which is half the depth. */
static double overflow(double g, const fvc_weir_edge *weir, const bank *up, const bank *down) {
    const double crest =
        fmax(weir->crest + up->air, fmax(up->level - up->depth, down->level - down->depth));
    const double head = up->level - crest;
    if (head <= 0 || up->depth <= FVC_DRY_DEPTH)
        return 0;
    const double approach = fmax(0, up->velocity);
    const double critical = 2 * (head + fmin(approach * approach / (2 * g), head / 2)) / 3;
    const double drowning = fmax(0, down->level - crest) / head;
    const double formula = weir->coefficient * critical * sqrt(g * critical) *
                           (drowning > 0 ? pow(1 - drowning * sqrt(drowning), 0.385) : 1);
    const double open = 0.5 * (up->depth * up->velocity - down->depth * down->velocity +
                               fmax(up->celerity, down->celerity) * (up->level - down->level));
    return fmin(formula, fmax(0, open));
}

/* The momentum that a cell's outflow carries, and the wave that turns its own velocity into that
 * of the outflow, as at a wall. A jet is no faster than `fastest`. */
static void react(const fvc_sweep *sweep, const bank *side, double outflow, double fastest) {
    if (side->place >= sweep->tile->own_end)
        return;
    const double speed =
        copysign(fmin(fastest, fabs(outflow) / fmax(side->depth, FVC_DRY_DEPTH)), outflow);
    const double excess = side->velocity - speed, depth = side->depth;
    const double wave = fmax(depth * (side->celerity + fmax(0, excess)) * excess,
                             -0.5 * sweep->physics->gravity * depth * depth);
    sweep->work->source_x[side->place] -= (outflow * speed + wave) * side->normal.x;
    sweep->work->source_y[side->place] -= (outflow * speed + wave) * side->normal.y;
}

void fvc_pass_weirs(const fvc_sweep *sweep) {
    const double g = sweep->physics->gravity;
    for (int32_t i = 0; i < sweep->stencil->weir_count; i++) {
        const fvc_tile_weir *listed = &sweep->stencil->weirs[i];
        const bank left = bank_of(sweep, sweep->tile->left[listed->edge]);
        const bank right = bank_of(sweep, sweep->tile->right[listed->edge]);
        const bool rightward = left.level >= right.level;
        const bank *up = rightward ? &left : &right, *down = rightward ? &right : &left;
        double discharge = overflow(g, &sweep->weir_edges[listed->meter], up, down);
        double *flux = fvc_record(sweep->work->fluxes, listed->edge);
        if (sweep->scheme == FVCSW_SCHEME_FVC2) {
            discharge =
                fmin(discharge, fvc2_most_outflow(g, fvc_record(sweep->work->sides, up->slot)));
            flux[FVC_FLUX_EXTRA] = 0;
        }
        flux[FVC_FLUX_MASS] = rightward ? discharge : -discharge;
        flux[FVC_FLUX_NORMAL] = 0;
        flux[FVC_FLUX_TANGENTIAL] = discharge * up->tangential;
        const double fastest = fmax(up->velocity, 0) + up->celerity;
        react(sweep, up, discharge, fastest);
        react(sweep, down, -discharge, fastest);
    }
}
