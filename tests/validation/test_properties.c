/* What the flows must show besides small errors: rest, symmetry, speed kept, and order. */
#include "distort.h"
#include "flows.h"
#include "solve.h"

static const fvcsw_scheme schemes[] = {FVCSW_SCHEME_FVC, FVCSW_SCHEME_FVC2};

static void assert_lake_rests(fvcsw_scheme scheme, double level) {
    const flow lake = with_parameter(coarsened(lake_flow, 1.5, 200), level);
    const flow_errors errors = measure(&lake, jittered_mesh, scheme, 2);
    assert_at_most(errors.max_level, 1e-11);
    assert_at_most(errors.max_discharge, 1e-11);
}

static void lake_stays_at_rest(void **unused) {
    (void)unused;
    assert_lake_rests(FVCSW_SCHEME_FVC, 1);
    assert_lake_rests(FVCSW_SCHEME_FVC2, 1);
    assert_lake_rests(FVCSW_SCHEME_FVC2, 0.5);
}

static void fvc_refuses_a_dry_bed(void **unused) {
    (void)unused;
    const flow ritter = with_parameter(dam_break_flow, 0);
    fvcsw_mesh *mesh = rectangle_mesh(&ritter, 0.05);
    simulation *run = simulation_create(&ritter, mesh, FVCSW_SCHEME_FVC);
    assert_fails(fvcsw_advance(run->solver, run->state, 0.1), FVCSW_ERROR_NUMERICAL, "FVC2");
    simulation_destroy(run);
    fvcsw_mesh_destroy(mesh);
}

static void inertial_oscillation_keeps_its_speed(void **unused) {
    (void)unused;
    const flow setup = inertial_oscillation();
    for (int k = 0; k < 2; k++) {
        simulation *run = solve(&setup, rectangle_mesh, schemes[k], 2);
        for (int64_t i = 0; i < run->cell_count; i++) {
            const double u = run->discharge_x[i] / run->depth[i];
            const double v = run->discharge_y[i] / run->depth[i];
            assert_near(hypot(u, v), 1, 1e-8);
            assert_near(atan2(v, u), -M_PI / 4, 0.05);
        }
        simulation_destroy(run);
    }
}

/* The level's L1 distance from `other`, or if that is NULL from its own image under a half turn,
 * over its L1 distance from 1 m. */
static double distance(const simulation *run, const simulation *other) {
    fvcsw_mesh *mesh = rectangle_mesh(&run->flow, run->flow.size);
    double gap = 0, size = 0;
    for (int64_t i = 0; i < run->cell_count; i++) {
        const double opposite[] = {-run->centroids[2 * i], -run->centroids[2 * i + 1]};
        int64_t image = 0;
        assert_ok(fvcsw_mesh_locate(mesh, 1, opposite, &image));
        gap += run->areas[i] * fabs(run->depth[i] - (other ? other->depth[i] : run->depth[image]));
        size += run->areas[i] * fabs(run->bed[i] + run->depth[i] - 1);
    }
    fvcsw_mesh_destroy(mesh);
    return gap / size;
}

/* With an odd number of rows the built-in mesh has that symmetry too, so it holds to round-off. */
static void circular_dam_break_keeps_its_half_turn_symmetry(void **unused) {
    (void)unused;
    const flow setup = coarsened(circular_dam_break_flow, 20 / (39 * sqrt(0.75)), 4);
    for (int k = 0; k < 2; k++) {
        simulation *run = solve(&setup, rectangle_mesh, schemes[k], 2);
        assert_at_most(distance(run, NULL), 1e-9);
        simulation_destroy(run);
    }
}

static double gap_between_schemes(double step, double size) {
    const flow setup = with_parameter(coarsened(circular_dam_break_flow, size, 2), step);
    simulation *fvc = solve(&setup, rectangle_mesh, FVCSW_SCHEME_FVC, 2);
    simulation *fvc2 = solve(&setup, rectangle_mesh, FVCSW_SCHEME_FVC2, 2);
    const double gap = distance(fvc2, fvc);
    simulation_destroy(fvc);
    simulation_destroy(fvc2);
    return gap;
}

/* These meshes do not yet resolve the mound's edge, so the gap falls slowly. */
static void schemes_converge_to_each_other(void **unused) {
    (void)unused;
    assert_at_most(gap_between_schemes(0, 0.3), 0.9 * gap_between_schemes(0, 0.6));
    assert_at_most(gap_between_schemes(0.6, 0.3), 0.9 * gap_between_schemes(0.6, 0.6));
}

static void assert_second_order(mesh_maker *make_mesh) {
    const flow coarse = coarsened(manufactured(), 6, 20), fine = coarsened(coarse, 3, 20);
    const flow_errors before = measure(&coarse, make_mesh, FVCSW_SCHEME_FVC2, 2);
    const flow_errors after = measure(&fine, make_mesh, FVCSW_SCHEME_FVC2, 2);
    const double in_depth = log2(before.depth / after.depth);
    const double in_discharge = log2(before.discharge_x / after.discharge_x);
    check_that(in_depth >= 1.9 && in_discharge >= 1.9, "the order is %.2f in h and %.2f in hu",
               in_depth, in_discharge);
}

static void second_order_on_a_jittered_mesh(void **unused) {
    (void)unused;
    assert_second_order(jittered_mesh);
}

static void second_order_on_a_graded_mesh(void **unused) {
    (void)unused;
    assert_second_order(graded_mesh);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lake_stays_at_rest),
        cmocka_unit_test(fvc_refuses_a_dry_bed),
        cmocka_unit_test(inertial_oscillation_keeps_its_speed),
        cmocka_unit_test(circular_dam_break_keeps_its_half_turn_symmetry),
        cmocka_unit_test(schemes_converge_to_each_other),
        cmocka_unit_test(second_order_on_a_jittered_mesh),
        cmocka_unit_test(second_order_on_a_graded_mesh),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
