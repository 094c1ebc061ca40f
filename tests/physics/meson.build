physics_deps = [test_support_dep, fvcsw_dep]
physics_scene = static_library('physics-scene', 'estuary.c', 'meshes.c', 'proof.c', 'scene.c',
                               dependencies: physics_deps)

# Each program, and whether it has proofs that converge, which the suite `long` repeats on cells of
# half the size.
physics_programs = []
foreach name, converges : {
  'boundaries': true, 'forces': true, 'rain': true, 'refusals': false, 'structures': false,
  'together': false, 'tracers': true,
}
  program = executable('test_' + name, 'test_@0@.c'.format(name),
    c_args: have_hdf5 ? [] : ['-DWITHOUT_HDF5'],
    link_with: physics_scene,
    dependencies: physics_deps,
  )
  physics_programs += program
  test('physics-' + name, program, suite: 'physics', timeout: 300)
  if converges
    test('physics-@0@-fine'.format(name), program, args: '--fine', suite: 'long', timeout: 1800)
  endif
endforeach
alias_target('physics-programs', physics_programs)
