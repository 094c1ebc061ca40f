if not have_hdf5 or not readback_dep.found()
  subdir_done()
endif

executable('make_samples', 'make_samples.c', 'sample.c',
           dependencies: [test_support_dep, fvcsw_dep], build_by_default: false)

in_a_copy = 'f=$(mktemp -d) && trap \'rm -rf "$f"\' EXIT && cp "$0"/* "$f" && cd "$f" && "$1"'
test_v1 = executable('test_v1', 'test_v1.c', 'sample.c',
  c_args: have_case ? '-DWITH_CASE' : [],
  dependencies: [test_support_dep, readback_dep, have_case ? fvcsw_case_dep : fvcsw_dep],
)
test('formats-v1', find_program('sh'),
  args: ['-c', in_a_copy, meson.current_source_dir() / 'v1', test_v1.full_path()],
  depends: test_v1,
  env: {'OMP_NUM_THREADS': '1'},
  suite: 'formats',
)
