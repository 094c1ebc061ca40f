#include "meshing.h"

#include "program.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { NOT_FOUND = 127 };

fvcsw_mesh *rectangle_mesh(const flow *setup, double size) {
    fvcsw_mesh *mesh = NULL;
    require(fvcsw_mesh_create_rectangle(setup->x_min, setup->y_min, setup->x_max, setup->y_max,
                                        size, &mesh));
    return mesh;
}

/* Gives Gmsh's exit status, as a shell would. */
static int run_gmsh(char *geo, double size, char *output) {
    char number[32];
    snprintf(number, sizeof number, "%.17g", size);
    char *const arguments[] = {"gmsh", "-2",      "-v",    "1",  "-setnumber", "size", number,
                               geo,    "-format", "msh41", "-o", output,       NULL};
    pid_t child = 0;
    int status = 0;
    const int error = posix_spawnp(&child, arguments[0], NULL, NULL, arguments, environ);
    if (error)
        return error == ENOENT ? NOT_FOUND : EXIT_FAILURE;
    if (waitpid(child, &status, 0) < 0 || !WIFEXITED(status))
        return EXIT_FAILURE;
    return WEXITSTATUS(status);
}

fvcsw_mesh *gmsh_mesh(const flow *setup, double size) {
    char geo[PATH_SIZE], output[PATH_SIZE];
    if (!setup->geo)
        return NULL;
    if (access(join_path(geo, GEO_FOLDER, setup->geo), R_OK) != 0)
        return NULL;

    const char *folder = getenv("TMPDIR");
    join_path(output, folder && *folder ? folder : "/tmp", "fvcsw-mesh-XXXXXX");
    const int file = mkstemp(output);
    if (file < 0) {
        perror(output);
        exit(EXIT_FAILURE);
    }
    close(file);

    fvcsw_mesh *mesh = NULL;
    const int gmsh = run_gmsh(geo, size, output);
    const fvcsw_status status = gmsh == 0 ? fvcsw_mesh_read(output, &mesh) : FVCSW_OK;
    unlink(output);
    require(status);
    if (gmsh != 0 && gmsh != NOT_FOUND) {
        fprintf(stderr, "error: gmsh failed on %s; --mesh rectangle does without it\n", geo);
        exit(EXIT_FAILURE);
    }
    return mesh;
}
