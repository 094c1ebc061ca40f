/* The command line that the examples share. */
#ifndef PAPER_COMMAND_H
#define PAPER_COMMAND_H

#include "flow.h"

typedef fvcsw_mesh *mesh_maker(const flow *setup, double size);

/* Runs a flow as the arguments say, prints a row for each time, and gives the exit status.
 * `make_mesh` may be NULL: Gmsh, or the built-in rectangle where Gmsh is missing. */
int run_command(const flow *setup, mesh_maker *make_mesh, int argc, char **argv);

#endif
