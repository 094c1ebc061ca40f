private_includes = include_directories('.')
core_sources = files('base/error.c', 'base/host.c', 'base/memory.c')
core_deps = [m_dep, openmp_dep]
core_args = []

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

subdir('case')
