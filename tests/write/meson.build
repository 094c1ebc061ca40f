write_test_deps = [test_support_dep, fvcsw_internal_dep]
write_scene = static_library('write-test-scene', 'scene.c', dependencies: write_test_deps)

test('write_table',
  executable('test_table', 'test_table.c',
    c_args: have_hdf5 ? [] : ['-DWITHOUT_HDF5'],
    link_with: write_scene,
    dependencies: write_test_deps,
  ),
  suite: 'write',
)
if not have_hdf5
  subdir_done()
endif

# Other programs read the files. Each test is skipped if its program is not installed.
write_samples = executable('write_samples', 'write_samples.c',
                           link_with: write_scene, dependencies: write_test_deps)
foreach viewer : ['ugrid-checks', 'xugrid', 'qgis', 'paraview']
  # xugrid needs a newer NumPy than the system's packages work with, so it lives apart.
  environment = meson.project_source_root() / (viewer == 'xugrid' ? '.venv-xugrid' : '.venv')
  test('write_' + viewer, find_program('sh'),
    args: [
      '-c', 'for p in "$0/bin/python3" /usr/bin/python3; do [ -x "$p" ] && exec "$p" "$@"; done; exit 77',
      environment, files('viewers.py'), write_samples, viewer,
    ],
    suite: viewer == 'ugrid-checks' ? 'write' : 'viewers',
    timeout: 120,
  )
endforeach

readback_dep = dependency('netcdf', required: get_option('tests'), include_type: 'system')
if not readback_dep.found()
  subdir_done()
endif
write_test_deps += readback_dep
write_readback = static_library('write-test-readback', 'readback.c', dependencies: write_test_deps)

write_tests = {'checkpoint': [], 'kill': [], 'map_coordinates': [], 'results': []}
wrap_faults = '-Wl,--wrap=pwrite64,--wrap=posix_memalign'
if (cc.has_link_argument(wrap_faults) and not get_option('b_lto')
    and cc.get_define('__GLIBC__', prefix: '#include <unistd.h>') != '')
  write_tests += {'faults': [wrap_faults]}
endif
foreach name, link_args : write_tests
  test('write_' + name,
    executable('test_' + name, 'test_' + name + '.c',
      link_args: link_args,
      link_with: [write_readback, write_scene],
      dependencies: write_test_deps,
    ),
    suite: 'write',
    timeout: 180,
  )
endforeach
