core_sources += files('blocks.c', 'date.c', 'file.c', 'meter_rows.c', 'output.c', 'table.c',
                      'variables.c', 'writer.c')

# The serial flavour first: where both are installed, plain `hdf5` may be the one that needs MPI.
hdf5_dep = dependency('', required: false)
if not get_option('hdf5').disabled()
  hdf5_dep = dependency('hdf5-serial', version: '>=1.10', required: false, include_type: 'system')
endif
if not hdf5_dep.found()
  hdf5_dep = dependency('hdf5', version: '>=1.10', language: 'c', required: get_option('hdf5'),
                        include_type: 'system')
endif

# The high-level library, for dimension scales, often has no .pc file. It lies beside the main one.
have_hdf5 = false
if hdf5_dep.found()
  hdf5_libraries = ['-lhdf5_hl']
  if hdf5_dep.type_name() == 'pkgconfig'
    hdf5_libraries = run_command(find_program('pkg-config'), '--libs-only-L', hdf5_dep.name(),
                                 check: false).stdout().split() + hdf5_libraries
  endif
  hdf5_hl_dep = declare_dependency(link_args: hdf5_libraries)
  have_hdf5 = cc.has_function('H5DSset_scale', prefix: '#include <hdf5.h>\n#include <hdf5_hl.h>',
                              dependencies: [hdf5_hl_dep, hdf5_dep])
  if not have_hdf5 and get_option('hdf5').enabled()
    error('HDF5 was found, but not its high-level library hdf5_hl')
  endif
endif

if have_hdf5
  core_deps += [hdf5_hl_dep, hdf5_dep]
  core_sources += files('checkpoint.c', 'driver.c', 'identity.c', 'meters.c', 'results.c',
                        'store.c', 'ugrid.c', 'xdmf.c')
else
  core_sources += files('without_hdf5.c')
endif
