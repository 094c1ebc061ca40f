mpi_dep = dependency('mpi', language: 'c', required: get_option('mpi'), include_type: 'system')
metis_dep = cc.find_library('metis', has_headers: 'metis.h', required: get_option('mpi'))
have_mpi = mpi_dep.found() and metis_dep.found()
if not have_mpi
  subdir_done()
endif

libfvcsw_mpi = library('fvcsw-mpi',
  '../mesh/part.c', 'cut.c', 'directory.c', 'link.c', 'partition.c', 'piece.c', 'post.c',
  objects: layer_base_objects.extract_all_objects(recursive: true),
  include_directories: [public_includes, private_includes],
  link_with: libfvcsw,
  dependencies: [m_dep, metis_dep, mpi_dep],
  gnu_symbol_visibility: 'hidden',
  kwargs: versioned_library,
)
install_headers('../../include/fvcsw/mpi.h', subdir: 'fvcsw')
fvcsw_mpi_dep = declare_dependency(link_with: libfvcsw_mpi, dependencies: [fvcsw_dep, mpi_dep])
meson.override_dependency('fvcsw-mpi', fvcsw_mpi_dep)

# fvcsw/mpi.h includes mpi.h, so MPI is a public requirement.
pkgconfig.generate(libfvcsw_mpi,
  name: 'fvcsw-mpi',
  description: 'Meshes that are spread over MPI ranks, for libfvcsw',
  requires: libfvcsw,
  libraries: mpi_dep,
)
