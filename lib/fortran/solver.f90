! The calls of solver.h.
module fvcsw_solver_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_enums
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_solver_create, fvcsw_solver_destroy, fvcsw_solver_set_gravity, &
              fvcsw_solver_set_alpha, fvcsw_solver_set_cfl, fvcsw_solver_set_min_step, &
              fvcsw_solver_set_threads, fvcsw_solver_set_simd, fvcsw_solver_simd, &
              fvcsw_solver_set_coriolis, fvcsw_solver_set_manning, fvcsw_solver_set_rain, &
              fvcsw_solver_set_progress, fvcsw_solver_get_stable_step, fvcsw_solver_get_energy, &
              fvcsw_step, fvcsw_advance, fvcsw_progress_callback

    abstract interface
        ! Returns 0 to go on. fvcsw_state(state) is the state, which it may read.
        integer(c_int) function fvcsw_progress_callback(user, state) bind(c)
            import
            type(c_ptr), value :: user, state
        end function
    end interface

contains

    integer(c_int) function fvcsw_solver_create(mesh, scheme, solver) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: scheme
        type(fvcsw_solver), intent(out) :: solver
        status = c_solver_create(mesh%handle, scheme, solver%handle)
    end function

    subroutine fvcsw_solver_destroy(solver)
        type(fvcsw_solver), intent(inout) :: solver
        call c_solver_destroy(solver%handle)
        solver%handle = c_null_ptr
    end subroutine

    integer(c_int) function fvcsw_solver_set_gravity(solver, g) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in) :: g
        status = c_solver_set_gravity(solver%handle, g)
    end function

    integer(c_int) function fvcsw_solver_set_alpha(solver, alpha) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in) :: alpha
        status = c_solver_set_alpha(solver%handle, alpha)
    end function

    integer(c_int) function fvcsw_solver_set_cfl(solver, cfl) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in) :: cfl
        status = c_solver_set_cfl(solver%handle, cfl)
    end function

    integer(c_int) function fvcsw_solver_set_min_step(solver, min_dt) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in) :: min_dt
        status = c_solver_set_min_step(solver%handle, min_dt)
    end function

    integer(c_int) function fvcsw_solver_set_threads(solver, threads) result(status)
        type(fvcsw_solver), intent(in) :: solver
        integer(c_int), intent(in) :: threads
        status = c_solver_set_threads(solver%handle, threads)
    end function

    integer(c_int) function fvcsw_solver_set_simd(solver, simd) result(status)
        type(fvcsw_solver), intent(in) :: solver
        integer(c_int), intent(in) :: simd
        status = c_solver_set_simd(solver%handle, simd)
    end function

    integer(c_int) function fvcsw_solver_simd(solver) result(simd)
        type(fvcsw_solver), intent(in) :: solver
        simd = c_solver_simd(solver%handle)
    end function

    integer(c_int) function fvcsw_solver_set_coriolis(solver, f) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in), contiguous, target :: f(..)
        status = c_solver_set_coriolis(solver%handle, size(f, kind=c_int64_t), flat(f))
    end function

    integer(c_int) function fvcsw_solver_set_manning(solver, n) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in), contiguous, target :: n(..)
        status = c_solver_set_manning(solver%handle, size(n, kind=c_int64_t), flat(n))
    end function

    integer(c_int) function fvcsw_solver_set_rain(solver, metres_per_second) result(status)
        type(fvcsw_solver), intent(in) :: solver
        real(c_double), intent(in), contiguous, target :: metres_per_second(..)
        status = c_solver_set_rain(solver%handle, size(metres_per_second, kind=c_int64_t), &
                flat(metres_per_second))
    end function

    ! Without a callback, it removes the one that is set.
    integer(c_int) function fvcsw_solver_set_progress(solver, callback, user) result(status)
        type(fvcsw_solver), intent(in) :: solver
        procedure(fvcsw_progress_callback), optional :: callback
        type(c_ptr), intent(in), optional :: user
        type(c_funptr) :: c_callback
        type(c_ptr) :: c_user
        c_callback = c_null_funptr
        c_user = c_null_ptr
        if (present(callback)) c_callback = c_funloc(callback)
        if (present(user)) c_user = user
        status = c_solver_set_progress(solver%handle, c_callback, c_user)
    end function

    ! The cell is 0 if all is dry.
    integer(c_int) function fvcsw_solver_get_stable_step(solver, state, dt, cell) result(status)
        type(fvcsw_solver), intent(in) :: solver
        type(fvcsw_state), intent(in) :: state
        real(c_double), intent(out), optional :: dt
        integer(c_int), intent(out), optional :: cell
        integer(c_int64_t) :: c_cell
        if (present(cell)) then
            status = c_solver_get_stable_step(solver%handle, state%handle, dt, c_cell)
            if (status == FVCSW_OK) cell = int(c_cell + 1, c_int)
        else
            status = c_solver_get_stable_step(solver%handle, state%handle, dt)
        end if
    end function

    integer(c_int) function fvcsw_solver_get_energy(solver, state, energy) result(status)
        type(fvcsw_solver), intent(in) :: solver
        type(fvcsw_state), intent(in) :: state
        real(c_double), intent(out) :: energy
        status = c_solver_get_energy(solver%handle, state%handle, energy)
    end function

    integer(c_int) function fvcsw_step(solver, state, max_dt, dt_taken) result(status)
        type(fvcsw_solver), intent(in) :: solver
        type(fvcsw_state), intent(in) :: state
        real(c_double), intent(in) :: max_dt
        real(c_double), intent(out), optional :: dt_taken
        status = c_step(solver%handle, state%handle, max_dt, dt_taken)
    end function

    integer(c_int) function fvcsw_advance(solver, state, end_time) result(status)
        type(fvcsw_solver), intent(in) :: solver
        type(fvcsw_state), intent(in) :: state
        real(c_double), intent(in) :: end_time
        status = c_advance(solver%handle, state%handle, end_time)
    end function

end module
