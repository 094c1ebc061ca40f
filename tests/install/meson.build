# A host would need the sanitizer's flags too.
if get_option('b_sanitize') != 'none'
  subdir_done()
endif

# Only so that the linter knows its flags.
if have_mpi
  executable('mpi_host', 'mpi_host.c', dependencies: fvcsw_mpi_dep, build_by_default: false)
endif

installed_targets = []
foreach name : ['libfvcsw', 'libfvcsw_case', 'libfvcsw_fortran', 'libfvcsw_mpi', 'fvcsw_program',
                'installed_modules']
  installed_targets += get_variable(name, [])
endforeach
compilers = {'CC': ' '.join(cc.cmd_array())}
if have_fortran
  compilers += {'FC': ' '.join(fc.cmd_array())}
endif
test('install', find_program('from_build'),
  args: [meson.global_build_root(), get_option('prefix')],
  depends: installed_targets,
  env: compilers,
  suite: 'install',
  priority: 1,
  timeout: 300,
)

foreach way : ['archive', 'git', 'minimal', 'subproject']
  test('install-' + way, find_program('from_source'), args: way, suite: 'long',
       is_parallel: false, timeout: 3600)
endforeach
