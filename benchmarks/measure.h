/* Time and memory. */
#ifndef BENCHMARK_MEASURE_H
#define BENCHMARK_MEASURE_H

/* Seconds on a monotonic clock. */
double wall_time(void);

/* The most memory that this process has had resident (bytes); 0 where Linux's /proc is missing. */
double peak_bytes(void);

#endif
