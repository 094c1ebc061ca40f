! The calls of output.h.
module fvcsw_output_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_output_create, fvcsw_output_create_table, fvcsw_output_set_fields, &
              fvcsw_output_set_reference_date, fvcsw_output_add_gauge, fvcsw_output_add_flow, &
              fvcsw_output_add_budget, fvcsw_output_write, fvcsw_output_backup, &
              fvcsw_output_close, fvcsw_checkpoint_write, fvcsw_checkpoint_read

contains

    integer(c_int) function fvcsw_output_create(state, path, mode, output) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: path
        integer(c_int), intent(in) :: mode
        type(fvcsw_output), intent(out) :: output
        status = c_output_create(state%handle, c_text(path), mode, output%handle)
    end function

    integer(c_int) function fvcsw_output_create_table(state, path, mode, output) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: path
        integer(c_int), intent(in) :: mode
        type(fvcsw_output), intent(out) :: output
        status = c_output_create_table(state%handle, c_text(path), mode, output%handle)
    end function

    integer(c_int) function fvcsw_output_set_fields(output, fields) result(status)
        type(fvcsw_output), intent(in) :: output
        integer(c_int), intent(in) :: fields(:)
        status = c_output_set_fields(output%handle, size(fields, kind=c_int64_t), fields)
    end function

    integer(c_int) function fvcsw_output_set_reference_date(output, date) result(status)
        type(fvcsw_output), intent(in) :: output
        character(*), intent(in) :: date
        status = c_output_set_reference_date(output%handle, c_text(date))
    end function

    integer(c_int) function fvcsw_output_add_gauge(output, name, x, y) result(status)
        type(fvcsw_output), intent(in) :: output
        character(*), intent(in) :: name
        real(c_double), intent(in) :: x, y
        status = c_output_add_gauge(output%handle, c_text(name), x, y)
    end function

    integer(c_int) function fvcsw_output_add_flow(output, kind, name) result(status)
        type(fvcsw_output), intent(in) :: output
        integer(c_int), intent(in) :: kind
        character(*), intent(in) :: name
        status = c_output_add_flow(output%handle, kind, c_text(name))
    end function

    integer(c_int) function fvcsw_output_add_budget(output) result(status)
        type(fvcsw_output), intent(in) :: output
        status = c_output_add_budget(output%handle)
    end function

    integer(c_int) function fvcsw_output_write(output, state) result(status)
        type(fvcsw_output), intent(in) :: output
        type(fvcsw_state), intent(in) :: state
        status = c_output_write(output%handle, state%handle)
    end function

    function fvcsw_output_backup(output) result(text)
        type(fvcsw_output), intent(in) :: output
        character(text_length(c_output_backup(output%handle))) :: text
        call copy_text(c_output_backup(output%handle), text)
    end function

    integer(c_int) function fvcsw_output_close(output) result(status)
        type(fvcsw_output), intent(inout) :: output
        status = c_output_close(output%handle)
        output%handle = c_null_ptr
    end function

    integer(c_int) function fvcsw_checkpoint_write(state, path, mode) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: path
        integer(c_int), intent(in) :: mode
        status = c_checkpoint_write(state%handle, c_text(path), mode)
    end function

    integer(c_int) function fvcsw_checkpoint_read(state, path) result(status)
        type(fvcsw_state), intent(in) :: state
        character(*), intent(in) :: path
        status = c_checkpoint_read(state%handle, c_text(path))
    end function

end module
