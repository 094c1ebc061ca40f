/* The checks that all calls of the Basic Model Interface share. */
#include "model.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool fvc_bmi_refuse(const char *format, ...) {
    char message[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    (void)fvcsw_set_error(FVCSW_ERROR_ARGUMENT, message);
    return false;
}

bool fvc_bmi_given(const void *pointer) {
    return pointer || fvc_bmi_refuse("an argument of a BMI call is NULL");
}

void *fvc_bmi_allocate(int64_t count, size_t size) {
    void *memory = calloc((size_t)count, size);
    if (!memory)
        (void)fvcsw_set_error(FVCSW_ERROR_MEMORY, "out of memory");
    return memory;
}

fvc_bmi_model *fvc_bmi_model_of(Bmi *self) {
    if (self && self->data)
        return self->data;
    fvc_bmi_refuse("the BMI model %s", self ? "is not initialised" : "is NULL");
    return NULL;
}

bool fvc_bmi_give_int(int *result, int64_t value) {
    if (result)
        *result = (int)value;
    return fvc_bmi_given(result);
}

bool fvc_bmi_give_text(char *result, const char *text) {
    if (result)
        memcpy(result, text, strlen(text) + 1);
    return fvc_bmi_given(result);
}
