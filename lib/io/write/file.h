/* Files that appear whole or not at all, and never take another's place by accident. */
#ifndef FVC_FILE_H
#define FVC_FILE_H

#include "base/error.h"

#include <fvcsw/output.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    const char *path; /* borrowed */
    char *draft;      /* the name that it has until it is published; else NULL */
    int descriptor;   /* -1 when closed */
    int64_t size;     /* as we last left it */
} fvc_file;

#define FVC_NO_FILE ((fvc_file){.descriptor = -1})

/* Records "cannot ACTION PATH: " and the meaning of an errno. */
fvcsw_status fvc_file_fail(const char *action, const char *path, int error);

/* Checks that a file may be written in this mode, and gives its absolute path without links, so
 * that a change of directory does no harm. Free the result. */
fvcsw_status fvc_path_claim(const char *path, fvcsw_file_mode mode, char **resolved);

bool fvc_path_exists(const char *path);

/* The last part of a path. */
const char *fvc_path_name(const char *path);

/* The first `length` characters of a path, and then two endings; NULL if memory ran out. */
char *fvc_path_join(const char *path, size_t length, const char *middle, const char *ending);

/* Opens a file that exists. */
fvcsw_status fvc_file_reopen(fvc_file *file, const char *path, bool writable);

/* Makes an empty file beside `path`, under a name of its own. */
fvcsw_status fvc_file_draft(fvc_file *file, const char *path);

/* Swaps an open file for a draft that holds its first `size` bytes. The original is untouched. */
fvcsw_status fvc_file_redraft(fvc_file *file, int64_t size);

/* Gives a draft its path, once its content is on the disk. If `backup` is not NULL, the file that
 * was there is kept under the name returned, which the caller frees. */
fvcsw_status fvc_file_publish(fvc_file *file, bool replace, char **backup);

/* Refuses a file that someone else has deleted, replaced or written to. */
fvcsw_status fvc_file_check_ours(const fvc_file *file);

/* Waits until the content is on the disk. */
fvcsw_status fvc_file_sync(const fvc_file *file);

/* Closes a file, and deletes it if it is still a draft. */
void fvc_file_close(fvc_file *file);

/* Both give 0 or an errno. Bytes beyond the end of the file read as zeros. */
int fvc_read_at(int descriptor, int64_t offset, size_t size, void *bytes);
int fvc_write_at(int descriptor, int64_t offset, size_t size, const void *bytes);

/* Replaces `tail`, which the file ends with, by a longer text; or leaves the file as it was. */
fvcsw_status fvc_file_append(fvc_file *file, const char *tail, const char *text);

/* Text that is put together in memory with stdio, to be written in one piece. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} fvc_draft_text;

fvcsw_status fvc_text_begin(fvc_draft_text *text);

/* Gives the text, which the caller frees. */
fvcsw_status fvc_text_end(fvc_draft_text *text, char **bytes);

#endif
