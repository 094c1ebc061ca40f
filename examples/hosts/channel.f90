! A Fortran host brings its own mesh, sends a flow down a dry channel, and compares the depth that
! it settles at with Manning's formula.
program channel
    use, intrinsic :: iso_fortran_env, only: real64
    use fvcsw
    implicit none

    integer, parameter :: columns = 20, rows = 2
    real(real64), parameter :: side = 10, slope = 1d-3, roughness = 0.03d0, discharge = 20
    type(fvcsw_mesh) :: mesh
    type(fvcsw_state) :: state
    type(fvcsw_solver) :: solver
    real(real64) :: depth(2*columns*rows), normal_depth

    call make_mesh()
    call check(fvcsw_state_create(mesh, state))
    call check(fvcsw_solver_create(mesh, FVCSW_SCHEME_FVC2, solver))
    call check(fvcsw_solver_set_manning(solver, roughness))
    call check(fvcsw_solver_set_boundary(solver, 'inlet', FVCSW_BOUNDARY_DISCHARGE))
    call check(fvcsw_solver_set_boundary_values(solver, 'inlet', FVCSW_QUANTITY_DISCHARGE, &
            discharge))
    call check(fvcsw_solver_set_boundary(solver, 'outlet', FVCSW_BOUNDARY_NORMAL_DEPTH))
    call check(fvcsw_solver_set_boundary_values(solver, 'outlet', FVCSW_QUANTITY_SLOPE, slope))

    call check(fvcsw_advance(solver, state, 1500d0))
    call check(fvcsw_state_get(state, FVCSW_FIELD_DEPTH, depth))
    call fvcsw_solver_destroy(solver)
    call fvcsw_state_destroy(state)
    call fvcsw_mesh_destroy(mesh)

    normal_depth = (roughness*discharge/(rows*side*sqrt(slope)))**0.6d0
    print '(3(a, f6.4), a)', 'The depth is ', minval(depth), ' to ', maxval(depth), &
        " m; Manning's formula gives ", normal_depth, ' m'
    if (any(abs(depth/normal_depth - 1) > 0.01d0)) error stop 'they differ by more than 1%'

contains

    subroutine check(status)
        integer, intent(in) :: status
        if (status /= FVCSW_OK) error stop fvcsw_last_error()
    end subroutine

    ! Squares, each cut into two triangles.
    subroutine make_mesh()
        integer, parameter :: node_count = (columns + 1)*(rows + 1)
        integer :: node(0:columns, 0:rows), triangles(3, 2*columns*rows), ends(2, rows), i, j
        real(real64) :: xy(2, node_count)
        node = reshape([(i, i=1, node_count)], shape(node))
        xy = side*reshape([((i, j, i=0, columns), j=0, rows)], shape(xy))
        triangles = reshape([((node(i - 1, j - 1), node(i, j - 1), node(i, j), &
                               node(i - 1, j - 1), node(i, j), node(i - 1, j), &
                               i=1, columns), j=1, rows)], shape(triangles))
        call check(fvcsw_mesh_create(xy, triangles, mesh))
        call check(fvcsw_mesh_set_bed(mesh, FVCSW_AT_NODES, -slope*xy(1, :)))
        ends = reshape([(node(0, j - 1:j), j=1, rows)], shape(ends))
        call check(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, 'inlet', ends))
        call check(fvcsw_mesh_add_group(mesh, FVCSW_GROUP_BOUNDARY, 'outlet', ends + columns))
    end subroutine

end program
