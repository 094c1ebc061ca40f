/* Flood maps: fields of the state as GeoTIFF, blank where the land is dry. */
#include "case/outputs.h"

static const char *const UNITS[FVC_FIELD_COUNT] = {"m",   "m", "m", "m2/s", "m2/s", "m/s", "m/s",
                                                   "m/s", "m", "m", "m/s",  "m2/s", "s",   "m"};

static fvcsw_status draw(fvcsw_case *c, const fvc_maps *maps, const fvcsw_state *state) {
    const int64_t count = fvcsw_mesh_cell_count(fvc_whole_mesh(c));
    double *values, *depths;
    FVC_TAKE(&c->scratch, values, count);
    FVC_TAKE(&c->scratch, depths, count);
    for (int64_t i = 0; i < maps->list.count; i++) {
        const fvcsw_field field = maps->list.fields[i];
        const bool is_maximum = fvc_is_maximum(field);
        const bool of_ground = field == FVCSW_FIELD_BED || field == FVCSW_FIELD_INFILTRATED;
        FVC_TRY(fvcsw_state_get(state, field, count, values));
        FVC_TRY(fvcsw_state_get(state, is_maximum ? FVCSW_FIELD_MAX_DEPTH : FVCSW_FIELD_DEPTH,
                                count, depths));
        for (int64_t cell = 0; cell < count && !of_ground; cell++)
            if (depths[cell] <= maps->min_depth)
                values[cell] = NAN;
        FVC_TRY(fvc_geotiff_write(maps->paths[i], &maps->grid, fvc_whole_mesh(c), values,
                                  fvc_field_names[field], UNITS[field]));
    }
    return FVCSW_OK;
}

static fvcsw_status draw_from_checkpoint(fvcsw_case *c, const fvc_maps *maps) {
    fvcsw_state *state;
    FVC_TRY(fvcsw_state_create(c->model.whole, &state));
    fvcsw_status status = fvcsw_checkpoint_read(state, c->model.outputs->checkpoint);
    if (status == FVCSW_OK)
        status = draw(c, maps, state);
    fvcsw_state_destroy(state);
    return status;
}

fvcsw_status fvc_maps_write(fvcsw_case *c, const fvc_maps *maps) {
    if (!c->model.is_part)
        return draw(c, maps, c->model.state);
    const bool draws = !c->model.follows && maps->list.count > 0;
    return fvcsw_mesh_agree(c->model.mesh, draws ? draw_from_checkpoint(c, maps) : FVCSW_OK);
}
