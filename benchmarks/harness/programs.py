"""The programs under test. Each is a process that obeys one command a line, so that they can take
turns without being set up again.

    load FILE      take this water, at time 0
    save FILE      write the water
    advance T      run for T seconds of the flow; answers seconds, steps and span
    steps N        take N whole steps; answers the same

libfvcsw's driver also knows:

    loop T         as advance, by a loop of fvcsw_step()
    error T        the relative L1 error of depth, against the exact solution at time T
    save-mesh FILE, simd N, manning N, alpha N
"""

import json
import os
import subprocess
from ctypes.util import find_library
from dataclasses import dataclass
from pathlib import Path

from .setting import BUILD, AnugaBuild, BenchmarkError

Answer = dict[str, float]
SCHEMES = {"FVC": 1, "FVC2": 2}
KERNELS = ("best", "scalar", "baseline", "AVX2", "AVX-512")


@dataclass(frozen=True)
class Case:
    name: str
    flow: str  # The driver's name for the boundaries, gravity and exact solution.
    mesh: Path  # For libfvcsw, with any named boundaries.
    arrays: Path  # The same mesh as arrays.
    water: Path
    gravity: float = 9.81
    duration: float | None = None
    manning: float = 0
    alpha: float = 2
    has_dry_land: bool = False


class Process:
    def __init__(self, command: list[str], threads: int, log: Path) -> None:
        self.log = log
        environment = os.environ | {"OMP_NUM_THREADS": str(threads), "OPENBLAS_NUM_THREADS": "1"}
        with log.open("a") as errors:
            self.child = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=errors,
                env=environment,
                text=True,
            )
        self.opening = self.answer()

    def answer(self) -> Answer:
        assert self.child.stdout
        # ANUGA prints a notice as it is imported.
        line = next((each for each in self.child.stdout if each.startswith("{")), None)
        if not line:
            last_words = "\n".join(self.log.read_text(errors="replace").splitlines()[-5:])
            raise BenchmarkError(f"a program ended with status {self.child.wait()}:\n{last_words}")
        return json.loads(line)

    def ask(self, verb: str, argument: float | Path) -> Answer:
        print(verb, argument, file=self.child.stdin, flush=True)
        return self.answer()

    def close(self) -> None:
        self.child.kill()
        self.child.communicate()


def start_driver(
    flow: str, mesh: str, log: Path, scheme: str = "FVC2", threads: int = 1
) -> Process:
    driver = BUILD / "benchmarks/benchmark-driver"
    return Process([str(driver), flow, mesh, str(SCHEMES[scheme]), str(threads)], threads, log)


def start_anuga(build: AnugaBuild, case: Case, log: Path, algorithm: str, threads: int) -> Process:
    settings = {
        "mesh": str(case.arrays),
        "algorithm": algorithm,
        "gravity": case.gravity,
        "manning": case.manning,
        "open": case.flow == "vortex",
        "active_set": build.active_set or case.has_dry_land,
    }
    command = [str(build.python), "-m", "harness.anuga_driver", json.dumps(settings)]
    # With -ffast-math, GCC calls glibc's vector pow(), which ANUGA's build does not link.
    if vector_math := find_library("mvec"):
        command = ["env", f"LD_PRELOAD={vector_math}", *command]
    return Process(command, threads, log)
