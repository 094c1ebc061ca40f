#include "case/mesh/ugrid.h"

#include "case/geo/crs.h"
#include "case/geo/plane.h"
#include "case/input/keys.h"
#include "case/input/number.h"
#include "case/input/words.h"
#include "case/mesh/ncfile.h"
#include "io/read/text.h"

#include <netcdf.h>
#include <string.h>

typedef struct {
    fvc_netcdf file;
    int topology, x, y; /* variables */
    int node_dimension, face_dimension;
    int64_t node_count, face_count;
    fvc_xy *nodes;
    int64_t *starts, *face_nodes;
    fvcsw_mesh *mesh;
    const char *bed_name;
    fvc_bed_report bed;
} ugrid;

static bool has(const ugrid *u, int variable, const char *attribute, const char *const *values) {
    return fvc_word_index(fvc_netcdf_text(&u->file, variable, attribute), values) >= 0;
}

static fvcsw_status find_topology(ugrid *u) {
    int found = 0;
    for (int i = 0; i < u->file.variable_count; i++)
        if (has(u, i, "cf_role", FVC_WORDS("mesh_topology")) &&
            *fvc_netcdf_text(&u->file, i, "face_node_connectivity") && !found++)
            u->topology = i;
    if (found == 1)
        return FVCSW_OK;
    return FVC_FAIL(
        FVCSW_ERROR_FORMAT,
        "it holds %d UGRID meshes with faces (cf_role = mesh_topology), and must hold one", found);
}

static bool is_latitude(const ugrid *u, int variable) {
    return has(u, variable, "standard_name", FVC_WORDS("latitude")) ||
           has(u, variable, "units", FVC_WORDS("degrees_north", "degree_north", "degrees_N"));
}

static fvcsw_status read_nodes(ugrid *u) {
    const char *names = fvc_netcdf_text(&u->file, u->topology, "node_coordinates");
    const int first = fvc_netcdf_find(&u->file, names, 0);
    const bool swapped = is_latitude(u, first) ||
                         has(u, first, "standard_name", FVC_WORDS("projection_y_coordinate"));
    u->x = fvc_netcdf_find(&u->file, names, swapped);
    u->y = fvc_netcdf_find(&u->file, names, !swapped);
    if (u->x < 0 || u->y < 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "node_coordinates, '%.200s', does not name two variables", names);
    fvc_netcdf_array x, y;
    FVC_TRY(fvc_netcdf_read(&u->file, u->x, 1, &x));
    FVC_TRY(fvc_netcdf_read(&u->file, u->y, 1, &y));
    if (x.lengths[0] != y.lengths[0])
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the nodes have more of one coordinate than the other");
    u->node_dimension = x.dimensions[0];
    u->node_count = x.lengths[0];
    const double unit = has(u, u->x, "units", FVC_WORDS("km")) ? 1000 : 1;
    FVC_TAKE(u->file.pool, u->nodes, u->node_count);
    for (int64_t i = 0; i < u->node_count; i++)
        u->nodes[i] = (fvc_xy){unit * x.values[i], unit * y.values[i]};
    return FVCSW_OK;
}

/* The connectivity is [face, corner] unless face_dimension names its second dimension. */
static fvcsw_status read_faces(ugrid *u) {
    const char *name = fvc_netcdf_text(&u->file, u->topology, "face_node_connectivity");
    const int variable = fvc_netcdf_find(&u->file, name, 0);
    if (variable < 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the variable '%.200s' is missing", name);
    fvc_netcdf_array table;
    FVC_TRY(fvc_netcdf_read(&u->file, variable, 2, &table));
    int named = -1;
    (void)nc_inq_dimid(u->file.id, fvc_netcdf_text(&u->file, u->topology, "face_dimension"),
                       &named);
    const bool turned = named == table.dimensions[1];
    const int64_t faces = table.lengths[turned], corners = table.lengths[!turned];
    double start = fvc_netcdf_number(&u->file, variable, "start_index", NAN);
    if (isnan(start) &&
        !fvc_parse_plain(fvc_netcdf_text(&u->file, variable, "start_index"), &start))
        start = 0;
    u->face_dimension = table.dimensions[turned];
    u->face_count = faces;
    FVC_TAKE(u->file.pool, u->starts, faces + 1);
    FVC_TAKE(u->file.pool, u->face_nodes, faces * corners);
    for (int64_t face = 0, used = 0; face < faces; u->starts[++face] = used)
        for (int64_t k = 0; k < corners; k++) {
            const double node =
                table.values[turned ? k * faces + face : face * corners + k] - start;
            if (k >= 3 && !(node >= 0))
                break;
            if (!(node >= 0 && node < (double)u->node_count))
                return FVC_FAIL(FVCSW_ERROR_FORMAT,
                                "face %lld names node %g, but with start_index = %g the nodes run "
                                "to %g",
                                (long long)face, node + start, start,
                                (double)u->node_count - 1 + start);
            u->face_nodes[used++] = (int64_t)node;
        }
    return FVCSW_OK;
}

static bool looks_like_bed(const ugrid *u, int variable, const char *name) {
    const size_t length = strlen(name);
    if (*fvc_netcdf_text(&u->file, variable, "standard_name"))
        return has(u, variable, "standard_name",
                   FVC_WORDS("altitude", "bedrock_altitude", "surface_altitude",
                             "sea_floor_depth_below_geoid",
                             "sea_floor_depth_below_mean_sea_level"));
    return fvc_word_index(name, FVC_WORDS("bed", "elevation", "bed_level")) >= 0 ||
           (length >= 6 && strcmp(name + length - 6, "node_z") == 0);
}

/* What turns a variable into metres upwards. */
static double bed_factor(ugrid *u, int variable) {
    const bool down = has(u, variable, "positive", FVC_WORDS("down")) ||
                      strstr(fvc_netcdf_text(&u->file, variable, "standard_name"), "depth");
    const double unit = fvc_metres_per_unit(fvc_netcdf_text(&u->file, variable, "units"));
    u->bed.has_unit = unit > 0;
    return (down ? -1 : 1) * (unit > 0 ? unit : 1);
}

static fvcsw_status set_face_bed(ugrid *u, const double *values) {
    const int64_t count = fvcsw_mesh_cell_count(u->mesh);
    int64_t *faces;
    double *bed;
    FVC_TAKE(u->file.pool, faces, count);
    FVC_TAKE(u->file.pool, bed, count);
    FVC_TRY(fvcsw_mesh_get_elements(u->mesh, count, faces));
    for (int64_t cell = 0; cell < count; cell++)
        bed[cell] = values[faces[cell]];
    return fvcsw_mesh_set_bed(u->mesh, FVCSW_AT_CELLS, count, bed);
}

/* Takes a variable as the bed if it is complete; if it has gaps, says where. */
static fvcsw_status try_bed(ugrid *u, int variable, const char *name, bool on_nodes) {
    fvc_netcdf_array bed;
    FVC_TRY(fvc_netcdf_read(&u->file, variable, 1, &bed));
    const double factor = bed_factor(u, variable);
    double low = INFINITY, high = -INFINITY;
    int64_t gaps = 0, gap = 0;
    for (int64_t i = 0; i < bed.lengths[0]; i++) {
        bed.values[i] *= factor;
        low = fmin(low, bed.values[i]);
        high = fmax(high, bed.values[i]);
        if (isnan(bed.values[i]) && !gaps++)
            gap = i;
    }
    if (!gaps)
        return on_nodes ? fvcsw_mesh_set_bed(u->mesh, FVCSW_AT_NODES, u->node_count, bed.values)
                        : set_face_bed(u, bed.values);
    if (gaps == bed.lengths[0])
        return FVCSW_OK;
    const fvc_xy place = u->nodes[on_nodes ? gap : u->face_nodes[u->starts[gap]]];
    return fvc_pool_print(u->file.pool, &u->bed.remark,
                          "%s runs from %g to %g m but is missing at %lld %s, the first at "
                          "(%.10g, %.10g)",
                          name, low, high, (long long)gaps, on_nodes ? "nodes" : "faces", place.x,
                          place.y);
}

/* Takes the variable that the user named, else the first that looks like a bed and has values. */
static fvcsw_status read_bed(ugrid *u) {
    fvc_hint hint = {.typed = u->bed_name ? u->bed_name : "bed"};
    for (int on_nodes = 1; on_nodes >= 0; on_nodes--)
        for (int i = 0; i < u->file.variable_count; i++) {
            char *name;
            int rank = 0, dimension = -1;
            FVC_TAKE(u->file.pool, name, NC_MAX_NAME + 1);
            if (nc_inq_var(u->file.id, i, name, NULL, &rank, NULL, NULL) != NC_NOERR || rank != 1 ||
                nc_inq_vardimid(u->file.id, i, &dimension) != NC_NOERR || i == u->x || i == u->y ||
                dimension != (on_nodes ? u->node_dimension : u->face_dimension))
                continue;
            fvc_hint_offer(&hint, name);
            if (u->bed_name ? strcmp(name, u->bed_name) == 0 : looks_like_bed(u, i, name))
                FVC_TRY(try_bed(u, i, name, on_nodes));
            if (u->bed.remark || fvcsw_mesh_has_bed(u->mesh))
                return FVCSW_OK;
        }
    if (u->bed_name) {
        fvc_hint_report(&hint, "bed with values called");
        return FVCSW_ERROR_FORMAT;
    }
    return hint.nearest ? fvc_pool_print(u->file.pool, &u->bed.remark,
                                         "'mesh.bed_variable' can name one of: %s", hint.all)
                        : FVCSW_OK;
}

/* The variable that x names as its grid mapping, else any that looks like one. */
static int find_grid_mapping(const ugrid *u) {
    int variable = fvc_netcdf_find(&u->file, fvc_netcdf_text(&u->file, u->x, "grid_mapping"), 0);
    for (int i = 0; variable < 0 && i < u->file.variable_count; i++)
        if (*fvc_netcdf_text(&u->file, i, "grid_mapping_name") ||
            *fvc_netcdf_text(&u->file, i, "crs_wkt"))
            variable = i;
    return variable;
}

/* The units of the coordinates overrule a grid mapping that disagrees with them. */
static fvcsw_status read_crs(ugrid *u) {
    fvc_pool *pool = u->file.pool;
    const int mapping = find_grid_mapping(u);
    const bool degrees =
        is_latitude(u, u->y) || has(u, u->y, "units", FVC_WORDS("degrees", "degree"));
    const bool metres = has(u, u->y, "units", FVC_WORDS("m", "km", "metre", "meter", "meters"));
    const char *code;
    FVC_TRY(fvc_pool_print(pool, &code, "%.0f", fvc_netcdf_number(&u->file, mapping, "epsg", 0)));
    const char *const texts[] = {fvc_netcdf_text(&u->file, mapping, "crs_wkt"),
                                 fvc_netcdf_text(&u->file, mapping, "wkt"),
                                 fvc_netcdf_text(&u->file, mapping, "spatial_ref"),
                                 code,
                                 fvc_netcdf_text(&u->file, mapping, "EPSG_code"),
                                 degrees ? "EPSG:4326" : ""};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        const char *crs;
        if (*texts[i] && fvc_crs_parse(pool, texts[i], &crs) == FVCSW_OK &&
            (fvc_crs_units_of(crs) == FVC_CRS_DEGREES ? !metres : !degrees))
            return fvcsw_mesh_set_crs(u->mesh, fvc_crs_epsg(crs), crs);
    }
    return FVCSW_OK;
}

static fvcsw_status read_ugrid(ugrid *u) {
    FVC_TRY(find_topology(u));
    FVC_TRY(read_nodes(u));
    FVC_TRY(read_faces(u));
    FVC_TRY(fvcsw_mesh_create_polygons(u->node_count, (const double *)u->nodes, u->face_count,
                                       u->starts, u->face_nodes, &u->mesh));
    FVC_TRY(read_bed(u));
    return read_crs(u);
}

fvcsw_status fvc_mesh_file_read(fvc_pool *pool, const char *path, const char *bed_name,
                                fvcsw_mesh **mesh, fvc_bed_report *bed) {
    *mesh = NULL;
    *bed = (fvc_bed_report){0};
    FILE *stream;
    char start[8] = "";
    FVC_TRY(fvc_file_open(path, &stream));
    const bool is_netcdf = fread(start, 1, sizeof start, stream) && fvc_netcdf_recognise(start);
    (void)fclose(stream);
    if (!is_netcdf && bed_name)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s is not UGRID, so it takes no 'bed_variable'", path);
    if (!is_netcdf)
        return fvcsw_mesh_read(path, mesh);
    ugrid u = {.bed_name = bed_name};
    fvcsw_status status = fvc_netcdf_open(pool, path, &u.file);
    if (status == FVCSW_OK) {
        status = read_ugrid(&u);
        fvc_netcdf_close(&u.file);
    }
    if (status != FVCSW_OK) {
        fvcsw_mesh_destroy(u.mesh);
        fvc_prefix_message("%s", path);
        return status;
    }
    *mesh = u.mesh;
    *bed = u.bed;
    return FVCSW_OK;
}
