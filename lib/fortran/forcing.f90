! The calls of forcing.h.
module fvcsw_forcing_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_enums
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_forcing_create_series, fvcsw_forcing_create_harmonic, &
              fvcsw_forcing_create_callback, fvcsw_forcing_destroy, fvcsw_forcing_callback

    abstract interface
        ! Returns 0, or else the step fails.
        integer(c_int) function fvcsw_forcing_callback(user, time, count, xy, values) bind(c)
            import
            type(c_ptr), value :: user
            real(c_double), value :: time
            integer(c_int64_t), value :: count
            real(c_double), intent(in) :: xy(2, count)
            real(c_double), intent(out) :: values(count)
        end function
    end interface

contains

    ! values(times), or values(places, times).
    integer(c_int) function fvcsw_forcing_create_series(kind, times, values, forcing) result(status)
        integer(c_int), intent(in) :: kind
        real(c_double), intent(in) :: times(:)
        real(c_double), intent(in), contiguous, target :: values(..)
        type(fvcsw_forcing), intent(out) :: forcing
        integer :: places
        places = 1
        if (rank(values) < 2) then
            status = check_shape('values', values, [size(times)])
        else
            places = size(values, 1)
            status = check_shape('values', values, [places, size(times)])
        end if
        if (status /= FVCSW_OK) return
        status = c_forcing_create_series(kind, columns(times), times, int(places, c_int64_t), &
                flat(values), forcing%handle)
    end function

    integer(c_int) function fvcsw_forcing_create_harmonic(mean, amplitudes, periods, phases, &
            forcing) result(status)
        real(c_double), intent(in) :: mean, amplitudes(:), periods(:), phases(:)
        type(fvcsw_forcing), intent(out) :: forcing
        status = check_shape('periods', periods, shape(amplitudes))
        if (status == FVCSW_OK) status = check_shape('phases', phases, shape(amplitudes))
        if (status /= FVCSW_OK) return
        status = c_forcing_create_harmonic(mean, columns(amplitudes), amplitudes, periods, phases, &
                forcing%handle)
    end function

    integer(c_int) function fvcsw_forcing_create_callback(callback, user, forcing) result(status)
        procedure(fvcsw_forcing_callback) :: callback
        type(c_ptr), intent(in) :: user
        type(fvcsw_forcing), intent(out) :: forcing
        status = c_forcing_create_callback(c_funloc(callback), user, forcing%handle)
    end function

    subroutine fvcsw_forcing_destroy(forcing)
        type(fvcsw_forcing), intent(inout) :: forcing
        call c_forcing_destroy(forcing%handle)
        forcing%handle = c_null_ptr
    end subroutine

end module
