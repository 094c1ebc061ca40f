#include "io/read/draft.h"

#include "base/host.h"
#include "io/read/node_strings.h"
#include "mesh/polygons.h"

#include <inttypes.h>

fvcsw_status fvc_draft_add_node(fvc_draft *draft, int64_t label, double x, double y, double bed) {
    if (fvc_numbering_find(&draft->nodes, label) >= 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "node %" PRId64 " is given twice", label);
    if (!fvc_is_finite(x) || !fvc_is_finite(y) || !fvc_is_finite(bed))
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the %s of node %" PRId64 " is not a finite number",
                        fvc_is_finite(bed) ? "position" : "bed", label);
    if (bed < fvc_bed_range.low || bed > fvc_bed_range.high)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "the bed of node %" PRId64
                        " is %g m, which looks like a mark for missing data",
                        label, bed);
    FVC_TRY(fvc_numbering_add(&draft->nodes, label));
    FVC_TRY(fvc_push_real(&draft->xy, x));
    FVC_TRY(fvc_push_real(&draft->xy, y));
    return fvc_push_real(&draft->node_bed, bed);
}

fvcsw_status fvc_draft_add_element(fvc_draft *draft, int64_t label, int corner_count,
                                   const int64_t *corners) {
    if (draft->starts.count == 0)
        FVC_TRY(fvc_push_integer(&draft->starts, 0));
    for (int k = 0; k < corner_count; k++)
        FVC_TRY(fvc_push_integer(&draft->corners, corners[k]));
    FVC_TRY(fvc_push_integer(&draft->starts, draft->corners.count));
    return fvc_push_integer(&draft->elements, label);
}

static fvcsw_status find_group(fvc_draft_groups *groups, int64_t tag, fvc_draft_group **group) {
    int64_t index = fvc_numbering_find(&groups->tags, tag);
    if (index < 0) {
        index = groups->tags.labels.count;
        if (index == FVC_MAX_FILE_GROUPS)
            return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED, "more than %d groups of one kind",
                            FVC_MAX_FILE_GROUPS);
        FVC_TRY(fvc_reserve((void *)&groups->items, &groups->capacity, index + 1, sizeof **group));
        FVC_TRY(fvc_numbering_add(&groups->tags, tag));
        char digits[24];
        (void)snprintf(digits, sizeof digits, "%" PRId64, tag);
        groups->items[index] = (fvc_draft_group){.name = fvc_duplicate_text(digits)};
        if (!groups->items[index].name)
            return FVCSW_ERROR_MEMORY;
    }
    *group = &groups->items[index];
    return FVCSW_OK;
}

fvcsw_status fvc_draft_name_group(fvc_draft_groups *groups, int64_t tag, fvc_word name) {
    fvc_draft_group *group;
    FVC_TRY(find_group(groups, tag, &group));
    if (name.length == 0)
        return FVCSW_OK;
    fvc_text text = {FVC_NEW(char, name.length + 1), name.length};
    if (!text.data)
        return FVCSW_ERROR_MEMORY;
    memcpy(text.data, name.start, (size_t)name.length);
    const fvcsw_status status = fvc_text_decode(&text); /* binary files come undecoded */
    free(group->name);
    group->name = text.data;
    return status;
}

fvcsw_status fvc_draft_add_last_element_to_region(fvc_draft *draft, int64_t tag) {
    fvc_draft_group *region;
    FVC_TRY(find_group(&draft->regions, tag, &region));
    return fvc_push_integer(&region->members, draft->elements.count - 1);
}

fvcsw_status fvc_draft_add_edge(fvc_draft *draft, int64_t tag, int64_t from, int64_t to) {
    fvc_draft_group *string;
    FVC_TRY(find_group(&draft->strings, tag, &string));
    FVC_TRY(fvc_push_integer(&string->members, from));
    return fvc_push_integer(&string->members, to);
}

/* Moves the members of each group to the first one of its name. */
static fvcsw_status merge_namesakes(fvc_draft_groups *groups) {
    for (int64_t i = 1; i < groups->tags.labels.count; i++) {
        fvc_draft_group *group = &groups->items[i], *first = groups->items;
        while (strcmp(first->name, group->name) != 0)
            first++;
        if (first == group)
            continue;
        for (int64_t k = 0; k < group->members.count; k++)
            FVC_TRY(fvc_push_integer(&first->members, group->members.items[k]));
        group->members.count = 0;
    }
    return FVCSW_OK;
}

static fvcsw_status look_up_corners(fvc_draft *draft) {
    for (int64_t e = 0; e < draft->elements.count; e++)
        for (int64_t k = draft->starts.items[e]; k < draft->starts.items[e + 1]; k++) {
            const int64_t label = draft->corners.items[k];
            draft->corners.items[k] = fvc_numbering_find(&draft->nodes, label);
            if (draft->corners.items[k] < 0)
                return FVC_FAIL(FVCSW_ERROR_FORMAT,
                                "element %" PRId64 " uses node %" PRId64
                                ", which is not in the file; is the file cut short?",
                                draft->elements.items[e], label);
        }
    return FVCSW_OK;
}

static fvcsw_status set_bed(const fvc_draft *draft, const int32_t *first_cells, fvcsw_mesh *mesh) {
    if (draft->lacks_bed)
        return FVCSW_OK;
    if (draft->element_bed.count != draft->elements.count)
        return fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, draft->node_bed.count,
                                  draft->node_bed.items);
    double *bed = FVC_NEW(double, mesh->cell_count);
    if (!bed)
        return FVCSW_ERROR_MEMORY;
    for (int64_t e = 0; e < draft->elements.count; e++)
        for (int32_t cell = first_cells[e]; cell < first_cells[e + 1]; cell++)
            bed[cell] = draft->element_bed.items[e];
    const fvcsw_status status = fvcsw_mesh_set_bed(mesh, FVCSW_AT_CELLS, mesh->cell_count, bed);
    free(bed);
    return status;
}

static fvcsw_status add_regions(const fvc_draft *draft, const int32_t *first_cells,
                                fvcsw_mesh *mesh) {
    if (draft->regions.tags.labels.count == 0)
        return FVCSW_OK;
    int64_t *cells = FVC_NEW(int64_t, mesh->cell_count);
    int32_t *last_region = FVC_NEW(int32_t, draft->elements.count); /* plus 1 */
    fvcsw_status status = cells && last_region ? FVCSW_OK : FVCSW_ERROR_MEMORY;
    for (int32_t i = 0; status == FVCSW_OK && i < draft->regions.tags.labels.count; i++) {
        const fvc_draft_group *region = &draft->regions.items[i];
        int64_t count = 0;
        for (int64_t k = 0; k < region->members.count; k++) {
            const int64_t e = region->members.items[k];
            if (last_region[e] == i + 1)
                continue;
            last_region[e] = i + 1;
            for (int32_t cell = first_cells[e]; cell < first_cells[e + 1]; cell++)
                cells[count++] = cell;
        }
        if (count > 0)
            status = fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, region->name, count, cells);
    }
    free(cells);
    free(last_region);
    return status;
}

static fvcsw_status furnish(fvc_draft *draft, const int32_t *first_cells, fvcsw_mesh *mesh) {
    FVC_TRY(set_bed(draft, first_cells, mesh));
    FVC_TRY(merge_namesakes(&draft->regions));
    FVC_TRY(merge_namesakes(&draft->strings));
    FVC_TRY(add_regions(draft, first_cells, mesh));
    return fvc_add_strings(draft, mesh);
}

fvcsw_status fvc_draft_build(fvc_draft *draft, fvcsw_mesh **mesh) {
    if (draft->elements.count == 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the file has no triangles or quadrilaterals");
    FVC_TRY(look_up_corners(draft));
    const fvc_polygons polygons = {.node_count = draft->nodes.labels.count,
                                   .xy = draft->xy.items,
                                   .node_labels = draft->nodes.labels.items,
                                   .count = draft->elements.count,
                                   .starts = draft->starts.items,
                                   .corners = draft->corners.items,
                                   .labels = draft->elements.items};
    int32_t *first_cells = FVC_NEW(int32_t, polygons.count + 1);
    if (!first_cells)
        return FVCSW_ERROR_MEMORY;
    fvcsw_mesh *built = NULL;
    fvcsw_status status = fvc_mesh_build_polygons(&polygons, first_cells, &built);
    if (status == FVCSW_OK)
        status = furnish(draft, first_cells, built);
    if (status == FVCSW_OK)
        *mesh = built;
    else
        fvcsw_mesh_destroy(built);
    free(first_cells);
    return status;
}

static void release_groups(fvc_draft_groups *groups) {
    for (int64_t i = 0; i < groups->tags.labels.count; i++) {
        free(groups->items[i].name);
        free(groups->items[i].members.items);
    }
    free(groups->items);
    fvc_numbering_release(&groups->tags);
}

void fvc_draft_release(fvc_draft *draft) {
    fvc_numbering_release(&draft->nodes);
    free(draft->xy.items);
    free(draft->node_bed.items);
    free(draft->elements.items);
    free(draft->starts.items);
    free(draft->corners.items);
    free(draft->element_bed.items);
    release_groups(&draft->regions);
    release_groups(&draft->strings);
}
