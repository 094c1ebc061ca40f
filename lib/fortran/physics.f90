! The calls of physics.h.
module fvcsw_physics_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_solver_set_friction, fvcsw_solver_set_latitude, fvcsw_solver_set_densities, &
              fvcsw_solver_set_cell_values, fvcsw_solver_set_cell_forcing

contains

    integer(c_int) function fvcsw_solver_set_friction(solver, law, coefficients) result(status)
        type(fvcsw_solver), intent(in) :: solver
        integer(c_int), intent(in) :: law
        real(c_double), intent(in), contiguous, target :: coefficients(..)
        status = c_solver_set_friction(solver%handle, law, size(coefficients, kind=c_int64_t), &
                flat(coefficients))
    end function

    integer(c_int) function fvcsw_solver_set_latitude(solver, degrees) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in), contiguous, target :: degrees(..)
        status = c_solver_set_latitude(solver%handle, size(degrees, kind=c_int64_t), &
                flat(degrees))
    end function

    integer(c_int) function fvcsw_solver_set_densities(solver, water, air) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in) :: water, air
        status = c_solver_set_densities(solver%handle, water, air)
    end function

    integer(c_int) function fvcsw_solver_set_cell_values(solver, property, values, region) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        integer(c_int), intent(in) :: property
        real(c_double), intent(in), contiguous, target :: values(..)
        character(*), intent(in), optional :: region
        if (present(region)) then
            status = c_solver_set_cell_values(solver%handle, c_text(region), property, &
                    size(values, kind=c_int64_t), flat(values))
        else
            status = c_solver_set_cell_values(solver%handle, property=property, &
                    count=size(values, kind=c_int64_t), values=flat(values))
        end if
    end function

    integer(c_int) function fvcsw_solver_set_cell_forcing(solver, property, forcing, region) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        integer(c_int), intent(in) :: property
        type(fvcsw_forcing), intent(in) :: forcing
        character(*), intent(in), optional :: region
        if (present(region)) then
            status = c_solver_set_cell_forcing(solver%handle, c_text(region), property, &
                    forcing%handle)
        else
            status = c_solver_set_cell_forcing(solver%handle, property=property, &
                    forcing=forcing%handle)
        end if
    end function

end module
