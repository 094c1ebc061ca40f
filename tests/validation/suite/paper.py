"""The five tests of the paper."""

import math
from typing import Any

import numpy as np

from . import cases, plots
from .page import Page, convergence, count, number
from .runner import SCHEMES, Array, Result, Runner, read_csv
from .targets import DAM_BREAK_FVC, TIDE_FVC, VORTEX_FVC, VORTEX_SRNH

ALPHAS = (0.5, 1, 2)
FIELDS = ("h", "hu", "hv")


def relative_l1(values: Array, reference: Array, weights: Array | float = 1) -> float:
    if not len(values):
        return math.nan
    return float(np.sum(weights * abs(values - reference)) / np.sum(weights * abs(reference)))


def fitted_order(cells: list[float], errors: list[float]) -> float:
    if np.isnan(errors).any():
        return math.nan
    return float(-2 * np.polyfit(np.log(cells), np.log(errors), 1)[0])


def interpolate(cells: Array, values: Array, x: Array, y: Array) -> Array:
    """Linear between the centroids, and NaN outside them."""
    from matplotlib.tri import LinearTriInterpolator, Triangulation

    linear = LinearTriInterpolator(Triangulation(cells["x"], cells["y"]), values)
    return np.asarray(linear(x, y).filled(np.nan))


def vortex(runner: Runner, page: Page) -> None:
    meshes = list(VORTEX_FVC)[: -1 if runner.skip_slow else None]
    rows = []
    for nominal in meshes:
        fvc, fvc2 = (cases.vortex(runner, scheme, nominal) for scheme in SCHEMES)
        for i, name in enumerate(FIELDS):
            errors = VORTEX_SRNH[nominal][i], VORTEX_FVC[nominal][i], fvc.value(name)
            sizes = [count(nominal), count(fvc2.value("cells"))] if i == 0 else ["", ""]
            rows.append([*sizes, name, *map(number, errors), number(fvc2.value(name))])
    header = ["Paper's cells", "Our cells", "Error in", "Paper's SRNH", "Paper's FVC"]
    page.table("vortex", [*header, "FVC", "FVC2"], rows)

    figure, ((axes,),) = plots.panels(1, 1, height=5)
    figure.set_figwidth(7)
    rows = []
    for scheme, alpha in [*(("fvc", alpha) for alpha in ALPHAS), ("fvc2", 1)]:
        runs = [cases.vortex(runner, scheme, nominal, alpha) for nominal in meshes[:4]]
        cells, depth = ([run.value(column) for run in runs] for column in ("cells", "h"))
        label = f"FVC, alpha {alpha}" if scheme == "fvc" else "FVC2"
        rows.append([label, *map(number, depth), number(fitted_order(cells, depth), ".2f")])
        axes.loglog(cells, depth, "o-", label=label)
    page.table("vortex-order", ["Error in h", *map(count, meshes[:4]), "Order"], rows)
    for label, table in (("paper's FVC, alpha 1", VORTEX_FVC), ("paper's SRNH", VORTEX_SRNH)):
        axes.loglog(list(table), [errors[0] for errors in table.values()], "x--", label=label)
    axes.set(xlabel="cells", ylabel="relative L1 error in h", title="Travelling vortex")
    axes.legend()
    page.figure("vortex", figure)


def dam_break(runner: Runner, page: Page) -> None:
    columns = [[count(nominal) for nominal in DAM_BREAK_FVC]]
    header = ["Paper's cells"]
    for source in ("Paper", *SCHEMES):
        errors = [(float(nominal), *pair) for nominal, pair in DAM_BREAK_FVC.items()]
        if source != "Paper":
            runs = [cases.dam_break(runner, source, nominal, 0.5) for nominal in DAM_BREAK_FVC]
            errors = [(run.value("cells"), run.value("h"), run.value("hu")) for run in runs]
        cells, depth, discharge = zip(*errors, strict=True)
        orders = [number(order, ".2f") for order in convergence(cells, depth)]
        columns += [list(map(number, depth)), list(map(number, discharge)), orders]
        header += [f"{source.upper() if source in SCHEMES else source}: h", "hu", "order"]
    page.table("dam-break", header, zip(*columns, strict=True))
    dam_break_profiles(runner, page)
    dam_break_readings(runner, page)


def dam_break_profiles(runner: Runner, page: Page) -> None:
    figure, axes = plots.panels(2, 3)
    rows = []
    for (top, bottom), ratio in zip(axes.T, (0.5, 0.1, 0.025), strict=True):
        rows.append([str(ratio)])
        for scheme in SCHEMES:
            result = cases.dam_break(runner, scheme, 41776, ratio)
            rows[-1] += [number(result.value(name)) for name in FIELDS[:2]]
            cells = result.cells()
            plots.scatter(top, cells["x"], cells["h"], scheme)
            plots.scatter(bottom, cells["x"], cells["hu"] / cells["h"], scheme)
        plots.curve(top, cells["x"], cells["exact_h"])
        plots.curve(bottom, cells["x"], cells["exact_hu"] / cells["exact_h"])
        top.set(title=f"Ratio {ratio}", ylabel="depth (m)", xlim=(0.4, 1.3))
        bottom.set(xlabel="x (m)", ylabel="velocity (m/s)", xlim=(0.4, 1.3))
    plots.legend(axes[0, 0])
    page.figure("dam_break", figure)
    page.table("dam-break-ratios", ["Ratio", "FVC: h", "hu", "FVC2: h", "hu"], rows)


def centre_line_error(cells: Array) -> float:
    if not len(cells):
        return math.nan
    x = np.linspace(0.01, 1.59, 1000)
    y = np.full_like(x, 0.05)
    return relative_l1(*(interpolate(cells, cells[name], x, y) for name in ("h", "exact_h")))


def dam_break_readings(runner: Runner, page: Page) -> None:
    """Other ways in which the paper's Table 2 might have been measured."""
    readings = {"The paper": [errors[0] for errors in DAM_BREAK_FVC.values()]}
    for alpha in (2, 1, 0.75, 0.5):
        runs = [cases.dam_break(runner, "fvc", nominal, 0.5, alpha) for nominal in DAM_BREAK_FVC]
        readings[f"FVC, alpha {alpha}"] = [run.value("h") for run in runs]
        if alpha == 2:
            cells = [run.cells() for run in runs]
            readings["the same, not weighted"] = [relative_l1(c["h"], c["exact_h"]) for c in cells]
            readings["the same, along y = 0.05"] = list(map(centre_line_error, cells))
    sizes = list(map(float, DAM_BREAK_FVC))
    rows = [
        [label, *map(number, errors), number(fitted_order(sizes, errors), ".2f")]
        for label, errors in readings.items()
    ]
    page.table("dam-break-readings", ["Error in h", *map(count, sizes), "Order"], rows)


def tide_reference(runner: Runner, intervals: int, at: float) -> Array:
    result = runner.run("tide_reference", intervals, *cases.TIDE_TIMES, save=None)
    points = read_csv(result.output)
    return np.asarray(points[points["time"] == at])


def tide_errors(points: Array, reference: Array, weights: Array | float) -> list[str]:
    """Against the asymptotic solution, then against the one-dimensional one."""
    level, exact_level = (points["bed"] + points[name] for name in ("h", "exact_h"))
    full_level = np.interp(points["x"], reference["x"], reference["bed"] + reference["h"])
    seiche = np.interp(points["x"], reference["x"], reference["hu"] - reference["exact_hu"])
    pairs = [
        (points["h"], points["exact_h"]),
        (points["hu"], points["exact_hu"]),
        (level, exact_level),
        (points["h"], full_level - points["bed"]),
        (points["hu"], points["exact_hu"] + seiche),
    ]
    return [number(relative_l1(*pair, weights)) for pair in pairs]


def tide(runner: Runner, page: Page) -> None:
    figure, axes = plots.panels(2, 3)
    rows = []
    for (level, speed, excess), at in zip(axes, cases.TIDE_TIMES, strict=True):
        fine, coarse = (tide_reference(runner, intervals, at) for intervals in (600, 300))
        rows.append([count(at), "The paper", *map(number, TIDE_FVC[at]), "", ""])
        for scheme in SCHEMES:
            cells = cases.tide(runner, scheme).cells(at)
            rows.append(["", scheme.upper(), *tide_errors(cells, fine, cells["area"])])
            plots.scatter(level, cells["x"], cells["bed"] + cells["h"], scheme)
            plots.scatter(speed, cells["x"], cells["hu"] / cells["h"], scheme)
            plots.scatter(excess, cells["x"], cells["hu"] - cells["exact_hu"], scheme)
        rows.append(["", "1D, 300 intervals", *tide_errors(coarse, fine, 1)])
        rows.append(["", "1D, 600 intervals", *tide_errors(fine, fine, 1)[:3], "", ""])
        plots.curve(level, fine["x"], fine["bed"], "bed", "saddlebrown")
        plots.curve(speed, fine["x"], fine["exact_hu"] / fine["exact_h"], "asymptotic")
        plots.curve(excess, fine["x"], fine["hu"] - fine["exact_hu"], "1D")
        for panel, label in zip(
            (level, speed, excess),
            ("level (m)", "velocity (m/s)", "hu less the asymptotic hu (m²/s)"),
            strict=True,
        ):
            panel.set(title=f"t = {at:,} s", xlabel="x (m)", ylabel=label)
            plots.legend(panel)
    page.figure("tide", figure)
    header = ["Time (s)", "", "Against asymptotic: h", "hu", "level", "Against 1D: h", "hu"]
    page.table("tide", header, rows)


def lake(runner: Runner, page: Page) -> None:
    rows = []
    for scheme, level in (("fvc", 1), ("fvc2", 1), ("fvc2", 0.5)):
        result = cases.lake(runner, scheme, level)
        errors = (number(result.value(name), ".1e") for name in ("max_level", "max_q", "volume"))
        rows.append([scheme.upper(), str(level), count(result.value("steps")), *errors])
    header = ["Scheme", "Level (m)", "Steps", "Largest level error (m)"]
    page.table("lake", [*header, "Largest discharge (m²/s)", "Relative volume error"], rows)


def circular_run(runner: Runner, scheme: str, step: float, nominal: int) -> Result:
    options = ["--scheme", scheme, "--step", step, "--mesh", runner.mesh("basin", nominal)]
    return runner.run("circular_dam_break", *options)


def draw_circular(
    figure: Any, axes: Any, result: Result, times: tuple[int, ...], name: str
) -> None:
    """A row of depths with the velocity as arrows."""
    x, y = (grid.ravel() for grid in np.meshgrid(*[np.linspace(-9.5, 9.5, 28)] * 2))
    for panel, at in zip(axes, times, strict=True):
        cells = result.cells(at)
        if len(cells):
            low = 0.3 if cells["bed"].any() else 0.9
            depth = plots.field(panel, cells, cells["h"], cmap="YlGnBu", vmin=low, vmax=1.2)
            figure.colorbar(depth, shrink=0.8)
            u, v = (interpolate(cells, cells[q] / cells["h"], x, y) for q in FIELDS[1:])
            panel.quiver(x, y, u, v, scale=1.2, width=0.003, minlength=0)
        panel.set_title(f"{name}, t = {at} s", fontsize="medium")


def circular(runner: Runner, page: Page) -> None:
    rows = []
    for bed, step, times in (("flat", 0, (4, 8, 16)), ("stepped", 0.6, (2, 8, 16))):
        figure, axes = plots.panels(4, 3, height=3.2)
        gaps = []
        for i, nominal in enumerate((10040, 40146)):
            runs = [circular_run(runner, scheme, step, nominal) for scheme in SCHEMES]
            for j, scheme in enumerate(SCHEMES):
                name = f"{scheme.upper()}, {nominal:,} cells"
                draw_circular(figure, axes[2 * j + i], runs[j], times, name)
            fvc, fvc2 = (run.cells(8) for run in runs)
            rise = fvc2["bed"] - 1
            gaps.append(relative_l1(fvc["h"] + rise, fvc2["h"] + rise, fvc2["area"]))
            asymmetry = [number(half_turn(cells) if step == 0 else None) for cells in (fvc, fvc2)]
            rows.append([bed, count(nominal), *asymmetry, number(gaps[-1]), ""])
        rows[-1][-1] = page.verdict(f"Schemes converge, {bed} bed", "falls", gaps[1] < gaps[0])
        page.figure(f"circular_{bed}", figure)
    header = ["Bed", "Cells", "Asymmetry: FVC", "FVC2", "FVC less FVC2", "Target"]
    page.table("circular", header, rows)


def half_turn(cells: Array) -> float:
    """How far the rise above 1 m differs from its own image under a half turn."""
    turned = interpolate(cells, cells["h"], -cells["x"], -cells["y"])
    inside = ~np.isnan(turned)
    return relative_l1(turned[inside] - 1, cells["h"][inside] - 1, cells["area"][inside])
