/* SMS 2DM: one card a line, in any order. */
#include "io/read/formats.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { MAX_ELEMENT_NODES = 9, MAX_COLUMNS = 100, MAX_LINES_BEFORE_HEADER = 1000 };

typedef struct {
    const char *card;
    int node_count, corner_count; /* mid-side nodes stand between the corners */
} element_kind;

typedef struct {
    fvc_scanner in;
    fvc_draft *draft;
    int64_t material_columns;   /* -1 until the file says */
    const char *last_materials; /* where the previous element's nodes end */
    bool has_node_bed, has_element_bed;
    int64_t string_count;
    bool in_string;
    int64_t last_string_node;
    const char *open_block; /* the card that must still come */
} reader;

bool fvc_is_2dm(const fvc_text *text) {
    fvc_scanner in = fvc_scan_text(text);
    for (int i = 0; i < MAX_LINES_BEFORE_HEADER && fvc_scan_find_content(&in); i++) {
        const fvc_word card = fvc_scan_word(&in);
        if (fvc_word_is(card, "MESH2D") ||
            (i == 0 &&
             (fvc_word_is(card, "ND") || fvc_word_is(card, "E3T") || fvc_word_is(card, "E4Q"))))
            return true;
        fvc_scan_skip_line(&in);
    }
    return false;
}

static void read_node(reader *file) {
    fvc_scanner *in = &file->in;
    const int64_t label = fvc_scan_integer(in, "a node's number");
    const double x = fvc_scan_real(in, "a node's x");
    const double y = fvc_scan_real(in, "a node's y");
    const double z = fvc_scan_real(in, "a node's z");
    file->has_node_bed = file->has_node_bed || z != 0;
    FVC_SCAN_TRY(in, fvc_draft_add_node(file->draft, label, x, y, z));
}

/* BASEMENT keeps an element's bed in a second material column; a decimal point gives it away. */
static void read_element_bed(reader *file) {
    fvc_scanner *in = &file->in;
    if (file->material_columns == 1 || !fvc_scan_at_number(in))
        return;
    const char *start = in->at;
    const double bed = fvc_scan_real(in, "an element's second material or bed");
    if (memchr(start, '.', (size_t)(in->at - start)))
        file->has_element_bed = true;
    FVC_SCAN_TRY(in, fvc_push_real(&file->draft->element_bed, bed));
}

/* The format has no counts and no last card, but a cut shows in a last line that has no line end
 * and fewer columns than the element before it. */
static void check_columns(reader *file) {
    fvc_scanner *in = &file->in, before = *in;
    before.at = file->last_materials;
    file->last_materials = in->at;
    if (before.at && !memchr(in->at, '\n', (size_t)(in->end - in->at)) &&
        fvc_scan_count_numbers(*in, MAX_COLUMNS) < fvc_scan_count_numbers(before, MAX_COLUMNS)) {
        in->at = in->end;
        fvc_scan_expected(in, "the rest of an element's columns");
    }
}

static void read_materials(reader *file) {
    fvc_scanner *in = &file->in;
    check_columns(file);
    if (file->material_columns == 0 || !fvc_scan_at_number(in))
        return;
    const double material = fvc_scan_real(in, "an element's material");
    if (fabs(material) <= INT32_MAX && material == floor(material))
        FVC_SCAN_TRY(in, fvc_draft_add_last_element_to_region(file->draft, (int64_t)material));
    read_element_bed(file);
}

static void read_element(reader *file, const element_kind *kind) {
    fvc_scanner *in = &file->in;
    const int64_t label = fvc_scan_integer(in, "an element's number");
    const int stride = kind->node_count / kind->corner_count;
    int64_t corners[MAX_ELEMENT_NODES];
    for (int k = 0; k < kind->node_count; k++) {
        const int64_t node = fvc_scan_integer(in, "an element's node");
        if (k % stride == 0)
            corners[k / stride] = node;
    }
    FVC_SCAN_TRY(in, fvc_draft_add_element(file->draft, label, kind->corner_count, corners));
    read_materials(file);
}

/* After its last node a nodestring may have a number, a name, or both. */
static void name_nodestring(reader *file) {
    fvc_scanner *in = &file->in;
    fvc_scan_peek(in);
    fvc_word name = {in->at, (int64_t)strspn(in->at, "0123456789")};
    if ((unsigned char)name.start[name.length] <= ' ')
        in->at += name.length;
    const fvc_word given = fvc_scan_name(in);
    if (given.length > 0)
        name = given;
    FVC_SCAN_TRY(in, fvc_draft_name_group(&file->draft->strings, file->string_count, name));
}

/* A nodestring runs over as many cards as it needs; a minus sign marks its last node. */
static void read_nodestring(reader *file) {
    fvc_scanner *in = &file->in;
    while (fvc_scan_ok(in) && !strchr("\n#", fvc_scan_peek(in))) {
        const bool last = *in->at == '-';
        const int64_t node = imaxabs(fvc_scan_integer(in, "a nodestring's node"));
        if (file->in_string)
            FVC_SCAN_TRY(in, fvc_draft_add_edge(file->draft, file->string_count,
                                                file->last_string_node, node));
        else
            file->string_count++;
        file->last_string_node = node;
        file->in_string = !last;
        if (last) {
            name_nodestring(file);
            return;
        }
    }
}

/* In other dialects a MAT card holds roughness values, not a name. */
static void read_material_name(reader *file) {
    fvc_scanner *in = &file->in;
    if (!fvc_scan_at_number(in))
        return;
    const int64_t material = fvc_scan_integer(in, "a material's number");
    if (fvc_scan_peek(in) != '"')
        return;
    const fvc_word name = fvc_scan_name(in);
    FVC_SCAN_TRY(in, fvc_draft_name_group(&file->draft->regions, material, name));
}

static const element_kind *find_element_kind(fvc_word card) {
    static const element_kind kinds[] = {
        {"E3T", 3, 3}, {"E4Q", 4, 4}, {"E6T", 6, 3}, {"E8Q", 8, 4}, {"E9Q", 9, 4}};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (fvc_word_is(card, kinds[i].card))
            return &kinds[i];
    return NULL;
}

/* Models add cards of their own, which are passed over. What may be a damaged element is not. */
static void read_other_card(reader *file, fvc_word card) {
    static const char *const blocks[][2] = {
        {"BEGPARAMDEF", "ENDPARAMDEF"}, {"BEG2DMBC", "END2DMBC"}, {"BEGCURVE", "ENDCURVE"}};
    fvc_scanner *in = &file->in;
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        if (fvc_word_is(card, blocks[i][0]))
            file->open_block = blocks[i][1];
    if (file->open_block && fvc_word_is(card, file->open_block))
        file->open_block = NULL;
    if (file->open_block || fvc_word_is(card, "E2L") || fvc_word_is(card, "E3L"))
        return;
    const bool like_element = card.length >= 2 && (card.start[0] == 'E' || card.start[0] == 'e') &&
                              card.start[1] >= '0' && card.start[1] <= '9';
    if (card.length == 1 && in->at == in->end) {
        fvc_scan_expected(in, "a whole card");
    } else if (like_element || (card.length == 0 && file->draft->elements.count > 0 &&
                                ((unsigned char)*in->at > 127 || *in->at == '"'))) {
        in->at = card.start;
        fvc_scan_expected(in, "a card such as ND, E3T, E4Q, E6T, E8Q or E9Q");
    }
}

static void read_card(reader *file) {
    const fvc_word card = fvc_scan_word(&file->in);
    const element_kind *kind = find_element_kind(card);
    if (kind)
        read_element(file, kind);
    else if (fvc_word_is(card, "ND"))
        read_node(file);
    else if (fvc_word_is(card, "NS"))
        read_nodestring(file);
    else if (fvc_word_is(card, "MAT"))
        read_material_name(file);
    else if (fvc_word_is(card, "NUM_MATERIALS_PER_ELEM"))
        file->material_columns = fvc_scan_integer(&file->in, "the number of materials");
    else
        read_other_card(file, card);
}

fvcsw_status fvc_read_2dm(const fvc_text *text, fvc_draft *draft) {
    reader file = {.in = fvc_scan_text(text), .draft = draft, .material_columns = -1};
    draft->strings_may_jump = true;
    while (fvc_scan_find_content(&file.in)) {
        read_card(&file);
        fvc_scan_skip_line(&file.in);
    }
    if (file.in_string)
        fvc_scan_expected(&file.in, "a nodestring's last node, with a minus sign");
    if (file.open_block)
        fvc_scan_expected(&file.in, file.open_block);
    if (file.has_node_bed || !file.has_element_bed)
        draft->element_bed.count = 0;
    return file.in.status;
}
