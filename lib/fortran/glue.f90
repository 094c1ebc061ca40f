! Carrying strings, shapes and indices between Fortran and C.
!
! No function has a result of deferred length: gfortran keeps that length in static memory, where
! threads would share it.
module fvcsw_glue
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_enums
    implicit none

    interface
        pure integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
            import
            type(c_ptr), value :: text
        end function
    end interface

contains

    ! Without the trailing blanks, and ended as C expects.
    pure function c_text(text)
        character(*), intent(in) :: text
        character(len_trim(text) + 1, c_char) :: c_text
        c_text(:len_trim(text)) = text
        c_text(len(c_text):) = c_null_char
    end function

    ! NULL counts as empty.
    pure integer function text_length(c_string)
        type(c_ptr), intent(in) :: c_string
        text_length = 0
        if (c_associated(c_string)) text_length = int(c_strlen(c_string))
    end function

    subroutine copy_text(c_string, text)
        type(c_ptr), intent(in) :: c_string
        character(*), intent(out) :: text
        character(kind=c_char), pointer :: letters(:)
        integer :: i
        text = ''
        if (.not. c_associated(c_string)) return
        call c_f_pointer(c_string, letters, [text_length(c_string)])
        do i = 1, min(len(text), size(letters))
            text(i:i) = letters(i)
        end do
    end subroutine

    integer(c_int) function refuse(message) result(status)
        character(*), intent(in) :: message
        status = c_set_error(FVCSW_ERROR_ARGUMENT, c_text(message))
    end function

    integer(c_int) function allocation_status(failure) result(status)
        integer, intent(in) :: failure
        status = FVCSW_OK
        if (failure /= 0) status = c_set_error(FVCSW_ERROR_MEMORY, 'out of memory'//c_null_char)
    end function

    ! For the failure of a call that was given indices.
    subroutine note_origin(status)
        integer(c_int), intent(inout) :: status
        character(4096) :: message
        if (status == FVCSW_OK .or. status == FVCSW_ERROR_MEMORY) return
        call copy_text(c_last_error(), message)
        status = c_set_error(status, &
                c_text(trim(message)//' (indices in this message count from 0)'))
    end subroutine

    ! A scalar or an array as a list.
    function flat(values)
        real(c_double), intent(in), contiguous, target :: values(..)
        real(c_double), pointer, contiguous :: flat(:)
        call c_f_pointer(c_loc(values), flat, [size(values, kind=c_int64_t)])
    end function

    ! The last extent, which is C's count.
    pure integer(c_int64_t) function columns(array)
        type(*), intent(in) :: array(..)
        columns = 1
        if (rank(array) > 0) columns = size(array, rank(array), c_int64_t)
    end function

    integer(c_int) function check_shape(name, array, expected) result(status)
        character(*), intent(in) :: name
        type(*), intent(in) :: array(..)
        integer, intent(in) :: expected(:)
        character(200) :: has, needs
        status = FVCSW_OK
        if (rank(array) == size(expected)) then
            if (all(shape(array) == expected)) return
        end if
        write (has, '(*(i0, :, ", "))') shape(array)
        write (needs, '(*(i0, :, ", "))') expected
        status = refuse(name//' has the shape ('//trim(has)//'), but needs ('//trim(needs)//')')
    end function

    integer(c_int) function check_rows(name, array, rows) result(status)
        character(*), intent(in) :: name
        type(*), intent(in) :: array(..)
        integer, intent(in) :: rows
        status = check_shape(name, array, [rows, int(columns(array))])
    end function

    integer(c_int) function make_room(indices, c_indices) result(status)
        integer(c_int), intent(in) :: indices(..)
        integer(c_int64_t), allocatable, intent(out) :: c_indices(:)
        integer :: failure
        allocate (c_indices(size(indices, kind=c_int64_t)), stat=failure)
        status = allocation_status(failure)
    end function

    ! Fortran counts from 1, and C from 0.
    integer(c_int) function indices_to_c(indices, c_indices) result(status)
        integer(c_int), intent(in), contiguous, target :: indices(..)
        integer(c_int64_t), allocatable, intent(out) :: c_indices(:)
        integer(c_int), pointer :: list(:)
        status = make_room(indices, c_indices)
        if (status /= FVCSW_OK) return
        call c_f_pointer(c_loc(indices), list, shape(c_indices, c_int64_t))
        c_indices(:) = list - 1_c_int64_t
    end function

    subroutine indices_from_c(c_indices, indices)
        integer(c_int64_t), intent(in) :: c_indices(:)
        integer(c_int), intent(inout), contiguous, target :: indices(..)
        integer(c_int), pointer :: list(:)
        call c_f_pointer(c_loc(indices), list, shape(c_indices, c_int64_t))
        list = int(c_indices + 1, c_int)
    end subroutine

end module
