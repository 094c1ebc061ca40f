! The handles. Each holds the C pointer, so that C and Fortran in one host can pass it back and
! forth. Assignment copies the pointer and not the object: destroy only one of the copies.
module fvcsw_handles
    use, intrinsic :: iso_c_binding, only: c_null_ptr, c_ptr
    implicit none
    private

    type, public :: fvcsw_mesh
        type(c_ptr) :: handle = c_null_ptr
    end type

    type, public :: fvcsw_state
        type(c_ptr) :: handle = c_null_ptr
    end type

    type, public :: fvcsw_forcing
        type(c_ptr) :: handle = c_null_ptr
    end type

    type, public :: fvcsw_solver
        type(c_ptr) :: handle = c_null_ptr
    end type

    type, public :: fvcsw_output
        type(c_ptr) :: handle = c_null_ptr
    end type
end module
