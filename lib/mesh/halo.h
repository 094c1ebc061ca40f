/* Bringing the halo of a part up to date from the ranks that own its cells. Whatever travels
 * together goes in one message to each neighbour. */
#ifndef FVC_HALO_H
#define FVC_HALO_H

#include "mesh/mesh.h"

/* An array whose records travel along a route. */
typedef struct {
    const fvc_route *route;
    void *records;
    size_t size; /* of one */
} fvc_cargo;

static inline fvc_cargo fvc_cell_cargo(const fvc_part *part, double *values) {
    return (fvc_cargo){&part->cells, values, sizeof *values};
}

/* The bytes that records of a size take on a route, both ways together. */
size_t fvc_route_bytes(const fvc_part *part, const fvc_route *route, size_t size);

/* Makes room for messages of this many bytes. It talks to no one. */
fvcsw_status fvc_halo_reserve(fvc_part *part, size_t bytes);

/* Between these two, the records of the halo are not to be used. There must be room. */
void fvc_halo_start(const fvc_part *part, int64_t count, const fvc_cargo *cargo);
void fvc_halo_finish(const fvc_part *part, int64_t count, const fvc_cargo *cargo);

/* Both at once, for an array on cells or on sides. There is always room, and `part` may be NULL. */
void fvc_refresh_cells(const fvc_part *part, double *values);
void fvc_refresh_sides(const fvc_part *part, int32_t *marks);

/* Makes a route for records that belong to sides. `slots` holds, by side, 1 + the index of its
 * record, or 0; a side has a record on every rank or on none. Free it after a failure too. */
fvcsw_status fvc_route_sides(const fvc_part *part, const int32_t *slots, fvc_route *route);

#endif
