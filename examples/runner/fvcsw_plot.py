"""Draws the results of a run: a labelled map, hydrographs or an animation."""

from __future__ import annotations

import argparse
import csv
import difflib
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
from matplotlib import animation
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.tri import Triangulation

Array = Any  # numpy's, often masked

WATER = LinearSegmentedColormap.from_list("water", ["#bfe6f5", "#4aa3d8", "#15599f", "#0a1f52"])
LAND = LinearSegmentedColormap.from_list("land", ["#b9cf9b", "#dcdcaa", "#d2b48c", "#ede6dd"])


@dataclass(frozen=True)
class Style:
    label: str
    unit: str
    colours: Any
    signed: bool = False


STYLES = {
    "bed": Style("Bed", "m", LAND),
    "depth": Style("Depth", "m", WATER),
    "level": Style("Water level", "m", "viridis"),
    "speed": Style("Speed", "m/s", "magma_r"),
    "velocity_x": Style("Velocity along x", "m/s", "RdBu_r", signed=True),
    "velocity_y": Style("Velocity along y", "m/s", "RdBu_r", signed=True),
    "discharge_x": Style("Discharge along x", "m²/s", "RdBu_r", signed=True),
    "discharge_y": Style("Discharge along y", "m²/s", "RdBu_r", signed=True),
    "max_depth": Style("Greatest depth", "m", WATER),
    "max_level": Style("Highest level", "m", "viridis"),
    "max_speed": Style("Greatest speed", "m/s", "magma_r"),
    "max_depth_speed": Style("Greatest depth times speed", "m²/s", "magma_r"),
    "arrival_time": Style("Arrival time", "s", "plasma"),
}


class PlotError(Exception):
    """A fault in what the user asked for."""


class Results:
    """A results file. A record that a killed run left unfinished is ignored."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.file = netCDF4.Dataset(path)
        if not {"face_nodes", "face_bed", "time"} <= set(self.file.variables):
            raise PlotError(f"{path} is not a results file of fvcsw")
        self.times = np.ma.compressed(self.file["time"][:])
        if not self.times.size:
            raise PlotError(f"{path} has no finished record")
        corners = self.file["face_nodes"]
        self.mesh = Triangulation(
            self.file["node_x"][:], self.file["node_y"][:], corners[:] - corners.start_index
        )

    def fields(self) -> list[str]:
        face = self.file["face_bed"].dimensions
        names = [name for name, v in self.file.variables.items() if v.dimensions[-1:] == face]
        derived = ["speed"] if {"velocity_x", "velocity_y"} <= set(names) else []
        return sorted({*(n for n in names if not n.startswith("face_")), "bed", *derived})

    def varies(self, name: str) -> bool:
        return name == "speed" or (name in self.file.variables and self.file[name].ndim == 2)

    def values(self, name: str, record: int) -> Array:
        if name in self.file.variables:
            return self.file[name][record] if self.varies(name) else self.file[name][:]
        if name == "speed":
            return np.hypot(self.values("velocity_x", record), self.values("velocity_y", record))
        return self.file["face_bed"][:]

    def wet_values(self, name: str, record: int, min_depth: float) -> Array:
        """The values, masked where the land is dry."""
        values = np.ma.masked_invalid(self.values(name, record))
        depth = "depth" if self.varies(name) else "max_depth"
        if name == "bed" or depth not in self.file.variables:
            return values
        return np.ma.masked_where(self.values(depth, record) <= min_depth, values)

    def style(self, name: str) -> Style:
        unit = getattr(self.file.variables.get(name), "units", "")
        return STYLES.get(name, Style(name.replace("_", " ").capitalize(), unit, "viridis"))

    def crs(self) -> str:
        code = getattr(self.file.variables.get("crs"), "epsg", 0)
        return f"EPSG:{code}" if code else ""


def time_unit(span: float) -> tuple[float, str]:
    """The seconds in a unit that suits a span of time, and its name."""
    for seconds, name in ((86400.0, "d"), (3600.0, "h"), (60.0, "min")):
        if span >= 4 * seconds:
            return seconds, name
    return 1.0, "s"


def parse_time(text: str) -> float:
    match = re.fullmatch(r"([-+.\deE]+) *(s|min|h|d|)", text)
    if not match:
        raise argparse.ArgumentTypeError("expected a time such as 600, 10min or 2h")
    return float(match[1]) * {"min": 60, "h": 3600, "d": 86400}.get(match[2], 1)


def smooth(mesh: Any, values: Array) -> Array:
    """Values on cells, averaged to the nodes and back."""
    corners = mesh.triangles.ravel()
    on_nodes = np.bincount(corners, np.repeat(values, 3)) / np.maximum(1, np.bincount(corners))
    return on_nodes[mesh.triangles].mean(axis=1)


def draw_rim(axes: Any, mesh: Any) -> None:
    cells, sides = np.nonzero(mesh.neighbors < 0)
    ends = np.stack([mesh.triangles[cells, sides], mesh.triangles[cells, (sides + 1) % 3]], axis=1)
    lines = np.stack([mesh.x[ends], mesh.y[ends]], axis=2)
    axes.add_collection(LineCollection(list(lines), colors="#3a3a3a", linewidths=0.6, zorder=3))


def draw_land(axes: Any, results: Results) -> None:
    """The bed, tinted by height and lit from the north-west, with contours."""
    mesh, bed = results.mesh, np.asarray(results.file["node_bed"][:], dtype=float)
    tint = LAND((bed[mesh.triangles].mean(axis=1) - bed.min()) / (np.ptp(bed) or 1))
    corners = np.stack([mesh.x, mesh.y, bed], axis=1)[mesh.triangles]
    normal = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facing = smooth(mesh, (normal[:, 1] - normal[:, 0]) / normal[:, 2])
    light = np.tanh(facing / (2.5 * np.percentile(np.abs(facing), 90) or 1))
    tint[:, :3] = np.clip(tint[:, :3] * (0.92 + 0.35 * light[:, None]), 0, 1)
    land = axes.tripcolor(mesh, facecolors=np.zeros(len(tint)), antialiased=False)
    land.set_array(None)
    land.set_facecolor(tint)
    if np.ptp(bed) > 0:
        axes.tricontour(
            mesh,
            bed,
            12,
            colors="#4a3b28",
            linewidths=0.3,
            linestyles="solid",
            alpha=0.35,
            zorder=1,
        )


def colour_limits(style: Style, samples: list[Array]) -> tuple[float, float, str]:
    """Limits that a few extreme cells do not stretch, and the ends at which values go beyond."""
    values = np.concatenate([np.ma.compressed(sample) for sample in samples])
    if not values.size:
        return 0, 1, "neither"
    low, high = float(values.min()), float(np.percentile(values, 99.5))
    if style.signed:
        high = float(np.percentile(np.abs(values), 99.5)) or 1
        return -high, high, "both"
    low = 0 if style.colours in (WATER, "magma_r") else low
    return low, high if high > low else low + 1, "max" if values.max() > high else "neither"


def draw_map(
    figure: Any, results: Results, field: str, records: list[int], min_depth: float
) -> Callable[[int], list[Any]]:
    """Draws the first record, on a scale that suits all, and returns what shows another."""
    axes, style = figure.add_subplot(), results.style(field)
    draw_land(axes, results)
    draw_rim(axes, results.mesh)
    samples = records[:: max(1, len(records) // 20)]
    low, high, extend = colour_limits(
        style, [results.wet_values(field, record, min_depth) for record in samples]
    )
    water = axes.tripcolor(
        results.mesh,
        facecolors=np.zeros(len(results.mesh.triangles)),
        cmap=style.colours,
        vmin=low,
        vmax=high,
        antialiased=False,
        zorder=2,
    )
    label = f"{style.label} ({style.unit})" if style.unit else style.label
    figure.colorbar(water, cax=axes.inset_axes([1.02, 0, 0.022, 1]), label=label, extend=extend)
    axes.set(aspect="equal", xlabel="x (m)", ylabel="y (m)")
    axes.margins(0)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.set_title(results.crs(), loc="right", fontsize="small", color="dimgray")
    seconds, unit = time_unit(results.times[-1] - results.times[0])

    def show(record: int) -> list[Any]:
        water.set_array(results.wet_values(field, record, min_depth))
        when = f"{'at' if results.varies(field) else 'up to'} {results.times[record] / seconds:.4g}"
        title = f"{results.path.stem}: {style.label.lower()}"
        axes.set_title(title if field == "bed" else f"{title} {when} {unit}", loc="left")
        return [water]

    show(records[0])
    return show


def read_table(path: Path) -> dict[str, Array]:
    """The columns of numbers, by heading. A row that is still being written is left out."""
    with path.open(newline="", encoding="utf-8") as file:
        headings, *rows = list(csv.reader(file)) or [[]]
    if headings[:1] != ["time (s)"]:
        raise PlotError(f"{path} is not a table of fvcsw")
    rows = [row for row in rows if len(row) == len(headings)]
    return {
        heading: np.array([float(row[i] or "nan") for row in rows])
        for i, heading in enumerate(headings)
        if heading != "date"
    }


Curves = dict[str, tuple[Array, Array]]


def find_hydrographs(path: Path, field: str | None) -> dict[str, Curves]:
    """For each panel's label, the times and values of each place."""
    beside = [path.with_name(f"{path.stem}_{table}.csv") for table in ("flows", "gauges")]
    panels: dict[str, Curves] = {}
    for table in [path] if path.suffix == ".csv" else filter(Path.exists, beside):
        columns = read_table(table)
        for heading, values in columns.items():
            match = re.fullmatch(r"(.+) (\S+) \((.*)\)", heading)
            if match and match[1] == "budget":
                panels.setdefault("Volume (m³)", {})[match[2]] = columns["time (s)"], values
            elif match and match[2] in ([field] if field else ["discharge", "depth"]):
                unit = match[3].replace("m3", "m³").replace("m2", "m²")
                label = f"{match[2].replace('_', ' ').capitalize()} ({unit})"
                panels.setdefault(label, {})[match[1]] = columns["time (s)"], values
    if not panels:
        raise PlotError(f"{path} has no gauge or section with {field or 'a depth or a discharge'}")
    return panels


def draw_hydrographs(figure: Any, panels: dict[str, Curves]) -> None:
    for i, (label, curves) in enumerate(panels.items()):
        axes = figure.add_subplot(1, len(panels), i + 1)
        seconds, unit = time_unit(max(np.ptp(times) for times, _ in curves.values()))
        for name, (times, values) in curves.items():
            axes.plot(times / seconds, values, label=name)
        axes.set(xlabel=f"Time ({unit})", ylabel=label)
        axes.margins(x=0)
        axes.grid(alpha=0.3)
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(fontsize="small", frameon=False, ncol=1 + len(curves) // 9)


def choose_field(results: Results, options: argparse.Namespace) -> str:
    fields = results.fields()
    instant = options.animate or options.time is not None
    field: str = options.field or ("depth" if instant or "max_depth" not in fields else "max_depth")
    if field not in fields:
        nearest = difflib.get_close_matches(field, fields, 1, 0)[0]
        raise PlotError(
            f"{results.path} has no field '{field}'; did you mean '{nearest}'? "
            f"(choose from: {', '.join(fields)})"
        )
    if instant and not results.varies(field):
        raise PlotError(f"'{field}' is stored once, not at each time")
    return field


def plot_results(options: argparse.Namespace, output: Path) -> None:
    results = Results(options.results)
    field = choose_field(results, options)
    height = float(np.clip(8 * np.ptp(results.mesh.y) / np.ptp(results.mesh.x), 1, 9)) + 1
    figure = Figure(figsize=(10, height), constrained_layout=True)
    records = list(range(len(results.times)))
    if options.animate:
        show = draw_map(figure, results, field, records, options.min_depth)
        writer = "pillow" if output.suffix == ".gif" else "ffmpeg"
        if not animation.writers.is_available(writer):
            raise PlotError(f"{output} needs {writer}; a name that ends in .gif needs only Pillow")
        movie = animation.FuncAnimation(figure, show, frames=records)
        movie.save(str(output), writer=writer, fps=8, dpi=options.dpi or 90)
        return
    time = results.times[-1] if options.time is None else options.time
    record = int(np.abs(results.times - time).argmin())
    draw_map(figure, results, field, [record], options.min_depth)
    figure.savefig(output, dpi=options.dpi or 150, bbox_inches="tight")


def plot_hydrographs(options: argparse.Namespace, output: Path) -> None:
    panels = find_hydrographs(options.results, options.field)
    figure = Figure(figsize=(10, 3.6), constrained_layout=True)
    draw_hydrographs(figure, panels)
    figure.savefig(output, dpi=options.dpi or 150)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="fvcsw plot", description=__doc__, allow_abbrev=False)
    parser.add_argument("results", type=Path, help="a results file (.nc) or a table (.csv)")
    parser.add_argument("-o", "--output", type=Path, help=".png, .pdf or .svg; .gif or .mp4")
    parser.add_argument("--field", help="such as depth, speed, max_level or arrival_time")
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--time", type=parse_time, help="map the record nearest to this time")
    kind.add_argument("--hydrographs", action="store_true", help="draw the gauges and sections")
    kind.add_argument("--animate", action="store_true", help="map every record")
    parser.add_argument("--min-depth", type=float, default=0.01, help="of what is drawn wet (m)")
    parser.add_argument("--dpi", type=int, help="dots an inch, on a picture ten inches wide")
    return parser.parse_args()


def main() -> int:
    options = parse_arguments()
    path: Path = options.results
    ending = ".gif" if options.animate else "_hydrographs.png" if options.hydrographs else ".png"
    output = options.output or path.with_name(path.stem + ending)
    try:
        if not path.is_file():
            raise PlotError(f"there is no file {path}")
        if options.hydrographs or path.suffix == ".csv":
            plot_hydrographs(options, output)
        else:
            plot_results(options, output)
    except (PlotError, OSError, ValueError) as error:
        print(f"fvcsw: error: {error}", file=sys.stderr)
        return 1
    print(f"wrote {output}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
