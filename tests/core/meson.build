core_test_args = [
  '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  '-DHAVE_HDF5=@0@'.format(have_hdf5.to_int()),
]
core_test_dep = declare_dependency(
  link_with: static_library('core-test-helpers', 'grid.c', 'model.c', 'spoil.c', 'tour.c',
    c_args: core_test_args,
    include_directories: public_includes,
    dependencies: test_support_dep,
  ),
  compile_args: core_test_args,
  dependencies: test_support_dep,
)

core_test_deps = {
  'boundaries': fvcsw_dep,
  'embedding': [fvcsw_dep, openmp_dep, dependency('threads')],
  'floods': fvcsw_dep,
  'forcing': fvcsw_dep,
  'invariance': fvcsw_dep,
  'mesh': fvcsw_dep,
  'stability': fvcsw_dep,
  'state': fvcsw_dep,
  'stepping': fvcsw_internal_dep,
  'weights': fvcsw_internal_dep,
}
wrap_heap = '-Wl,--wrap=posix_memalign,--wrap=realloc,--wrap=free'
if cc.has_link_argument(wrap_heap) and not get_option('b_lto')
  core_test_deps += {'faults': [fvcsw_internal_dep, declare_dependency(link_args: wrap_heap)]}
endif

foreach name, deps : core_test_deps
  program = executable('test_' + name, 'test_@0@.c'.format(name),
                       dependencies: [core_test_dep, deps])
  test('core_' + name, program, env: {'OMP_WAIT_POLICY': 'passive'}, suite: 'core', timeout: 120)
  if name == 'floods'
    test('core_1000_floods', program, args: '1000', suite: 'long', timeout: 600)
  endif
endforeach

test('core_thread_sanitizer', find_program('thread_sanitizer'),
     args: meson.current_build_dir() / 'with-thread-sanitizer', suite: 'long', timeout: 1200)
