/* All the physics at once: the budget, and answers that do not depend on how they were reached. */
#include "estuary.h"

#include <stdio.h>
#include <unistd.h>

#define HALF_WAY 1.2
#define END 2.4

static void assert_same_bits(const scene *s, const char *what, int64_t which) {
    check_that(memcmp(s->got, s->sampled, (size_t)s->count * sizeof(double)) == 0, "%s %d differs",
               what, (int)which);
}

/* The scene's state and another are the same in all that can be asked of them. */
static void assert_same(const scene *s, const fvcsw_state *other) {
    assert_int_equal(fvcsw_state_step_count(s->state), fvcsw_state_step_count(other));
    for (fvcsw_field which = FVCSW_FIELD_BED; which <= FVCSW_FIELD_INFILTRATED; which++) {
        field(s, which);
        assert_ok(fvcsw_state_get(other, which, s->count, s->sampled));
        assert_same_bits(s, "field", which);
    }
    assert_int_equal(fvcsw_state_tracer_count(s->state), fvcsw_state_tracer_count(other));
    for (int64_t i = 0; i < fvcsw_state_tracer_count(other); i++) {
        const char *name = fvcsw_state_tracer_name(other, i);
        tracer(s, name);
        assert_ok(fvcsw_state_get_tracer(other, name, s->count, s->sampled));
        assert_same_bits(s, "tracer", i);
    }
    double volume = NAN, expected = NAN;
    for (fvcsw_budget term = FVCSW_BUDGET_VOLUME; term <= FVCSW_BUDGET_SINKS; term++) {
        assert_ok(fvcsw_state_get_budget(other, term, &volume));
        assert_near(budget(s, term), volume, 0);
    }
    assert_ok(fvcsw_state_get_flow(s->state, FVCSW_GROUP_LINE, "levee", NULL, &volume));
    assert_ok(fvcsw_state_get_flow(other, FVCSW_GROUP_LINE, "levee", NULL, &expected));
    assert_near(volume, expected, 0);
}

static void run(const scene *s) {
    advance(s, HALF_WAY);
    advance(s, END);
}

static fvcsw_state *copy_of(const scene *s) {
    fvcsw_state *copy = NULL;
    assert_ok(fvcsw_state_create(s->mesh, &copy));
    assert_ok(fvcsw_state_copy(copy, s->state));
    return copy;
}

/* The sum is taken here, and not from the library's own error term. */
static void the_budget_names_every_term(const scene *s) {
    const int signs[] = {1, 1, -1, 1, -1, -1, 1, -1};
    double sum = 0, volume = 0;
    for (fvcsw_budget term = FVCSW_BUDGET_INITIAL; term <= FVCSW_BUDGET_SINKS; term++) {
        check_that(budget(s, term) > 0.01, "term %d is only %g m3", (int)term, budget(s, term));
        sum += signs[term - FVCSW_BUDGET_INITIAL] * budget(s, term);
    }
    const double *depth = field(s, FVCSW_FIELD_DEPTH);
    for (int64_t cell = 0; cell < s->count; cell++)
        volume += s->areas[cell] * depth[cell];
    prove("Water budget, everything on", (volume - sum) / budget(s, FVCSW_BUDGET_HANDLED), 1e-12);
}

static void threads_change_no_bit(const scene *reference) {
    const int threads[] = {2, 3, 13};
    for (int i = 0; i < 3; i++) {
        scene s = open_estuary(0);
        assert_ok(fvcsw_solver_set_threads(s.solver, threads[i]));
        run(&s);
        assert_same(&s, reference->state);
        assert_near(structure_volume(&s, "culvert"), structure_volume(reference, "culvert"), 0);
        close_scene(&s);
    }
}

/* The largest difference in depth, in discharge or in the mass of salt over its range (m). */
static double distance(const scene *s, const scene *reference, int reordered) {
    double most = 0;
    for (int which = FVCSW_FIELD_DEPTH; which <= FVCSW_FIELD_DISCHARGE_Y + 1; which++) {
        const int is_salt = which > FVCSW_FIELD_DISCHARGE_Y;
        assert_ok(fvcsw_state_get(s->state, FVCSW_FIELD_DEPTH, s->count, s->sampled));
        const double *own = is_salt ? tracer(s, "salt") : field(s, which);
        const double *other = is_salt ? tracer(reference, "salt") : field(reference, which);
        for (int64_t cell = 0; cell < s->count; cell++)
            s->sampled[cell] = (is_salt ? s->sampled[cell] / 35 : 1) *
                               (own[cell] - other[reordered ? s->count - 1 - cell : cell]);
        most = fmax(most, farthest_from(s, s->sampled, 0));
    }
    return most;
}

static void cell_order_is_round_off(const scene *reference) {
    scene s = open_estuary(1);
    run(&s);
    prove("Everything on, cells in another order", distance(&s, reference, 1), 1e-9);
    close_scene(&s);
}

/* A new solver goes on from a checkpoint, in a state that knew nothing of tracers or the ground. */
static void a_restart_changes_no_bit(const scene *reference) {
    scene first = open_estuary(0), second = open_estuary(0);
    advance(&first, HALF_WAY);
    fvcsw_state *saved = copy_of(&first);
    assert_same(&first, saved);
#ifndef WITHOUT_HDF5
    char path[] = "checkpoint-XXXXXX";
    assert_int_equal(close(mkstemp(path)), 0);
    fvcsw_state_destroy(second.state);
    assert_ok(fvcsw_state_create(second.mesh, &second.state));
    assert_ok(fvcsw_checkpoint_write(first.state, path, FVCSW_FILE_REPLACE));
    assert_ok(fvcsw_checkpoint_read(second.state, path));
    assert_int_equal(remove(path), 0);
    advance(&second, END);
    assert_same(&second, reference->state);
#endif
    /* A host tries a step, and rolls it back. */
    advance(&first, HALF_WAY + 0.4);
    assert_ok(fvcsw_state_copy(first.state, saved));
    advance(&first, END);
    assert_same(&first, reference->state);
    fvcsw_state_destroy(saved);
    close_scene(&first);
    close_scene(&second);
}

/* The other state is later, wetter and has a tracer more. */
static void a_solver_steps_two_states_in_turn(const scene *reference) {
    scene s = open_estuary(0), other = s;
    other.state = copy_of(&s);
    fill_field(&other, FVCSW_FIELD_LEVEL, 1);
    fill_tracer(&other, "a_third", 2);
    assert_ok(fvcsw_state_set_time(other.state, 20));
    for (int half = 1; half <= 2; half++) {
        const double end = half * HALF_WAY;
        while (fvcsw_state_time(s.state) < end - 0.3) {
            assert_ok(fvcsw_step(s.solver, s.state, INFINITY, NULL));
            if (fvcsw_state_step_count(s.state) % 3 != 0)
                assert_ok(fvcsw_step(s.solver, other.state, INFINITY, NULL));
        }
        advance(&s, end);
    }
    assert_same(&s, reference->state);
    fvcsw_state_destroy(other.state);
    close_scene(&s);
}

static void instruction_sets_agree(const scene *reference) {
    for (fvcsw_simd simd = FVCSW_SIMD_SCALAR; simd <= FVCSW_SIMD_AVX512; simd++) {
        scene s = open_estuary(0);
        if (simd != FVCSW_SIMD_BASELINE && fvcsw_solver_set_simd(s.solver, simd) == FVCSW_OK) {
            run(&s);
            prove("Everything on, each instruction set against the baseline",
                  distance(&s, reference, 0), 1e-9);
        }
        close_scene(&s);
    }
}

static void everything_on(void **entry) {
    begin(entry);
    scene s = open_estuary(0);
    run(&s);
    the_budget_names_every_term(&s);
    threads_change_no_bit(&s);
    cell_order_is_round_off(&s);
    a_restart_changes_no_bit(&s);
    a_solver_steps_two_states_in_turn(&s);
    close_scene(&s);

    s = open_estuary(0);
    assert_ok(fvcsw_solver_set_simd(s.solver, FVCSW_SIMD_BASELINE));
    run(&s);
    instruction_sets_agree(&s);
    close_scene(&s);
}

static void take_steps(const scene *s, int count) {
    for (int step = 0; step < count; step++)
        assert_ok(fvcsw_step(s->solver, s->state, INFINITY, NULL));
}

/* The next steps are those that a new solver would take with the first `features` features. */
static void assert_like_new(const scene *s, int features, void (*amend)(const scene *)) {
    scene fresh = *s;
    fresh.state = copy_of(s);
    assert_ok(fvcsw_solver_create(s->mesh, current_scheme(), &fresh.solver));
    assert_ok(fvcsw_solver_set_threads(fresh.solver, 1));
    for (int feature = 0; feature < features; feature++)
        add_feature(&fresh, feature);
    if (amend)
        amend(&fresh);
    assert_ok(fvcsw_state_copy(fresh.state, s->state));
    take_steps(s, 2);
    take_steps(&fresh, 2);
    assert_same(s, fresh.state);
    fvcsw_solver_destroy(fresh.solver);
    fvcsw_state_destroy(fresh.state);
}

static void switch_off(const scene *s) {
    for (fvcsw_property which = FVCSW_PROPERTY_RAIN; which <= FVCSW_PROPERTY_FORCE_Y; which++)
        set_property(s, which, which == FVCSW_PROPERTY_AIR_PRESSURE ? 101325 : 0);
    assert_ok(fvcsw_solver_set_tracer_rates(s->solver, "salt", 0, 0));
    set_friction(s, FVCSW_FRICTION_MANNING, 0);
    set_kind(s, "top", FVCSW_BOUNDARY_WALL);
}

static void features_come_and_go_between_steps(void **entry) {
    begin(entry);
    scene s = open_bare_estuary(0);
    take_steps(&s, 2);
    for (int feature = 0; feature < ESTUARY_FEATURES; feature++) {
        add_feature(&s, feature);
        assert_like_new(&s, feature + 1, NULL);
    }
    switch_off(&s);
    const double fallen = budget(&s, FVCSW_BUDGET_RAIN);
    assert_like_new(&s, ESTUARY_FEATURES, switch_off);
    assert_near(budget(&s, FVCSW_BUDGET_RAIN), fallen, 0);
    close_scene(&s);
}

int main(int count, char **arguments) {
    read_arguments(count, arguments);
    const struct CMUnitTest tests[] = {
        WITH_BOTH(everything_on),
        WITH_BOTH(features_come_and_go_between_steps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
