! The calls of boundary.h.
module fvcsw_boundary_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_enums
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_solver_set_boundary, fvcsw_solver_set_boundary_values, &
              fvcsw_solver_set_boundary_forcing, fvcsw_solver_set_boundary_rating

contains

    integer(c_int) function fvcsw_solver_set_boundary(solver, name, kind) result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        integer(c_int), intent(in) :: kind
        status = c_solver_set_boundary(solver%handle, c_text(name), kind)
    end function

    integer(c_int) function fvcsw_solver_set_boundary_values(solver, name, quantity, values) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        integer(c_int), intent(in) :: quantity
        real(c_double), intent(in), contiguous, target :: values(..)
        status = c_solver_set_boundary_values(solver%handle, c_text(name), quantity, &
                size(values, kind=c_int64_t), flat(values))
    end function

    integer(c_int) function fvcsw_solver_set_boundary_forcing(solver, name, quantity, forcing) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        integer(c_int), intent(in) :: quantity
        type(fvcsw_forcing), intent(in) :: forcing
        status = c_solver_set_boundary_forcing(solver%handle, c_text(name), quantity, &
                forcing%handle)
    end function

    integer(c_int) function fvcsw_solver_set_boundary_rating(solver, name, levels, discharges) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        real(c_double), intent(in) :: levels(:), discharges(:)
        status = check_shape('discharges', discharges, shape(levels))
        if (status /= FVCSW_OK) return
        status = c_solver_set_boundary_rating(solver%handle, c_text(name), columns(levels), &
                levels, discharges)
    end function

end module
