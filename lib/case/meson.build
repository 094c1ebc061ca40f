case_deps = []
foreach name, version : {'yaml-0.1': '>=0.2', 'gdal': '>=3.2', 'netcdf': '>=4.6'}
  case_deps += dependency(name, version: version, required: get_option('case'),
                          include_type: 'system')
endforeach
have_case = case_deps[0].found() and case_deps[1].found() and case_deps[2].found()
if not have_case
  subdir_done()
endif
case_deps += m_dep

case_sources = files(
  '../io/read/text.c',
  'build.c',
  'case.c',
  'geo/crs.c',
  'geo/gdal.c',
  'geo/geotiff.c',
  'geo/polygons.c',
  'geo/raster.c',
  'geo/shapes.c',
  'geo/shapes_file.c',
  'geo/shapes_table.c',
  'input/calendar.c',
  'input/keys.c',
  'input/node.c',
  'input/number.c',
  'input/pool.c',
  'input/problems.c',
  'input/table.c',
  'input/timeseries.c',
  'input/words.c',
  'maps.c',
  'mesh/fit.c',
  'mesh/mesher.c',
  'mesh/ncfile.c',
  'mesh/refine.c',
  'mesh/rim.c',
  'mesh/triangles.c',
  'mesh/ugrid.c',
  'outputs.c',
  'paths.c',
  'sections/bed.c',
  'sections/boundaries.c',
  'sections/coriolis.c',
  'sections/crs.c',
  'sections/friction.c',
  'sections/infiltration.c',
  'sections/initial.c',
  'sections/mesh.c',
  'sections/output.c',
  'sections/rain.c',
  'sections/solver.c',
  'sections/structures.c',
  'sections/time.c',
  'sections/tracers.c',
  'sections/viscosity.c',
  'sections/weirs.c',
  'sections/wind.c',
  'values/curve.c',
  'values/field.c',
  'values/field_raster.c',
  'values/place.c',
  'values/rasters.c',
  'values/series.c',
  'values/varying.c',
)

subdir('bmi')

case_objects = static_library('fvcsw-case-objects', case_sources,
  c_args: cc.get_supported_arguments('-fno-math-errno', '-ffp-contract=off'),
  include_directories: [public_includes, private_includes],
  dependencies: case_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

libfvcsw_case = library('fvcsw-case',
  objects: [case_objects.extract_all_objects(recursive: true),
            layer_base_objects.extract_all_objects(recursive: true)],
  link_with: libfvcsw,
  dependencies: case_deps,
  kwargs: versioned_library,
)
install_headers('../../include/fvcsw/case.h', subdir: 'fvcsw')
fvcsw_case_dep = declare_dependency(link_with: libfvcsw_case, dependencies: fvcsw_dep)
meson.override_dependency('fvcsw-case', fvcsw_case_dep)

# For tests of the units inside, which the shared library hides.
fvcsw_case_internal_dep = declare_dependency(
  link_with: [case_objects, layer_base_objects],
  include_directories: private_includes,
  dependencies: [case_deps, fvcsw_dep],
)

pkgconfig.generate(libfvcsw_case,
  name: 'fvcsw-case',
  description: 'YAML cases, rasters, polygons and UGRID meshes for libfvcsw',
  requires: libfvcsw,
)
