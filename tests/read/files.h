/* Scratch files for the readers' tests, and questions about the mesh that was read. */
#ifndef TEST_FILES_H
#define TEST_FILES_H

#include "support/check.h"

enum { MAX_SAMPLE = 1 << 14 };

typedef struct {
    char data[MAX_SAMPLE];
    size_t size;
    int big_endian; /* for put_integer and put_real */
} bytes;

bytes load_sample(const char *name);
void put_text(bytes *file, const char *text);
void put_integer(bytes *file, int64_t value, int width);
void put_real(bytes *file, double value, int width);

/* The text with the first `old` replaced. */
bytes replace(const bytes *file, const char *old, const char *replacement);

/* Each goes through a file on disk, which it removes. */
fvcsw_status read_bytes(const bytes *file, fvcsw_mesh **mesh);
fvcsw_mesh *read_text(const char *text);
void assert_refused(bytes file, fvcsw_status status, const char *words);

double total_area(const fvcsw_mesh *mesh);

/* The bed at every node is `offset + slope * x`. */
void assert_bed(const fvcsw_mesh *mesh, double offset, double slope);

void assert_members(const fvcsw_mesh *mesh, fvcsw_group kind, const char *name, int64_t count,
                    const int64_t *expected);

#endif
