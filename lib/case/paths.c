/* Where the files of a case are. */
#include "case/case.h"
#include "case/geo/gdal.h"

#include <stdio.h>
#include <sys/stat.h>

/* Joins a name to a folder that is "" or ends in "/". Backslashes count as slashes, so that a
 * case that was written on Windows runs. */
static fvcsw_status join(fvc_pool *pool, const char *folder, const char *name, const char **path) {
    FVC_TRY(fvc_check_local(name));
    const size_t lead = *name == '/' ? 0 : strlen(folder), size = lead + strlen(name) + 1;
    char *joined;
    FVC_TAKE(pool, joined, (int64_t)size);
    (void)snprintf(joined, size, "%s%s", lead ? folder : "", name);
    for (char *slash = joined + lead; (slash = strchr(slash, '\\'));)
        *slash = '/';
    *path = joined;
    return fvc_check_local(joined);
}

fvcsw_status fvc_case_output_path(fvcsw_case *c, const char *name, const char **path) {
    return join(&c->model.pool, c->folder, name, path);
}

static fvcsw_status find_input(fvcsw_case *c, const char *name, const char **path) {
    const char *folder = c->folder, *data = fvc_child_text(c->root, "data_dir", ""), *ignored;
    if (*data) {
        FVC_TRY(join(&c->scratch, c->folder, data, &folder));
        struct stat about;
        if (stat(folder, &about) != 0 && *name != '/')
            return FVC_FAIL(
                FVCSW_ERROR_FILE,
                "the folder %s is not there; set 'data_dir' (--data-dir) to the one that "
                "holds %s",
                folder, name);
        FVC_TRY(fvc_pool_print(&c->scratch, &folder, "%s%s", folder,
                               data[strlen(data) - 1] == '/' ? "" : "/"));
    }
    FVC_TRY(join(&c->model.pool, folder, name, path));
    FVC_TRY(fvc_local_path(&c->scratch, *path, &ignored));
    FVC_GROW(&c->model.pool, c->model.inputs, c->model.input_count);
    c->model.inputs[c->model.input_count++] = *path;
    return FVCSW_OK;
}

fvcsw_status fvc_case_input_path(fvcsw_case *c, const fvc_node *node, const char **path) {
    return fvc_at(node, find_input(c, node->text, path));
}

bool fvc_case_reads(const fvcsw_case *c, const char *path) {
    struct stat file, input;
    for (int64_t i = -1; i < c->model.input_count && stat(path, &file) == 0; i++)
        if (stat(i < 0 ? c->root->file : c->model.inputs[i], &input) == 0 &&
            input.st_dev == file.st_dev && input.st_ino == file.st_ino)
            return true;
    return false;
}
