"""Has another program read the sample results files, and compares counts and values.

Usage: viewers.py WRITE_SAMPLES {ugrid-checks,xugrid,qgis,paraview}

The reference is netCDF4's reading of each file, and for the two triangles the values that were
written. Exits with 77, which meson shows as a skip, if the program is not installed.
"""

import importlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

TWO, BEACH = "two & two.nc", "beach.nc"
VECTORS = ("velocity", "discharge")


def require(module):
    try:
        return importlib.import_module(module)
    except ImportError as error:
        print(f"skipped: {error}")
        sys.exit(77)


np = require("numpy")
netcdf = require("netCDF4")


def assert_equal(values, expected, name=""):
    assert np.shape(values) == np.shape(expected), (name, np.shape(values), np.shape(expected))
    np.testing.assert_array_equal(values, expected, err_msg=name)


def reference(path):
    """Every array of a file, with NaN for a missing value; and the long names of the fields."""
    with netcdf.Dataset(path) as file:
        arrays = {
            name: np.ma.filled(variable[...].astype(float), np.nan)
            for name, variable in file.variables.items()
        }
        fields = {
            name: variable.long_name
            for name, variable in file.variables.items()
            if variable.dimensions[-1:] == ("face",)
        }
    if path == TWO:
        assert_equal(arrays["node_x"], [440000, 440010.1, 440010.1, 440000])
        assert_equal(arrays["face_nodes"], [[0, 2, 3], [0, 1, 2]])
        assert_equal(arrays["time"], [0, 90])
        assert_equal(arrays["velocity_y"], [[0, 0], [4, 0.5]])
    else:
        assert_equal(arrays["time"], [0, 5, 10, 15, 20, 25])
        assert np.isnan(arrays["arrival_time"]).any() and np.nanmax(arrays["arrival_time"]) > 0
    assert len(fields) == (5 if path == TWO else 14)
    return arrays, fields


def points_of(arrays):
    return np.column_stack([arrays["node_x"], arrays["node_y"], arrays["node_bed"]])


def check_conventions(path):
    checker = require("ugrid_checks.check").check_dataset(path, print_summary=True)
    assert not checker.logger.report_statement_logrecords()
    assert "mesh" in checker.structure_report()


def check_xugrid(path):
    arrays, fields = reference(path)
    data = require("xugrid").open_dataset(path, decode_timedelta=False)
    grid = data.ugrid.grid
    assert_equal(grid.node_coordinates, points_of(arrays)[:, :2])
    assert_equal(grid.face_node_connectivity, arrays["face_nodes"])
    start = np.datetime64("2024-03-01T06:30" if path == TWO else "1970-01-01")
    assert_equal((data["time"].values - start) / np.timedelta64(1, "s"), arrays["time"])
    for name in fields:
        assert_equal(data[name].values, arrays[name], name)


def check_qgis_fields(qgis, provider, arrays, fields):
    groups = {
        provider.datasetGroupMetadata(index).name(): index
        for index in range(provider.datasetGroupCount())
    }
    for name, long_name in fields.items():
        group = groups[long_name.split(",")[0]]
        is_vector = name[:-2] in VECTORS
        assert provider.datasetGroupMetadata(group).isVector() == is_vector, name
        records = np.atleast_2d(arrays[name])
        assert provider.datasetCount(group) == len(records), name
        for record, expected in enumerate(records):
            index = qgis.QgsMeshDatasetIndex(group, record)
            values = provider.datasetValues(index, 0, len(expected)).values()
            assert_equal(values[name.endswith("_y") :: 2] if is_vector else values, expected, name)
            if arrays[name].ndim == 2:
                hours = provider.datasetMetadata(index).time()
                assert abs(3600 * hours - arrays["time"][record]) < 1e-3
    return provider.datasetGroupMetadata(groups["depth"])


def check_qgis(path):
    qgis = require("qgis.core")
    arrays, fields = reference(path)
    layer = qgis.QgsMeshLayer(str(Path(path).resolve()), "results", "mdal")
    assert layer.isValid()
    mesh = qgis.QgsMesh()
    layer.dataProvider().populateMesh(mesh)
    vertices = [mesh.vertex(index) for index in range(mesh.vertexCount())]
    assert_equal([(point.x(), point.y(), point.z()) for point in vertices], points_of(arrays))
    assert_equal([mesh.face(index) for index in range(mesh.faceCount())], arrays["face_nodes"])
    depth = check_qgis_fields(qgis, layer.dataProvider(), arrays, fields)
    if path == TWO:
        assert layer.crs().authid() == "EPSG:32632"
        assert depth.referenceTime().toString("yyyy-MM-dd hh:mm:ss") == "2024-03-01 06:30:00"


def check_paraview(path):
    paraview = require("paraview.simple")
    to_numpy = require("vtkmodules.util.numpy_support").vtk_to_numpy
    arrays, fields = reference(path)
    reader = paraview.OpenDataFile(str(Path(path).with_suffix(".xmf2").resolve()))
    assert_equal(list(reader.TimestepValues), arrays["time"])
    for record, time in enumerate(arrays["time"]):
        reader.UpdatePipeline(time)
        grid = reader.GetClientSideObject().GetOutputDataObject(0)
        assert_equal(to_numpy(grid.GetPoints().GetData()), points_of(arrays))
        corners = to_numpy(grid.GetCells().GetConnectivityArray())
        assert_equal(corners.reshape(-1, 3), arrays["face_nodes"])
        for name in fields:
            expected = arrays[name][record] if arrays[name].ndim == 2 else arrays[name]
            values = to_numpy(grid.GetCellData().GetArray(name))
            assert_equal(values, expected, name)
            if name[:-2] in VECTORS:
                vectors = to_numpy(grid.GetCellData().GetArray(name[:-2]))
                assert_equal(vectors[:, "xy".index(name[-1])], expected, name)
                assert not vectors[:, 2].any()


CHECKS = {
    "ugrid-checks": check_conventions,
    "xugrid": check_xugrid,
    "qgis": check_qgis,
    "paraview": check_paraview,
}


def main():
    writer, viewer = Path(sys.argv[1]).resolve(), sys.argv[2]
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        subprocess.run([writer], check=True)
        if viewer == "qgis":
            os.environ["QT_QPA_PLATFORM"] = "offscreen"
            application = require("qgis.core").QgsApplication([], False, folder)
            application.initQgis()
        for path in (TWO, BEACH):
            CHECKS[viewer](path)
            print(f"{viewer} reads {path}")


if __name__ == "__main__":
    main()
