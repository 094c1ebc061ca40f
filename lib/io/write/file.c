#include "io/write/file.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_NAMES = 100000, COPY_SIZE = 1 << 20 };

fvcsw_status fvc_file_fail(const char *action, const char *path, int error) {
    char reason[200] = "unknown error";
    (void)strerror_r(error, reason, sizeof reason);
    const bool is_full = error == ENOSPC || error == EDQUOT || error == EFBIG;
    return FVC_FAIL(error == ENOMEM ? FVCSW_ERROR_MEMORY : FVCSW_ERROR_FILE, "cannot %s %s: %s%s",
                    action, path, reason,
                    is_full ? " (the disk is full, or a quota or limit is reached)" : "");
}

bool fvc_path_exists(const char *path) {
    struct stat about;
    return lstat(path, &about) == 0;
}

const char *fvc_path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *fvc_path_join(const char *path, size_t length, const char *middle, const char *ending) {
    const size_t size = length + strlen(middle) + strlen(ending) + 1;
    char *joined = FVC_NEW(char, (int64_t)size);
    if (joined)
        (void)snprintf(joined, size, "%.*s%s%s", (int)length, path, middle, ending);
    return joined;
}

static fvcsw_status refuse_to_replace(const char *path) {
    return FVC_FAIL(FVCSW_ERROR_FILE,
                    "%s already exists; choose another name, or ask for it to be replaced", path);
}

static fvcsw_status claim_existing(const char *path, fvcsw_file_mode mode, char **resolved) {
    struct stat about;
    if (stat(path, &about) != 0)
        return fvc_file_fail("follow the link", path, errno);
    if (!S_ISREG(about.st_mode))
        return FVC_FAIL(FVCSW_ERROR_FILE, "cannot write %s: it is not an ordinary file", path);
    if (mode == FVCSW_FILE_NEW)
        return refuse_to_replace(path);
    if (access(path, W_OK) != 0 || !(*resolved = realpath(path, NULL)))
        return fvc_file_fail("write", path, errno);
    return FVCSW_OK;
}

fvcsw_status fvc_path_claim(const char *path, fvcsw_file_mode mode, char **resolved) {
    *resolved = NULL;
    if ((unsigned)mode > FVCSW_FILE_CONTINUE)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "there is no file mode %d", (int)mode);
    const char *name = fvc_path_name(path);
    if (!*name)
        return FVC_FAIL(FVCSW_ERROR_ARGUMENT, "the path \"%s\" names no file", path);
    if (fvc_path_exists(path))
        return claim_existing(path, mode, resolved);
    char *given = fvc_path_join(path, (size_t)(name - path), ".", "");
    if (!given)
        return FVCSW_ERROR_MEMORY;
    char *folder = access(given, W_OK) == 0 ? realpath(given, NULL) : NULL;
    const int error = errno;
    free(given);
    if (!folder)
        return fvc_file_fail("write in the folder of", path, error);
    *resolved = fvc_path_join(folder, strlen(folder), "/", name);
    free(folder);
    return *resolved ? FVCSW_OK : FVCSW_ERROR_MEMORY;
}

fvcsw_status fvc_file_reopen(fvc_file *file, const char *path, bool writable) {
    const int flags = (writable ? O_RDWR : O_RDONLY) | O_CLOEXEC | O_NONBLOCK;
    *file = (fvc_file){.path = path, .descriptor = open(path, flags)};
    if (file->descriptor < 0)
        return fvc_file_fail("open", path, errno);
    struct stat about;
    if (fstat(file->descriptor, &about) != 0 || !S_ISREG(about.st_mode)) {
        fvc_file_close(file);
        return FVC_FAIL(FVCSW_ERROR_FILE, "cannot open %s: it is not an ordinary file", path);
    }
    file->size = about.st_size;
    return FVCSW_OK;
}

fvcsw_status fvc_file_draft(fvc_file *file, const char *path) {
    *file = FVC_NO_FILE;
    int error = EEXIST;
    for (int number = 1; error == EEXIST && number < MOST_NAMES; number++) {
        char ending[16];
        (void)snprintf(ending, sizeof ending, "%d", number);
        char *draft = fvc_path_join(path, strlen(path), ".partial", ending);
        if (!draft)
            return FVCSW_ERROR_MEMORY;
        const int descriptor = open(draft, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            *file = (fvc_file){.path = path, .draft = draft, .descriptor = descriptor};
            return FVCSW_OK;
        }
        error = errno;
        free(draft);
    }
    return fvc_file_fail("create", path, error);
}

static fvcsw_status copy_bytes(fvc_file *to, const fvc_file *from, int64_t size) {
    char *buffer = FVC_NEW(char, COPY_SIZE);
    if (!buffer)
        return FVCSW_ERROR_MEMORY;
    int error = 0;
    while (!error && to->size < size) {
        const size_t piece = size - to->size < COPY_SIZE ? (size_t)(size - to->size) : COPY_SIZE;
        error = fvc_read_at(from->descriptor, to->size, piece, buffer);
        if (!error)
            error = fvc_write_at(to->descriptor, to->size, piece, buffer);
        to->size += (int64_t)piece;
    }
    free(buffer);
    return error ? fvc_file_fail("copy", from->path, error) : FVCSW_OK;
}

fvcsw_status fvc_file_redraft(fvc_file *file, int64_t size) {
    fvc_file copy;
    FVC_TRY(fvc_file_draft(&copy, file->path));
    const fvcsw_status status = copy_bytes(&copy, file, size);
    fvc_file_close(status == FVCSW_OK ? file : &copy);
    if (status == FVCSW_OK)
        *file = copy;
    return status;
}

/* Gives a file a second name that must be free, or just that name where there are no links. */
static int add_name(const char *from, const char *to) {
    if (link(from, to) == 0)
        return 0;
    if (fvc_path_exists(to))
        return EEXIST;
    return rename(from, to) == 0 ? 0 : errno;
}

/* The number goes before the ending, so that viewers still know the kind of file. */
static fvcsw_status keep_backup(const char *path, char **backup) {
    const char *dot = strrchr(fvc_path_name(path), '.');
    const size_t stem = dot ? (size_t)(dot - path) : strlen(path);
    int error = EEXIST;
    for (int number = 1; error == EEXIST && number < MOST_NAMES; number++) {
        char middle[24];
        (void)snprintf(middle, sizeof middle, ".backup%d", number);
        char *name = fvc_path_join(path, stem, middle, path + stem);
        if (!name)
            return FVCSW_ERROR_MEMORY;
        error = add_name(path, name);
        if (!error) {
            free(*backup);
            *backup = name;
            return FVCSW_OK;
        }
        free(name);
    }
    return fvc_file_fail("keep a backup of", path, error);
}

fvcsw_status fvc_file_publish(fvc_file *file, bool replace, char **backup) {
    FVC_TRY(fvc_file_sync(file));
    if (backup)
        FVC_TRY(keep_backup(file->path, backup));
    if (replace && rename(file->draft, file->path) != 0)
        return fvc_file_fail("replace", file->path, errno);
    if (!replace) {
        const int error = add_name(file->draft, file->path);
        if (error)
            return error == EEXIST ? refuse_to_replace(file->path)
                                   : fvc_file_fail("create", file->path, error);
        (void)unlink(file->draft);
    }
    free(file->draft);
    file->draft = NULL;
    return FVCSW_OK;
}

fvcsw_status fvc_file_check_ours(const fvc_file *file) {
    struct stat ours, named;
    if (fstat(file->descriptor, &ours) != 0)
        return fvc_file_fail("write", file->path, errno);
    const bool replaced = !file->draft && stat(file->path, &named) == 0 &&
                          (named.st_ino != ours.st_ino || named.st_dev != ours.st_dev);
    if (ours.st_nlink == 0 || replaced || ours.st_size != file->size)
        return FVC_FAIL(FVCSW_ERROR_FILE,
                        "cannot write %s: something else has %s it during the run", file->path,
                        ours.st_size != file->size ? "changed" : "deleted or replaced");
    return FVCSW_OK;
}

fvcsw_status fvc_file_sync(const fvc_file *file) {
    if (file->descriptor >= 0 && fsync(file->descriptor) != 0 && errno != EINVAL)
        return fvc_file_fail("write", file->path, errno);
    return FVCSW_OK;
}

void fvc_file_close(fvc_file *file) {
    if (file->descriptor >= 0)
        (void)close(file->descriptor);
    if (file->draft)
        (void)unlink(file->draft);
    free(file->draft);
    *file = FVC_NO_FILE;
}

int fvc_read_at(int descriptor, int64_t offset, size_t size, void *bytes) {
    for (size_t done = 0; done < size;) {
        char *rest = (char *)bytes + done;
        const ssize_t got = pread(descriptor, rest, size - done, offset + (int64_t)done);
        if (got < 0 && errno != EINTR)
            return errno;
        if (got == 0) {
            memset(rest, 0, size - done);
            break;
        }
        done += got > 0 ? (size_t)got : 0;
    }
    return 0;
}

int fvc_write_at(int descriptor, int64_t offset, size_t size, const void *bytes) {
    for (size_t done = 0; done < size;) {
        const ssize_t put =
            pwrite(descriptor, (const char *)bytes + done, size - done, offset + (int64_t)done);
        if (put == 0 || (put < 0 && errno != EINTR))
            return put == 0 ? ENOSPC : errno;
        done += put > 0 ? (size_t)put : 0;
    }
    return 0;
}

fvcsw_status fvc_file_append(fvc_file *file, const char *tail, const char *text) {
    FVC_TRY(fvc_file_check_ours(file));
    const int64_t offset = file->size - (int64_t)strlen(tail);
    const int error = fvc_write_at(file->descriptor, offset, strlen(text), text);
    if (!error) {
        file->size = offset + (int64_t)strlen(text);
        return FVCSW_OK;
    }
    if (ftruncate(file->descriptor, file->size) == 0)
        (void)fvc_write_at(file->descriptor, offset, strlen(tail), tail);
    return fvc_file_fail("write", file->path, error);
}

fvcsw_status fvc_text_begin(fvc_draft_text *text) {
    text->bytes = NULL;
    text->stream = open_memstream(&text->bytes, &text->size);
    return text->stream ? FVCSW_OK : FVC_FAIL(FVCSW_ERROR_MEMORY, "out of memory for a text");
}

fvcsw_status fvc_text_end(fvc_draft_text *text, char **bytes) {
    const bool failed = ferror(text->stream);
    if (fclose(text->stream) != 0 || failed || !text->bytes) {
        free(text->bytes);
        return FVC_FAIL(FVCSW_ERROR_MEMORY, "out of memory for a text");
    }
    *bytes = text->bytes;
    return FVCSW_OK;
}
