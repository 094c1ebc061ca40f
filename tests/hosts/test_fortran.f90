! Makes every call of the Fortran module, and checks that its arguments arrive as they should.
! With an argument, results files and checkpoints are expected to work.
module callbacks
    use, intrinsic :: iso_c_binding
    use fvcsw
    implicit none

contains

    ! Rain of x + 10 y + time, times the user's number.
    integer(c_int) function sloping_rain(user, time, count, xy, values) bind(c)
        type(c_ptr), value :: user
        real(c_double), value :: time
        integer(c_int64_t), value :: count
        real(c_double), intent(in) :: xy(2, count)
        real(c_double), intent(out) :: values(count)
        real(c_double), pointer :: factor
        call c_f_pointer(user, factor)
        values = factor*(xy(1, :) + 10*xy(2, :) + time)
        sloping_rain = 0
    end function

    integer(c_int) function stop_at_step(user, state) bind(c)
        type(c_ptr), value :: user, state
        integer, pointer :: last
        call c_f_pointer(user, last)
        stop_at_step = merge(1, 0, fvcsw_state_step_count(fvcsw_state(state)) >= last)
    end function

end module

program test_fortran
    use callbacks
    implicit none

    ! Two unit squares, each cut in two:   4 - 5 - 6
    !                                      1 - 2 - 3
    real(c_double), parameter :: xy(2, 6) = reshape([0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1], [2, 6])
    integer, parameter :: triangles(3, 4) = reshape([1, 2, 5, 1, 5, 4, 2, 3, 6, 2, 6, 5], [3, 4])
    real(c_double), parameter :: west(3) = [0.2d0, 0.8d0, 0d0], east(3) = [1.8d0, 0.2d0, 0d0]
    type(fvcsw_mesh) :: mesh
    type(fvcsw_state) :: state
    type(fvcsw_solver) :: solver
    type(fvcsw_forcing) :: forcing

    call test_messages()
    call test_other_meshes()
    call test_geometry()
    call test_groups()
    call test_fields()
    call test_stepping()
    call test_options()
    call test_cell_forcing()
    call test_boundaries()
    call test_structures()
    call test_tracers()
    call test_table()
    call test_hdf5(command_argument_count() > 0)
    call destroy()
    call destroy()

contains

    subroutine expect(condition, what)
        logical, intent(in) :: condition
        character(*), intent(in) :: what
        if (.not. condition) error stop what//'; the last error is: '//fvcsw_last_error()
    end subroutine

    subroutine ok(status)
        integer, intent(in) :: status
        call expect(status == FVCSW_OK, 'a call failed')
    end subroutine

    subroutine refused(status, words)
        integer, intent(in) :: status
        character(*), intent(in) :: words
        call expect(status /= FVCSW_OK, 'a call did not fail with '//words)
        call expect(index(fvcsw_last_error(), words) > 0, 'a message lacks '//words)
    end subroutine

    elemental logical function near(value, expected)
        real(c_double), intent(in) :: value, expected
        near = abs(value - expected) <= 1d-12*abs(expected)
    end function

    real(c_double) function budget(term) result(volume)
        integer, intent(in) :: term
        call ok(fvcsw_state_get_budget(state, term, volume))
    end function

    subroutine destroy()
        call fvcsw_mesh_destroy(mesh)
        call fvcsw_state_destroy(state)
        call fvcsw_solver_destroy(solver)
        call fvcsw_forcing_destroy(forcing)
    end subroutine

    subroutine make_mesh()
        call destroy()
        call ok(fvcsw_mesh_create(xy, triangles, mesh))
        call ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, 'west  ', reshape([4, 1], [2, 1])))
        call ok(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, 'east', [4, 3]))
        call ok(fvcsw_mesh_trace_line(mesh, 'middle', reshape([1d0, -1d0, 1d0, 2d0], [2, 2])))
    end subroutine

    ! Still water 1 m deep.
    subroutine make_pond()
        call make_mesh()
        call ok(fvcsw_state_create(mesh, state))
        call ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 1d0))
        call ok(fvcsw_solver_create(mesh, FVCSW_SCHEME_DEFAULT, solver))
    end subroutine

    subroutine test_messages()
        call expect(fvcsw_last_error() == '', 'no message at first')
        call expect(index(fvcsw_version(), '1.') == 1, 'version')
        call expect(fvcsw_status_name(FVCSW_ERROR_MEMORY)//'.' == 'out of memory.', 'status name')
        call expect(fvcsw_set_error(FVCSW_CANCELLED, 'mine  ') == FVCSW_CANCELLED, 'own status')
        call expect(fvcsw_last_error()//'.' == 'mine.', 'own message')
        call refused(fvcsw_state_create(mesh, state), 'mesh is NULL')
        call refused(fvcsw_mesh_get_edges(mesh), 'mesh is NULL')
        call refused(fvcsw_mesh_create(transpose(xy), triangles, mesh), &
                'xy has the shape (6, 2), but needs (2, 2)')
        call refused(fvcsw_mesh_create(xy, triangles - 1, mesh), 'count from 0')
        call refused(fvcsw_mesh_read('no such file', mesh), 'no such file')
    end subroutine

    subroutine test_other_meshes()
        integer, parameter :: squares(8) = [1, 2, 5, 4, 2, 3, 6, 5]
        integer(c_int64_t) :: elements(4)
        real(c_double), allocatable :: nodes(:, :)
        call refused(fvcsw_mesh_create_polygons(xy, [1, 5, 10], squares, mesh), 'starts must')
        call ok(fvcsw_mesh_create_polygons(xy, [1, 5, 9], squares, mesh))
        call ok(fvcsw_mesh_get_elements(mesh, elements))
        call expect(all(elements == [0, 0, 1, 1]), 'elements')
        call ok(fvcsw_mesh_get_numbers(mesh, FVCSW_AT_CELLS, elements))
        call expect(all(elements == [1, 2, 3, 4]), 'numbers')
        call expect(fvcsw_mesh_agree(mesh, FVCSW_CANCELLED) == FVCSW_CANCELLED, 'agreement')
        call expect(fvcsw_mesh_rank(mesh) == 0, 'rank')
        call destroy()
        call ok(fvcsw_mesh_create_rectangle(1d0, 2d0, 5d0, 8d0, 1d0, mesh))
        allocate (nodes(2, fvcsw_mesh_node_count(mesh)))
        call ok(fvcsw_mesh_get_nodes(mesh, nodes))
        call expect(all([minval(nodes, 2), maxval(nodes, 2)] == [1, 2, 5, 8]), 'rectangle')
    end subroutine

    subroutine test_geometry()
        real(c_double) :: areas(4), centroids(2, 4), lengths(9), normals(2, 9), bed(4)
        integer :: corners(3, 4), nodes(2, 9), cells(2, 9), found(2), epsg
        character(:), allocatable :: wkt
        call make_mesh()
        call expect(fvcsw_mesh_cell_count(mesh) == 4 .and. fvcsw_mesh_edge_count(mesh) == 9, 'size')
        call ok(fvcsw_mesh_get_areas(mesh, areas))
        call ok(fvcsw_mesh_get_centroids(mesh, centroids))
        call ok(fvcsw_mesh_get_cell_nodes(mesh, corners))
        call expect(all(areas == 0.5d0) .and. all(corners == triangles), 'cells')
        call expect(all(near(centroids(:, 3), [5, 1]/3d0)), 'centroids')
        call ok(fvcsw_mesh_get_edges(mesh, nodes, cells))
        call ok(fvcsw_mesh_get_edges(mesh, lengths=lengths, normals=normals))
        call expect(count(cells(2, :) == 0) == 6 .and. maxval(cells) == 4, 'cells of edges')
        call expect(all(near(lengths, norm2(xy(:, nodes(1, :)) - xy(:, nodes(2, :)), 1))), 'edges')
        call expect(all(near(norm2(normals, 1), 1d0)), 'normals')
        call refused(fvcsw_mesh_get_edges(mesh, cells=cells(:, :8)), 'needs (2, 9)')
        call ok(fvcsw_mesh_locate(mesh, reshape([east(:2), 9d0, 9d0], [2, 2]), found))
        call expect(all(found == [3, 0]), 'locate')

        call expect(.not. fvcsw_mesh_has_bed(mesh), 'no bed')
        call ok(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, xy(1, :)))
        call ok(fvcsw_mesh_get_bed(mesh, FVCSW_AT_CELLS, bed))
        call expect(fvcsw_mesh_has_bed(mesh) .and. all(near(bed, centroids(1, :))), 'bed')
        call ok(fvcsw_mesh_set_crs(mesh, 27700))
        call ok(fvcsw_mesh_get_crs(mesh, epsg, wkt))
        call expect(epsg == 27700 .and. len(wkt) == 0, 'code of a CRS')
        call ok(fvcsw_mesh_set_crs(mesh, 0, 'LOCAL_CS["flume"]'))
        call ok(fvcsw_mesh_get_crs(mesh, epsg, wkt))
        call expect(wkt == 'LOCAL_CS["flume"]', 'text of a CRS')
    end subroutine

    subroutine test_groups()
        integer :: cells(2), edge(2, 1)
        call expect(fvcsw_mesh_group_count(mesh, FVCSW_GROUP_REGION) == 1, 'regions')
        call expect(fvcsw_mesh_group_name(mesh, FVCSW_GROUP_BOUNDARY, 1)//'.' == 'west.', 'name')
        call expect(len(fvcsw_mesh_group_name(mesh, FVCSW_GROUP_BOUNDARY, 0)) == 0, 'no name')
        call expect(fvcsw_mesh_group_size(mesh, FVCSW_GROUP_LINE, 'middle') == 1, 'traced line')
        call ok(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_REGION, 'east', cells))
        call ok(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_LINE, 'middle', edge))
        call expect(all(cells == [4, 3]) .and. all(edge(:, 1) == [2, 5]), 'members')
        call refused(fvcsw_mesh_get_group(mesh, FVCSW_GROUP_LINE, 'middle', cells), 'shape')
        call refused(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_REGION, 'odd', edge), 'shape')
    end subroutine

    subroutine test_fields()
        real(c_double) :: table(2, 4), two(2)
        type(fvcsw_state) :: copy
        call make_pond()
        table = reshape([1, 9, 2, 9, 3, 9, 4, 9], [2, 4])
        call ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, table(1, :)))
        call ok(fvcsw_state_get(state, FVCSW_FIELD_LEVEL, table(2, 4:1:-1)))
        call expect(all(table(2, :) == [4, 3, 2, 1]), 'sections of arrays')
        call refused(fvcsw_state_get(state, FVCSW_FIELD_DEPTH, two), '4 cells')
        call refused(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, two(:0)), '4 cells')
        call ok(fvcsw_state_track_maxima(state, 0.1d0))
        call ok(fvcsw_state_set_time(state, 7d0))
        call ok(fvcsw_state_create(mesh, copy))
        call ok(fvcsw_state_copy(copy, state))
        call ok(fvcsw_state_sample(copy, FVCSW_FIELD_MAX_DEPTH, [4, 1], two))
        call expect(all(two == [4, 1]) .and. fvcsw_state_time(copy) == 7, 'copy')
        call refused(fvcsw_state_sample(copy, FVCSW_FIELD_DEPTH, [1], two), 'values has the shape')
        call fvcsw_state_destroy(copy)
    end subroutine

    subroutine test_stepping()
        real(c_double) :: stable, taken
        integer, target :: last
        integer :: cell
        call make_pond()
        call ok(fvcsw_state_set(state, FVCSW_FIELD_VELOCITY_X, [0d0, 0d0, 9d0, 0d0]))
        call ok(fvcsw_solver_get_stable_step(solver, state, cell=cell))
        call ok(fvcsw_solver_get_stable_step(solver, state, stable))
        call ok(fvcsw_step(solver, state, huge(1d0), taken))
        call expect(cell == 3 .and. taken == stable, 'stable step')
        call ok(fvcsw_step(solver, state, 1d-3))
        last = 5
        call ok(fvcsw_solver_set_progress(solver, stop_at_step, c_loc(last)))
        call expect(fvcsw_advance(solver, state, 2d0) == FVCSW_CANCELLED, 'cancelled')
        call expect(fvcsw_state_step_count(state) == 5, 'steps')
        call ok(fvcsw_solver_set_progress(solver))
        call ok(fvcsw_advance(solver, state, 2d0))
    end subroutine

    ! A message that names the quantity shows that a value has reached the right call.
    subroutine test_options()
        real(c_double) :: energy
        call make_pond()
        call ok(fvcsw_solver_set_gravity(solver, 3d0))
        call ok(fvcsw_solver_get_energy(solver, state, energy))
        call expect(near(energy, 3d0), 'energy')
        call ok(fvcsw_solver_set_simd(solver, FVCSW_SIMD_SCALAR))
        call expect(fvcsw_solver_simd(solver) == FVCSW_SIMD_SCALAR, 'kernels')
        call refused(fvcsw_solver_set_alpha(solver, -1d0), 'alpha')
        call refused(fvcsw_solver_set_cfl(solver, 2d0), 'Courant')
        call refused(fvcsw_solver_set_min_step(solver, -1d0), 'step')
        call refused(fvcsw_solver_set_threads(solver, -1), 'threads')
        call refused(fvcsw_solver_set_coriolis(solver, [1d0, 1d0]), 'Coriolis')
        call refused(fvcsw_solver_set_latitude(solver, 91d0), 'latitude')
        call refused(fvcsw_solver_set_manning(solver, -1d0), 'Manning')
        call refused(fvcsw_solver_set_friction(solver, FVCSW_FRICTION_CHEZY, -1d0), 'zy')
        call refused(fvcsw_solver_set_densities(solver, 1d3, -1d0), 'air')
    end subroutine

    subroutine test_cell_forcing()
        real(c_double), target :: factor
        call make_pond()
        call ok(fvcsw_solver_set_rain(solver, 1d-4))
        call ok(fvcsw_solver_set_cell_values(solver, FVCSW_PROPERTY_RAIN, [2d-4, 4d-4], 'east'))
        call ok(fvcsw_solver_set_cell_values(solver, FVCSW_PROPERTY_EVAPORATION, 1d-5))
        call ok(fvcsw_advance(solver, state, 1d0))
        call expect(near(budget(FVCSW_BUDGET_RAIN), 4d-4), 'rain on a region')
        call expect(abs(budget(FVCSW_BUDGET_EVAPORATION) - 2d-5) < 1d-13, 'evaporation')

        call make_pond()
        factor = 1d-5
        call ok(fvcsw_forcing_create_callback(sloping_rain, c_loc(factor), forcing))
        call ok(fvcsw_solver_set_cell_forcing(solver, FVCSW_PROPERTY_RAIN, forcing, 'east'))
        call ok(fvcsw_advance(solver, state, 1d0))
        call expect(near(budget(FVCSW_BUDGET_RAIN), 7d-5), 'rain from a callback')

        call make_pond()
        call refused(fvcsw_forcing_create_series(FVCSW_SERIES_STEPS, [0d0, 1d0], xy, forcing), &
                'needs (2, 2)')
        call ok(fvcsw_forcing_create_series(FVCSW_SERIES_STEPS, [0d0, 1d0], &
                1d-4*reshape([1, 1, 1, 1, 0, 0, 0, 4], [4, 2]), forcing))
        call ok(fvcsw_solver_set_cell_forcing(solver, FVCSW_PROPERTY_RAIN, forcing))
        call ok(fvcsw_advance(solver, state, 3d0))
        call expect(near(budget(FVCSW_BUDGET_RAIN), 6d-4), 'a series of fields')
    end subroutine

    subroutine test_boundaries()
        real(c_double) :: discharge, volume
        call make_pond()
        call ok(fvcsw_solver_set_boundary(solver, 'west', FVCSW_BOUNDARY_DISCHARGE))
        call ok(fvcsw_forcing_create_series(FVCSW_SERIES_LINEAR, [0d0, 2d0], [0d0, 0.1d0], forcing))
        call ok(fvcsw_solver_set_boundary_forcing(solver, 'west', FVCSW_QUANTITY_DISCHARGE, &
                forcing))
        call ok(fvcsw_advance(solver, state, 2d0))
        call ok(fvcsw_state_get_flow(state, FVCSW_GROUP_BOUNDARY, 'west', volume=volume))
        call ok(fvcsw_solver_set_boundary_values(solver, 'west', FVCSW_QUANTITY_DISCHARGE, 0.3d0))
        call ok(fvcsw_step(solver, state, 1d0))
        call ok(fvcsw_state_get_flow(state, FVCSW_GROUP_BOUNDARY, 'west', discharge))
        call expect(near(volume, 0.1d0) .and. near(discharge, 0.3d0), 'inflow')

        call make_pond()
        call ok(fvcsw_solver_set_boundary(solver, 'west', FVCSW_BOUNDARY_RATING))
        call refused(fvcsw_solver_set_boundary_rating(solver, 'west', [0d0, 2d0], [0d0]), 'shape')
        call ok(fvcsw_solver_set_boundary_rating(solver, 'west', [0d0, 0.5d0, 2d0], &
                [0d0, 0.1d0, 0.1d0]))
        call ok(fvcsw_step(solver, state, 1d-6))
        call ok(fvcsw_state_get_flow(state, FVCSW_GROUP_BOUNDARY, 'west', discharge))
        call expect(abs(discharge + 0.1d0) < 1d-6, 'rating')
    end subroutine

    real(c_double) function flow_of(name) result(discharge)
        character(*), intent(in) :: name
        call ok(fvcsw_solver_get_structure_flow(solver, name, discharge))
    end function

    subroutine test_structures()
        real(c_double) :: volume
        call make_pond()
        call ok(fvcsw_solver_add_source(solver, 'spring', west))
        call ok(fvcsw_solver_add_region_source(solver, 'east'))
        call ok(fvcsw_solver_add_pump(solver, 'pump', west, east))
        call ok(fvcsw_solver_set_structure_values(solver, 'east', FVCSW_QUANTITY_DISCHARGE, -0.1d0))
        call ok(fvcsw_solver_set_structure_values(solver, 'pump', FVCSW_QUANTITY_DISCHARGE, 0.2d0))
        ! 0.3 + 0.1 cos(2 pi t / 1e12 - pi)
        call refused(fvcsw_forcing_create_harmonic(0d0, [1d0], west, [0d0], forcing), 'periods')
        call ok(fvcsw_forcing_create_harmonic(0.3d0, [0.1d0], [1d12], [acos(-1d0)], forcing))
        call ok(fvcsw_solver_set_structure_forcing(solver, 'spring', FVCSW_QUANTITY_DISCHARGE, &
                forcing))
        call ok(fvcsw_advance(solver, state, 0.5d0))
        call ok(fvcsw_solver_get_structure_flow(solver, 'east', volume=volume))
        call expect(near(volume, -0.05d0), 'sink')
        call expect(near(flow_of('spring'), 0.2d0), 'source')
        call expect(near(flow_of('pump'), 0.2d0), 'pump')
        call ok(fvcsw_solver_add_culvert(solver, 'drain', west, east))
        call refused(fvcsw_step(solver, state, 1d0), 'drain')
        call make_pond()
        call ok(fvcsw_solver_add_weir(solver, 'middle'))
        call refused(fvcsw_step(solver, state, 1d0), 'crest')
    end subroutine

    real(c_double) function salt() result(mass)
        call ok(fvcsw_state_get_tracer_mass(state, 'salt', mass))
    end function

    subroutine test_tracers()
        real(c_double) :: values(4)
        call make_pond()
        call ok(fvcsw_state_set_tracer(state, 'salt', 3d0))
        call expect(fvcsw_state_tracer_count(state) == 1, 'tracers')
        call expect(fvcsw_state_tracer_name(state, 1) == 'salt', 'name of a tracer')
        call ok(fvcsw_solver_set_tracer_rates(solver, 'salt', 0d0, log(3d0)))
        call ok(fvcsw_advance(solver, state, 1d0))
        call ok(fvcsw_state_get_tracer(state, 'salt', values))
        call expect(all(near(values, 1d0)), 'decay')

        call ok(fvcsw_solver_set_tracer_rates(solver, 'salt', 0d0, 0d0))
        call ok(fvcsw_solver_add_source(solver, 'brine', west))
        call ok(fvcsw_solver_set_structure_values(solver, 'brine', FVCSW_QUANTITY_DISCHARGE, 0.1d0))
        call ok(fvcsw_solver_set_tracer_values(solver, 'brine', 'salt', 10d0))
        call ok(fvcsw_advance(solver, state, 2d0))
        call expect(near(salt(), 3d0), 'salt from a source')
        call ok(fvcsw_forcing_create_series(FVCSW_SERIES_STEPS, [0d0], [20d0], forcing))
        call ok(fvcsw_solver_set_tracer_forcing(solver, 'brine', 'salt', forcing))
        call ok(fvcsw_advance(solver, state, 3d0))
        call expect(near(salt(), 5d0), 'salt from a series')
    end subroutine

    subroutine delete(path)
        character(*), intent(in) :: path
        integer :: unit
        open (newunit=unit, file=path, status='old')
        close (unit, status='delete')
    end subroutine

    subroutine test_table()
        character(80), parameter :: path = 'fortran.csv'
        type(fvcsw_output) :: table
        character(999) :: titles, row
        integer :: unit
        call make_pond()
        call ok(fvcsw_state_set(state, FVCSW_FIELD_BED, [1d0, 2d0, 3d0, 4d0]))
        call ok(fvcsw_output_create_table(state, path, FVCSW_FILE_REPLACE, table))
        call ok(fvcsw_output_set_fields(table, [FVCSW_FIELD_BED, FVCSW_FIELD_LEVEL]))
        call ok(fvcsw_output_set_reference_date(table, '2024-03-01'))
        call ok(fvcsw_output_add_gauge(table, 'pier', east(1), east(2)))
        call ok(fvcsw_output_add_flow(table, FVCSW_GROUP_LINE, 'middle'))
        call ok(fvcsw_output_add_budget(table))
        call ok(fvcsw_output_write(table, state))
        call expect(len(fvcsw_output_backup(table)) == 0, 'no backup')
        call ok(fvcsw_output_close(table))
        call ok(fvcsw_output_close(table))
        open (newunit=unit, file=path, status='old')
        read (unit, '(a)') titles, row
        close (unit, status='delete')
        call expect(index(titles, 'pier bed (m),pier level (m),middle discharge') > 0, titles)
        call expect(index(row, '0,2024-03-01 00:00:00,3,4,0,0,2,') == 1, row)
    end subroutine

    subroutine test_hdf5(is_built)
        logical, intent(in) :: is_built
        type(fvcsw_output) :: results
        integer :: status
        status = fvcsw_checkpoint_write(state, 'fortran.h5', FVCSW_FILE_REPLACE)
        call expect(status == merge(FVCSW_OK, FVCSW_ERROR_UNSUPPORTED, is_built), 'checkpoint')
        if (.not. is_built) return
        call ok(fvcsw_state_set(state, FVCSW_FIELD_DEPTH, 0d0))
        call ok(fvcsw_checkpoint_read(state, 'fortran.h5'))
        call expect(budget(FVCSW_BUDGET_VOLUME) == 2, 'restart')
        call ok(fvcsw_output_create(state, 'fortran.nc', FVCSW_FILE_REPLACE, results))
        call ok(fvcsw_output_write(results, state))
        call ok(fvcsw_output_close(results))
        call delete('fortran.h5')
        call delete('fortran.nc')
        call delete('fortran.xmf2')
    end subroutine

end program
