/* Errors against exact solutions on coarse built-in meshes. The limits stand about a quarter above
 * what the schemes reach, so that a loss of accuracy shows; the full suite holds the targets. */
#include "flows.h"
#include "solve.h"

typedef struct {
    const char *name;
    flow flow;
    double alpha;            /* FVC's, or 0 for FVC2. */
    double depth, discharge; /* The limits on the relative L1 errors in h and hu. */
} trial;

static void errors_are_within_limits(void **state) {
    const trial *t = *state;
    const flow_errors errors = t->alpha > 0
                                   ? measure(&t->flow, rectangle_mesh, FVCSW_SCHEME_FVC, t->alpha)
                                   : measure(&t->flow, rectangle_mesh, FVCSW_SCHEME_FVC2, 2);
    print_message("%s: h %.2e, hu %.2e\n", t->name, errors.depth, errors.discharge_x);
    assert_at_most(errors.depth, t->depth);
    assert_at_most(errors.discharge_x, t->discharge);
}

int main(void) {
    const flow dam = coarsened(dam_break_flow, 0.02, 0.1), tide = coarsened(tide_flow, 30, 10800);
    trial trials[] = {
        {"vortex, FVC", vortex_flow, 1, 1.25 * 1.785e-4, 1.3 * 4.379e-3},
        {"vortex", vortex_flow, 0, 1.12e-4, 2.3e-3},
        {"dam break 0.5, FVC", dam, 2, 9.6e-3, 8.0e-2},
        {"dam break 0.5", dam, 0, 4.0e-3, 3.2e-2},
        {"dam break 0.1, FVC", with_parameter(dam, 0.1), 2, 1.6e-2, 5.9e-2},
        {"dam break 0.1", with_parameter(dam, 0.1), 0, 7.6e-3, 2.1e-2},
        {"dam break 0.025, FVC", with_parameter(dam, 0.025), 2, 1.8e-2, 6.6e-2},
        {"dam break 0.025", with_parameter(dam, 0.025), 0, 9.1e-3, 2.4e-2},
        {"Ritter", with_parameter(dam, 0), 0, 1.0e-2, 3.7e-2},
        {"tide, FVC", tide, 2, 5.9e-6, 1.8e-2},
        {"tide", tide, 0, 6.6e-6, 2.0e-2},
        {"Thacker", coarsened(thacker(), 0.12, thacker().times[0] / 8), 0, 3.6e-2, 5.1e-2},
        {"subcritical bump, FVC", coarsened(bump_subcritical(), 0.5, 150), 2, 3.4e-4, 3.0e-4},
        {"subcritical bump", coarsened(bump_subcritical(), 0.5, 150), 0, 2.1e-4, 2.2e-4},
        {"transcritical bump", coarsened(bump_transcritical(), 0.5, 100), 0, 1.6e-3, 1.9e-3},
        {"bump with a jump", bump_jump(), 0, 1.5e-3, 2.5e-3},
        {"supercritical bump", coarsened(bump_supercritical(), 0.5, 20), 0, 2.0e-4, 1.7e-4},
        {"subcritical channel", coarsened(macdonald_subcritical(), 20, 2000), 0, 8.6e-5, 8.7e-5},
        {"supercritical channel", coarsened(macdonald_supercritical(), 20, 2000), 0, 1.5e-4,
         2.7e-4},
        {"transcritical channel", coarsened(macdonald_transcritical(), 20, 2000), 0, 2.2e-5,
         2.3e-5},
        {"channel with a jump", coarsened(macdonald_jump(), 20, 2000), 0, 2.0e-3, 9.2e-4},
        {"channel under rain", coarsened(macdonald_rain(), 20, 2000), 0, 2.5e-4, 1.4e-4},
        {"steep slope", coarsened(steep_slope(), 10, 1000), 0, 1e-10, 1e-10},
        {"oblique jump, FVC", coarsened(oblique_jump(), 2, 15), 2, 1.5e-2, 1.5e-2},
        {"oblique jump", coarsened(oblique_jump(), 2, 15), 0, 1.4e-2, 1.2e-2},
        {"geostrophic jet, FVC", geostrophic_jet(), 2, 1.1e-3, 1.1e-1},
        {"geostrophic jet", geostrophic_jet(), 0, 7.2e-4, 5.6e-2},
    };
    struct CMUnitTest tests[sizeof trials / sizeof *trials];
    for (size_t i = 0; i < sizeof trials / sizeof *trials; i++)
        tests[i] = (struct CMUnitTest){.name = trials[i].name,
                                       .test_func = errors_are_within_limits,
                                       .initial_state = &trials[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
