/* A mesh as its file states it, in the file's own numbers. Every format's reader fills a draft,
 * which starts as all zeros. */
#ifndef FVC_DRAFT_H
#define FVC_DRAFT_H

#include "io/read/lists.h"
#include "io/read/scan.h"

#include <fvcsw/mesh.h>

enum { FVC_MAX_FILE_GROUPS = 20000 };

typedef struct {
    char *name; /* the tag in digits, until the file gives a name */
    fvc_integers members;
} fvc_draft_group;

typedef struct {
    fvc_numbering tags;
    fvc_draft_group *items;
    int64_t capacity;
} fvc_draft_groups;

typedef struct {
    fvc_numbering nodes;
    fvc_reals xy, node_bed;
    fvc_integers elements, starts, corners; /* as for fvcsw_mesh_create_polygons, by label */
    fvc_reals element_bed;                  /* replaces node_bed if every element has one */
    fvc_draft_groups regions;               /* members are indices of elements */
    fvc_draft_groups strings;               /* members are pairs of node labels */
    bool lacks_bed;
    bool strings_may_jump; /* a pair may be the two ends of a stretch of several edges */
} fvc_draft;

fvcsw_status fvc_draft_add_node(fvc_draft *draft, int64_t label, double x, double y, double bed);

/* The nodes may be added later. */
fvcsw_status fvc_draft_add_element(fvc_draft *draft, int64_t label, int corner_count,
                                   const int64_t *corners);

/* Each of these makes the group if its tag is new. An empty name is no name. */
fvcsw_status fvc_draft_name_group(fvc_draft_groups *groups, int64_t tag, fvc_word name);
fvcsw_status fvc_draft_add_last_element_to_region(fvc_draft *draft, int64_t tag);
fvcsw_status fvc_draft_add_edge(fvc_draft *draft, int64_t tag, int64_t from, int64_t to);

/* Makes the mesh. After that the draft is good only for release. */
fvcsw_status fvc_draft_build(fvc_draft *draft, fvcsw_mesh **mesh);

void fvc_draft_release(fvc_draft *draft);

#endif
