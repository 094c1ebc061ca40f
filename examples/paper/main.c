/* Built once for each test of the paper, with FLOW naming it. */
#include "command.h"

#include <stddef.h>

int main(int argc, char **argv) {
    return run_command(&FLOW, NULL, argc, argv);
}
