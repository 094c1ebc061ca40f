#include "io/read/scan.h"

#include "base/host.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 100, MAX_INTEGER_DIGITS = 18, MAX_QUOTE = 40 };

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static int upper_case(char c) {
    return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
}

static bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == '\v';
}

/* Text that is pasted from a page or a spreadsheet brings these. */
static bool is_no_break_space(const char *at) {
    return at[0] == '\xc2' && at[1] == '\xa0';
}

void fvc_scan_stop(fvc_scanner *in, fvcsw_status status) {
    if (status == FVCSW_OK)
        return;
    if (in->binary)
        fvc_prefix_message("byte %td", in->at - in->start);
    else
        fvc_prefix_message("line %" PRId64, fvc_text_line(in->start, in->at));
    in->status = status;
    in->at = in->end;
}

void fvc_scan_expected(fvc_scanner *in, const char *what) {
    int length = 0;
    while (length < MAX_QUOTE && (unsigned char)in->at[length] > ' ')
        length++;
    while (length > 0 && (in->at[length] & 0xc0) == 0x80)
        length--;
    const bool comma = !in->commas && memchr(in->at, ',', (size_t)length);
    if (in->at == in->end)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "expected %s, but the file is cut short", what);
    else if (in->binary)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "expected %s", what);
    else if (*in->at == '\n')
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "expected %s, but the line ends", what);
    else if (length == 0)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "expected %s, but found the character of code %d",
                      what, (unsigned char)*in->at);
    else
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "expected %s, but found '%.*s'%s", what, length,
                      in->at, comma ? "; write numbers with a decimal point and no commas" : "");
}

char fvc_scan_peek(fvc_scanner *in) {
    const char *at = in->at;
    for (;;) {
        if (is_blank(*at) || (*at == '\n' && in->free_form))
            at++;
        else if (is_no_break_space(at))
            at += 2;
        else
            break;
    }
    in->at = at;
    return *at;
}

bool fvc_scan_at_number(fvc_scanner *in) {
    const char first = fvc_scan_peek(in);
    const char *at = in->at + (first == '-' || first == '+');
    return is_digit(at[*at == '.']);
}

int fvc_scan_count_numbers(fvc_scanner in, int most) {
    int count = 0;
    for (; count < most && fvc_scan_at_number(&in); count++) {
        in.at += strspn(in.at, "0123456789+-.eEdD");
        if (fvc_scan_peek(&in) == ',' && in.commas)
            in.at++;
    }
    return count;
}

void fvc_scan_skip_line(fvc_scanner *in) {
    const char *line_end = memchr(in->at, '\n', (size_t)(in->end - in->at));
    in->at = line_end ? line_end + 1 : in->end;
}

bool fvc_scan_find_content(fvc_scanner *in) {
    for (char c = fvc_scan_peek(in); c == '\n' || c == '#' || c == '!'; c = fvc_scan_peek(in))
        fvc_scan_skip_line(in);
    return in->at < in->end;
}

/* Moves to `at`, and past one comma, if a number may end there. */
static bool end_number(fvc_scanner *in, const char *at) {
    if (!(*at == ' ' || *at == '\n' || is_blank(*at) || at == in->end || *at == '#' || *at == '!' ||
          (in->commas && (*at == ',' || *at == '=')) || is_no_break_space(at)))
        return false;
    in->at = at;
    if (in->commas && fvc_scan_peek(in) == ',')
        in->at++;
    return true;
}

int64_t fvc_scan_integer(fvc_scanner *in, const char *what) {
    const char sign = fvc_scan_peek(in);
    const char *first = in->at + (sign == '-' || sign == '+'), *at = first;
    int64_t value = 0;
    for (; is_digit(*at) && at - first < MAX_INTEGER_DIGITS; at++)
        value = 10 * value + (*at - '0');
    const bool has_digits = at > first;
    if (*at == '.')
        at += 1 + strspn(at + 1, "0");
    if (has_digits && end_number(in, at))
        return sign == '-' ? -value : value;
    fvc_scan_expected(in, what);
    return 0;
}

/* The number digits x 10^exponent. */
typedef struct {
    char digits[MAX_DIGITS + 16];
    int count;
    uint64_t whole; /* the digits as a number, if there are at most 19 */
    int exponent;
} decimal;

static const char *take_digits(const char *at, decimal *number) {
    int count = number->count;
    uint64_t whole = number->whole;
    for (; is_digit(*at) && count < MAX_DIGITS; at++) {
        number->digits[count++] = *at;
        whole = 10 * whole + (uint64_t)(*at - '0');
    }
    number->count = count;
    number->whole = whole;
    return at;
}

static const char *take_exponent(const char *start, decimal *number) {
    if (upper_case(*start) != 'E' && upper_case(*start) != 'D')
        return start;
    const char *first = start + 1 + (start[1] == '-' || start[1] == '+'), *at = first;
    int value = 0;
    for (; is_digit(*at) && value < 1000; at++)
        value = 10 * value + (*at - '0');
    number->exponent += start[1] == '-' ? -value : value;
    return at > first ? at : start;
}

/* One operation on two exact doubles rounds correctly (Clinger, 1990). The other cases go to
 * strtod with no decimal point, which is all that locales differ in. */
static double round_decimal(decimal *number) {
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    const int power = abs(number->exponent);
    if (FLT_EVAL_METHOD == 0 && number->count <= 19 && number->whole <= UINT64_C(1) << 53 &&
        power <= 22)
        return number->exponent < 0 ? (double)number->whole / powers[power]
                                    : (double)number->whole * powers[power];
    char *out = number->digits + number->count;
    *out++ = 'e';
    *out++ = number->exponent < 0 ? '-' : '+';
    for (int place = 10000; place > 0; place /= 10)
        *out++ = (char)('0' + power / place % 10);
    *out = '\0';
    return strtod(number->digits, NULL);
}

double fvc_scan_real(fvc_scanner *in, const char *what) {
    const char sign = fvc_scan_peek(in);
    decimal number;
    number.count = number.exponent = 0;
    number.whole = 0;
    const char *at = take_digits(in->at + (sign == '-' || sign == '+'), &number);
    if (*at == '.') {
        const int before_point = number.count;
        at = take_digits(at + 1, &number);
        number.exponent = before_point - number.count;
    }
    at = take_exponent(at, &number);
    const double value = round_decimal(&number);
    if (number.count > 0 && fvc_is_finite(value) && end_number(in, at))
        return sign == '-' ? -value : value;
    fvc_scan_expected(in, what);
    return 0;
}

fvc_word fvc_scan_word(fvc_scanner *in) {
    fvc_scan_peek(in);
    const char *start = in->at, *at = start;
    while ((upper_case(*at) >= 'A' && upper_case(*at) <= 'Z') || is_digit(*at) || *at == '_' ||
           *at == '$')
        at++;
    in->at = at;
    return (fvc_word){start, at - start};
}

fvc_word fvc_scan_name(fvc_scanner *in) {
    const bool quoted = fvc_scan_peek(in) == '"';
    fvc_word name = {in->at + quoted, 0};
    name.length = (int64_t)strcspn(name.start, quoted ? "\"\n" : "#\n");
    in->at = name.start + name.length;
    if (quoted && *in->at == '"')
        in->at++;
    else if (quoted)
        fvc_scan_expected(in, "the quote that closes a name");
    while (!quoted && name.length > 0 && is_blank(name.start[name.length - 1]))
        name.length--;
    return name;
}

bool fvc_word_is(fvc_word word, const char *text) {
    for (int64_t i = 0; i < word.length; i++)
        if (!text[i] || upper_case(word.start[i]) != upper_case(text[i]))
            return false;
    return !text[word.length];
}

int64_t fvc_scan_check_count(fvc_scanner *in, int64_t count, const char *what) {
    if (count < 0)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT, "%s is %" PRId64 ", which is negative", what, count);
    else if (count > in->end - in->at)
        FVC_SCAN_FAIL(in, FVCSW_ERROR_FORMAT,
                      "%s is %" PRId64 ", but only %td bytes follow: the file is cut short or the "
                      "count is wrong",
                      what, count, in->end - in->at);
    return fvc_scan_ok(in) ? count : 0;
}

static uint32_t decode_four(const char *bytes, bool big_endian) {
    const unsigned char *at = (const unsigned char *)bytes;
    const uint32_t a = at[0], b = at[1], c = at[2], d = at[3];
    return big_endian ? a << 24 | b << 16 | c << 8 | d : d << 24 | c << 16 | b << 8 | a;
}

int64_t fvc_decode_integer(const char *bytes, int width, bool big_endian) {
    const uint64_t first = decode_four(bytes, big_endian);
    if (width == 4)
        return (int32_t)first;
    const uint64_t second = decode_four(bytes + 4, big_endian);
    return (int64_t)(big_endian ? first << 32 | second : second << 32 | first);
}

double fvc_decode_real(const char *bytes, int width, bool big_endian) {
    const int64_t bits = fvc_decode_integer(bytes, width, big_endian);
    if (width == 4) {
        const int32_t half = (int32_t)bits;
        float single;
        memcpy(&single, &half, sizeof single);
        return single;
    }
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static const char *take_bytes(fvc_scanner *in, int width, const char *what) {
    static const char zeros[8] = {0};
    if (in->end - in->at < width) {
        in->at = in->end;
        fvc_scan_expected(in, what);
        return zeros;
    }
    in->at += width;
    return in->at - width;
}

int64_t fvc_scan_binary_integer(fvc_scanner *in, int width, const char *what) {
    return fvc_decode_integer(take_bytes(in, width, what), width, in->big_endian);
}

double fvc_scan_binary_real(fvc_scanner *in, int width, const char *what) {
    return fvc_decode_real(take_bytes(in, width, what), width, in->big_endian);
}
