/* What the tests of outputs share: a folder to work in, meshes, states and a tidal beach. */
#ifndef TEST_SCENE_H
#define TEST_SCENE_H

#include "support/check.h"

#include <stdbool.h>

/* Each test runs in an empty folder of its own, which is removed afterwards. */
int enter_folder(void **path);
int leave_folder(void **path);
#define test_in_folder(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int count_files(void);
bool file_exists(const char *path);

/* The caller frees the bytes, which a NUL follows. `size` may be NULL. */
char *load_file(const char *path, size_t *size);
void save_file(const char *path, const void *bytes, size_t size);
void copy_file(const char *from, const char *to);
void assert_same_file(const char *first, const char *second);

/* A beach 40 m by 10 m from this corner, that rises from -1 m on the left to 1 m on the right,
 * with the line "section" across it. */
fvcsw_mesh *beach_mesh(double x, double y, double size);

/* Still water at level 0 that tracks its maxima. It is the only holder of its mesh. */
fvcsw_state *beach_state(double size);
fvcsw_state *state_on(const fvcsw_mesh *mesh);

/* A tide on the left, rain and friction. */
fvcsw_solver *beach_solver(const fvcsw_mesh *mesh);

/* Gives a state a time, and the depth that pattern_depth() tells for it. */
void set_pattern(fvcsw_state *state, double time);
double pattern_depth(double time, int64_t cell);

/* Writes the pattern at each whole second from `first` to `last`, and closes the output. */
void write_patterns(fvcsw_output *output, fvcsw_state *state, int first, int last);

/* A results file or a table with a gauge, from a state at this time. */
fvcsw_output *open_results(fvcsw_state *state, double time, const char *path, fvcsw_file_mode mode);
fvcsw_output *open_table(fvcsw_state *state, double time, const char *path, fvcsw_file_mode mode);

/* The caller frees the values. */
double *field_of(const fvcsw_state *state, fvcsw_field field);

/* Bit for bit: the clock, every layer, the budget and every meter. */
void assert_same_state(const fvcsw_state *first, const fvcsw_state *second);

#endif
