/* Positions in a case: the CRS of an input, and points, lines and polygons. */
#ifndef FVC_PLACE_H
#define FVC_PLACE_H

#include "case/case.h"
#include "case/geo/shapes.h"

/* The entry of a key whose value is shapes: a list of [x, y], a file, or a map of these keys. */
extern const fvc_key fvc_shape_keys[];
#define FVC_SHAPES_KEY(name, more)                                                                 \
    { name, FVC_PAIRS | FVC_TEXT | (more), .keys = fvc_shape_keys }

/* The entry of the `decimal` key, and its value as '.', ',' or 0. */
extern const char *const fvc_decimal_names[];
#define FVC_DECIMAL_KEY                                                                            \
    { "decimal", .choices = fvc_decimal_names }
char fvc_decimal_mark(const fvc_node *map);

/* The CRS of an input, and whether the user vouched for it. */
typedef struct {
    const char *crs;
    bool stated;
} fvc_source_crs;

/* The map's `crs` key if it has one, else `own`, which the file declares. */
fvcsw_status fvc_source_crs_of(fvcsw_case *c, const fvc_node *map, const char *own,
                               fvc_source_crs *source);

/* Refuses an input whose CRS cannot be related to that of the case. */
fvcsw_status fvc_check_relatable(const fvcsw_case *c, const fvc_node *node, const char *crs);

/* Reads shapes into the scratch pool, in their own CRS, with an attribute if one is named. */
fvcsw_status fvc_shapes_load_raw(fvcsw_case *c, const fvc_node *node, fvc_shape_kind kind,
                                 const char *attribute, fvc_shapes *shapes);

/* The same, in the CRS of the case. */
fvcsw_status fvc_shapes_load(fvcsw_case *c, const fvc_node *node, fvc_shape_kind kind,
                             const char *attribute, fvc_shapes *shapes);

/* Refuses shapes whose box misses that of the mesh, the usual sign of a wrong CRS. */
fvcsw_status fvc_check_on_mesh(const fvc_node *node, fvc_extent box, fvc_extent mesh);

/* A list of exactly `count` numbers, such as [x, y]. */
fvcsw_status fvc_numbers_read(const fvc_node *list, int count, const char *form, double *numbers);

/* The entry of a key whose value is [x, y]. */
#define FVC_POINT_KEY(name, more)                                                                  \
    { name, FVC_NUMBER | FVC_OR_LIST | (more), .low = -1e12, .high = 1e12 }

/* Refuses a name that is not among the mesh's groups, with the nearest that is. */
fvcsw_status fvc_check_group(const fvcsw_case *c, const fvc_node *name, fvcsw_group kind);

#endif
