"""Drives a dam break through ctypes, and compares it with Ritter's solution.

Usage: dam_break.py [PATH OF libfvcsw.so]
"""

import ctypes
import sys
from ctypes import byref, c_double, c_int64, c_void_p

SCHEME_FVC2, FIELD_DEPTH = 2, 1
DAM, WIDTH, DEPTH, END = 50.0, 4.0, 1.0, 5.0  # m, m, m, s

library = ctypes.CDLL(sys.argv[1] if len(sys.argv) > 1 else "libfvcsw.so.1")
library.fvcsw_last_error.restype = ctypes.c_char_p
library.fvcsw_mesh_cell_count.restype = c_int64


def call(name: str, *arguments: object) -> None:
    """A float goes as a double, and an int as an enum; a count must be a c_int64."""
    converted = [c_double(value) if isinstance(value, float) else value for value in arguments]
    if library["fvcsw_" + name](*converted) != 0:
        raise RuntimeError(library.fvcsw_last_error().decode())


mesh, state, solver = c_void_p(), c_void_p(), c_void_p()
call("mesh_create_rectangle", 0.0, 0.0, 2 * DAM, WIDTH, 0.5, byref(mesh))
call("state_create", mesh, byref(state))
call("solver_create", mesh, SCHEME_FVC2, byref(solver))

cells = library.fvcsw_mesh_cell_count(mesh)
xy, areas, depths = (c_double * (2 * cells))(), (c_double * cells)(), (c_double * cells)()
call("mesh_get_centroids", mesh, c_int64(cells), xy)
call("mesh_get_areas", mesh, c_int64(cells), areas)
below_dam = [xy[2 * cell] > DAM for cell in range(cells)]
depths[:] = [0.0 if below else DEPTH for below in below_dam]

call("state_set", state, FIELD_DEPTH, c_int64(cells), depths)
call("advance", solver, state, END)
call("state_get", state, FIELD_DEPTH, c_int64(cells), depths)
library.fvcsw_solver_destroy(solver)
library.fvcsw_state_destroy(state)
library.fvcsw_mesh_destroy(mesh)

# The discharge at the dam is 8/27 sqrt(g h^3) a metre, at every time.
passed = sum(areas[cell] * depths[cell] for cell in range(cells) if below_dam[cell])
exact = 8 / 27 * (9.81 * DEPTH**3) ** 0.5 * WIDTH * END
print(f"{passed:.2f} m3 have passed the dam; Ritter's solution gives {exact:.2f} m3")
sys.exit(abs(passed / exact - 1) > 0.02)
