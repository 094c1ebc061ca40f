/* A dam break in a closed channel, with the solutions of Stoker (wet bed) and Ritter (dry bed).
 * They hold until a wave meets an end wall. */
#include "flow.h"

#include <math.h>

static const double dam_x = 0.8, upstream_depth = 1;

/* The depth between the rarefaction and the bore: where the velocity that the rarefaction gives,
 * 2 (c_l - c), equals the one that the Rankine-Hugoniot conditions give. */
static double plateau_depth(double g, double downstream_depth) {
    double low = downstream_depth, high = upstream_depth;
    for (int i = 0; i < 60; i++) {
        const double h = (low + high) / 2;
        const double rarefaction = 2 * (sqrt(g * upstream_depth) - sqrt(g * h));
        const double bore = (h - downstream_depth) * sqrt(g / 2 * (1 / h + 1 / downstream_depth));
        if (rarefaction > bore)
            low = h;
        else
            high = h;
    }
    return low;
}

static water dam_break(const flow *self, double t, double x, double y) {
    (void)y;
    const double g = self->gravity, celerity = sqrt(g * upstream_depth);
    const water downstream = {self->parameter * upstream_depth, 0, 0};
    if (x - dam_x <= -celerity * t)
        return (water){upstream_depth, 0, 0};
    if (x - dam_x >= 2 * celerity * t)
        return downstream;

    const double ray = (x - dam_x) / t, c = (2 * celerity - ray) / 3;
    const water fan = {c * c / g, ray + c, 0};
    if (downstream.h == 0)
        return fan;
    const double h = plateau_depth(g, downstream.h), u = 2 * (celerity - sqrt(g * h));
    if (fan.h > h)
        return fan;
    return ray * (h - downstream.h) < h * u ? (water){h, u, 0} : downstream;
}

const flow dam_break_flow = {
    .title = "The dam break",
    .geo = "dam_break.geo",
    .x_max = 1.6,
    .y_max = 0.1,
    .size = 0.0085,
    .gravity = 9.81,
    .times = {0.1},
    .parameter = 0.5,
    .max_parameter = 1,
    .option = "ratio",
    .option_help = "depth downstream over depth upstream, from 0 to 1",
    .exact = dam_break,
};
