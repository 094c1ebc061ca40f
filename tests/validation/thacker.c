/* A tilted plane of water that circles in a paraboloid (Thacker, 1981), with the dimensions of
 * SWASHES. Its shoreline wets and dries all the time. */
#include "flows.h"

#include <math.h>

static const double g = 9.81, centre = 2, radius = 1, depth = 0.1, orbit = 0.5;

static double frequency(void) {
    return sqrt(2 * g * depth) / radius;
}

static double bed(const flow *self, double x, double y) {
    (void)self;
    return depth * (pow(hypot(x - centre, y - centre) / radius, 2) - 1);
}

/* The lens of water keeps its shape at rest, while its middle goes round the orbit. */
static water lens(const flow *self, double t, double x, double y) {
    const double dx = orbit * cos(frequency() * t), dy = orbit * sin(frequency() * t);
    return (water){fmax(0, -bed(self, x - dx, y - dy)), -frequency() * dy, frequency() * dx};
}

flow thacker(void) {
    return (flow){.title = "Thacker's planar bowl",
                  .geo = "thacker.geo",
                  .x_max = 2 * centre,
                  .y_max = 2 * centre,
                  .size = 0.0435,
                  .gravity = g,
                  .times = {3 * 2 * M_PI / frequency()},
                  .bed = bed,
                  .exact = lens};
}
