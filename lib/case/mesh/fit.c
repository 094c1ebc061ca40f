/* Pulls the rim of a trimmed lattice onto its polygons, and eases the nodes behind it. */
#include "case/mesh/mesher.h"

/* No move may take the radius of a cell's inscribed circle below this share of what it was in
 * the lattice, since the time step goes with that radius; nor an angle below 25 degrees. */
static const double THINNEST = 0.7, SHARPEST_SINE = 0.4227;

enum { SWEEPS = 12, EASED_LAYERS = 3 };

typedef struct {
    int64_t before, after;   /* along the rim, with the water on the left */
    double size;             /* the length of a rim edge here */
    const fvc_xy *corner;    /* the corner of a polygon that the node is to take, or NULL */
    unsigned char rim_edges; /* that start here: 0 inside, and more than 1 where two rims touch */
    unsigned char layer;     /* 1 on the rim that moves, more behind it, 0 for a node at rest */
} node_role;

typedef struct {
    const fvc_domain *domain;
    fvc_triangles *t;
    const bool *kept;
    node_role *roles;
    int64_t *starts, *cells; /* the kept cells round each node */
    double *radii;           /* of each cell in the lattice */
} fitting;

/* Negative for a cell that is turned over. */
static double inscribed_radius(const fvc_triangles *t, int64_t cell) {
    const fvc_xy a = t->nodes[t->corners[cell][0]], b = t->nodes[t->corners[cell][1]];
    const fvc_xy c = t->nodes[t->corners[cell][2]];
    return fvc_xy_cross(fvc_xy_minus(b, a), fvc_xy_minus(c, a)) /
           (fvc_xy_distance(a, b) + fvc_xy_distance(b, c) + fvc_xy_distance(c, a));
}

/* The share of its radius that a cell has kept, or less if it has a sharp angle. */
static double share_of(const fitting *f, int64_t cell) {
    const int64_t *corners = f->t->corners[cell];
    double perimeter = 0, product = 1, shortest = INFINITY;
    for (int k = 0; k < 3; k++) {
        const double side =
            fvc_xy_distance(f->t->nodes[corners[k]], f->t->nodes[corners[(k + 1) % 3]]);
        perimeter += side;
        product *= side;
        shortest = fmin(shortest, side);
    }
    const double radius = inscribed_radius(f->t, cell);
    const double sine = radius * perimeter * shortest / product;
    return fmin(radius / f->radii[cell], THINNEST * sine / SHARPEST_SINE);
}

static double worst_share(const fitting *f, int64_t node) {
    double worst = INFINITY;
    for (int64_t i = f->starts[node]; i < f->starts[node + 1]; i++)
        worst = fmin(worst, share_of(f, f->cells[i]));
    return worst;
}

static fvcsw_status link_cells(fvc_pool *pool, fitting *f) {
    const fvc_triangles *t = f->t;
    FVC_TAKE(pool, f->starts, t->node_count + 2);
    FVC_TAKE(pool, f->cells, 3 * t->cell_count);
    FVC_TAKE(pool, f->radii, t->cell_count);
    for (int64_t cell = 0; cell < t->cell_count; cell++)
        for (int k = 0; k < 3 && f->kept[cell]; k++)
            f->starts[t->corners[cell][k] + 2]++;
    for (int64_t node = 0; node < t->node_count; node++)
        f->starts[node + 2] += f->starts[node + 1];
    for (int64_t cell = 0; cell < t->cell_count; cell++) {
        f->radii[cell] = inscribed_radius(t, cell);
        for (int k = 0; k < 3 && f->kept[cell]; k++)
            f->cells[f->starts[t->corners[cell][k] + 1]++] = cell;
    }
    return FVCSW_OK;
}

static void link_rim(fitting *f) {
    const fvc_triangles *t = f->t;
    for (int64_t edge = 0; edge < t->edge_count; edge++) {
        const int64_t *cells = t->edge_cells[edge];
        const bool right = cells[1] >= 0 && f->kept[cells[1]];
        if (f->kept[cells[0]] == right)
            continue;
        const int64_t from = t->edge_nodes[edge][right], to = t->edge_nodes[edge][!right];
        node_role *role = &f->roles[from];
        role->after = to;
        role->size = fvc_xy_distance(t->nodes[from], t->nodes[to]);
        role->rim_edges++;
        f->roles[to].before = from;
        fvc_xy ignored;
        if (cells[1] >= 0 || !fvc_polygons_nearest(&f->domain->polygons, t->nodes[from],
                                                   1e-6 * role->size, &ignored))
            role->layer = 1;
    }
}

/* Whether the water lies on the same side of a target as it does of the node. If not, the target
 * is on the far wall of a thin building, or on a side that another polygon covers. */
static bool faces_the_water(const fitting *f, const node_role *role, fvc_xy target) {
    const fvc_xy along = fvc_xy_minus(f->t->nodes[role->after], f->t->nodes[role->before]);
    const fvc_xy inwards = {-along.y, along.x};
    return fvc_domain_holds(f->domain, fvc_xy_add(target, 1e-3, inwards)) &&
           !fvc_domain_holds(f->domain, fvc_xy_add(target, -1e-3, inwards));
}

/* Whether a ring turns by more than 30 degrees at a point. The first point may also be the last. */
static bool is_corner(const fvc_xy *ring, int64_t count, int64_t i) {
    count -= fvc_xy_distance(ring[0], ring[count - 1]) == 0;
    if (i >= count)
        return false;
    const fvc_xy in = fvc_xy_minus(ring[i], ring[(i + count - 1) % count]);
    const fvc_xy out = fvc_xy_minus(ring[(i + 1) % count], ring[i]);
    return fvc_xy_dot(in, out) < sqrt(0.75 * fvc_xy_dot(in, in) * fvc_xy_dot(out, out));
}

/* Gives a corner to the nearest of the rim nodes, unless that has a nearer one. */
static void assign_corner(fitting *f, const fvc_xy *corner, const int64_t *nodes, int64_t count) {
    int64_t best = -1;
    double nearest = INFINITY;
    for (int64_t i = 0; i < count; i++) {
        const node_role *role = &f->roles[nodes[i]];
        const double distance = fvc_xy_distance(f->t->nodes[nodes[i]], *corner);
        if (distance < fmin(nearest, 1.2 * role->size) && faces_the_water(f, role, *corner)) {
            nearest = distance;
            best = nodes[i];
        }
    }
    if (best < 0)
        return;
    node_role *role = &f->roles[best];
    if (!role->corner || nearest < fvc_xy_distance(f->t->nodes[best], *role->corner))
        role->corner = corner;
    role->layer |= nearest > 0;
}

/* The rim nodes are sorted into horizontal strips, each at least as high as a corner's reach. */
static fvcsw_status assign_corners(fvc_pool *pool, fitting *f) {
    const fvc_extent box = f->domain->box;
    const int64_t strips = (int64_t)fmax(1, (box.high.y - box.low.y) / (2 * f->domain->size));
    int64_t *starts, *nodes;
    FVC_TAKE(pool, starts, strips + 3);
    FVC_TAKE(pool, nodes, f->t->node_count);
    for (int64_t node = 0; node < f->t->node_count; node++)
        starts[fvc_bin(f->t->nodes[node].y, box.low.y, box.high.y, strips) + 2] +=
            f->roles[node].rim_edges == 1;
    for (int64_t i = 0; i <= strips; i++)
        starts[i + 2] += starts[i + 1];
    for (int64_t node = 0; node < f->t->node_count; node++)
        if (f->roles[node].rim_edges == 1)
            nodes[starts[fvc_bin(f->t->nodes[node].y, box.low.y, box.high.y, strips) + 1]++] = node;
    const fvc_shapes *shapes = &f->domain->shapes;
    for (const fvc_part *part = shapes->parts; part < shapes->parts + shapes->part_count; part++)
        for (int64_t i = 0; i < part->count; i++) {
            const fvc_xy *ring = &shapes->points[part->first];
            const int64_t strip = fvc_bin(ring[i].y, box.low.y, box.high.y, strips);
            const int64_t first = starts[strip ? strip - 1 : 0];
            if (is_corner(ring, part->count, i))
                assign_corner(f, &ring[i], nodes + first, starts[strip + 2] - first);
        }
    return FVCSW_OK;
}

static void spread_layers(fitting *f) {
    for (int layer = 1; layer <= EASED_LAYERS; layer++)
        for (int64_t node = 0; node < f->t->node_count; node++)
            for (int64_t i = f->starts[node];
                 f->roles[node].layer == layer && i < f->starts[node + 1]; i++)
                for (int k = 0; k < 3; k++) {
                    node_role *other = &f->roles[f->t->corners[f->cells[i]][k]];
                    if (!other->layer)
                        other->layer = (unsigned char)(layer + 1);
                }
}

/* Goes as far towards the target as leaves every cell at least `share`, or no worse than now. */
static bool move(fitting *f, int64_t node, fvc_xy target, double share, int tries) {
    const fvc_xy start = f->t->nodes[node];
    const double floor_share = fmin(share, worst_share(f, node));
    for (int i = 0; i < tries; i++) {
        f->t->nodes[node] = i ? fvc_xy_between(start, target, ldexp(1, -i)) : target;
        if (worst_share(f, node) >= floor_share)
            return true;
    }
    f->t->nodes[node] = start;
    return false;
}

/* A rim node goes for its corner; or for an even spacing on the polygon, if that thins no cell;
 * or else straight to the polygon. */
static void move_rim_node(fitting *f, int64_t node) {
    const node_role *role = &f->roles[node];
    const fvc_xy *nodes = f->t->nodes;
    if (role->corner) {
        (void)move(f, node, *role->corner, THINNEST, 4);
        return;
    }
    const fvc_xy middle = fvc_xy_between(nodes[role->before], nodes[role->after], 0.5);
    const fvc_xy from[] = {fvc_xy_between(nodes[node], middle, 0.5), nodes[node]};
    for (int i = 0; i < 2; i++) {
        fvc_xy target;
        if (fvc_polygons_nearest(&f->domain->polygons, from[i], 1.5 * role->size, &target) &&
            faces_the_water(f, role, target) &&
            move(f, node, target, i ? THINNEST : 0.85, 1 + 3 * i))
            return;
    }
}

/* An inner node tries the middle of its neighbours, then a step away from its thinnest cell. */
static void move_inner_node(fitting *f, int64_t node) {
    const fvc_xy here = f->t->nodes[node];
    fvc_xy mean = here, thinnest = here;
    const double count = (double)(f->starts[node + 1] - f->starts[node]);
    const double worst = worst_share(f, node);
    for (int64_t i = f->starts[node]; i < f->starts[node + 1]; i++) {
        const int64_t cell = f->cells[i];
        const fvc_xy centroid = fvc_triangles_centroid(f->t, cell);
        mean = fvc_xy_add(mean, 1.5 / count, fvc_xy_minus(centroid, here));
        if (share_of(f, cell) <= worst)
            thinnest = centroid;
    }
    if (!move(f, node, mean, 0.9, 2) && worst < 0.9)
        (void)move(f, node, fvc_xy_between(here, thinnest, -0.25), 1, 3);
}

fvcsw_status fvc_fit_rim(fvc_pool *pool, const fvc_domain *domain, fvc_triangles *triangles,
                         const bool *kept) {
    fitting f = {.domain = domain, .t = triangles, .kept = kept};
    FVC_TAKE(pool, f.roles, triangles->node_count);
    FVC_TRY(link_cells(pool, &f));
    link_rim(&f);
    FVC_TRY(assign_corners(pool, &f));
    spread_layers(&f);
    for (int sweep = 0; sweep < SWEEPS; sweep++)
        for (int64_t node = 0; node < triangles->node_count; node++) {
            if (f.roles[node].layer && f.roles[node].rim_edges == 1)
                move_rim_node(&f, node);
            else if (f.roles[node].layer && !f.roles[node].rim_edges)
                move_inner_node(&f, node);
        }
    return FVCSW_OK;
}
