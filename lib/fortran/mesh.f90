! The calls of mesh.h.
module fvcsw_mesh_calls
    use, intrinsic :: iso_c_binding
    use fvcsw_c
    use fvcsw_enums
    use fvcsw_glue
    use fvcsw_handles
    implicit none
    private
    public :: fvcsw_mesh_create, fvcsw_mesh_create_polygons, fvcsw_mesh_create_rectangle, &
              fvcsw_mesh_read, fvcsw_mesh_destroy, fvcsw_mesh_cell_count, fvcsw_mesh_node_count, &
              fvcsw_mesh_edge_count, fvcsw_mesh_get_areas, fvcsw_mesh_get_centroids, &
              fvcsw_mesh_get_nodes, fvcsw_mesh_get_cell_nodes, fvcsw_mesh_get_elements, &
              fvcsw_mesh_get_numbers, fvcsw_mesh_agree, fvcsw_mesh_get_edges, fvcsw_mesh_locate, &
              fvcsw_mesh_set_bed, fvcsw_mesh_has_bed, fvcsw_mesh_get_bed, fvcsw_mesh_set_crs, &
              fvcsw_mesh_get_crs, fvcsw_mesh_add_group, fvcsw_mesh_trace_line, &
              fvcsw_mesh_group_count, fvcsw_mesh_group_name, fvcsw_mesh_group_size, &
              fvcsw_mesh_get_group, fvcsw_mesh_rank

contains

    ! xy(2, nodes) and cell_nodes(3, cells).
    integer(c_int) function fvcsw_mesh_create(xy, cell_nodes, mesh) result(status)
        real(c_double), intent(in) :: xy(:, :)
        integer(c_int), intent(in) :: cell_nodes(:, :)
        type(fvcsw_mesh), intent(out) :: mesh
        integer(c_int64_t), allocatable :: nodes(:)
        status = check_rows('xy', xy, 2)
        if (status == FVCSW_OK) status = check_rows('cell_nodes', cell_nodes, 3)
        if (status == FVCSW_OK) status = indices_to_c(cell_nodes, nodes)
        if (status /= FVCSW_OK) return
        status = c_mesh_create(columns(xy), xy, columns(cell_nodes), nodes, mesh%handle)
        call note_origin(status)
    end function

    ! The corners of polygon i are element_nodes(starts(i):starts(i + 1) - 1).
    integer(c_int) function fvcsw_mesh_create_polygons(xy, starts, element_nodes, mesh) &
            result(status)
        real(c_double), intent(in) :: xy(:, :)
        integer(c_int), intent(in) :: starts(:), element_nodes(:)
        type(fvcsw_mesh), intent(out) :: mesh
        integer(c_int64_t), allocatable :: offsets(:), nodes(:)
        status = check_rows('xy', xy, 2)
        if (maxval(starts) /= size(element_nodes) + 1) &
            status = refuse('starts must rise from 1 to size(element_nodes) + 1')
        if (status == FVCSW_OK) status = indices_to_c(starts, offsets)
        if (status == FVCSW_OK) status = indices_to_c(element_nodes, nodes)
        if (status /= FVCSW_OK) return
        status = c_mesh_create_polygons(columns(xy), xy, columns(starts) - 1, offsets, nodes, &
                mesh%handle)
        call note_origin(status)
    end function

    integer(c_int) function fvcsw_mesh_create_rectangle(x_min, y_min, x_max, y_max, size, mesh) &
            result(status)
        real(c_double), intent(in) :: x_min, y_min, x_max, y_max, size
        type(fvcsw_mesh), intent(out) :: mesh
        status = c_mesh_create_rectangle(x_min, y_min, x_max, y_max, size, mesh%handle)
    end function

    integer(c_int) function fvcsw_mesh_read(path, mesh) result(status)
        character(*), intent(in) :: path
        type(fvcsw_mesh), intent(out) :: mesh
        status = c_mesh_read(c_text(path), mesh%handle)
    end function

    subroutine fvcsw_mesh_destroy(mesh)
        type(fvcsw_mesh), intent(inout) :: mesh
        call c_mesh_destroy(mesh%handle)
        mesh%handle = c_null_ptr
    end subroutine

    integer(c_int) function fvcsw_mesh_cell_count(mesh) result(count)
        type(fvcsw_mesh), intent(in) :: mesh
        count = int(c_mesh_cell_count(mesh%handle), c_int)
    end function

    integer(c_int) function fvcsw_mesh_node_count(mesh) result(count)
        type(fvcsw_mesh), intent(in) :: mesh
        count = int(c_mesh_node_count(mesh%handle), c_int)
    end function

    integer(c_int) function fvcsw_mesh_edge_count(mesh) result(count)
        type(fvcsw_mesh), intent(in) :: mesh
        count = int(c_mesh_edge_count(mesh%handle), c_int)
    end function

    integer(c_int) function fvcsw_mesh_get_areas(mesh, areas) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        real(c_double), intent(inout) :: areas(:)
        status = c_mesh_get_areas(mesh%handle, size(areas, kind=c_int64_t), areas)
    end function

    integer(c_int) function fvcsw_mesh_get_centroids(mesh, xy) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        real(c_double), intent(inout) :: xy(:, :)
        status = check_rows('xy', xy, 2)
        if (status == FVCSW_OK) status = c_mesh_get_centroids(mesh%handle, columns(xy), xy)
    end function

    integer(c_int) function fvcsw_mesh_get_nodes(mesh, xy) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        real(c_double), intent(inout) :: xy(:, :)
        status = check_rows('xy', xy, 2)
        if (status == FVCSW_OK) status = c_mesh_get_nodes(mesh%handle, columns(xy), xy)
    end function

    integer(c_int) function fvcsw_mesh_get_cell_nodes(mesh, cell_nodes) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(inout) :: cell_nodes(:, :)
        integer(c_int64_t), allocatable :: nodes(:)
        status = check_rows('cell_nodes', cell_nodes, 3)
        if (status == FVCSW_OK) status = make_room(cell_nodes, nodes)
        if (status /= FVCSW_OK) return
        status = c_mesh_get_cell_nodes(mesh%handle, columns(cell_nodes), nodes)
        if (status == FVCSW_OK) call indices_from_c(nodes, cell_nodes)
    end function

    ! These are labels, and are as C gives them: a file's own numbers, or else counted from 0.
    integer(c_int) function fvcsw_mesh_get_elements(mesh, elements) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int64_t), intent(inout) :: elements(:)
        status = c_mesh_get_elements(mesh%handle, columns(elements), elements)
    end function

    ! They count from 1.
    integer(c_int) function fvcsw_mesh_get_numbers(mesh, location, numbers) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: location
        integer(c_int64_t), intent(inout) :: numbers(:)
        status = c_mesh_get_numbers(mesh%handle, location, columns(numbers), numbers)
        if (status == FVCSW_OK) numbers = numbers + 1
    end function

    ! From 0, as in MPI.
    integer(c_int) function fvcsw_mesh_rank(mesh) result(rank)
        type(fvcsw_mesh), intent(in) :: mesh
        rank = c_mesh_rank(mesh%handle)
    end function

    integer(c_int) function fvcsw_mesh_agree(mesh, status) result(agreed)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: status
        agreed = c_mesh_agree(mesh%handle, status)
    end function

    ! All but lengths are (2, edges). The second cell is 0 on the rim, and -1 on another rank.
    integer(c_int) function fvcsw_mesh_get_edges(mesh, nodes, cells, lengths, normals) &
            result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(inout), optional :: nodes(:, :), cells(:, :)
        real(c_double), intent(inout), optional :: lengths(:), normals(:, :)
        integer(c_int64_t), allocatable :: c_nodes(:), c_cells(:)
        integer :: edges
        edges = fvcsw_mesh_edge_count(mesh)
        status = c_mesh_get_edges(mesh%handle, int(edges, c_int64_t)) ! checks the handle
        if (status == FVCSW_OK .and. present(nodes)) &
            status = check_shape('nodes', nodes, [2, edges])
        if (status == FVCSW_OK .and. present(cells)) &
            status = check_shape('cells', cells, [2, edges])
        if (status == FVCSW_OK .and. present(lengths)) &
            status = check_shape('lengths', lengths, [edges])
        if (status == FVCSW_OK .and. present(normals)) &
            status = check_shape('normals', normals, [2, edges])
        if (status == FVCSW_OK .and. present(nodes)) status = make_room(nodes, c_nodes)
        if (status == FVCSW_OK .and. present(cells)) status = make_room(cells, c_cells)
        if (status /= FVCSW_OK) return
        status = c_mesh_get_edges(mesh%handle, int(edges, c_int64_t), c_nodes, c_cells, lengths, &
                normals)
        if (status == FVCSW_OK .and. present(nodes)) call indices_from_c(c_nodes, nodes)
        if (status == FVCSW_OK .and. present(cells)) call indices_from_c(c_cells, cells)
    end function

    ! A point outside gets cell 0.
    integer(c_int) function fvcsw_mesh_locate(mesh, xy, cells) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        real(c_double), intent(in) :: xy(:, :)
        integer(c_int), intent(inout) :: cells(:)
        integer(c_int64_t), allocatable :: found(:)
        status = check_shape('xy', xy, [2, size(cells)])
        if (status == FVCSW_OK) status = make_room(cells, found)
        if (status == FVCSW_OK) status = c_mesh_locate(mesh%handle, columns(xy), xy, found)
        if (status == FVCSW_OK) call indices_from_c(found, cells)
    end function

    integer(c_int) function fvcsw_mesh_set_bed(mesh, location, bed) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: location
        real(c_double), intent(in), contiguous, target :: bed(..)
        status = c_mesh_set_bed(mesh%handle, location, size(bed, kind=c_int64_t), flat(bed))
    end function

    logical function fvcsw_mesh_has_bed(mesh) result(has_bed)
        type(fvcsw_mesh), intent(in) :: mesh
        has_bed = c_mesh_has_bed(mesh%handle) /= 0
    end function

    integer(c_int) function fvcsw_mesh_get_bed(mesh, location, bed) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: location
        real(c_double), intent(inout) :: bed(:)
        status = c_mesh_get_bed(mesh%handle, location, size(bed, kind=c_int64_t), bed)
    end function

    integer(c_int) function fvcsw_mesh_set_crs(mesh, epsg, wkt) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: epsg
        character(*), intent(in), optional :: wkt
        if (present(wkt)) then
            status = c_mesh_set_crs(mesh%handle, epsg, c_text(wkt))
        else
            status = c_mesh_set_crs(mesh%handle, epsg)
        end if
    end function

    integer(c_int) function fvcsw_mesh_get_crs(mesh, epsg, wkt) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(out) :: epsg
        character(:), allocatable, intent(out) :: wkt
        type(c_ptr) :: text
        integer :: failure
        status = c_mesh_get_crs(mesh%handle, epsg, text)
        if (status /= FVCSW_OK) return
        allocate (character(text_length(text)) :: wkt, stat=failure)
        status = allocation_status(failure)
        if (status == FVCSW_OK) call copy_text(text, wkt)
    end function

    ! members(cells) for a region, and members(2, edges) for the other kinds.
    integer(c_int) function fvcsw_mesh_add_group(mesh, kind, name, members) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: kind
        character(*), intent(in) :: name
        integer(c_int), intent(in), contiguous :: members(..)
        integer(c_int64_t), allocatable :: indices(:)
        status = check_members(kind, members)
        if (status == FVCSW_OK) status = indices_to_c(members, indices)
        if (status /= FVCSW_OK) return
        status = c_mesh_add_group(mesh%handle, kind, c_text(name), columns(members), indices)
        call note_origin(status)
    end function

    integer(c_int) function fvcsw_mesh_trace_line(mesh, name, xy) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        character(*), intent(in) :: name
        real(c_double), intent(in) :: xy(:, :)
        status = check_rows('xy', xy, 2)
        if (status /= FVCSW_OK) return
        status = c_mesh_trace_line(mesh%handle, c_text(name), columns(xy), xy)
    end function

    integer(c_int) function fvcsw_mesh_group_count(mesh, kind) result(count)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: kind
        count = int(c_mesh_group_count(mesh%handle, kind), c_int)
    end function

    function fvcsw_mesh_group_name(mesh, kind, index) result(text)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: kind, index
        character(text_length(c_mesh_group_name(mesh%handle, kind, index - 1_c_int64_t))) :: text
        call copy_text(c_mesh_group_name(mesh%handle, kind, index - 1_c_int64_t), text)
    end function

    integer(c_int) function fvcsw_mesh_group_size(mesh, kind, name) result(count)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: kind
        character(*), intent(in) :: name
        count = int(c_mesh_group_size(mesh%handle, kind, c_text(name)), c_int)
    end function

    integer(c_int) function fvcsw_mesh_get_group(mesh, kind, name, members) result(status)
        type(fvcsw_mesh), intent(in) :: mesh
        integer(c_int), intent(in) :: kind
        character(*), intent(in) :: name
        integer(c_int), intent(inout), contiguous :: members(..)
        integer(c_int64_t), allocatable :: indices(:)
        status = check_members(kind, members)
        if (status == FVCSW_OK) status = make_room(members, indices)
        if (status /= FVCSW_OK) return
        status = c_mesh_get_group(mesh%handle, kind, c_text(name), columns(members), indices)
        if (status == FVCSW_OK) call indices_from_c(indices, members)
    end function

    integer(c_int) function check_members(kind, members) result(status)
        integer(c_int), intent(in) :: kind, members(..)
        if (kind == FVCSW_GROUP_REGION) then
            status = check_shape('members', members, [size(members)])
        else
            status = check_rows('members', members, 2)
        end if
    end function

end module
