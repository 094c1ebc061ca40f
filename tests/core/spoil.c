#include "spoil.h"

#include "model.h"

#include <float.h>

enum { LONGEST = 256 };

static int offers_left = -1;
static const char *spoilt;

void spoil_offer(int offer) {
    offers_left = offer;
    spoilt = NULL;
}

const char *spoilt_argument(void) {
    return spoilt;
}

int spoilt_way(const char *argument, int ways) {
    const int way = offers_left >= 0 && offers_left < ways ? offers_left : -1;
    offers_left -= ways;
    if (way >= 0)
        spoilt = argument;
    return way;
}

int64_t spoil_count(const char *argument, int64_t count, bool is_fixed) {
    const int64_t wrong[] = {-1, INT64_MIN, INT64_MAX, count + (1LL << 32), 0, count + 1};
    const int way = spoilt_way(argument, is_fixed ? 6 : 4);
    return way < 0 ? count : wrong[way];
}

static const double NOT_NUMBERS[] = {NAN, __builtin_nans(""), INFINITY, -INFINITY, DBL_MAX};

double spoil_number(const char *argument, double number) {
    const int way = spoilt_way(argument, LENGTH_OF(NOT_NUMBERS));
    return way < 0 ? number : NOT_NUMBERS[way];
}

/* The last item is the one that is spoilt, so that a call which stops short is found out. */
const double *spoil_numbers(const char *argument, int64_t count, const double *numbers) {
    static double copy[LONGEST];
    const int way = spoilt_way(argument, LENGTH_OF(NOT_NUMBERS) + 1);
    if (way <= 0)
        return way < 0 ? numbers : NULL;
    assert_in_range(count, 1, LONGEST);
    memcpy(copy, numbers, count * sizeof *copy);
    copy[count - 1] = NOT_NUMBERS[way - 1];
    return copy;
}

const int64_t *spoil_indices(const char *argument, int64_t count, const int64_t *indices) {
    static int64_t copy[LONGEST];
    const int64_t wrong[] = {-1, 1000000, indices[count - 1] + (1LL << 32), INT64_MIN};
    const int way = spoilt_way(argument, LENGTH_OF(wrong) + 1);
    if (way <= 0)
        return way < 0 ? indices : NULL;
    assert_in_range(count, 1, LONGEST);
    memcpy(copy, indices, count * sizeof *copy);
    copy[count - 1] = wrong[way - 1];
    return copy;
}

const char *spoil_name(const char *name) {
    static const char *const wrong[] = {NULL, "", "no such %s"};
    const int way = spoilt_way(name, LENGTH_OF(wrong));
    return way < 0 ? name : wrong[way];
}

int spoil_choice(const char *argument, int choice) {
    const int wrong[] = {-1, 32 + choice, INT32_MAX};
    const int way = spoilt_way(argument, LENGTH_OF(wrong));
    return way < 0 ? choice : wrong[way];
}
