# The programs that benchmarks/run times.
benchmark_clock = files('measure.c')
executable('benchmark-driver', 'driver.c', 'arrays.c', benchmark_clock, dependencies: paper_dep)
executable('benchmark-stream', 'stream.c', benchmark_clock, dependencies: [paper_dep, openmp_dep])
if have_mpi
  executable('benchmark-ranks', 'ranks.c', benchmark_clock, dependencies: fvcsw_mpi_dep)
endif
