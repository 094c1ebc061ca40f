/* Meshes for a flow's rectangle, with edges about `size` long (m). */
#ifndef PAPER_MESHING_H
#define PAPER_MESHING_H

#include "flow.h"

/* The library's built-in rectangle. */
fvcsw_mesh *rectangle_mesh(const flow *setup, double size);

/* Runs Gmsh on the flow's .geo file. Gives NULL if there is no such file, or no Gmsh. */
fvcsw_mesh *gmsh_mesh(const flow *setup, double size);

#endif
