/* fvcsw check and fvcsw info. */
#include "commands.h"
#include "describe.h"
#include "options.h"
#include "report.h"

#include <unistd.h>

static fvcsw_status describe_case(fvcsw_case *flood) {
    const fvcsw_mesh *mesh = fvcsw_case_mesh(flood);
    double volume = 0;
    fvcsw_status status = describe_mesh(mesh);
    if (status == FVCSW_OK)
        status = describe_worst_cells(mesh);
    if (status == FVCSW_OK)
        status = fvcsw_state_get_budget(fvcsw_case_state(flood), FVCSW_BUDGET_VOLUME, &volume);
    if (status != FVCSW_OK)
        return status;
    report("time", "%.10g to %.10g s", fvcsw_state_time(fvcsw_case_state(flood)),
           fvcsw_case_end_time(flood));
    report("water", "%.8g m3", volume);
    for (int64_t i = 0; fvcsw_case_output_file(flood, i); i++) {
        const char *path = fvcsw_case_output_file(flood, i);
        report(i ? "" : "will write", "%s%s", path, access(path, F_OK) ? "" : " (there already)");
    }
    return describe_step(flood);
}

/* Some faults, such as dry cells under FVC, show only in a step. */
static fvcsw_status try_a_step(fvcsw_case *flood) {
    const double left = fvcsw_case_end_time(flood) - fvcsw_state_time(fvcsw_case_state(flood));
    return left > 0 ? fvcsw_step(fvcsw_case_solver(flood), fvcsw_case_state(flood), left, NULL)
                    : FVCSW_OK;
}

static int check(fvcsw_case *flood, const options *chosen) {
    if (describe_case(flood) != FVCSW_OK || try_a_step(flood) != FVCSW_OK)
        return report_failure(NULL);
    report("checked", "%s is ready to run", chosen->case_file);
    return EXIT_DONE;
}

int command_check(int count, char **arguments) {
    return with_case(count, arguments, check);
}

int command_info(int count, char **arguments) {
    if (count != 2)
        return report_misuse("one mesh file must follow", arguments[0]);
    fvcsw_mesh *mesh;
    const bool failed = fvcsw_case_read_mesh(arguments[1], &mesh) || describe_mesh(mesh) ||
                        describe_worst_cells(mesh);
    fvcsw_mesh_destroy(mesh);
    return failed ? report_failure(NULL) : EXIT_DONE;
}
