private_includes = include_directories('.')
base_sources = files('base/error.c', 'base/host.c', 'base/memory.c')
core_sources = base_sources + files(
  'base/arena.c',
  'base/forcing.c',
  'base/status.c',
  'mesh/bed.c',
  'mesh/build.c',
  'mesh/fans.c',
  'mesh/geometry.c',
  'mesh/groups.c',
  'mesh/halo.c',
  'mesh/join.c',
  'mesh/locate.c',
  'mesh/mesh.c',
  'mesh/order.c',
  'mesh/part.c',
  'mesh/rectangle.c',
  'mesh/tiles.c',
  'mesh/topology.c',
  'mesh/trace.c',
  'physics/boundaries.c',
  'physics/boundary_values.c',
  'physics/conveyance.c',
  'physics/physics.c',
  'physics/properties.c',
  'physics/quantities.c',
  'physics/rating.c',
  'physics/rim.c',
  'physics/section.c',
  'physics/site.c',
  'physics/structures.c',
  'physics/tracers.c',
  'physics/transfers.c',
  'physics/uniform_flow.c',
  'physics/weir_flux.c',
  'physics/weirs.c',
  'scheme/diamond.c',
  'scheme/fvc2_drain.c',
  'scheme/fvc2_ghosts.c',
  'scheme/fvc2_rim.c',
  'scheme/fvc_rim.c',
  'scheme/ghosts.c',
  'scheme/lsm.c',
  'scheme/stencil.c',
  'scheme/stencil_diamonds.c',
  'solver/book.c',
  'solver/border.c',
  'solver/dispatch.c',
  'solver/dry.c',
  'solver/energy.c',
  'solver/moves.c',
  'solver/options.c',
  'solver/passes.c',
  'solver/prepare.c',
  'solver/set_boundaries.c',
  'solver/set_physics.c',
  'solver/set_structures.c',
  'solver/set_tracers.c',
  'solver/solver.c',
  'solver/step.c',
  'solver/team.c',
  'state/budget.c',
  'state/fields.c',
  'state/maxima.c',
  'state/state.c',
  'state/tracers.c',
)
core_deps = [m_dep, openmp_dep]
# Without contraction, the geometry is the same to the last bit wherever it is worked out.
core_args = cc.get_supported_arguments('-fno-math-errno', '-ffp-contract=off')
# Or Clang would compare a NaN ahead of the check for it, and spring a host's trap.
core_args += cc.get_supported_arguments('-ffp-exception-behavior=maytrap')

# Each adds to core_sources, core_deps and core_args.
subdir('io/read')
subdir('io/write')

kernel_sources = files(
  'physics/forces.c',
  'physics/infiltration.c',
  'physics/rain.c',
  'physics/tracer_transport.c',
  'physics/viscosity.c',
  'physics/wind.c',
  'scheme/fvc2_flux.c',
  'scheme/fvc2_predictor.c',
  'scheme/fvc2_update.c',
  'scheme/fvc_corrector.c',
  'scheme/fvc_predictor.c',
  'scheme/nodes.c',
  'scheme/places.c',
  'scheme/subtriangle.c',
  'scheme/survey.c',
  'scheme/sweep.c',
)

# The kernels are built once for each width of vector; solver/dispatch.c chooses at run time.
instruction_sets = {'1': ['-fno-tree-vectorize'], '2': []}
if host_machine.cpu_family() == 'x86_64' and cc.has_argument('-mavx512dq')
  instruction_sets += {'4': ['-mavx2', '-mfma'], '8': ['-mavx512f', '-mavx512dq', '-mfma']}
  core_args += '-DFVC_HAS_X86_KERNELS'
endif
kernel_objects = []
foreach lanes, flags : instruction_sets
  # UBSan is very slow to compile on vectors. It sees the same source in the scalar kernels.
  if lanes != '1' and get_option('b_sanitize').contains('undefined')
    flags += '-fno-sanitize=undefined'
  endif
  kernel_objects += static_library('fvcsw-kernels-' + lanes, kernel_sources,
    c_args: ['-DFVC_LANES=' + lanes, flags,
             cc.get_supported_arguments('-fno-math-errno', '-fno-trapping-math', '-ffp-contract=fast')],
    include_directories: [public_includes, private_includes],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ).extract_all_objects(recursive: false)
endforeach

core_objects = static_library('fvcsw-objects', core_sources,
  objects: kernel_objects,
  c_args: core_args,
  include_directories: [public_includes, private_includes],
  dependencies: core_deps,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

libfvcsw = library('fvcsw',
  objects: core_objects.extract_all_objects(recursive: true),
  dependencies: core_deps,
  kwargs: versioned_library,
)
fvcsw_dep = declare_dependency(link_with: libfvcsw, include_directories: public_includes,
                               dependencies: m_dep)
meson.override_dependency('fvcsw', fvcsw_dep)

# For tests of the units inside, which the shared library hides.
fvcsw_internal_dep = declare_dependency(link_with: core_objects, dependencies: core_deps,
                                        include_directories: [public_includes, private_includes])

pkgconfig.generate(libfvcsw,
  name: 'fvcsw',
  description: 'Shallow water equations on unstructured triangles',
)

# The hidden helpers of base/, for the libraries built on the core: link_with it.
layer_base_objects = static_library('fvcsw-base', base_sources,
  include_directories: [public_includes, private_includes],
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

subdir('mpi')
subdir('case')
subdir('fortran')
