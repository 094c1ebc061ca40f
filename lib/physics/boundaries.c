/* Setting boundaries up. */
#include "physics/boundaries.h"

#include "base/memory.h"
#include "mesh/geometry.h"
#include "scheme/lsm.h"

static const fvc_kind KINDS[] = {
    [FVCSW_BOUNDARY_WALL] = {"a wall", 0, 0},
    [FVCSW_BOUNDARY_NO_SLIP] = {"a no-slip wall", 0, 0},
    [FVCSW_BOUNDARY_ZERO_GRADIENT] = {"a zero-gradient boundary", 0, 0},
    [FVCSW_BOUNDARY_LEVEL] = {"a level boundary", FVC_STAGE_BITS | FVC_BIT(INFLOW_SPEED),
                              FVC_STAGE_BITS},
    [FVCSW_BOUNDARY_DISCHARGE] = {"a discharge boundary", FVC_STAGE_BITS | FVC_BIT(DISCHARGE),
                                  FVC_BIT(DISCHARGE)},
    [FVCSW_BOUNDARY_STATE] = {"a state boundary",
                              FVC_STAGE_BITS | FVC_BIT(VELOCITY_X) | FVC_BIT(VELOCITY_Y),
                              FVC_STAGE_BITS},
    [FVCSW_BOUNDARY_NORMAL_DEPTH] = {"a normal-depth boundary", FVC_BIT(SLOPE), FVC_BIT(SLOPE)},
    [FVCSW_BOUNDARY_RATING] = {"a rating boundary", 0, 0},
    [FVCSW_BOUNDARY_ABSORBING] = {"an absorbing boundary", FVC_STAGE_BITS | FVC_BIT(WAVE),
                                  FVC_STAGE_BITS},
};

/* The change over `offset` along the plane through a cell and its two inner neighbours. A cell
 * with one neighbour, or with two nearly in line, has no such plane. */
static void weigh_plane(const fvcsw_mesh *mesh, int32_t side, fvc_point offset, double weights[3]) {
    const double largest_weight = 3;
    const int32_t second = fvc_next_side(side), third = fvc_next_side(second);
    if (mesh->across[second] < 0 || mesh->across[third] < 0)
        return;
    const fvc_point a = fvc_to_neighbour(mesh, second), b = fvc_to_neighbour(mesh, third);
    const double span = fvc_cross(a, b), for_a = fvc_cross(offset, b), for_b = fvc_cross(a, offset);
    if (fmax(fabs(for_a), fabs(for_b)) >= largest_weight * fabs(span))
        return;
    weights[second % 3] = for_a / span;
    weights[third % 3] = for_b / span;
}

static void weigh_with_given(const fvcsw_mesh *mesh, int32_t side, fvc_point offset,
                             double weights[3]) {
    fvc_point offsets[3], gradient[3];
    for (int32_t k = 0, each = side - side % 3; k < 3; k++, each++)
        offsets[k] = each == side ? fvc_to_midpoint(mesh, side) : fvc_to_neighbour(mesh, each);
    fvc_lsm_gradient(offsets, gradient);
    for (int32_t k = 0, each = side - side % 3; k < 3; k++, each++)
        weights[k] = each == side || mesh->across[each] >= 0 ? fvc_dot(offset, gradient[k]) : 0;
}

static void describe_edge(const fvcsw_mesh *mesh, int32_t side, fvc_rim_edge *edge) {
    const fvc_point to_midpoint = fvc_to_midpoint(mesh, side);
    edge->boundary = -1;
    edge->normal = fvc_unit_normal(mesh, side);
    edge->to_ghost = fvc_to_neighbour(mesh, side);
    weigh_plane(mesh, side, to_midpoint, edge->to_midpoint);
    weigh_plane(mesh, side, fvc_minus(edge->to_ghost, fvc_times(2, to_midpoint)), edge->sideways);
    weigh_with_given(mesh, side, edge->to_ghost, edge->with_given);
}

fvcsw_status fvc_boundaries_create(const fvcsw_mesh *mesh, fvc_boundaries *boundaries) {
    const int64_t count = mesh->group_counts[FVCSW_GROUP_BOUNDARY];
    *boundaries = (fvc_boundaries){mesh, 0, FVC_NEW(fvc_boundary, count),
                                   FVC_NEW(fvc_rim_edge, mesh->rim_count), 0};
    if (!boundaries->each || !boundaries->rim)
        return FVCSW_ERROR_MEMORY;
    boundaries->count = count;
    for (int64_t i = 0; i < count; i++)
        boundaries->each[i] = (fvc_boundary){.group = &mesh->groups[FVCSW_GROUP_BOUNDARY][i],
                                             .given.kind = &KINDS[FVCSW_BOUNDARY_WALL]};
    for (int32_t i = 0; i < mesh->rim_count; i++)
        describe_edge(mesh, mesh->rim[i], &boundaries->rim[i]);
    return FVCSW_OK;
}

void fvc_boundaries_free(fvc_boundaries *boundaries) {
    for (int64_t i = 0; i < boundaries->count; i++) {
        fvc_quantities_free(&boundaries->each[i].given);
        fvc_rating_clear(&boundaries->each[i].rating);
        fvc_section_free(&boundaries->each[i].section);
    }
    free(boundaries->each);
    free(boundaries->rim);
}

fvcsw_status fvc_boundary_find(const fvc_boundaries *boundaries, const char *name,
                               fvc_boundary **boundary) {
    const fvc_group *group;
    FVC_TRY(fvc_mesh_find_group(boundaries->mesh, FVCSW_GROUP_BOUNDARY, name, &group));
    *boundary = &boundaries->each[group - boundaries->mesh->groups[FVCSW_GROUP_BOUNDARY]];
    return FVCSW_OK;
}

fvcsw_status fvc_blame_boundary(const fvc_boundary *boundary, fvcsw_status status) {
    if (status != FVCSW_OK)
        fvc_prefix_message("boundary \"%s\"", boundary->group->name);
    return status;
}

fvcsw_status fvc_boundary_set_kind(fvc_boundaries *boundaries, const char *name,
                                   fvcsw_boundary kind) {
    fvc_boundary *boundary;
    FVC_TRY(fvc_boundary_find(boundaries, name, &boundary));
    if ((size_t)kind >= sizeof KINDS / sizeof *KINDS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no kind of boundary %d", (int)kind);
    FVC_TRY(FVC_AGREE_ON(boundaries->mesh->part, name, kind));
    FVC_TRY(fvc_quantities_on_edges(&boundary->given, boundaries->mesh, boundary->group));
    if (fvc_sets_discharge(kind) && !boundary->section.edges)
        FVC_TRY(fvc_section_create(boundaries->mesh, boundary->group, &boundary->section));
    fvc_quantities_forget(&boundary->given);
    fvc_rating_clear(&boundary->rating);
    boundary->kind = kind;
    boundary->given.kind = &KINDS[kind];
    for (int32_t i = 0; i < boundary->group->count; i++) {
        fvc_rim_edge *edge = fvc_boundary_edge(boundaries, boundary, i);
        edge->kind = kind;
        edge->boundary = (int32_t)(boundary - boundaries->each);
    }
    return FVCSW_OK;
}
