/* What the readers of Gmsh's versions 2 and 4 share. */
#ifndef FVC_GMSH_H
#define FVC_GMSH_H

#include "io/read/draft.h"

typedef struct {
    int type, dimension;
    int node_count, corner_count; /* the corners come first */
} fvc_gmsh_shape;

/* The physical groups of each curve or each surface. */
typedef struct {
    fvc_numbering tags;
    fvc_integers starts; /* into `physicals`, where a count is followed by so many tags */
    fvc_integers physicals;
} fvc_gmsh_entities;

typedef struct {
    fvc_scanner in;
    fvc_draft *draft;
    int version;                   /* 2 or 4; 0 before the header */
    int size_width;                /* bytes in a binary count or a node's or element's number */
    fvc_gmsh_entities entities[2]; /* by dimension less 1 */
} fvc_gmsh;

/* The format's int, size_t and double, as text or binary. A count is checked against the file. */
int64_t fvc_gmsh_int(fvc_gmsh *file, const char *what);
int64_t fvc_gmsh_size(fvc_gmsh *file, const char *what);
int64_t fvc_gmsh_count(fvc_gmsh *file, const char *what);
void fvc_gmsh_skip_reals(fvc_gmsh *file, int64_t count, const char *what);

/* Reads x, y and z, and adds the node. */
void fvc_gmsh_read_position(fvc_gmsh *file, int64_t label);

/* Reads an element type. After a failure the shape is a point's. */
const fvc_gmsh_shape *fvc_gmsh_read_shape(fvc_gmsh *file);

/* Reads an element's nodes and keeps up to four corners. */
void fvc_gmsh_read_corners(fvc_gmsh *file, const fvc_gmsh_shape *shape, int64_t *corners);

/* Puts a line, or the last face, in a physical group. A negative tag reverses a line. */
void fvc_gmsh_add_to_group(fvc_gmsh *file, const fvc_gmsh_shape *shape, const int64_t *corners,
                           int64_t physical);

/* Read the body of a section; false if the section is of no use here. */
bool fvc_gmsh_read_section_2(fvc_gmsh *file, fvc_word name);
bool fvc_gmsh_read_section_4(fvc_gmsh *file, fvc_word name);

#endif
