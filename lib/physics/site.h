/* Sites: sets of cells that water is put into and taken from, between the sweep over the tiles and
 * the judging of a step. */
#ifndef FVC_SITE_H
#define FVC_SITE_H

#include "scheme/sweep.h"

typedef struct {
    int32_t count;
    int32_t *cells;
    double area;
    fvc_point centre;
} fvc_site;

/* The water of a step, at its start and after the sweep. */
typedef struct {
    const fvcsw_mesh *mesh;
    const fvc_part *part; /* to add over, if the cells in hand are on several ranks; else NULL */
    double dt, gravity;
    const double *bed, *old_depth;
    fvc_water next;
    int64_t tracer_count;
    const fvc_tracer_step *tracers;
    double *concentrations; /* by tracer, of the water that is being moved */
} fvc_moving_water;

/* From x, y and a radius. Both are collective; a site lists the cells on this rank, and has the
 * area and the centre of them all. */
fvcsw_status fvc_site_around(const fvcsw_mesh *mesh, const double place[3], fvc_site *site);
fvcsw_status fvc_site_of_region(const fvcsw_mesh *mesh, const fvc_group *region, fvc_site *site);

/* The cells of a site whose bed is below a ceiling (m), and their area (m2). */
typedef struct {
    double ceiling, area;
} fvc_site_cut;

static inline fvc_site_cut fvc_whole_site(const fvc_site *site) {
    return (fvc_site_cut){INFINITY, site->area};
}

/* For the depths before or after the sweep: the level weighted by volume (m), or the mean bed if it
 * is dry, and the wet area (m2). The level means nothing if no cell is below the ceiling. */
typedef struct {
    fvc_site_cut cut;
    double level, wet_area;
} fvc_site_level;
fvc_site_level fvc_site_measure(const fvc_site *site, const fvc_moving_water *water,
                                const double *depths, double ceiling);

/* Spreads a volume (m3) evenly, with the water's `concentrations`. */
void fvc_site_pour(const fvc_site *site, fvc_site_cut cut, const fvc_moving_water *water,
                   double volume);

/* Takes a volume evenly, or from each cell what it has; returns what it took on this rank. */
double fvc_site_drain(const fvc_site *site, const fvc_moving_water *water, double volume);

/* Takes up to a volume from the water above a level, in proportion to what each cell has there.
 * Returns what it took, and leaves its `concentrations`. */
double fvc_site_draw(const fvc_site *site, const fvc_moving_water *water, double floor,
                     double volume);

#endif
