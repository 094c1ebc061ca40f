#include "scheme/diamond.h"

#include "mesh/geometry.h"

/* (21), by Green and Gauss: each difference goes with the normal of the other diagonal, over twice
 * the diamond's area. The signs are those that make it exact on linear fields. */
fvc_diamond fvc_diamond_weights(fvc_point left_to_right, fvc_point south_to_north) {
    const double scale = 1 / fvc_cross(left_to_right, south_to_north);
    return (fvc_diamond){
        .across = fvc_times(scale, (fvc_point){south_to_north.y, -south_to_north.x}),
        .along = fvc_times(scale, (fvc_point){-left_to_right.y, left_to_right.x}),
    };
}
