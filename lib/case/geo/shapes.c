#include "case/geo/shapes.h"

fvcsw_status fvc_shapes_add_shape(fvc_shapes *set, const char *name, const char *attribute) {
    fvc_shape shape = {"", ""};
    if (*name)
        FVC_TRY(fvc_pool_print(set->pool, &shape.name, "%s", name));
    if (*attribute)
        FVC_TRY(fvc_pool_print(set->pool, &shape.attribute, "%s", attribute));
    FVC_GROW(set->pool, set->shapes, set->shape_count);
    set->shapes[set->shape_count++] = shape;
    return FVCSW_OK;
}

fvcsw_status fvc_shapes_add_part(fvc_shapes *set) {
    FVC_GROW(set->pool, set->parts, set->part_count);
    set->parts[set->part_count++] = (fvc_part){set->point_count, 0, set->shape_count - 1};
    return FVCSW_OK;
}

fvcsw_status fvc_shapes_add_point(fvc_shapes *set, fvc_xy point) {
    if (!(fabs(point.x) <= 1e12 && fabs(point.y) <= 1e12))
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "the point (%g, %g) is on no map", point.x, point.y);
    FVC_GROW(set->pool, set->points, set->point_count);
    set->points[set->point_count++] = point;
    set->parts[set->part_count - 1].count++;
    return FVCSW_OK;
}

static fvcsw_status add_whole_part(fvc_shapes *set, int64_t count, const fvc_xy *points) {
    FVC_TRY(fvc_shapes_add_part(set));
    for (int64_t i = 0; i < count; i++)
        FVC_TRY(fvc_shapes_add_point(set, points[i]));
    return FVCSW_OK;
}

fvcsw_status fvc_shapes_add(fvc_shapes *set, const char *name, int64_t count,
                            const fvc_xy *points) {
    FVC_TRY(fvc_shapes_add_shape(set, name, ""));
    return add_whole_part(set, count, points);
}

fvcsw_status fvc_shapes_append(fvc_shapes *set, const fvc_shapes *more) {
    for (int64_t i = 0; i < more->part_count; i++) {
        const fvc_part part = more->parts[i];
        const fvc_shape shape = more->shapes[part.shape];
        if (!i || part.shape != more->parts[i - 1].shape)
            FVC_TRY(fvc_shapes_add_shape(set, shape.name, shape.attribute));
        FVC_TRY(add_whole_part(set, part.count, &more->points[part.first]));
    }
    return FVCSW_OK;
}

fvcsw_status fvc_shapes_check(const fvc_shapes *set) {
    static const char *const names[] = {"", "point", "line", "polygon"};
    if (!set->part_count)
        return FVC_FAIL(FVCSW_ERROR_FORMAT, "there is no %s", names[set->kind]);
    for (int64_t i = 0; i < set->part_count; i++) {
        const fvc_part part = set->parts[i];
        if (part.count < (int64_t)set->kind)
            return FVC_FAIL(FVCSW_ERROR_FORMAT,
                            "the %s '%.60s' at (%.10g, %.10g) has %lld of the %d points that it "
                            "needs; in a table, all its rows must have the same id",
                            names[set->kind], set->shapes[part.shape].name,
                            set->points[part.first].x, set->points[part.first].y,
                            (long long)part.count, (int)set->kind);
    }
    return FVCSW_OK;
}
