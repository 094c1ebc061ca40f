/* The vector passes of a step, and how they read a tile. Each is built once for each instruction
 * set; see base/simd.h. */
#ifndef FVC_KERNELS_H
#define FVC_KERNELS_H

#include "base/simd.h"
#include "scheme/sweep.h"

void FVC_KERNEL(load_places)(const fvc_sweep *sweep);
fvc_survey FVC_KERNEL(survey)(const fvc_sweep *sweep, const fvc_water *arrays);

void FVC_KERNEL(interpolate_nodes)(const fvc_sweep *sweep, double *records);
void FVC_KERNEL(predict_edges)(const fvc_sweep *sweep);
void FVC_KERNEL(physical_fluxes)(const fvc_sweep *sweep);
void FVC_KERNEL(subtriangle_source)(const fvc_sweep *sweep);
void FVC_KERNEL(correct)(const fvc_sweep *sweep);

void FVC_KERNEL(predict_sides)(const fvc_sweep *sweep);
void FVC_KERNEL(edge_fluxes)(const fvc_sweep *sweep);
void FVC_KERNEL(update)(const fvc_sweep *sweep);

void FVC_KERNEL(find_push)(const fvc_sweep *sweep);
void FVC_KERNEL(add_viscosity)(const fvc_sweep *sweep);
void FVC_KERNEL(carry_tracers)(const fvc_sweep *sweep);
void FVC_KERNEL(rain_and_sources)(const fvc_sweep *sweep);
void FVC_KERNEL(sink)(const fvc_sweep *sweep);
void FVC_KERNEL(infiltrate)(const fvc_sweep *sweep);
void FVC_KERNEL(evaporate)(const fvc_sweep *sweep);
void FVC_KERNEL(find_drag)(const fvc_sweep *sweep);
void FVC_KERNEL(apply_forces)(const fvc_sweep *sweep);

#define RARELY(condition) __builtin_expect(!!(condition), 0)

/* Asks for the item of a table that is some way ahead of the one in use. The tables stream from
 * memory, and the processor's own prefetcher stops at every page. */
FVC_INLINE void fetch_ahead(const void *item, size_t size, size_t distance) {
    const uintptr_t ahead = (uintptr_t)item + distance * size; /* it may be past the table's end */
    FVC_UNROLL
    for (size_t offset = 0; offset < size; offset += 64)
        __builtin_prefetch((const void *)(ahead + offset)); /* NOLINT(performance-no-int-to-ptr) */
}

/* Where the vector that starts at a place or edge lies in a table of blocks. */
FVC_INLINE uint32_t block_of(int32_t index) {
    return (uint32_t)index / FVC_BLOCK;
}

FVC_INLINE uint32_t lane_of(int32_t index) {
    return FVC_LANES == FVC_BLOCK ? 0 : (uint32_t)index % FVC_BLOCK;
}

/* An array on the mesh's cells, at the places from this one on. */
FVC_INLINE vec at_places(const fvc_tile *tile, const double *cells, int32_t place) {
    if (place < tile->own_end)
        return load(&cells[tile->first + place]);
    return gather(cells, &tile->halo[place - tile->own_end]);
}

FVC_INLINE vec values_at(const fvc_tile *tile, const fvc_cell_values *values, int32_t place) {
    return values->cells ? at_places(tile, values->cells, place) : splat(values->uniform);
}

FVC_INLINE mask is_wet(vec depth) {
    return less(splat(FVC_DRY_DEPTH), depth);
}

/* The velocity in the record of a place. */
FVC_INLINE pair velocity_of(const fvc_sweep *sweep, const vec record[4]) {
    const pair kept = {record[FVC_PLACE_X], record[FVC_PLACE_Y]};
    return sweep->scheme == FVCSW_SCHEME_FVC
               ? times(1 / larger(record[FVC_PLACE_DEPTH], splat(FVC_DRY_DEPTH)), kept)
               : kept;
}

FVC_INLINE pair push_at(const fvc_sweep *sweep, int32_t place) {
    return (pair){load(&sweep->work->push_x[place]), load(&sweep->work->push_y[place])};
}

FVC_INLINE double *side_record(const fvc_sweep *sweep, int32_t place, int side) {
    return sweep->work->sides +
           FVC_RECORD * ((3 * (size_t)block_of(place) + side) * FVC_BLOCK + lane_of(place));
}

FVC_INLINE mask is_on_right(const fvc_tile *tile, int32_t place, int side) {
    return mask_of_bits(tile->senses[block_of(place)].of_side[side] >> lane_of(place));
}

/* With one division, since the divider takes one vector at a time. */
FVC_INLINE void invert_three(const vec values[3], vec inverses[3]) {
    const vec inverse_product = 1 / (values[0] * values[1] * values[2]);
    FVC_UNROLL
    for (int k = 0; k < 3; k++)
        inverses[k] = inverse_product * (values[(k + 1) % 3] * values[(k + 2) % 3]);
}

/* g/2 (a^2 - b^2). */
FVC_INLINE vec pressure_above(double g, vec a, vec b) {
    return 0.5 * g * (a + b) * (a - b);
}

/* No side of FVC2 lets out more than h (max(u, 0) + SPILL c), whatever is across it. A dam break
 * onto dry land, which is the most, has 8/27. */
#define SPILL (1.0 / 3)

FVC_INLINE vec most_outflow(vec depth, vec outward, vec celerity) {
    return depth * (positive_part(outward) + SPILL * celerity);
}

typedef struct {
    pair normal[3]; /* outward, times the length */
    vec length[3];
    vec inverse_area; /* 0 for padding */
} shape;

FVC_INLINE shape shape_at(const fvc_tile *tile, int32_t place) {
    const fvc_shape_block *block = &tile->shapes[block_of(place)];
    const uint32_t lane = lane_of(place);
    shape cell;
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        cell.length[k] = load(&block->length[k][lane]);
        cell.normal[k] =
            k < 2 ? (pair){load(&block->normal_x[k][lane]), load(&block->normal_y[k][lane])}
                  : (pair){-(cell.normal[0].x + cell.normal[1].x),
                           -(cell.normal[0].y + cell.normal[1].y)};
    }
    cell.inverse_area = load(&block->inverse_area[lane]);
    return cell;
}

/* A bound on the sum over the sides of length / (area times the distance between centres), whatever
 * the neighbours (1/m2). On an even mesh it is twice that sum. */
FVC_INLINE vec crowding(const shape *cell) {
    const vec *length = cell->length;
    return 1.5 * cell->inverse_area * cell->inverse_area *
           (length[0] * length[0] + length[1] * length[1] + length[2] * length[2]);
}

/* The most of a cell's water that diffusion exchanges (1/s); a skewed edge may count double. */
FVC_INLINE vec mixing_rate(const shape *cell, double diffusivity) {
    return 2 * diffusivity * crowding(cell);
}

/* The records that a table of links gives for one side of the places from this one on. */
FVC_INLINE void linked_records(const double *records, const fvc_link_block *links, int32_t place,
                               int side, vec out[4]) {
    gather_records(records, &links[block_of(place)].of_side[side][lane_of(place)], out);
}

typedef struct {
    vec depth;
    pair discharge;
} water;

FVC_INLINE water water_at(const fvc_water *arrays, int32_t cell) {
    return (water){load(&arrays->depth[cell]),
                   {load(&arrays->discharge_x[cell]), load(&arrays->discharge_y[cell])}};
}

FVC_INLINE void put_discharge(const fvc_water *arrays, int32_t cell, pair discharge) {
    store(&arrays->discharge_x[cell], discharge.x);
    store(&arrays->discharge_y[cell], discharge.y);
}

FVC_INLINE void put_water(const fvc_water *arrays, int32_t cell, water value) {
    store(&arrays->depth[cell], value.depth);
    put_discharge(arrays, cell, value.discharge);
}

/* Asks for the water at a place, for the update and for the next tile's loading. Those passes do
 * too little to hide their own reads. */
FVC_INLINE void fetch_water(const fvc_sweep *sweep, size_t place) {
    const double *const written[] = {sweep->next.depth, sweep->next.discharge_x,
                                     sweep->next.discharge_y};
    const double *const read[] = {sweep->old.depth, sweep->old.discharge_x, sweep->old.discharge_y,
                                  sweep->bed};
    FVC_UNROLL
    for (int i = 0; i < 3; i++)
        fetch_ahead(&written[i][sweep->tile->first], sizeof(double), place);
    FVC_UNROLL
    for (int i = 0; i < 4; i++)
        fetch_ahead(&read[i][sweep->tile->first], sizeof(double), place + FVC_TILE_CELLS);
}

/* (23): W - dt / |T| (sum of length times flux - integral of the source). Each cell adds its own
 * three edges in its own order. `two_pushes` says that EXTRA is the right side's normal flux. */
FVC_INLINE water balance(const fvc_sweep *sweep, int32_t place, water old, bool two_pushes) {
    const fvc_tile *tile = sweep->tile;
    const shape cell = shape_at(tile, place);
    water gain = {splat(0),
                  {load(&sweep->work->source_x[place]), load(&sweep->work->source_y[place])}};
    FVC_UNROLL
    for (int k = 0; k < 3; k++) {
        vec flux[4];
        linked_records(sweep->work->fluxes, tile->edges, place, k, flux);
        const mask on_right = is_on_right(tile, place, k);
        const vec normal = two_pushes
                               ? choose(on_right, flux[FVC_FLUX_EXTRA], flux[FVC_FLUX_NORMAL])
                               : flux[FVC_FLUX_NORMAL];
        const pair n = cell.normal[k];
        gain.depth -= cell.length[k] * choose(on_right, -flux[FVC_FLUX_MASS], flux[FVC_FLUX_MASS]);
        gain.discharge.x = gain.discharge.x - normal * n.x + flux[FVC_FLUX_TANGENTIAL] * n.y;
        gain.discharge.y = gain.discharge.y - normal * n.y - flux[FVC_FLUX_TANGENTIAL] * n.x;
    }
    const vec scale = sweep->dt * cell.inverse_area;
    return (water){
        old.depth + scale * gain.depth,
        {old.discharge.x + scale * gain.discharge.x, old.discharge.y + scale * gain.discharge.y}};
}

#endif
