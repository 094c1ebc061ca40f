/* Levels against another quantity: a list of pairs, or two columns of a CSV file. */
#ifndef FVC_CURVE_H
#define FVC_CURVE_H

#include "case/case.h"

/* The entry of a key whose value is a curve. */
extern const fvc_key fvc_curve_keys[];
#define FVC_CURVE_KEY(name)                                                                        \
    { name, FVC_PAIRS | FVC_TEXT, .keys = fvc_curve_keys }

typedef enum {
    FVC_RATING, /* x is the level (m), and y the discharge (m3/s) */
    FVC_PROFILE /* x is the distance along a line (m), and y the level (m) */
} fvc_curve_kind;

typedef struct {
    int64_t count;
    double *x, *y; /* x rises strictly */
} fvc_curve;

/* Reads a curve into the scratch pool. */
fvcsw_status fvc_curve_read(fvcsw_case *c, const fvc_node *node, fvc_curve_kind kind,
                            fvc_curve *curve);

/* The last point at or before x, or the first. */
int64_t fvc_curve_find(const fvc_curve *curve, double x);

/* Linear between the points, and level beyond them. */
double fvc_curve_at(const fvc_curve *curve, double x);

#endif
