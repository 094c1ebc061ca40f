/** @file
 * The Basic Model Interface 2.0 of CSDMS. Link with libfvcsw-case. */
#ifndef FVCSW_BMI_H
#define FVCSW_BMI_H

#include <fvcsw/case.h>

FVCSW_BEGIN_DECLS

/** @defgroup bmi Basic Model Interface
 * A case behind the calls that coupling frameworks use. The configuration file is a case file.
 * Every variable is an array of doubles on the faces of grid 0, which is the mesh. After a call
 * returns #BMI_FAILURE, fvcsw_last_error() says why. One thread at a time may use a model.
 *
 * A framework that has its own `bmi.h` includes it before this header.
 * @{ */

#ifndef BMI_SUCCESS
#define BMI_SUCCESS (0)               /**< The call succeeded. */
#define BMI_FAILURE (1)               /**< The call failed. */
#define BMI_MAX_COMPONENT_NAME (2048) /**< Bytes that the caller provides for the model's name. */
#define BMI_MAX_VAR_NAME (2048)       /**< Bytes for each variable's name. */
#define BMI_MAX_TYPE_NAME (2048)      /**< Bytes for a type or a location. */
#define BMI_MAX_UNITS_NAME (2048)     /**< Bytes for units. */

/** A model. The specification fixes the members and their order. */
typedef struct Bmi {
    /** The model's own. */
    void *data;

    /** Reads and builds a case. No file is written: see fvcsw_bmi_case(). */
    int (*initialize)(struct Bmi *self, const char *case_file);
    /** Advances by what #get_time_step gives. */
    int (*update)(struct Bmi *self);
    /** Advances to a time (s), and lands on it exactly. */
    int (*update_until)(struct Bmi *self, double time);
    /** Closes any outputs, and releases the case. The model can then be initialised again. */
    int (*finalize)(struct Bmi *self);

    /** "libfvcsw". */
    int (*get_component_name)(struct Bmi *self, char *name);
    /** The number of variables that can be set. */
    int (*get_input_item_count)(struct Bmi *self, int *count);
    /** The number of variables that the model computes. */
    int (*get_output_item_count)(struct Bmi *self, int *count);
    /** Copies the names of the inputs into the caller's strings. */
    int (*get_input_var_names)(struct Bmi *self, char **names);
    /** Copies the names of the outputs into the caller's strings. */
    int (*get_output_var_names)(struct Bmi *self, char **names);

    /** 0. */
    int (*get_var_grid)(struct Bmi *self, const char *name, int *grid);
    /** "double". */
    int (*get_var_type)(struct Bmi *self, const char *name, char *type);
    /** SI units, such as "m s-1". */
    int (*get_var_units)(struct Bmi *self, const char *name, char *units);
    /** The bytes of one value. */
    int (*get_var_itemsize)(struct Bmi *self, const char *name, int *bytes);
    /** The bytes of all values. */
    int (*get_var_nbytes)(struct Bmi *self, const char *name, int *bytes);
    /** "face". */
    int (*get_var_location)(struct Bmi *self, const char *name, char *location);

    /** The time of the state (s). */
    int (*get_current_time)(struct Bmi *self, double *time);
    /** The start of the case (s). */
    int (*get_start_time)(struct Bmi *self, double *time);
    /** The end of the case (s). */
    int (*get_end_time)(struct Bmi *self, double *time);
    /** "s". */
    int (*get_time_units)(struct Bmi *self, char *units);
    /** The step that the waves allow now, but at most 60 s and not across the end (s). */
    int (*get_time_step)(struct Bmi *self, double *dt);

    /** Copies a variable out. A forcing that is still as the case set it reads as NaN. */
    int (*get_value)(struct Bmi *self, const char *name, void *values);
    /** Lends an array that follows the variable until #finalize. What the host writes in it is
     * set at the next call that advances, gets or sets. */
    int (*get_value_ptr)(struct Bmi *self, const char *name, void **values);
    /** Copies out the values of `count` faces. */
    int (*get_value_at_indices)(struct Bmi *self, const char *name, void *values, int *faces,
                                int count);

    /** Sets an input. A forcing then replaces the case's, and holds until it is set again. */
    int (*set_value)(struct Bmi *self, const char *name, void *values);
    /** Sets an input on `count` faces. A forcing that reads as NaN must first be set whole. */
    int (*set_value_at_indices)(struct Bmi *self, const char *name, int *faces, int count,
                                void *values);

    /** 2. */
    int (*get_grid_rank)(struct Bmi *self, int grid, int *rank);
    /** The number of nodes. */
    int (*get_grid_size)(struct Bmi *self, int grid, int *size);
    /** "unstructured". */
    int (*get_grid_type)(struct Bmi *self, int grid, char *type);

    /** Fails: it is for structured grids. */
    int (*get_grid_shape)(struct Bmi *self, int grid, int *shape);
    /** Fails: it is for structured grids. */
    int (*get_grid_spacing)(struct Bmi *self, int grid, double *spacing);
    /** Fails: it is for structured grids. */
    int (*get_grid_origin)(struct Bmi *self, int grid, double *origin);

    /** The x of each node (m). */
    int (*get_grid_x)(struct Bmi *self, int grid, double *x);
    /** The y of each node (m). */
    int (*get_grid_y)(struct Bmi *self, int grid, double *y);
    /** Fails: the grid is a plane, and the bed is a variable. */
    int (*get_grid_z)(struct Bmi *self, int grid, double *z);

    /** The number of nodes. */
    int (*get_grid_node_count)(struct Bmi *self, int grid, int *count);
    /** The number of edges. */
    int (*get_grid_edge_count)(struct Bmi *self, int grid, int *count);
    /** The number of faces, which are the cells. */
    int (*get_grid_face_count)(struct Bmi *self, int grid, int *count);
    /** Two nodes an edge. */
    int (*get_grid_edge_nodes)(struct Bmi *self, int grid, int *nodes);
    /** Three edges a face; each joins the face's node in that place to the next. */
    int (*get_grid_face_edges)(struct Bmi *self, int grid, int *edges);
    /** Three nodes a face, counter-clockwise. */
    int (*get_grid_face_nodes)(struct Bmi *self, int grid, int *nodes);
    /** 3 for each face. */
    int (*get_grid_nodes_per_face)(struct Bmi *self, int grid, int *counts);
} Bmi;
#endif

/** Fills in a model that the caller has allocated, and returns it; NULL for NULL. */
FVCSW_API Bmi *register_bmi_fvcsw(Bmi *model);

/** The case behind a model, which the model owns; NULL unless it is initialised. Use it for what
 * the interface lacks: to set a boundary, to read a checkpoint, or to open the case's outputs,
 * which are then written as the model advances. */
FVCSW_API fvcsw_case *fvcsw_bmi_case(Bmi *model);

/** @} */

FVCSW_END_DECLS
#endif
