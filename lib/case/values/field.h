/* A value on each cell, from a number, a raster, polygons or regions, or from layers of these.
 * Each cell's value depends on that cell alone, so a part of a mesh gets the values of the whole.
 */
#ifndef FVC_FIELD_H
#define FVC_FIELD_H

#include "case/case.h"

/* The entry of a key whose value is a field. */
extern const fvc_key fvc_layer_keys[];
#define FVC_FIELD_FORMS (FVC_NUMBER | FVC_TEXT | FVC_OR_LIST)
#define FVC_FIELD_KEY(name)                                                                        \
    { name, FVC_FIELD_FORMS, .keys = fvc_layer_keys }

typedef struct {
    fvc_range range; /* with the unit "m", a raster in feet is converted */
    double start;    /* what a cell holds before the first layer; NaN for nothing */
    bool partial;    /* whether cells may be left with nothing */
} fvc_field_kind;

/* Gives a value for each cell of the mesh, in the scratch pool. `node` may be NULL. */
fvcsw_status fvc_field_read(fvcsw_case *c, const fvc_node *node, const fvc_field_kind *kind,
                            double **values);

/* The same, over values that are there already. */
fvcsw_status fvc_field_lay(fvcsw_case *c, const fvc_node *node, const fvc_field_kind *kind,
                           double *values);

/* The name of a layer's raster, or NULL if it has none. */
const fvc_node *fvc_layer_raster(const fvc_node *layer);

/* A band of a raster, from 1 or 0 for the only one, and the map that says how to read it. */
typedef struct {
    const fvc_node *layer, *file;
    int band;
} fvc_band;

/* Gives each chosen cell the mean of the band, or the layer's fill; a cell that is to keep its
 * value is no longer chosen. */
fvcsw_status fvc_band_sample(fvcsw_case *c, fvc_band band, const fvc_field_kind *kind, bool *chosen,
                             double *values);

/* Gives the field that is just this band. */
fvcsw_status fvc_field_of_band(fvcsw_case *c, fvc_band band, const fvc_field_kind *kind,
                               double *values);

/* Adds to the mesh a region of the cells whose centroids are in an item's `polygons`. */
fvcsw_status fvc_region_add(fvcsw_case *c, const fvc_node *item, const char *name);

/* The value that a layer's `classes` give to a name or a number. */
fvcsw_status fvc_layer_class(const fvc_node *classes, const char *name, double *value);

extern const char *const fvc_fill_names[];
enum { FVC_FILL_NEAREST, FVC_FILL_KEEP };

#endif
