test('example-minimal', executable('minimal', 'minimal.c', dependencies: fvcsw_dep),
     env: {'OMP_NUM_THREADS': '1'}, suite: 'core')
test('example-valley', executable('valley', 'valley.c', dependencies: fvcsw_dep),
     args: [meson.current_build_dir() / 'valley.nc', '60'],
     env: {'OMP_NUM_THREADS': '1'}, suite: 'core')

subdir('paper')
subdir('runner')
