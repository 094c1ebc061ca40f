/* Selafin (TELEMAC): Fortran records, each with its length in bytes before and after it. A results
 * file can be huge, so only the mesh and the first frame's bed are loaded. */
#include "io/read/formats.h"

#include <inttypes.h>
#include <string.h>

enum { MARKER = 4, INTEGER = 4, TITLE = 80, VARIABLE = 32, VARIABLE_NAME = 16 };

/* Places in the record of ten parameters (IPARAM). */
enum { X_ORIGIN = 2, Y_ORIGIN = 3, PLANES = 6, HAS_DATE = 9, PARAMETER_COUNT = 10 };

typedef struct {
    FILE *stream;
    int64_t size, offset;
    bool big_endian;
    int real_width;
    int64_t variable_count, bed_variable; /* -1 for no bed */
    int64_t parameters[PARAMETER_COUNT];
    int64_t element_count, node_count, corner_count;
    char *record, *x, *y, *bed;
} reader;

bool fvc_is_selafin(const fvc_text *head) {
    return head->size >= MARKER && (fvc_decode_integer(head->data, MARKER, true) == TITLE ||
                                    fvc_decode_integer(head->data, MARKER, false) == TITLE);
}

static fvcsw_status check_room(const reader *file, int64_t length, const char *what) {
    if (length <= file->size - file->offset)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_FORMAT,
                    "byte %" PRId64 ": expected %s (%" PRId64 " bytes), but the file is cut short "
                    "at byte %" PRId64,
                    file->offset, what, length, file->size);
}

static fvcsw_status read_bytes(reader *file, int64_t offset, int64_t length, char *bytes) {
    if (fseeko(file->stream, (off_t)offset, SEEK_SET) != 0 ||
        fread(bytes, 1, (size_t)length, file->stream) != (size_t)length)
        return FVC_FAIL(FVCSW_ERROR_FILE, "byte %" PRId64 ": cannot read the file", offset);
    return FVCSW_OK;
}

static fvcsw_status peek_length(reader *file, const char *what, int64_t *length) {
    char marker[MARKER];
    FVC_TRY(check_room(file, MARKER, what));
    FVC_TRY(read_bytes(file, file->offset, MARKER, marker));
    *length = fvc_decode_integer(marker, MARKER, file->big_endian);
    return FVCSW_OK;
}

static fvcsw_status pass_marker(reader *file, int64_t length, const char *what) {
    int64_t stated;
    FVC_TRY(peek_length(file, what, &stated));
    if (stated != length)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "byte %" PRId64 ": the record of %s has %" PRId64 " bytes, not %" PRId64,
                        file->offset, what, stated, length);
    file->offset += MARKER;
    return FVCSW_OK;
}

/* Replaces the buffer `content` with the next record; NULL passes over it. */
static fvcsw_status read_record(reader *file, int64_t length, const char *what, char **content) {
    FVC_TRY(pass_marker(file, length, what));
    FVC_TRY(check_room(file, length, what));
    if (content) {
        free(*content);
        *content = FVC_NEW(char, length);
        if (!*content)
            return FVCSW_ERROR_MEMORY;
        FVC_TRY(read_bytes(file, file->offset, length, *content));
    }
    file->offset += length;
    return pass_marker(file, length, what);
}

static int64_t integer_at(const reader *file, int64_t index) {
    return fvc_decode_integer(file->record + INTEGER * index, INTEGER, file->big_endian);
}

static double real_at(const reader *file, const char *record, int64_t index) {
    return fvc_decode_real(record + file->real_width * index, file->real_width, file->big_endian);
}

static fvcsw_status read_integers(reader *file, int64_t count, const char *what) {
    return read_record(file, INTEGER * count, what, &file->record);
}

static bool names_the_bed(const char *variable) {
    static const char *const names[] = {"BOTTOM", "FOND", "ALTIMETRIE", "COTE_DU_FOND",
                                        "BOTTOM_LEVEL"};
    fvc_word name = {variable, VARIABLE_NAME};
    while (name.length > 0 && (unsigned char)variable[name.length - 1] <= ' ')
        name.length--;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (fvc_word_is(name, names[i]))
            return true;
    return false;
}

static fvcsw_status read_variables(reader *file) {
    FVC_TRY(read_integers(file, 2, "the numbers of variables"));
    file->variable_count = integer_at(file, 0) + integer_at(file, 1);
    for (int64_t i = 0; i < file->variable_count; i++) {
        FVC_TRY(read_record(file, VARIABLE, "a variable's name", &file->record));
        if (file->bed_variable < 0 && names_the_bed(file->record))
            file->bed_variable = i;
    }
    return FVCSW_OK;
}

static fvcsw_status read_sizes(reader *file) {
    FVC_TRY(read_integers(file, PARAMETER_COUNT, "the parameters"));
    for (int i = 0; i < PARAMETER_COUNT; i++)
        file->parameters[i] = integer_at(file, i);
    if (file->parameters[HAS_DATE] == 1)
        FVC_TRY(read_integers(file, 6, "the date"));
    const int64_t offset = file->offset;
    FVC_TRY(read_integers(file, 4, "the mesh's sizes"));
    file->element_count = integer_at(file, 0);
    file->node_count = integer_at(file, 1);
    file->corner_count = integer_at(file, 2);
    if (file->corner_count == 6 || (file->corner_count > 3 && file->parameters[PLANES] > 1))
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED,
                        "this is a 3D Selafin file; give the 2D geometry or results file");
    if (file->element_count < 1 || file->node_count < 3 || file->corner_count < 3 ||
        file->corner_count > 4)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "byte %" PRId64 ": %" PRId64 " elements of %" PRId64 " corners on %" PRId64
                        " nodes are not a 2D mesh",
                        offset, file->element_count, file->corner_count, file->node_count);
    return FVCSW_OK;
}

static fvcsw_status read_elements(reader *file, fvc_draft *draft) {
    FVC_TRY(read_integers(file, file->element_count * file->corner_count, "the elements"));
    for (int64_t e = 0; e < file->element_count; e++) {
        int64_t corners[4];
        for (int k = 0; k < file->corner_count; k++)
            corners[k] = integer_at(file, e * file->corner_count + k);
        FVC_TRY(fvc_draft_add_element(draft, e + 1, (int)file->corner_count, corners));
    }
    return read_record(file, INTEGER * file->node_count, "the boundary numbers", NULL);
}

static fvcsw_status read_first_frame(reader *file) {
    if (file->bed_variable < 0 && (file->offset == file->size || file->variable_count <= 0))
        return FVCSW_OK;
    int64_t time_width;
    FVC_TRY(peek_length(file, "the first time", &time_width));
    FVC_TRY(read_record(file, time_width == 8 ? 8 : 4, "the first time", NULL));
    for (int64_t i = 0; i < file->variable_count; i++)
        FVC_TRY(read_record(file, file->real_width * file->node_count, "a variable's values",
                            i == file->bed_variable ? &file->bed : NULL));
    return FVCSW_OK;
}

/* The precision is taken from the length of x, because the title's tag is often wrong. */
static fvcsw_status read_nodes(reader *file, fvc_draft *draft) {
    int64_t length;
    FVC_TRY(peek_length(file, "the nodes' x", &length));
    file->real_width = length == 8 * file->node_count ? 8 : 4;
    length = file->real_width * file->node_count;
    FVC_TRY(read_record(file, length, "the nodes' x", &file->x));
    FVC_TRY(read_record(file, length, "the nodes' y", &file->y));
    FVC_TRY(read_first_frame(file));
    draft->lacks_bed = !file->bed;
    for (int64_t i = 0; i < file->node_count; i++)
        FVC_TRY(fvc_draft_add_node(draft, i + 1,
                                   real_at(file, file->x, i) + (double)file->parameters[X_ORIGIN],
                                   real_at(file, file->y, i) + (double)file->parameters[Y_ORIGIN],
                                   file->bed ? real_at(file, file->bed, i) : 0));
    return FVCSW_OK;
}

static fvcsw_status read_records(reader *file, fvc_draft *draft) {
    int64_t length;
    FVC_TRY(fvc_file_measure(file->stream, &file->size));
    FVC_TRY(peek_length(file, "the title", &length));
    file->big_endian = length != TITLE;
    FVC_TRY(read_record(file, TITLE, "the title", NULL));
    FVC_TRY(read_variables(file));
    FVC_TRY(read_sizes(file));
    FVC_TRY(read_elements(file, draft));
    return read_nodes(file, draft);
}

fvcsw_status fvc_read_selafin(FILE *file, fvc_draft *draft) {
    reader records = {.stream = file, .bed_variable = -1};
    const fvcsw_status status = read_records(&records, draft);
    free(records.record);
    free(records.x);
    free(records.y);
    free(records.bed);
    return status;
}
