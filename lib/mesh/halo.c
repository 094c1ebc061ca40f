#include "mesh/halo.h"

#include "base/memory.h"

#include <string.h>

size_t fvc_route_bytes(const fvc_part *part, const fvc_route *route, size_t size) {
    const int end = part->neighbour_count;
    return size * ((size_t)route->sent.starts[end] + (size_t)route->received.starts[end]);
}

fvcsw_status fvc_halo_reserve(fvc_part *part, size_t bytes) {
    return fvc_reserve(&part->buffer, &part->buffer_size, (int64_t)bytes + 1, 1);
}

/* With a size that is known, the usual record is copied without a call. */
static void copy_record(char *to, const char *from, size_t size) {
    if (size == sizeof(double))
        memcpy(to, from, sizeof(double));
    else
        memcpy(to, from, size);
}

void fvc_halo_start(const fvc_part *part, int64_t count, const fvc_cargo *cargo) {
    size_t *sent = part->offsets, *received = sent + part->neighbour_count + 1;
    for (int n = 0; n < part->neighbour_count; n++) {
        sent[n + 1] = sent[n];
        received[n + 1] = received[n];
        for (const fvc_cargo *load = cargo; load < cargo + count; load++) {
            const fvc_lists *out = &load->route->sent, *in = &load->route->received;
            for (int32_t i = out->starts[n]; i < out->starts[n + 1]; i++) {
                copy_record(part->buffer + sent[n + 1],
                            (const char *)load->records + load->size * (size_t)out->items[i],
                            load->size);
                sent[n + 1] += load->size;
            }
            received[n + 1] += load->size * (size_t)(in->starts[n + 1] - in->starts[n]);
        }
    }
    part->transport->start(part->link, sent, part->buffer, received,
                           part->buffer + sent[part->neighbour_count]);
}

void fvc_halo_finish(const fvc_part *part, int64_t count, const fvc_cargo *cargo) {
    part->transport->finish(part->link);
    const char *next = part->buffer + part->offsets[part->neighbour_count];
    for (int n = 0; n < part->neighbour_count; n++) {
        for (const fvc_cargo *load = cargo; load < cargo + count; load++) {
            const fvc_lists *in = &load->route->received;
            for (int32_t i = in->starts[n]; i < in->starts[n + 1]; i++, next += load->size)
                copy_record((char *)load->records + load->size * (size_t)in->items[i], next,
                            load->size);
        }
    }
}

static void refresh(const fvc_part *part, void *records, size_t size) {
    if (!part)
        return;
    const fvc_cargo cargo = {&part->cells, records, size};
    fvc_halo_start(part, 1, &cargo);
    fvc_halo_finish(part, 1, &cargo);
}

void fvc_refresh_cells(const fvc_part *part, double *values) {
    refresh(part, values, sizeof *values);
}

void fvc_refresh_sides(const fvc_part *part, int32_t *marks) {
    refresh(part, marks, 3 * sizeof *marks);
}

static fvcsw_status list_sides(const fvc_part *part, const fvc_lists *cells, const int32_t *slots,
                               fvc_lists *sides) {
    const int end = part->neighbour_count;
    *sides =
        (fvc_lists){FVC_NEW(int32_t, end + 1), FVC_NEW(int32_t, 3 * (int64_t)cells->starts[end])};
    if (!sides->starts || !sides->items)
        return FVCSW_ERROR_MEMORY;
    for (int n = 0; n < end; n++) {
        sides->starts[n + 1] = sides->starts[n];
        for (int32_t i = 3 * cells->starts[n]; i < 3 * cells->starts[n + 1]; i++) {
            const int32_t slot = slots[3 * cells->items[i / 3] + i % 3];
            if (slot)
                sides->items[sides->starts[n + 1]++] = slot - 1;
        }
    }
    return FVCSW_OK;
}

fvcsw_status fvc_route_sides(const fvc_part *part, const int32_t *slots, fvc_route *route) {
    *route = (fvc_route){0};
    FVC_TRY(list_sides(part, &part->cells.sent, slots, &route->sent));
    return list_sides(part, &part->cells.received, slots, &route->received);
}
