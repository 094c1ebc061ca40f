/* UGRID meshes that are written here with netCDF. */
#include "folder.h"

#include <netcdf.h>
#include <sys/stat.h>
#include <unistd.h>

#define assert_nc(call) assert_int_equal(call, NC_NOERR)

typedef struct {
    int format, start;
    bool turned, degrees, gap;
    size_t claimed_nodes; /* if not 0, no values are written */
} layout;

static void put_text(int file, int variable, const char *name, const char *text) {
    assert_nc(nc_put_att_text(file, variable, name, strlen(text), text));
}

/* A unit square and a triangle beside it, in metres or in thousandths of a degree. */
static void write_mesh(layout l) {
    enum { FILL = -99 };
    int file, node, sizes[2], mesh, x, y, z, faces;
    assert_nc(nc_create("m.nc", l.format | NC_CLOBBER, &file));
    assert_nc(nc_def_dim(file, "node", l.claimed_nodes ? l.claimed_nodes : 5, &node));
    assert_nc(nc_def_dim(file, "face", 2, &sizes[l.turned]));
    assert_nc(nc_def_dim(file, "corner", 4, &sizes[!l.turned]));
    assert_nc(nc_def_var(file, "mesh", NC_INT, 0, NULL, &mesh));
    assert_nc(nc_def_var(file, "x", NC_DOUBLE, 1, &node, &x));
    assert_nc(nc_def_var(file, "y", NC_DOUBLE, 1, &node, &y));
    assert_nc(nc_def_var(file, "faces", NC_INT, 2, sizes, &faces));
    assert_nc(nc_def_var(file, "z", NC_DOUBLE, 1, &node, &z));
    put_text(file, mesh, "cf_role", "mesh_topology");
    put_text(file, mesh, "node_coordinates", "x y");
    put_text(file, mesh, "face_node_connectivity", "faces");
    put_text(file, mesh, "face_dimension", "face");
    put_text(file, y, "units", l.degrees ? "degrees_north" : "m");
    put_text(file, z, "standard_name", "sea_floor_depth_below_geoid");
    assert_nc(nc_put_att_int(file, faces, "start_index", NC_INT, 1, &l.start));
    assert_nc(nc_put_att_int(file, faces, "_FillValue", NC_INT, 1, (int[]){FILL}));
    assert_nc(nc_enddef(file));
    static const int corners[2][4] = {{0, 1, 2, 3}, {1, 4, 2, FILL}};
    double xs[] = {0, 1, 1, 0, 2}, ys[] = {0, 0, 1, 1, 0};
    const double depths[] = {3, 3, 3, 3, l.gap ? NC_FILL_DOUBLE : 6};
    int table[8];
    for (int i = 0; i < 8; i++) {
        const int corner = l.turned ? corners[i % 2][i / 2] : corners[i / 4][i % 4];
        table[i] = corner == FILL ? FILL : corner + l.start;
    }
    for (int i = 0; i < 5 && l.degrees; i++)
        xs[i] = 3 + xs[i] / 1000, ys[i] /= 1000;
    if (!l.claimed_nodes)
        assert_nc(nc_put_var_double(file, x, xs) || nc_put_var_double(file, y, ys) ||
                  nc_put_var_double(file, z, depths) || nc_put_var_int(file, faces, table));
    assert_nc(nc_close(file));
}

static void every_layout_gives_the_same_mesh(void **state) {
    (void)state;
    static const int formats[] = {0, NC_64BIT_OFFSET, NC_NETCDF4};
    for (int i = 0; i < 12; i++) {
        write_mesh((layout){formats[i % 3], i / 3 % 2, .turned = i >= 6});
        assert_ok(build_case("mesh: m.nc\ninitial: {level: 0}"));
        assert_near(budget(FVCSW_BUDGET_VOLUME), 1 * 3 + 0.5 * 4, 1e-14);
        int64_t elements[3];
        assert_ok(fvcsw_mesh_get_elements(fvcsw_case_mesh(the_case()), 3, elements));
        assert_memory_equal(elements, ((int64_t[]){0, 0, 1}), sizeof elements);
    }
}

static void degrees_are_projected(void **state) {
    (void)state;
    write_mesh((layout){.degrees = true});
    assert_ok(build_case("mesh: m.nc\ninitial: {level: 0}"));
    /* The lengths of a thousandth of a degree where UTM zone 31 crosses the equator. */
    assert_near(budget(FVCSW_BUDGET_VOLUME), 5 * 111.31949 * 110.57427 * 0.9996 * 0.9996, 0.1);
    assert_refused(build_case("crs: local\nmesh: m.nc"), "is in longitude and latitude");
}

static void a_bed_with_a_gap_is_not_used(void **state) {
    (void)state;
    write_mesh((layout){.gap = true});
    assert_refused(build_case("mesh: m.nc"), "missing at 1 nodes, the first at (2, 0)");
    assert_ok(build_case("mesh: m.nc\nbed: 1"));
}

static void a_file_cut_anywhere_is_refused(void **state) {
    (void)state;
    write_mesh((layout){0});
    struct stat about;
    assert_int_equal(stat("m.nc", &about), 0);
    for (off_t size = about.st_size - 1; size >= 0; size--) {
        fvcsw_mesh *mesh;
        assert_int_equal(truncate("m.nc", size), 0);
        assert_refused(fvcsw_case_read_mesh("m.nc", &mesh), "m.nc");
    }
}

static void a_huge_count_is_refused(void **state) {
    (void)state;
    write_mesh((layout){NC_NETCDF4, .claimed_nodes = 2000000000});
    fvcsw_mesh *mesh;
    assert_refused(fvcsw_case_read_mesh("m.nc", &mesh), "x claims 2000000000 values");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(every_layout_gives_the_same_mesh), folder_test(degrees_are_projected),
        folder_test(a_bed_with_a_gap_is_not_used),     folder_test(a_file_cut_anywhere_is_refused),
        folder_test(a_huge_count_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
