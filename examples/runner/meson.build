if not have_case
  subdir_done()
endif

plot_folder = get_option('datadir') / 'fvcsw'
configure_file(input: 'fvcsw_plot.py', output: 'fvcsw_plot.py', copy: true, install_dir: plot_folder)

fvcsw_program = executable('fvcsw',
  'describe.c', 'inspect.c', 'main.c', 'options.c', 'plot.c', 'report.c', 'run.c',
  have_mpi ? 'ranks.c' : 'one_rank.c',
  c_args: '-DPLOT_SCRIPT="@0@"'.format(get_option('prefix') / plot_folder / 'fvcsw_plot.py'),
  dependencies: [fvcsw_case_dep, have_mpi ? [fvcsw_mpi_dep, openmp_dep] : []],
  install: true,
  install_rpath: '$ORIGIN/..' / get_option('libdir'),
)
install_man('fvcsw.1')
