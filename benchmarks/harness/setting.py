"""Where a run of the benchmarks keeps its files, and how long it may take."""

from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build-benchmark"


class BenchmarkError(Exception):
    """A part cannot be measured."""


@dataclass(frozen=True)
class AnugaBuild:
    name: str
    python: Path
    # Whether to use its active set on a mesh that is wet all over. With dry land it is always on.
    active_set: bool = False


@dataclass
class Setting:
    cache: Path  # Meshes and ANUGA, kept from run to run.
    scratch: Path
    data: Path | None
    full: bool
    smoke: bool
    anuga: AnugaBuild | None = None

    @property
    def repeats(self) -> int:
        return 1 if self.smoke else 3

    @property
    def window_count(self) -> int:
        return 2 if self.smoke else 15

    @property
    def window_seconds(self) -> float:
        return 0.01 if self.smoke else 2 if self.full else 0.3
