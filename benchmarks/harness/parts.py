"""The parts of the benchmark. To add one, write a function that fills a Report and list it in
PARTS: the options, the results file and the tables follow from that."""

import os
import subprocess
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from statistics import median

from . import cases, ranks
from .programs import KERNELS, SCHEMES, Case
from .race import Entrant, Race, paired
from .report import Report
from .setting import BUILD, AnugaBuild, Setting

SIZE_10K, SIZE_41K, SIZE_160K, SIZE_640K = 1.5, 0.76, 0.38, 0.19
# The driver's centroids, areas and copies of four fields, which no step touches.
DRIVER_BYTES_A_CELL = 56


def choose_anuga(setting: Setting, builds: list[AnugaBuild], report: Report) -> AnugaBuild:
    """The build of ANUGA, and the flux kernel, with which DE1 is fastest on a wet mesh."""
    case = cases.vortex(setting, SIZE_41K)
    choices = [replace(build, active_set=active) for build in builds for active in (False, True)]
    with Race(setting) as race:
        for choice in choices:
            race.anuga(case, "DE1", build=choice)
        race.windows()
    report.rows += race.rows()
    speeds = [paired(entrant.rates, race.entrants[-1].rates) for entrant in race.entrants]
    return choices[speeds.index(max(speeds))]


def enter_anuga(race: Race, case: Case) -> Entrant | None:
    """Enters ANUGA's default scheme and its two of second order, and gives DE1."""
    race.anuga(case, "DE0")
    race.anuga(case, "DE_ader2")
    return race.anuga(case, "DE1")


def against_de1(
    report: Report, title: str, ours: Entrant, de1: Entrant | None, at_least: float | None = None
) -> None:
    estimate = "" if not de1 or de1.method == "whole" else " (estimated)"
    ratio = paired(de1.times, ours.times) if de1 else None
    report.check(f"{title}: DE1's time over FVC2's{estimate}", ratio, at_least=at_least)
    if ours.error is not None:
        ratio = ours.error / de1.error if de1 and de1.error else None
        report.check(f"{title}: FVC2's error over DE1's", ratio, at_most=1)


def vortex(setting: Setting, report: Report) -> None:
    """The vortex on 10,000 and 41,000 cells"""
    for size, title, floor in ((SIZE_10K, "10,000", None), (SIZE_41K, "41,000", 15)):
        case = cases.vortex(setting, size)
        with Race(setting) as race:
            ours = race.ours(case)
            race.ours(case, threads=2)
            race.ours(case, "FVC")
            de1 = enter_anuga(race, case)
            race.whole()
        report.rows += race.rows()
        against_de1(report, f"Vortex, {title} cells", ours, de1, floor)


def fine(setting: Setting, report: Report) -> None:
    """The vortex on 160,000 and 640,000 cells, to its end"""
    for size, title in ((SIZE_160K, "160,000"), (SIZE_640K, "640,000")):
        case = cases.vortex(setting, size)
        with Race(setting) as race:
            ours = race.ours(case)
            if setting.full or size == SIZE_160K:
                race.ours(case, "FVC")
            de1 = enter_anuga(race, case) if setting.full else None
            for entrant in race.entrants:
                entrant.repeats = 1
            race.whole()
        report.rows += race.rows()
        if de1:
            against_de1(report, f"Vortex, {title} cells, whole", ours, de1)


def dam_break(setting: Setting, report: Report) -> None:
    """The dam break, on a wet bed and on a dry one"""
    for dry in (False, True):
        case = cases.dam_break(setting, dry)
        with Race(setting) as race:
            ours = race.ours(case)
            race.ours(case, threads=2)
            if not dry:
                race.ours(case, "FVC")
            de1 = enter_anuga(race, case)
            race.whole()
        report.rows += race.rows()
        against_de1(report, case.name, ours, de1)


def large(setting: Setting, report: Report) -> None:
    """The vortex on 640,000 cells: schemes and threads"""
    case = cases.vortex(setting, SIZE_640K)
    with Race(setting) as race:
        ours, threaded = race.ours(case), race.ours(case, threads=2)
        fvc = race.ours(case, "FVC")
        race.ours(case, "FVC", threads=2)
        race.anuga(case, "DE0")
        de1 = race.anuga(case, "DE1")
        if setting.full:
            race.anuga(case, "DE1", threads=2)
            race.anuga(case, "DE_ader2")
        race.windows()
    report.rows += race.rows()
    title = "Vortex, 640,000 cells"
    against_de1(report, title, ours, de1, 12)
    ratio = paired(ours.rates, de1.rates) if de1 else None
    report.check(f"{title}: FVC2's cell-steps a second over DE1's", ratio, at_least=12)
    report.check("Two threads over one", paired(threaded.rates, ours.rates), at_least=1.7)
    report.check(
        "FVC's cell-steps a second over FVC2's", paired(fvc.rates, ours.rates), at_least=2 / 3
    )


def malpasset(setting: Setting, report: Report) -> None:
    """Malpasset, 4,000 s"""
    case = cases.malpasset(setting)
    with Race(setting) as race:
        ours = race.ours(case)
        race.ours(case, threads=2)
        de1 = enter_anuga(race, case)
        if setting.full:
            race.whole()
        else:
            # Sampled like ANUGA, this one shows what sampling does to a time that is known.
            race.ours(case)
            race.sampled(ours)
    report.rows += race.rows()
    against_de1(report, case.name, ours, de1, 12)


def kernels(setting: Setting, report: Report) -> None:
    """The vortex on 41,000 cells: instruction sets"""
    case = cases.vortex(setting, SIZE_41K)
    for scheme in reversed(SCHEMES):
        with Race(setting) as race:
            for name in KERNELS[1:]:
                race.ours_with_kernels(case, scheme, name)
            race.windows()
        report.rows += race.rows()
        ratio = paired(race.entrants[-1].rates, race.entrants[0].rates)
        report.check(f"{scheme}: the widest kernels over the scalar ones", ratio, at_least=2)


def stepping(setting: Setting, report: Report) -> None:
    """A loop of steps against one call"""
    case = cases.vortex(setting, SIZE_10K)
    with Race(setting) as race:
        whole, looped = race.ours(case), race.ours(replace(case, name="Vortex, step by step"))
        looped.verb = "loop"
        whole.repeats = looped.repeats = 2 * setting.window_count
        race.whole()
    report.rows += race.rows()
    ratio = paired(looped.times, whole.times)
    report.check("Time of a loop of fvcsw_step over fvcsw_advance", ratio, at_most=1.03)


def terrain(setting: Setting, report: Report) -> None:
    """Waves in a bowl: dry land, friction and cell order"""
    case = cases.bowl(setting, 640_000)
    with Race(setting) as race:
        wet, dry = race.ours(case), race.ours(cases.mostly_dry(case))
        rough = race.ours(replace(case, name="Bowl, with friction", manning=0.03))
        shuffled = race.ours(cases.shuffled(case))
        race.windows()
    report.rows += race.rows()
    report.check("Speed when 90 % dry over wet", paired(dry.rates, wet.rates), at_least=4)
    report.check("Cost with friction over without", paired(wet.rates, rough.rates), at_most=1.25)
    # 5 % is allowed for the noise of the timings.
    report.check(
        "Cost on a shuffled mesh over an ordered one",
        paired(wet.rates, shuffled.rates),
        at_most=1.05,
    )
    report.check("Peak bytes a cell, the driver's included", wet.bytes_a_cell or None, at_most=400)


def bandwidth(threads: int) -> float:
    """Bytes a second."""
    environment = os.environ | {"OMP_NUM_THREADS": str(threads)}
    passes = subprocess.check_output([BUILD / "benchmarks/benchmark-stream"], env=environment)
    return median(float(line) for line in passes.split())


def scale(setting: Setting, report: Report) -> None:
    """Waves in a bowl: up to 6 million cells, set-up time and memory bandwidth"""
    million = cases.bowl(setting, 1_000_000)
    setups = []
    for _ in range(setting.window_count):
        with Race(setting) as race:
            entrant = race.ours(million)
            setups.append(entrant.process.opening["setup_seconds"] * 1e6 / entrant.cells)
    report.check("Set-up of a million cells (s)", median(setups), at_most=1)

    huge = cases.bowl(setting, 6_000_000)
    with Race(setting) as race:
        small = race.ours(cases.bowl(setting, 640_000))
        by_threads = [race.ours(huge, threads=threads) for threads in (1, 2)]
        if setting.full:
            race.ours(huge, "FVC")
            race.anuga(huge, "DE1")
        race.windows()
    report.rows += race.rows()
    ratio = paired(small.rates, by_threads[0].rates)
    report.check("Cost a cell at 6 million cells over 640,000", ratio, at_most=1.5)
    for ours, threads in zip(by_threads, ("one thread", "two threads"), strict=True):
        stream = bandwidth(ours.threads)
        traffic = ours.rate * (ours.bytes_a_cell - DRIVER_BYTES_A_CELL)
        report.check(f"Streaming bandwidth, {threads} (GB/s)", stream / 1e9)
        share = traffic / stream if traffic > 0 else None
        report.check(f"Share of it that FVC2 needs at 6 million cells, {threads}", share)


def two_ranks(setting: Setting, report: Report) -> None:
    """Waves on 640,000 cells: two MPI ranks against one"""
    entrants = [(1, "none"), (1, "host"), (2, "host"), (2, "metis")]
    rows, (whole, one, two, cut) = ranks.timed_rows(setting, entrants)
    report.rows += rows
    report.check("Two ranks over one, on the host's partition", paired(two, one), at_least=1.7)
    report.check("Two ranks over one, cut by METIS", paired(cut, one), at_least=1.7)
    report.check("One rank over no MPI", paired(one, whole))


def many_ranks(setting: Setting, report: Report) -> None:
    """Waves on 640,000 cells: memory and messages on up to 64 MPI ranks"""
    counts = (1, 4) if setting.smoke else (1, 2, 4, 16, 64)
    held = [ranks.counted_row(setting, count, "host") for count in counts]
    report.rows += held + [ranks.counted_row(setting, count, "metis") for count in counts[1:]]
    ratio = max(b["rank_megabytes"] / a["rank_megabytes"] for a, b in pairwise(held))
    report.check(
        "Memory a rank over that on fewer ranks, at worst; host's partition", ratio, at_most=1
    )


PARTS: dict[str, Callable[[Setting, Report], None]] = {
    "vortex": vortex,
    "large": large,
    "malpasset": malpasset,
    "dam-break": dam_break,
    "kernels": kernels,
    "stepping": stepping,
    "terrain": terrain,
    "scale": scale,
    "fine": fine,
    "two-ranks": two_ranks,
    "many-ranks": many_ranks,
}
WITHOUT_ANUGA = {"kernels", "stepping", "terrain", "two-ranks", "many-ranks"}
WITH_ANUGA_ONLY_IN_FULL = {"scale", "fine"}
