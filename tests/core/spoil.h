/* Spoiling the arguments of a call, one at a time. Each argument is wrapped in what it is, such as
 * POINTER(mesh) or COUNT(3), and offers its ways of being wrong; a trial takes up one offer. */
#ifndef TEST_SPOIL_H
#define TEST_SPOIL_H

#include <stdbool.h>
#include <stdint.h>

/* Before each call: the number of the offer to take up, or -1 for none. */
void spoil_offer(int offer);

/* After it: which argument was spoilt, or NULL if there were not that many offers. */
const char *spoilt_argument(void);

/* Makes `ways` offers. Returns the one that is taken up, or -1. */
int spoilt_way(const char *argument, int ways);

int64_t spoil_count(const char *argument, int64_t count, bool is_fixed);
double spoil_number(const char *argument, double number);
const double *spoil_numbers(const char *argument, int64_t count, const double *numbers);
const int64_t *spoil_indices(const char *argument, int64_t count, const int64_t *indices);
const char *spoil_name(const char *name);
int spoil_choice(const char *argument, int choice);

#define EITHER(good, bad) (spoilt_way(#good " as " #bad, 1) < 0 ? (good) : (bad))
#define POINTER(pointer) (spoilt_way(#pointer " as NULL", 1) < 0 ? (pointer) : NULL)
#define COUNT(count) spoil_count(#count, count, true)   /* which the mesh fixes */
#define LENGTH(count) spoil_count(#count, count, false) /* which the caller chooses */
#define NUMBER(number) spoil_number(#number, number)
#define NUMBERS(count, numbers) spoil_numbers(#numbers, count, numbers)
#define VALUE(number) COUNT(1), spoil_numbers(#number, 1, &(double){number})
#define INDICES(count, indices) spoil_indices(#indices, count, indices)
#define NAME(name) spoil_name(name) /* of something that must exist */
#define CHOICE(choice) spoil_choice(#choice, choice)

#endif
