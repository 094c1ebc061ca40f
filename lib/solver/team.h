/* The threads of a solver, their work space, and how they share out tiles. */
#ifndef FVC_TEAM_H
#define FVC_TEAM_H

#include "scheme/sweep.h"

typedef struct {
    _Alignas(64) atomic_int next_tile;
    _Alignas(64) fvc_work work;
} fvc_member;

typedef struct {
    int size;
    int32_t tile_count;
    fvc_member *members;
    fvc_arena arena;
} fvc_team;

/* 0 threads is OpenMP's default. After a failure there is nothing to free. */
fvcsw_status fvc_team_create(const fvc_tiling *tiling, int threads, fvc_team *team);
void fvc_team_free(fvc_team *team);

typedef void (*fvc_tile_job)(const void *context, int32_t tile, fvc_work *work);

/* Runs the job once on every tile, in the library's floating-point mode. */
void fvc_team_run(fvc_team *team, fvc_tile_job job, const void *context);

#endif
