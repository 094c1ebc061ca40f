/* Meshing polygons with triangles that keep the time step long.
 *
 * A lattice of near-equilateral triangles covers the outline, and is halved where a finer size is
 * asked for. The cells outside are dropped, and the rim is pulled onto the polygons only as far as
 * no cell becomes thin. So no input, however fine its detail, can give a sliver; detail smaller
 * than a cell is lost instead. */
#ifndef FVC_MESHER_H
#define FVC_MESHER_H

#include "case/geo/polygons.h"
#include "case/mesh/triangles.h"

typedef struct {
    fvc_polygons polygons;
    int halvings;
} fvc_refinement;

typedef struct {
    fvc_shapes shapes;     /* the outlines, then the holes */
    int64_t outline_count; /* of shapes */
    fvc_extent box;        /* of the outlines */
    double size;           /* of an edge (m) */
    int64_t refinement_count;
    const fvc_refinement *refinements;
    /* Filled in by fvc_mesh_domain(): */
    fvc_polygons polygons;
    int64_t lost_holes; /* within the outline, but too small to take out a cell */
    fvc_xy lost_hole;   /* where the first is */
} fvc_domain;

fvcsw_status fvc_mesh_domain(fvc_pool *pool, fvc_domain *domain, fvcsw_mesh **mesh);

static inline bool fvc_domain_holds(const fvc_domain *domain, fvc_xy point) {
    const int64_t shape = fvc_polygons_find(&domain->polygons, point);
    return shape >= 0 && shape < domain->outline_count;
}

/* The two stages that have files of their own. */

/* Cuts each marked cell into four, and its neighbours as they need. The result has no edges. */
fvcsw_status fvc_refine_cells(fvc_pool *pool, fvc_triangles *triangles, const bool *marked);

/* Moves the nodes near the rim of the kept cells. */
fvcsw_status fvc_fit_rim(fvc_pool *pool, const fvc_domain *domain, fvc_triangles *triangles,
                         const bool *kept);

#endif
