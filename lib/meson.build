private_includes = include_directories('.')
base_sources = files('base/error.c', 'base/host.c', 'base/memory.c')
core_sources = base_sources + files(
  'base/status.c',
  'mesh/bed.c',
  'mesh/build.c',
  'mesh/geometry.c',
  'mesh/groups.c',
  'mesh/locate.c',
  'mesh/mesh.c',
  'mesh/order.c',
  'mesh/rectangle.c',
  'mesh/topology.c',
  'mesh/trace.c',
  'state/budget.c',
  'state/fields.c',
  'state/maxima.c',
  'state/state.c',
)
core_deps = [m_dep, openmp_dep]
# Without contraction, the geometry is the same to the last bit wherever it is worked out.
core_args = cc.get_supported_arguments('-fno-math-errno', '-ffp-contract=off')

# Each adds to core_sources, core_deps and core_args.
subdir('io/read')
subdir('io/write')

core_objects = static_library('fvcsw-objects', core_sources,
  c_args: core_args,
  include_directories: [public_includes, private_includes],
  dependencies: core_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

libfvcsw = library('fvcsw',
  objects: core_objects.extract_all_objects(recursive: true),
  dependencies: core_deps,
  version: meson.project_version(),
  install: true,
)
fvcsw_dep = declare_dependency(link_with: libfvcsw, include_directories: public_includes,
                               dependencies: m_dep)
meson.override_dependency('fvcsw', fvcsw_dep)

# For tests of the units inside, which the shared library hides.
fvcsw_internal_dep = declare_dependency(link_with: core_objects, dependencies: core_deps,
                                        include_directories: [public_includes, private_includes])

pkgconfig.generate(libfvcsw,
  name: 'fvcsw',
  description: 'Shallow water equations on unstructured triangles',
)

# The hidden helpers of base/, for the libraries built on the core: link_with it.
layer_base_objects = static_library('fvcsw-base', base_sources,
  include_directories: [public_includes, private_includes],
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

subdir('case')
