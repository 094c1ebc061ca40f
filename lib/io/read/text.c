#include "io/read/text.h"

#include "base/error.h"
#include "base/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

static fvcsw_status system_failure(const char *action) {
    char reason[128] = "";
    (void)strerror_r(errno, reason, sizeof reason);
    return FVC_FAIL(FVCSW_ERROR_FILE, "cannot %s the file: %s", action, reason);
}

static fvcsw_status open_regular(const char *path, FILE **file) {
    struct stat facts;
    if (stat(path, &facts) != 0)
        return system_failure("open");
    if (!S_ISREG(facts.st_mode))
        return FVC_FAIL(FVCSW_ERROR_FILE, "this is a %s, not a file",
                        S_ISDIR(facts.st_mode) ? "folder" : "pipe or device");
    *file = fopen(path, "rbe");
    return *file ? FVCSW_OK : system_failure("open");
}

fvcsw_status fvc_file_open(const char *path, FILE **file) {
    const fvcsw_status status = open_regular(path, file);
    if (status != FVCSW_OK)
        fvc_prefix_message("%s", path);
    return status;
}

fvcsw_status fvc_file_measure(FILE *file, int64_t *size) {
    *size = fseeko(file, 0, SEEK_END) == 0 ? ftello(file) : -1;
    return *size >= 0 && fseeko(file, 0, SEEK_SET) == 0 ? FVCSW_OK : system_failure("read");
}

fvcsw_status fvc_file_load(FILE *file, fvc_text *text) {
    int64_t size;
    FVC_TRY(fvc_file_measure(file, &size));
    char *data = FVC_NEW(char, size + 1);
    if (!data)
        return FVCSW_ERROR_MEMORY;
    if (fread(data, 1, (size_t)size, file) != (size_t)size) {
        const fvcsw_status status =
            ferror(file) ? system_failure("read")
                         : FVC_FAIL(FVCSW_ERROR_FILE, "the file shrank while it was being read");
        free(data);
        return status;
    }
    *text = (fvc_text){data, size};
    return FVCSW_OK;
}

int64_t fvc_text_line(const char *start, const char *place) {
    int64_t line = 1;
    for (; start < place; start++)
        line += *start == '\n';
    return line;
}

typedef struct {
    int width; /* bytes in a code unit */
    bool big_endian;
} encoding;

/* Without a mark, UTF-16 shows by the zero halves of two ASCII characters. */
static encoding find_encoding(const char *bytes, int64_t size) {
    if (size >= 4 && memcmp(bytes, "\xff\xfe\0\0", 4) == 0)
        return (encoding){4, false};
    if (size >= 4 && memcmp(bytes, "\0\0\xfe\xff", 4) == 0)
        return (encoding){4, true};
    if (size >= 2 && memcmp(bytes, "\xff\xfe", 2) == 0)
        return (encoding){2, false};
    if (size >= 2 && memcmp(bytes, "\xfe\xff", 2) == 0)
        return (encoding){2, true};
    if (size >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return (encoding){2, false};
    if (size >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return (encoding){2, true};
    return (encoding){1, false};
}

bool fvc_text_is_wide(const char *bytes, int64_t size) {
    return find_encoding(bytes, size).width > 1;
}

static bool is_character(uint32_t code) {
    return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
}

/* The length of the UTF-8 sequence that starts with a byte above 127; 0 if it is not valid. */
static int sequence_length(const unsigned char *bytes) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
        return 0;
    const int length = 2 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (int i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    return code >= least[length] && is_character(code) ? length : 0;
}

static bool is_utf8(const fvc_text *text) {
    const unsigned char *at = (const unsigned char *)text->data, *end = at + text->size;
    while (at < end) {
        uint64_t eight = UINT64_MAX;
        if (end - at >= 8)
            memcpy(&eight, at, 8);
        int length = 8;
        if (eight & 0x8080808080808080U)
            length = *at < 0x80 ? 1 : sequence_length(at);
        if (length == 0)
            return false;
        at += length;
    }
    return true;
}

static char *put_utf8(char *out, uint32_t code) {
    static const unsigned char lead[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(lead[more] | code >> 6 * more);
    for (int i = more - 1; i >= 0; i--)
        *out++ = (char)(0x80 | (code >> 6 * i & 0x3f));
    return out;
}

static uint32_t take_unit(const unsigned char **at, encoding form) {
    uint32_t unit = 0;
    for (int i = 0; i < form.width; i++)
        unit = unit << 8 | (*at)[form.big_endian ? i : form.width - 1 - i];
    *at += form.width;
    return unit;
}

/* A half of a UTF-16 pair that stands alone becomes the replacement character. */
static uint32_t take_character(const unsigned char **at, const unsigned char *end, encoding form) {
    static const uint16_t windows_1252[32] = {
        0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
        0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
    const uint32_t code = take_unit(at, form);
    if (form.width == 1)
        return code >= 0x80 && code < 0xa0 ? windows_1252[code - 0x80] : code;
    if (form.width == 2 && code >> 10 == 0xd800 >> 10 && *at < end) {
        const unsigned char *next = *at;
        const uint32_t low = take_unit(&next, form);
        if (low >> 10 == 0xdc00 >> 10) {
            *at = next;
            return 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff));
        }
    }
    return is_character(code) ? code : 0xfffd;
}

static fvcsw_status convert_to_utf8(fvc_text *text, encoding form) {
    if (text->size % form.width != 0)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "the UTF-%d text ends inside a character: the file is cut short",
                        8 * form.width);
    const unsigned char *start = (const unsigned char *)text->data, *end = start + text->size;
    int64_t size = 0;
    for (const unsigned char *at = start; at < end;) {
        char scratch[4];
        size += put_utf8(scratch, take_character(&at, end, form)) - scratch;
    }
    char *data = FVC_NEW(char, size + 1), *out = data;
    if (!data)
        return FVCSW_ERROR_MEMORY;
    for (const unsigned char *at = start; at < end;)
        out = put_utf8(out, take_character(&at, end, form));
    free(text->data);
    *text = (fvc_text){data, size};
    return FVCSW_OK;
}

static void drop_marks(fvc_text *text) {
    int64_t length = 0;
    while (strncmp(text->data + length, "\xef\xbb\xbf", 3) == 0)
        length += 3;
    text->size -= length;
    if (length > 0)
        memmove(text->data, text->data + length, (size_t)text->size + 1);
}

/* CR CR LF, which a second conversion to Windows line ends leaves, is one line end too. */
static void unify_line_ends(fvc_text *text) {
    char *out = memchr(text->data, '\r', (size_t)text->size);
    if (!out)
        return;
    for (const char *at = out, *end = text->data + text->size; at < end; at++) {
        if (*at != '\r')
            *out++ = *at;
        else if (at[1] != '\n' && (at[1] != '\r' || at[2] != '\n'))
            *out++ = '\n';
    }
    *out = '\0';
    text->size = out - text->data;
}

fvcsw_status fvc_text_decode(fvc_text *text) {
    enum { DOS_END_OF_FILE = 0x1a };
    const encoding form = find_encoding(text->data, text->size);
    drop_marks(text);
    if (form.width > 1 || !is_utf8(text))
        FVC_TRY(convert_to_utf8(text, form));
    drop_marks(text);
    unify_line_ends(text);
    if (text->size > 0 && text->data[text->size - 1] == DOS_END_OF_FILE)
        text->data[--text->size] = '\0';
    const char *zero = memchr(text->data, '\0', (size_t)text->size);
    if (zero)
        return FVC_FAIL(FVCSW_ERROR_FORMAT,
                        "line %" PRId64 ": a zero byte; the file is damaged or is not text",
                        fvc_text_line(text->data, zero));
    return FVCSW_OK;
}

fvcsw_status fvc_text_load(const char *path, fvc_text *text) {
    FILE *file = NULL;
    FVC_TRY(fvc_file_open(path, &file));
    fvc_text loaded = {0};
    fvcsw_status status = fvc_file_load(file, &loaded);
    (void)fclose(file);
    if (status == FVCSW_OK)
        status = fvc_text_decode(&loaded);
    if (status != FVCSW_OK) {
        free(loaded.data);
        fvc_prefix_message("%s", path);
        return status;
    }
    *text = loaded;
    return FVCSW_OK;
}
