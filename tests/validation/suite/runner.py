"""Runs the programs, and keeps their meshes and results."""

import hashlib
import json
import math
import os
import shlex
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

ROOT = Path(__file__).resolve().parents[3]
GEO = ROOT / "examples/paper/geo"
SCHEMES = ("fvc", "fvc2")

# The edge length (m) that brings Gmsh within 4 % of each nominal number of cells.
SIZES = {
    "vortex": {2648: 3, 10362: 1.5, 40690: 0.76, 161316: 0.38, 640138: 0.19},
    "dam_break": {5252: 0.0085, 10632: 0.0059, 21224: 0.0042, 41776: 0.003},
    "tide": {2000: 7.5},
    "basin": {1000: 0.98, 10040: 0.305, 40146: 0.152},
    "thacker": {1250: 0.175, 5000: 0.087, 20000: 0.0435},
    "monai": {23000: 0.0435},
}

Array = npt.NDArray[Any]


class MissingInputError(Exception):
    """A data set or a program that a part needs is not there."""


@dataclass
class Result:
    """What a program printed, and where it saved its cells."""

    output: str
    error: str
    saved: Path
    processor_time: float = math.nan  # s

    def rows(self) -> list[dict[str, float]]:
        lines = [line.split() for line in self.output.splitlines() if not line.startswith("#")]
        return [dict(zip(lines[0], map(float, line), strict=True)) for line in lines[1:]]

    def value(self, column: str, row: int = 0) -> float:
        """NaN if the run failed before that row."""
        rows = self.rows()
        return rows[row][column] if row < len(rows) else math.nan

    def cells(self, at: float | None = None) -> Array:
        cells = read_csv(self.saved.read_text())
        return cells if at is None else cells[np.isclose(cells["time"], at)]


def read_csv(text: str) -> Array:
    header, *lines = text.splitlines()
    columns = [(name, "U8" if name == "gauge" else "f8") for name in header.split(",")]
    return np.loadtxt(lines, columns, delimiter=",", ndmin=1) if lines else np.zeros(0, columns)


def digest(*parts: bytes) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()[:12]


@dataclass
class Runner:
    build: Path
    cache: Path
    data: Path | None
    reuse: bool
    skip_slow: bool
    verbose: bool
    failures: set[str] = field(default_factory=set)

    def data_folder(self, name: str) -> Path:
        if not self.data or not (self.data / name).is_dir():
            raise MissingInputError(f"no data set {name}: give --data, or set meson's data_dir")
        return self.data.resolve() / name

    def mesh(self, geo: str, nominal: int) -> Path:
        size = str(SIZES[geo][nominal])
        sources = [GEO / f"{geo}.geo", GEO / "rectangle.geo"]
        key = digest(size.encode(), *(source.read_bytes() for source in sources))
        path = self.cache / f"{geo}-{nominal}-{key}.msh"
        if not path.exists():
            if not shutil.which("gmsh"):
                raise MissingInputError("Gmsh is not installed")
            self.cache.mkdir(parents=True, exist_ok=True)
            partial = path.with_suffix(".partial.msh")
            options = ["-2", "-v", "1", "-setnumber", "size", size, "-o", str(partial)]
            subprocess.run(["gmsh", *options, str(sources[0])], check=True)
            partial.rename(path)
        return path

    def program(self, name: str) -> Path:
        example = self.build / "examples" / ("runner" if name == "fvcsw" else "paper") / name
        return example if example.is_file() else self.build / "tests/validation" / name

    def run(
        self, name: str, *arguments: object, save: str | None = "--save", may_fail: bool = False
    ) -> Result:
        """Runs a program on one thread, unless this build has run it so before.

        `save` is the option through which the program takes a file to write.
        """
        program, words = self.program(name), [str(argument) for argument in arguments]
        record = self.cache / f"{name}-{digest(*map(str.encode, [*words, str(save)]))}.json"
        saved = record.with_suffix(".nc" if save == "--output" else ".csv")
        binaries = [program, *sorted(self.build.glob("lib/libfvcsw.so"))]
        if name == "fvcsw":  # The case file and its reader count too.
            binaries += [Path(words[1]), *self.build.glob("lib/case/libfvcsw-case.so")]
        version = digest(*(binary.read_bytes() for binary in binaries))
        command = shlex.join([str(program), *words])

        known = json.loads(record.read_text()) if record.exists() else None
        if not known or not (known["version"] == version or self.reuse):
            self.cache.mkdir(parents=True, exist_ok=True)
            record.unlink(missing_ok=True)
            saved.unlink(missing_ok=True)
            start, used = time.monotonic(), sum(os.times()[2:4])
            done = subprocess.run(
                [str(program), *words, *([save, str(saved)] if save else [])],
                capture_output=True,
                text=True,
                env=os.environ | {"OMP_NUM_THREADS": "1"},
                check=False,
            )
            error = (done.stderr.strip() or f"status {done.returncode}") if done.returncode else ""
            known = {"version": version, "output": done.stdout, "error": error}
            known["processor_time"] = sum(os.times()[2:4]) - used
            if done.returncode >= 0:
                record.write_text(json.dumps(known))
            if self.verbose:
                print(f"{time.monotonic() - start:6.1f} s  {command}", file=sys.stderr)
        if known["version"] != version:
            print(f"from an older build: {command}", file=sys.stderr)
        if known["error"] and not may_fail and command not in self.failures:
            self.failures.add(command)
            print(f"FAILED: {command}\n  {known['error']}", file=sys.stderr)
        return Result(known["output"], known["error"], saved, known.get("processor_time", math.nan))
