/* Each edge takes a share in proportion to its discharge in uniform flow: length h^(5/3) / n for
 * Manning. The depths are those under one level for the whole section: with each edge's own depth,
 * an edge that got more would deepen and get more again. */
#include "physics/conveyance.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* Levels are measured from the lowest bed, so that a small depth is not lost on high ground. */
typedef struct {
    const fvc_section_edge *edges;
    int32_t count;
    double lowest;
} section;

static double depth_under(const section *cut, int32_t i, double level) {
    return fmax(0, level - (cut->edges[i].bed - cut->lowest));
}

/* Weighted by wetted area. */
static double mean_level(const section *cut) {
    double area = 0, moment = 0;
    for (const fvc_section_edge *edge = cut->edges; edge < cut->edges + cut->count; edge++) {
        area += edge->length * edge->depth;
        moment += edge->length * edge->depth * (edge->bed - cut->lowest + edge->depth);
    }
    return area > 0 ? moment / area : 0;
}

static double critical_discharge(const section *cut, double gravity, double level) {
    double discharge = 0;
    for (int32_t i = 0; i < cut->count; i++) {
        const double depth = depth_under(cut, i, level);
        discharge += cut->edges[i].length * depth * sqrt(gravity * depth);
    }
    return discharge;
}

/* The lowest level, from `low` up, at which critical flow carries the discharge. */
static double critical_level(const section *cut, double gravity, double discharge, double low) {
    if (critical_discharge(cut, gravity, low) >= discharge)
        return low;
    double high = low + 1e-3;
    while (critical_discharge(cut, gravity, high) < discharge)
        high *= 2;
    for (int pass = 0; pass < 40; pass++) {
        const double middle = (low + high) / 2;
        *(critical_discharge(cut, gravity, middle) < discharge ? &low : &high) = middle;
    }
    return high;
}

static section section_of(int32_t count, const fvc_section_edge *edges) {
    section cut = {edges, count, DBL_MAX};
    for (int32_t i = 0; i < count; i++)
        if (edges[i].length > 0)
            cut.lowest = fmin(cut.lowest, edges[i].bed);
    return cut;
}

fvc_section_stage fvc_stage_of_section(double gravity, int32_t count,
                                       const fvc_section_edge *edges) {
    const section cut = section_of(count, edges);
    double leaving = 0, admittance = 0;
    for (const fvc_section_edge *edge = edges; edge < edges + count; edge++) {
        leaving += edge->length * edge->leaving;
        admittance += edge->length * sqrt(gravity * edge->depth);
    }
    const double drawdown = admittance > 0 ? 1 / admittance : 0;
    return (fvc_section_stage){cut.lowest + mean_level(&cut) + drawdown * leaving, drawdown};
}

void fvc_share_discharge(const fvc_physics *physics, double discharge, int32_t count,
                         fvc_section_edge *edges) {
    const section cut = section_of(count, edges);
    bool all_rough = true;
    for (int32_t i = 0; i < count; i++)
        all_rough = all_rough && (edges[i].length == 0 || edges[i].friction > 0);
    const double level = critical_level(&cut, physics->gravity, discharge, mean_level(&cut));
    double total = 0;
    for (int32_t i = 0; i < count; i++) {
        const double depth = edges[i].length > 0 ? depth_under(&cut, i, level) : 0;
        edges[i].inflow = all_rough && depth > 0
                              ? fvc_uniform_discharge(physics, edges[i].friction, depth, 1)
                              : pow(depth, 5.0 / 3);
        total += edges[i].length * edges[i].inflow;
    }
    for (int32_t i = 0; i < count && total > 0; i++)
        edges[i].inflow = edges[i].inflow / total * discharge;
}
