/* The pieces of FVC: least-squares weights, diamond gradients and the sub-triangle source. Numbers
 * in brackets are the equations of Ziggaf et al. */
#define FVC_LANES 1
#include "grid.h"

#include "mesh/geometry.h"
#include "scheme/diamond.h"
#include "scheme/kernels.h"
#include "scheme/lsm.h"

enum { TRIALS = 200, MOST_POINTS = 9 };

static const fvc_point SLOPE = {0.7, -1.9};

static double plane(fvc_point p) {
    return 3 + fvc_dot(SLOPE, p);
}

static void assert_slope(fvc_point gradient) {
    assert_near(gradient.x, SLOPE.x, 1e-10);
    assert_near(gradient.y, SLOPE.y, 1e-10);
}

/* Points all round the origin, at a scale from millimetres to kilometres. */
static void scatter(uint64_t *seed, int count, fvc_point *points) {
    const double scale = pow(10, random_between(seed, -3, 3)), turn = random_between(seed, 0, 7);
    for (int k = 0; k < count; k++) {
        const double angle = turn + 2 * M_PI * (k + random_between(seed, -0.2, 0.2)) / count;
        points[k] =
            fvc_times(scale * random_between(seed, 0.3, 1), (fvc_point){cos(angle), sin(angle)});
    }
}

static void lsm_weights_are_exact_on_a_plane(void **unused) {
    (void)unused;
    for (uint64_t trial = 0, seed = 1; trial < TRIALS; trial++) {
        const int count = 3 + (int)trial % (MOST_POINTS - 2);
        fvc_point points[MOST_POINTS], slopes[MOST_POINTS], gradient = {0, 0};
        double weights[MOST_POINTS], value = 0;
        scatter(&seed, count, points);
        fvc_lsm_value(count, points, weights);
        fvc_lsm_slope(count, points, slopes);
        for (int k = 0; k < count; k++) {
            value += weights[k] * plane(points[k]);
            gradient = fvc_plus(gradient, fvc_times(plane(points[k]), slopes[k]));
        }
        assert_near(value, 3, 1e-11);
        assert_slope(gradient);
    }
}

/* The regression through x = -1, -1, 3, 3 gives each point 1/4 + (0 - 1) (x - 1) / 16 at x = 0. */
static void lsm_weights_are_those_of_least_squares(void **unused) {
    (void)unused;
    double weights[4];
    fvc_lsm_value(4, (fvc_point[]){{-1, -1}, {-1, 1}, {3, -1}, {3, 1}}, weights);
    for (int k = 0; k < 4; k++)
        assert_near(weights[k], k < 2 ? 0.375 : 0.125, 1e-15);
}

static void points_in_line_are_weighed_by_inverse_distance(void **unused) {
    (void)unused;
    const fvc_point through[] = {{-1, -2}, {2, 4}, {4, 8}}, past[] = {{0, 3}, {4, 3}, {-4, 3}};
    const fvc_point *lines[] = {through, past};
    const double expected[2][3] = {{4.0 / 7, 2.0 / 7, 1.0 / 7}, {5.0 / 11, 3.0 / 11, 3.0 / 11}};
    for (int i = 0; i < 2; i++) {
        double weights[3];
        fvc_point slopes[3];
        fvc_lsm_value(3, lines[i], weights);
        fvc_lsm_slope(3, lines[i], slopes);
        for (int k = 0; k < 3; k++) {
            assert_near(weights[k], expected[i][k], 1e-15);
            assert_near(fvc_length(slopes[k]), 0, 0);
        }
        fvc_lsm_value(1, lines[i], weights);
        assert_near(weights[0], 1, 0);
    }
}

static void a_cell_gradient_is_exact_on_a_plane(void **unused) {
    (void)unused;
    for (uint64_t trial = 0, seed = 2; trial < TRIALS; trial++) {
        fvc_point points[3], weights[3], gradient = {0, 0};
        scatter(&seed, 3, points);
        fvc_lsm_gradient(points, weights);
        for (int k = 0; k < 3; k++)
            gradient = fvc_plus(gradient, fvc_times(plane(points[k]) - 3, weights[k]));
        assert_slope(gradient);
    }
}

static void a_diamond_gradient_is_exact_on_a_plane(void **unused) {
    (void)unused;
    for (uint64_t trial = 0, seed = 3; trial < TRIALS; trial++) {
        fvc_point p[4];
        scatter(&seed, 4, p);
        const fvc_point left = p[0], right = p[2];
        const fvc_point south = p[trial % 2 ? 1 : 3], north = p[trial % 2 ? 3 : 1];
        const fvc_diamond weights =
            fvc_diamond_weights(fvc_minus(right, left), fvc_minus(north, south));
        assert_slope(fvc_plus(fvc_times(plane(right) - plane(left), weights.across),
                              fvc_times(plane(north) - plane(south), weights.along)));
    }
}

/* A cell as the source sees it. */
typedef struct {
    fvc_point corners[3], normals[3]; /* side k starts at corner k; outward, times the length */
    double depth, bed, edge_depth[3], depth_across[3], bed_across[3];
} surroundings;

/* The integral of g h^2 / 2 round the cell. */
static fvc_point pressure_flux(const surroundings *s) {
    fvc_point sum = {0, 0};
    for (int k = 0; k < 3; k++)
        sum = fvc_plus(sum, fvc_times(GRAVITY / 2 * pow(s->edge_depth[k], 2), s->normals[k]));
    return sum;
}

/* Solves (32) by Cramer's rule, then sums (29) over the three sides of each sub-triangle. */
static fvc_point source_as_published(const surroundings *s) {
    const fvc_point wanted = fvc_times(2 / GRAVITY, pressure_flux(s));
    fvc_point column[3], source = {0, 0};
    double depth[3], bed[3];
    for (int k = 0; k < 3; k++)
        column[k] = fvc_times(s->depth_across[k], s->normals[k]);
    for (int k = 0; k < 3; k++) {
        const fvc_point a = column[(k + 1) % 3], b = column[(k + 2) % 3];
        depth[k] = (3 * s->depth * fvc_cross(a, b) + fvc_cross(wanted, fvc_minus(a, b))) /
                   fvc_orientation(column[0], column[1], column[2]);
        bed[k] = s->bed + s->depth - depth[k];
    }
    const fvc_point centre =
        fvc_times(1.0 / 3, fvc_plus(s->corners[0], fvc_plus(s->corners[1], s->corners[2])));
    for (int k = 0; k < 3; k++) {
        const fvc_point path[] = {s->corners[k], s->corners[(k + 1) % 3], centre, s->corners[k]};
        const double beyond[] = {s->bed_across[k], bed[(k + 1) % 3], bed[(k + 2) % 3]};
        for (int j = 0; j < 3; j++) {
            const fvc_point along = fvc_minus(path[j + 1], path[j]);
            source = fvc_plus(source, fvc_times(-GRAVITY * depth[k] * (bed[k] + beyond[j]) / 2,
                                                (fvc_point){along.y, -along.x}));
        }
    }
    return source;
}

static surroundings surroundings_of(const fvcsw_mesh *mesh, const fvc_tile *tile,
                                    const fvc_work *work, int32_t place) {
    const double *own = fvc_record(work->places, place);
    surroundings s = {.depth = own[FVC_PLACE_DEPTH],
                      .bed = own[FVC_PLACE_LEVEL] - own[FVC_PLACE_DEPTH]};
    for (int k = 0; k < 3; k++) {
        const double *across = fvc_record(work->places, fvc_neighbour_place(tile, place, k));
        s.corners[k] = fvc_side_start(mesh, 3 * place + k);
        s.normals[k] = fvc_side_normal(mesh, 3 * place + k);
        s.edge_depth[k] = fvc_record(work->fluxes, fvc_edge_of(tile, place, k))[FVC_FLUX_EXTRA];
        s.depth_across[k] = across[FVC_PLACE_DEPTH];
        s.bed_across[k] = across[FVC_PLACE_LEVEL] - across[FVC_PLACE_DEPTH];
    }
    return s;
}

/* Runs the kernel on one tile of random depths, under a surface with waves of this height. It
 * gives the source less the pressure on the edges, which the fluxes leave out too. */
static void assert_source_is(fvc_point (*expected)(const surroundings *), double wave) {
    uint64_t seed = 4;
    const grid g = random_grid(&seed, 8, 6);
    const fvcsw_mesh *mesh = mesh_of(&g);
    fvc_layout layout;
    assert_ok(fvc_layout_create(mesh, false, true, &layout));
    const int32_t places = layout.tiling.most_places, edges = layout.tiling.most_edges;
    fvc_work work = {.places = numbers(FVC_RECORD * places),
                     .fluxes = numbers(FVC_RECORD * edges),
                     .source_x = numbers(places),
                     .source_y = numbers(places)};
    for (int32_t i = 0; i < places; i++) {
        fvc_record(work.places, i)[FVC_PLACE_DEPTH] = random_between(&seed, 0.5, 2);
        fvc_record(work.places, i)[FVC_PLACE_LEVEL] = 5 + wave * random_between(&seed, 0, 1);
    }
    for (int32_t i = 0; i < edges; i++)
        fvc_record(work.fluxes, i)[FVC_FLUX_EXTRA] = random_between(&seed, 0.5, 2);
    const fvc_physics physics = {.gravity = GRAVITY};
    const fvc_tile *tile = layout.tiling.tiles;
    const fvc_sweep sweep = {
        .physics = &physics, .tile = tile, .stencil = layout.stencils, .work = &work};
    FVC_KERNEL(subtriangle_source)(&sweep);
    for (int32_t place = 0; place < g.cell_count; place++) {
        const surroundings s = surroundings_of(mesh, tile, &work, place);
        const fvc_point net = fvc_minus(expected(&s), pressure_flux(&s));
        assert_near(work.source_x[place], net.x, 1e-11);
        assert_near(work.source_y[place], net.y, 1e-11);
    }
    fvc_layout_free(&layout);
}

static void the_subtriangle_source_balances_the_pressure_of_still_water(void **unused) {
    (void)unused;
    assert_source_is(pressure_flux, 0);
}

static void the_subtriangle_source_is_the_published_one(void **unused) {
    (void)unused;
    assert_source_is(source_as_published, 0.4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        core_test(lsm_weights_are_exact_on_a_plane),
        core_test(lsm_weights_are_those_of_least_squares),
        core_test(points_in_line_are_weighed_by_inverse_distance),
        core_test(a_cell_gradient_is_exact_on_a_plane),
        core_test(a_diamond_gradient_is_exact_on_a_plane),
        core_test(the_subtriangle_source_balances_the_pressure_of_still_water),
        core_test(the_subtriangle_source_is_the_published_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
