python = find_program('python3')
one_thread = {'OMP_NUM_THREADS': '1'}
# Python cannot load a library that needs a sanitizer's run-time.
can_load = get_option('default_library') != 'static' and get_option('b_sanitize') == 'none'

if get_option('examples')
  foreach example : host_examples
    test('example-' + example.name(), example, env: one_thread, suite: 'hosts')
  endforeach
  if can_load
    test('example-python', python, args: [files('../../examples/hosts/dam_break.py'), libfvcsw],
         env: one_thread, suite: 'hosts')
  endif
endif

test('fortran_keeps_up', python,
  args: [files('fortran_keeps_up.py'), meson.project_source_root()],
  suite: 'hosts',
)
if have_fortran
  test('fortran',
    executable('test_fortran', 'test_fortran.f90',
      fortran_args: fc.get_supported_arguments('-Wno-compare-reals'),
      dependencies: fvcsw_fortran_dep,
      override_options: ['optimization=0'],
    ),
    args: have_hdf5 ? ['hdf5'] : [],
    workdir: meson.current_build_dir(),
    env: one_thread,
    suite: 'hosts',
  )
endif

if have_case
  test('bmi', executable('test_bmi', 'test_bmi.c', dependencies: case_test_dep),
       env: one_thread, suite: 'hosts')
endif
if have_case and can_load
  test('bmi-tester', find_program('bmi_tester.sh'),
    args: [libfvcsw_case, meson.project_source_root() / '.venv-bmi'],
    suite: 'long',
    timeout: 900,
  )
endif
