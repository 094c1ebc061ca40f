#include "case/geo/polygons.h"

enum { MOST_STRIPS = 2048 };

static int64_t strip_of(const fvc_polygons *polygons, double y) {
    return fvc_bin(y, polygons->box.low.y, polygons->box.high.y, polygons->strip_count);
}

/* Moves each strip's cursor on for each side that meets it, and stores the side if there is room
 * yet. */
static void deal_sides(const fvc_shapes *shapes, fvc_polygons *polygons, int64_t *cursors) {
    for (const fvc_part *part = shapes->parts; part < shapes->parts + shapes->part_count; part++)
        for (int64_t i = 0; i < part->count; i++) {
            const fvc_side side = {shapes->points[part->first + i],
                                   shapes->points[part->first + (i + 1) % part->count],
                                   part->shape};
            const int64_t last = strip_of(polygons, fmax(side.from.y, side.to.y));
            for (int64_t strip = strip_of(polygons, fmin(side.from.y, side.to.y)); strip <= last;
                 strip++) {
                if (polygons->sides)
                    polygons->sides[cursors[strip]] = side;
                cursors[strip]++;
            }
        }
}

fvcsw_status fvc_polygons_index(fvc_pool *pool, const fvc_shapes *shapes, fvc_polygons *polygons) {
    const int64_t strips = (int64_t)fmin(MOST_STRIPS, 1 + 4 * sqrt((double)shapes->point_count));
    *polygons = (fvc_polygons){fvc_extent_of(shapes->point_count, shapes->points), strips, 0, 0};
    FVC_TAKE(pool, polygons->starts, strips + 2);
    deal_sides(shapes, polygons, polygons->starts + 2);
    for (int64_t i = 0; i < strips; i++)
        polygons->starts[i + 2] += polygons->starts[i + 1];
    FVC_TAKE(pool, polygons->sides, polygons->starts[strips + 1]);
    deal_sides(shapes, polygons, polygons->starts + 1);
    return FVCSW_OK;
}

/* Counts the sides that a ray towards +x crosses, shape by shape. */
int64_t fvc_polygons_find(const fvc_polygons *polygons, fvc_xy point) {
    const int64_t strip = strip_of(polygons, point.y);
    int64_t odd = -1;
    for (int64_t i = polygons->starts[strip + 1] - 1; i >= polygons->starts[strip]; i--) {
        const fvc_side *side = &polygons->sides[i];
        if (odd >= 0 && side->shape != odd)
            break;
        const bool rising = side->to.y > point.y;
        if ((side->from.y > point.y) == rising)
            continue;
        /* From the lower end, so that two shapes agree about a side that they share. */
        const fvc_xy low = rising ? side->from : side->to, high = rising ? side->to : side->from;
        if (fvc_xy_cross(fvc_xy_minus(high, low), fvc_xy_minus(point, low)) > 0)
            odd = odd >= 0 ? -1 : side->shape;
    }
    return odd;
}

bool fvc_polygons_nearest(const fvc_polygons *polygons, fvc_xy point, double reach, fvc_xy *found) {
    const int64_t end = polygons->starts[strip_of(polygons, point.y + reach) + 1];
    bool any = false;
    for (int64_t i = polygons->starts[strip_of(polygons, point.y - reach)]; i < end; i++) {
        const fvc_side *side = &polygons->sides[i];
        if ((side->from.x > point.x + reach && side->to.x > point.x + reach) ||
            (side->from.x < point.x - reach && side->to.x < point.x - reach))
            continue;
        const fvc_xy foot = fvc_xy_project(point, side->from, side->to);
        if (fvc_xy_distance(foot, point) <= reach) {
            reach = fvc_xy_distance(foot, point);
            *found = foot;
            any = true;
        }
    }
    return any;
}
