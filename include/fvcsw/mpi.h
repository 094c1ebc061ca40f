/** @file
 * Meshes that are spread over MPI ranks. Link with libfvcsw-mpi. */
#ifndef FVCSW_MPI_H
#define FVCSW_MPI_H

#include <fvcsw/fvcsw.h>
#include <mpi.h>

FVCSW_BEGIN_DECLS

/** @defgroup mpi MPI
 * Each rank gets a *part*: a mesh of its own cells, on which the core calls work. Their counts,
 * indices and arrays are then the part's, and fvcsw.h says which of them are collective. The water
 * is the same to the last bit as on the whole mesh, for any partition.
 *
 * A part keeps its own duplicate of the communicator. MPI is called only from the thread that calls
 * the library, so `MPI_THREAD_FUNNELED` is enough for threads within ranks. A failure of MPI
 * itself, such as a lost rank, ends the job. Every rank needs at least one cell.
 * @{ */

/** Cuts a whole mesh into parts of equal size, with METIS. Each part gets its share of the bed and
 * of every group, and the CRS. Its cells, nodes and members keep the order that they have in the
 * whole, and fvcsw_mesh_get_numbers() tells which they are. Collective.
 * @param comm The ranks.
 * @param whole The mesh, on rank 0, which may destroy it afterwards. Other ranks' is ignored.
 * @param[out] part This rank's part; release it with fvcsw_mesh_destroy(). */
FVCSW_API fvcsw_status fvcsw_mpi_partition(MPI_Comm comm, const fvcsw_mesh *whole,
                                           fvcsw_mesh **part);

/** Makes a part from the host's own partition, so that no rank holds the whole mesh. Each rank
 * gives its own cells and their nodes, and no halo. Over all ranks, the numbers of the cells run
 * from 0 with no gap or repeat. Those of the nodes run from 0 with no gap; ranks that share a node
 * give it the same number and exactly the same coordinates. Collective.
 * @param comm The ranks.
 * @param node_count Number of nodes on this rank.
 * @param node_numbers The number of each in the whole mesh.
 * @param xy x0, y0, x1, y1, ... (m).
 * @param cell_count Number of triangles on this rank.
 * @param cell_numbers The number of each in the whole mesh.
 * @param cell_nodes Three nodes a cell, in either sense, as indices among this rank's nodes.
 * @param[out] part This rank's part; release it with fvcsw_mesh_destroy(). */
FVCSW_API fvcsw_status fvcsw_mpi_create_part(MPI_Comm comm, int64_t node_count,
                                             const int64_t *node_numbers, const double *xy,
                                             int64_t cell_count, const int64_t *cell_numbers,
                                             const int64_t *cell_nodes, fvcsw_mesh **part);

/** @} */

FVCSW_END_DECLS
#endif
