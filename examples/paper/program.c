#include "program.h"

#include <math.h>
#include <stdlib.h>

void require(fvcsw_status status) {
    if (status == FVCSW_OK)
        return;
    fprintf(stderr, "error: %s\n", fvcsw_last_error());
    exit(EXIT_FAILURE);
}

void *allocate(int64_t count, size_t size) {
    void *memory = calloc(count > 0 ? (size_t)count : 1, size);
    if (!memory) {
        fprintf(stderr, "error: out of memory\n");
        exit(EXIT_FAILURE);
    }
    return memory;
}

const char *join_path(char path[PATH_SIZE], const char *folder, const char *name) {
    if (snprintf(path, PATH_SIZE, "%s/%s", folder, name) >= PATH_SIZE) {
        fprintf(stderr, "error: the path %s is too long\n", folder);
        exit(EXIT_FAILURE);
    }
    return path;
}

FILE *open_file(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    if (!file) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    return file;
}

void close_file(FILE *file, const char *path) {
    const int failed = ferror(file);
    if (fclose(file) != 0 || failed) {
        perror(path);
        exit(EXIT_FAILURE);
    }
}

double volume_error(const fvcsw_state *state) {
    double error = 0, handled = 0;
    require(fvcsw_state_get_budget(state, FVCSW_BUDGET_ERROR, &error));
    require(fvcsw_state_get_budget(state, FVCSW_BUDGET_HANDLED, &handled));
    return handled > 0 ? fabs(error) / handled : 0;
}
