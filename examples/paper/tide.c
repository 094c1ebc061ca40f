/* A slow tide in a closed channel with a jagged bed. The solution is asymptotic: it takes the
 * surface as flat, and so leaves out a small seiche. */
#include "flow.h"

#include <math.h>

/* Break points (x, z) of the bed of Zhou (2004), as the tests of Firedrake-Fluids give it. */
static const double profile[][2] = {
    {0, 0},   {50, 0},    {100, 2.5}, {150, 5},   {250, 5},   {300, 3},   {350, 5},
    {400, 5}, {425, 7.5}, {435, 8},   {450, 9},   {475, 9},   {500, 9.1}, {505, 9},
    {530, 9}, {550, 6},   {565, 5.5}, {575, 5.5}, {600, 5},   {650, 4},   {700, 3},
    {750, 3}, {800, 2.3}, {820, 2},   {900, 1.2}, {950, 0.4}, {1000, 0},  {1500, 0},
};

static double bed(const flow *self, double x, double y) {
    (void)self;
    (void)y;
    const int last = sizeof profile / sizeof *profile - 1;
    int i = 1;
    while (i < last && profile[i][0] < x)
        i++;
    const double *a = profile[i - 1], *b = profile[i];
    return a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0]);
}

/* The discharge at x fills the channel between x and the wall. */
static water tide(const flow *self, double t, double x, double y) {
    const double amplitude = 4, frequency = 2 * M_PI / 43200;
    const double h = 20 - amplitude * cos(frequency * t) - bed(self, x, y);
    return (water){h, (self->x_max - x) * amplitude * frequency * sin(frequency * t) / h, 0};
}

const flow tide_flow = {
    .title = "The tide over an irregular bed",
    .geo = "tide.geo",
    .x_max = 1500,
    .y_max = 30,
    .size = 7.5,
    .gravity = 9.81,
    .times = {10800, 32400},
    .bed = bed,
    .exact = tide,
    .sides = {[LEFT] = FVCSW_BOUNDARY_LEVEL},
};
