/* The mesh formats: how each is recognised, and its reader. Messages start with the line or byte.
 */
#ifndef FVC_FORMATS_H
#define FVC_FORMATS_H

#include "io/read/draft.h"

/* `head` is the first bytes of a file; `text` is all of it, decoded unless it is binary Gmsh. */
bool fvc_is_selafin(const fvc_text *head);
bool fvc_is_binary_gmsh(const fvc_text *head);
bool fvc_is_gmsh(const fvc_text *text);
bool fvc_is_adcirc(const fvc_text *text);
bool fvc_is_2dm(const fvc_text *text);

fvcsw_status fvc_read_selafin(FILE *file, fvc_draft *draft);
fvcsw_status fvc_read_gmsh(const fvc_text *text, fvc_draft *draft);
fvcsw_status fvc_read_adcirc(const fvc_text *text, fvc_draft *draft);
fvcsw_status fvc_read_2dm(const fvc_text *text, fvc_draft *draft);

/* fvcsw_mesh_read on an open file. */
fvcsw_status fvc_read_mesh(FILE *file, fvcsw_mesh **mesh);

#endif
