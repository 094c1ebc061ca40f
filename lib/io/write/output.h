/* The inside of an output: what results files and tables have in common. On a mesh in parts, only
 * the writer's copy has options and files. */
#ifndef FVC_OUTPUT_H
#define FVC_OUTPUT_H

#include "io/write/file.h"
#include "io/write/variables.h"

typedef struct {
    bool is_table;
    fvcsw_status (*claim)(fvcsw_output *output); /* any other files; or NULL */
    /* Writes a record no earlier than the last. It opens the file if that is still closed. */
    fvcsw_status (*write)(fvcsw_output *output, const fvcsw_state *state,
                          const fvc_variables *variables);
    void (*release)(void *content);
} fvc_output_kind;

struct fvcsw_output {
    const fvc_output_kind *kind;
    void *content; /* the kind's own */
    fvcsw_mesh *mesh;
    char *path, *backup;
    fvcsw_file_mode mode;
    fvc_file file;    /* closed until a record is written */
    double last_time; /* s; before the first record, the time of the start or restart */

    fvcsw_field *fields;
    int64_t field_count;
    bool has_date;
    int64_t date; /* of time 0, in seconds since 1970 */
};

/* Makes an output whose content is `content_size` zeroed bytes. */
fvcsw_status fvc_output_create(const fvc_output_kind *kind, size_t content_size,
                               const fvcsw_state *state, const char *path, fvcsw_file_mode mode,
                               fvcsw_output **output);

/* Refuses to change the options of an output that has begun. */
fvcsw_status fvc_output_check_unwritten(const fvcsw_output *output);

/* Whether the first record goes into a file that is already there. */
bool fvc_output_continues(const fvcsw_output *output);

/* The failures of a write that both kinds have. */
fvcsw_status fvc_output_refuse_repeat(const fvcsw_output *output);
fvcsw_status fvc_output_refuse_variables(const fvcsw_output *output);

#endif
