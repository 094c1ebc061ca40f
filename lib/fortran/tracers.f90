! The calls of tracers.h.
module fvcsw_tracers_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_state_set_tracer, fvcsw_state_get_tracer, fvcsw_state_get_tracer_mass, &
              fvcsw_state_tracer_count, fvcsw_state_tracer_name, fvcsw_solver_set_tracer_rates, &
              fvcsw_solver_set_tracer_values, fvcsw_solver_set_tracer_forcing

contains

    integer(c_int) function fvcsw_state_set_tracer(state, tracer, concentrations) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: tracer
        real(c_double), intent(in), contiguous, target :: concentrations(..)
        status = c_state_set_tracer(state%handle, c_text(tracer), &
                size(concentrations, kind=c_int64_t), flat(concentrations))
    end function

    integer(c_int) function fvcsw_state_get_tracer(state, tracer, concentrations) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: tracer
        real(c_double), intent(inout) :: concentrations(:)
        status = c_state_get_tracer(state%handle, c_text(tracer), &
                size(concentrations, kind=c_int64_t), concentrations)
    end function

    integer(c_int) function fvcsw_state_get_tracer_mass(state, tracer, mass) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: tracer
        real(c_double), intent(out) :: mass
        status = c_state_get_tracer_mass(state%handle, c_text(tracer), mass)
    end function

    integer(c_int) function fvcsw_state_tracer_count(state) result(count)
        type(fvcsw_state), intent(in) :: state
        count = int(c_state_tracer_count(state%handle), c_int)
    end function

    function fvcsw_state_tracer_name(state, index) result(text)
        type(fvcsw_state), intent(in) :: state
        integer(c_int), intent(in) :: index
        character(text_length(c_state_tracer_name(state%handle, index - 1_c_int64_t))) :: text
        call copy_text(c_state_tracer_name(state%handle, index - 1_c_int64_t), text)
    end function

    integer(c_int) function fvcsw_solver_set_tracer_rates(solver, tracer, diffusivity, decay) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: tracer
        real(c_double), intent(in) :: diffusivity, decay
        status = c_solver_set_tracer_rates(solver%handle, c_text(tracer), diffusivity, decay)
    end function

    integer(c_int) function fvcsw_solver_set_tracer_values(solver, name, tracer, concentrations) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name, tracer
        real(c_double), intent(in), contiguous, target :: concentrations(..)
        status = c_solver_set_tracer_values(solver%handle, c_text(name), c_text(tracer), &
                size(concentrations, kind=c_int64_t), flat(concentrations))
    end function

    integer(c_int) function fvcsw_solver_set_tracer_forcing(solver, name, tracer, forcing) &
            result(status)
        type(fvcsw_solver), intent(in) :: solver
        character(*), intent(in) :: name, tracer
        type(fvcsw_forcing), intent(in) :: forcing
        status = c_solver_set_tracer_forcing(solver%handle, c_text(name), c_text(tracer), &
                forcing%handle)
    end function

end module
