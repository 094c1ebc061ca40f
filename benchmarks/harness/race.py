"""Three ways to time programs that take turns: whole runs, windows, and windows along a run."""

import time
from contextlib import closing
from dataclasses import dataclass, field
from statistics import median
from types import TracebackType
from typing import Any

from .programs import KERNELS, Answer, Case, Process, start_anuga, start_driver
from .setting import AnugaBuild, Setting

Row = dict[str, Any]
SAMPLE_COUNT = 10
SAMPLE_STEPS = 25
SETTLING_STEPS = 10
MOST_WINDOW_STEPS = 500
LONGEST_REPEATED_SECONDS = 30


def paired(above: list[float], below: list[float]) -> float:
    """The median of the ratios within each round. A machine's speed drifts, and the two figures of
    a round have met the same speed."""
    return median(a / b for a, b in zip(above, below, strict=True))


@dataclass
class Entrant:
    """A program on a case, and what has been measured of it."""

    program: str
    case: Case
    process: Process
    threads: int
    kernels: str
    repeats: int
    verb: str = "advance"
    method: str = ""
    error: float | None = None
    setup_seconds: float | None = None
    runs: list[Answer] = field(default_factory=list)

    def load(self) -> None:
        answer = self.process.ask("load", self.case.water)
        self.setup_seconds = answer.get("setup_seconds", self.setup_seconds)

    def timed(self, verb: str, amount: float) -> Answer:
        time.sleep(0.05)  # The threads of the program before spin for a while when it stops.
        return self.process.ask(verb, amount)

    @property
    def cells(self) -> int:
        return int(self.process.opening["cells"])

    @property
    def rates(self) -> list[float]:
        """Cell-steps a second, by run."""
        return [self.cells * run["steps"] / run["seconds"] for run in self.runs]

    @property
    def rate(self) -> float:
        return median(self.rates)

    @property
    def times(self) -> list[float]:
        """By run, the time to the end of the case, which windows can only estimate."""
        assert self.case.duration
        return [self.case.duration * run["seconds"] / run["span"] for run in self.runs]

    @property
    def seconds(self) -> float:
        return median(self.times)

    @property
    def bytes_a_cell(self) -> float:
        return self.runs[0]["peak_bytes"] / self.cells

    def row(self) -> Row:
        run, duration, rates = self.runs[0], self.case.duration, self.rates
        return {
            "case": self.case.name,
            "cells": self.cells,
            "program": self.program,
            "kernels": self.kernels,
            "threads": self.threads,
            "method": f"{self.method} x {len(self.runs)}",
            "seconds": self.seconds if duration else None,
            "steps": round(duration * run["steps"] / run["span"]) if duration else None,
            "error": self.error,
            "rate": self.rate / 1e6,
            "spread": 100 * (max(rates) - min(rates)) / median(rates) if rates[1:] else None,
            "bytes": self.bytes_a_cell or None,
            "setup_seconds": self.setup_seconds,
        }


class Race:
    """Entrants that are timed together. Leaving its `with` block ends their processes."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self.log = setting.scratch / "log"
        self.entrants: list[Entrant] = []

    def __enter__(self) -> "Race":
        return self

    def __exit__(self, kind: object, error: object, trace: TracebackType | None) -> None:
        for entrant in self.entrants:
            entrant.process.close()

    def ours(self, case: Case, scheme: str = "FVC2", threads: int = 1) -> Entrant:
        process = start_driver(case.flow, str(case.mesh), self.log, scheme, threads)
        entrant = Entrant(scheme, case, process, threads, "", self.setting.repeats)
        self.entrants.append(entrant)
        entrant.kernels = KERNELS[int(process.ask("simd", 0)["simd"])]
        entrant.setup_seconds = process.opening["setup_seconds"]
        process.ask("alpha", case.alpha)
        if case.manning:
            process.ask("manning", case.manning)
        return entrant

    def ours_with_kernels(self, case: Case, scheme: str, kernels: str) -> Entrant | None:
        """None if this processor cannot run them."""
        entrant = self.ours(case, scheme)
        entrant.kernels = kernels
        if entrant.process.ask("simd", KERNELS.index(kernels))["supported"]:
            return entrant
        self.entrants.pop().process.close()
        return None

    def anuga(
        self, case: Case, algorithm: str, threads: int = 1, build: AnugaBuild | None = None
    ) -> Entrant | None:
        """None without ANUGA. Unless the run is a full one, only DE1 repeats its whole runs."""
        build = build or self.setting.anuga
        if not build:
            return None
        process = start_anuga(build, case, self.log, algorithm, threads)
        kernels = build.name + (", active set" if build.active_set or case.has_dry_land else "")
        repeats = self.setting.repeats if algorithm == "DE1" or self.setting.full else 1
        self.entrants.append(
            Entrant(f"ANUGA {algorithm}", case, process, threads, kernels, repeats)
        )
        return self.entrants[-1]

    def error_of(self, entrant: Entrant) -> float:
        """One piece of code judges the water of every program."""
        case, water = entrant.case, self.setting.scratch / "final.water"
        assert case.duration
        entrant.process.ask("save", water)
        with closing(start_driver(case.flow, str(case.mesh), self.log)) as judge:
            judge.ask("load", water)
            return judge.ask("error", case.duration)["error"]

    def whole(self) -> None:
        """Each entrant runs its case from start to end."""
        for repeat in range(max(entrant.repeats for entrant in self.entrants)):
            for entrant in (each for each in self.entrants if repeat < each.repeats):
                assert entrant.case.duration
                entrant.method = "whole"
                entrant.load()
                entrant.runs.append(entrant.timed(entrant.verb, entrant.case.duration))
                if repeat == 0 and entrant.case.flow != "basin":
                    entrant.error = self.error_of(entrant)

    def windows(self) -> None:
        """Each entrant takes a few steps at a time: for flows whose cost a step does not change."""
        step_counts = []
        for entrant in self.entrants:
            entrant.method = "window"
            entrant.load()
            entrant.timed("steps", 1)
            count = round(self.setting.window_seconds / entrant.timed("steps", 1)["seconds"])
            step_counts.append(min(max(count, 2), MOST_WINDOW_STEPS))
        for _ in range(self.setting.window_count):
            for entrant, count in zip(self.entrants, step_counts, strict=True):
                entrant.runs.append(entrant.timed("steps", count))

    def sampled(self, leader: Entrant) -> None:
        """The leader runs whole. At the middle of each tenth of its run, every other entrant takes
        over its water for a window, which stands for that tenth. This follows a flood whose wet
        area and step change as it goes."""
        assert leader.case.duration
        others = [entrant for entrant in self.entrants if entrant is not leader]
        count = 2 if self.setting.smoke else SAMPLE_COUNT
        share, water = leader.case.duration / count, self.setting.scratch / "sample.water"
        for repeat in range(leader.repeats):
            takers = [entrant for entrant in others if repeat < entrant.repeats]
            legs: list[Answer] = []
            samples: list[list[Answer]] = [[] for _ in takers]
            leader.load()
            for _ in range(count):
                legs.append(leader.timed("advance", share / 2))
                leader.process.ask("save", water)
                for entrant, windows in zip(takers, samples, strict=True):
                    entrant.process.ask("load", water)
                    entrant.process.ask("steps", SETTLING_STEPS)
                    windows.append(stretched(entrant.timed("steps", SAMPLE_STEPS), share))
                legs.append(leader.timed("advance", share / 2))
            leader.method = "whole"
            leader.runs.append(joined(legs))
            for entrant, windows in zip(takers, samples, strict=True):
                entrant.method = "sampled"
                entrant.runs.append(joined(windows))
            if leader.seconds > LONGEST_REPEATED_SECONDS:
                break

    def rows(self) -> list[Row]:
        return [entrant.row() for entrant in self.entrants]


def stretched(run: Answer, span: float) -> Answer:
    return run | {key: run[key] * span / run["span"] for key in ("seconds", "steps", "span")}


def joined(runs: list[Answer]) -> Answer:
    return runs[-1] | {key: sum(run[key] for run in runs) for key in ("seconds", "steps", "span")}
