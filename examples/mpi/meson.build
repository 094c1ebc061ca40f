if have_mpi
  example_strips = executable('example-strips', 'strips.c', dependencies: fvcsw_mpi_dep)
endif
