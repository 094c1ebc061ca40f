! The calls of state.h.
module fvcsw_state_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_enums
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_state_create, fvcsw_state_destroy, fvcsw_state_set, fvcsw_state_get, &
              fvcsw_state_sample, fvcsw_state_copy, fvcsw_state_time, fvcsw_state_set_time, &
              fvcsw_state_step_count, fvcsw_state_track_maxima, fvcsw_state_get_budget, &
              fvcsw_state_get_flow

contains

    integer(c_int) function fvcsw_state_create(mesh, state) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        type(fvcsw_state), intent(out) :: state
        status = c_state_create(mesh%handle, state%handle)
    end function

    subroutine fvcsw_state_destroy(state)
        type(fvcsw_state), intent(inout) :: state
        call c_state_destroy(state%handle)
        state%handle = c_null_ptr
    end subroutine

    integer(c_int) function fvcsw_state_set(state, field, values) result(status)
        type(fvcsw_state), intent(in) :: state
        integer(c_int), intent(in) :: field
        real(c_double), intent(in), contiguous, target :: values(..)
        status = c_state_set(state%handle, field, size(values, kind=c_int64_t), flat(values))
    end function

    integer(c_int) function fvcsw_state_get(state, field, values) result(status)
        type(fvcsw_state), intent(in) :: state
        integer(c_int), intent(in) :: field
        real(c_double), intent(inout) :: values(:)
        status = c_state_get(state%handle, field, size(values, kind=c_int64_t), values)
    end function

    integer(c_int) function fvcsw_state_sample(state, field, cells, values) result(status)
        type(fvcsw_state), intent(in) :: state
        integer(c_int), intent(in) :: field, cells(:)
        real(c_double), intent(inout) :: values(:)
        integer(c_int64_t), allocatable :: indices(:)
        status = check_shape('values', values, shape(cells))
        if (status == FVCSW_OK) status = indices_to_c(cells, indices)
        if (status /= FVCSW_OK) return
        status = c_state_sample(state%handle, field, columns(cells), indices, values)
        call note_origin(status)
    end function

    integer(c_int) function fvcsw_state_copy(to, from) result(status)
        type(fvcsw_state), intent(in) :: to, from
        status = c_state_copy(to%handle, from%handle)
    end function

    real(c_double) function fvcsw_state_time(state) result(time)
        type(fvcsw_state), intent(in) :: state
        time = c_state_time(state%handle)
    end function

    integer(c_int) function fvcsw_state_set_time(state, time) result(status)
        type(fvcsw_state), intent(in) :: state
        real(c_double), intent(in) :: time
        status = c_state_set_time(state%handle, time)
    end function

    integer(c_int64_t) function fvcsw_state_step_count(state) result(count)
        type(fvcsw_state), intent(in) :: state
        count = c_state_step_count(state%handle)
    end function

    integer(c_int) function fvcsw_state_track_maxima(state, arrival_depth) result(status)
        type(fvcsw_state), intent(in) :: state
        real(c_double), intent(in) :: arrival_depth
        status = c_state_track_maxima(state%handle, arrival_depth)
    end function

    integer(c_int) function fvcsw_state_get_budget(state, term, volume) result(status)
        type(fvcsw_state), intent(in) :: state
        integer(c_int), intent(in) :: term
        real(c_double), intent(out) :: volume
        status = c_state_get_budget(state%handle, term, volume)
    end function

    integer(c_int) function fvcsw_state_get_flow(state, kind, name, discharge, volume) &
            result(status)
        type(fvcsw_state), intent(in) :: state
        integer(c_int), intent(in) :: kind
        character(*), intent(in) :: name
        real(c_double), intent(out), optional :: discharge, volume
        status = c_state_get_flow(state%handle, kind, c_text(name), discharge, volume)
    end function

end module
