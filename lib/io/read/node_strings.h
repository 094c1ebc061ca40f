/* From a file's named strings of nodes to boundaries and lines. */
#ifndef FVC_NODE_STRINGS_H
#define FVC_NODE_STRINGS_H

#include "io/read/draft.h"

/* A string's edges on the rim become a boundary. A string that runs inside the mesh becomes a
 * line, unless it has a gap through which water would pass uncounted. */
fvcsw_status fvc_add_strings(const fvc_draft *draft, fvcsw_mesh *mesh);

#endif
