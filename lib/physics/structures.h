/* The sources, weirs, culverts and pumps of a solver. */
#ifndef FVC_STRUCTURES_H
#define FVC_STRUCTURES_H

#include "physics/quantities.h"
#include "physics/site.h"

typedef enum { FVC_SOURCE, FVC_WEIR, FVC_CULVERT, FVC_PUMP } fvc_structure_kind;

typedef struct {
    char *name;
    fvc_structure_kind kind;
    fvc_quantities given;
    fvc_site from, to;     /* a source has only the first, and a weir neither */
    const fvc_group *line; /* of a weir */
    bool spans_ranks;
    bool is_booked_here; /* by the first rank that has a cell of it */
    /* Each of these is this rank's share. */
    double moved;     /* m3, in the last attempt at a step */
    double discharge; /* m3/s, in the last step */
    fvc_sum volume;   /* m3, in all steps */
} fvc_structure;

typedef struct {
    const fvcsw_mesh *mesh;
    fvc_structure *each;
    int64_t count, capacity, weir_count;
    fvc_weir_edge *weir_edges; /* by meter, once there is a weir; the last is for no edge */
    fvc_route border;          /* for the weirs' edges that lie between two ranks */
} fvc_structures;

void fvc_structures_free(fvc_structures *structures);

/* Without `from`, a source or weir takes the region or line of its name. */
fvcsw_status fvc_structure_add(fvc_structures *structures, fvc_structure_kind kind,
                               const char *name, const double *from, const double *to);

/* NULL if there is none of that name. */
fvc_structure *fvc_structure_named(const fvc_structures *structures, const char *name);

/* The same, but it fails if there is none. */
fvcsw_status fvc_structure_find(const fvc_structures *structures, const char *name,
                                fvc_structure **structure);

fvcsw_status fvc_structure_set(fvc_structures *structures, const char *name,
                               fvcsw_quantity quantity, fvc_given given);

/* As for boundaries. */
fvcsw_status fvc_structures_limit_step(const fvc_structures *structures, fvc_horizon *horizon);
fvcsw_status fvc_structures_evaluate(fvc_structures *structures, double time);

/* transfers.c: moves the water of one source, culvert or pump, and records the volume. For a
 * source, the water's `concentrations` must be those of its inflow. */
void fvc_structure_move_water(fvc_structure *structure, const fvc_moving_water *water);

/* weirs.c: lists the weirs' edges in the tiles, and stops the stencils from reaching across them.
 * Collective. */
fvcsw_status fvc_place_weirs(fvc_structures *structures, fvc_layout *layout);

#endif
