/* Named boundaries, lines and regions. */
#include "base/memory.h"
#include "mesh/geometry.h"
#include "mesh/halo.h"

#include <stdio.h>
#include <string.h>

static const char *const KIND_NAMES[FVC_GROUP_KINDS] = {"boundary", "line", "region"};

static bool is_kind(fvcsw_group kind) {
    return (unsigned)kind < FVC_GROUP_KINDS;
}

static fvcsw_status check_kind(fvcsw_group kind) {
    if (is_kind(kind))
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no kind of group %d", (int)kind);
}

static const fvc_group *look_up(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name) {
    for (int64_t i = 0; i < mesh->group_counts[kind]; i++)
        if (strcmp(mesh->groups[kind][i].name, name) == 0)
            return &mesh->groups[kind][i];
    return NULL;
}

fvcsw_status fvc_mesh_find_group(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                 const fvc_group **group) {
    FVC_TRY(check_kind(kind));
    *group = look_up(mesh, kind, name);
    if (*group)
        return FVCSW_OK;
    char known[400] = "none";
    size_t used = 0;
    for (int64_t i = 0; i < mesh->group_counts[kind] && used < sizeof known; i++)
        used += (size_t)snprintf(known + used, sizeof known - used, "%s\"%s\"", i ? ", " : "",
                                 mesh->groups[kind][i].name);
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the mesh has no %s \"%s\"; it has %s%s",
                    KIND_NAMES[kind], name, known, used < sizeof known ? "" : "...");
}

static fvcsw_status make_room(fvcsw_mesh *mesh, fvcsw_group kind, const char *name, int32_t count) {
    FVC_TRY(fvc_mesh_check_unused(mesh));
    if (!*name)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "a %s needs a name", KIND_NAMES[kind]);
    if (look_up(mesh, kind, name))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the mesh already has a %s \"%s\"", KIND_NAMES[kind],
                        name);
    FVC_TRY(fvc_check_length("named edges", (int64_t)mesh->meter_count + count, 0));
    FVC_TRY(fvc_reserve(&mesh->groups[kind], &mesh->group_capacities[kind],
                        mesh->group_counts[kind] + 1, sizeof(fvc_group)));
    return FVC_AGREE_ON(mesh->part, name, kind);
}

fvcsw_status fvc_mesh_adopt_group(fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                  int32_t count, int32_t *members) {
    char *copy = fvc_duplicate_text(name);
    const fvcsw_status status = copy ? make_room(mesh, kind, name, count) : FVCSW_ERROR_MEMORY;
    if (status != FVCSW_OK) {
        free(copy);
        free(members);
        return status;
    }
    mesh->groups[kind][mesh->group_counts[kind]++] =
        (fvc_group){copy, count, members, mesh->meter_count};
    if (kind == FVCSW_GROUP_LINE)
        mesh->meter_count += count;
    return FVCSW_OK;
}

static fvcsw_status find_cells(const fvcsw_mesh *mesh, int64_t count, const int64_t *given,
                               int32_t *cells) {
    FVC_TRY(fvc_mesh_check_cells(mesh, count, given));
    for (int64_t i = 0; i < count; i++)
        cells[i] = mesh->from_caller[given[i]];
    return FVCSW_OK;
}

static fvcsw_status find_edges(const fvcsw_mesh *mesh, fvcsw_group kind, int64_t count,
                               const int64_t *pairs, int32_t *sides) {
    FVC_TRY(fvc_mesh_find_sides(mesh, count, pairs, sides));
    for (int64_t i = 0; i < count; i++) {
        const long long start = pairs[2 * i], end = pairs[2 * i + 1];
        if (sides[i] == FVC_NO_SIDE)
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "no edge joins nodes %lld and %lld", start, end);
        if (!fvc_owns_side(mesh, fvc_member_side(sides[i])) &&
            !fvc_owns_side(mesh, mesh->across[fvc_member_side(sides[i])]))
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                            "the edge between nodes %lld and %lld belongs to no cell of this rank",
                            start, end);
        if (kind != FVCSW_GROUP_BOUNDARY)
            continue;
        sides[i] = fvc_member_side(sides[i]);
        if (mesh->across[sides[i]] >= 0)
            return FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                            "the edge between nodes %lld and %lld is not on the rim of the mesh",
                            start, end);
    }
    return FVCSW_OK;
}

/* A member that stood twice would count twice in a flow or a share. */
static fvcsw_status check_distinct(const fvcsw_mesh *mesh, fvcsw_group kind, int64_t count,
                                   const int32_t *members) {
    uint8_t *seen = FVC_NEW(uint8_t, 3 * (int64_t)mesh->total_count / 8 + 1);
    if (!seen)
        return FVCSW_ERROR_MEMORY;
    fvcsw_status status = FVCSW_OK;
    for (int64_t i = 0; i < count && status == FVCSW_OK; i++) {
        int32_t key = fvc_member_side(members[i]);
        if (kind != FVCSW_GROUP_REGION && mesh->across[key] > key)
            key = mesh->across[key];
        if (seen[key / 8] >> key % 8 & 1)
            status =
                FVC_FAIL(FVCSW_ERROR_ARGUMENT, "member %lld repeats an earlier one", (long long)i);
        seen[key / 8] |= (uint8_t)(1 << key % 8);
    }
    free(seen);
    return status;
}

/* An edge between two parts must stand in the line on both ranks, and run the same way. */
static fvcsw_status check_border(const fvcsw_mesh *mesh, int64_t count, const int32_t *members) {
    int32_t *senses = FVC_NEW(int32_t, 3 * (int64_t)mesh->total_count);
    fvcsw_status status = senses ? FVC_AGREE(mesh->part) : FVCSW_ERROR_MEMORY;
    for (int64_t i = 0; i < count && status == FVCSW_OK; i++) {
        if (members[i] < 0 || mesh->across[members[i]] < 0)
            continue;
        senses[members[i]] = 1;
        senses[mesh->across[members[i]]] = -1;
    }
    if (status == FVCSW_OK)
        fvc_refresh_sides(mesh->part, senses);
    for (int32_t side = 0; side < 3 * mesh->cell_count && status == FVCSW_OK; side++) {
        if (mesh->across[side] < 0 || senses[side] == -senses[mesh->across[side]])
            continue;
        const fvc_point at = fvc_midpoint(mesh, side);
        status =
            FVC_FAIL(FVCSW_ERROR_ARGUMENT,
                     "the edge at (%.10g, %.10g) lies between two ranks, so both must give it, "
                     "and in the same direction",
                     at.x, at.y);
    }
    free(senses);
    return status;
}

static fvcsw_status find_members(const fvcsw_mesh *mesh, fvcsw_group kind, int64_t count,
                                 const int64_t *members, int32_t *found) {
    FVC_TRY(kind == FVCSW_GROUP_REGION ? find_cells(mesh, count, members, found)
                                       : find_edges(mesh, kind, count, members, found));
    FVC_TRY(check_distinct(mesh, kind, count, found));
    FVC_TRY(FVC_AGREE_ON(mesh->part, NULL, kind));
    if (!fvc_on_any(mesh->part, count > 0))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "it has no member on any rank");
    return mesh->part && kind == FVCSW_GROUP_LINE ? check_border(mesh, count, found) : FVCSW_OK;
}

fvcsw_status fvcsw_mesh_add_group(fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                  int64_t count, const int64_t *members) {
    FVC_REQUIRE(mesh);
    fvc_part *part = mesh->part;
    FVC_REQUIRE_ALL(part, name);
    FVC_REQUIRE_ARRAY(part, count, members);
    FVC_TRY_ALL(part, check_kind(kind));
    FVC_TRY_ALL(part, fvc_check_length("members", count, part ? 0 : 1));
    int32_t *found = FVC_NEW(int32_t, count);
    const fvcsw_status status =
        found ? find_members(mesh, kind, count, members, found) : FVCSW_ERROR_MEMORY;
    if (status == FVCSW_OK)
        return fvc_conclude(part, fvc_mesh_adopt_group(mesh, kind, name, (int32_t)count, found));
    free(found);
    fvc_prefix_message("%s \"%s\"", KIND_NAMES[kind], name);
    return fvc_conclude(part, status);
}

int64_t fvcsw_mesh_group_count(const fvcsw_mesh *mesh, fvcsw_group kind) {
    return mesh && is_kind(kind) ? mesh->group_counts[kind] : 0;
}

const char *fvcsw_mesh_group_name(const fvcsw_mesh *mesh, fvcsw_group kind, int64_t index) {
    if (index < 0 || index >= fvcsw_mesh_group_count(mesh, kind))
        return NULL;
    return mesh->groups[kind][index].name;
}

int64_t fvcsw_mesh_group_size(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name) {
    const fvc_group *group = mesh && name && is_kind(kind) ? look_up(mesh, kind, name) : NULL;
    return group ? group->count : -1;
}

fvcsw_status fvcsw_mesh_get_group(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                  int64_t count, int64_t *members) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(name);
    if (!mesh->part || count != 0)
        FVC_REQUIRE(members);
    const fvc_group *group;
    FVC_TRY(fvc_mesh_find_group(mesh, kind, name, &group));
    FVC_TRY(fvc_check_count(name, count, group->count, "members"));
    for (int64_t i = 0; i < count; i++) {
        if (kind == FVCSW_GROUP_REGION) {
            members[i] = mesh->to_caller[group->members[i]];
            continue;
        }
        const int32_t side = fvc_member_side(group->members[i]);
        const int reversed = group->members[i] < 0;
        members[2 * i + reversed] = mesh->corners[side];
        members[2 * i + 1 - reversed] = mesh->corners[fvc_next_side(side)];
    }
    return FVCSW_OK;
}
