/* Named boundaries, lines and regions. */
#include "base/memory.h"
#include "mesh/mesh.h"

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
    return fvc_reserve(&mesh->groups[kind], &mesh->group_capacities[kind],
                       mesh->group_counts[kind] + 1, sizeof(fvc_group));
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

fvcsw_status fvcsw_mesh_add_group(fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                  int64_t count, const int64_t *members) {
    FVC_REQUIRE(mesh);
    FVC_REQUIRE(name);
    FVC_REQUIRE(members);
    FVC_TRY(check_kind(kind));
    FVC_TRY(fvc_check_length("members", count, 1));
    int32_t *found = FVC_NEW(int32_t, count);
    if (!found)
        return FVCSW_ERROR_MEMORY;
    fvcsw_status status = kind == FVCSW_GROUP_REGION
                              ? find_cells(mesh, count, members, found)
                              : find_edges(mesh, kind, count, members, found);
    if (status == FVCSW_OK)
        status = check_distinct(mesh, kind, count, found);
    if (status == FVCSW_OK)
        return fvc_mesh_adopt_group(mesh, kind, name, (int32_t)count, found);
    free(found);
    fvc_prefix_message("%s \"%s\"", KIND_NAMES[kind], name);
    return status;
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
