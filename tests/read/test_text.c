/* Decoding text, and the numbers in it. */
#include "base/memory.h"
#include "io/read/lists.h"
#include "io/read/scan.h"
#include "support/check.h"

static fvcsw_status decode(const char *bytes, size_t size, const char *expected) {
    fvc_text text = {fvc_duplicate(bytes, (int64_t)size, 1), (int64_t)size - 1};
    const fvcsw_status status = fvc_text_decode(&text);
    if (status == FVCSW_OK) {
        assert_string_equal(text.data, expected);
        assert_int_equal(text.size, strlen(expected));
    }
    free(text.data);
    return status;
}
#define DECODE(literal, expected) decode(literal, sizeof(literal), expected)

static void encodings_become_utf8(void **unused) {
    (void)unused;
    assert_ok(DECODE("", ""));
    assert_ok(DECODE("\xef\xbb\xbfx\xc3\xa9", "x\xc3\xa9"));
    assert_ok(DECODE("x\xe9\x80", "x\xc3\xa9\xe2\x82\xac"));
    assert_ok(DECODE("\xff\xfex\0\xe9\0", "x\xc3\xa9"));
    assert_ok(DECODE("\xfe\xff\xd8\x3c\xdf\x0a", "\xf0\x9f\x8c\x8a"));
    assert_ok(DECODE("\xfe\xff\xd8\x3c\0x", "\xef\xbf\xbdx"));
    assert_ok(DECODE("x\0y\0", "xy"));
    assert_ok(DECODE("\0x\0y", "xy"));
    assert_ok(DECODE("\xff\xfe\0\0x\0\0\0", "x"));
    assert_ok(DECODE("w\r\nx\ry\r\r\nz\r\r\x1a", "w\nx\ny\nz\n\n"));
    assert_fails(DECODE("\xff\xfex", ""), FVCSW_ERROR_FORMAT, "cut short");
    assert_fails(DECODE("xy\nz\0", ""), FVCSW_ERROR_FORMAT, "line 2");
}

static void numbers_round_as_strtod_does(void **unused) {
    (void)unused;
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) {
        char digits[400];
        const double value = random_between(&seed, -1, 1) * pow(10, random_between(&seed, -30, 30));
        const int length = snprintf(digits, sizeof digits, i % 2 ? "%.*e" : "%.*f", i % 23, value);
        fvc_scanner in = fvc_scan_text(&(fvc_text){digits, length});
        assert_near(fvc_scan_real(&in, "a number"), strtod(digits, NULL), 0);
        assert_ok(in.status);
    }
}

static void near_numbers_are_refused(void **unused) {
    (void)unused;
    char words[][12] = {"-",       ".",    "1e",  "1e+",   "1.2.3", "1,5",
                        "1.0-2.0", "0x10", "inf", "1e999", "3m"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        fvc_scanner in = fvc_scan_text(&(fvc_text){words[i], (int64_t)strlen(words[i])});
        fvc_scan_real(&in, "a number");
        assert_fails(in.status, FVCSW_ERROR_FORMAT, words[i]);
    }
}

static int64_t label_at(int64_t i) {
    return i < 100 ? i + 5 : (i % 2 ? -i * 1024 : i << 40);
}

static void labels_are_found_whatever_their_gaps(void **unused) {
    (void)unused;
    fvc_numbering numbering = {0};
    for (int64_t i = 0; i < 5000; i++) {
        assert_int_equal(fvc_numbering_find(&numbering, label_at(i)), -1);
        assert_ok(fvc_numbering_add(&numbering, label_at(i)));
        assert_int_equal(fvc_numbering_find(&numbering, label_at(i)), i);
        assert_int_equal(fvc_numbering_find(&numbering, label_at(i / 2)), i / 2);
    }
    fvc_numbering_release(&numbering);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(encodings_become_utf8),
        cmocka_unit_test(numbers_round_as_strtod_does),
        cmocka_unit_test(near_numbers_are_refused),
        cmocka_unit_test(labels_are_found_whatever_their_gaps),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
