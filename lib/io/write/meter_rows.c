#include "io/write/meter_rows.h"

#include "base/memory.h"
#include "io/write/writer.h"

static fvc_group group_of(const fvcsw_mesh *mesh, int64_t run) {
    if (run == FVC_RIM_RUN)
        return (fvc_group){.count = mesh->rim_count, .members = mesh->rim};
    return mesh->groups[FVCSW_GROUP_LINE][run];
}

/* False for a meter that another rank keeps. */
static bool row_of(const fvcsw_state *state, const fvc_group *group, int32_t index,
                   fvc_meter_row *row) {
    const fvcsw_mesh *mesh = state->mesh;
    const int32_t side = fvc_member_side(group->members[index]);
    if (!fvc_owns_side(mesh, side))
        return false;
    const fvc_meter *meter = &state->meters[group->first_meter + index];
    *row = (fvc_meter_row){(double)fvc_node_number(mesh, mesh->corners[side]),
                           (double)fvc_node_number(mesh, mesh->corners[fvc_next_side(side)]),
                           meter->discharge, meter->volume};
    return true;
}

static int by_nodes(const void *first, const void *second) {
    const fvc_meter_row *a = first, *b = second;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return (a->to > b->to) - (a->to < b->to);
}

static fvcsw_status collect(fvc_part *part, fvc_meter_rows own, fvc_meter_rows *all) {
    const int64_t count = fvc_count_all(part, own.count);
    if (fvc_leads(part))
        *all = (fvc_meter_rows){count, FVC_NEW(fvc_meter_row, count)};
    FVC_TRY(fvc_share_status(
        part, own.each && (all->each || !fvc_leads(part)) ? FVCSW_OK : FVCSW_ERROR_MEMORY));
    (void)part->transport->collect(part->link, FVC_METER_COLUMNS * own.count, own.each, all->each);
    return FVCSW_OK;
}

fvcsw_status fvc_gather_meters(const fvcsw_state *state, int64_t run, fvc_meter_rows *rows) {
    fvc_announce(state->mesh, (fvc_request){.errand = FVC_ASK_METERS, .which = run});
    const fvc_group group = group_of(state->mesh, run);
    fvc_meter_rows own = {0, FVC_NEW(fvc_meter_row, group.count)};
    for (int32_t i = 0; own.each && i < group.count; i++)
        own.count += row_of(state, &group, i, &own.each[own.count]);
    fvcsw_status status = own.each ? FVCSW_OK : FVCSW_ERROR_MEMORY;
    *rows = state->mesh->part ? (fvc_meter_rows){0} : own;
    if (state->mesh->part) {
        status = collect(state->mesh->part, own, rows);
        free(own.each);
    }
    if (status == FVCSW_OK && rows->each)
        qsort(rows->each, (size_t)rows->count, sizeof *rows->each, by_nodes);
    return status;
}

static bool take_rows(fvcsw_state *state, const fvc_group *group, fvc_meter_rows rows) {
    int64_t counts[2] = {0, 0}; /* of the meters, and of those that have a row */
    for (int32_t i = 0; i < group->count; i++) {
        fvc_meter_row key;
        if (!row_of(state, group, i, &key))
            continue;
        const fvc_meter_row *row =
            bsearch(&key, rows.each, (size_t)rows.count, sizeof key, by_nodes);
        if (row)
            state->meters[group->first_meter + i] = (fvc_meter){row->discharge, row->volume};
        counts[0]++;
        counts[1] += row != NULL;
    }
    fvc_reduce(state->mesh->part, FVC_ADD_INTEGERS, 2, counts);
    return counts[0] == rows.count && counts[1] == rows.count;
}

fvcsw_status fvc_scatter_meters(fvcsw_state *state, int64_t run, fvc_meter_rows rows,
                                bool *matches) {
    fvc_part *part = state->mesh->part;
    fvc_announce(
        state->mesh,
        (fvc_request){.errand = FVC_ASK_SCATTER_METERS, .which = run, .count = rows.count});
    fvc_meter_row *room = NULL;
    if (!rows.each)
        rows.each = room = FVC_NEW(fvc_meter_row, rows.count);
    const fvcsw_status status = fvc_share_status(part, rows.each ? FVCSW_OK : FVCSW_ERROR_MEMORY);
    if (status == FVCSW_OK) {
        const fvc_group group = group_of(state->mesh, run);
        fvc_broadcast(part, (size_t)rows.count * sizeof *rows.each, rows.each);
        *matches = take_rows(state, &group, rows);
    }
    free(room);
    return status;
}
