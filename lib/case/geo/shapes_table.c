/* Shapes from a CSV table of points. */
#include "case/geo/crs.h"
#include "case/geo/shapes.h"
#include "case/input/keys.h"
#include "case/input/words.h"

#include <stdio.h>
#include <string.h>

/* -1 where there is none. */
typedef struct {
    int64_t x, y, id, attribute;
} columns;

static fvcsw_status find_coordinates(fvc_shapes *set, const fvc_table *table, columns *found) {
    found->x = fvc_table_search(table, FVC_WORDS("x", "easting", "east"));
    found->y = fvc_table_search(table, FVC_WORDS("y", "northing", "north"));
    if (found->x >= 0 && found->y >= 0 && found->x != found->y)
        return FVCSW_OK;
    found->x = fvc_table_search(table, FVC_WORDS("lon", "long", "lng", "longitude"));
    found->y = fvc_table_search(table, FVC_WORDS("lat", "latitude"));
    if (found->x >= 0 && found->y >= 0 && found->x != found->y)
        return fvc_crs_parse(set->pool, "EPSG:4326", &set->crs);
    found->x = 0;
    found->y = 1;
    if (table->width == 2 && !table->headings)
        return FVCSW_OK;
    return FVC_FAIL(FVCSW_ERROR_FORMAT,
                    "%s: the row above line %lld must name the columns x and y, or lon and lat",
                    table->path, (long long)table->rows[0].line);
}

static bool changes_on_every_row(const fvc_table *table, int64_t column) {
    for (int64_t row = 1; row < table->count; row++)
        if (strcmp(fvc_table_cell(table, row, column), fvc_table_cell(table, row - 1, column)) == 0)
            return false;
    return true;
}

/* A column with a name's heading, else the first other one. One that only numbers the corners of
 * a shape does not count. */
static int64_t usual_id(const fvc_shapes *set, const fvc_table *table, const columns *found) {
    const char *const *heights = FVC_WORDS("z", "elevation", "height", "level", "bed");
    int64_t id = -1;
    for (int64_t i = table->width - 1; i >= 0; i--)
        if (i != found->x && i != found->y && i != found->attribute &&
            !fvc_holds_word(fvc_table_heading(table, i), heights) &&
            (set->kind == FVC_POINTS || !changes_on_every_row(table, i)))
            id = i;
    const int64_t named = fvc_table_search(table, FVC_WORDS("name", "id"));
    if (named >= 0 && (set->kind == FVC_POINTS || !changes_on_every_row(table, named)))
        return named;
    return id;
}

static const char *optional_cell(const fvc_table *table, int64_t row, int64_t column) {
    return column >= 0 ? fvc_table_cell(table, row, column) : "";
}

/* A ring that has come back to its first point is complete. */
static bool is_closed(const fvc_shapes *set) {
    const fvc_part part = set->parts[set->part_count - 1];
    return set->kind == FVC_POLYGONS && part.count > 3 &&
           fvc_xy_distance(set->points[part.first], set->points[set->point_count - 1]) == 0;
}

/* Gives a number with a decimal point, and other text as it is. */
static void read_attribute(const fvc_table *table, int64_t row, int64_t column, char *text,
                           size_t size) {
    double number;
    if (column >= 0 && fvc_table_number(table, row, column, &number) == FVCSW_OK)
        (void)snprintf(text, size, "%.15g", number);
    else
        (void)snprintf(text, size, "%s", optional_cell(table, row, column));
}

/* An empty cell goes on with the shape above it. */
static bool differs(const char *cell, const char *above) {
    return *cell && strcmp(cell, above) != 0;
}

static fvcsw_status add_row(fvc_shapes *set, const fvc_table *table, const columns *at,
                            int64_t row) {
    fvc_xy point;
    char attribute[200];
    FVC_TRY(fvc_table_number(table, row, at->x, &point.x));
    FVC_TRY(fvc_table_number(table, row, at->y, &point.y));
    read_attribute(table, row, at->attribute, attribute, sizeof attribute);
    const char *id = optional_cell(table, row, at->id);
    const bool fresh = !row || set->kind == FVC_POINTS ||
                       differs(id, set->shapes[set->shape_count - 1].name) ||
                       differs(attribute, set->shapes[set->shape_count - 1].attribute);
    const bool closed = row && is_closed(set);
    if (fresh || (closed && at->id < 0))
        FVC_TRY(fvc_shapes_add_shape(set, id, attribute));
    if (fresh || closed)
        FVC_TRY(fvc_shapes_add_part(set));
    return fvc_shapes_add_point(set, point);
}

static bool straddles(fvc_xy a, fvc_xy b, fvc_xy p, fvc_xy q) {
    const fvc_xy line = fvc_xy_minus(b, a);
    return fvc_xy_cross(line, fvc_xy_minus(p, a)) * fvc_xy_cross(line, fvc_xy_minus(q, a)) < 0;
}

/* Polygons that have lost their ids run together into one ring, whose last side often
 * cuts across it on the way back to the first point. */
static fvcsw_status check_last_ring(const fvc_shapes *set, const fvc_table *table) {
    const fvc_part ring = set->parts[set->part_count - 1];
    const fvc_xy *p = &set->points[ring.first], first = p[0], last = p[ring.count - 1];
    for (int64_t i = 1; i + 2 < ring.count; i++)
        if (straddles(first, last, p[i], p[i + 1]) && straddles(p[i], p[i + 1], first, last))
            return FVC_FAIL(FVCSW_ERROR_FORMAT,
                            "%s: these points make a ring that crosses itself, next to (%.10g, "
                            "%.10g); if they are several polygons, give each a 'name' in a column",
                            table->path, p[i].x, p[i].y);
    return FVCSW_OK;
}

fvcsw_status fvc_shapes_from_table(fvc_shapes *set, const fvc_table *table, fvc_shape_query query) {
    if (query.layer || query.where)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "%s: a table of points takes no 'layer' or 'where'",
                        table->path);
    columns at = {.attribute = -1};
    FVC_TRY(find_coordinates(set, table, &at));
    if (query.attribute)
        FVC_TRY(fvc_table_column(table, query.attribute, &at.attribute));
    at.id = usual_id(set, table, &at);
    if (query.id)
        FVC_TRY(fvc_table_column(table, query.id, &at.id));
    for (int64_t row = 0; row < table->count; row++)
        FVC_TRY(add_row(set, table, &at, row));
    const bool unnamed = !*set->shapes[set->shape_count - 1].name;
    return set->kind == FVC_POLYGONS && unnamed ? check_last_ring(set, table) : FVCSW_OK;
}
