# Each checks its own result, so the tests only run them.
host_examples = [
  executable('river', 'river.c', dependencies: fvcsw_dep),
  executable('ensemble', 'ensemble.c', dependencies: [fvcsw_dep, dependency('threads')]),
]
if have_fortran
  host_examples += executable('channel', 'channel.f90', dependencies: fvcsw_fortran_dep)
endif
