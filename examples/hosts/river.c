/* A host's one-dimensional river spills through gaps in its bank onto a floodplain, and takes the
 * water back as the flood falls.
 *
 * Mass is conserved because the river books what each source really passed, not what it asked
 * for. An interval over which the exchange changes too much is rolled back and halved. */
#include "check.h"

#include <math.h>

enum { REACHES = 8 };

static const double REACH_LENGTH = 100, WIDTH = 10, SLOPE = 1e-3, ROUGHNESS = 0.03;
static const double BANK_HEIGHT = 2, GAP_LENGTH = 10;   /* m */
static const double TOLERANCE = 0.5;                    /* of the exchange at a gap (m3/s) */
static const double END = 5400, LONGEST_INTERVAL = 120; /* s */

/* All that changes in the river, so that assignment saves it. */
typedef struct {
    double volumes[REACHES], net_inflow; /* m3 */
} river;

typedef struct {
    fvcsw_solver *solver;
    fvcsw_state *state, *saved;
    char gaps[REACHES][16];
    int64_t gap_cells[REACHES];
} floodplain;

static double river_bed(double x) {
    return -SLOPE * x;
}

static double middle_of(int reach) {
    return (reach + 0.5) * REACH_LENGTH;
}

static double river_depth(const river *r, int reach) {
    return r->volumes[reach] / (WIDTH * REACH_LENGTH);
}

static double hydrograph(double time) {
    return 10 + 50 * exp(-pow((time - 1500) / 700, 2));
}

/* A kinematic wave: each reach passes Q = width h^(5/3) sqrt(slope) / n on to the next. */
static void advance_river(river *r, double time, double interval, const double *spilled) {
    const int steps = (int)ceil(interval / 5);
    const double dt = interval / steps;
    for (int step = 0; step < steps; step++) {
        double inflow = hydrograph(time + (step + 0.5) * dt);
        for (int i = 0; i < REACHES; i++) {
            const double outflow =
                WIDTH * pow(river_depth(r, i), 5.0 / 3) * sqrt(SLOPE) / ROUGHNESS;
            r->volumes[i] += dt * (inflow - outflow) - spilled[i] / steps;
            r->net_inflow += dt * (inflow - outflow);
            inflow = outflow;
        }
    }
}

/* The floodplain rises gently from the top of the bank. */
static void set_bed(fvcsw_mesh *mesh) {
    const int64_t count = fvcsw_mesh_node_count(mesh);
    double *xy = malloc(3 * (size_t)count * sizeof *xy);
    require(xy != NULL, "out of memory");
    double *bed = xy + 2 * count;
    check(fvcsw_mesh_get_nodes(mesh, count, xy));
    for (int64_t i = 0; i < count; i++)
        bed[i] = river_bed(xy[2 * i]) + BANK_HEIGHT + 0.003 * xy[2 * i + 1];
    check(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, count, bed));
    free(xy);
}

static void create_floodplain(floodplain *f) {
    const double roughness = 0.05;
    fvcsw_mesh *mesh;
    check(fvcsw_mesh_create_rectangle(0, 0, REACHES * REACH_LENGTH, 200, 25, &mesh));
    set_bed(mesh);
    check(fvcsw_state_create(mesh, &f->state));
    check(fvcsw_state_create(mesh, &f->saved));
    check(fvcsw_solver_create(mesh, FVCSW_SCHEME_FVC2, &f->solver));
    check(fvcsw_solver_set_manning(f->solver, 1, &roughness));
    for (int i = 0; i < REACHES; i++) {
        const double site[3] = {middle_of(i), 1, 30};
        snprintf(f->gaps[i], sizeof f->gaps[i], "gap %d", i);
        check(fvcsw_solver_add_source(f->solver, f->gaps[i], site));
        check(fvcsw_mesh_locate(mesh, 1, site, &f->gap_cells[i]));
    }
    fvcsw_mesh_destroy(mesh); /* the states and the solver keep their hold */
}

/* Onto the floodplain, with the heads H and h above the bank: Q = 1.7 length (H^1.5 - h^1.5). */
static void find_exchange(const river *r, const floodplain *f, double *discharges) {
    double depths[REACHES];
    check(fvcsw_state_sample(f->state, FVCSW_FIELD_DEPTH, REACHES, f->gap_cells, depths));
    for (int i = 0; i < REACHES; i++) {
        const double head = fmax(0, river_depth(r, i) - BANK_HEIGHT);
        discharges[i] = 1.7 * GAP_LENGTH * (pow(head, 1.5) - pow(depths[i], 1.5));
    }
}

static double passed_so_far(const floodplain *f, int gap) {
    double volume;
    check(fvcsw_solver_get_structure_flow(f->solver, f->gaps[gap], NULL, &volume));
    return volume;
}

/* Advances both models, and gives the largest change of an exchange (m3/s). */
static double try_interval(river *r, floodplain *f, double interval) {
    const double time = fvcsw_state_time(f->state);
    double before[REACHES], after[REACHES], spilled[REACHES], change = 0;
    find_exchange(r, f, before);
    for (int i = 0; i < REACHES; i++) {
        check(fvcsw_solver_set_structure_values(f->solver, f->gaps[i], FVCSW_QUANTITY_DISCHARGE, 1,
                                                &before[i]));
        spilled[i] = -passed_so_far(f, i);
    }
    check(fvcsw_advance(f->solver, f->state, time + interval));
    for (int i = 0; i < REACHES; i++)
        spilled[i] += passed_so_far(f, i);
    advance_river(r, time, interval, spilled);
    find_exchange(r, f, after);
    for (int i = 0; i < REACHES; i++)
        change = fmax(change, fabs(after[i] - before[i]));
    return change;
}

static double budget(const floodplain *f, fvcsw_budget term) {
    double volume;
    check(fvcsw_state_get_budget(f->state, term, &volume));
    return volume;
}

/* What both models hold, less what the ends of the river account for (m3). */
static double balance(const river *r, const floodplain *f) {
    double volume = budget(f, FVCSW_BUDGET_VOLUME) - r->net_inflow;
    for (int i = 0; i < REACHES; i++)
        volume += r->volumes[i];
    return volume;
}

int main(void) {
    river r = {0};
    floodplain f;
    create_floodplain(&f);
    int kept = 0, rolled_back = 0;
    double interval = LONGEST_INTERVAL;
    while (fvcsw_state_time(f.state) < END) {
        const river saved = r;
        check(fvcsw_state_copy(f.saved, f.state));
        interval = fmin(interval, END - fvcsw_state_time(f.state));
        if (try_interval(&r, &f, interval) <= TOLERANCE) {
            kept++;
            interval = fmin(1.2 * interval, LONGEST_INTERVAL);
        } else {
            r = saved;
            check(fvcsw_state_copy(f.state, f.saved));
            rolled_back++;
            interval /= 2;
        }
    }

    const double spilled = budget(&f, FVCSW_BUDGET_SOURCES), lost = balance(&r, &f);
    const double returned = budget(&f, FVCSW_BUDGET_SINKS);
    printf("%d intervals kept, %d rolled back\n", kept, rolled_back);
    printf("%.0f m3 spilled, %.0f m3 returned, %.1e m3 unaccounted for\n", spilled, returned, lost);
    require(rolled_back > 0 && returned > spilled / 2, "the flood did not come and go");
    require(fabs(lost) < 1e-12 * spilled, "water was lost between the two models");
    fvcsw_solver_destroy(f.solver);
    fvcsw_state_destroy(f.state);
    fvcsw_state_destroy(f.saved);
    return 0;
}
