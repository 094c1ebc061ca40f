/* The sections of a case. Each has a file with its table of keys and its steps; build.c lists
 * them. A step gets the value of its section, already checked against the table, or NULL. */
#ifndef FVC_SECTIONS_H
#define FVC_SECTIONS_H

#include "case/values/series.h"

typedef fvcsw_status fvc_step(fvcsw_case *c, const fvc_node *node);

/* Takes a step for each item of a list, and gathers their faults. */
fvcsw_status fvc_each_item(fvcsw_case *c, const fvc_node *list, fvc_step *run);

extern const fvc_key fvc_time_keys[];
fvc_step fvc_read_time;

fvc_step fvc_read_crs;

/* Brings the points that define the mesh into the CRS of the case, which it chooses if the user
 * did not. `stated` is whether the user or the file vouched for `crs`, even if that is NULL. */
fvcsw_status fvc_settle_crs(fvcsw_case *c, const fvc_node *node, const char *crs, bool stated,
                            int64_t count, fvc_xy *points);

/* Leaves a note if the case's CRS distorts lengths at these points. */
fvcsw_status fvc_note_stretch(fvcsw_case *c, const fvc_node *node, int64_t count,
                              const fvc_xy *points);

/* The corners of the first raster of the bed, with more points along its sides, in its own CRS. */
enum { FVC_FOOTPRINT_POINTS = 64 };
typedef struct {
    const fvc_node *layer; /* NULL if the bed has no raster */
    const char *crs;
    bool stated;
    fvc_xy points[FVC_FOOTPRINT_POINTS];
} fvc_footprint;
fvcsw_status fvc_bed_footprint(fvcsw_case *c, fvc_footprint *footprint);

extern const fvc_key fvc_mesh_keys[];
fvc_step fvc_make_mesh;

fvc_step fvc_set_bed;

extern const fvc_key fvc_solver_keys[];
fvc_step fvc_make_solver, fvc_set_solver_options;

extern const fvc_key fvc_initial_keys[];
fvc_step fvc_set_initial_water;

extern const fvc_key fvc_friction_keys[];
fvc_step fvc_set_friction;

extern const fvc_key fvc_coriolis_keys[];
fvc_step fvc_set_coriolis;

extern const fvc_key fvc_viscosity_keys[];
fvc_step fvc_set_viscosity;

extern const fvc_key fvc_rain_keys[], fvc_evaporation_keys[];
fvc_step fvc_name_zones, fvc_set_rain, fvc_set_evaporation;

extern const fvc_key fvc_infiltration_keys[];
fvc_step fvc_set_infiltration;

extern const fvc_key fvc_wind_keys[];
fvc_step fvc_set_wind, fvc_set_air_pressure;

extern const fvc_key fvc_tracer_keys[];
fvc_step fvc_set_tracers;

/* The entry of the `tracers` key of a boundary or a source, and the step that reads it. With no
 * `name` the series are only checked. */
#define FVC_CONCENTRATIONS_KEY                                                                     \
    { "tracers", FVC_ANY_KEYS | FVC_SERIES_FORMS, .keys = fvc_series_keys }
fvcsw_status fvc_set_concentrations(fvcsw_case *c, const fvc_node *item, const char *name);

extern const fvc_key fvc_source_keys[], fvc_culvert_keys[], fvc_pump_keys[];
fvc_step fvc_name_sources, fvc_set_sources, fvc_set_culverts, fvc_set_pumps;

extern const fvc_key fvc_weir_keys[];
fvc_step fvc_trace_weirs, fvc_set_weirs;

extern const fvc_key fvc_boundary_keys[];
fvc_step fvc_name_boundaries, fvc_set_boundaries;

extern const fvc_key fvc_output_keys[];
fvc_step fvc_trace_sections, fvc_plan_outputs;

#endif
