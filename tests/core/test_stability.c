/* FVC2 must not make much of a small disturbance. Still water may be kept to the last bit, and yet
 * be unstable. */
#include "grid.h"

static void assert_ripple_dies(const grid *g, uint64_t *seed, double relief, int steps) {
    const model m = model_on(mesh_of(g), FVCSW_SCHEME_FVC2);
    set_random(&m, FVCSW_FIELD_BED, seed, 0, relief);
    set_random(&m, FVCSW_FIELD_LEVEL, seed, 1, 1 + 1e-9);
    take_steps(&m, steps);
    assert_at_most(departure(&m, FVCSW_FIELD_SPEED, 0), 1e-8);
}

static void a_ripple_over_a_rough_bed_grows_no_eddy(void **unused) {
    (void)unused;
    uint64_t seed = 8;
    const grid g = random_grid(&seed, 10, 10);
    assert_ripple_dies(&g, &seed, 0.5, 20000);
}

/* Half of the slivers are cut out of the parts of a cell that has been split before. */
static void a_ripple_among_slivers_grows_no_wave(void **unused) {
    (void)unused;
    const double thinness[] = {1.0 / 3, 0.2, 0.1};
    for (uint64_t trial = 0, seed = 3; trial < 12; trial++) {
        grid g = random_grid(&seed, 3, 3);
        for (int i = 0; i < MOST_SLIVERS; i++)
            add_sliver(&g, i % 2 ? g.cell_count - 1 : i + 9 * random_below(&seed, 2),
                       thinness[trial % 3]);
        assert_ripple_dies(&g, &seed, trial % 2 ? 0.05 : 0, 6000);
    }
}

static double behind_a_dam(double x, double y) {
    return x + 0.3 * y < 8 ? 0.7 : 0;
}

static model dam_break_at(const grid *g, double datum) {
    const model m = model_on(mesh_of(g), FVCSW_SCHEME_FVC2);
    set_uniform(&m, FVCSW_FIELD_BED, datum);
    set_field(&m, FVCSW_FIELD_DEPTH, behind_a_dam);
    advance(&m, 2);
    return m;
}

/* The datum changes only how the levels are rounded. */
static void a_dam_break_onto_level_land_is_the_same_at_any_datum(void **unused) {
    (void)unused;
    uint64_t seed = 5;
    const grid g = random_grid(&seed, 20, 8);
    const model low = dam_break_at(&g, 0), high = dam_break_at(&g, 45.0065);
    assert_at_most(difference(&low, &high, FVCSW_FIELD_DEPTH), 1e-9);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        core_test(a_ripple_over_a_rough_bed_grows_no_eddy),
        core_test(a_ripple_among_slivers_grows_no_wave),
        core_test(a_dam_break_onto_level_land_is_the_same_at_any_datum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
