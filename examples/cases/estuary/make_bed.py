"""Makes the bed of the estuary, which is imaginary: a funnel with a channel between flats."""

from pathlib import Path

import numpy as np

WEST, SOUTH, LENGTH, WIDTH, PIXEL = 400000, 5900000, 12000, 6000, 150  # m, in UTM zone 30N

x, y = np.meshgrid(np.arange(PIXEL / 2, LENGTH, PIXEL), np.arange(WIDTH - PIXEL / 2, 0, -PIXEL))
axis = 3000 + 400 * np.sin(x / 1100) * np.sin(np.pi * x / LENGTH) ** 0.5
half_width = 500 + 2300 * np.exp(-x / 5500)
flats = -1.5 + 4 * np.abs((y - (axis + 3000) / 2) / half_width) ** 3 - 2.5 * np.exp(-x / 1500)
channel = (6 - 3 * x / LENGTH) * np.exp(-(((y - axis) / (0.15 * half_width + 180)) ** 2))
bed = 8 * np.tanh(np.maximum(flats, 0) / 8) + np.minimum(flats, 0) - channel

header = f"ncols {x.shape[1]}\nnrows {x.shape[0]}\nxllcorner {WEST}\nyllcorner {SOUTH}\n"
path = Path(__file__).parent / "bed.asc"
np.savetxt(path, bed, "%.2f", header=f"{header}cellsize {PIXEL}", comments="")
