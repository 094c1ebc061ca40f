/* What the fuzz targets of the case library share. */
#ifndef TEST_CASE_FUZZ_H
#define TEST_CASE_FUZZ_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Saves the input in the working folder, which should be an empty one. */
static inline void save_input(const char *path, const uint8_t *data, size_t size) {
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(data, 1, size, file) != size || fclose(file) != 0)
        abort();
}

#endif
