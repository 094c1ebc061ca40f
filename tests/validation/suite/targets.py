"""The accuracy that each scheme must reach."""

from collections.abc import Callable
from dataclasses import dataclass

from . import cases
from .page import Page, convergence, number
from .runner import Runner

ORDER = 1.9
REST = 1e-11

# The paper's Table 1: errors in h, hu and hv, of FVC with alpha 1 and of SRNH.
VORTEX_FVC = {
    2648: (1.785e-4, 4.379e-3, 8.763e-3),
    10362: (1.078e-4, 1.534e-3, 3.475e-3),
    40690: (4.518e-5, 5.430e-4, 1.249e-3),
    161316: (1.986e-5, 2.083e-4, 4.868e-4),
    640138: (1.066e-5, 1.771e-4, 3.278e-4),
}
VORTEX_SRNH = {
    2648: (2.042e-4, 5.344e-3, 9.546e-4),
    10362: (1.627e-4, 7.626e-3, 7.626e-3),
    40690: (1.317e-4, 2.716e-3, 5.450e-3),
    161316: (9.363e-5, 1.628e-3, 3.441e-3),
    640138: (8.526e-5, 9.871e-4, 1.067e-3),
}
# Its Table 2: errors in h and hu.
DAM_BREAK_FVC = {
    5252: (2.612e-3, 2.189e-2),
    10632: (1.650e-3, 1.378e-2),
    21224: (1.045e-3, 8.711e-3),
    41776: (6.255e-4, 5.169e-3),
}
# Its Table 3: errors in h, hu and level.
TIDE_FVC = {10800: (1.254e-5, 4.230e-3, 1.012e-5), 32400: (7.719e-6, 5.731e-3, 1.241e-5)}


@dataclass
class Target:
    """FVC2's limit is ANUGA's error, where there is one."""

    label: str
    measure: Callable[[Runner, str], float]
    fvc2: float
    fvc: float | None = None
    paper: float | None = None


def vortex(cells: int, column: str, anuga: float, margin: float = 1.25) -> Target:
    paper = VORTEX_FVC[cells][("h", "hu").index(column)]
    return Target(
        f"Vortex, {cells:,} cells, {column}",
        lambda runner, scheme: cases.vortex(runner, scheme, cells).value(column),
        anuga,
        margin * paper,
        paper,
    )


def dam_break(ratio: float, cells: int, anuga: float, fvc: float | None) -> Target:
    return Target(
        f"Dam break {ratio or 'onto a dry bed'}, {cells:,} cells, h",
        lambda runner, scheme: cases.dam_break(runner, scheme, cells, ratio).value("h"),
        anuga,
        fvc,
        DAM_BREAK_FVC[cells][0] if ratio == 0.5 else None,
    )


def lake(name: str, level: float, fvc: float | None) -> Target:
    def measure(runner: Runner, scheme: str) -> float:
        result = cases.lake(runner, scheme, level)
        return max(result.value("max_level"), result.value("max_q"))

    return Target(f"{name}, largest error in level or discharge", measure, REST, fvc)


def all_targets(tide_times: tuple[int, ...]) -> list[Target]:
    tide = TIDE_FVC[10800][0]
    return [
        vortex(2648, "h", 1.12e-4),
        vortex(10362, "h", 3.1e-5),
        vortex(40690, "h", 6.1e-6),
        vortex(40690, "hu", 8.7e-5, margin=1.3),
        vortex(161316, "h", 1.24e-6),
        dam_break(0.5, 5252, 1.06e-3, 3.85e-3),
        dam_break(0.5, 21224, 5.3e-4, 2.2e-3),
        dam_break(0.5, 41776, 3.8e-4, 1.54e-3),
        dam_break(0.025, 21224, 9.7e-4, 3.63e-3),
        dam_break(0, 21224, 9.2e-4, None),
        Target(
            "Tide, 10,800 s, h",
            lambda runner, scheme: cases.tide(runner, scheme, tide_times).value("h"),
            tide / 2,
            1.25 * tide,
            tide,
        ),
        lake("Lake at rest", 1, REST),
        lake("Lake with islands", 0.5, None),
        Target(
            "Thacker's bowl, 20,000 cells, h",
            lambda runner, _: cases.thacker(runner, 20000).value("h"),
            2.2e-2,
        ),
    ]


def table(runner: Runner, page: Page) -> None:
    rows = []
    for target in all_targets(cases.TIDE_TIMES):
        row = [target.label, number(target.paper)]
        for scheme, limit in (("fvc", target.fvc), ("fvc2", target.fvc2)):
            if limit is None:
                row += ["", ""]
                continue
            value = target.measure(runner, scheme)
            row += [number(value), page.at_most(f"{scheme.upper()}: {target.label}", value, limit)]
        rows.append(row)
    page.table("targets", ["Case", "Paper", "FVC", "Its target", "FVC2", "Its target"], rows)


def quick(runner: Runner, word: str) -> bool:
    """Prints FVC2's targets whose label holds the word, and tells whether all are met."""
    verdicts = []

    def show(label: str, value: str, limit: str, met: bool) -> None:
        verdicts.append(met)
        print(f"{label:<55}{value:>9}  {limit:<12}{'met' if met else 'MISSED'}", flush=True)

    for target in all_targets(cases.TIDE_TIMES[:1]):
        if word.lower() in target.label.lower():
            value = target.measure(runner, "fvc2")
            show(target.label, number(value), f"<= {number(target.fvc2)}", value <= target.fvc2)
    for flow in ("vortex", "manufactured"):
        label = f"Order in h, {flow}, jittered"
        if word.lower() in label.lower():
            runs = cases.refinement(runner, "fvc2", flow, "jittered")
            order = convergence([r.value("cells") for r in runs], [r.value("h") for r in runs])[-1]
            show(label, number(order, ".2f"), f">= {ORDER}", order is not None and order >= ORDER)
    if not verdicts:
        print(f"no target's name holds {word}")
    return bool(verdicts) and all(verdicts)
