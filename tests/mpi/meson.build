mpirun = find_program('mpirun', required: false)
if not have_mpi or not mpirun.found()
  subdir_done()
endif

# More ranks than cores, over shared memory only. Open MPI does not free all that it allocates.
mpi_environment = {
  'OMPI_ALLOW_RUN_AS_ROOT': '1',
  'OMPI_ALLOW_RUN_AS_ROOT_CONFIRM': '1',
  'OMPI_MCA_btl': 'self,vader',
  'OMPI_MCA_btl_vader_single_copy_mechanism': 'none',
  'OMPI_MCA_hwloc_base_binding_policy': 'none',
  'OMPI_MCA_mpi_yield_when_idle': '1',
  'OMPI_MCA_oob_tcp_if_include': 'lo',
  'OMPI_MCA_osc': 'sm',
  'OMPI_MCA_plm': 'isolated',
  'OMPI_MCA_pml': 'ob1',
  'OMPI_MCA_rmaps_base_oversubscribe': '1',
  'OMP_WAIT_POLICY': 'passive',
  'LSAN_OPTIONS': 'detect_leaks=0',
}
mpi_test = {'env': mpi_environment, 'suite': 'mpi', 'is_parallel': false, 'timeout': 300}

mpi_test_sources = ['compare.c', 'main.c', 'models.c', 'scene.c', 'test_faults.c', 'test_flow.c']
mpi_test_args = []
mpi_runs = [['flow', 1], ['flow', 2], ['flow', 3], ['flow', 13], ['faults', 3]]
mpi_netcdf_dep = dependency('netcdf', required: false, include_type: 'system')
if have_hdf5 and mpi_netcdf_dep.found()
  mpi_test_sources += 'test_files.c'
  mpi_test_args += '-DWITH_FILES'
  mpi_runs += [['files', 3]]
endif
# The sanitizers have an allocator of their own.
sanitized = get_option('b_sanitize') != 'none'
if not sanitized
  mpi_test_args += '-DSTARVES'
endif

test_mpi = executable('test_mpi', mpi_test_sources,
  c_args: mpi_test_args,
  dependencies: [test_support_dep, fvcsw_mpi_dep, mpi_netcdf_dep],
)
foreach run : mpi_runs
  test('mpi_@0@_@1@'.format(run[0], run[1]), mpirun,
       args: ['-n', run[1].to_string(), test_mpi, run[0]],
       kwargs: mpi_test + (run[1] > 3 and sanitized ? {'suite': 'long'} : {}))
endforeach

if get_option('examples')
  mpi_programs = find_program('programs.sh')
  test('mpi_strips', mpi_programs, args: ['strips', mpirun.full_path(), example_strips],
       kwargs: mpi_test)
  if have_case and have_hdf5
    test('mpi_runner', mpi_programs,
         args: ['runner', mpirun.full_path(), fvcsw_program, files('flood.yaml'),
                meson.project_source_root() / 'examples/cases'],
         kwargs: mpi_test)
  endif
endif
