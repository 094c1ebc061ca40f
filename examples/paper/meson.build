paper_tests = ['vortex', 'dam_break', 'tide', 'lake', 'circular_dam_break']
paper_sources = files('command.c', 'meshing.c', 'program.c', 'simulation.c', 'table.c')
foreach name : paper_tests
  paper_sources += files(name + '.c')
endforeach

# The set-ups and their exact solutions, which the benchmarks and the validation share.
paper_dep = declare_dependency(
  link_with: static_library('paper', paper_sources,
    c_args: '-DGEO_FOLDER="@0@"'.format(meson.current_source_dir() / 'geo'),
    dependencies: fvcsw_dep,
  ),
  include_directories: include_directories('.'),
  dependencies: fvcsw_dep,
)

paper_examples = {}
foreach name : paper_tests
  paper_examples += {
    name: executable(name, 'main.c', c_args: '-DFLOW=@0@_flow'.format(name),
                     dependencies: paper_dep),
  }
endforeach

malpasset = executable('malpasset', '../malpasset.c', dependencies: paper_dep)
