#include "mpi/cut.h"

#include "base/host.h"
#include "base/memory.h"

#include <metis.h>
#include <signal.h>

/* With fewer cells a part than this, METIS may print complaints or leave a part empty. */
enum { FEWEST_FOR_METIS = 50 };

/* In thousandths: the slowest rank sets the pace. */
enum { IMBALANCE = 5 };

/* METIS reseeds rand() and replaces two signal handlers, so the host's are kept from it. */
static int call_metis(idx_t count, idx_t *starts, idx_t *neighbours, idx_t parts, idx_t *chosen) {
    idx_t options[METIS_NOPTIONS], constraints = 1, cut_edges;
    METIS_SetDefaultOptions(options);
    options[METIS_OPTION_UFACTOR] = IMBALANCE;
    struct sigaction on_abort, on_terminate;
    sigaction(SIGABRT, NULL, &on_abort);
    sigaction(SIGTERM, NULL, &on_terminate);
    _Alignas(int32_t) char generator[128];
    char *hosts_generator = initstate(1, generator, sizeof generator);
    const fvc_float_mode host = fvc_float_enter();
    const int result = METIS_PartGraphKway(&count, &constraints, starts, neighbours, NULL, NULL,
                                           NULL, &parts, NULL, NULL, options, &cut_edges, chosen);
    fvc_float_leave(host);
    setstate(hosts_generator);
    sigaction(SIGABRT, &on_abort, NULL);
    sigaction(SIGTERM, &on_terminate, NULL);
    return result;
}

static fvcsw_status cut_graph(const fvcsw_mesh *whole, int rank_count, int32_t *ranks) {
    const int32_t count = whole->cell_count;
    idx_t *starts = FVC_NEW(idx_t, 5 * (int64_t)count + 1);
    if (!starts)
        return FVCSW_ERROR_MEMORY;
    idx_t *chosen = starts + count + 1, *neighbours = chosen + count, filled = 0;
    for (int32_t side = 0; side < 3 * count; side++) {
        if (whole->across[side] >= 0)
            neighbours[filled++] = whole->across[side] / 3;
        starts[side / 3 + 1] = filled;
    }
    const int result = call_metis(count, starts, neighbours, rank_count, chosen);
    for (int32_t cell = 0; cell < count; cell++)
        ranks[cell] = (int32_t)chosen[cell];
    free(starts);
    if (result == METIS_OK)
        return FVCSW_OK;
    return FVC_FAIL(result == METIS_ERROR_MEMORY ? FVCSW_ERROR_MEMORY : FVCSW_ERROR_MESH,
                    "METIS could not cut %d cells into %d parts (its error %d)", count, rank_count,
                    result);
}

static fvcsw_status count_busy_ranks(const fvcsw_mesh *whole, int rank_count, const int32_t *ranks,
                                     int *busy) {
    bool *has_cell = FVC_NEW(bool, rank_count);
    if (!has_cell)
        return FVCSW_ERROR_MEMORY;
    for (int32_t cell = 0; cell < whole->cell_count; cell++) {
        *busy += !has_cell[ranks[cell]];
        has_cell[ranks[cell]] = true;
    }
    free(has_cell);
    return FVCSW_OK;
}

fvcsw_status fvc_cut_mesh(const fvcsw_mesh *whole, int rank_count, int32_t *ranks) {
    const int32_t count = whole->cell_count;
    if (count < rank_count)
        return FVC_FAIL(FVCSW_ERROR_MESH, "the mesh has %d cells, too few for %d ranks", count,
                        rank_count);
    int busy = 0;
    if (rank_count > 1 && count / rank_count >= FEWEST_FOR_METIS) {
        FVC_TRY(cut_graph(whole, rank_count, ranks));
        FVC_TRY(count_busy_ranks(whole, rank_count, ranks, &busy));
    }
    /* Equal runs along the Hilbert curve are compact too. */
    for (int32_t cell = 0; busy < rank_count && cell < count; cell++)
        ranks[cell] = (int32_t)((int64_t)cell * rank_count / count);
    return FVCSW_OK;
}
