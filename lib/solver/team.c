#include "solver/team.h"

#include "base/host.h"

#ifdef _OPENMP
#include <omp.h>
#endif

static int team_size(int threads, int32_t tile_count) {
#ifdef _OPENMP
    const int wanted = threads > 0 ? threads : omp_get_max_threads();
    return wanted < tile_count ? wanted : tile_count;
#else
    (void)threads;
    (void)tile_count;
    return 1;
#endif
}

static bool equip(const fvc_tiling *tiling, fvc_arena *arena, fvc_work *work) {
    const int32_t places = tiling->most_places, edges = tiling->most_edges;
    const struct {
        double **array;
        int32_t length;
    } arrays[] = {
        {&work->places, FVC_RECORD * places},
        {&work->sides, FVC_RECORD * tiling->most_sides},
        {&work->fluxes, FVC_RECORD * edges},
        {&work->source_x, places},
        {&work->source_y, places},
        {&work->drag, places},
        {&work->rates, places},
        {&work->push_x, places},
        {&work->push_y, places},
        {&work->extra, FVC_RECORD * places},
        {&work->mixing_depth, places},
        {&work->allotments[0], places},
        {&work->allotments[1], places},
        {&work->allotments[2], places},
        {&work->edge_depth, edges},
        {&work->edge_normal, edges},
        {&work->edge_tangential, edges},
        {&work->midpoint_depth, edges},
    };
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
        *arrays[i].array = FVC_TAKE(arena, double, arrays[i].length);
        if (!*arrays[i].array)
            return false;
    }
    work->drained = FVC_TAKE(arena, fvc_drained, places);
    return work->drained;
}

fvcsw_status fvc_team_create(const fvc_tiling *tiling, int threads, fvc_team *team) {
    *team = (fvc_team){.size = team_size(threads, tiling->count),
                       .tile_count = tiling->count,
                       .arena.chunk_size = (size_t)400 * (size_t)tiling->most_places};
    team->members = FVC_TAKE(&team->arena, fvc_member, team->size);
    bool ready = team->members;
    for (int i = 0; i < team->size && ready; i++)
        ready = equip(tiling, &team->arena, &team->members[i].work);
    if (ready)
        return FVCSW_OK;
    fvc_team_free(team);
    return FVCSW_ERROR_MEMORY;
}

void fvc_team_free(fvc_team *team) {
    fvc_arena_free(&team->arena);
    *team = (fvc_team){0};
}

static int32_t first_tile(const fvc_team *team, int member) {
    return (int32_t)((int64_t)team->tile_count * member / team->size);
}

/* A member starts on its own run of tiles, which stays in its cache from step to step, and then
 * helps with the others'. So all is done however few threads OpenMP really gives. */
static void take_part(fvc_team *team, int member, fvc_tile_job job, const void *context) {
    const fvc_float_mode host = fvc_float_enter();
    for (int turn = 0; turn < team->size; turn++) {
        const int owner = (member + turn) % team->size;
        const int32_t end = first_tile(team, owner + 1);
        atomic_int *next = &team->members[owner].next_tile;
        while (atomic_load_explicit(next, memory_order_relaxed) < end) {
            const int32_t tile = atomic_fetch_add_explicit(next, 1, memory_order_relaxed);
            if (tile < end)
                job(context, tile, &team->members[member].work);
        }
    }
    fvc_float_leave(host);
}

void fvc_team_run(fvc_team *team, fvc_tile_job job, const void *context) {
    for (int i = 0; i < team->size; i++)
        atomic_store_explicit(&team->members[i].next_tile, first_tile(team, i),
                              memory_order_relaxed);
#ifdef _OPENMP
    if (team->size > 1) {
#pragma omp parallel num_threads(team->size)
        take_part(team, omp_get_thread_num(), job, context);
        return;
    }
#endif
    take_part(team, 0, job, context);
}
