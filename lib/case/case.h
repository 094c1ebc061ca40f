/* What a case holds, and what its sections share. */
#ifndef FVC_CASE_H
#define FVC_CASE_H

#include "case/geo/plane.h"
#include "case/input/keys.h"

#include <fvcsw/case.h>

enum { FVC_CASE_VERSION = 1 };

typedef struct {
    bool known;        /* false after a fault in the time section */
    double start, end; /* on the clock of the state (s) */
    bool dated;
    double epoch; /* the date at which that clock reads 0 */
} fvc_clock;

typedef struct fvc_outputs fvc_outputs;

/* What building makes; all zero before. */
typedef struct {
    fvc_pool pool;
    const char *crs; /* in metres; NULL if it is local or unknown */
    bool local;      /* the user said that there is no CRS */
    fvc_clock clock;
    fvc_extent extent;
    const char *bed_remark; /* why the mesh file gave no bed, or NULL */
    fvcsw_mesh *mesh;
    bool is_part, follows; /* whether the mesh is a part, and on a rank other than 0 */
    fvcsw_mesh *whole;     /* of a part; once it is built, only rank 0 has it */
    fvcsw_state *state;
    fvcsw_solver *solver;
    fvc_outputs *outputs;
    int64_t note_count, input_count;
    const char **notes, **inputs;
} fvc_model;

struct fvcsw_case {
    fvc_pool pool;
    fvc_node *root;
    const char *folder; /* of the case file: "", or ending in "/" */
    const char *stem;   /* its name, less the folder and the ending */
    fvc_model model;
    fvc_pool scratch; /* emptied after each step of the building */
};

/* Builds the model, or leaves none. */
fvcsw_status fvc_case_build(fvcsw_case *c);
void fvc_model_release(fvc_model *model);

/* The same in two halves, between which the caller swaps the mesh for a part. */
fvcsw_status fvc_case_make_mesh(fvcsw_case *c);
fvcsw_status fvc_case_build_part(fvcsw_case *c);

static inline const fvcsw_mesh *fvc_whole_mesh(const fvcsw_case *c) {
    return c->model.is_part ? c->model.whole : c->model.mesh;
}

/* Whether something is true on any rank. It is collective, and may replace the message. */
static inline bool fvc_case_on_any(const fvcsw_case *c, bool truth) {
    return fvcsw_mesh_agree(c->model.mesh, truth ? FVCSW_CANCELLED : FVCSW_OK) != FVCSW_OK;
}

/* Keeps this thread's message as a note for the user, about a node unless that is NULL. */
fvcsw_status fvc_case_keep_note(fvcsw_case *c, const fvc_node *node);
#define FVC_NOTE(c, node, ...) (fvc_set_message(__VA_ARGS__), fvc_case_keep_note(c, node))

/* The path of a file to write, in the model's pool: relative to the case file. */
fvcsw_status fvc_case_output_path(fvcsw_case *c, const char *name, const char **path);

/* The path of a file to read, in the model's pool: relative to `data_dir`, else the case file. */
fvcsw_status fvc_case_input_path(fvcsw_case *c, const fvc_node *node, const char **path);

/* Whether a file is one of the inputs, or the case itself. */
bool fvc_case_reads(const fvcsw_case *c, const char *path);

/* A duration or a date, on the clock of the state. */
fvcsw_status fvc_case_time(const fvcsw_case *c, const fvc_node *node, double *time);

#endif
