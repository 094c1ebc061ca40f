#!/usr/bin/python3
"""Runs the proofs of the physics, prints their errors as a table, and can plot them."""

import argparse
import subprocess
from collections import defaultdict
from pathlib import Path

PROGRAMS = ("boundaries", "forces", "rain", "structures", "tracers", "together")
SCHEMES = {"FVC": "#e08214", "FVC2": "#2166ac"}

# The title and the axes of each curve.
PANELS = {
    "wind": ("Wind set-up", "x (m)", "depth (m)"),
    "shear": ("Spreading shear layer", "y (m)", "velocity (m/s)"),
    "smagorinsky": ("Smagorinsky between walls", "y (m)", "velocity (m/s)"),
    "tide": ("Tide at the head of a gulf", "time (s)", "level (m)"),
    "hydrograph": ("Kinematic hydrograph", "time (s)", "outflow (m³/s)"),
    "macdonald": ("MacDonald under rain", "x (m)", "depth (m)"),
    "ground": ("Green-Ampt under rain", "time (s)", "infiltrated (m)"),
    "rating": ("Backwater from a rating curve", "x (m)", "depth (m)"),
    "weir": ("Weir", "tailwater over head", "part of the free flow"),
    "breach": ("Timed breach", "time (s)", "head (m)"),
    "culvert": ("Culvert between basins", "time (s)", "difference of level (m)"),
    "gaussian": ("Spreading Gaussian", "x (m)", "concentration"),
}


def run(build, options):
    """Gives the worst error of each proof and the points of each curve, by scheme."""
    errors = defaultdict(dict)
    curves = defaultdict(lambda: defaultdict(list))
    for name in PROGRAMS:
        command = [build / "tests" / "physics" / f"test_{name}", "--curves", *options]
        output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
        for line in output.splitlines():
            if line.startswith("proof|"):
                _, proof, scheme, error = line.split("|")
                errors[proof][scheme] = max(errors[proof].get(scheme, 0), float(error))
            elif line.startswith("curve|"):
                _, curve, scheme, *point = line.split("|")
                curves[curve][scheme].append([float(number) for number in point])
    return errors, curves


def print_table(errors):
    print("| Proof | FVC | FVC2 |\n| --- | --- | --- |")
    for proof in sorted(errors, key=lambda name: name.startswith("Water budget")):
        cells = [f"{errors[proof][s]:.1e}" if s in errors[proof] else "" for s in SCHEMES]
        print(f"| {proof} | {' | '.join(cells)} |".replace("0.0e+00", "0"))


def plot(curves, path):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(13, 8), layout="constrained")
    for axes, (curve, labels) in zip(figure.subplots(3, 4).flat, PANELS.items(), strict=True):
        for scheme, points in curves[curve].items():
            abscissae, computed, exact = zip(*sorted(points), strict=True)
            size = 7 if scheme == "FVC" else 4
            axes.plot(abscissae, computed, ".", color=SCHEMES[scheme], ms=size, label=scheme)
        axes.plot(abscissae, exact, color="black", linewidth=0.7, label="exact")
        axes.set(title=labels[0], xlabel=labels[1], ylabel=labels[2])
    figure.axes[0].legend()
    figure.savefig(path, dpi=90)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a folder in which physics-programs is built")
    parser.add_argument("--fine", action="store_true", help="halve the cells")
    parser.add_argument("--plot", type=Path, metavar="PNG", help="needs Matplotlib")
    arguments = parser.parse_args()
    errors, curves = run(arguments.build, ["--fine"] if arguments.fine else [])
    print_table(errors)
    if arguments.plot:
        plot(curves, arguments.plot)


main()
