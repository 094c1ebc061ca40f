/* The cross-section of a boundary that shares out a discharge: all its edges, on whatever ranks, in
 * the order of their cells' numbers. Each rank that has one of them works out all the shares. */
#ifndef FVC_SECTION_H
#define FVC_SECTION_H

#include "physics/conveyance.h"

typedef struct {
    int32_t count;
    fvc_section_edge *edges;
    int32_t *slots; /* by member on this rank: its index among the edges */
    bool spans_ranks;
} fvc_section;

/* Collective. After a failure there is nothing to free. */
fvcsw_status fvc_section_create(const fvcsw_mesh *mesh, const fvc_group *boundary,
                                fvc_section *section);
void fvc_section_free(fvc_section *section);

/* Each rank fills in its own edges between these two, and then has them all. */
void fvc_section_clear(const fvc_section *section);
void fvc_section_complete(const fvc_part *part, const fvc_section *section);

#endif
