/* A UGRID file with any attributes and values gives a mesh or a message. netCDF writes the file,
 * so that it is our reader that is explored and not netCDF's. */
#include "fuzz.h"

#include <fvcsw/case.h>
#include <netcdf.h>
#include <string.h>

typedef struct {
    const uint8_t *at, *end;
} bytes;

static int next(bytes *input) {
    return input->at < input->end ? *input->at++ : 0;
}

/* With bytes of 0, each attribute is as it should be. */
static void put_attributes(bytes *input, int file) {
    static const char *const words[] = {"a",   "b",    "latitude",      "km",    "altitude", "1",
                                        " ",   "down", "degrees_north", "faces", "x faces",  "z z",
                                        "4326"};
    static const struct {
        int variable;
        const char *name, *usual;
    } attributes[] = {
        {0, "cf_role", "mesh_topology"},
        {0, "node_coordinates", "x y"},
        {0, "face_dimension", "b"},
        {0, "face_node_connectivity", "faces"},
        {1, "standard_name", ""},
        {1, "grid_mapping", "mesh"},
        {0, "EPSG_code", ""},
        {2, "units", "m"},
        {3, "standard_name", "altitude"},
        {3, "positive", "up"},
        {3, "_FillValue", NULL},
        {3, "scale_factor", NULL},
        {4, "start_index", NULL},
        {4, "_FillValue", NULL},
        {4, "add_offset", NULL},
    };
    for (size_t i = 0; i < sizeof attributes / sizeof *attributes; i++) {
        const int choice = next(input), variable = attributes[i].variable;
        const char *text =
            choice ? words[choice % (sizeof words / sizeof *words)] : attributes[i].usual;
        if (choice >= 128)
            nc_put_att_double(file, variable, attributes[i].name, NC_DOUBLE, 1,
                              &(double){(choice - 192) / 2.0});
        else if (text)
            nc_put_att_text(file, variable, attributes[i].name, strlen(text), text);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"mesh", "x", "y", "z", "faces"};
    static const int usual[][2] = {{0, 0}, {0, 0}, {0, 0}, {0, 0}, {1, 2}},
                     ranks[] = {0, 1, 1, 1, 2};
    bytes input = {data, data + size};
    int file, id;
    if (nc_create("input.nc", NC_CLOBBER, &file) != NC_NOERR)
        abort();
    for (int i = 0; i < 3; i++)
        nc_def_dim(file, (char[]){(char)('a' + i), 0}, ((i == 1 ? 1 : 3) + next(&input)) % 8, &id);
    for (int i = 0; i < 5; i++) {
        const int choice = next(&input);
        const int dimensions[] = {(usual[i][0] + choice / 3) % 3, (usual[i][1] + choice / 9) % 3};
        nc_def_var(file, names[i], NC_DOUBLE, (ranks[i] + choice) % 3, dimensions, &id);
    }
    put_attributes(&input, file);
    nc_enddef(file);
    for (int i = 4; i > 0; i--) {
        double values[64];
        for (int k = 0; k < 64; k++)
            values[k] = k < 16 ? (int8_t)(next(&input) + k) : k % 5;
        nc_put_var_double(file, i, values);
    }
    nc_close(file);
    fvcsw_mesh *mesh;
    const fvcsw_status status = fvcsw_case_read_mesh("input.nc", &mesh);
    if ((status == FVCSW_OK) != (mesh != NULL) || status == FVCSW_ERROR_MEMORY)
        abort();
    fvcsw_mesh_destroy(mesh);
    return 0;
}
