<abi-corpus version='2.1' soname='libfvcsw.so.1'>
  <elf-function-symbols>
    <elf-symbol name='fvcsw_advance' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_checkpoint_read' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_checkpoint_write' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_forcing_create_callback' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_forcing_create_harmonic' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_forcing_create_series' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_forcing_destroy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_last_error' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_add_group' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_agree' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_cell_count' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_create' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_create_polygons' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_create_rectangle' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_destroy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_edge_count' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_areas' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_bed' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_cell_nodes' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_centroids' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_crs' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_edges' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_elements' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_group' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_nodes' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_get_numbers' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_group_count' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_group_name' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_group_size' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_has_bed' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_locate' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_node_count' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_rank' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_read' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_set_bed' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_set_crs' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mesh_trace_line' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_add_budget' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_add_flow' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_add_gauge' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_backup' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_close' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_create' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_create_table' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_set_fields' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_set_reference_date' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_output_write' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_private_await' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_private_join' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_set_error' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_add_culvert' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_add_pump' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_add_region_source' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_add_source' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_add_weir' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_create' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_destroy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_get_energy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_get_stable_step' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_get_structure_flow' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_alpha' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_boundary' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_boundary_forcing' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_boundary_rating' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_boundary_values' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_cell_forcing' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_cell_values' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_cfl' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_coriolis' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_densities' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_friction' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_gravity' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_latitude' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_manning' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_min_step' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_progress' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_rain' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_simd' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_structure_forcing' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_structure_values' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_threads' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_tracer_forcing' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_tracer_rates' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_set_tracer_values' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_solver_simd' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_copy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_create' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_destroy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_get' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_get_budget' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_get_flow' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_get_tracer' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_get_tracer_mass' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_sample' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_set' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_set_time' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_set_tracer' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_step_count' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_time' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_tracer_count' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_tracer_name' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_state_track_maxima' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_status_name' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_step' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_version' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='../lib/base/forcing.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='fvcsw_series' naming-typedef-id='ec5b0741' id='84ba1ad5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_SERIES_LINEAR' value='0'/>
      <enumerator name='FVCSW_SERIES_STEPS' value='1'/>
    </enum-decl>
    <enum-decl name='fvcsw_status' naming-typedef-id='6f47afee' id='8956192a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_OK' value='0'/>
      <enumerator name='FVCSW_ERROR_ARGUMENT' value='1'/>
      <enumerator name='FVCSW_ERROR_MEMORY' value='2'/>
      <enumerator name='FVCSW_ERROR_MESH' value='3'/>
      <enumerator name='FVCSW_ERROR_FILE' value='4'/>
      <enumerator name='FVCSW_ERROR_FORMAT' value='5'/>
      <enumerator name='FVCSW_ERROR_NUMERICAL' value='6'/>
      <enumerator name='FVCSW_ERROR_UNSUPPORTED' value='7'/>
      <enumerator name='FVCSW_ERROR_CALLBACK' value='8'/>
      <enumerator name='FVCSW_CANCELLED' value='9'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='fvcsw_forcing' type-id='fd378063' id='974fbb20'/>
    <typedef-decl name='fvcsw_forcing_callback' type-id='75caa45c' id='fc70269e'/>
    <typedef-decl name='fvcsw_series' type-id='84ba1ad5' id='ec5b0741'/>
    <typedef-decl name='fvcsw_status' type-id='8956192a' id='6f47afee'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='974fbb20' size-in-bits='64' id='e513d0b3'/>
    <pointer-type-def type-id='e513d0b3' size-in-bits='64' id='373160db'/>
    <pointer-type-def type-id='3aad4a6a' size-in-bits='64' id='75caa45c'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='fvcsw_forcing' is-struct='yes' visibility='default' is-declaration-only='yes' id='fd378063'/>
    <function-decl name='fvcsw_forcing_destroy' mangled-name='fvcsw_forcing_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_forcing_destroy@@FVCSW_1.0'>
      <parameter type-id='e513d0b3' name='forcing'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fvcsw_forcing_create_series' mangled-name='fvcsw_forcing_create_series' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_forcing_create_series@@FVCSW_1.0'>
      <parameter type-id='ec5b0741' name='kind'/>
      <parameter type-id='9da381c4' name='time_count'/>
      <parameter type-id='a6370261' name='times'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='values'/>
      <parameter type-id='373160db' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_forcing_create_harmonic' mangled-name='fvcsw_forcing_create_harmonic' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_forcing_create_harmonic@@FVCSW_1.0'>
      <parameter type-id='a0eb0f08' name='mean'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='amplitudes'/>
      <parameter type-id='a6370261' name='periods'/>
      <parameter type-id='a6370261' name='phases'/>
      <parameter type-id='373160db' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_forcing_create_callback' mangled-name='fvcsw_forcing_create_callback' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_forcing_create_callback@@FVCSW_1.0'>
      <parameter type-id='fc70269e' name='callback'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <parameter type-id='373160db' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-type size-in-bits='64' id='3aad4a6a'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/base/status.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <function-decl name='fvcsw_version' mangled-name='fvcsw_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_version@@FVCSW_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_last_error' mangled-name='fvcsw_last_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_last_error@@FVCSW_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_status_name' mangled-name='fvcsw_status_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_status_name@@FVCSW_1.0'>
      <parameter type-id='6f47afee' name='status'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_set_error' mangled-name='fvcsw_set_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_set_error@@FVCSW_1.0'>
      <parameter type-id='6f47afee' name='status'/>
      <parameter type-id='80f4b756' name='message'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/read/formats.c' language='LANG_C11'>
    <class-decl name='fvcsw_mesh' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f48e340'/>
    <function-decl name='fvcsw_mesh_read' mangled-name='fvcsw_mesh_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_read@@FVCSW_1.0'>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='cb087da4' name='mesh'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/write/checkpoint.c' language='LANG_C11'>
    <function-decl name='fvcsw_checkpoint_write' mangled-name='fvcsw_checkpoint_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_checkpoint_write@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='faa89130' name='mode'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_checkpoint_read' mangled-name='fvcsw_checkpoint_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_checkpoint_read@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='80f4b756' name='path'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/write/output.c' language='LANG_C11'>
    <typedef-decl name='fvcsw_output' type-id='45441760' id='3a82ac29'/>
    <qualified-type-def type-id='4302ec38' const='yes' id='e3fe6e28'/>
    <pointer-type-def type-id='e3fe6e28' size-in-bits='64' id='eb872d26'/>
    <qualified-type-def type-id='3a82ac29' const='yes' id='e7fca299'/>
    <pointer-type-def type-id='e7fca299' size-in-bits='64' id='e5b41fc9'/>
    <pointer-type-def type-id='3a82ac29' size-in-bits='64' id='8e24cc56'/>
    <function-decl name='fvcsw_output_close' mangled-name='fvcsw_output_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_close@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_set_fields' mangled-name='fvcsw_output_set_fields' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_set_fields@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='eb872d26' name='fields'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_set_reference_date' mangled-name='fvcsw_output_set_reference_date' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_set_reference_date@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <parameter type-id='80f4b756' name='date'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_write' mangled-name='fvcsw_output_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_write@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <parameter type-id='7558cd19' name='state'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_backup' mangled-name='fvcsw_output_backup' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_backup@@FVCSW_1.0'>
      <parameter type-id='e5b41fc9' name='output'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <class-decl name='fvcsw_output' is-struct='yes' visibility='default' is-declaration-only='yes' id='45441760'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/write/results.c' language='LANG_C11'>
    <function-decl name='fvcsw_output_create' mangled-name='fvcsw_output_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_create@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='faa89130' name='mode'/>
      <parameter type-id='3fede734' name='output'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/io/write/table.c' language='LANG_C11'>
    <enum-decl name='fvcsw_file_mode' naming-typedef-id='faa89130' id='67ccc59c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_FILE_NEW' value='0'/>
      <enumerator name='FVCSW_FILE_REPLACE' value='1'/>
      <enumerator name='FVCSW_FILE_CONTINUE' value='2'/>
    </enum-decl>
    <typedef-decl name='fvcsw_file_mode' type-id='67ccc59c' id='faa89130'/>
    <pointer-type-def type-id='8e24cc56' size-in-bits='64' id='3fede734'/>
    <function-decl name='fvcsw_output_create_table' mangled-name='fvcsw_output_create_table' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_create_table@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='faa89130' name='mode'/>
      <parameter type-id='3fede734' name='output'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_add_gauge' mangled-name='fvcsw_output_add_gauge' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_add_gauge@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_add_flow' mangled-name='fvcsw_output_add_flow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_add_flow@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <parameter type-id='de9195f7' name='kind'/>
      <parameter type-id='80f4b756' name='name'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_output_add_budget' mangled-name='fvcsw_output_add_budget' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_output_add_budget@@FVCSW_1.0'>
      <parameter type-id='8e24cc56' name='output'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/bed.c' language='LANG_C11'>
    <enum-decl name='fvcsw_location' naming-typedef-id='7f92f7d3' id='acae3dbf'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_AT_CELLS' value='0'/>
      <enumerator name='FVCSW_AT_NODES' value='1'/>
    </enum-decl>
    <typedef-decl name='fvcsw_location' type-id='acae3dbf' id='7f92f7d3'/>
    <typedef-decl name='fvcsw_mesh' type-id='7f48e341' id='8fa2f529'/>
    <qualified-type-def type-id='8fa2f529' const='yes' id='74fdaf19'/>
    <pointer-type-def type-id='74fdaf19' size-in-bits='64' id='5e5acd49'/>
    <pointer-type-def type-id='8fa2f529' size-in-bits='64' id='b373a266'/>
    <function-decl name='fvcsw_mesh_set_bed' mangled-name='fvcsw_mesh_set_bed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_set_bed@@FVCSW_1.0'>
      <parameter type-id='b373a266' name='mesh'/>
      <parameter type-id='7f92f7d3' name='location'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='bed'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_has_bed' mangled-name='fvcsw_mesh_has_bed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_has_bed@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_bed' mangled-name='fvcsw_mesh_get_bed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_bed@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='7f92f7d3' name='location'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='7408d286' name='bed'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <class-decl name='fvcsw_mesh' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f48e341'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/build.c' language='LANG_C11'>
    <qualified-type-def type-id='9da381c4' const='yes' id='f07b7694'/>
    <pointer-type-def type-id='f07b7694' size-in-bits='64' id='505bed1a'/>
    <pointer-type-def type-id='b373a266' size-in-bits='64' id='cb087da4'/>
    <function-decl name='fvcsw_mesh_create' mangled-name='fvcsw_mesh_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_create@@FVCSW_1.0'>
      <parameter type-id='9da381c4' name='node_count'/>
      <parameter type-id='a6370261' name='xy'/>
      <parameter type-id='9da381c4' name='cell_count'/>
      <parameter type-id='505bed1a' name='cell_nodes'/>
      <parameter type-id='cb087da4' name='mesh'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/geometry.c' language='LANG_C11'>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <function-decl name='fvcsw_mesh_get_areas' mangled-name='fvcsw_mesh_get_areas' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_areas@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='7408d286' name='areas'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_centroids' mangled-name='fvcsw_mesh_get_centroids' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_centroids@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='7408d286' name='xy'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_nodes' mangled-name='fvcsw_mesh_get_nodes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_nodes@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='7408d286' name='xy'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_edges' mangled-name='fvcsw_mesh_get_edges' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_edges@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='cb785ebf' name='nodes'/>
      <parameter type-id='cb785ebf' name='cells'/>
      <parameter type-id='7408d286' name='lengths'/>
      <parameter type-id='7408d286' name='normals'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/groups.c' language='LANG_C11'>
    <enum-decl name='fvcsw_group' naming-typedef-id='de9195f7' id='52108ceb'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_GROUP_BOUNDARY' value='0'/>
      <enumerator name='FVCSW_GROUP_LINE' value='1'/>
      <enumerator name='FVCSW_GROUP_REGION' value='2'/>
    </enum-decl>
    <typedef-decl name='fvcsw_group' type-id='52108ceb' id='de9195f7'/>
    <function-decl name='fvcsw_mesh_add_group' mangled-name='fvcsw_mesh_add_group' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_add_group@@FVCSW_1.0'>
      <parameter type-id='b373a266' name='mesh'/>
      <parameter type-id='de9195f7' name='kind'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='505bed1a' name='members'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_group_count' mangled-name='fvcsw_mesh_group_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_group_count@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='de9195f7' name='kind'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_group_name' mangled-name='fvcsw_mesh_group_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_group_name@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='de9195f7' name='kind'/>
      <parameter type-id='9da381c4' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_group_size' mangled-name='fvcsw_mesh_group_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_group_size@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='de9195f7' name='kind'/>
      <parameter type-id='80f4b756' name='name'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_group' mangled-name='fvcsw_mesh_get_group' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_group@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='de9195f7' name='kind'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='cb785ebf' name='members'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/join.c' language='LANG_C11'>
    <typedef-decl name='fvc_mesh_source' type-id='5117ebaa' id='fb1634f1'/>
    <typedef-decl name='fvc_part' type-id='958f850a' id='d2950f1b'/>
    <qualified-type-def type-id='fb1634f1' const='yes' id='19b32d81'/>
    <pointer-type-def type-id='19b32d81' size-in-bits='64' id='2010e431'/>
    <pointer-type-def type-id='d2950f1b' size-in-bits='64' id='9cfb0108'/>
    <function-decl name='fvcsw_private_join' mangled-name='fvcsw_private_join' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_private_join@@FVCSW_1.0'>
      <parameter type-id='80f4b756' name='version'/>
      <parameter type-id='2010e431' name='source'/>
      <parameter type-id='9cfb0108' name='part'/>
      <parameter type-id='cb087da4' name='mesh'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <class-decl name='fvc_mesh_source' is-struct='yes' visibility='default' is-declaration-only='yes' id='5117ebaa'/>
    <class-decl name='fvc_part' is-struct='yes' visibility='default' is-declaration-only='yes' id='958f850a'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/locate.c' language='LANG_C11'>
    <function-decl name='fvcsw_mesh_locate' mangled-name='fvcsw_mesh_locate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_locate@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='xy'/>
      <parameter type-id='cb785ebf' name='cells'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/mesh.c' language='LANG_C11'>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <pointer-type-def type-id='95e97e5e' size-in-bits='64' id='7292109c'/>
    <function-decl name='fvcsw_mesh_destroy' mangled-name='fvcsw_mesh_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_destroy@@FVCSW_1.0'>
      <parameter type-id='b373a266' name='mesh'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_cell_count' mangled-name='fvcsw_mesh_cell_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_cell_count@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_node_count' mangled-name='fvcsw_mesh_node_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_node_count@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_edge_count' mangled-name='fvcsw_mesh_edge_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_edge_count@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_cell_nodes' mangled-name='fvcsw_mesh_get_cell_nodes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_cell_nodes@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='cb785ebf' name='cell_nodes'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_elements' mangled-name='fvcsw_mesh_get_elements' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_elements@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='cb785ebf' name='elements'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_numbers' mangled-name='fvcsw_mesh_get_numbers' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_numbers@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='7f92f7d3' name='location'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='cb785ebf' name='numbers'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_rank' mangled-name='fvcsw_mesh_rank' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_rank@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_agree' mangled-name='fvcsw_mesh_agree' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_agree@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='6f47afee' name='status'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_private_await' mangled-name='fvcsw_private_await' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_private_await@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='6f47afee' name='status'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_set_crs' mangled-name='fvcsw_mesh_set_crs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_set_crs@@FVCSW_1.0'>
      <parameter type-id='b373a266' name='mesh'/>
      <parameter type-id='95e97e5e' name='epsg'/>
      <parameter type-id='80f4b756' name='wkt'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_mesh_get_crs' mangled-name='fvcsw_mesh_get_crs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_get_crs@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='7292109c' name='epsg'/>
      <parameter type-id='7d3cd834' name='wkt'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/polygons.c' language='LANG_C11'>
    <function-decl name='fvcsw_mesh_create_polygons' mangled-name='fvcsw_mesh_create_polygons' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_create_polygons@@FVCSW_1.0'>
      <parameter type-id='9da381c4' name='node_count'/>
      <parameter type-id='a6370261' name='xy'/>
      <parameter type-id='9da381c4' name='element_count'/>
      <parameter type-id='505bed1a' name='starts'/>
      <parameter type-id='505bed1a' name='element_nodes'/>
      <parameter type-id='cb087da4' name='mesh'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/rectangle.c' language='LANG_C11'>
    <function-decl name='fvcsw_mesh_create_rectangle' mangled-name='fvcsw_mesh_create_rectangle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_create_rectangle@@FVCSW_1.0'>
      <parameter type-id='a0eb0f08' name='x_min'/>
      <parameter type-id='a0eb0f08' name='y_min'/>
      <parameter type-id='a0eb0f08' name='x_max'/>
      <parameter type-id='a0eb0f08' name='y_max'/>
      <parameter type-id='a0eb0f08' name='size'/>
      <parameter type-id='cb087da4' name='mesh'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mesh/trace.c' language='LANG_C11'>
    <function-decl name='fvcsw_mesh_trace_line' mangled-name='fvcsw_mesh_trace_line' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mesh_trace_line@@FVCSW_1.0'>
      <parameter type-id='b373a266' name='mesh'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='xy'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/dispatch.c' language='LANG_C11'>
    <enum-decl name='fvcsw_simd' naming-typedef-id='7d90800d' id='45bc1c91'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_SIMD_BEST' value='0'/>
      <enumerator name='FVCSW_SIMD_SCALAR' value='1'/>
      <enumerator name='FVCSW_SIMD_BASELINE' value='2'/>
      <enumerator name='FVCSW_SIMD_AVX2' value='3'/>
      <enumerator name='FVCSW_SIMD_AVX512' value='4'/>
    </enum-decl>
    <typedef-decl name='fvcsw_simd' type-id='45bc1c91' id='7d90800d'/>
    <typedef-decl name='fvcsw_solver' type-id='7619e07a' id='e89fdf07'/>
    <qualified-type-def type-id='e89fdf07' const='yes' id='e821a137'/>
    <pointer-type-def type-id='e821a137' size-in-bits='64' id='89f0a0a7'/>
    <pointer-type-def type-id='e89fdf07' size-in-bits='64' id='d4dd0098'/>
    <function-decl name='fvcsw_solver_set_simd' mangled-name='fvcsw_solver_set_simd' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_simd@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='7d90800d' name='simd'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_simd' mangled-name='fvcsw_solver_simd' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_simd@@FVCSW_1.0'>
      <parameter type-id='89f0a0a7' name='solver'/>
      <return type-id='7d90800d'/>
    </function-decl>
    <class-decl name='fvcsw_solver' is-struct='yes' visibility='default' is-declaration-only='yes' id='7619e07a'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/energy.c' language='LANG_C11'>
    <typedef-decl name='fvcsw_state' type-id='3ac6862a' id='d62aa439'/>
    <qualified-type-def type-id='d62aa439' const='yes' id='cb7ad209'/>
    <pointer-type-def type-id='cb7ad209' size-in-bits='64' id='7558cd19'/>
    <function-decl name='fvcsw_solver_get_energy' mangled-name='fvcsw_solver_get_energy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_get_energy@@FVCSW_1.0'>
      <parameter type-id='89f0a0a7' name='solver'/>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='7408d286' name='energy'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <class-decl name='fvcsw_state' is-struct='yes' visibility='default' is-declaration-only='yes' id='3ac6862a'/>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/options.c' language='LANG_C11'>
    <typedef-decl name='fvcsw_progress_callback' type-id='49e6eb05' id='2d4f08eb'/>
    <pointer-type-def type-id='94f80fa9' size-in-bits='64' id='49e6eb05'/>
    <function-decl name='fvcsw_solver_set_gravity' mangled-name='fvcsw_solver_set_gravity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_gravity@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='a0eb0f08' name='g'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_alpha' mangled-name='fvcsw_solver_set_alpha' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_alpha@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='a0eb0f08' name='alpha'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_cfl' mangled-name='fvcsw_solver_set_cfl' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_cfl@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='a0eb0f08' name='cfl'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_min_step' mangled-name='fvcsw_solver_set_min_step' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_min_step@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='a0eb0f08' name='min_dt'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_threads' mangled-name='fvcsw_solver_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_threads@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='95e97e5e' name='threads'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_progress' mangled-name='fvcsw_solver_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_progress@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='2d4f08eb' name='callback'/>
      <parameter type-id='eaa32e2f' name='user'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-type size-in-bits='64' id='94f80fa9'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='7558cd19'/>
      <return type-id='95e97e5e'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/set_boundaries.c' language='LANG_C11'>
    <enum-decl name='fvcsw_boundary' naming-typedef-id='ca8d2c6a' id='f831335e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_BOUNDARY_WALL' value='0'/>
      <enumerator name='FVCSW_BOUNDARY_NO_SLIP' value='1'/>
      <enumerator name='FVCSW_BOUNDARY_ZERO_GRADIENT' value='2'/>
      <enumerator name='FVCSW_BOUNDARY_LEVEL' value='3'/>
      <enumerator name='FVCSW_BOUNDARY_DISCHARGE' value='4'/>
      <enumerator name='FVCSW_BOUNDARY_STATE' value='5'/>
      <enumerator name='FVCSW_BOUNDARY_NORMAL_DEPTH' value='6'/>
      <enumerator name='FVCSW_BOUNDARY_RATING' value='7'/>
      <enumerator name='FVCSW_BOUNDARY_ABSORBING' value='8'/>
    </enum-decl>
    <enum-decl name='fvcsw_quantity' naming-typedef-id='eda77399' id='035bf1ed'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_QUANTITY_LEVEL' value='0'/>
      <enumerator name='FVCSW_QUANTITY_DEPTH' value='1'/>
      <enumerator name='FVCSW_QUANTITY_VELOCITY_X' value='2'/>
      <enumerator name='FVCSW_QUANTITY_VELOCITY_Y' value='3'/>
      <enumerator name='FVCSW_QUANTITY_DISCHARGE' value='4'/>
      <enumerator name='FVCSW_QUANTITY_INFLOW_SPEED' value='5'/>
      <enumerator name='FVCSW_QUANTITY_SLOPE' value='6'/>
      <enumerator name='FVCSW_QUANTITY_WAVE' value='7'/>
      <enumerator name='FVCSW_QUANTITY_CREST' value='8'/>
      <enumerator name='FVCSW_QUANTITY_COEFFICIENT' value='9'/>
      <enumerator name='FVCSW_QUANTITY_WIDTH' value='10'/>
      <enumerator name='FVCSW_QUANTITY_HEIGHT' value='11'/>
    </enum-decl>
    <typedef-decl name='fvcsw_boundary' type-id='f831335e' id='ca8d2c6a'/>
    <typedef-decl name='fvcsw_quantity' type-id='035bf1ed' id='eda77399'/>
    <qualified-type-def type-id='974fbb20' const='yes' id='df940eb0'/>
    <pointer-type-def type-id='df940eb0' size-in-bits='64' id='9012fc6e'/>
    <class-decl name='fvcsw_forcing' is-struct='yes' visibility='default' is-declaration-only='yes' id='fd378064'/>
    <function-decl name='fvcsw_solver_set_boundary' mangled-name='fvcsw_solver_set_boundary' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_boundary@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='ca8d2c6a' name='kind'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_boundary_values' mangled-name='fvcsw_solver_set_boundary_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_boundary_values@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='eda77399' name='quantity'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='values'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_boundary_forcing' mangled-name='fvcsw_solver_set_boundary_forcing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_boundary_forcing@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='eda77399' name='quantity'/>
      <parameter type-id='9012fc6e' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_boundary_rating' mangled-name='fvcsw_solver_set_boundary_rating' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_boundary_rating@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='levels'/>
      <parameter type-id='a6370261' name='discharges'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/set_physics.c' language='LANG_C11'>
    <enum-decl name='fvcsw_friction' naming-typedef-id='3aec9dd6' id='811b4bfa'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_FRICTION_MANNING' value='0'/>
      <enumerator name='FVCSW_FRICTION_CHEZY' value='1'/>
      <enumerator name='FVCSW_FRICTION_DARCY' value='2'/>
      <enumerator name='FVCSW_FRICTION_LINEAR' value='3'/>
    </enum-decl>
    <enum-decl name='fvcsw_property' naming-typedef-id='670e5f35' id='0baaae11'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_PROPERTY_RAIN' value='0'/>
      <enumerator name='FVCSW_PROPERTY_EVAPORATION' value='1'/>
      <enumerator name='FVCSW_PROPERTY_INFILTRATION' value='2'/>
      <enumerator name='FVCSW_PROPERTY_SUCTION' value='3'/>
      <enumerator name='FVCSW_PROPERTY_WIND_X' value='4'/>
      <enumerator name='FVCSW_PROPERTY_WIND_Y' value='5'/>
      <enumerator name='FVCSW_PROPERTY_WIND_DRAG' value='6'/>
      <enumerator name='FVCSW_PROPERTY_AIR_PRESSURE' value='7'/>
      <enumerator name='FVCSW_PROPERTY_VISCOSITY' value='8'/>
      <enumerator name='FVCSW_PROPERTY_SMAGORINSKY' value='9'/>
      <enumerator name='FVCSW_PROPERTY_SOURCE' value='10'/>
      <enumerator name='FVCSW_PROPERTY_FORCE_X' value='11'/>
      <enumerator name='FVCSW_PROPERTY_FORCE_Y' value='12'/>
    </enum-decl>
    <typedef-decl name='fvcsw_friction' type-id='811b4bfa' id='3aec9dd6'/>
    <typedef-decl name='fvcsw_property' type-id='0baaae11' id='670e5f35'/>
    <class-decl name='fvcsw_forcing' is-struct='yes' visibility='default' is-declaration-only='yes' id='fd378065'/>
    <function-decl name='fvcsw_solver_set_coriolis' mangled-name='fvcsw_solver_set_coriolis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_coriolis@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='f'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_latitude' mangled-name='fvcsw_solver_set_latitude' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_latitude@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='degrees'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_friction' mangled-name='fvcsw_solver_set_friction' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_friction@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='3aec9dd6' name='law'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='coefficients'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_manning' mangled-name='fvcsw_solver_set_manning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_manning@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='n'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_densities' mangled-name='fvcsw_solver_set_densities' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_densities@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='a0eb0f08' name='water'/>
      <parameter type-id='a0eb0f08' name='air'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_cell_values' mangled-name='fvcsw_solver_set_cell_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_cell_values@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='region'/>
      <parameter type-id='670e5f35' name='property'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='values'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_cell_forcing' mangled-name='fvcsw_solver_set_cell_forcing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_cell_forcing@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='region'/>
      <parameter type-id='670e5f35' name='property'/>
      <parameter type-id='9012fc6e' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_rain' mangled-name='fvcsw_solver_set_rain' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_rain@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='metres_per_second'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/set_structures.c' language='LANG_C11'>
    <class-decl name='fvcsw_forcing' is-struct='yes' visibility='default' is-declaration-only='yes' id='fd378066'/>
    <function-decl name='fvcsw_solver_add_source' mangled-name='fvcsw_solver_add_source' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_add_source@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='a6370261' name='site'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_add_region_source' mangled-name='fvcsw_solver_add_region_source' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_add_region_source@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_add_weir' mangled-name='fvcsw_solver_add_weir' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_add_weir@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_add_culvert' mangled-name='fvcsw_solver_add_culvert' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_add_culvert@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='a6370261' name='from'/>
      <parameter type-id='a6370261' name='to'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_add_pump' mangled-name='fvcsw_solver_add_pump' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_add_pump@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='a6370261' name='from'/>
      <parameter type-id='a6370261' name='to'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_structure_values' mangled-name='fvcsw_solver_set_structure_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_structure_values@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='eda77399' name='quantity'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='values'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_structure_forcing' mangled-name='fvcsw_solver_set_structure_forcing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_structure_forcing@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='eda77399' name='quantity'/>
      <parameter type-id='9012fc6e' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_get_structure_flow' mangled-name='fvcsw_solver_get_structure_flow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_get_structure_flow@@FVCSW_1.0'>
      <parameter type-id='89f0a0a7' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='7408d286' name='discharge'/>
      <parameter type-id='7408d286' name='volume'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/set_tracers.c' language='LANG_C11'>
    <class-decl name='fvcsw_forcing' is-struct='yes' visibility='default' is-declaration-only='yes' id='fd378067'/>
    <function-decl name='fvcsw_solver_set_tracer_rates' mangled-name='fvcsw_solver_set_tracer_rates' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_tracer_rates@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='tracer'/>
      <parameter type-id='a0eb0f08' name='diffusivity'/>
      <parameter type-id='a0eb0f08' name='decay'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_tracer_values' mangled-name='fvcsw_solver_set_tracer_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_tracer_values@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='80f4b756' name='tracer'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='concentrations'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_set_tracer_forcing' mangled-name='fvcsw_solver_set_tracer_forcing' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_set_tracer_forcing@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='80f4b756' name='tracer'/>
      <parameter type-id='9012fc6e' name='forcing'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/solver.c' language='LANG_C11'>
    <enum-decl name='fvcsw_scheme' naming-typedef-id='8f6ad8f3' id='3033aacf'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_SCHEME_DEFAULT' value='0'/>
      <enumerator name='FVCSW_SCHEME_FVC' value='1'/>
      <enumerator name='FVCSW_SCHEME_FVC2' value='2'/>
    </enum-decl>
    <typedef-decl name='fvcsw_scheme' type-id='3033aacf' id='8f6ad8f3'/>
    <pointer-type-def type-id='d4dd0098' size-in-bits='64' id='c9e81836'/>
    <function-decl name='fvcsw_solver_create' mangled-name='fvcsw_solver_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_create@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='8f6ad8f3' name='scheme'/>
      <parameter type-id='c9e81836' name='solver'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_destroy' mangled-name='fvcsw_solver_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_destroy@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/solver/step.c' language='LANG_C11'>
    <pointer-type-def type-id='d62aa439' size-in-bits='64' id='799bdf78'/>
    <function-decl name='fvcsw_step' mangled-name='fvcsw_step' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_step@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='a0eb0f08' name='max_dt'/>
      <parameter type-id='7408d286' name='dt_taken'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_advance' mangled-name='fvcsw_advance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_advance@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='a0eb0f08' name='end_time'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_solver_get_stable_step' mangled-name='fvcsw_solver_get_stable_step' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_solver_get_stable_step@@FVCSW_1.0'>
      <parameter type-id='d4dd0098' name='solver'/>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='7408d286' name='dt'/>
      <parameter type-id='cb785ebf' name='cell'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/state/budget.c' language='LANG_C11'>
    <enum-decl name='fvcsw_budget' naming-typedef-id='686debbd' id='450434e9'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_BUDGET_VOLUME' value='0'/>
      <enumerator name='FVCSW_BUDGET_ERROR' value='1'/>
      <enumerator name='FVCSW_BUDGET_HANDLED' value='2'/>
      <enumerator name='FVCSW_BUDGET_INITIAL' value='3'/>
      <enumerator name='FVCSW_BUDGET_INFLOW' value='4'/>
      <enumerator name='FVCSW_BUDGET_OUTFLOW' value='5'/>
      <enumerator name='FVCSW_BUDGET_RAIN' value='6'/>
      <enumerator name='FVCSW_BUDGET_EVAPORATION' value='7'/>
      <enumerator name='FVCSW_BUDGET_INFILTRATION' value='8'/>
      <enumerator name='FVCSW_BUDGET_SOURCES' value='9'/>
      <enumerator name='FVCSW_BUDGET_SINKS' value='10'/>
    </enum-decl>
    <typedef-decl name='fvcsw_budget' type-id='450434e9' id='686debbd'/>
    <function-decl name='fvcsw_state_get_budget' mangled-name='fvcsw_state_get_budget' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_get_budget@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='686debbd' name='term'/>
      <parameter type-id='7408d286' name='volume'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_get_flow' mangled-name='fvcsw_state_get_flow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_get_flow@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='de9195f7' name='kind'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='7408d286' name='discharge'/>
      <parameter type-id='7408d286' name='volume'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/state/fields.c' language='LANG_C11'>
    <enum-decl name='fvcsw_field' naming-typedef-id='4302ec38' id='f267b324'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_FIELD_BED' value='0'/>
      <enumerator name='FVCSW_FIELD_DEPTH' value='1'/>
      <enumerator name='FVCSW_FIELD_LEVEL' value='2'/>
      <enumerator name='FVCSW_FIELD_DISCHARGE_X' value='3'/>
      <enumerator name='FVCSW_FIELD_DISCHARGE_Y' value='4'/>
      <enumerator name='FVCSW_FIELD_VELOCITY_X' value='5'/>
      <enumerator name='FVCSW_FIELD_VELOCITY_Y' value='6'/>
      <enumerator name='FVCSW_FIELD_SPEED' value='7'/>
      <enumerator name='FVCSW_FIELD_MAX_DEPTH' value='8'/>
      <enumerator name='FVCSW_FIELD_MAX_LEVEL' value='9'/>
      <enumerator name='FVCSW_FIELD_MAX_SPEED' value='10'/>
      <enumerator name='FVCSW_FIELD_MAX_DEPTH_SPEED' value='11'/>
      <enumerator name='FVCSW_FIELD_ARRIVAL_TIME' value='12'/>
      <enumerator name='FVCSW_FIELD_INFILTRATED' value='13'/>
    </enum-decl>
    <typedef-decl name='fvcsw_field' type-id='f267b324' id='4302ec38'/>
    <function-decl name='fvcsw_state_get' mangled-name='fvcsw_state_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_get@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='4302ec38' name='field'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='7408d286' name='values'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_sample' mangled-name='fvcsw_state_sample' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_sample@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='4302ec38' name='field'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='505bed1a' name='cells'/>
      <parameter type-id='7408d286' name='values'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_set' mangled-name='fvcsw_state_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_set@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='4302ec38' name='field'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='values'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/state/maxima.c' language='LANG_C11'>
    <function-decl name='fvcsw_state_track_maxima' mangled-name='fvcsw_state_track_maxima' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_track_maxima@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='a0eb0f08' name='arrival_depth'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/state/state.c' language='LANG_C11'>
    <pointer-type-def type-id='799bdf78' size-in-bits='64' id='c2608e16'/>
    <function-decl name='fvcsw_state_create' mangled-name='fvcsw_state_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_create@@FVCSW_1.0'>
      <parameter type-id='5e5acd49' name='mesh'/>
      <parameter type-id='c2608e16' name='state'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_destroy' mangled-name='fvcsw_state_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_destroy@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='state'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fvcsw_state_copy' mangled-name='fvcsw_state_copy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_copy@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='to'/>
      <parameter type-id='7558cd19' name='from'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_time' mangled-name='fvcsw_state_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_time@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='fvcsw_state_set_time' mangled-name='fvcsw_state_set_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_set_time@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='a0eb0f08' name='time'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_step_count' mangled-name='fvcsw_state_step_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_step_count@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <return type-id='9da381c4'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/state/tracers.c' language='LANG_C11'>
    <function-decl name='fvcsw_state_set_tracer' mangled-name='fvcsw_state_set_tracer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_set_tracer@@FVCSW_1.0'>
      <parameter type-id='799bdf78' name='state'/>
      <parameter type-id='80f4b756' name='tracer'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='a6370261' name='concentrations'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_get_tracer' mangled-name='fvcsw_state_get_tracer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_get_tracer@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='80f4b756' name='tracer'/>
      <parameter type-id='9da381c4' name='count'/>
      <parameter type-id='7408d286' name='concentrations'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_get_tracer_mass' mangled-name='fvcsw_state_get_tracer_mass' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_get_tracer_mass@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='80f4b756' name='tracer'/>
      <parameter type-id='7408d286' name='mass'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_state_tracer_name' mangled-name='fvcsw_state_tracer_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_tracer_name@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <parameter type-id='9da381c4' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_state_tracer_count' mangled-name='fvcsw_state_tracer_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_state_tracer_count@@FVCSW_1.0'>
      <parameter type-id='7558cd19' name='state'/>
      <return type-id='9da381c4'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
