! The calls of structures.h.
module fvcsw_structures_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_solver_add_source, fvcsw_solver_add_region_source, fvcsw_solver_add_weir, &
              fvcsw_solver_add_culvert, fvcsw_solver_add_pump, fvcsw_solver_set_structure_values, &
              fvcsw_solver_set_structure_forcing, fvcsw_solver_get_structure_flow

contains

    integer(c_int) function fvcsw_solver_add_source(solver, name, site) result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        real(c_double), intent(in) :: site(3)
        status = c_solver_add_source(solver%handle, c_text(name), site)
    end function

    integer(c_int) function fvcsw_solver_add_region_source(solver, name) result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        status = c_solver_add_region_source(solver%handle, c_text(name))
    end function

    integer(c_int) function fvcsw_solver_add_weir(solver, name) result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        status = c_solver_add_weir(solver%handle, c_text(name))
    end function

    integer(c_int) function fvcsw_solver_add_culvert(solver, name, from, to) result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        real(c_double), intent(in) :: from(3), to(3)
        status = c_solver_add_culvert(solver%handle, c_text(name), from, to)
    end function

    integer(c_int) function fvcsw_solver_add_pump(solver, name, from, to) result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        real(c_double), intent(in) :: from(3), to(3)
        status = c_solver_add_pump(solver%handle, c_text(name), from, to)
    end function

    integer(c_int) function fvcsw_solver_set_structure_values(solver, name, quantity, values) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        integer(c_int), intent(in) :: quantity
        real(c_double), intent(in), contiguous, target :: values(..)
        status = c_solver_set_structure_values(solver%handle, c_text(name), quantity, &
                size(values, kind=c_int64_t), flat(values))
    end function

    integer(c_int) function fvcsw_solver_set_structure_forcing(solver, name, quantity, forcing) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        integer(c_int), intent(in) :: quantity
        type(fvcsw_forcing), intent(in) :: forcing
        status = c_solver_set_structure_forcing(solver%handle, c_text(name), quantity, &
                forcing%handle)
    end function

    integer(c_int) function fvcsw_solver_get_structure_flow(solver, name, discharge, volume) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name
        real(c_double), intent(out), optional :: discharge, volume
        status = c_solver_get_structure_flow(solver%handle, c_text(name), discharge, volume)
    end function

end module
