"""The Merewether urban flood: the bundled case, run by the fvcsw program."""

import re
from pathlib import Path
from typing import Any

import numpy as np

from . import plots
from .page import Page, count, number
from .runner import ROOT, Array, MissingInputError, Runner

TARGET, ANUGA = 0.16, 0.143  # RMS (m)
WET = 0.01  # m


class Flood:
    """The maxima of a results file."""

    def __init__(self, path: Path) -> None:
        import netCDF4  # Only this part needs it.

        with netCDF4.Dataset(path) as file:
            self.x, self.y = np.array(file["node_x"]), np.array(file["node_y"])
            self.corners = np.array(file["face_nodes"]) - file["face_nodes"].start_index
            self.bed = np.array(file["face_bed"])
            self.depth, self.level = np.array(file["max_depth"]), np.array(file["max_level"])

    def peak(self, x: float, y: float) -> tuple[float, float]:
        """The highest level in the nearest cell that got wet, and how far its centroid is."""
        distance = np.hypot(
            self.x[self.corners].mean(axis=1) - x, self.y[self.corners].mean(axis=1) - y
        )
        cell = np.argmin(np.where(self.depth > WET, distance, np.inf))
        return float(self.level[cell]), float(distance[cell])


def draw(flood: Flood, marks: Array, errors: list[float]) -> Any:
    figure, ((axes,),) = plots.panels(1, 1, height=8)
    figure.set_figwidth(7.5)
    mesh = flood.x, flood.y, flood.corners
    axes.tripcolor(*mesh, facecolors=flood.bed, cmap="Greys", vmin=10, vmax=50)
    depth = np.ma.masked_less_equal(flood.depth, WET)
    water = axes.tripcolor(*mesh, facecolors=depth, cmap="YlGnBu", vmin=0, vmax=1.5)
    figure.colorbar(water, label="greatest depth (m)", extend="max", shrink=0.6)
    axes.plot(marks["x_m"], marks["y_m"], "o", color="tab:red", markeredgecolor="white")
    for mark, error in zip(marks, errors, strict=True):
        axes.annotate(
            f"{mark['id']:.0f}: {error:+.2f} m",
            (mark["x_m"], mark["y_m"]),
            xytext=(8, -12),
            textcoords="offset points",
            bbox={"facecolor": "white", "alpha": 0.85, "linewidth": 0, "pad": 1},
        )
    axes.set(aspect="equal", xlabel="easting (m)", ylabel="northing (m)")
    axes.set_title("Computed less observed peak level")
    axes.margins(0)
    axes.ticklabel_format(useOffset=False, style="plain")
    return figure


def merewether(runner: Runner, page: Page) -> None:
    folder = runner.data_folder("merewether")
    if not runner.program("fvcsw").is_file():
        raise MissingInputError("the fvcsw program is not built")
    case = ROOT / "examples/cases/merewether.yaml"
    coarse = ["--set", "mesh.size=4"] if runner.skip_slow else []
    options = ["--data-dir", folder, "--overwrite", *coarse]
    run = runner.run("fvcsw", "run", case, *options, save="--output")
    if run.error:
        page.table("merewether", ["Failed"], [[run.error]])
        page.verdict("Merewether runs", "", False)
        return
    flood = Flood(run.saved)
    marks = np.genfromtxt(folder / "observations.csv", delimiter=",", names=True)
    rows, errors = [], []
    for mark in marks:
        level, distance = flood.peak(mark["x_m"], mark["y_m"])
        errors.append(level - mark["peak_level_m"])
        levels = [number(value, ".2f") for value in (mark["peak_level_m"], level)]
        rows.append([f"{mark['id']:.0f}", *levels, f"{errors[-1]:+.2f}", f"{distance:.1f}"])
    header = ["Point", "Observed (m)", "FVC2 (m)", "Error (m)", "To the nearest wet cell (m)"]
    page.table("merewether", header, rows)

    rms = float(np.sqrt(np.mean(np.square(errors))))
    target = "" if coarse else page.at_most("RMS of the peaks", rms, TARGET, ".2f")
    steps, time = re.findall(r"after (\d+) steps", run.output)[0], count(run.processor_time)
    page.table(
        "merewether-summary",
        ["Cells", "RMS error (m)", "Target", "ANUGA", "Steps", "Processor time (s)"],
        [[count(flood.bed.size), f"{rms:.3f}", target, str(ANUGA), count(int(steps)), time]],
    )
    page.figure("merewether", draw(flood, marks, errors))
