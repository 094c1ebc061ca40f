if not get_option('examples')
  subdir_done()
endif

validation_dep = declare_dependency(
  link_with: static_library('validation',
    'bump.c', 'macdonald.c', 'manufactured.c', 'oblique_jump.c', 'rotation.c', 'steep_slope.c',
    'thacker.c', 'distort.c', 'hump.c', 'laboratory.c', 'monai.c',
    dependencies: paper_dep,
  ),
  dependencies: paper_dep,
)

# What the script `run` calls.
validation_programs = [malpasset]
foreach name : paper_tests
  validation_programs += paper_examples[name]
endforeach
foreach name : ['exact', 'measured', 'tide_reference']
  validation_programs += executable(name, name + '.c', dependencies: validation_dep)
endforeach
if have_case
  validation_programs += fvcsw_program
endif
alias_target('validation-programs', validation_programs)

foreach name : ['solutions', 'accuracy', 'properties', 'laboratory']
  test('validation-' + name,
    executable('test_' + name, 'test_@0@.c'.format(name),
               dependencies: [validation_dep, test_support_dep]),
    env: {'FVCSW_DATA': data_dir, 'OMP_NUM_THREADS': '1'},
    suite: 'accuracy',
    timeout: 300,
  )
endforeach

foreach name : paper_tests
  test('example-' + name, paper_examples[name],
    args: ['--mesh', 'rectangle', '--times', '0.01'],
    suite: 'accuracy',
  )
endforeach

check_malpasset = find_program('check_malpasset.sh')
test('malpasset-start', check_malpasset, args: [malpasset, data_dir, 'start'], suite: 'accuracy',
     env: {'OMP_NUM_THREADS': '1'}, timeout: 300)
test('malpasset', check_malpasset, args: [malpasset, data_dir, 'whole'], suite: 'long',
     timeout: 1800)
