/* Flows on a rectangle that are given by formulas, and the five tests of the paper. */
#ifndef PAPER_FLOW_H
#define PAPER_FLOW_H

#include <fvcsw/fvcsw.h>
#include <stdbool.h>

enum { LEFT, RIGHT, BOTTOM, TOP, SIDE_COUNT };
enum { MAX_TIMES = 8 };

/* Depth (m) and velocity (m/s) at a point. */
typedef struct {
    double h, u, v;
} water;

typedef struct flow flow;
typedef double flow_field(const flow *self, double x, double y);
typedef water flow_solution(const flow *self, double t, double x, double y);

struct flow {
    const char *title;
    const char *geo; /* The file in geo/ that meshes the rectangle, or NULL. */
    double x_min, y_min, x_max, y_max;
    double size; /* The usual edge length (m). */
    double gravity, rain;
    double times[MAX_TIMES]; /* When to report (s), ended by 0. */

    /* A number from 0 up that the formulas read, and the option that sets it, if any. */
    double parameter, max_parameter;
    const char *option, *option_help;

    flow_field *bed, *manning, *coriolis; /* NULL is 0 everywhere. */
    flow_solution *exact;                 /* NULL if none is known. */
    flow_solution *initial;               /* NULL starts from the exact solution. */

    /* Open sides take their values from the exact solution. Discharge enters on the left. */
    fvcsw_boundary sides[SIDE_COUNT];
    bool by_depth; /* They are given the depth, and not the level. */
};

extern const flow vortex_flow;
extern const flow dam_break_flow; /* The parameter is the depth ratio; 0 is Ritter's dry bed. */
extern const flow tide_flow;
extern const flow lake_flow;               /* The parameter is the level (m). */
extern const flow circular_dam_break_flow; /* The parameter is the height of the step (m). */

#endif
