#include "physics/structures.h"

#include "base/memory.h"
#include "mesh/geometry.h"

#include <string.h>

#define OPENING (FVC_BIT(CREST) | FVC_BIT(WIDTH) | FVC_BIT(HEIGHT))

static const fvc_kind KINDS[] = {
    [FVC_SOURCE] = {"a source", FVC_BIT(DISCHARGE), FVC_BIT(DISCHARGE)},
    [FVC_WEIR] = {"a weir", FVC_BIT(CREST) | FVC_BIT(COEFFICIENT), FVC_BIT(CREST)},
    [FVC_CULVERT] = {"a culvert", OPENING | FVC_BIT(COEFFICIENT), OPENING},
    [FVC_PUMP] = {"a pump", FVC_BIT(DISCHARGE) | FVC_BIT(LEVEL), FVC_BIT(DISCHARGE)},
};

static void free_structure(fvc_structure *structure) {
    free(structure->name);
    free(structure->from.cells);
    free(structure->to.cells);
    fvc_quantities_free(&structure->given);
}

void fvc_structures_free(fvc_structures *structures) {
    for (int64_t i = 0; i < structures->count; i++)
        free_structure(&structures->each[i]);
    free(structures->each);
    free(structures->weir_edges);
    fvc_route_free(&structures->border);
}

static fvcsw_status blame(fvc_structure_kind kind, const char *name, fvcsw_status status) {
    if (status != FVCSW_OK)
        fvc_prefix_message("%s \"%s\"", KINDS[kind].name + sizeof "a", name);
    return status;
}

fvc_structure *fvc_structure_named(const fvc_structures *structures, const char *name) {
    for (int64_t i = 0; i < structures->count; i++)
        if (strcmp(structures->each[i].name, name) == 0)
            return &structures->each[i];
    return NULL;
}

fvcsw_status fvc_structure_find(const fvc_structures *structures, const char *name,
                                fvc_structure **structure) {
    *structure = fvc_structure_named(structures, name);
    return *structure ? FVCSW_OK
                      : FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the solver has no structure \"%s\"", name);
}

static fvcsw_status follow_line(fvc_structures *structures, fvc_structure *weir) {
    const fvcsw_mesh *mesh = structures->mesh;
    FVC_TRY(fvc_mesh_find_group(mesh, FVCSW_GROUP_LINE, weir->name, &weir->line));
    for (int32_t i = 0; i < weir->line->count; i++) {
        const int32_t side = fvc_member_side(weir->line->members[i]);
        const fvc_point at = fvc_midpoint(mesh, side);
        if (mesh->across[side] < 0)
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                            "its edge at (%.10g, %.10g) is on the rim of the mesh", at.x, at.y);
    }
    if (!structures->weir_edges)
        structures->weir_edges = FVC_NEW(fvc_weir_edge, (int64_t)mesh->meter_count + 1);
    if (!structures->weir_edges)
        return FVCSW_ERROR_MEMORY;
    return fvc_quantities_on_edges(&weir->given, mesh, weir->line);
}

static fvcsw_status find_sites(const fvcsw_mesh *mesh, const double *from, const double *to,
                               fvc_structure *structure) {
    const fvc_group *region = NULL;
    if (!from)
        FVC_TRY(fvc_mesh_find_group(mesh, FVCSW_GROUP_REGION, structure->name, &region));
    FVC_TRY(from ? fvc_site_around(mesh, from, &structure->from)
                 : fvc_site_of_region(mesh, region, &structure->from));
    if (to)
        FVC_TRY(fvc_site_around(mesh, to, &structure->to));
    const bool is_here = structure->from.count > 0 || structure->to.count > 0;
    const fvc_part *part = mesh->part;
    structure->spans_ranks = fvc_count_all(part, is_here) > 1;
    structure->is_booked_here =
        !part || fvc_largest(part, is_here ? -part->rank : -INFINITY) == -part->rank;
    return fvc_quantities_at_point(&structure->given, structure->from.centre);
}

static fvcsw_status build(fvc_structures *structures, const double *from, const double *to,
                          fvc_structure *structure) {
    if (!structure->name)
        return FVCSW_ERROR_MEMORY;
    if (!*structure->name || fvc_structure_named(structures, structure->name))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it needs a name that no other structure has");
    fvc_part *part = structures->mesh->part;
    FVC_TRY(FVC_AGREE_ON(part, structure->name, 2 * structure->kind + !from));
    FVC_TRY(structure->kind == FVC_WEIR ? follow_line(structures, structure)
                                        : find_sites(structures->mesh, from, to, structure));
    if (structure->given.kind->takes & FVC_BIT(COEFFICIENT)) {
        const double usual = structure->kind == FVC_WEIR ? 1 : 0.8;
        FVC_TRY(fvc_quantity_set(part, structure->name, &structure->given,
                                 FVCSW_QUANTITY_COEFFICIENT,
                                 &(fvc_given){.count = 1, .values = &usual}));
    }
    FVC_TRY(fvc_reserve(&structures->each, &structures->capacity, structures->count + 1,
                        sizeof *structure));
    return FVC_AGREE(part);
}

fvcsw_status fvc_structure_add(fvc_structures *structures, fvc_structure_kind kind,
                               const char *name, const double *from, const double *to) {
    fvc_structure structure = {
        .name = fvc_duplicate_text(name), .kind = kind, .given.kind = &KINDS[kind]};
    const fvcsw_status status = build(structures, from, to, &structure);
    if (status != FVCSW_OK) {
        free_structure(&structure);
        return blame(kind, name, status);
    }
    structures->each[structures->count++] = structure;
    structures->weir_count += kind == FVC_WEIR;
    return FVCSW_OK;
}

fvcsw_status fvc_structure_set(fvc_structures *structures, const char *name,
                               fvcsw_quantity quantity, fvc_given given) {
    static const fvc_range one_way = {"the discharge", "m3/s", 0, 1e12};
    fvc_structure *structure;
    FVC_TRY(fvc_structure_find(structures, name, &structure));
    if (structure->kind == FVC_PUMP && quantity == FVCSW_QUANTITY_DISCHARGE)
        given.range = &one_way;
    return blame(
        structure->kind, name,
        fvc_quantity_set(structures->mesh->part, name, &structure->given, quantity, &given));
}

fvcsw_status fvc_structures_limit_step(const fvc_structures *structures, fvc_horizon *horizon) {
    for (int64_t i = 0; i < structures->count; i++) {
        const fvc_structure *structure = &structures->each[i];
        FVC_TRY(blame(structure->kind, structure->name,
                      fvc_quantities_limit_step(&structure->given, horizon)));
    }
    return FVCSW_OK;
}

fvcsw_status fvc_structures_evaluate(fvc_structures *structures, double time) {
    for (int64_t s = 0; s < structures->count; s++) {
        fvc_structure *structure = &structures->each[s];
        fvc_quantities *given = &structure->given;
        FVC_TRY(blame(structure->kind, structure->name, fvc_quantities_evaluate(given, time)));
        for (int32_t i = 0; structure->line && i < structure->line->count; i++)
            structures->weir_edges[structure->line->first_meter + i] =
                (fvc_weir_edge){fvc_input_at(FVC_INPUT(given, CREST), i),
                                fvc_input_at(FVC_INPUT(given, COEFFICIENT), i)};
    }
    return FVCSW_OK;
}
