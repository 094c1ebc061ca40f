"""Field and laboratory measurements."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import plots
from .page import Page, count, number
from .runner import Array, Runner

# The titles of the Malpasset example's tables, with the RMS errors of ANUGA (DE0, DE1) and GeoClaw,
# and FVC2's target and goal.
MALPASSET = {
    "Highest level at the police marks (m)": ("4.5, 5.5", "3.1", 5.5, 3.1),
    "Highest level at the gauges (m)": ("3.9, 4.6", "4.1", 4.6, 3.8),
    "Arrival at the gauges (s)": ("", "", None, None),
    "Arrival at the transformers (s)": ("", "", None, None),
}
MONAI_ANUGA = {"ch5": 3.9, "ch7": 3.3, "ch9": 3.8}  # RMS (mm)


@dataclass
class Report:
    """What the Malpasset example printed."""

    figures: dict[str, float]
    points: dict[str, dict[str, tuple[float, float]]]  # Observed and computed.
    rms: dict[str, float]


def read_report(output: str) -> Report:
    head, *tables = output.strip().split("\n\n")
    pairs = (line.split(": ") for line in head.splitlines())
    report = Report({name: float(value) for name, value in pairs}, {}, {})
    for table in tables:
        title, _, *lines, last = table.splitlines()
        rows = map(str.split, lines)
        report.points[title] = {row[0]: (float(row[1]), float(row[2])) for row in rows}
        report.rms[title] = float(last.split()[1])
    return report


def malpasset(runner: Runner, page: Page) -> None:
    folder = runner.data_folder("malpasset")
    meshes: list[list[str]] = [[]] if runner.skip_slow else [[], ["--fine"]]
    runs = [runner.run("malpasset", *mesh, folder, save="--output") for mesh in meshes]
    if any(run.error for run in runs):
        page.table("malpasset", ["Failed"], [[run.error] for run in runs if run.error])
        page.verdict("Malpasset runs", "", False)
        return
    reports = [read_report(run.output) for run in runs]
    names = [f"{count(report.figures['Cells'])} cells" for report in reports]

    rows = []
    for title, (anuga, geoclaw, limit, goal) in MALPASSET.items():
        target = page.at_most(title, reports[0].rms[title], limit, ".1f") if limit else ""
        errors = [number(report.rms[title], ".2f" if limit else ".0f") for report in reports]
        if goal:
            target += f"; goal {goal}, {'met' if reports[0].rms[title] <= goal else 'not reached'}"
        rows.append([f"{title}, RMS", *errors, target, anuga, geoclaw])
    title = "Relative volume error"
    volumes = [report.figures[title] for report in reports]
    target = page.at_most(title, max(volumes), 1e-12, ".0e")
    rows.append([title, *(number(volume, ".1e") for volume in volumes), target, "", ""])
    for title in ("Greatest speed (m/s)", "Steps"):
        rows.append([title, *(count(report.figures[title]) for report in reports), "", "", ""])
    page.table("malpasset", ["", *names, "Target", "ANUGA DE0, DE1", "GeoClaw"], rows)

    figure, axes = plots.panels(2, 2)
    for panel, title in zip(axes.ravel(), MALPASSET, strict=True):
        points = reports[0].points[title]
        panel.plot(list(points), [pair[0] for pair in points.values()], "ks", label="observed")
        for report, name, marker in zip(reports, names, "ox", strict=False):
            computed = [pair[1] for pair in report.points[title].values()]
            panel.plot(list(points), computed, marker, label=name)
        panel.set_title(title)
        panel.tick_params(labelsize="small")
    axes[0, 0].legend()
    page.figure("malpasset", figure)


def draw_gauge(axes: Any, series: Array, gauge: str, scale: float, label: str) -> None:
    at = series[series["gauge"] == gauge]
    axes.plot(at["time"], scale * at["measured"], "k.", markersize=2, label="measured")
    plots.curve(axes, at["time"], scale * at["computed"], "FVC2", plots.COLOURS["fvc2"])
    axes.set(title=gauge, xlabel="time (s)", ylabel=label)


def monai(runner: Runner, page: Page) -> None:
    folder = runner.data_folder("monai")
    result = runner.run("measured", "monai", folder.parent, runner.mesh("monai", 23000))
    figure, (axes,) = plots.panels(1, 3)
    rows = []
    for panel, (gauge, anuga) in zip(axes, MONAI_ANUGA.items(), strict=True):
        rms = 1000 * result.value(gauge)
        target = page.at_most(f"RMS at {gauge}", rms, 1.05 * anuga, ".3f")
        rows.append([f"RMS at {gauge} (mm)", number(rms, ".2f"), target, str(anuga), ""])
        if not math.isnan(rms):
            draw_gauge(panel, result.cells(), gauge, 1000, "level (mm)")
    repeats = 1000 * np.loadtxt(folder / "runup.csv", delimiter=",", skiprows=1)[0, 2:]
    observed = f"{repeats.min():.0f} to {repeats.max():.0f}"
    rows.append(["Run-up in the gully (mm)", count(1000 * result.value("runup")), "", "", observed])
    page.table("monai", ["", "FVC2", "Target", "ANUGA", "Measured"], rows)
    plots.legend(axes[0])
    page.figure("monai", figure)


def hump(runner: Runner, page: Page) -> None:
    folder = runner.data_folder("triangular_hump")
    gauges = [f"G{metres}" for metres in (2, 4, 8, 10, 11, 13, 20)]
    figure, axes = plots.panels(3, 4, height=2.4)
    free = list(axes.ravel())
    rows = []
    for variant, names in (("dry", gauges), ("wet", ["G4", "G10", "G13", "G20"])):
        result = runner.run("measured", f"hump_{variant}", folder.parent, 0.1)
        errors = [1000 * result.value(name) if name in names else None for name in gauges]
        rows.append([variant, *(number(error, ".0f") for error in errors)])
        for name in [] if result.error else names:
            panel = free.pop(0)
            draw_gauge(panel, result.cells(), name, 1, "depth (m)")
            panel.set_title(f"{name}, {variant}")
        if variant == "dry":
            free.pop(0).set_axis_off()
    page.table("hump", ["RMS error in depth (mm)", *gauges], rows)
    plots.legend(axes[0, 0])
    page.figure("hump", figure)
