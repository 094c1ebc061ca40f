/* Runs a flow with an exact solution: exact FLOW [jittered | graded] [OPTION]... */
#include "command.h"
#include "distort.h"
#include "flows.h"

#include <stdio.h>
#include <string.h>

static flow vortex(void) {
    return vortex_flow;
}

#define NAMED(make)                                                                                \
    { #make, make }

static const struct {
    const char *name;
    flow (*make)(void);
} flows[] = {
    NAMED(bump_subcritical),
    NAMED(bump_transcritical),
    NAMED(bump_jump),
    NAMED(bump_supercritical),
    NAMED(macdonald_subcritical),
    NAMED(macdonald_supercritical),
    NAMED(macdonald_transcritical),
    NAMED(macdonald_jump),
    NAMED(macdonald_rain),
    NAMED(inertial_oscillation),
    NAMED(geostrophic_jet),
    NAMED(manufactured),
    NAMED(oblique_jump),
    NAMED(steep_slope),
    NAMED(thacker),
    NAMED(vortex),
};

static mesh_maker *find_mesh_maker(const char *name) {
    if (strcmp(name, "jittered") == 0)
        return jittered_mesh;
    return strcmp(name, "graded") == 0 ? graded_mesh : NULL;
}

int main(int argc, char **argv) {
    const size_t count = sizeof flows / sizeof *flows;
    for (size_t i = 0; argc > 1 && i < count; i++)
        if (strcmp(argv[1], flows[i].name) == 0) {
            const flow setup = flows[i].make();
            mesh_maker *make_mesh = argc > 2 ? find_mesh_maker(argv[2]) : NULL;
            const int used = make_mesh ? 2 : 1;
            return run_command(&setup, make_mesh, argc - used, argv + used);
        }
    fprintf(stderr, "usage: %s FLOW [jittered | graded] [OPTION]...\nThe flows:\n", argv[0]);
    for (size_t i = 0; i < count; i++)
        fprintf(stderr, "  %s\n", flows[i].name);
    return 2;
}
