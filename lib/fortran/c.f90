! The C calls as they are. Those that return text are pure, so that it can set a result's length.
module fvcsw_c
    use, intrinsic :: iso_c_binding
    implicit none

    interface ! status.h
        pure type(c_ptr) function c_last_error() bind(c, name='fvcsw_last_error')
            import
        end function

        pure type(c_ptr) function c_status_name(status) bind(c, name='fvcsw_status_name')
            import
            integer(c_int), value :: status
        end function

        integer(c_int) function c_set_error(status, message) bind(c, name='fvcsw_set_error')
            import
            integer(c_int), value :: status
            character(kind=c_char), intent(in) :: message(*)
        end function
    end interface

    interface ! version.h
        pure type(c_ptr) function c_version() bind(c, name='fvcsw_version')
            import
        end function
    end interface

    interface ! mesh.h
        integer(c_int) function c_mesh_create(node_count, xy, cell_count, cell_nodes, mesh) &
                bind(c, name='fvcsw_mesh_create')
            import
            integer(c_int64_t), value :: node_count, cell_count
            real(c_double), intent(in) :: xy(*)
            integer(c_int64_t), intent(in) :: cell_nodes(*)
            type(c_ptr), intent(out) :: mesh
        end function

        integer(c_int) function c_mesh_create_polygons(node_count, xy, element_count, starts, &
                element_nodes, mesh) bind(c, name='fvcsw_mesh_create_polygons')
            import
            integer(c_int64_t), value :: node_count, element_count
            real(c_double), intent(in) :: xy(*)
            integer(c_int64_t), intent(in) :: starts(*), element_nodes(*)
            type(c_ptr), intent(out) :: mesh
        end function

        integer(c_int) function c_mesh_create_rectangle(x_min, y_min, x_max, y_max, size, mesh) &
                bind(c, name='fvcsw_mesh_create_rectangle')
            import
            real(c_double), value :: x_min, y_min, x_max, y_max, size
            type(c_ptr), intent(out) :: mesh
        end function

        integer(c_int) function c_mesh_read(path, mesh) bind(c, name='fvcsw_mesh_read')
            import
            character(kind=c_char), intent(in) :: path(*)
            type(c_ptr), intent(out) :: mesh
        end function

        subroutine c_mesh_destroy(mesh) bind(c, name='fvcsw_mesh_destroy')
            import
            type(c_ptr), value :: mesh
        end subroutine

        integer(c_int64_t) function c_mesh_cell_count(mesh) bind(c, name='fvcsw_mesh_cell_count')
            import
            type(c_ptr), value :: mesh
        end function

        integer(c_int64_t) function c_mesh_node_count(mesh) bind(c, name='fvcsw_mesh_node_count')
            import
            type(c_ptr), value :: mesh
        end function

        integer(c_int64_t) function c_mesh_edge_count(mesh) bind(c, name='fvcsw_mesh_edge_count')
            import
            type(c_ptr), value :: mesh
        end function

        integer(c_int) function c_mesh_get_areas(mesh, count, areas) &
                bind(c, name='fvcsw_mesh_get_areas')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            real(c_double), intent(inout) :: areas(*)
        end function

        integer(c_int) function c_mesh_get_centroids(mesh, count, xy) &
                bind(c, name='fvcsw_mesh_get_centroids')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            real(c_double), intent(inout) :: xy(*)
        end function

        integer(c_int) function c_mesh_get_nodes(mesh, count, xy) &
                bind(c, name='fvcsw_mesh_get_nodes')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            real(c_double), intent(inout) :: xy(*)
        end function

        integer(c_int) function c_mesh_get_cell_nodes(mesh, count, cell_nodes) &
                bind(c, name='fvcsw_mesh_get_cell_nodes')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(inout) :: cell_nodes(*)
        end function

        integer(c_int) function c_mesh_get_elements(mesh, count, elements) &
                bind(c, name='fvcsw_mesh_get_elements')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(inout) :: elements(*)
        end function

        integer(c_int) function c_mesh_get_numbers(mesh, location, count, numbers) &
                bind(c, name='fvcsw_mesh_get_numbers')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: location
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(inout) :: numbers(*)
        end function

        integer(c_int) function c_mesh_rank(mesh) bind(c, name='fvcsw_mesh_rank')
            import
            type(c_ptr), value :: mesh
        end function

        integer(c_int) function c_mesh_agree(mesh, status) bind(c, name='fvcsw_mesh_agree')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: status
        end function

        integer(c_int) function c_mesh_get_edges(mesh, count, nodes, cells, lengths, normals) &
                bind(c, name='fvcsw_mesh_get_edges')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(inout), optional :: nodes(*), cells(*)
            real(c_double), intent(inout), optional :: lengths(*), normals(*)
        end function

        integer(c_int) function c_mesh_locate(mesh, count, xy, cells) &
                bind(c, name='fvcsw_mesh_locate')
            import
            type(c_ptr), value :: mesh
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: xy(*)
            integer(c_int64_t), intent(inout) :: cells(*)
        end function

        integer(c_int) function c_mesh_set_bed(mesh, location, count, bed) &
                bind(c, name='fvcsw_mesh_set_bed')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: location
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: bed(*)
        end function

        integer(c_int) function c_mesh_has_bed(mesh) bind(c, name='fvcsw_mesh_has_bed')
            import
            type(c_ptr), value :: mesh
        end function

        integer(c_int) function c_mesh_get_bed(mesh, location, count, bed) &
                bind(c, name='fvcsw_mesh_get_bed')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: location
            integer(c_int64_t), value :: count
            real(c_double), intent(inout) :: bed(*)
        end function

        integer(c_int) function c_mesh_set_crs(mesh, epsg, wkt) bind(c, name='fvcsw_mesh_set_crs')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: epsg
            character(kind=c_char), intent(in), optional :: wkt(*)
        end function

        integer(c_int) function c_mesh_get_crs(mesh, epsg, wkt) bind(c, name='fvcsw_mesh_get_crs')
            import
            type(c_ptr), value :: mesh
            integer(c_int), intent(out) :: epsg
            type(c_ptr), intent(out) :: wkt
        end function

        integer(c_int) function c_mesh_add_group(mesh, kind, name, count, members) &
                bind(c, name='fvcsw_mesh_add_group')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: kind
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(in) :: members(*)
        end function

        integer(c_int) function c_mesh_trace_line(mesh, name, count, xy) &
                bind(c, name='fvcsw_mesh_trace_line')
            import
            type(c_ptr), value :: mesh
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: xy(*)
        end function

        integer(c_int64_t) function c_mesh_group_count(mesh, kind) &
                bind(c, name='fvcsw_mesh_group_count')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: kind
        end function

        pure type(c_ptr) function c_mesh_group_name(mesh, kind, index) &
                bind(c, name='fvcsw_mesh_group_name')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: kind
            integer(c_int64_t), value :: index
        end function

        integer(c_int64_t) function c_mesh_group_size(mesh, kind, name) &
                bind(c, name='fvcsw_mesh_group_size')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: kind
            character(kind=c_char), intent(in) :: name(*)
        end function

        integer(c_int) function c_mesh_get_group(mesh, kind, name, count, members) &
                bind(c, name='fvcsw_mesh_get_group')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: kind
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(inout) :: members(*)
        end function
    end interface

    interface ! state.h
        integer(c_int) function c_state_create(mesh, state) bind(c, name='fvcsw_state_create')
            import
            type(c_ptr), value :: mesh
            type(c_ptr), intent(out) :: state
        end function

        subroutine c_state_destroy(state) bind(c, name='fvcsw_state_destroy')
            import
            type(c_ptr), value :: state
        end subroutine

        integer(c_int) function c_state_set(state, field, count, values) &
                bind(c, name='fvcsw_state_set')
            import
            type(c_ptr), value :: state
            integer(c_int), value :: field
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: values(*)
        end function

        integer(c_int) function c_state_get(state, field, count, values) &
                bind(c, name='fvcsw_state_get')
            import
            type(c_ptr), value :: state
            integer(c_int), value :: field
            integer(c_int64_t), value :: count
            real(c_double), intent(inout) :: values(*)
        end function

        integer(c_int) function c_state_sample(state, field, count, cells, values) &
                bind(c, name='fvcsw_state_sample')
            import
            type(c_ptr), value :: state
            integer(c_int), value :: field
            integer(c_int64_t), value :: count
            integer(c_int64_t), intent(in) :: cells(*)
            real(c_double), intent(inout) :: values(*)
        end function

        integer(c_int) function c_state_copy(to, from) bind(c, name='fvcsw_state_copy')
            import
            type(c_ptr), value :: to, from
        end function

        real(c_double) function c_state_time(state) bind(c, name='fvcsw_state_time')
            import
            type(c_ptr), value :: state
        end function

        integer(c_int) function c_state_set_time(state, time) bind(c, name='fvcsw_state_set_time')
            import
            type(c_ptr), value :: state
            real(c_double), value :: time
        end function

        integer(c_int64_t) function c_state_step_count(state) &
                bind(c, name='fvcsw_state_step_count')
            import
            type(c_ptr), value :: state
        end function

        integer(c_int) function c_state_track_maxima(state, arrival_depth) &
                bind(c, name='fvcsw_state_track_maxima')
            import
            type(c_ptr), value :: state
            real(c_double), value :: arrival_depth
        end function

        integer(c_int) function c_state_get_budget(state, term, volume) &
                bind(c, name='fvcsw_state_get_budget')
            import
            type(c_ptr), value :: state
            integer(c_int), value :: term
            real(c_double), intent(out) :: volume
        end function

        integer(c_int) function c_state_get_flow(state, kind, name, discharge, volume) &
                bind(c, name='fvcsw_state_get_flow')
            import
            type(c_ptr), value :: state
            integer(c_int), value :: kind
            character(kind=c_char), intent(in) :: name(*)
            real(c_double), intent(out), optional :: discharge, volume
        end function
    end interface

    interface ! forcing.h
        integer(c_int) function c_forcing_create_series(kind, time_count, times, count, values, &
                forcing) bind(c, name='fvcsw_forcing_create_series')
            import
            integer(c_int), value :: kind
            integer(c_int64_t), value :: time_count, count
            real(c_double), intent(in) :: times(*), values(*)
            type(c_ptr), intent(out) :: forcing
        end function

        integer(c_int) function c_forcing_create_harmonic(mean, count, amplitudes, periods, &
                phases, forcing) bind(c, name='fvcsw_forcing_create_harmonic')
            import
            real(c_double), value :: mean
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: amplitudes(*), periods(*), phases(*)
            type(c_ptr), intent(out) :: forcing
        end function

        integer(c_int) function c_forcing_create_callback(callback, user, forcing) &
                bind(c, name='fvcsw_forcing_create_callback')
            import
            type(c_funptr), value :: callback
            type(c_ptr), value :: user
            type(c_ptr), intent(out) :: forcing
        end function

        subroutine c_forcing_destroy(forcing) bind(c, name='fvcsw_forcing_destroy')
            import
            type(c_ptr), value :: forcing
        end subroutine
    end interface

    interface ! solver.h
        integer(c_int) function c_solver_create(mesh, scheme, solver) &
                bind(c, name='fvcsw_solver_create')
            import
            type(c_ptr), value :: mesh
            integer(c_int), value :: scheme
            type(c_ptr), intent(out) :: solver
        end function

        subroutine c_solver_destroy(solver) bind(c, name='fvcsw_solver_destroy')
            import
            type(c_ptr), value :: solver
        end subroutine

        integer(c_int) function c_solver_set_gravity(solver, g) &
                bind(c, name='fvcsw_solver_set_gravity')
            import
            type(c_ptr), value :: solver
            real(c_double), value :: g
        end function

        integer(c_int) function c_solver_set_alpha(solver, alpha) &
                bind(c, name='fvcsw_solver_set_alpha')
            import
            type(c_ptr), value :: solver
            real(c_double), value :: alpha
        end function

        integer(c_int) function c_solver_set_cfl(solver, cfl) bind(c, name='fvcsw_solver_set_cfl')
            import
            type(c_ptr), value :: solver
            real(c_double), value :: cfl
        end function

        integer(c_int) function c_solver_set_min_step(solver, min_dt) &
                bind(c, name='fvcsw_solver_set_min_step')
            import
            type(c_ptr), value :: solver
            real(c_double), value :: min_dt
        end function

        integer(c_int) function c_solver_set_threads(solver, threads) &
                bind(c, name='fvcsw_solver_set_threads')
            import
            type(c_ptr), value :: solver
            integer(c_int), value :: threads
        end function

        integer(c_int) function c_solver_set_simd(solver, simd) &
                bind(c, name='fvcsw_solver_set_simd')
            import
            type(c_ptr), value :: solver
            integer(c_int), value :: simd
        end function

        integer(c_int) function c_solver_simd(solver) bind(c, name='fvcsw_solver_simd')
            import
            type(c_ptr), value :: solver
        end function

        integer(c_int) function c_solver_set_coriolis(solver, count, f) &
                bind(c, name='fvcsw_solver_set_coriolis')
            import
            type(c_ptr), value :: solver
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: f(*)
        end function

        integer(c_int) function c_solver_set_manning(solver, count, n) &
                bind(c, name='fvcsw_solver_set_manning')
            import
            type(c_ptr), value :: solver
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: n(*)
        end function

        integer(c_int) function c_solver_set_rain(solver, count, metres_per_second) &
                bind(c, name='fvcsw_solver_set_rain')
            import
            type(c_ptr), value :: solver
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: metres_per_second(*)
        end function

        integer(c_int) function c_solver_set_progress(solver, callback, user) &
                bind(c, name='fvcsw_solver_set_progress')
            import
            type(c_ptr), value :: solver, user
            type(c_funptr), value :: callback
        end function

        integer(c_int) function c_solver_get_stable_step(solver, state, dt, cell) &
                bind(c, name='fvcsw_solver_get_stable_step')
            import
            type(c_ptr), value :: solver, state
            real(c_double), intent(out), optional :: dt
            integer(c_int64_t), intent(out), optional :: cell
        end function

        integer(c_int) function c_solver_get_energy(solver, state, energy) &
                bind(c, name='fvcsw_solver_get_energy')
            import
            type(c_ptr), value :: solver, state
            real(c_double), intent(out) :: energy
        end function

        integer(c_int) function c_step(solver, state, max_dt, dt_taken) bind(c, name='fvcsw_step')
            import
            type(c_ptr), value :: solver, state
            real(c_double), value :: max_dt
            real(c_double), intent(out), optional :: dt_taken
        end function

        integer(c_int) function c_advance(solver, state, end_time) bind(c, name='fvcsw_advance')
            import
            type(c_ptr), value :: solver, state
            real(c_double), value :: end_time
        end function
    end interface

    interface ! boundary.h
        integer(c_int) function c_solver_set_boundary(solver, name, kind) &
                bind(c, name='fvcsw_solver_set_boundary')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int), value :: kind
        end function

        integer(c_int) function c_solver_set_boundary_values(solver, name, quantity, count, &
                values) bind(c, name='fvcsw_solver_set_boundary_values')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int), value :: quantity
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: values(*)
        end function

        integer(c_int) function c_solver_set_boundary_forcing(solver, name, quantity, forcing) &
                bind(c, name='fvcsw_solver_set_boundary_forcing')
            import
            type(c_ptr), value :: solver, forcing
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int), value :: quantity
        end function

        integer(c_int) function c_solver_set_boundary_rating(solver, name, count, levels, &
                discharges) bind(c, name='fvcsw_solver_set_boundary_rating')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: levels(*), discharges(*)
        end function
    end interface

    interface ! physics.h
        integer(c_int) function c_solver_set_friction(solver, law, count, coefficients) &
                bind(c, name='fvcsw_solver_set_friction')
            import
            type(c_ptr), value :: solver
            integer(c_int), value :: law
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: coefficients(*)
        end function

        integer(c_int) function c_solver_set_latitude(solver, count, degrees) &
                bind(c, name='fvcsw_solver_set_latitude')
            import
            type(c_ptr), value :: solver
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: degrees(*)
        end function

        integer(c_int) function c_solver_set_densities(solver, water, air) &
                bind(c, name='fvcsw_solver_set_densities')
            import
            type(c_ptr), value :: solver
            real(c_double), value :: water, air
        end function

        integer(c_int) function c_solver_set_cell_values(solver, region, property, count, values) &
                bind(c, name='fvcsw_solver_set_cell_values')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in), optional :: region(*)
            integer(c_int), value :: property
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: values(*)
        end function

        integer(c_int) function c_solver_set_cell_forcing(solver, region, property, forcing) &
                bind(c, name='fvcsw_solver_set_cell_forcing')
            import
            type(c_ptr), value :: solver, forcing
            character(kind=c_char), intent(in), optional :: region(*)
            integer(c_int), value :: property
        end function
    end interface

    interface ! structures.h
        integer(c_int) function c_solver_add_source(solver, name, site) &
                bind(c, name='fvcsw_solver_add_source')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            real(c_double), intent(in) :: site(3)
        end function

        integer(c_int) function c_solver_add_region_source(solver, name) &
                bind(c, name='fvcsw_solver_add_region_source')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
        end function

        integer(c_int) function c_solver_add_weir(solver, name) &
                bind(c, name='fvcsw_solver_add_weir')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
        end function

        integer(c_int) function c_solver_add_culvert(solver, name, from, to) &
                bind(c, name='fvcsw_solver_add_culvert')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            real(c_double), intent(in) :: from(3), to(3)
        end function

        integer(c_int) function c_solver_add_pump(solver, name, from, to) &
                bind(c, name='fvcsw_solver_add_pump')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            real(c_double), intent(in) :: from(3), to(3)
        end function

        integer(c_int) function c_solver_set_structure_values(solver, name, quantity, count, &
                values) bind(c, name='fvcsw_solver_set_structure_values')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int), value :: quantity
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: values(*)
        end function

        integer(c_int) function c_solver_set_structure_forcing(solver, name, quantity, forcing) &
                bind(c, name='fvcsw_solver_set_structure_forcing')
            import
            type(c_ptr), value :: solver, forcing
            character(kind=c_char), intent(in) :: name(*)
            integer(c_int), value :: quantity
        end function

        integer(c_int) function c_solver_get_structure_flow(solver, name, discharge, volume) &
                bind(c, name='fvcsw_solver_get_structure_flow')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*)
            real(c_double), intent(out), optional :: discharge, volume
        end function
    end interface

    interface ! tracers.h
        integer(c_int) function c_state_set_tracer(state, tracer, count, concentrations) &
                bind(c, name='fvcsw_state_set_tracer')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: tracer(*)
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: concentrations(*)
        end function

        integer(c_int) function c_state_get_tracer(state, tracer, count, concentrations) &
                bind(c, name='fvcsw_state_get_tracer')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: tracer(*)
            integer(c_int64_t), value :: count
            real(c_double), intent(inout) :: concentrations(*)
        end function

        integer(c_int) function c_state_get_tracer_mass(state, tracer, mass) &
                bind(c, name='fvcsw_state_get_tracer_mass')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: tracer(*)
            real(c_double), intent(out) :: mass
        end function

        integer(c_int64_t) function c_state_tracer_count(state) &
                bind(c, name='fvcsw_state_tracer_count')
            import
            type(c_ptr), value :: state
        end function

        pure type(c_ptr) function c_state_tracer_name(state, index) &
                bind(c, name='fvcsw_state_tracer_name')
            import
            type(c_ptr), value :: state
            integer(c_int64_t), value :: index
        end function

        integer(c_int) function c_solver_set_tracer_rates(solver, tracer, diffusivity, decay) &
                bind(c, name='fvcsw_solver_set_tracer_rates')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: tracer(*)
            real(c_double), value :: diffusivity, decay
        end function

        integer(c_int) function c_solver_set_tracer_values(solver, name, tracer, count, &
                concentrations) bind(c, name='fvcsw_solver_set_tracer_values')
            import
            type(c_ptr), value :: solver
            character(kind=c_char), intent(in) :: name(*), tracer(*)
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: concentrations(*)
        end function

        integer(c_int) function c_solver_set_tracer_forcing(solver, name, tracer, forcing) &
                bind(c, name='fvcsw_solver_set_tracer_forcing')
            import
            type(c_ptr), value :: solver, forcing
            character(kind=c_char), intent(in) :: name(*), tracer(*)
        end function
    end interface

    interface ! output.h
        integer(c_int) function c_output_create(state, path, mode, output) &
                bind(c, name='fvcsw_output_create')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: path(*)
            integer(c_int), value :: mode
            type(c_ptr), intent(out) :: output
        end function

        integer(c_int) function c_output_create_table(state, path, mode, output) &
                bind(c, name='fvcsw_output_create_table')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: path(*)
            integer(c_int), value :: mode
            type(c_ptr), intent(out) :: output
        end function

        integer(c_int) function c_output_set_fields(output, count, fields) &
                bind(c, name='fvcsw_output_set_fields')
            import
            type(c_ptr), value :: output
            integer(c_int64_t), value :: count
            integer(c_int), intent(in) :: fields(*)
        end function

        integer(c_int) function c_output_set_reference_date(output, date) &
                bind(c, name='fvcsw_output_set_reference_date')
            import
            type(c_ptr), value :: output
            character(kind=c_char), intent(in) :: date(*)
        end function

        integer(c_int) function c_output_add_gauge(output, name, x, y) &
                bind(c, name='fvcsw_output_add_gauge')
            import
            type(c_ptr), value :: output
            character(kind=c_char), intent(in) :: name(*)
            real(c_double), value :: x, y
        end function

        integer(c_int) function c_output_add_flow(output, kind, name) &
                bind(c, name='fvcsw_output_add_flow')
            import
            type(c_ptr), value :: output
            integer(c_int), value :: kind
            character(kind=c_char), intent(in) :: name(*)
        end function

        integer(c_int) function c_output_add_budget(output) &
                bind(c, name='fvcsw_output_add_budget')
            import
            type(c_ptr), value :: output
        end function

        integer(c_int) function c_output_write(output, state) bind(c, name='fvcsw_output_write')
            import
            type(c_ptr), value :: output, state
        end function

        pure type(c_ptr) function c_output_backup(output) bind(c, name='fvcsw_output_backup')
            import
            type(c_ptr), value :: output
        end function

        integer(c_int) function c_output_close(output) bind(c, name='fvcsw_output_close')
            import
            type(c_ptr), value :: output
        end function

        integer(c_int) function c_checkpoint_write(state, path, mode) &
                bind(c, name='fvcsw_checkpoint_write')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: path(*)
            integer(c_int), value :: mode
        end function

        integer(c_int) function c_checkpoint_read(state, path) &
                bind(c, name='fvcsw_checkpoint_read')
            import
            type(c_ptr), value :: state
            character(kind=c_char), intent(in) :: path(*)
        end function
    end interface
end module
