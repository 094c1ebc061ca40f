project('fvcsw', 'c',
  version: '1.0.0',
  license: 'BSD-3-Clause',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2', 'default_library=both'],
)

cc = meson.get_compiler('c')
fs = import('fs')
pkgconfig = import('pkgconfig')

add_project_arguments('-D_POSIX_C_SOURCE=200809L', '-D_DEFAULT_SOURCE',
  cc.get_supported_arguments('-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wvla'),
  language: 'c')

m_dep = cc.find_library('m', required: false)
openmp_dep = dependency('openmp', required: get_option('openmp'))
cmocka_dep = dependency('cmocka',
                        required: get_option('tests').disable_auto_if(meson.is_subproject()))
data_dir = get_option('data_dir')

# What every installed C library is made with: library(..., kwargs: versioned_library).
version_script = meson.current_source_dir() / 'lib/exports.map'
versioned_library = {
  'version': meson.project_version(),
  'link_args': cc.get_supported_link_arguments('-Wl,--version-script=' + version_script),
  'link_depends': version_script,
  'install': true,
}

subdir('include/fvcsw')
subdir('lib')
if get_option('examples')
  subdir('examples')
  subdir('examples/mpi')
  subdir('examples/hosts')
  subdir('benchmarks')
endif
if cmocka_dep.found()
  subdir('tests')
endif
subdir('docs')
