/** @file
 * Results files, tables of gauges and flows, and checkpoints. */
#ifndef FVCSW_OUTPUT_H
#define FVCSW_OUTPUT_H

#include <fvcsw/state.h>

FVCSW_BEGIN_DECLS

/** @defgroup output Output
 * Create an output, write a record whenever you choose, and close it. Options are set before the
 * first record, which is when the file is first touched. Writing never changes a state. A record
 * that has been written survives the death of the process, and can be read while the run goes on.
 *
 * Results files and checkpoints need HDF5: in a build without it their calls give
 * #FVCSW_ERROR_UNSUPPORTED. Unless that HDF5 is thread-safe, only one thread at a time may be in
 * those calls or in HDF5. Tables work in every build.
 *
 * On a part, every call is collective but fvcsw_output_backup(), which answers on rank 0. Only rank
 * 0 touches the files. They are those of the whole mesh, so a checkpoint restarts on any partition,
 * or on none.
 * @{ */

/** A results file or a table that is being written. */
typedef struct fvcsw_output fvcsw_output;

/** What to do if the file exists. If it does not, all three make it. */
typedef enum {
    FVCSW_FILE_NEW = 0,     /**< Fail with #FVCSW_ERROR_FILE. */
    FVCSW_FILE_REPLACE = 1, /**< Replace it, once the first record is safely written. */
    /** Go on from the time of the state that the output is made with. The file must have the same
     * mesh and options. If it has later records, they are taken out, and the file as it was is
     * kept under another name: see fvcsw_output_backup(). */
    FVCSW_FILE_CONTINUE = 2
} fvcsw_file_mode;

/** Starts a results file: netCDF-4 with the UGRID and CF conventions, and beside it a file for
 * ParaView, whose name ends in ".xmf2" instead of ".nc". It holds the mesh with its CRS, the bed,
 * the fields, tracers and water budget of each record, and the latest maxima if the state tracks
 * them.
 * @param state The state that the run starts or restarts from. It is neither written nor kept.
 * @param path The file, such as "flood.nc".
 * @param mode What to do if it exists.
 * @param[out] output The new output; release it with fvcsw_output_close(). */
FVCSW_API fvcsw_status fvcsw_output_create(const fvcsw_state *state, const char *path,
                                           fvcsw_file_mode mode, fvcsw_output **output);

/** As fvcsw_output_create(), but starts a table: a CSV file with a row for each record. Its
 * columns are the time, then the gauges, flows and budget in the order in which they are added. */
FVCSW_API fvcsw_status fvcsw_output_create_table(const fvcsw_state *state, const char *path,
                                                 fvcsw_file_mode mode, fvcsw_output **output);

/** Chooses the fields of each record, or of each gauge of a table; at first the depth, the level
 * and the two velocities. `count` may be 0, for a results file of just the maxima and the budget.
 * A results file holds the maxima once, not at each record, whether or not they are listed. */
FVCSW_API fvcsw_status fvcsw_output_set_fields(fvcsw_output *output, int64_t count,
                                               const fvcsw_field *fields);

/** Sets the date of time 0 in UTC, as "2024-03-01", "2024-03-01 06:00" or "2024-03-01T06:00:00Z".
 * It gives a table a column of dates. Without it a results file counts from 1970-01-01. */
FVCSW_API fvcsw_status fvcsw_output_set_reference_date(fvcsw_output *output, const char *date);

/** Adds to a table the fields and tracers of the cell that holds a point (m). A point outside the
 * mesh is an error. */
FVCSW_API fvcsw_status fvcsw_output_add_gauge(fvcsw_output *output, const char *name, double x,
                                              double y);

/** Adds to a table the discharge (m3/s) and the volume (m3) through a boundary or across a line,
 * as fvcsw_state_get_flow() gives them. */
FVCSW_API fvcsw_status fvcsw_output_add_flow(fvcsw_output *output, fvcsw_group kind,
                                             const char *name);

/** Adds to a table every term of the water budget (m3). */
FVCSW_API fvcsw_status fvcsw_output_add_budget(fvcsw_output *output);

/** Writes a record of a state on the output's mesh. Times must rise, but writing the last record
 * again does nothing. After a failure, such as a full disk, the earlier records are whole and the
 * call may be tried again. */
FVCSW_API fvcsw_status fvcsw_output_write(fvcsw_output *output, const fvcsw_state *state);

/** The name under which the first write kept the file that #FVCSW_FILE_CONTINUE took records out
 * of, such as "flood.backup1.nc"; NULL if it took out none. The output owns the text. */
FVCSW_API const char *fvcsw_output_backup(const fvcsw_output *output);

/** Waits for the file to reach the disk, and releases the output even if that fails. It accepts
 * NULL. An output that was never written to leaves no file. */
FVCSW_API fvcsw_status fvcsw_output_close(fvcsw_output *output);

/** Saves all of a state. The file is written under another name and then renamed, so `path` holds
 * a whole checkpoint, old or new, at every moment. `mode` is #FVCSW_FILE_NEW or
 * #FVCSW_FILE_REPLACE. */
FVCSW_API fvcsw_status fvcsw_checkpoint_write(const fvcsw_state *state, const char *path,
                                              fvcsw_file_mode mode);

/** Makes a state the same as the one that was saved, as fvcsw_state_copy() would, with its bed,
 * clock, budget and maxima. A solver that is set up as before then goes on bit for bit. A
 * checkpoint of another mesh is refused. The flow across a line that is new to the mesh counts
 * from the restart. */
FVCSW_API fvcsw_status fvcsw_checkpoint_read(fvcsw_state *state, const char *path);

/** @} */

FVCSW_END_DECLS
#endif
