#include "proof.h"

#include <stdbool.h>
#include <stdio.h>

static double refinement = 1;
static bool prints_curves;
static fvcsw_scheme scheme = FVCSW_SCHEME_FVC2;

void read_arguments(int count, char **arguments) {
    for (int i = 1; i < count; i++) {
        if (strcmp(arguments[i], "--fine") == 0)
            refinement = 2;
        else if (strcmp(arguments[i], "--curves") == 0)
            prints_curves = true;
        else
            cmocka_set_test_filter(arguments[i]);
    }
}

void begin(void **entry) {
    scheme = *(const fvcsw_scheme *)*entry;
}

fvcsw_scheme current_scheme(void) {
    return scheme;
}

double by_scheme(double fvc, double fvc2) {
    return scheme == FVCSW_SCHEME_FVC ? fvc : fvc2;
}

double refined(double size) {
    return size / refinement;
}

static const char *scheme_name(void) {
    return scheme == FVCSW_SCHEME_FVC ? "FVC" : "FVC2";
}

void prove(const char *name, double error, double limit) {
    printf("proof|%s|%s|%.2e\n", name, scheme_name(), fabs(error));
    check_that(fabs(error) <= limit, "%s: the error is %.3g, above %.3g", name, error, limit);
}

void prove_order(const char *name, double error, double limit, double order) {
    prove(name, error, limit / pow(refinement, order));
}

void plot(const char *curve, double abscissa, double computed, double exact) {
    if (prints_curves)
        printf("curve|%s|%s|%.9g|%.9g|%.9g\n", curve, scheme_name(), abscissa, computed, exact);
}
