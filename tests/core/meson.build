core_test_dep = declare_dependency(
  link_with: static_library('core-test-helpers', 'grid.c', 'model.c',
    include_directories: public_includes,
    dependencies: test_support_dep,
  ),
  dependencies: test_support_dep,
)

core_tests = {}
foreach name, deps : {
  'boundaries': fvcsw_dep,
  'floods': fvcsw_dep,
  'forcing': fvcsw_dep,
  'invariance': fvcsw_dep,
  'mesh': fvcsw_dep,
  'state': fvcsw_dep,
  'stepping': fvcsw_internal_dep,
  'weights': fvcsw_internal_dep,
}
  core_tests += {
    name: executable('test_' + name, 'test_@0@.c'.format(name),
                     dependencies: [core_test_dep, deps]),
  }
  test('core_' + name, core_tests[name], env: {'OMP_WAIT_POLICY': 'passive'}, suite: 'core',
       timeout: 120)
endforeach

test('core_1000_floods', core_tests['floods'], args: '1000', suite: 'long', timeout: 600)
