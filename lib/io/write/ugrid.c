#include "io/write/ugrid.h"

#include "base/memory.h"

#include <inttypes.h>

enum { SERIES_CHUNK = 128 };

void fvc_time_units(int64_t date, char units[FVC_TIME_UNITS_SIZE]) {
    char text[FVC_DATE_SIZE];
    fvc_format_date(date, text);
    (void)snprintf(units, FVC_TIME_UNITS_SIZE, "seconds since %s", text);
}

static bool has_crs(const fvcsw_mesh *mesh) {
    return mesh->epsg != 0 || (mesh->wkt && *mesh->wkt);
}

/* netCDF knows a dimension without a variable by this label. */
static void define_dimension(fvc_store *store, const char *name, int64_t length) {
    char label[80];
    (void)snprintf(label, sizeof label,
                   "This is a netCDF dimension but not a netCDF variable.%10" PRId64, length);
    fvc_store_define(store, name, (fvc_array){FVC_INT32, 1, .size = {(hsize_t)length}});
    fvc_store_make_scale(store, name, label);
}

static void describe(fvc_store *store, const char *name, const char *description,
                     const char *unit) {
    fvc_store_put_text(store, name, "long_name", description);
    fvc_store_put_text(store, name, "units", unit);
}

static void define_series(fvc_store *store, const char *name) {
    fvc_store_define(store, name,
                     (fvc_array){FVC_DOUBLE, 1, .chunk = {SERIES_CHUNK}, .grows = true});
    fvc_store_put_number(store, name, "_FillValue", FVC_DOUBLE, &(double){FVC_FILL});
}

static void define_time(fvc_store *store, int64_t date) {
    char units[FVC_TIME_UNITS_SIZE];
    fvc_time_units(date, units);
    define_series(store, "time");
    fvc_store_make_scale(store, "time", "time");
    describe(store, "time", "time", units);
    fvc_store_put_text(store, "time", "standard_name", "time");
    fvc_store_put_text(store, "time", "calendar", "proleptic_gregorian");
    fvc_store_put_text(store, "time", "axis", "T");
}

/* QGIS reads `wkt` or `epsg`; CF and xarray read `crs_wkt`. */
static void define_crs(fvc_store *store, const fvcsw_mesh *mesh) {
    fvc_store_define(store, "crs", (fvc_array){.type = FVC_INT32});
    fvc_store_put_text(store, "crs", "crs_wkt", mesh->wkt);
    fvc_store_put_text(store, "crs", "wkt", mesh->wkt);
    if (mesh->epsg != 0) {
        char code[24];
        (void)snprintf(code, sizeof code, "EPSG:%d", mesh->epsg);
        fvc_store_put_number(store, "crs", "epsg", FVC_INT32, &(int32_t){mesh->epsg});
        fvc_store_put_text(store, "crs", "EPSG_code", code);
    }
}

static void place_on_mesh(fvc_store *store, const fvcsw_mesh *mesh, const char *name,
                          const char *location) {
    fvc_store_put_text(store, name, "mesh", "mesh");
    fvc_store_put_text(store, name, "location", location);
    fvc_store_put_text(store, name, "grid_mapping", has_crs(mesh) ? "crs" : NULL);
}

static void define_on_nodes(fvc_store *store, const fvcsw_mesh *mesh, const char *name,
                            const char *standard_name, const char *description) {
    fvc_store_define(store, name,
                     (fvc_array){FVC_DOUBLE, 1, .size = {(hsize_t)fvc_whole_node_count(mesh)}});
    fvc_store_attach_scale(store, name, 0, "node");
    fvc_store_put_text(store, name, "standard_name", standard_name);
    describe(store, name, description, "m");
}

static void define_mesh(fvc_store *store, const fvcsw_mesh *mesh) {
    fvc_store_define(store, "mesh", (fvc_array){.type = FVC_INT32});
    fvc_store_put_text(store, "mesh", "cf_role", "mesh_topology");
    fvc_store_put_text(store, "mesh", "long_name", "mesh of triangles");
    fvc_store_put_number(store, "mesh", "topology_dimension", FVC_INT32, &(int32_t){2});
    fvc_store_put_text(store, "mesh", "node_coordinates", "node_x node_y");
    fvc_store_put_text(store, "mesh", "face_node_connectivity", "face_nodes");
    fvc_store_put_text(store, "mesh", "face_dimension", "face");

    define_on_nodes(store, mesh, "node_x", "projection_x_coordinate", "x of the nodes");
    define_on_nodes(store, mesh, "node_y", "projection_y_coordinate", "y of the nodes");
    define_on_nodes(store, mesh, "node_bed", "altitude", "bed at the nodes");
    place_on_mesh(store, mesh, "node_bed", "node");
    if (has_crs(mesh)) {
        define_crs(store, mesh);
        fvc_store_put_text(store, "node_x", "grid_mapping", "crs");
        fvc_store_put_text(store, "node_y", "grid_mapping", "crs");
    }

    fvc_store_define(store, "face_nodes",
                     (fvc_array){FVC_INT32, 2, .size = {(hsize_t)fvc_whole_cell_count(mesh), 3}});
    fvc_store_attach_scale(store, "face_nodes", 0, "face");
    fvc_store_attach_scale(store, "face_nodes", 1, "corner");
    fvc_store_put_text(store, "face_nodes", "cf_role", "face_node_connectivity");
    fvc_store_put_text(store, "face_nodes", "long_name", "corners, counter-clockwise");
    fvc_store_put_number(store, "face_nodes", "start_index", FVC_INT32, &(int32_t){0});
}

/* A missing value is NaN, because ParaView would show any other mark as a number. */
static void define_on_faces(fvc_store *store, const fvcsw_mesh *mesh, const char *name,
                            bool has_records) {
    const int64_t count = fvc_whole_cell_count(mesh);
    const fvc_array once = {FVC_DOUBLE, 1, .size = {(hsize_t)count}, .nan_fill = true};
    const fvc_array records = {FVC_DOUBLE,
                               2,
                               .size = {0, (hsize_t)count},
                               .chunk = {1, (hsize_t)fvc_block_size(count)},
                               .grows = true,
                               .nan_fill = true};
    fvc_store_define(store, name, has_records ? records : once);
    if (has_records)
        fvc_store_attach_scale(store, name, 0, "time");
    fvc_store_attach_scale(store, name, has_records ? 1 : 0, "face");
    fvc_store_put_number(store, name, "_FillValue", FVC_DOUBLE, &(double){NAN});
    place_on_mesh(store, mesh, name, "face");
}

static void define_variable(fvc_store *store, const fvcsw_state *state,
                            const fvc_variable *variable) {
    char description[256];
    (void)snprintf(description, sizeof description, "%s%s",
                   variable->tracer ? "concentration of " : "", variable->description);
    define_on_faces(store, state->mesh, variable->name, !variable->is_maximum);
    describe(store, variable->name, description, variable->unit);
    if (variable->field == FVCSW_FIELD_ARRIVAL_TIME)
        fvc_store_put_number(store, variable->name, "arrival_depth", FVC_DOUBLE,
                             &state->arrival_depth);
}

static void write_nodes(fvc_store *store, const fvcsw_state *state) {
    const int64_t count = fvc_whole_node_count(state->mesh), size = fvc_block_size(count);
    double *node_bed = fvc_bed_on_nodes(state), *x = FVC_NEW(double, 3 * size);
    if (!node_bed || !x)
        fvc_store_try(store, FVCSW_ERROR_MEMORY);
    for (fvc_block nodes = {0}; x && fvc_store_ok(store) && fvc_next_block(&nodes, count);) {
        const fvc_slab slab = {{(hsize_t)nodes.first}, {(hsize_t)nodes.count}};
        double *y = x + size, *bed = y + size;
        fvc_gather_nodes(state->mesh, node_bed, nodes, x, y, bed);
        fvc_store_write(store, "node_x", FVC_DOUBLE, slab, x);
        fvc_store_write(store, "node_y", FVC_DOUBLE, slab, y);
        fvc_store_write(store, "node_bed", FVC_DOUBLE, slab, bed);
    }
    free(node_bed);
    free(x);
}

static void write_faces(fvc_store *store, const fvcsw_state *state) {
    const int64_t count = fvc_whole_cell_count(state->mesh), size = fvc_block_size(count);
    int64_t *corners = FVC_NEW(int64_t, 3 * size);
    double *bed = FVC_NEW(double, size);
    if (!corners || !bed)
        fvc_store_try(store, FVCSW_ERROR_MEMORY);
    for (fvc_block cells = {0}; fvc_store_ok(store) && fvc_next_block(&cells, count);) {
        const fvc_slab slab = {{(hsize_t)cells.first, 0}, {(hsize_t)cells.count, 3}};
        fvc_gather_corners(state->mesh, cells, corners);
        fvc_gather_field(state, FVCSW_FIELD_BED, cells, bed);
        fvc_store_write(store, "face_nodes", FVC_INT64, slab, corners);
        fvc_store_write(store, "face_bed", FVC_DOUBLE, slab, bed);
    }
    free(corners);
    free(bed);
}

void fvc_ugrid_define(fvc_store *store, const fvcsw_state *state, const fvc_variables *variables,
                      int64_t date) {
    const fvcsw_mesh *mesh = state->mesh;
    fvc_store_put_text(store, FVC_ROOT, "Conventions", "CF-1.8 UGRID-1.0");
    define_time(store, date);
    define_dimension(store, "node", fvc_whole_node_count(mesh));
    define_dimension(store, "face", fvc_whole_cell_count(mesh));
    define_dimension(store, "corner", 3);
    define_mesh(store, mesh);
    define_on_faces(store, mesh, "face_bed", false);
    describe(store, "face_bed", "bed of the cells", "m");
    for (int64_t i = 0; i < variables->count; i++)
        define_variable(store, state, &variables->items[i]);
    for (int term = 0; term < FVC_BUDGET_TERMS; term++) {
        const fvc_budget_name *budget = &fvc_budget_names[term];
        define_series(store, budget->name);
        fvc_store_attach_scale(store, budget->name, 0, "time");
        describe(store, budget->name, budget->description, "m3");
    }
    if (fvc_store_ok(store))
        write_nodes(store, state);
    if (fvc_store_ok(store))
        write_faces(store, state);
}
