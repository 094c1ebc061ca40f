/* The tide of the paper by a method that shares nothing with the library: the full equations in
 * one dimension, in level and velocity on a staggered grid, with central differences and classical
 * Runge-Kutta steps. It damps next to nothing.
 *
 * tide_reference INTERVALS TIME... prints the solution and the asymptotic one as CSV. */
#include "flow.h"
#include "program.h"

#include <math.h>
#include <stdlib.h>

/* Point k is at x = k dx / 2. Even points hold the level and odd ones the velocity. The first is
 * the mouth, and the last the wall. */
typedef struct {
    int count;
    double dx;
    double *bed, *flux, *now, *stage, *rate, *next;
} channel;

static water asymptotic(double t, double x) {
    return tide_flow.exact(&tide_flow, t, x, 0);
}

static double discharge(const channel *c, const double *w, int k) {
    return k == c->count - 1 ? 0 : ((w[k - 1] + w[k + 1]) / 2 - c->bed[k]) * w[k];
}

/* d level / dt = -d(h u)/dx and du/dt = -d(g level + u^2 / 2)/dx */
static void find_rates(channel *c, double t, double *w) {
    w[0] = asymptotic(t, 0).h + c->bed[0];
    for (int k = 0; k < c->count; k += 2) {
        const double u = k > 0 ? (w[k - 1] + w[k + 1]) / 2 : (3 * w[1] - w[3]) / 2;
        c->flux[k] = tide_flow.gravity * w[k] + u * u / 2;
        c->flux[k + 1] = discharge(c, w, k + 1);
    }
    for (int k = 1; k < c->count - 1; k++)
        c->rate[k] = (c->flux[k - 1] - c->flux[k + 1]) * (1 / c->dx);
}

static void step(channel *c, double t, double dt) {
    static const double offsets[] = {0, 0.5, 0.5, 1}, weights[] = {1, 2, 2, 1};
    for (int s = 0; s < 4; s++) {
        for (int k = 0; k < c->count; k++)
            c->stage[k] = c->now[k] + offsets[s] * dt * c->rate[k];
        find_rates(c, t + offsets[s] * dt, c->stage);
        const double *from = s == 0 ? c->now : c->next, part = weights[s] * dt / 6;
        double *to = s == 3 ? c->now : c->next;
        for (int k = 0; k < c->count; k++)
            to[k] = from[k] + part * c->rate[k];
    }
    c->now[0] = c->stage[0];
}

static void print_profile(const channel *c, double t) {
    for (int k = 1; k < c->count - 1; k += 2) {
        const double x = k * c->dx / 2;
        const water flat = asymptotic(t, x);
        printf("%.9g,%.9g,%.12g,%.12g,%.9g,%.12g,%.9g\n", t, x, c->bed[k],
               (c->now[k - 1] + c->now[k + 1]) / 2 - c->bed[k], discharge(c, c->now, k), flat.h,
               flat.h * flat.u);
    }
}

int main(int argc, char **argv) {
    const long intervals = argc > 2 ? strtol(argv[1], NULL, 10) : 0;
    if (intervals < 2 || intervals > 100000) {
        fprintf(stderr, "usage: %s INTERVALS TIME...\n", argv[0]);
        return 2;
    }
    channel c = {.count = 2 * (int)intervals + 2,
                 .dx = tide_flow.x_max / ((double)intervals + 0.5)};
    double **arrays[] = {&c.bed, &c.flux, &c.now, &c.stage, &c.rate, &c.next};
    for (int i = 0; i < 6; i++)
        *arrays[i] = allocate(c.count, sizeof(double));
    for (int k = 0; k < c.count; k++) {
        c.bed[k] = tide_flow.bed(&tide_flow, k * c.dx / 2, 0);
        c.now[k] = k % 2 ? 0 : asymptotic(0, 0).h + c.bed[0];
    }

    const double fastest_wave = 16; /* m/s */
    double t = 0;
    printf("time,x,bed,h,hu,exact_h,exact_hu\n");
    for (int i = 2; i < argc; i++) {
        const double span = fmax(0, strtod(argv[i], NULL) - t);
        const long steps = (long)ceil(span * fastest_wave / c.dx);
        for (long n = 0; n < steps; n++)
            step(&c, t + span * (double)n / (double)steps, span / (double)steps);
        t += span;
        print_profile(&c, t);
    }
    for (int i = 0; i < 6; i++)
        free(*arrays[i]);
    return EXIT_SUCCESS;
}
