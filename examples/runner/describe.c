#include "describe.h"

#include "ranks.h"
#include "report.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A mesh's arrays, in the order of its file. */
typedef struct {
    int64_t node_count, cell_count;
    double *xy, *areas, *bed;
    int64_t *corners, *elements;
} arrays;

static void release(arrays *a) {
    free(a->xy);
    free(a->areas);
    free(a->bed);
    free(a->corners);
    free(a->elements);
}

/* Release the arrays after a failure too. */
static fvcsw_status fetch(const fvcsw_mesh *mesh, arrays *a) {
    const int64_t nodes = fvcsw_mesh_node_count(mesh), cells = fvcsw_mesh_cell_count(mesh);
    *a = (arrays){nodes,
                  cells,
                  calloc((size_t)nodes, 2 * sizeof(double)),
                  calloc((size_t)cells, sizeof(double)),
                  calloc((size_t)(nodes + cells), sizeof(double)),
                  calloc((size_t)cells, 3 * sizeof(int64_t)),
                  calloc((size_t)cells, sizeof(int64_t))};
    if (!a->xy || !a->areas || !a->bed || !a->corners || !a->elements) {
        fvcsw_set_error(FVCSW_ERROR_MEMORY, "out of memory");
        return FVCSW_ERROR_MEMORY;
    }
    const bool failed = fvcsw_mesh_get_nodes(mesh, nodes, a->xy) ||
                        fvcsw_mesh_get_areas(mesh, cells, a->areas) ||
                        fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, cells, a->bed) ||
                        fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, nodes, a->bed + cells) ||
                        fvcsw_mesh_get_cell_nodes(mesh, cells, a->corners) ||
                        fvcsw_mesh_get_elements(mesh, cells, a->elements);
    return failed ? FVCSW_ERROR_MEMORY : FVCSW_OK;
}

typedef struct {
    double low, high;
} range;

static void widen(range *r, double value) {
    *r = (range){fmin(r->low, value), fmax(r->high, value)};
}

typedef struct {
    double x, y;  /* of the centroid */
    double width; /* the diameter of the inscribed circle, which the time step goes with */
    double angle; /* the smallest (degrees) */
} shape;

static shape shape_of(const arrays *a, int64_t cell) {
    shape s = {0};
    double sides[3];
    for (int k = 0; k < 3; k++) {
        const double *p = &a->xy[2 * a->corners[3 * cell + k]];
        const double *q = &a->xy[2 * a->corners[3 * cell + (k + 1) % 3]];
        sides[k] = hypot(q[0] - p[0], q[1] - p[1]);
        s.x += p[0] / 3;
        s.y += p[1] / 3;
    }
    const double shortest = fmin(sides[0], fmin(sides[1], sides[2]));
    s.width = 4 * a->areas[cell] / (sides[0] + sides[1] + sides[2]);
    s.angle = asin(2 * a->areas[cell] * shortest / (sides[0] * sides[1] * sides[2])) * 180 / M_PI;
    return s;
}

static void describe_crs(const fvcsw_mesh *mesh) {
    int epsg = 0;
    const char *wkt = "";
    (void)fvcsw_mesh_get_crs(mesh, &epsg, &wkt);
    const char *name = strchr(wkt, '"') ? strchr(wkt, '"') + 1 : "none";
    char code[32] = "";
    if (epsg)
        snprintf(code, sizeof code, " (EPSG:%d)", epsg);
    report("crs", "%.*s%s%s", (int)strcspn(name, "\""), name, code,
           strncmp(wkt, "GEOG", 4) == 0 ? ", in degrees" : "");
}

static void describe_groups(const fvcsw_mesh *mesh) {
    static const char *const kinds[] = {"boundary", "line", "region"};
    for (fvcsw_group kind = FVCSW_GROUP_BOUNDARY; kind <= FVCSW_GROUP_REGION; kind++)
        for (int64_t i = 0; i < fvcsw_mesh_group_count(mesh, kind); i++) {
            const char *name = fvcsw_mesh_group_name(mesh, kind, i);
            report(kinds[kind], "%s: %lld %s", name,
                   (long long)fvcsw_mesh_group_size(mesh, kind, name),
                   kind == FVCSW_GROUP_REGION ? "cells" : "edges");
        }
}

static void describe_arrays(const fvcsw_mesh *mesh, const arrays *a) {
    range x = {INFINITY, -INFINITY}, y = x, bed = x;
    double area = 0;
    int64_t elements = 0;
    for (int64_t node = 0; node < a->node_count; node++) {
        widen(&x, a->xy[2 * node]);
        widen(&y, a->xy[2 * node + 1]);
    }
    for (int64_t cell = 0; cell < a->cell_count; cell++) {
        area += a->areas[cell];
        elements += !cell || a->elements[cell] != a->elements[cell - 1];
        widen(&bed, a->bed[cell]);
        for (int k = 0; k < 3; k++)
            widen(&bed, a->bed[a->cell_count + a->corners[3 * cell + k]]);
    }
    char split[64] = "";
    if (elements != a->cell_count)
        snprintf(split, sizeof split, " from %lld elements", (long long)elements);
    report("mesh", "%lld triangles%s, %lld nodes, %lld edges", (long long)a->cell_count, split,
           (long long)a->node_count, (long long)fvcsw_mesh_edge_count(mesh));
    report("extent", "x %.12g to %.12g, y %.12g to %.12g", x.low, x.high, y.low, y.high);
    report("area", "%.12g", area);
    describe_crs(mesh);
    if (fvcsw_mesh_has_bed(mesh))
        report("bed", "%.8g to %.8g m", bed.low, bed.high);
    else
        report("bed", "none, or one with gaps");
}

fvcsw_status describe_mesh(const fvcsw_mesh *mesh) {
    arrays a;
    const fvcsw_status status = fetch(mesh, &a);
    if (status == FVCSW_OK) {
        describe_arrays(mesh, &a);
        describe_groups(mesh);
    }
    release(&a);
    return status;
}

static void report_cell(const char *label, const char *lead, const arrays *a, int64_t cell) {
    const shape s = shape_of(a, cell);
    report(label, "%selement %lld at (%.10g, %.10g): %.3g wide, smallest angle %.1f degrees", lead,
           (long long)a->elements[cell], s.x, s.y, s.width, s.angle);
}

static void list_worst_cells(const arrays *a) {
    enum { LISTED = 3 };
    int64_t thinnest[LISTED + 1] = {0}, count = 0, sharpest = 0;
    double widths[LISTED + 1] = {0}, log_sum = 0, angle = INFINITY;
    range width = {INFINITY, -INFINITY};
    for (int64_t cell = 0; cell < a->cell_count; cell++) {
        const shape s = shape_of(a, cell);
        widen(&width, s.width);
        log_sum += log(s.width);
        sharpest = s.angle < angle ? cell : sharpest;
        angle = fmin(angle, s.angle);
        int64_t place = count;
        for (; place > 0 && s.width < widths[place - 1]; place--) {
            widths[place] = widths[place - 1];
            thinnest[place] = thinnest[place - 1];
        }
        widths[place] = s.width;
        thinnest[place] = cell;
        count += count < LISTED;
    }
    report("cell width", "%.3g to %.3g, typically %.3g", width.low, width.high,
           exp(log_sum / (double)a->cell_count));
    for (int64_t i = 0; i < count; i++)
        report_cell(i ? "" : "thinnest", "", a, thinnest[i]);
    report_cell("sharpest", "", a, sharpest);
}

fvcsw_status describe_worst_cells(const fvcsw_mesh *mesh) {
    arrays a;
    const fvcsw_status status = fetch(mesh, &a);
    if (status == FVCSW_OK)
        list_worst_cells(&a);
    release(&a);
    return status;
}

fvcsw_status describe_step(fvcsw_case *flood) {
    double dt;
    int64_t cell;
    fvcsw_status status =
        fvcsw_solver_get_stable_step(fvcsw_case_solver(flood), fvcsw_case_state(flood), &dt, &cell);
    if (status != FVCSW_OK || cell < 0 || !ranks_whole_mesh(flood))
        return status;
    arrays a;
    status = fetch(ranks_whole_mesh(flood), &a);
    char lead[64];
    snprintf(lead, sizeof lead, "%.3g s, set by ", dt);
    if (status == FVCSW_OK)
        report_cell("time step", lead, &a, cell);
    release(&a);
    return status;
}

static fvcsw_status describe_tracers(const fvcsw_state *state) {
    for (int64_t i = 0; i < fvcsw_state_tracer_count(state); i++) {
        const char *name = fvcsw_state_tracer_name(state, i);
        double mass;
        const fvcsw_status status = fvcsw_state_get_tracer_mass(state, name, &mass);
        if (status != FVCSW_OK)
            return status;
        report("tracer", "%s: %.8g m3 times its concentration", name, mass);
    }
    return FVCSW_OK;
}

fvcsw_status describe_budget(const fvcsw_state *state) {
    static const char *const names[] = {"water now",     NULL,        NULL,     "  at start",
                                        "  inflow",      "  outflow", "  rain", "  evaporated",
                                        "  infiltrated", "  sources", "  sinks"};
    double terms[sizeof names / sizeof *names];
    for (fvcsw_budget term = 0; term < sizeof names / sizeof *names; term++) {
        const fvcsw_status status = fvcsw_state_get_budget(state, term, &terms[term]);
        if (status != FVCSW_OK)
            return status;
        if (names[term] && (terms[term] != 0 || term == FVCSW_BUDGET_VOLUME))
            report(names[term], "%.8g m3", terms[term]);
    }
    const double error = terms[FVCSW_BUDGET_ERROR], handled = terms[FVCSW_BUDGET_HANDLED];
    report("volume error", "%.2g m3, or %.1e of all the water handled", error,
           handled > 0 ? fabs(error) / handled : 0);
    return describe_tracers(state);
}
