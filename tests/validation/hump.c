/* A dam break over a triangular hump in a flume. */
#include "laboratory.h"
#include "meshing.h"
#include "simulation.h"

#include <math.h>
#include <stdlib.h>

static const double dam_x = 15.5, crest_x = 28.5;

static double bed(const flow *self, double x, double y) {
    (void)self;
    (void)y;
    return 0.4 * fmax(0, 1 - fabs(x - crest_x) / 3);
}

static double manning(const flow *self, double x, double y) {
    (void)self;
    (void)x;
    (void)y;
    return 0.0125;
}

/* The parameter is the level beyond the crest. */
static water impounded(const flow *self, double t, double x, double y) {
    (void)t;
    if (x < dam_x)
        return (water){0.75, 0, 0};
    return (water){x > crest_x ? fmax(0, self->parameter - bed(self, x, y)) : 0, 0, 0};
}

/* With no water outside, the flow falls freely off the end. */
static void open_outfall(fvcsw_solver *solver) {
    const double depth = 0;
    require(fvcsw_solver_set_boundary(solver, "right", FVCSW_BOUNDARY_LEVEL));
    require(fvcsw_solver_set_boundary_values(solver, "right", FVCSW_QUANTITY_DEPTH, 1, &depth));
}

comparison run_hump(const char *data_folder, double size, bool wet, FILE *series) {
    /* Gauge Gn stands n metres below the dam. The wet variant has the first four. */
    static const char *const names[MAX_GAUGES] = {"G4", "G10", "G13", "G20", "G2", "G8", "G11"};
    const flow setup = {.x_max = 38,
                        .y_max = 3 * size,
                        .gravity = 9.81,
                        .parameter = wet ? 0.15 : 0,
                        .bed = bed,
                        .manning = manning,
                        .initial = impounded};
    fvcsw_mesh *mesh = rectangle_mesh(&setup, size);
    comparison result = {.count = wet ? 4 : MAX_GAUGES};
    table *readings[MAX_GAUGES] = {0};
    for (int i = 0; i < result.count; i++) {
        char file[64];
        snprintf(file, sizeof file, "triangular_hump/%s%s.csv", wet ? "wet_downstream_" : "",
                 names[i]);
        readings[i] = table_read(data_folder, file);
        result.gauges[i] = (gauge){.name = names[i], .readings = readings[i], .column = "depth_m"};
        const double xy[] = {dam_x + strtod(names[i] + 1, NULL), setup.y_max / 2};
        require(fvcsw_mesh_locate(mesh, 1, xy, &result.gauges[i].cell));
    }

    simulation *run = simulation_create(&setup, mesh, FVCSW_SCHEME_FVC2);
    if (!wet)
        open_outfall(run->solver);
    compare_gauges(&result, run->solver, run->state, FVCSW_FIELD_DEPTH, wet ? 40 : 90, series);
    simulation_destroy(run);
    fvcsw_mesh_destroy(mesh);
    for (int i = 0; i < MAX_GAUGES && readings[i]; i++)
        table_destroy(readings[i]);
    return result;
}
