"""Exact solutions beyond those of the paper."""

from typing import Any

import numpy as np

from . import cases, plots
from .page import Page, convergence, count, number
from .runner import SCHEMES, Result, Runner
from .targets import ORDER

BUMPS = {
    "bump_subcritical": "Bump, subcritical",
    "bump_transcritical": "Bump, transcritical",
    "bump_jump": "Bump, standing jump",
    "bump_supercritical": "Bump, supercritical",
}
CHANNELS = {
    "macdonald_subcritical": "MacDonald, subcritical",
    "macdonald_transcritical": "MacDonald, transcritical",
    "macdonald_jump": "MacDonald, jump",
    "macdonald_supercritical": "MacDonald, supercritical",
    "macdonald_rain": "MacDonald, rain",
    "steep_slope": "Steep slope",
}


def run(runner: Runner, flow: str, scheme: str, *options: object) -> Result:
    """FVC has no target on these flows, so its failure is a result."""
    return runner.run("exact", flow, "--scheme", scheme, *options, may_fail=scheme == "fvc")


def shoreline(runner: Runner, page: Page) -> None:
    ritter = [cases.dam_break(runner, "fvc2", cells, 0) for cells in (5252, 21224)]
    bowl = [cases.thacker(runner, cells) for cells in (1250, 5000, 20000)]
    rows = []
    for name, runs, discharge in (("Ritter", ritter, "hu"), ("Thacker", bowl, "hv")):
        orders = convergence([r.value("cells") for r in runs], [r.value("h") for r in runs])
        for result, rate in zip(runs, orders, strict=True):
            errors = [number(result.value(column)) for column in ("h", discharge, "volume")]
            rows.append([name, count(result.value("cells")), *errors, number(rate, ".2f")])
    page.table("shoreline", ["Flow", "Cells", "h", "Discharge", "Volume", "Order in h"], rows)

    error = cases.dam_break(runner, "fvc", 21224, 0).error
    refusal = page.verdict("FVC refuses a dry bed", "an error that names FVC2", "FVC2" in error)
    page.table("dry-fvc", ["FVC on Ritter's dam break", "Target"], [[error, refusal]])

    figure, ((depth, speed, section, top),) = plots.panels(1, 4)
    cells = ritter[-1].cells()
    plots.scatter(depth, cells["x"], cells["h"], "fvc2")
    plots.curve(depth, cells["x"], cells["exact_h"])
    plots.scatter(speed, cells["x"], plots.velocity(cells["hu"], cells["h"]), "fvc2")
    plots.curve(speed, cells["x"], plots.velocity(cells["exact_hu"], cells["exact_h"]))
    depth.set(title="Ritter", xlabel="x (m)", ylabel="depth (m)")
    speed.set(title="Ritter", xlabel="x (m)", ylabel="velocity (m/s)")
    plots.legend(depth)
    cells = bowl[-1].cells()
    cut = cells[abs(cells["y"] - 2) < 0.02]
    plots.scatter(section, cut["x"], cut["bed"] + cut["h"], "fvc2")
    plots.curve(section, cut["x"], cut["bed"] + cut["exact_h"])
    section.set(title="Thacker, y = 2", xlabel="x (m)", ylabel="level (m)", xlim=(1, 4))
    misfit = 1000 * (cells["h"] - cells["exact_h"])
    reach = abs(misfit).max()
    figure.colorbar(plots.field(top, cells, misfit, cmap="RdBu", vmin=-reach, vmax=reach))
    top.set_title("Thacker, error in h (mm)")
    page.figure("shoreline", figure)


def steady_row(runner: Runner, flow: str, title: str) -> list[str]:
    fvc, fvc2 = (run(runner, flow, scheme) for scheme in SCHEMES)
    errors = [number(result.value(name)) for result in (fvc, fvc2) for name in ("h", "hu")]
    return [title, count(fvc2.value("cells")), *errors]


def draw_profiles(runner: Runner, flows: dict[str, str], top: Any, bottom: Any) -> None:
    for depth, discharge, (flow, title) in zip(top, bottom, flows.items(), strict=True):
        for scheme in SCHEMES:
            cells = run(runner, flow, scheme).cells()
            for axes, name in ((depth, "h"), (discharge, "hu")):
                plots.scatter(axes, cells["x"], cells[name], scheme)
                if scheme == "fvc2":
                    plots.curve(axes, cells["x"], cells[f"exact_{name}"])
        depth.set(title=title, ylabel="depth (m)")
        discharge.set(xlabel="x (m)", ylabel="discharge (m²/s)")
    plots.legend(top[0])


def steady(runner: Runner, page: Page) -> None:
    flows = BUMPS | CHANNELS | {"oblique_jump": "Oblique jump"}
    rows = [steady_row(runner, flow, title) for flow, title in flows.items()]
    page.table("steady", ["Flow", "Cells", "FVC: h", "hu", "FVC2: h", "hu"], rows)

    figure, axes = plots.panels(2, 4, height=2.5)
    draw_profiles(runner, BUMPS, *axes)
    page.figure("bump", figure)
    figure, axes = plots.panels(4, 3, height=2.3)
    draw_profiles(runner, CHANNELS, axes[0::2].ravel(), axes[1::2].ravel())
    page.figure("channels", figure)

    figure, ((*maps, section),) = plots.panels(1, 3)
    for panel, scheme in zip(maps, SCHEMES, strict=True):
        cells = run(runner, "oblique_jump", scheme).cells()
        if len(cells):
            figure.colorbar(plots.field(panel, cells, cells["h"], cmap="YlGnBu"))
        panel.set_title(f"{scheme.upper()}: depth (m)")
        far = cells[cells["x"] > 30]
        angle = np.degrees(np.arctan2(far["y"], far["x"]))
        plots.scatter(section, angle, far["h"], scheme)
    plots.curve(section, angle, far["exact_h"])
    section.set(title="Beyond x = 30 m", xlabel="angle from the wall (°)", ylabel="depth (m)")
    plots.legend(section)
    page.figure("oblique_jump", figure)


def rotation(runner: Runner, page: Page) -> None:
    figure, ((level, speed),) = plots.panels(1, 2)
    rows = []
    for scheme in SCHEMES:
        cells = run(runner, "inertial_oscillation", scheme).cells()
        ratio = (cells["hu"] + 1j * cells["hv"]) / (cells["exact_hu"] + 1j * cells["exact_hv"])
        drifts = [abs(abs(ratio) - 1), abs(np.angle(ratio))]
        jet = run(runner, "geostrophic_jet", scheme)
        errors = [drift.max() if len(cells) else np.nan for drift in drifts]
        kept = page.at_most(f"{scheme.upper()}: inertial speed", errors[0], 1e-8, ".0e")
        others = map(number, [errors[1], jet.value("h"), jet.value("hu")])
        rows.append([scheme.upper(), number(errors[0]), kept, *others])
        cells = jet.cells()
        plots.scatter(level, cells["y"] / 1000, cells["h"], scheme)
        plots.scatter(speed, cells["y"] / 1000, cells["hu"] / cells["h"], scheme)
    plots.curve(level, cells["y"] / 1000, cells["exact_h"])
    plots.curve(speed, cells["y"] / 1000, cells["exact_hu"] / cells["exact_h"])
    level.set(title="Geostrophic jet", xlabel="y (km)", ylabel="depth (m)")
    speed.set(xlabel="y (km)", ylabel="velocity (m/s)")
    plots.legend(level)
    page.figure("jet", figure)
    header = ["Scheme", "Oscillation: relative change of speed", "Target", "phase error (rad)"]
    page.table("rotation", [*header, "Jet: h", "hu"], rows)


def order(runner: Runner, page: Page) -> None:
    rows = []
    for flow in ("manufactured", "vortex"):
        for mesh in ("regular", "jittered", "graded"):
            runs = cases.refinement(runner, "fvc2", flow, mesh)
            cells = [result.value("cells") for result in runs]
            for name in ("h", "hu"):
                errors = [result.value(name) for result in runs]
                rate = convergence(cells, errors)[-1]
                label = f"{flow.capitalize()}, {mesh}, {name}"
                met = rate is not None and rate >= ORDER
                verdict = page.verdict(label, str(ORDER), met)
                rows.append(
                    [label, count(cells[-1]), *map(number, errors), number(rate, ".2f"), verdict]
                )
    header = ["Flow, mesh, field", "Finest cells", "Coarse", "Medium", "Fine", "Order", "Target"]
    page.table("order", header, rows)
