/* Gmsh MSH: the header, the names and the sections' frame. */
#include "io/read/gmsh.h"

#include "io/read/formats.h"

#include <inttypes.h>
#include <string.h>

enum { INT_WIDTH = 4, REAL_WIDTH = 8, MAX_SECTION_NAME = 64 };

static const char HEADER[] = "$MeshFormat";

bool fvc_is_gmsh(const fvc_text *text) {
    const char *header = strstr(text->data, HEADER);
    while (header && header > text->data && (header[-1] == ' ' || header[-1] == '\t'))
        header--;
    return header && (header == text->data || header[-1] == '\n');
}

bool fvc_is_binary_gmsh(const fvc_text *head) {
    if (!fvc_is_gmsh(head))
        return false;
    const char *at = strstr(head->data, HEADER) + strlen(HEADER);
    at += strspn(at, " \t\r\n");
    at += strspn(at, "0123456789.");
    at += strspn(at, " \t");
    return *at == '1';
}

static int64_t read_integer(fvc_gmsh *file, int width, const char *what) {
    return file->in.binary ? fvc_scan_binary_integer(&file->in, width, what)
                           : fvc_scan_integer(&file->in, what);
}

static double read_real(fvc_gmsh *file, const char *what) {
    return file->in.binary ? fvc_scan_binary_real(&file->in, REAL_WIDTH, what)
                           : fvc_scan_real(&file->in, what);
}

int64_t fvc_gmsh_int(fvc_gmsh *file, const char *what) {
    return read_integer(file, INT_WIDTH, what);
}

int64_t fvc_gmsh_size(fvc_gmsh *file, const char *what) {
    return read_integer(file, file->size_width, what);
}

int64_t fvc_gmsh_count(fvc_gmsh *file, const char *what) {
    return fvc_scan_check_count(&file->in, fvc_gmsh_size(file, what), what);
}

/* Not parsed, because an empty bounding box may be written as a number that overflows. */
void fvc_gmsh_skip_reals(fvc_gmsh *file, int64_t count, const char *what) {
    fvc_scanner *in = &file->in;
    for (int64_t i = 0; i < count && fvc_scan_ok(in); i++) {
        if (in->binary)
            read_real(file, what);
        else if (strchr("$", fvc_scan_peek(in)))
            fvc_scan_expected(in, what);
        else
            in->at += strcspn(in->at, " \t\n\xc2");
    }
}

void fvc_gmsh_read_position(fvc_gmsh *file, int64_t label) {
    const double x = read_real(file, "a node's x");
    const double y = read_real(file, "a node's y");
    const double z = read_real(file, "a node's z");
    FVC_SCAN_TRY(&file->in, fvc_draft_add_node(file->draft, label, x, y, z));
}

const fvc_gmsh_shape *fvc_gmsh_read_shape(fvc_gmsh *file) {
    /* Orders 1 to 10, with and without inner nodes. */
    static const fvc_gmsh_shape shapes[] = {
        {15, 0, 1, 1},  {2, 2, 3, 3},   {3, 2, 4, 4},    {1, 1, 2, 2},    {8, 1, 3, 2},
        {9, 2, 6, 3},   {10, 2, 9, 4},  {16, 2, 8, 4},   {26, 1, 4, 2},   {27, 1, 5, 2},
        {28, 1, 6, 2},  {62, 1, 7, 2},  {63, 1, 8, 2},   {64, 1, 9, 2},   {65, 1, 10, 2},
        {66, 1, 11, 2}, {20, 2, 9, 3},  {21, 2, 10, 3},  {22, 2, 12, 3},  {23, 2, 15, 3},
        {24, 2, 15, 3}, {25, 2, 21, 3}, {42, 2, 28, 3},  {43, 2, 36, 3},  {44, 2, 45, 3},
        {45, 2, 55, 3}, {46, 2, 66, 3}, {52, 2, 18, 3},  {53, 2, 21, 3},  {54, 2, 24, 3},
        {55, 2, 27, 3}, {56, 2, 30, 3}, {36, 2, 16, 4},  {37, 2, 25, 4},  {38, 2, 36, 4},
        {39, 2, 12, 4}, {40, 2, 16, 4}, {41, 2, 20, 4},  {47, 2, 49, 4},  {48, 2, 64, 4},
        {49, 2, 81, 4}, {57, 2, 24, 4}, {50, 2, 100, 4}, {51, 2, 121, 4}, {58, 2, 28, 4},
        {59, 2, 32, 4}, {60, 2, 36, 4}, {61, 2, 40, 4}};
    const int64_t type = fvc_gmsh_int(file, "an element's type");
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++)
        if (shapes[i].type == type)
            return &shapes[i];
    FVC_SCAN_FAIL(&file->in, FVCSW_ERROR_UNSUPPORTED,
                  "element type %" PRId64 " is not a point, line, triangle or quadrilateral; the "
                  "mesh must be 2D (gmsh -2)",
                  type);
    return &shapes[0];
}

void fvc_gmsh_read_corners(fvc_gmsh *file, const fvc_gmsh_shape *shape, int64_t *corners) {
    for (int k = 0; k < shape->node_count; k++) {
        const int64_t node = fvc_gmsh_size(file, "an element's node");
        if (k < shape->corner_count)
            corners[k] = node;
    }
}

void fvc_gmsh_add_to_group(fvc_gmsh *file, const fvc_gmsh_shape *shape, const int64_t *corners,
                           int64_t physical) {
    const int64_t tag = imaxabs(physical);
    if (tag != 0 && shape->dimension == 1)
        FVC_SCAN_TRY(&file->in, fvc_draft_add_edge(file->draft, tag, corners[physical < 0],
                                                   corners[physical > 0]));
    if (tag != 0 && shape->dimension == 2)
        FVC_SCAN_TRY(&file->in, fvc_draft_add_last_element_to_region(file->draft, tag));
}

static void read_header(fvc_gmsh *file) {
    fvc_scanner *in = &file->in;
    const double version = fvc_scan_real(in, "the format's version");
    const bool binary = fvc_scan_integer(in, "0 for text or 1 for binary") != 0;
    const int64_t width = fvc_scan_integer(in, "the data size");
    file->version = version >= 2 && version < 3 ? 2 : 4;
    file->size_width = file->version == 4 && width == 8 ? 8 : 4;
    if (file->version == 4 && version != 4.1)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_UNSUPPORTED,
                      "this is Gmsh's format %.1f; save the mesh in version 4.1 or 2.2", version);
    if (!binary)
        return;
    if (width != 8 && (width != 4 || file->version == 2))
        FVC_SCAN_FAIL(in, FVCSW_ERROR_UNSUPPORTED, "the data size is %" PRId64 ", not 8", width);
    fvc_scan_skip_line(in);
    in->binary = true;
    in->big_endian = *in->at == 0;
    if (fvc_gmsh_int(file, "the mark of the byte order") != 1)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "the mark of the byte order is not 1");
}

/* Always text. Version 2.0 gives no dimension. */
static void read_names(fvc_gmsh *file) {
    fvc_scanner *in = &file->in;
    const char *what = "the number of names";
    const int64_t count = fvc_scan_check_count(in, fvc_scan_integer(in, what), what);
    for (int64_t i = 0; i < count && fvc_scan_ok(in); i++) {
        const int64_t dimension = fvc_scan_integer(in, "a physical group's dimension");
        const bool any = fvc_scan_peek(in) == '"';
        const int64_t tag = any ? dimension : fvc_scan_integer(in, "a physical group's number");
        const fvc_word name = fvc_scan_name(in);
        if (any || dimension == 1)
            FVC_SCAN_TRY(in, fvc_draft_name_group(&file->draft->strings, imaxabs(tag), name));
        if (any || dimension == 2)
            FVC_SCAN_TRY(in, fvc_draft_name_group(&file->draft->regions, imaxabs(tag), name));
    }
}

static void skip_to(fvc_scanner *in, const char *word) {
    const size_t length = strlen(word);
    while (in->at < in->end && strncmp(in->at, word, length) != 0) {
        const char *next = memchr(in->at + 1, word[0], (size_t)(in->end - in->at - 1));
        in->at = next ? next : in->end;
    }
}

static bool read_body(fvc_gmsh *file, fvc_word name) {
    if (file->version == 0) {
        if (fvc_word_is(name, HEADER))
            read_header(file);
        return file->version != 0;
    }
    if (fvc_word_is(name, "$PhysicalNames")) {
        read_names(file);
        return true;
    }
    return file->version == 2 ? fvc_gmsh_read_section_2(file, name)
                              : fvc_gmsh_read_section_4(file, name);
}

static void read_section(fvc_gmsh *file) {
    fvc_scanner *in = &file->in;
    const fvc_word name = fvc_scan_word(in);
    char end[MAX_SECTION_NAME + 8];
    (void)snprintf(end, sizeof end, "$End%.*s",
                   name.length < MAX_SECTION_NAME ? (int)name.length - 1 : MAX_SECTION_NAME,
                   name.start + 1);
    fvc_scan_skip_line(in);
    if (!read_body(file, name))
        skip_to(in, end);
    fvc_scan_peek(in);
    if (strncmp(in->at, end, strlen(end)) != 0)
        fvc_scan_expected(in, end);
}

fvcsw_status fvc_read_gmsh(const fvc_text *text, fvc_draft *draft) {
    fvc_gmsh file = {.in = fvc_scan_text(text), .draft = draft};
    file.in.free_form = true;
    while (fvc_scan_find_content(&file.in)) {
        if (*file.in.at == '$')
            read_section(&file);
        fvc_scan_skip_line(&file.in);
    }
    for (int i = 0; i < 2; i++) {
        fvc_numbering_release(&file.entities[i].tags);
        free(file.entities[i].starts.items);
        free(file.entities[i].physicals.items);
    }
    FVC_TRY(file.in.status);
    if (draft->elements.count == 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "the file has no triangles or quadrilaterals: it is cut short, was not "
                        "meshed in 2D, or has physical groups but no Physical Surface");
    return FVCSW_OK;
}
