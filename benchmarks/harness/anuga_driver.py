"""ANUGA's side of the benchmarks. It runs in ANUGA's own environment, and obeys the commands that
programs.py lists. Its one argument is the JSON of its settings."""

import json
import os
import re
import sys
from contextlib import suppress
from pathlib import Path
from time import perf_counter
from typing import Any

import anuga
import numpy as np
from anuga.parallel.partitioning import hilbert_order_from_points

from . import arrays

Answer = dict[str, float]
QUANTITIES = ("elevation", "stage", "xmomentum", "ymomentum")


class EnoughSteps(Exception):
    """Ends a window."""


def peak_bytes() -> float:
    status = Path("/proc/self/status")
    found = re.search(r"VmHWM:\s*(\d+)", status.read_text()) if status.exists() else None
    return 1024 * float(found[1]) if found else 0


class Driver:
    def __init__(self, settings: dict[str, Any]) -> None:
        self.settings = settings
        self.mesh = arrays.load_mesh(Path(settings["mesh"]))
        self.order = hilbert_order_from_points(self.mesh.centroids())
        self.domain: Any = None

    def load(self, path: str) -> Answer:
        """Builds the domain anew, so that nothing is left of an earlier run."""
        self.domain = None
        water = arrays.load_water(Path(path))
        water[1] += water[0]
        start = perf_counter()
        domain = anuga.Domain(self.mesh.nodes, self.mesh.cells[self.order])
        domain.set_flow_algorithm(self.settings["algorithm"])
        domain.set_store(False)
        domain.g = self.settings["gravity"]
        for name, values in zip(QUANTITIES, water, strict=True):
            domain.set_quantity(name, values[self.order], location="centroids")
        domain.set_quantity("friction", self.settings["manning"])
        if self.settings["open"]:
            # The stream far from the vortex. A constant keeps the boundary in ANUGA's C code.
            corner = np.argmax(self.mesh.centroids() @ [1, -1])
            rim = anuga.Dirichlet_boundary(list(water[1:, corner]))
        else:
            rim = anuga.Reflective_boundary(domain)
        domain.set_boundary({"exterior": rim})
        domain.set_use_active_set(self.settings["active_set"])
        domain.set_compute_mode("unified", strict=True)
        self.domain = domain
        return {"setup_seconds": perf_counter() - start}

    def save(self, path: str) -> Answer:
        water = np.empty((4, len(self.order)))
        for row, name in zip(water, QUANTITIES, strict=True):
            row[self.order] = self.domain.quantities[name].centroid_values
        water[1] = np.maximum(water[1] - water[0], 0)
        water.tofile(path)
        return {}

    def evolve(self, duration: float, most_steps: float) -> list[tuple[float, float]]:
        """The wall clock and the flow's time at the end of each step."""
        ends = []

        def after_step() -> None:
            ends.append((perf_counter(), self.domain.get_time()))
            if len(ends) > most_steps:
                raise EnoughSteps

        # ANUGA calls this once before the first step and after each; here it has no other work.
        self.domain.update_extrema = after_step
        with suppress(EnoughSteps):
            for _ in self.domain.evolve(duration, duration=duration, skip_initial_step=True):
                pass
        return ends

    def advance(self, duration: str) -> Answer:
        return timing(self.evolve(float(duration), np.inf))

    def steps(self, count: str) -> Answer:
        # The first step of an evolve() call also prepares its work space, so it is not timed.
        return timing(self.evolve(1e6, int(count) + 1)[1:])


def timing(ends: list[tuple[float, float]]) -> Answer:
    seconds, span = np.subtract(ends[-1], ends[0])
    return {"seconds": seconds, "steps": len(ends) - 1, "span": span}


def main() -> None:
    # ANUGA prints notices from Python and from C, which must not mix with the answers.
    answers = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)
    idle_bytes = peak_bytes()
    driver = Driver(json.loads(sys.argv[1]))
    print(json.dumps({"cells": len(driver.order)}), file=answers)
    for line in sys.stdin:
        verb, _, argument = line.rstrip("\n").partition(" ")
        answer = getattr(driver, verb)(argument)
        print(json.dumps(answer | {"peak_bytes": peak_bytes() - idle_bytes}), file=answers)


if __name__ == "__main__":
    main()
