/* The public calls. */
#include "case/case.h"

#include "base/memory.h"
#include "case/geo/gdal.h"
#include "case/input/number.h"
#include "case/mesh/ugrid.h"
#include "case/outputs.h"
#include "io/read/text.h"

#include <sys/stat.h>

enum { LARGEST_CASE = 16 << 20 }; /* bytes */

static fvcsw_status check_version(const fvc_node *root) {
    if (root->kind != FVC_NODE_MAP)
        return FVC_REFUSE(root, "this is not a case, which starts with 'version: %d'",
                          FVC_CASE_VERSION);
    const fvc_node *version = fvc_child(root, "version");
    double number;
    if (version && !(fvc_parse_plain(version->text, &number) && number == FVC_CASE_VERSION))
        return FVC_REFUSE(version, "this is '%.20s', but libfvcsw %s reads version %d",
                          version->text, FVCSW_VERSION, FVC_CASE_VERSION);
    return FVCSW_OK;
}

static fvcsw_status read_case(fvcsw_case *c, const char *path) {
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *ending = strrchr(name, '.') ? strrchr(name, '.') : strchr(name, '\0');
    FVC_TRY(fvc_pool_print(&c->pool, &c->folder, "%.*s", (int)(name - path), path));
    FVC_TRY(fvc_pool_print(&c->pool, &c->stem, "%.*s", (int)(ending - name), name));
    FVC_TRY(fvc_pool_print(&c->pool, &path, "%s", path));
    struct stat about;
    if (stat(path, &about) == 0 && about.st_size > LARGEST_CASE)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s is over 16 MiB, too large for a case file", path);
    fvc_text text;
    FVC_TRY(fvc_text_load(path, &text));
    const fvcsw_status status = fvc_node_parse(&c->pool, path, text.data, &c->root);
    free(text.data);
    FVC_TRY(status);
    return check_version(c->root);
}

fvcsw_status fvcsw_case_read(const char *path, fvcsw_case **flood) {
    FVC_REQUIRE(flood);
    *flood = NULL;
    FVC_REQUIRE(path);
    fvcsw_case *c = FVC_NEW(fvcsw_case, 1);
    if (!c)
        return FVCSW_ERROR_MEMORY;
    const fvc_gdal_host host = fvc_gdal_enter();
    const fvcsw_status status = read_case(c, path);
    fvc_gdal_leave(host);
    if (status == FVCSW_OK)
        *flood = c;
    else
        fvcsw_case_destroy(c);
    return status;
}

static fvcsw_status require_built(const fvcsw_case *flood, bool built, const char *call) {
    if (!flood)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s: the case is NULL", call);
    if (built ? !flood->model.solver : flood->model.mesh != NULL)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s: the case %s", call,
                        built ? "has not been built" : "is built already");
    return FVCSW_OK;
}

/* Ends a call that began with fvc_gdal_enter(). */
static fvcsw_status leave(fvcsw_case *flood, fvc_gdal_host host, fvcsw_status status) {
    fvc_pool_release(&flood->scratch);
    fvc_gdal_leave(host);
    return status;
}

fvcsw_status fvcsw_case_set(fvcsw_case *flood, const char *key, const char *value) {
    FVC_TRY(require_built(flood, false, __func__));
    FVC_REQUIRE(key);
    FVC_REQUIRE(value);
    const fvc_gdal_host host = fvc_gdal_enter();
    return leave(flood, host, fvc_node_set(&flood->pool, flood->root, key, value));
}

fvcsw_status fvcsw_case_build(fvcsw_case *flood) {
    FVC_TRY(require_built(flood, false, __func__));
    const fvc_gdal_host host = fvc_gdal_enter();
    const fvcsw_status status = check_version(flood->root);
    return leave(flood, host, status == FVCSW_OK ? fvc_case_build(flood) : status);
}

fvcsw_status fvcsw_case_make_mesh(fvcsw_case *flood, const fvcsw_mesh **whole) {
    FVC_REQUIRE(whole);
    *whole = NULL;
    FVC_TRY(require_built(flood, false, __func__));
    const fvc_gdal_host host = fvc_gdal_enter();
    fvcsw_status status = check_version(flood->root);
    if (status == FVCSW_OK)
        status = fvc_case_make_mesh(flood);
    *whole = flood->model.mesh;
    return leave(flood, host, status);
}

static fvcsw_status check_awaits_part(const fvcsw_case *flood, const fvcsw_mesh *part) {
    if (flood && flood->model.mesh && !flood->model.solver && part != flood->model.mesh)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "fvcsw_case_build_part: it takes a case straight from "
                                          "fvcsw_case_make_mesh, and a part of that mesh");
}

fvcsw_status fvcsw_case_build_part(fvcsw_case *flood, fvcsw_mesh *part) {
    FVC_REQUIRE(part);
    const fvcsw_status status = fvcsw_mesh_agree(part, check_awaits_part(flood, part));
    if (status != FVCSW_OK || !flood) {
        fvcsw_mesh_destroy(flood && part == flood->model.mesh ? NULL : part);
        return status;
    }
    fvc_model *model = &flood->model;
    model->whole = model->mesh;
    model->mesh = part;
    model->is_part = true;
    model->follows = fvcsw_mesh_rank(part) != 0;
    const fvc_gdal_host host = fvc_gdal_enter();
    return leave(flood, host, fvc_case_build_part(flood));
}

void fvc_model_release(fvc_model *model) {
    (void)fvc_outputs_close(model->outputs);
    fvcsw_solver_destroy(model->solver);
    fvcsw_state_destroy(model->state);
    fvcsw_mesh_destroy(model->mesh);
    fvcsw_mesh_destroy(model->whole);
    fvc_pool_release(&model->pool);
    *model = (fvc_model){0};
}

void fvcsw_case_destroy(fvcsw_case *flood) {
    if (!flood)
        return;
    fvc_model_release(&flood->model);
    fvc_pool_release(&flood->pool);
    free(flood);
}

const fvcsw_mesh *fvcsw_case_mesh(const fvcsw_case *flood) {
    return flood && flood->model.solver ? flood->model.mesh : NULL;
}

fvcsw_state *fvcsw_case_state(fvcsw_case *flood) {
    return flood ? flood->model.state : NULL;
}

fvcsw_solver *fvcsw_case_solver(fvcsw_case *flood) {
    return flood ? flood->model.solver : NULL;
}

double fvcsw_case_start_time(const fvcsw_case *flood) {
    return flood && flood->model.solver ? flood->model.clock.start : NAN;
}

double fvcsw_case_end_time(const fvcsw_case *flood) {
    return flood && flood->model.solver ? flood->model.clock.end : NAN;
}

const char *fvcsw_case_note(const fvcsw_case *flood, int64_t index) {
    return flood && index >= 0 && index < flood->model.note_count ? flood->model.notes[index]
                                                                  : NULL;
}

const char *fvcsw_case_output_file(const fvcsw_case *flood, int64_t index) {
    const fvc_outputs *outputs = flood ? flood->model.outputs : NULL;
    return outputs && index >= 0 && index < outputs->file_count ? outputs->files[index] : NULL;
}

fvcsw_status fvcsw_case_open_outputs(fvcsw_case *flood, fvcsw_file_mode mode) {
    FVC_TRY(require_built(flood, true, __func__));
    if (flood->model.outputs->open)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s: the outputs are open already", __func__);
    const fvc_gdal_host host = fvc_gdal_enter();
    return leave(flood, host, fvc_outputs_open(flood, mode));
}

/* Callbacks of the host run in here, so its locale and its GDAL settings stay in force. */
fvcsw_status fvcsw_case_advance(fvcsw_case *flood, double time) {
    static const fvc_range range = {"the time to advance to", "s", -FVC_LATEST, FVC_LATEST};
    FVC_TRY(require_built(flood, true, __func__));
    FVC_TRY(fvc_check_values(&range, 1, &time));
    return fvc_outputs_advance(flood, time);
}

fvcsw_status fvcsw_case_close_outputs(fvcsw_case *flood) {
    FVC_TRY(require_built(flood, true, __func__));
    if (!flood->model.outputs->open)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "%s: the outputs are not open", __func__);
    const fvc_gdal_host host = fvc_gdal_enter();
    return leave(flood, host, fvc_outputs_finish(flood));
}

fvcsw_status fvcsw_case_read_mesh(const char *path, fvcsw_mesh **mesh) {
    FVC_REQUIRE(mesh);
    *mesh = NULL;
    FVC_REQUIRE(path);
    fvc_pool pool = {0};
    fvc_bed_report bed;
    const fvc_gdal_host host = fvc_gdal_enter();
    const fvcsw_status status = fvc_mesh_file_read(&pool, path, NULL, mesh, &bed);
    fvc_gdal_leave(host);
    fvc_pool_release(&pool);
    return status;
}
