! The calls of status.h and version.h.
module fvcsw_status_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_glue
    implicit none
    private
    public :: fvcsw_last_error, fvcsw_status_name, fvcsw_set_error, fvcsw_version

contains

    function fvcsw_last_error() result(text)
        character(text_length(c_last_error())) :: text
        call copy_text(c_last_error(), text)
    end function

    function fvcsw_status_name(status) result(text)
        integer(c_int), intent(in) :: status
        character(text_length(c_status_name(status))) :: text
        call copy_text(c_status_name(status), text)
    end function

    integer(c_int) function fvcsw_set_error(status, message) result(same)
        integer(c_int), intent(in) :: status
        character(*), intent(in) :: message
        same = c_set_error(status, c_text(message))
    end function

    function fvcsw_version() result(text)
        character(text_length(c_version())) :: text
        call copy_text(c_version(), text)
    end function

end module
