/* Hydrographs as spreadsheets save them. Each is judged by the volume that it lets in. */
#include "folder.h"

/* 0.5 m3/s at first, 2.5 after a minute and 1 after two: 90 + 105 m3. */
static const double VOLUME = 195;

static fvcsw_status build_with(const char *series) {
    return build_case("time: {start: 2024-01-02 23:59, end: 2 min}\n"
                      "mesh: {extent: [0, 0, 400, 200], size: 100}\n"
                      "bed: 0\ninitial: {depth: 1}\n"
                      "boundaries: {name: in, side: west, type: discharge, discharge: %s}",
                      series);
}

static fvcsw_status build_from(const char *csv, const char *keys) {
    char series[200];
    snprintf(series, sizeof series, "{file: q.csv, %s}", keys);
    write_file("q.csv", "%s", csv);
    return build_with(series);
}

static double inflow(void) {
    assert_ok(fvcsw_case_advance(the_case(), 120));
    return budget(FVCSW_BUDGET_INFLOW) - budget(FVCSW_BUDGET_OUTFLOW);
}

static void every_spelling_gives_the_same_water(void **state) {
    (void)state;
    static const char *const forms[][2] = {
        {"0,0.5\n60,2.5\n120,1", ""},
        {"\xef\xbb\xbftime,Q\r\n0,0.5\r\n60,2.5\r\n120,1\r\n", ""},
        {"sep=;\nZeit;Abfluss\n0;0,5\n60;2,5\n120;1\n;\n", ""},
        {"Gauge 17, 2024,,\nExported,2024-01-05,\n,,\nt,Q,\n0,0.5,\n\n60,2.5,\n120,1,\n", ""},
        {"\"t\",\"Q\"\n\"0\",\"0,5\"\n\"60\",\"2,5\"\n\"120\",\"1\"\n", ""},
        {"t,Q,Remarks\n-,-,\n0,0.5,checked\n60,2.5,\n120,1,estimated\n", ""},
        {"River,Aire\ntime,27041\n0,0.5\n60,2.5\n120,1\n", ""},
        {"t\tQ\n0\t5E-1\n60\t+2.5\n120\t1.\n", ""},
        {"# t Q\n   0  0.5\n  60  2.5\n# the peak\n 120  1\n", ""},
        {"time (min),Q\n0,0.5\n1,2.5\n2,1\n", ""},
        {"Time,Q\nmin,m3/s\n0,0.5\n1,2.5\n2,1\n", ""},
        {"t,Q 15 min mean (m3/s)\n0,0.5\n60,2.5\n120,1\n", ""},
        {"0,0.5\n1,2.5\n2,1\n", "time_unit: min"},
        {"t,Q\n0:00,0.5\n0:01:00,2.5\n00:02,1\n", ""},
        {",Q,time,h\n,0.5,0,\n,2.5,60,7\n,1,120,7\n", "column: q"},
        {"t;Q (l/s)\n0;500,0\n60;2.500,0\n120;1.000\n", "scale: 0.001"},
        {"t;Q\n0;500\n60;2.500\n120;1.000\n", "scale: 0.001, decimal: comma"},
        {"2024-01-02 23:59,0.5\n2024-01-03,2.5\n2024-01-03T00:01:00Z,1\n", ""},
        {"2024-01-03T00:59+01:00,0.5\n2024-01-03T01:00+0100,2.5\n2024-01-02 19:01 -05,1\n", ""},
        {"Datum;Zeit;Q\n02.01.2024;23:59;0,5\n03.01.2024;00:00;2,5\n03.01.2024;00:01;1\n", ""},
        {"2-Jan-2024 23:59,0.5\n\"Jan 3, 2024\",2.5\n3 January 2024 0:01,1\n", ""},
        {"1/2/2024 11:59 PM,0.5\n1/3/2024 12:00 AM,2.5\n1/3/2024 12:01 AM,1\n",
         "date_order: month_first"},
        {"2/1/2024 23:59,0.5\n3/1/2024 0:00,2.5\n3/1/2024 0:01,1\n13/1/2024 0:00,1\n", ""},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        assert_ok(build_from(forms[i][0], forms[i][1]));
        check_that(fabs(inflow() - VOLUME) < 1e-9, "%.12g m3 from: %s", inflow(), forms[i][0]);
    }
}

static void utf16_is_read(void **state) {
    (void)state;
    FILE *file = fopen("q.csv", "wb");
    assert_non_null(file);
    fputs("\xff\xfe", file);
    for (const char *c = "t\tQ\r\n0\t0,5\r\n60\t2,5\r\n120\t1\r\n"; *c; c++)
        fprintf(file, "%c%c", *c, 0);
    fclose(file);
    assert_ok(build_with("q.csv"));
    assert_near(inflow(), VOLUME, 1e-9);
}

static void doubt_is_never_guessed_away(void **state) {
    (void)state;
    static const char *const forms[][2] = {
        {"t;Q\n0;500\n60;2.500\n120;1.000\n", "q.csv:3: '2.500' in column 2 can be read two ways"},
        {"1/2/2024 23:59,1\n1/3/2024 0:01,1\n", "add 'date_order"},
        {"t,Q\n0,0,5\n60,2,5\n120,1\n", "q.csv:2: '5' in column 3 has no heading"},
        {"t,Q,h\n0,1,2\n120,1,2\n", "choose one with 'column' (Q, h)"},
        {"t,Q (cfs)\n0,1\n120,1\n", "add 'scale'"},
        {"t,Q (m3/h)\n0,1\n120,1\n", "add 'scale'"},
        {"t,Q\ns,m³/d\n0,1\n120,1\n", "add 'scale'"},
        {"t,Q\n0,n/a\n120,1\n", "q.csv:2: 'n/a' in column 2 is not a number"},
        {"t,Q\n0,1\n60,\n120,1\n", "q.csv:3: '' in column 2 is empty"},
        {"t,Q\n0,1\n60,-9999\n120,1\n", "marks a missing value"},
        {"t,Q\n0,1\n60,1\n60,2\n120,1\n", "q.csv:4: '60' in column 1 is not later"},
        {"t,Q\n0,1\n120,1\nTotal,2\n", "q.csv:4: 'Total'"},
        {"2024-01-02,1\n2024-02-30,1\n", "q.csv:2: '2024-02-30'"},
        {"t,Q\n0,1\n90,1\n", "ends at 2024-01-03 00:00:30, before the run does"},
        {"t,Q\n30,1\n900,1\n", "starts at 2024-01-02 23:59:30, after the run does"},
        {"t,Q\n-60,\n0,1\n120,1\n", "q.csv:2: '' in column 2 is empty"},
        {"t,Q\nNaN,5\n0,1\n120,1\n", "q.csv:2: 'NaN' in column 1"},
        {"t,Q\n,5\n0,1\n120,1\n", "q.csv:2: '' in column 1"},
        {"t,Q\nabout -1,5\n0,1\n120,1\n", "q.csv:2: 'about -1' in column 1"},
        {"t,Q\n0,1\n#REF!,5\n120,1\n", "q.csv:3: '#REF!' in column 1"},
        {"Date,Q\n45293.9,1\n45294.1,1\n", "format the column as dates"},
        {"", "no row holds"},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++)
        assert_refused(build_from(forms[i][0], ""), forms[i][1]);
}

static void series_in_the_case_itself(void **state) {
    (void)state;
    static const struct {
        const char *series;
        double volume, tolerance;
    } forms[] = {
        {"1.5", 180, 1e-9},
        {"[[0, 0.5], [1 min, 2.5], [2024-01-03 00:01, 1]]", 195, 1e-9},
        {"{values: [[0, 0.5], [60, 2.5], [120, 1]], interpolation: steps}", 180, 1e-9},
        {"{values: [[30, 1], [60, 3]], hold_ends: true}", 30 + 60 + 180, 1e-9},
        /* 2 + sin(2 pi t / 240) over half its period, with steps of about 5 s */
        {"{harmonics: {amplitude: 1, period: 4 min, phase: 90}, offset: 2}", 240 + 240 / M_PI, 0.5},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        assert_ok(build_with(forms[i].series));
        assert_near(inflow(), forms[i].volume, forms[i].tolerance);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(every_spelling_gives_the_same_water),
        folder_test(utf16_is_read),
        folder_test(doubt_is_never_guessed_away),
        folder_test(series_in_the_case_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
