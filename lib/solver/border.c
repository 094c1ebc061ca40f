/* What crosses the border of a part in an attempt at a step. */
#include "base/memory.h"
#include "solver/solver.h"

enum { EDGE_CARGOES = 2 }; /* the rim and the weirs */

fvcsw_status fvc_reserve_cargo(fvcsw_solver *solver) {
    fvc_part *part = solver->mesh->part;
    const int64_t layers = FVC_FIRST_TRACER + solver->tracer_count + FVC_PROPERTIES;
    FVC_TRY(fvc_reserve(&solver->cargo, &solver->cargo_capacity, layers + EDGE_CARGOES,
                        sizeof(fvc_cargo)));
    size_t bytes = fvc_route_bytes(part, &part->cells, (size_t)layers * sizeof(double)) +
                   fvc_route_bytes(part, &part->rim, sizeof(fvc_rim_edge));
    if (solver->structures.weir_count > 0)
        bytes += fvc_route_bytes(part, &solver->structures.border, sizeof(fvc_weir_edge));
    return fvc_halo_reserve(part, bytes);
}

/* A rim edge goes whole, since even its shape depends on cells beyond the halo. */
int64_t fvc_load_cargo(const fvcsw_solver *solver, const fvcsw_state *state) {
    const fvc_part *part = solver->mesh->part;
    fvc_cargo *next = solver->cargo;
    for (int64_t i = 0; i < FVC_FIRST_TRACER + solver->tracer_count; i++)
        *next++ = fvc_cell_cargo(part, state->layers[solver->carried[i].layer].values);
    for (int which = 0; which < FVC_PROPERTIES; which++)
        if (fvc_property_travels(&solver->properties, (fvcsw_property)which))
            *next++ = fvc_cell_cargo(part, solver->properties.each[which].cells);
    *next++ = (fvc_cargo){&part->rim, solver->boundaries.rim, sizeof(fvc_rim_edge)};
    if (solver->structures.weir_count > 0)
        *next++ = (fvc_cargo){&solver->structures.border, solver->structures.weir_edges,
                              sizeof(fvc_weir_edge)};
    return next - solver->cargo;
}

static uint64_t fold(uint64_t digest, double value) {
    return fvc_digest(digest, &value, sizeof value);
}

uint64_t fvc_digest_step(const fvcsw_solver *solver, double time, double dt) {
    uint64_t digest = fold(fold(1, time), dt);
    for (int which = 0; which < FVC_PROPERTIES; which++)
        digest = fold(digest, solver->physics.of[which].uniform);
    for (int64_t b = 0; b < solver->boundaries.count; b++)
        digest =
            fold(digest, fvc_input_at(FVC_INPUT(&solver->boundaries.each[b].given, DISCHARGE), 0));
    for (int64_t s = 0; s < solver->structures.count; s++) {
        const fvc_structure *structure = &solver->structures.each[s];
        for (int i = 0; structure->kind != FVC_WEIR && i < FVC_QUANTITIES; i++)
            if (structure->given.of[i].count)
                digest = fold(digest, structure->given.of[i].values[0]);
        for (int64_t t = 0; structure->kind == FVC_SOURCE && t < solver->tracers.count; t++)
            digest = fold(digest, fvc_tracer_at_source(&solver->tracers.each[t], s));
    }
    return digest;
}
