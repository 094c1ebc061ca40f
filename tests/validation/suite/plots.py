"""The look of the plots."""

from typing import Any

import numpy as np

from .runner import Array

COLOURS = {"fvc": "tab:orange", "fvc2": "tab:blue"}


def panels(rows: int, columns: int, height: float = 2.8) -> tuple[Any, Any]:
    """A figure, and its axes as a two-dimensional array."""
    from matplotlib.figure import Figure  # Slow to load, and the quick part draws nothing.

    figure = Figure(figsize=(12, height * rows), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False)


def scatter(axes: Any, x: Array, values: Array, scheme: str) -> None:
    """Every cell, so that noise across a channel shows."""
    axes.plot(x, values, ".", markersize=2, color=COLOURS[scheme], label=scheme.upper())


def curve(axes: Any, x: Array, values: Array, label: str = "exact", colour: str = "black") -> None:
    order = np.argsort(x)
    axes.plot(x[order], values[order], color=colour, linewidth=0.8, label=label)


def velocity(discharge: Array, depth: Array) -> Array:
    return np.asarray(np.where(depth > 1e-6, discharge / np.maximum(depth, 1e-6), 0))


def field(axes: Any, cells: Array, values: Array, **style: Any) -> Any:
    axes.set_aspect("equal")
    return axes.tripcolor(cells["x"], cells["y"], values, **style)


def legend(axes: Any) -> None:
    axes.legend(markerscale=4, fontsize="small")
