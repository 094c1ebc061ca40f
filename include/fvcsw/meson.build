version_parts = meson.project_version().split('.')
version_header = configure_file(
  input: 'version.h.in',
  output: 'version.h',
  configuration: {
    'VERSION': meson.project_version(),
    'MAJOR': version_parts[0],
    'MINOR': version_parts[1],
    'PATCH': version_parts[2],
  },
  install_dir: get_option('includedir') / 'fvcsw',
)

core_headers = files('boundary.h', 'export.h', 'forcing.h', 'fvcsw.h', 'mesh.h', 'output.h',
                     'physics.h', 'solver.h', 'state.h', 'status.h', 'structures.h', 'tracers.h')
install_headers(core_headers, subdir: 'fvcsw')
public_includes = include_directories('..')
