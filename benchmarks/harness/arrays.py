"""The mesh and water files that the programs share; ../arrays.h gives their layout."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Reals = NDArray[np.float64]


class Mesh(NamedTuple):
    nodes: Reals
    cells: NDArray[np.int64]

    def centroids(self) -> Reals:
        return self.nodes[self.cells].mean(axis=1)


def load_mesh(path: Path) -> Mesh:
    with path.open("rb") as file:
        node_count, cell_count = np.fromfile(file, np.int64, 2)
        nodes = np.fromfile(file, np.float64, 2 * node_count).reshape(-1, 2)
        return Mesh(nodes, np.fromfile(file, np.int64, 3 * cell_count).reshape(-1, 3))


def save_mesh(path: Path, mesh: Mesh) -> None:
    with path.open("wb") as file:
        np.array([len(mesh.nodes), len(mesh.cells)], np.int64).tofile(file)
        mesh.nodes.tofile(file)
        mesh.cells.tofile(file)


def load_water(path: Path) -> Reals:
    """Four rows: bed, depth, discharge in x and discharge in y."""
    return np.fromfile(path, np.float64).reshape(4, -1)


def save_still_water(path: Path, bed: Reals, level: Reals) -> None:
    rest = np.zeros_like(bed)
    np.stack([bed, np.maximum(level - bed, 0), rest, rest]).tofile(path)
