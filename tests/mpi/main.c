/* Every rank runs every test of the group that is named. A failure aborts, so that mpirun ends the
 * others, and only rank 0 tells of what has passed. */
#include "scene.h"

#include <stdio.h>

int main(int count, char **arguments) {
    int provided;
    MPI_Init_thread(&count, &arguments, MPI_THREAD_FUNNELED, &provided);
    (void)setenv("CMOCKA_TEST_ABORT", "1", 1);
    if (my_rank() > 0)
        cmocka_set_message_output(CM_OUTPUT_SUBUNIT);
    if (my_rank() > 0 && !freopen("/dev/null", "w", stdout))
        abort();
    const char *group = count == 2 ? arguments[1] : "";
    int failures = 1;
    if (strcmp(group, "flow") == 0)
        failures = run_flow_tests();
    if (strcmp(group, "faults") == 0)
        failures = run_fault_tests();
#ifdef WITH_FILES
    if (strcmp(group, "files") == 0)
        failures = run_file_tests();
#endif
    MPI_Finalize();
    return failures;
}
