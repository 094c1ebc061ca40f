/* What holds for every format. */
#include "files.h"

#include <fenv.h>
#include <locale.h>

static const char *const NAMES[] = {"channel.2dm",
                                    "channel.14",
                                    "channel_22.msh",
                                    "channel_41.msh",
                                    "channel_22_binary.msh",
                                    "channel_41_binary.msh",
                                    "channel.slf"};
enum { TEXT_COUNT = 4, SAMPLE_COUNT = 7 };

static void assert_channel(const bytes *file) {
    fvcsw_mesh *mesh;
    assert_ok(read_bytes(file, &mesh));
    assert_near(total_area(mesh), 2, 1e-12);
    fvcsw_mesh_destroy(mesh);
}

/* A cut that is accepted must have lost no element. It may fall between two sections. */
static void no_cut_gives_a_smaller_mesh(void **unused) {
    (void)unused;
    for (int i = 0; i < SAMPLE_COUNT; i++) {
        bytes file = load_sample(NAMES[i]);
        const size_t stride = 1 + file.size / 1000;
        for (; file.size >= stride; file.size -= stride) {
            fvcsw_mesh *mesh;
            const fvcsw_status status = read_bytes(&file, &mesh);
            if (status == FVCSW_OK)
                assert_near(total_area(mesh), 2, 1e-12);
            else
                assert_int_not_equal(status, FVCSW_ERROR_MEMORY);
            fvcsw_mesh_destroy(mesh);
        }
    }
}

static void text_as_windows_saves_it(void **unused) {
    (void)unused;
    for (int i = 0; i < TEXT_COUNT; i++) {
        const bytes plain = load_sample(NAMES[i]);
        bytes wide = {.big_endian = i % 2};
        put_integer(&wide, 0xfeff, 2);
        for (const char *at = plain.data; *at; at++) {
            if (*at == '\n')
                put_integer(&wide, '\r', 2);
            put_integer(&wide, *at == ' ' && i < 2 ? '\t' : *at, 2);
        }
        assert_channel(&wide);
    }
}

static void other_files_are_told_apart(void **unused) {
    (void)unused;
    assert_refused((bytes){"CDF\1\0\0\0\0", 8, 0}, FVCSW_ERROR_UNSUPPORTED, "libfvcsw-case");
    assert_refused((bytes){"\x89HDF\r\n\x1a\n", 8, 0}, FVCSW_ERROR_UNSUPPORTED, "libfvcsw-case");
    assert_refused((bytes){"\x1f\x8b\x08", 3, 0}, FVCSW_ERROR_UNSUPPORTED, "compressed");
    assert_refused((bytes){"MESH2D\n\0", 8, 0}, FVCSW_ERROR_FORMAT, "byte 7 is zero");
    assert_refused((bytes){"", 0, 0}, FVCSW_ERROR_FORMAT, "empty");
    assert_refused(load_sample("channel.geo"), FVCSW_ERROR_FORMAT, "Gmsh, 2DM, ADCIRC");
    fvcsw_mesh *mesh;
    assert_fails(fvcsw_mesh_read("absent.msh", &mesh), FVCSW_ERROR_FILE, "absent.msh: cannot open");
    assert_fails(fvcsw_mesh_read(SAMPLES, &mesh), FVCSW_ERROR_FILE, "folder");
    assert_fails(fvcsw_mesh_read(NULL, &mesh), FVCSW_ERROR_ARGUMENT, "path");
}

static void assert_exact_bed(void) {
    fvcsw_mesh *mesh = read_text("MESH2D\nND 1 0 0 0.1\nND 2 1 0 0.1000000000000000055511\n"
                                 "ND 3 0 1 1.0E-1\nE3T 1 1 2 3\n");
    double bed[3];
    assert_ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_NODES, 3, bed));
    assert_true(bed[0] == 0.1 && bed[1] == 0.1 && bed[2] == 0.1);
    fvcsw_mesh_destroy(mesh);
}

static void the_rounding_mode_does_not_matter(void **unused) {
    (void)unused;
    assert_int_equal(fesetround(FE_DOWNWARD), 0);
    assert_exact_bed();
    assert_int_equal(fegetround(), FE_DOWNWARD);
    assert_int_equal(fesetround(FE_TONEAREST), 0);
}

static void the_locale_does_not_matter(void **unused) {
    (void)unused;
    const locale_t german = newlocale(LC_ALL_MASK, "de_DE.UTF-8", (locale_t)0);
    if (!german)
        skip();
    const locale_t before = uselocale(german);
    assert_exact_bed();
    assert_true(uselocale(before) == german);
    freelocale(german);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_cut_gives_a_smaller_mesh),
        cmocka_unit_test(text_as_windows_saves_it),
        cmocka_unit_test(other_files_are_told_apart),
        cmocka_unit_test(the_rounding_mode_does_not_matter),
        cmocka_unit_test(the_locale_does_not_matter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
