#include "io/read/formats.h"

#include "base/host.h"

enum { HEAD_SIZE = 4096 };

static bool starts_with(const fvc_text *head, const char *magic) {
    return strncmp(head->data, magic, strlen(magic)) == 0;
}

static fvcsw_status refuse_other_formats(const fvc_text *head) {
    if (head->size == 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the file is empty");
    if (starts_with(head, "CDF\1") || starts_with(head, "CDF\2") || starts_with(head, "CDF\5") ||
        starts_with(head, "\x89HDF"))
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED,
                        "this is a netCDF or HDF5 file; UGRID meshes are read by the case library "
                        "(libfvcsw-case) and the fvcsw program");
    if (starts_with(head, "\x1f\x8b") || starts_with(head, "PK\3\4"))
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED, "the file is compressed; unpack it first");
    if (starts_with(head, "$NOD"))
        return FVC_FAIL(FVCSW_ERROR_UNSUPPORTED,
                        "this is Gmsh's format 1; save the mesh in version 4.1 or 2.2");
    return FVCSW_OK;
}

/* ADCIRC goes first, because its title is free text. */
static fvcsw_status read_text(fvc_text *text, fvc_draft *draft) {
    FVC_TRY(fvc_text_decode(text));
    if (fvc_is_adcirc(text))
        return fvc_read_adcirc(text, draft);
    if (fvc_is_gmsh(text))
        return fvc_read_gmsh(text, draft);
    if (fvc_is_2dm(text))
        return fvc_read_2dm(text, draft);
    return FVC_FAIL(
        FVCSW_ERROR_FORMAT,
        "this does not start as a Gmsh, 2DM, ADCIRC (fort.14, gr3) or Selafin mesh does");
}

static fvcsw_status read_draft(FILE *file, fvc_draft *draft) {
    char bytes[HEAD_SIZE + 1] = "";
    const fvc_text head = {bytes, (int64_t)fread(bytes, 1, HEAD_SIZE, file)};
    if (ferror(file))
        return FVC_FAIL(FVCSW_ERROR_FILE, "cannot read the file");
    FVC_TRY(refuse_other_formats(&head));
    if (fvc_is_selafin(&head))
        return fvc_read_selafin(file, draft);
    const bool binary_gmsh = fvc_is_binary_gmsh(&head);
    if (!binary_gmsh && (int64_t)strlen(bytes) < head.size && !fvc_text_is_wide(bytes, head.size))
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "byte %zu is zero, so this is not Gmsh, 2DM or ADCIRC text, and it does "
                        "not start as binary Gmsh or Selafin does",
                        strlen(bytes));
    fvc_text text;
    FVC_TRY(fvc_file_load(file, &text));
    const fvcsw_status status = binary_gmsh ? fvc_read_gmsh(&text, draft) : read_text(&text, draft);
    free(text.data);
    return status;
}

fvcsw_status fvc_read_mesh(FILE *file, fvcsw_mesh **mesh) {
    const fvc_float_mode host = fvc_float_enter();
    const int rounding = fegetround(); /* on x86-64 strtod obeys the x87 unit's own mode */
    (void)fesetround(FE_TONEAREST);
    fvc_draft draft = {0};
    fvcsw_status status = read_draft(file, &draft);
    (void)fesetround(rounding);
    if (status == FVCSW_OK)
        status = fvc_draft_build(&draft, mesh);
    fvc_draft_release(&draft);
    fvc_float_leave(host);
    return status;
}

fvcsw_status fvcsw_mesh_read(const char *path, fvcsw_mesh **mesh) {
    FVC_REQUIRE(mesh);
    *mesh = NULL;
    FVC_REQUIRE(path);
    FILE *file = NULL;
    FVC_TRY(fvc_file_open(path, &file));
    const fvcsw_status status = fvc_read_mesh(file, mesh);
    (void)fclose(file);
    if (status != FVCSW_OK)
        fvc_prefix_message("%s", path);
    return status;
}
