/* Small services for example programs. Each ends the program with a message on failure. */
#ifndef PAPER_PROGRAM_H
#define PAPER_PROGRAM_H

#include <fvcsw/fvcsw.h>
#include <stdio.h>

enum { PATH_SIZE = 4096 };

void require(fvcsw_status status);

/* Zeroed memory, to be freed. */
void *allocate(int64_t count, size_t size);

/* Writes folder/name into `path`, and gives it. */
const char *join_path(char path[PATH_SIZE], const char *folder, const char *name);

FILE *open_file(const char *path, const char *mode);
void close_file(FILE *file, const char *path);

/* The volume that the budget does not account for, relative to all that was handled. */
double volume_error(const fvcsw_state *state);

#endif
