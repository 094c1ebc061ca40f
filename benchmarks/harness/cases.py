"""The meshes and the water that the programs start from. The vortex and the dam break are those of
examples/paper."""

import subprocess
import zlib
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
from matplotlib.path import Path as Polygon

from . import arrays
from .programs import Case, start_driver
from .setting import ROOT, BenchmarkError, Setting

SMOKE_COARSENING = 8
SQUARE_AREA = 100.0**2


def gmsh_mesh(setting: Setting, geometry: str, size: float) -> Path:
    size *= SMOKE_COARSENING if setting.smoke else 1
    source = ROOT / f"examples/paper/geo/{geometry}.geo"
    # The checksum keeps a mesh from outliving a change to the files that it was made from.
    checksum = zlib.crc32(source.read_bytes() + source.with_name("rectangle.geo").read_bytes())
    path = setting.cache / f"{geometry}-{size:g}-{checksum:08x}.msh"
    if not path.exists():
        print(f"Meshing {path.name}")
        draft = path.with_suffix(".draft")
        options = ["-2", "-v", "1", "-setnumber", "size", str(size), "-format", "msh41"]
        subprocess.run(["gmsh", *options, str(source), "-o", str(draft)], check=True)
        draft.replace(path)
    return path


def export(setting: Setting, name: str, flow: str, mesh: str) -> Case:
    """Has the driver set up a flow, and write it out for all the programs."""
    stem = setting.scratch / f"{flow}-{Path(mesh).name}"
    mesh_file, water = Path(f"{stem}.arrays"), Path(f"{stem}.water")
    with closing(start_driver(flow, mesh, setting.scratch / "log")) as driver:
        driver.ask("save-mesh", mesh_file)
        driver.ask("save", water)
        own_mesh = mesh_file if flow == "basin" else Path(mesh)
        return Case(name, flow, own_mesh, mesh_file, water, driver.opening["gravity"])


def vortex(setting: Setting, size: float) -> Case:
    case = export(setting, "Vortex", "vortex", str(gmsh_mesh(setting, "vortex", size)))
    return replace(case, duration=100, alpha=1)


def dam_break(setting: Setting, dry: bool) -> Case:
    name, flow = ("Dry dam break", "dry-dam") if dry else ("Wet dam break", "wet-dam")
    case = export(setting, name, flow, str(gmsh_mesh(setting, "dam_break", 0.0042)))
    return replace(case, duration=0.1, has_dry_land=dry)


def malpasset(setting: Setting) -> Case:
    if not setting.data:
        raise BenchmarkError("Malpasset needs --data")
    folder = setting.data / "malpasset"
    case = export(setting, "Malpasset", "basin", str(folder / "geo_malpasset-small.slf"))
    reservoir = Polygon(np.loadtxt(folder / "reservoir_polygon.csv", delimiter=",", skiprows=1))
    inside = reservoir.contains_points(arrays.load_mesh(case.arrays).centroids())
    bed = arrays.load_water(case.water)[0]
    arrays.save_still_water(case.water, bed, np.where(inside, 100.0, 0.0))
    return replace(case, duration=4 if setting.smoke else 4000, manning=0.033, has_dry_land=True)


def fill_bowl(case: Case, dry_share: float) -> None:
    """Waves on water 1 m deep at the middle of a bowl, whose shore leaves this share of it dry."""
    x, y = arrays.load_mesh(case.arrays).centroids().T
    shore_radius_squared = (1 - dry_share) * SQUARE_AREA / np.pi if dry_share else SQUARE_AREA
    bed = (x**2 + y**2) / shore_radius_squared
    arrays.save_still_water(case.water, bed, 1 + 0.02 * np.sin(x / 2) * np.sin(y / 2))


def bowl(setting: Setting, cell_count: int) -> Case:
    """On the library's built-in mesh, whose cells come row by row."""
    cell_count //= SMOKE_COARSENING**2 if setting.smoke else 1
    size = np.sqrt(SQUARE_AREA / cell_count * 4 / np.sqrt(3))
    case = export(setting, "Bowl", "basin", f"{size:.6f}")
    fill_bowl(case, 0)
    return case


def mostly_dry(wet: Case) -> Case:
    case = replace(wet, name="Bowl, 90 % dry", water=wet.water.with_suffix(".dry.water"))
    fill_bowl(case, 0.9)
    return replace(case, has_dry_land=True)


def shuffled(ordered: Case) -> Case:
    nodes, cells = arrays.load_mesh(ordered.arrays)
    random = np.random.default_rng(1)
    order = random.permutation(len(nodes))
    path = ordered.arrays.with_suffix(".shuffled.arrays")
    arrays.save_mesh(path, arrays.Mesh(nodes[order], random.permutation(np.argsort(order)[cells])))
    water = path.with_suffix(".water")
    case = replace(ordered, name="Bowl, shuffled", mesh=path, arrays=path, water=water)
    fill_bowl(case, 0)
    return case
