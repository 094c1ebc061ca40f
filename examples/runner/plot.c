/* fvcsw plot: hands over to the matplotlib script. */
#include "commands.h"
#include "report.h"

#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* Beside the program in a build folder; in an installation, even a moved one, under its prefix. */
static void find_script(char *script, size_t size) {
    static const char *const places[] = {"fvcsw_plot.py", "../share/fvcsw/fvcsw_plot.py"};
    char program[PATH_MAX] = "";
    const bool known = readlink("/proc/self/exe", program, sizeof program - 1) > 0;
    const char *slash = strrchr(program, '/');
    for (int i = 0; known && slash && i < 2; i++) {
        snprintf(script, size, "%.*s/%s", (int)(slash - program), program, places[i]);
        if (access(script, R_OK) == 0)
            return;
    }
    snprintf(script, size, "%s", PLOT_SCRIPT);
}

static bool can_plot(char *python) {
    char *probe[] = {python, "-c",
                     "from importlib.util import find_spec as has\n"
                     "raise SystemExit(not (has('matplotlib') and has('netCDF4')))",
                     NULL};
    pid_t child;
    int status;
    return posix_spawnp(&child, python, NULL, NULL, probe, environ) == 0 &&
           waitpid(child, &status, 0) == child && status == 0;
}

int command_plot(int count, char **arguments) {
    char script[PATH_MAX + 64];
    find_script(script, sizeof script);
    (void)setenv("HDF5_USE_FILE_LOCKING", "FALSE", 0); /* the run may be going on */
    /* The first python3 on the path may be one that lacks the system's packages. */
    char *chosen = getenv("FVCSW_PYTHON"), *pythons[] = {"python3", "/usr/bin/python3"};
    char **command = calloc((size_t)count + 2, sizeof *command);
    for (int i = 0; command && i < (chosen ? 1 : 2); i++) {
        memcpy(command + 1, arguments, (size_t)count * sizeof *command);
        command[0] = chosen ? chosen : pythons[i];
        command[1] = script;
        if (can_plot(command[0]))
            execvp(command[0], command);
    }
    free(command);
    fvcsw_set_error(FVCSW_ERROR_UNSUPPORTED, "plots need Python 3 with matplotlib and netCDF4");
    return report_failure("install python3-matplotlib and python3-netcdf4, or set FVCSW_PYTHON to "
                          "a Python that has them");
}
