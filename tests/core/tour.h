/* A run that makes every public call of the core. Tests take it under some hardship, and expect it
 * to end as it does without. */
#ifndef TEST_TOUR_H
#define TEST_TOUR_H

#include "model.h"

typedef struct {
    fvcsw_scheme scheme;
    /* Whether each call is first made with each of its arguments spoilt in each way. */
    bool spoils;
    /* Whether to read a mesh and write outputs too. */
    bool uses_files;
    /* If set, it judges each call that is not spoilt, and says whether to make it again. */
    bool (*repeats)(const char *call, fvcsw_status status);
} tour_plan;

enum { TOUR_VALUES = 400, TOUR_CALLS = 300 };

typedef struct {
    double values[TOUR_VALUES];    /* the last state, and other results */
    const char *calls[TOUR_CALLS]; /* the name of each */
    int value_count, call_count, refusals;
} tour_log;

tour_log take_tour(tour_plan plan);

void assert_same_tour(const tour_log *a, const tour_log *b, double tolerance);

#endif
