/* Coarse runs of the experiments, against their gauges. FVCSW_DATA names the data folder. */
#include "support/check.h"

#include "laboratory.h"

#include <unistd.h>

static void assert_gauges(const comparison *result, const double *limits) {
    for (int i = 0; i < result->count; i++)
        print_message("%s: RMS %.4f m\n", result->gauges[i].name, gauge_rms(&result->gauges[i]));
    for (int i = 0; i < result->count; i++)
        assert_at_most(gauge_rms(&result->gauges[i]), limits[i]);
    assert_at_most(result->volume_error, 1e-12);
}

static void monai(void **folder) {
    const comparison result = run_monai(*folder, 0.15, NULL, NULL);
    assert_gauges(&result, (const double[MAX_GAUGES]){4.4e-3, 3.5e-3, 4.1e-3});
}

static void hump_with_a_dry_tail(void **folder) {
    const comparison result = run_hump(*folder, 0.4, false, NULL);
    assert_gauges(&result,
                  (const double[MAX_GAUGES]){0.031, 0.053, 0.013, 0.025, 0.029, 0.036, 0.040});
}

static void hump_with_a_pool(void **folder) {
    const comparison result = run_hump(*folder, 0.4, true, NULL);
    assert_gauges(&result, (const double[MAX_GAUGES]){0.070, 0.096, 0.032, 0.031});
}

int main(void) {
    char *folder = getenv("FVCSW_DATA"), path[PATH_SIZE];
    if (!folder || !*folder || access(join_path(path, folder, "monai"), R_OK) != 0 ||
        access(join_path(path, folder, "triangular_hump"), R_OK) != 0) {
        printf("skipped: meson's data_dir lacks the folder monai or triangular_hump\n");
        return 77;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(monai, folder),
        cmocka_unit_test_prestate(hump_with_a_dry_tail, folder),
        cmocka_unit_test_prestate(hump_with_a_pool, folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
