have_fortran = add_languages('fortran', required: get_option('fortran'), native: false)
if have_fortran
  fc = meson.get_compiler('fortran')
  have_fortran = fc.compiles('subroutine s(a)\nreal, contiguous :: a(..)\nprint *, rank(a)\nend',
                             name: 'assumed rank')
  if not have_fortran and get_option('fortran').enabled()
    error('The Fortran module needs the assumed-rank arrays of Fortran 2018')
  endif
endif
if not have_fortran
  subdir_done()
endif

fortran_modules = {'fvcsw': 'fvcsw.f90'}
foreach name : ['c', 'enums', 'glue', 'handles']
  fortran_modules += {'fvcsw_' + name: name + '.f90'}
endforeach
foreach name : ['boundary', 'forcing', 'mesh', 'output', 'physics', 'solver', 'state', 'status',
                'structures', 'tracers']
  fortran_modules += {'fvcsw_@0@_calls'.format(name): name + '.f90'}
endforeach
fortran_sources = []
module_files = []
foreach module, source : fortran_modules
  fortran_sources += files(source)
  module_files += module + '.mod'
endforeach

fortran_objects = static_library('fvcsw-fortran-objects', fortran_sources,
  # No local array is static, so threads can make calls at once.
  fortran_args: fc.get_supported_arguments('-std=f2018', '-frecursive'),
  pic: true,
)

# Its symbols are named by the Fortran compiler, so it has no version script.
libfvcsw_fortran = library('fvcsw-fortran',
  objects: fortran_objects.extract_all_objects(recursive: true),
  link_with: libfvcsw,
  link_language: 'fortran',
  version: meson.project_version(),
  install: true,
)

# Meson leaves module files beside the objects, and has no way of its own to install them.
module_folder = 'fvcsw/fortran'
installed_modules = custom_target('fortran-modules',
  input: fortran_objects,
  output: module_files,
  command: ['sh', '-c', 'from=$0.p; for to; do cp "$from/${to##*/}" "$to" || exit; done',
            '@INPUT@', '@OUTPUT@'],
  install: true,
  install_dir: get_option('includedir') / module_folder,
)

fvcsw_fortran_dep = declare_dependency(
  link_with: [libfvcsw_fortran, libfvcsw],
  sources: installed_modules,
  include_directories: include_directories('.'),
)
meson.override_dependency('fvcsw-fortran', fvcsw_fortran_dep)

pkgconfig.generate(libfvcsw_fortran,
  name: 'fvcsw-fortran',
  description: 'The Fortran module of libfvcsw',
  requires: libfvcsw,
  subdirs: module_folder,
)
