/* Runs a laboratory experiment, prints the RMS error at each gauge (m), and saves the series. */
#include "laboratory.h"

#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    const char *name = argc == 6 && strcmp(argv[4], "--save") == 0 ? argv[1] : "";
    const bool monai = strcmp(name, "monai") == 0, wet = strcmp(name, "hump_wet") == 0;
    if (!monai && !wet && strcmp(name, "hump_dry") != 0) {
        fprintf(stderr,
                "usage: %s monai DATA_FOLDER SIZE|MESH --save FILE\n"
                "       %s hump_dry|hump_wet DATA_FOLDER SIZE --save FILE\n",
                argv[0], argv[0]);
        return 2;
    }
    char *end = NULL;
    const double size = strtod(argv[3], &end);
    FILE *series = open_file(argv[5], "w");
    const comparison result = monai ? run_monai(argv[2], size, *end ? argv[3] : NULL, series)
                                    : run_hump(argv[2], size, wet, series);
    close_file(series, argv[5]);

    for (int i = 0; i < result.count; i++)
        printf("%s ", result.gauges[i].name);
    printf("volume%s\n", monai ? " runup" : "");
    for (int i = 0; i < result.count; i++)
        printf("%.4e ", gauge_rms(&result.gauges[i]));
    printf("%.1e", result.volume_error);
    if (monai)
        printf(" %.4f", result.runup);
    printf("\n");
    return EXIT_SUCCESS;
}
