/* Decoded text has its stated length and no carriage return. */
#include "fuzz.h"

#include "base/memory.h"
#include "io/read/text.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fvc_text text = {FVC_NEW(char, (int64_t)size + 1), (int64_t)size};
    if (!text.data)
        return 0;
    memcpy(text.data, data, size);
    if (fvc_text_decode(&text) == FVCSW_OK && (int64_t)strcspn(text.data, "\r") != text.size)
        abort();
    free(text.data);
    return 0;
}
