/* Setting boundaries up. */
#include "physics/boundaries.h"

#include "base/memory.h"
#include "mesh/geometry.h"

#define TAKES(quantity) (1U << FVCSW_QUANTITY_##quantity)

static const struct {
    const char *name;
    unsigned takes;
} KINDS[] = {
    [FVCSW_BOUNDARY_WALL] = {"a wall", 0},
    [FVCSW_BOUNDARY_NO_SLIP] = {"a no-slip wall", 0},
    [FVCSW_BOUNDARY_ZERO_GRADIENT] = {"a zero-gradient boundary", 0},
    [FVCSW_BOUNDARY_LEVEL] = {"a level boundary",
                              TAKES(LEVEL) | TAKES(DEPTH) | TAKES(INFLOW_SPEED)},
    [FVCSW_BOUNDARY_DISCHARGE] = {"a discharge boundary",
                                  TAKES(DISCHARGE) | TAKES(LEVEL) | TAKES(DEPTH)},
    [FVCSW_BOUNDARY_STATE] = {"a state boundary",
                              TAKES(LEVEL) | TAKES(DEPTH) | TAKES(VELOCITY_X) | TAKES(VELOCITY_Y)},
};

static const fvc_range RANGES[FVC_QUANTITIES] = {
    [FVCSW_QUANTITY_LEVEL] = {"the level", "m", -1e6, 1e6},
    [FVCSW_QUANTITY_DEPTH] = {"the depth", "m", 0, 1e6},
    [FVCSW_QUANTITY_VELOCITY_X] = {"the velocity in x", "m/s", -1e4, 1e4},
    [FVCSW_QUANTITY_VELOCITY_Y] = {"the velocity in y", "m/s", -1e4, 1e4},
    [FVCSW_QUANTITY_DISCHARGE] = {"the discharge", "m3/s", -1e12, 1e12},
    [FVCSW_QUANTITY_INFLOW_SPEED] = {"the inflow speed", "m/s", 0, 1e4},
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

static void describe_edge(const fvcsw_mesh *mesh, int32_t side, fvc_rim_edge *edge) {
    const fvc_point to_midpoint = fvc_to_midpoint(mesh, side);
    edge->boundary = -1;
    edge->normal = fvc_unit_normal(mesh, side);
    edge->to_ghost = fvc_to_neighbour(mesh, side);
    weigh_plane(mesh, side, to_midpoint, edge->to_midpoint);
    weigh_plane(mesh, side, fvc_minus(edge->to_ghost, fvc_times(2, to_midpoint)), edge->sideways);
}

fvcsw_status fvc_boundaries_create(const fvcsw_mesh *mesh, fvc_boundaries *boundaries) {
    const int64_t count = mesh->group_counts[FVCSW_GROUP_BOUNDARY];
    *boundaries = (fvc_boundaries){mesh, 0, FVC_NEW(fvc_boundary, count),
                                   FVC_NEW(fvc_rim_edge, mesh->rim_count)};
    if (!boundaries->each || !boundaries->rim)
        return FVCSW_ERROR_MEMORY;
    boundaries->count = count;
    for (int64_t i = 0; i < count; i++)
        boundaries->each[i].group = &mesh->groups[FVCSW_GROUP_BOUNDARY][i];
    for (int32_t i = 0; i < mesh->rim_count; i++)
        describe_edge(mesh, mesh->rim[i], &boundaries->rim[i]);
    return FVCSW_OK;
}

static void forget_inputs(fvc_boundary *boundary) {
    for (int i = 0; i < FVC_QUANTITIES; i++)
        fvc_input_clear(&boundary->inputs[i]);
}

void fvc_boundaries_free(fvc_boundaries *boundaries) {
    for (int64_t i = 0; i < boundaries->count; i++) {
        forget_inputs(&boundaries->each[i]);
        free(boundaries->each[i].places);
        free(boundaries->each[i].section);
    }
    free(boundaries->each);
    free(boundaries->rim);
}

static fvcsw_status find(const fvc_boundaries *boundaries, const char *name,
                         fvc_boundary **boundary) {
    const fvc_group *group;
    FVC_TRY(fvc_mesh_find_group(boundaries->mesh, FVCSW_GROUP_BOUNDARY, name, &group));
    *boundary = &boundaries->each[group - boundaries->mesh->groups[FVCSW_GROUP_BOUNDARY]];
    return FVCSW_OK;
}

static fvcsw_status make_places(const fvcsw_mesh *mesh, fvc_boundary *boundary) {
    const int32_t count = boundary->group->count;
    if (!boundary->places)
        boundary->places = FVC_NEW(fvc_point, (int64_t)count + 1);
    if (!boundary->section)
        boundary->section = FVC_NEW(fvc_section_edge, count);
    if (!boundary->places || !boundary->section)
        return FVCSW_ERROR_MEMORY;
    fvc_point mean = {0, 0};
    for (int32_t i = 0; i < count; i++) {
        boundary->places[i] = fvc_midpoint(mesh, boundary->group->members[i]);
        mean = fvc_plus(mean, fvc_times(1.0 / count, boundary->places[i]));
    }
    boundary->places[count] = mean;
    return FVCSW_OK;
}

fvcsw_status fvc_boundary_set_kind(fvc_boundaries *boundaries, const char *name,
                                   fvcsw_boundary kind) {
    fvc_boundary *boundary;
    FVC_TRY(find(boundaries, name, &boundary));
    if ((size_t)kind >= sizeof KINDS / sizeof *KINDS)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no kind of boundary %d", (int)kind);
    FVC_TRY(make_places(boundaries->mesh, boundary));
    forget_inputs(boundary);
    boundary->kind = kind;
    for (int32_t i = 0; i < boundary->group->count; i++) {
        fvc_rim_edge *edge = fvc_boundary_edge(boundaries, boundary, i);
        edge->kind = kind;
        edge->boundary = (int32_t)(boundary - boundaries->each);
    }
    return FVCSW_OK;
}

static fvcsw_status set_input(fvc_boundary *boundary, fvcsw_quantity quantity, int64_t count,
                              const double *values, const fvcsw_forcing *forcing) {
    if ((unsigned)quantity >= FVC_QUANTITIES)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no quantity %d", (int)quantity);
    const fvc_range *range = &RANGES[quantity];
    if (!(KINDS[boundary->kind].takes >> quantity & 1))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                        "%s cannot be set on %s; choose the kind with fvcsw_solver_set_boundary",
                        range->name, KINDS[boundary->kind].name);
    const bool is_total = quantity == FVCSW_QUANTITY_DISCHARGE;
    const int64_t places = is_total ? 1 : boundary->group->count;
    const char *things = is_total ? "totals" : "edges";
    fvc_input *input = &boundary->inputs[quantity];
    FVC_TRY(forcing ? fvc_input_set_forcing(input, range, forcing, places, things)
                    : fvc_input_set_values(input, range, count, values, places, things));
    if (quantity == FVCSW_QUANTITY_LEVEL)
        fvc_input_clear(&boundary->inputs[FVCSW_QUANTITY_DEPTH]);
    if (quantity == FVCSW_QUANTITY_DEPTH)
        fvc_input_clear(&boundary->inputs[FVCSW_QUANTITY_LEVEL]);
    return FVCSW_OK;
}

fvcsw_status fvc_boundary_set_input(fvc_boundaries *boundaries, const char *name,
                                    fvcsw_quantity quantity, int64_t count, const double *values,
                                    const fvcsw_forcing *forcing) {
    fvc_boundary *boundary;
    FVC_TRY(find(boundaries, name, &boundary));
    const fvcsw_status status = set_input(boundary, quantity, count, values, forcing);
    if (status != FVCSW_OK)
        fvc_prefix_message("boundary \"%s\"", name);
    return status;
}
