#include "physics/site.h"

#include "base/memory.h"
#include "mesh/geometry.h"
#include "mesh/locate.h"

static void measure_area(const fvcsw_mesh *mesh, fvc_site *site) {
    fvc_exact_sum area = {{0}};
    for (int32_t i = 0; i < site->count; i++)
        fvc_exact_add(&area, mesh->areas[site->cells[i]]);
    fvc_add_exact_sums(mesh->part, 1, &area);
    site->area = fvc_exact_value(&area);
}

typedef struct {
    const fvcsw_mesh *mesh;
    fvc_site *site;
    double radius;
    int32_t holder; /* the cell with the point in it, or -1 if another rank has that */
} circle;

/* Counts a cell of the circle, and lists it if the site has room. */
static void try_cell(void *context, int32_t cell) {
    const circle *around = context;
    fvc_site *site = around->site;
    const double distance = fvc_length(fvc_minus(fvc_centroid(around->mesh, cell), site->centre));
    if (cell >= around->mesh->cell_count || (cell != around->holder && distance > around->radius))
        return;
    if (site->cells)
        site->cells[site->count] = cell;
    site->count++;
}

fvcsw_status fvc_site_around(const fvcsw_mesh *mesh, const double place[3], fvc_site *site) {
    static const fvc_range radius_range = {"the radius", "m", 0, 1e12};
    int64_t holder;
    FVC_TRY(fvcsw_mesh_locate(mesh, 1, place, &holder));
    FVC_TRY(fvc_check_values(&radius_range, 1, &place[2]));
    FVC_TRY(FVC_AGREE_ON(mesh->part, NULL, (int64_t)fvc_digest(1, place, 3 * sizeof *place)));
    if (!fvc_on_any(mesh->part, holder >= 0))
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the point (%.10g, %.10g) is outside the mesh",
                        place[0], place[1]);
    *site = (fvc_site){.centre = {place[0], place[1]}};
    circle around = {mesh, site, place[2], holder < 0 ? -1 : mesh->from_caller[holder]};
    const double reach = place[2] + (holder < 0 ? place[2] : sqrt(mesh->areas[around.holder]));
    const fvc_box box = {place[0] - reach, place[1] - reach, place[0] + reach, place[1] + reach};
    fvc_visit_cells(mesh, box, try_cell, &around);
    site->cells = FVC_NEW(int32_t, site->count);
    FVC_TRY(fvc_share_status(mesh->part, site->cells ? FVCSW_OK : FVCSW_ERROR_MEMORY));
    site->count = 0;
    fvc_visit_cells(mesh, box, try_cell, &around);
    measure_area(mesh, site);
    return FVCSW_OK;
}

fvcsw_status fvc_site_of_region(const fvcsw_mesh *mesh, const fvc_group *region, fvc_site *site) {
    *site = (fvc_site){.count = region->count,
                       .cells = fvc_duplicate(region->members, region->count, sizeof(int32_t))};
    FVC_TRY(fvc_share_status(mesh->part, site->cells ? FVCSW_OK : FVCSW_ERROR_MEMORY));
    measure_area(mesh, site);
    fvc_exact_sum centre[2] = {{{0}}, {{0}}};
    for (int32_t i = 0; i < site->count; i++) {
        const fvc_point part =
            fvc_times(mesh->areas[site->cells[i]] / site->area, fvc_centroid(mesh, site->cells[i]));
        fvc_exact_add(&centre[0], part.x);
        fvc_exact_add(&centre[1], part.y);
    }
    fvc_add_exact_sums(mesh->part, 2, centre);
    site->centre = (fvc_point){fvc_exact_value(&centre[0]), fvc_exact_value(&centre[1])};
    return FVCSW_OK;
}

fvc_site_level fvc_site_measure(const fvc_site *site, const fvc_moving_water *water,
                                const double *depths, double ceiling) {
    enum { AREA, BED, WET_AREA, VOLUME, MOMENT, SUMS };
    fvc_exact_sum sums[SUMS] = {{{0}}};
    for (int32_t i = 0; i < site->count; i++) {
        const int32_t cell = site->cells[i];
        const double area = water->mesh->areas[cell], depth = depths[cell];
        if (water->bed[cell] >= ceiling)
            continue;
        fvc_exact_add(&sums[AREA], area);
        fvc_exact_add(&sums[BED], area * water->bed[cell]);
        if (depth <= FVC_DRY_DEPTH)
            continue;
        fvc_exact_add(&sums[WET_AREA], area);
        fvc_exact_add(&sums[VOLUME], area * depth);
        fvc_exact_add(&sums[MOMENT], area * depth * (water->bed[cell] + depth));
    }
    fvc_add_exact_sums(water->part, SUMS, sums);
    const double held = fvc_exact_value(&sums[VOLUME]), area = fvc_exact_value(&sums[AREA]);
    const double level = held > 0 ? fvc_exact_value(&sums[MOMENT]) / held
                                  : fvc_exact_value(&sums[BED]) / (area > 0 ? area : 1);
    return (fvc_site_level){{ceiling, area}, level, fvc_exact_value(&sums[WET_AREA])};
}

void fvc_site_pour(const fvc_site *site, fvc_site_cut cut, const fvc_moving_water *water,
                   double volume) {
    const double added = volume / cut.area;
    for (int32_t i = 0; i < site->count && added > 0; i++) {
        const int32_t cell = site->cells[i];
        if (water->bed[cell] >= cut.ceiling)
            continue;
        const double depth = water->next.depth[cell] += added;
        for (int64_t t = 0; t < water->tracer_count; t++) {
            double *concentration = &water->tracers[t].next[cell];
            *concentration += (water->concentrations[t] - *concentration) * (added / depth);
        }
    }
}

/* Takes a depth, no more than the cell has, and keeps the velocity. */
static void take(const fvc_moving_water *water, int32_t cell, double taken, fvc_exact_sum *volume) {
    const double before = water->next.depth[cell], after = before - taken;
    const double kept = after > FVC_DRY_DEPTH ? after / before : 0;
    water->next.depth[cell] = after;
    water->next.discharge_x[cell] *= kept;
    water->next.discharge_y[cell] *= kept;
    fvc_exact_add(volume, water->mesh->areas[cell] * (before - after));
}

double fvc_site_drain(const fvc_site *site, const fvc_moving_water *water, double volume) {
    fvc_exact_sum taken = {{0}};
    for (int32_t i = 0; i < site->count; i++)
        take(water, site->cells[i], fmin(water->next.depth[site->cells[i]], volume / site->area),
             &taken);
    return fvc_exact_value(&taken);
}

static double depth_above(const fvc_moving_water *water, int32_t cell, double floor) {
    return fmax(0, water->next.depth[cell] - fmax(0, floor - water->bed[cell]));
}

double fvc_site_draw(const fvc_site *site, const fvc_moving_water *water, double floor,
                     double volume) {
    const double *areas = water->mesh->areas;
    fvc_exact_sum sum = {{0}}, taken = {{0}};
    for (int32_t i = 0; i < site->count; i++)
        fvc_exact_add(&sum, areas[site->cells[i]] * depth_above(water, site->cells[i], floor));
    fvc_add_exact_sums(water->part, 1, &sum);
    const double available = fvc_exact_value(&sum);
    /* The volume is each rank's own reckoning, so it may not decide how often they talk. */
    if (available <= FVC_RESIDUE * site->area || (volume <= 0 && !water->part))
        return 0;
    for (int64_t t = 0; t < water->tracer_count; t++) {
        fvc_exact_sum mean = {{0}};
        for (int32_t i = 0; i < site->count; i++) {
            const int32_t cell = site->cells[i];
            fvc_exact_add(&mean, areas[cell] * depth_above(water, cell, floor) / available *
                                     water->tracers[t].next[cell]);
        }
        fvc_add_exact_sums(water->part, 1, &mean);
        water->concentrations[t] = fvc_exact_value(&mean);
    }
    const double part = fmin(1, volume / available);
    for (int32_t i = 0; i < site->count && volume > 0; i++)
        take(water, site->cells[i], part * depth_above(water, site->cells[i], floor), &taken);
    fvc_add_exact_sums(water->part, 1, &taken);
    return fvc_exact_value(&taken);
}
