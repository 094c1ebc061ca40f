/* From what one rank holds of a mesh to a part with a halo. All of these are collective, and leave
 * it to the caller to conclude. */
#ifndef FVC_PIECE_H
#define FVC_PIECE_H

#include "mpi/post.h"

/* The arguments of fvcsw_mpi_create_part(). */
typedef struct {
    int64_t node_count;
    const int64_t *node_numbers;
    const double *xy;
    int64_t cell_count;
    const int64_t *cell_numbers, *cell_nodes;
} fvc_piece;

/* A node of this rank, by its index, and another rank whose cells have it too. */
typedef struct {
    int64_t rank, node, other;
} fvc_shared_node;

/* directory.c: checks the numbers over all ranks, and gives the part its counts and the nodes that
 * it writes. `shared` gets fvc_shared_node records, by rising node. */
fvcsw_status fvc_register_piece(fvc_part *part, const fvc_piece *piece, fvc_mail *shared);

/* piece.c. On success the mesh owns the part. */
fvcsw_status fvc_piece_to_mesh(fvc_part *part, const fvc_piece *piece, fvcsw_mesh **mesh);

#endif
