if not have_case
  subdir_done()
endif

case_test_dep = declare_dependency(
  link_with: static_library('case-test-folder', 'folder.c',
    include_directories: public_includes,
    dependencies: test_support_dep,
  ),
  dependencies: [test_support_dep, fvcsw_case_dep, case_deps],
)

case_tests = ['fields', 'keys', 'local', 'meshing', 'physics', 'series', 'ugrid']
case_test_programs = []
case_test_environment = {
  'FVCSW_CASES': meson.project_source_root() / 'examples/cases',
  'OMP_NUM_THREADS': '1',
}
if get_option('examples')
  case_tests += 'data'
  if have_hdf5
    case_tests += 'program'
  endif
  case_test_programs += fvcsw_program
  case_test_environment += {'FVCSW_PROGRAM': fvcsw_program.full_path()}
endif

foreach name : case_tests
  test('case_' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: case_test_dep),
    args: name == 'data' ? [data_dir] : [],
    depends: case_test_programs,
    env: case_test_environment,
    suite: 'case',
    timeout: 300,
  )
endforeach

if get_option('fuzz')
  subdir('fuzz')
endif
