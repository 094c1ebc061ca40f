/** @file
 * The mesh: triangles, their geometry, the bed and named groups. */
#ifndef FVCSW_MESH_H
#define FVCSW_MESH_H

#include <fvcsw/status.h>
#include <stdint.h>

FVCSW_BEGIN_DECLS

/** @defgroup mesh Meshes
 * Coordinates are metres on a plane; map coordinates lose no accuracy. A mesh can be changed
 * (bed, groups, CRS) until a state, solver or output is made on it. From then on it is read-only,
 * so threads can share it. A getter's `count` is the number of cells, nodes, edges or members,
 * not of numbers.
 *
 * On a part, the calls that change the mesh are collective, and so is fvcsw_mesh_agree(); the
 * others are local. Every rank adds every group, with the members that its cells have, which may be
 * none. Both ranks give an edge of a line that lies between them.
 * @{ */

/** Geometry and names. */
typedef struct fvcsw_mesh fvcsw_mesh;

/** Where values stand on a mesh. */
typedef enum {
    FVCSW_AT_CELLS = 0, /**< One value a cell. */
    FVCSW_AT_NODES = 1  /**< One value a node. */
} fvcsw_location;

/** The kinds of named group. Groups may overlap. */
typedef enum {
    FVCSW_GROUP_BOUNDARY = 0, /**< Edges on the rim of the mesh, as two nodes each. */
    /** Edges anywhere, as two nodes each: a cross-section or a weir. Flow counts as positive
     * from left to right, looking from an edge's first node to its second. */
    FVCSW_GROUP_LINE = 1,
    FVCSW_GROUP_REGION = 2 /**< Cells. */
} fvcsw_group;

/** Makes a mesh from arrays. Nodes that no cell uses are allowed.
 * @param node_count Number of nodes.
 * @param xy x0, y0, x1, y1, ... (m).
 * @param cell_count Number of triangles, at most 500 million.
 * @param cell_nodes Three nodes a cell, in either sense.
 * @param[out] mesh The new mesh; release it with fvcsw_mesh_destroy(). */
FVCSW_API fvcsw_status fvcsw_mesh_create(int64_t node_count, const double *xy, int64_t cell_count,
                                         const int64_t *cell_nodes, fvcsw_mesh **mesh);

/** Makes a mesh from polygons, which it splits into triangles in the order given.
 * fvcsw_mesh_get_elements() tells which polygon each cell came from.
 * @param node_count Number of nodes.
 * @param xy x0, y0, x1, y1, ... (m).
 * @param element_count Number of polygons.
 * @param starts `element_count + 1` offsets into `element_nodes`, the first of them 0.
 * @param element_nodes The corners of each polygon, in either sense.
 * @param[out] mesh The new mesh; release it with fvcsw_mesh_destroy(). */
FVCSW_API fvcsw_status fvcsw_mesh_create_polygons(int64_t node_count, const double *xy,
                                                  int64_t element_count, const int64_t *starts,
                                                  const int64_t *element_nodes, fvcsw_mesh **mesh);

/** Fills a rectangle with near-equilateral triangles whose edges are about `size` long (m).
 * Its boundaries are "left", "right", "bottom" and "top". */
FVCSW_API fvcsw_status fvcsw_mesh_create_rectangle(double x_min, double y_min, double x_max,
                                                   double y_max, double size, fvcsw_mesh **mesh);

/** Reads a Gmsh, 2DM, ADCIRC (fort.14, gr3) or Selafin file, recognised by its content, with its
 * bed, boundaries, lines and regions. Nodes and cells keep the order of the file. */
FVCSW_API fvcsw_status fvcsw_mesh_read(const char *path, fvcsw_mesh **mesh);

/** Releases the caller's hold on a mesh. States and solvers made on it stay valid. */
FVCSW_API void fvcsw_mesh_destroy(fvcsw_mesh *mesh);

/** The number of cells; 0 for NULL. */
FVCSW_API int64_t fvcsw_mesh_cell_count(const fvcsw_mesh *mesh);

/** The number of nodes, unused ones included; 0 for NULL. */
FVCSW_API int64_t fvcsw_mesh_node_count(const fvcsw_mesh *mesh);

/** The number of edges; 0 for NULL. Edges are numbered as the cells, in order, first meet them. */
FVCSW_API int64_t fvcsw_mesh_edge_count(const fvcsw_mesh *mesh);

/** Gives the area of each cell (m2). */
FVCSW_API fvcsw_status fvcsw_mesh_get_areas(const fvcsw_mesh *mesh, int64_t count, double *areas);

/** Gives x and y of each cell's centroid (m). */
FVCSW_API fvcsw_status fvcsw_mesh_get_centroids(const fvcsw_mesh *mesh, int64_t count, double *xy);

/** Gives x and y of each node (m). */
FVCSW_API fvcsw_status fvcsw_mesh_get_nodes(const fvcsw_mesh *mesh, int64_t count, double *xy);

/** Gives the three nodes of each cell, counter-clockwise. */
FVCSW_API fvcsw_status fvcsw_mesh_get_cell_nodes(const fvcsw_mesh *mesh, int64_t count,
                                                 int64_t *cell_nodes);

/** Gives for each cell the element that it came from: the file's own number for a mesh that was
 * read, else the index of the polygon or triangle. */
FVCSW_API fvcsw_status fvcsw_mesh_get_elements(const fvcsw_mesh *mesh, int64_t count,
                                               int64_t *elements);

/** Gives the number that each cell or node of a part has in the whole mesh; on a whole mesh, its
 * own index. */
FVCSW_API fvcsw_status fvcsw_mesh_get_numbers(const fvcsw_mesh *mesh, fvcsw_location location,
                                              int64_t count, int64_t *numbers);

/** The rank that holds a part, in the communicator that it was made on; 0 for a whole mesh. */
FVCSW_API int fvcsw_mesh_rank(const fvcsw_mesh *mesh);

/** Shares the outcome of the host's own work among the ranks of a part. All get the status and the
 * message (see fvcsw_set_error()) of the lowest rank that has failed, or #FVCSW_OK. On a whole mesh
 * it returns `status`. Collective. */
FVCSW_API fvcsw_status fvcsw_mesh_agree(const fvcsw_mesh *mesh, fvcsw_status status);

/** Describes each edge. Any of the arrays may be NULL.
 * @param mesh The mesh.
 * @param count The number of edges.
 * @param[out] nodes Two an edge, with the edge's first cell on their left.
 * @param[out] cells Two an edge; the second is -1 on the rim, or -2 if another rank has it.
 * @param[out] lengths One an edge (m).
 * @param[out] normals x and y of the unit normal that points out of the first cell. */
FVCSW_API fvcsw_status fvcsw_mesh_get_edges(const fvcsw_mesh *mesh, int64_t count, int64_t *nodes,
                                            int64_t *cells, double *lengths, double *normals);

/** Finds the cell that holds each of `count` points, or -1 for a point outside. A point on an
 * edge or a node goes to the lowest-numbered cell that touches it. */
FVCSW_API fvcsw_status fvcsw_mesh_locate(const fvcsw_mesh *mesh, int64_t count, const double *xy,
                                         int64_t *cells);

/** Sets the bed elevation (m, positive up) that new states start on. A cell's bed is the mean of
 * its nodes. `count` is the number of cells or nodes, or 1 for a level bed. */
FVCSW_API fvcsw_status fvcsw_mesh_set_bed(fvcsw_mesh *mesh, fvcsw_location location, int64_t count,
                                          const double *bed);

/** Whether the mesh has a bed of its own. */
FVCSW_API int fvcsw_mesh_has_bed(const fvcsw_mesh *mesh);

/** Gives the bed elevation (m), 0 if the mesh has none. A bed that was set on cells is averaged
 * to the nodes by area. */
FVCSW_API fvcsw_status fvcsw_mesh_get_bed(const fvcsw_mesh *mesh, fvcsw_location location,
                                          int64_t count, double *bed);

/** Records the coordinate reference system for the results file: an EPSG code or 0, and its
 * well-known text or NULL. No coordinate changes. */
FVCSW_API fvcsw_status fvcsw_mesh_set_crs(fvcsw_mesh *mesh, int epsg, const char *wkt);

/** Gives the EPSG code (0 if none) and the well-known text ("" if none), which the mesh owns. */
FVCSW_API fvcsw_status fvcsw_mesh_get_crs(const fvcsw_mesh *mesh, int *epsg, const char **wkt);

/** Names `count` edges (two nodes each) or cells. The name must be new among its kind. */
FVCSW_API fvcsw_status fvcsw_mesh_add_group(fvcsw_mesh *mesh, fvcsw_group kind, const char *name,
                                            int64_t count, const int64_t *members);

/** Adds a #FVCSW_GROUP_LINE that follows a polyline of `count` points: the inner edges whose two
 * centroids it separates. No water passes the polyline without crossing one of them. */
FVCSW_API fvcsw_status fvcsw_mesh_trace_line(fvcsw_mesh *mesh, const char *name, int64_t count,
                                             const double *xy);

/** The number of groups of a kind; 0 for NULL. */
FVCSW_API int64_t fvcsw_mesh_group_count(const fvcsw_mesh *mesh, fvcsw_group kind);

/** The name of a group, which the mesh owns; NULL if `index` is out of range. */
FVCSW_API const char *fvcsw_mesh_group_name(const fvcsw_mesh *mesh, fvcsw_group kind,
                                            int64_t index);

/** The number of edges or cells in a group; -1 if there is no such group. */
FVCSW_API int64_t fvcsw_mesh_group_size(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name);

/** Gives the members of a group in the order in which they were added. A boundary's edges come
 * with the water on their left. */
FVCSW_API fvcsw_status fvcsw_mesh_get_group(const fvcsw_mesh *mesh, fvcsw_group kind,
                                            const char *name, int64_t count, int64_t *members);

/** @} */

FVCSW_END_DECLS
#endif
