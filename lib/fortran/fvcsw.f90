! The core interface of libfvcsw for Fortran. The calls have the names of the C headers, which
! describe them, with these differences:
! - There are no counts: an array brings its shape, and a uniform value may be a scalar.
! - Cells, nodes, groups and tracers count from 1, and "no cell" is 0.
! - What may be NULL in C is optional, and comes last. Text that would be NULL is empty.
! - Trailing blanks of a string are ignored.
! - Destroying a handle makes it null, so it may be destroyed again.
module fvcsw
    use fvcsw_enums
    use fvcsw_handles
    use fvcsw_boundary_calls
    use fvcsw_forcing_calls
    use fvcsw_mesh_calls
    use fvcsw_output_calls
    use fvcsw_physics_calls
    use fvcsw_solver_calls
    use fvcsw_state_calls
    use fvcsw_status_calls
    use fvcsw_structures_calls
    use fvcsw_tracers_calls
    implicit none
end module
