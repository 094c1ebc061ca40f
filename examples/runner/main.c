/* The fvcsw program. */
#include "commands.h"
#include "report.h"

#include <stdlib.h>
#include <string.h>

static const char USAGE[] =
    "usage: fvcsw run CASE.yaml [OPTIONS]    solve a case and write its results\n"
    "       fvcsw check CASE.yaml [OPTIONS]  find its problems without running it\n"
    "       fvcsw info MESH                  counts, names, extent and worst cells\n"
    "       fvcsw plot RESULTS [OPTIONS]     a map, hydrographs or an animation\n"
    "       fvcsw --version\n"
    "\n"
    "options of run and check:\n"
    "  -o, --output FILE.nc  the results file; the other outputs go beside it\n"
    "  --end-time T          such as 600, 90min, 2h or '2024-01-31 06:00'\n"
    "  --threads N           the results are the same for any number\n"
    "  --restart FILE        go on from a checkpoint, adding to the results\n"
    "  --overwrite           replace earlier results\n"
    "  --data-dir FOLDER     where the input files are, if not beside the case\n"
    "  --set KEY=VALUE       change any key, such as --set mesh.size=5\n"
    "  -q, --quiet           print only errors and notes\n"
    "\n"
    "Ctrl-C or SIGTERM writes a checkpoint. See 'fvcsw plot --help' and 'man fvcsw'.\n";

static bool asks_for_help(int count, char **arguments) {
    for (int i = 1; i < count; i++)
        if (strcmp(arguments[i], "--help") == 0 || strcmp(arguments[i], "-h") == 0)
            return true;
    return strcmp(arguments[1], "help") == 0;
}

int main(int count, char **arguments) {
    static const struct {
        const char *name;
        int (*run)(int, char **);
    } commands[] = {{"run", command_run},
                    {"check", command_check},
                    {"info", command_info},
                    {"plot", command_plot}};
    if (count < 2 || (strcmp(arguments[1], "plot") != 0 && asks_for_help(count, arguments))) {
        report_text(USAGE);
        return count < 2 ? EXIT_MISUSE : EXIT_DONE;
    }
    if (strcmp(arguments[1], "--version") == 0) {
        report_text("fvcsw " FVCSW_VERSION "\n");
        return EXIT_DONE;
    }
    (void)setenv("PROJ_NETWORK", "OFF", 1);
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strcmp(arguments[1], commands[i].name) == 0)
            return commands[i].run(count - 1, arguments + 1);
    return report_misuse("unknown command", arguments[1]);
}
