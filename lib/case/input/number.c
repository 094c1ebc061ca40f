#include "case/input/number.h"

#include "base/host.h"

#include <ctype.h>
#include <stdlib.h>

bool fvc_parse_plain(const char *text, double *value) {
    if (text[strspn(text, "0123456789+-.eE")] != '\0')
        return false;
    char *end;
    *value = strtod(text, &end);
    return end != text && *end == '\0' && fvc_is_finite(*value);
}

/* The bytes of a thousands mark at this place, or 0. */
static size_t thousands_mark(const char *text, char mark) {
    const char *const marks[] = {mark == '.' ? "," : ".", " ",           "'", "\xc2\xa0",
                                 "\xe2\x80\xaf",          "\xe2\x80\x99"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (strncmp(text, marks[i], strlen(marks[i])) == 0)
            return strlen(marks[i]);
    return 0;
}

bool fvc_parse_number(const char *text, char mark, double *value) {
    char plain[80];
    size_t used = 0;
    if (strlen(text) >= sizeof plain)
        return false;
    const bool unicode_minus = strncmp(text, "\xe2\x88\x92", 3) == 0;
    if (unicode_minus || *text == '-' || *text == '+') {
        plain[used++] = *text == '+' ? '+' : '-';
        text += unicode_minus ? 3 : 1;
    }
    const size_t lead = strspn(text, "0123456789");
    const bool may_group = lead >= 1 && lead <= 3 && *text != '0';
    while (isdigit((unsigned char)*text)) {
        plain[used++] = *text++;
        const size_t gap = may_group ? thousands_mark(text, mark) : 0;
        if (gap && strspn(text + gap, "0123456789") == 3)
            text += gap;
    }
    for (; *text; text++) {
        if (*text == '.' && mark != '.')
            return false;
        plain[used++] = (char)(*text == mark ? '.' : *text);
    }
    plain[used] = '\0';
    return fvc_parse_plain(plain, value);
}
