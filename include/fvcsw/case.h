/** @file
 * Cases: a mesh, a state and a solver from a YAML file. Link with libfvcsw-case. */
#ifndef FVCSW_CASE_H
#define FVCSW_CASE_H

#include <fvcsw/fvcsw.h>

FVCSW_BEGIN_DECLS

/** @defgroup case Cases
 * Read a case, change any keys, and build it. Then either step its three handles with the core
 * calls, or let fvcsw_case_advance() do so. Nothing is written until the outputs are opened.
 *
 * The rules of fvcsw.h hold here too. netCDF is not thread-safe, so only one thread at a time may
 * read a UGRID mesh or a netCDF raster. Only local files are read.
 * @{ */

/** A case file, and all that is built from it. */
typedef struct fvcsw_case fvcsw_case;

/** Reads a case file, checking only its syntax and its version. Release the case with
 * fvcsw_case_destroy(). */
FVCSW_API fvcsw_status fvcsw_case_read(const char *path, fvcsw_case **flood);

/** Replaces or adds a key, before the case is built.
 * @param flood The case.
 * @param key Such as "time.end"; the items of a list count from 1, as in "boundaries.2.level".
 * @param value YAML, as it would stand in the file. Paths are relative to the case file. */
FVCSW_API fvcsw_status fvcsw_case_set(fvcsw_case *flood, const char *key, const char *value);

/** Checks every key, reads every input, and makes the mesh, the state and the solver. After a
 * failure fvcsw_last_error() lists the problems, one a line, each with its file and line. */
FVCSW_API fvcsw_status fvcsw_case_build(fvcsw_case *flood);

/** With fvcsw_case_build_part(), takes the place of fvcsw_case_build() under MPI. It checks every
 * key and makes the whole mesh, for fvcsw_mpi_partition(). Every rank calls it, but it is not
 * collective.
 * @param flood The case.
 * @param[out] whole The mesh, which the case owns. */
FVCSW_API fvcsw_status fvcsw_case_make_mesh(fvcsw_case *flood, const fvcsw_mesh **whole);

/** Builds the rest of the case on a part of that mesh; each rank samples the inputs for its own
 * cells. It is collective, and from then on so are the calls that open, advance, close and destroy.
 * Only rank 0 keeps the whole mesh, to draw the maps.
 * @param flood The case.
 * @param part This rank's part. The case takes it, even if the call fails. */
FVCSW_API fvcsw_status fvcsw_case_build_part(fvcsw_case *flood, fvcsw_mesh *part);

/** Releases a case and its three handles. Outputs that are open keep their records, but get no
 * checkpoint or maps. */
FVCSW_API void fvcsw_case_destroy(fvcsw_case *flood);

/** The mesh, which the case owns; NULL until it is built. */
FVCSW_API const fvcsw_mesh *fvcsw_case_mesh(const fvcsw_case *flood);

/** The state, which the case owns; NULL until it is built. To restart, pass it to
 * fvcsw_checkpoint_read() before opening the outputs. */
FVCSW_API fvcsw_state *fvcsw_case_state(fvcsw_case *flood);

/** The solver, which the case owns; NULL until it is built. */
FVCSW_API fvcsw_solver *fvcsw_case_solver(fvcsw_case *flood);

/** When the run starts, on the clock of the state (s); NaN until the case is built. */
FVCSW_API double fvcsw_case_start_time(const fvcsw_case *flood);

/** When the run ends, on the clock of the state (s); NaN until the case is built. */
FVCSW_API double fvcsw_case_end_time(const fvcsw_case *flood);

/** Something that the user should be told, such as a CRS that was chosen or a file that was kept
 * as a backup; NULL past the last. Later calls may add notes. The case owns the text. */
FVCSW_API const char *fvcsw_case_note(const fvcsw_case *flood, int64_t index);

/** A file that the case writes: 0 is the results file, 1 the checkpoint, and then come the others;
 * NULL past the last. The case owns the text. */
FVCSW_API const char *fvcsw_case_output_file(const fvcsw_case *flood, int64_t index);

/** Starts the outputs from the state as it is now, and makes their folder. With #FVCSW_FILE_NEW,
 * nothing is touched if any of the files exists. An input of the case is never replaced. */
FVCSW_API fvcsw_status fvcsw_case_open_outputs(fvcsw_case *flood, fvcsw_file_mode mode);

/** Steps to `time` (s), stopping at each output time of the case, and writes what is due there if
 * the outputs are open. The states are the same whether they are open or not. As with
 * fvcsw_advance(), a failure or a cancellation leaves the state of the last good step. A host that
 * steps by itself passes the time of the state, to write whatever is due then. */
FVCSW_API fvcsw_status fvcsw_case_advance(fvcsw_case *flood, double time);

/** Writes a checkpoint and, if the run has reached its end, the last record and the maps. The
 * outputs are closed even if that fails. */
FVCSW_API fvcsw_status fvcsw_case_close_outputs(fvcsw_case *flood);

/** As fvcsw_mesh_read(), but reads UGRID too, with its CRS, and with its bed if that is complete.
 * The coordinates stay as they are in the file, even if they are degrees: only a case projects. */
FVCSW_API fvcsw_status fvcsw_case_read_mesh(const char *path, fvcsw_mesh **mesh);

/** @} */

FVCSW_END_DECLS
#endif
