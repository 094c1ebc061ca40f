/* A case reads local files only. Each input here points at a port that this test holds on the
 * loopback interface, and nothing may connect to it. */
#include "folder.h"

#include <arpa/inet.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#define BOX "mesh: {extent: [0, 0, 40, 20], size: 5}\n"

static int listener;
static char url[64];

static int start_listening(void **state) {
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    listener = socket(AF_INET, SOCK_STREAM, 0);
    if (listener < 0 || bind(listener, (struct sockaddr *)&address, size) || listen(listener, 64) ||
        getsockname(listener, (struct sockaddr *)&address, &size))
        return -1;
    snprintf(url, sizeof url, "http://127.0.0.1:%d/a", ntohs(address.sin_port));
    /* A request that did get out would come straight here, and soon give up. */
    return setenv("no_proxy", "127.0.0.1", 1) || setenv("GDAL_HTTP_TIMEOUT", "1", 1) ||
           enter_folder(state);
}

static int stop_listening(void **state) {
    return close(listener) || leave_folder(state);
}

static void assert_no_visitor(void) {
    assert_int_equal(poll(&(struct pollfd){listener, POLLIN, 0}, 1, 0), 0);
}

static void a_url_is_not_a_path(void **state) {
    (void)state;
    assert_fails(build_case(BOX "bed: %s.tif", url), FVCSW_ERROR_FILE, "not a local file");
    assert_fails(build_case(BOX "bed: /vsicurl/%s.tif", url), FVCSW_ERROR_FILE, "not a local");
    assert_fails(build_case("mesh: %s.nc", url), FVCSW_ERROR_FILE, "not a local file");
    assert_refused(build_case(BOX "bed: 0\ncrs: %s", url), "not a known CRS");
    assert_refused(build_case(BOX "bed: 0\ncrs: +proj=utm +zone=31 +nadgrids=%s", url),
                   "not a known");
    assert_no_visitor();
}

static double level(double x, double y) {
    (void)x, (void)y;
    return 1;
}

static void write_vrt(const char *path, const char *prefix) {
    write_file(
        path,
        "<VRTDataset rasterXSize=\"40\" rasterYSize=\"20\"><Metadata>"
        "<MDI key=\"INTERNAL_MASK_FLAGS_1\">2</MDI></Metadata>"
        "<GeoTransform>0,1,0,20,0,-1</GeoTransform><VRTRasterBand dataType=\"Byte\" band=\"1\">"
        "<SimpleSource><SourceFilename>%s%s.tif</SourceFilename></SimpleSource>"
        "</VRTRasterBand></VRTDataset>",
        prefix, url);
}

static void a_file_cannot_point_elsewhere(void **state) {
    (void)state;
    write_vrt("z.tif", "/vsicurl/");
    assert_refused(build_case(BOX "bed: z.tif"), "holds its own pixels");
    write_file("p.vrt",
               "<OGRVRTDataSource><OGRVRTLayer name=\"a\"><SrcDataSource>%s.json</SrcDataSource>"
               "</OGRVRTLayer></OGRVRTDataSource>",
               url);
    assert_refused(build_case(BOX "bed: {polygons: p.vrt, value: 1}"), "holds its own shapes");
    write_file("p.geojson",
               "{\"type\": \"Polygon\", \"crs\": {\"type\": \"link\", \"properties\": {\"href\": "
               "\"%s\"}}, \"coordinates\": [[[0, 0], [40, 0], [40, 20], [0, 0]]]}",
               url);
    assert_ok(build_case(BOX "bed: [0, {polygons: {file: p.geojson, crs: local}, value: 1}]"));
    assert_no_visitor();
}

static void a_mask_beside_a_raster_cannot_either(void **state) {
    (void)state;
    static const char *const prefixes[] = {"", "/vsicurl/", "/vsicurl_streaming/"};
    write_grid("z.asc", 40, 20, 0, 0, 1, level);
    for (int i = 0; i < 3; i++) {
        write_vrt("z.asc.msk", prefixes[i]);
        assert_refused(build_case(BOX "bed: z.asc"), "not a TIFF beside it");
        assert_no_visitor();
    }
}

#define port_test(test) cmocka_unit_test_setup_teardown(test, start_listening, stop_listening)

int main(void) {
    const struct CMUnitTest tests[] = {
        port_test(a_url_is_not_a_path),
        port_test(a_file_cannot_point_elsewhere),
        port_test(a_mask_beside_a_raster_cannot_either),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
