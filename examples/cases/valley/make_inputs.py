"""Makes the terrain and the shapes of the valley, which is imaginary. Needs gdal_translate."""

import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

HERE = Path(__file__).parent
WEST, SOUTH, LENGTH, WIDTH, PIXEL = 500000, 5000000, 2400, 1200, 6  # m, in UTM zone 31N
ROAD = 1560  # where an embankment crosses the valley, from the west (m)


def valley_axis(x: Any) -> Any:
    return 600 + 130 * np.sin(2 * np.pi * (x - 150) / 2100)


def river_axis(x: Any) -> Any:
    calm = np.sin(np.pi * np.clip(x / LENGTH, 0, 1)) ** 0.5  # straight at both ends
    return valley_axis(x) + calm * (85 * np.sin(x / 88) + 22 * np.sin(x / 47 + 1))


def roughness(x: Any, y: Any, random: np.random.Generator, longest: float) -> Any:
    """Waves in random directions, the short ones low."""
    total = np.zeros_like(x)
    for length in longest * 0.9 ** np.arange(22):
        angle, phase = random.uniform(0, 2 * np.pi, 2)
        along = x * np.cos(angle) + y * np.sin(angle)
        total += length / longest * np.sin(2 * np.pi * along / length + phase)
    return total / 2


def terrain(x: Any, y: Any) -> Any:
    random = np.random.default_rng(7)
    floor = 60 - 0.004 * x
    half_width = 110 + 150 * np.exp(-(((x - 1200) / 480) ** 2)) + 130 * (x / LENGTH) ** 4
    across = np.abs(y - valley_axis(x))
    hill = np.logaddexp(0, (across - half_width) / 30) * 30 / 300
    land = floor + 0.9 * (across / half_width) ** 1.5 + 0.3 * roughness(x, y, random, 420)
    land += 38 * np.tanh(hill**1.4) * (1 + 0.3 * roughness(x, y, random, 800))
    slope = (river_axis(x + 1) - river_axis(x - 1)) / 2
    from_river = np.abs(y - river_axis(x)) / np.hypot(1, slope)
    crest = 60 - 0.004 * ROAD + 2.6 - 0.25 * np.maximum(0, np.abs(x - ROAD) - 10)
    land = np.maximum(land, crest - 0.25 * np.maximum(0, 45 - from_river))
    channel = np.exp(-((from_river / 20) ** 4))
    return land * (1 - channel) + (floor - 1.8) * channel


def write_terrain() -> None:
    x, y = np.meshgrid(np.arange(PIXEL / 2, LENGTH, PIXEL), np.arange(WIDTH - PIXEL / 2, 0, -PIXEL))
    header = f"ncols {x.shape[1]}\nnrows {x.shape[0]}\nxllcorner {WEST}\nyllcorner {SOUTH}\n"
    options = "-q -ot Int16 -a_scale 0.01 -a_srs EPSG:32631 -co COMPRESS=DEFLATE -co PREDICTOR=2"
    with tempfile.TemporaryDirectory() as folder:
        grid = f"{folder}/centimetres.asc"
        np.savetxt(
            grid, 100 * terrain(x, y), "%.0f", header=f"{header}cellsize {PIXEL}", comments=""
        )
        subprocess.run(["gdal_translate", *options.split(), grid, HERE / "terrain.tif"], check=True)


def write_buildings() -> None:
    random = np.random.default_rng(3)
    rows = ["name,x,y"]
    for x in range(1190, 1500, 52):
        for y in range(300, 720, 54):
            centre = np.array([x, y]) + random.uniform(-5, 5, 2)
            clear = np.abs(centre[1] - river_axis(centre[0] + np.arange(-45, 46))).min() > 45
            if clear and abs(y - valley_axis(x)) < 230 and random.uniform() < 0.85:
                half = random.uniform([12, 9], [16, 13])
                turn = np.array([[0.97, 0.24], [-0.24, 0.97]])
                corners = centre + (half * [[-1, -1], [1, -1], [1, 1], [-1, 1]]) @ turn.T
                name = f"house {len(rows) // 4 + 1}"
                rows += [f"{name},{WEST + a:.1f},{SOUTH + b:.1f}" for a, b in corners]
    (HERE / "buildings.csv").write_text("\n".join(rows) + "\n")


def write_land_use() -> None:
    x = np.linspace(0, LENGTH, 97)
    river = [*zip(x, river_axis(x) - 22, strict=True), *zip(x, river_axis(x) + 22, strict=True)]
    rings = {
        "woods": [(520, 520), (860, 480), (940, 700), (860, 950), (560, 930)],
        "village": [(1150, 290), (1530, 260), (1530, 740), (1150, 780)],
        "river": river[:97] + river[:96:-1],
    }
    features = [
        {
            "type": "Feature",
            "properties": {"use": use},
            "geometry": {
                "type": "Polygon",
                "coordinates": [[[round(WEST + a), round(SOUTH + b)] for a, b in [*ring, ring[0]]]],
            },
        }
        for use, ring in rings.items()
    ]
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32631"}}
    collection = {"type": "FeatureCollection", "crs": crs, "features": features}
    (HERE / "land_use.geojson").write_text(json.dumps(collection) + "\n")


if __name__ == "__main__":
    write_terrain()
    write_buildings()
    write_land_use()
