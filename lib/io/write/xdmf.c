#include "io/write/xdmf.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char HEAD[] =
    "<?xml version=\"1.0\"?>\n<Xdmf Version=\"2.0\">\n<Domain>\n"
    "<Grid Name=\"flow\" GridType=\"Collection\" CollectionType=\"Temporal\">\n";
static const char TAIL[] = "</Grid>\n</Domain>\n</Xdmf>\n";

#define DOUBLES "NumberType=\"Float\" Precision=\"8\""

typedef struct {
    FILE *stream;
    const char *results; /* without its folder, so that the two files can move together */
    int64_t nodes, cells, record;
} grid;

/* The ending .xmf2 picks ParaView's XDMF 2 reader; its XDMF 3 reader cannot read these files. */
fvcsw_status fvc_xdmf_claim(fvc_xdmf *xdmf, const char *results, fvcsw_file_mode mode) {
    size_t stem = strlen(results);
    if (stem > 3 && strcmp(results + stem - 3, ".nc") == 0)
        stem -= 3;
    char *path = fvc_path_join(results, stem, ".xmf2", "");
    if (!path)
        return FVCSW_ERROR_MEMORY;
    const fvcsw_status status = fvc_path_claim(path, mode, &xdmf->path);
    free(path);
    return status;
}

/* Ends a DataItem whose attributes so far are the type and the dimensions. */
static void put_source(const grid *out, const char *array) {
    fputs(" Format=\"HDF\">", out->stream);
    for (const char *next = out->results; *next; next++)
        fprintf(out->stream, strchr("<>&", *next) ? "&#%d;" : "%c", *next);
    fprintf(out->stream, ":/%s</DataItem>\n", array);
}

static void put_array(const grid *out, const char *array, int64_t count) {
    fprintf(out->stream, "<DataItem " DOUBLES " Dimensions=\"%" PRId64 "\"", count);
    put_source(out, array);
}

/* One row of a [time, face] array. The reader takes the number of rows from the file itself. */
static void put_row(const grid *out, const char *array) {
    fprintf(out->stream,
            "<DataItem ItemType=\"HyperSlab\" " DOUBLES " Dimensions=\"%" PRId64 "\">\n"
            "<DataItem NumberType=\"Int\" Dimensions=\"3 2\" Format=\"XML\">%" PRId64
            " 0 1 1 1 %" PRId64 "</DataItem>\n"
            "<DataItem " DOUBLES " Dimensions=\"%" PRId64 " %" PRId64 "\"",
            out->cells, out->record, out->cells, out->record + 1, out->cells);
    put_source(out, array);
    fputs("</DataItem>\n", out->stream);
}

static void put_scalar(const grid *out, const char *name, bool has_records) {
    fprintf(out->stream, "<Attribute Name=\"%s\" Center=\"Cell\">\n", name);
    if (has_records)
        put_row(out, name);
    else
        put_array(out, name, out->cells);
    fputs("</Attribute>\n", out->stream);
}

static const char *name_of(const fvc_variables *variables, fvcsw_field field) {
    for (int64_t i = 0; i < variables->count; i++)
        if (variables->items[i].field == field)
            return variables->items[i].name;
    return NULL;
}

static void put_vector(const grid *out, const char *name, const char *x, const char *y) {
    if (!x || !y)
        return;
    fprintf(out->stream,
            "<Attribute Name=\"%s\" AttributeType=\"Vector\" Center=\"Cell\">\n"
            "<DataItem ItemType=\"Function\" Function=\"JOIN($0, $1, 0 * $0)\" " DOUBLES
            " Dimensions=\"%" PRId64 " 3\">\n",
            name, out->cells);
    put_row(out, x);
    put_row(out, y);
    fputs("</DataItem>\n</Attribute>\n", out->stream);
}

static void put_grid(const grid *out, const fvc_variables *variables, double time) {
    fprintf(out->stream,
            "<Grid Name=\"flow\">\n<Time Value=\"%.17g\"/>\n"
            "<Topology TopologyType=\"Triangle\" NumberOfElements=\"%" PRId64 "\">\n"
            "<DataItem NumberType=\"Int\" Dimensions=\"%" PRId64 " 3\"",
            time, out->cells, out->cells);
    put_source(out, "face_nodes");
    fputs("</Topology>\n<Geometry GeometryType=\"X_Y_Z\">\n", out->stream);
    put_array(out, "node_x", out->nodes);
    put_array(out, "node_y", out->nodes);
    put_array(out, "node_bed", out->nodes);
    fputs("</Geometry>\n", out->stream);
    for (int64_t i = 0; i < variables->count; i++)
        put_scalar(out, variables->items[i].name, !variables->items[i].is_maximum);
    put_scalar(out, "face_bed", false);
    put_vector(out, "velocity", name_of(variables, FVCSW_FIELD_VELOCITY_X),
               name_of(variables, FVCSW_FIELD_VELOCITY_Y));
    put_vector(out, "discharge", name_of(variables, FVCSW_FIELD_DISCHARGE_X),
               name_of(variables, FVCSW_FIELD_DISCHARGE_Y));
    fputs("</Grid>\n", out->stream);
}

static fvcsw_status append(fvc_file *file, grid out, const fvc_variables *variables, double time) {
    fvc_draft_text text;
    FVC_TRY(fvc_text_begin(&text));
    out.stream = text.stream;
    fputs(out.record == 0 ? HEAD : "", out.stream);
    put_grid(&out, variables, time);
    fputs(TAIL, out.stream);
    char *bytes;
    FVC_TRY(fvc_text_end(&text, &bytes));
    const fvcsw_status status = fvc_file_append(file, out.record == 0 ? "" : TAIL, bytes);
    free(bytes);
    return status;
}

fvcsw_status fvc_xdmf_update(fvc_xdmf *xdmf, const char *results, const fvcsw_mesh *mesh,
                             const fvc_variables *variables, int64_t count, const double *times) {
    /* It only repeats the results file, so one that was deleted or edited is made again. */
    if (xdmf->count > 0 && fvc_file_check_ours(&xdmf->file) != FVCSW_OK) {
        fvc_file_close(&xdmf->file);
        xdmf->count = 0;
    }
    const bool is_new = xdmf->count == 0;
    if (is_new)
        FVC_TRY(fvc_file_draft(&xdmf->file, xdmf->path));
    grid out = {NULL, fvc_path_name(results), fvc_whole_node_count(mesh),
                fvc_whole_cell_count(mesh), xdmf->count};
    fvcsw_status status = FVCSW_OK;
    while (out.record < count &&
           (status = append(&xdmf->file, out, variables, times[out.record])) == FVCSW_OK)
        out.record++;
    if (is_new && status == FVCSW_OK)
        status = fvc_file_publish(&xdmf->file, true, NULL);
    if (is_new && status != FVCSW_OK)
        fvc_file_close(&xdmf->file);
    else
        xdmf->count = out.record;
    return status;
}

void fvc_xdmf_close(fvc_xdmf *xdmf) {
    if (xdmf->count > 0)
        fvc_file_close(&xdmf->file);
    free(xdmf->path);
}
