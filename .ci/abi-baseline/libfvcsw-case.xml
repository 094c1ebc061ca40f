<abi-corpus version='2.1' soname='libfvcsw-case.so.1'>
  <elf-function-symbols>
    <elf-symbol name='fvcsw_bmi_case' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_advance' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_build' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_build_part' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_close_outputs' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_destroy' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_end_time' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_make_mesh' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_mesh' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_note' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_open_outputs' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_output_file' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_read' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_read_mesh' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_set' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_solver' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_start_time' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_case_state' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='register_bmi_fvcsw' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='../lib/case/bmi/control.c' language='LANG_C11'>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <class-decl name='Bmi' size-in-bits='2688' is-struct='yes' visibility='default' id='506a04fb'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='initialize' type-id='3ec712a6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='update' type-id='d90979bf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='update_until' type-id='83e48d02' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='finalize' type-id='d90979bf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='get_component_name' type-id='8dea02d1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='get_input_item_count' type-id='8ffba286' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='get_output_item_count' type-id='8ffba286' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='get_input_var_names' type-id='1b846ffb' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='get_output_var_names' type-id='1b846ffb' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='get_var_grid' type-id='09222cbf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='get_var_type' type-id='9a6e3c9a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='get_var_units' type-id='9a6e3c9a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='get_var_itemsize' type-id='09222cbf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='get_var_nbytes' type-id='09222cbf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='get_var_location' type-id='9a6e3c9a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='get_current_time' type-id='379e28ba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='get_start_time' type-id='379e28ba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1152'>
        <var-decl name='get_end_time' type-id='379e28ba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1216'>
        <var-decl name='get_time_units' type-id='8dea02d1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1280'>
        <var-decl name='get_time_step' type-id='379e28ba' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='get_value' type-id='64451b28' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1408'>
        <var-decl name='get_value_ptr' type-id='ed1f1d58' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='get_value_at_indices' type-id='8bf73be0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1536'>
        <var-decl name='set_value' type-id='64451b28' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1600'>
        <var-decl name='set_value_at_indices' type-id='2c11b718' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1664'>
        <var-decl name='get_grid_rank' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1728'>
        <var-decl name='get_grid_size' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1792'>
        <var-decl name='get_grid_type' type-id='8c02b14a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1856'>
        <var-decl name='get_grid_shape' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1920'>
        <var-decl name='get_grid_spacing' type-id='e9916b85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1984'>
        <var-decl name='get_grid_origin' type-id='e9916b85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2048'>
        <var-decl name='get_grid_x' type-id='e9916b85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2112'>
        <var-decl name='get_grid_y' type-id='e9916b85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2176'>
        <var-decl name='get_grid_z' type-id='e9916b85' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2240'>
        <var-decl name='get_grid_node_count' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2304'>
        <var-decl name='get_grid_edge_count' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2368'>
        <var-decl name='get_grid_face_count' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2432'>
        <var-decl name='get_grid_edge_nodes' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2496'>
        <var-decl name='get_grid_face_edges' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2560'>
        <var-decl name='get_grid_face_nodes' type-id='e69dc3cf' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2624'>
        <var-decl name='get_grid_nodes_per_face' type-id='e69dc3cf' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='Bmi' type-id='506a04fb' id='ff6703a4'/>
    <pointer-type-def type-id='506a04fb' size-in-bits='64' id='1054350b'/>
    <pointer-type-def type-id='ff6703a4' size-in-bits='64' id='1054350c'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <pointer-type-def type-id='26a90f95' size-in-bits='64' id='9b23c9ad'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='fddf26ab' size-in-bits='64' id='d90979bf'/>
    <pointer-type-def type-id='fa849b3d' size-in-bits='64' id='8dea02d1'/>
    <pointer-type-def type-id='52b93257' size-in-bits='64' id='1b846ffb'/>
    <pointer-type-def type-id='5021e1bc' size-in-bits='64' id='3ec712a6'/>
    <pointer-type-def type-id='80a87ae8' size-in-bits='64' id='9a6e3c9a'/>
    <pointer-type-def type-id='82f3d00b' size-in-bits='64' id='09222cbf'/>
    <pointer-type-def type-id='82aac936' size-in-bits='64' id='2c11b718'/>
    <pointer-type-def type-id='1f8592ce' size-in-bits='64' id='64451b28'/>
    <pointer-type-def type-id='1e435f56' size-in-bits='64' id='ed1f1d58'/>
    <pointer-type-def type-id='ac45706e' size-in-bits='64' id='8bf73be0'/>
    <pointer-type-def type-id='9ed44e18' size-in-bits='64' id='83e48d02'/>
    <pointer-type-def type-id='b93e9c68' size-in-bits='64' id='379e28ba'/>
    <pointer-type-def type-id='b71ff7cc' size-in-bits='64' id='8ffba286'/>
    <pointer-type-def type-id='95e712a0' size-in-bits='64' id='8c02b14a'/>
    <pointer-type-def type-id='1794cd51' size-in-bits='64' id='e9916b85'/>
    <pointer-type-def type-id='d0eca023' size-in-bits='64' id='e69dc3cf'/>
    <pointer-type-def type-id='95e97e5e' size-in-bits='64' id='7292109c'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='eaa32e2f' size-in-bits='64' id='63e171df'/>
    <class-decl name='fvcsw_case' is-struct='yes' visibility='default' is-declaration-only='yes' id='13f1156d'/>
    <function-decl name='register_bmi_fvcsw' mangled-name='register_bmi_fvcsw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='register_bmi_fvcsw@@FVCSW_1.0'>
      <parameter type-id='1054350c' name='model'/>
      <return type-id='1054350c'/>
    </function-decl>
    <function-decl name='fvcsw_bmi_case' mangled-name='fvcsw_bmi_case' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_bmi_case@@FVCSW_1.0'>
      <parameter type-id='1054350c' name='model'/>
      <return type-id='c8efc5cd'/>
    </function-decl>
    <function-type size-in-bits='64' id='fddf26ab'>
      <parameter type-id='1054350b'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='fa849b3d'>
      <parameter type-id='1054350b'/>
      <parameter type-id='26a90f95'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='52b93257'>
      <parameter type-id='1054350b'/>
      <parameter type-id='9b23c9ad'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='5021e1bc'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='80a87ae8'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='26a90f95'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='82f3d00b'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7292109c'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='82aac936'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7292109c'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='1f8592ce'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='1e435f56'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='63e171df'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='ac45706e'>
      <parameter type-id='1054350b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='7292109c'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='9ed44e18'>
      <parameter type-id='1054350b'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='b93e9c68'>
      <parameter type-id='1054350b'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='b71ff7cc'>
      <parameter type-id='1054350b'/>
      <parameter type-id='7292109c'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='95e712a0'>
      <parameter type-id='1054350b'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='26a90f95'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='1794cd51'>
      <parameter type-id='1054350b'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='d0eca023'>
      <parameter type-id='1054350b'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='7292109c'/>
      <return type-id='95e97e5e'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/case/case.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='fvcsw_file_mode' naming-typedef-id='faa89130' id='67ccc59c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='FVCSW_FILE_NEW' value='0'/>
      <enumerator name='FVCSW_FILE_REPLACE' value='1'/>
      <enumerator name='FVCSW_FILE_CONTINUE' value='2'/>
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
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='fvcsw_case' type-id='13f1156e' id='87c76bf8'/>
    <typedef-decl name='fvcsw_file_mode' type-id='67ccc59c' id='faa89130'/>
    <typedef-decl name='fvcsw_mesh' type-id='7f48e340' id='8fa2f529'/>
    <typedef-decl name='fvcsw_solver' type-id='7619e07a' id='e89fdf07'/>
    <typedef-decl name='fvcsw_state' type-id='3ac6862a' id='d62aa439'/>
    <typedef-decl name='fvcsw_status' type-id='8956192a' id='6f47afee'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='87c76bf8' const='yes' id='ad228aa8'/>
    <pointer-type-def type-id='ad228aa8' size-in-bits='64' id='0f600aa6'/>
    <qualified-type-def type-id='8fa2f529' const='yes' id='74fdaf19'/>
    <pointer-type-def type-id='74fdaf19' size-in-bits='64' id='5e5acd49'/>
    <pointer-type-def type-id='5e5acd49' size-in-bits='64' id='ebf152d9'/>
    <pointer-type-def type-id='87c76bf8' size-in-bits='64' id='c8efc5cd'/>
    <pointer-type-def type-id='c8efc5cd' size-in-bits='64' id='38748aa5'/>
    <pointer-type-def type-id='8fa2f529' size-in-bits='64' id='b373a266'/>
    <pointer-type-def type-id='b373a266' size-in-bits='64' id='cb087da4'/>
    <pointer-type-def type-id='e89fdf07' size-in-bits='64' id='d4dd0098'/>
    <pointer-type-def type-id='d62aa439' size-in-bits='64' id='799bdf78'/>
    <class-decl name='fvcsw_mesh' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f48e340'/>
    <class-decl name='fvcsw_solver' is-struct='yes' visibility='default' is-declaration-only='yes' id='7619e07a'/>
    <class-decl name='fvcsw_state' is-struct='yes' visibility='default' is-declaration-only='yes' id='3ac6862a'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='fvcsw_case_read' mangled-name='fvcsw_case_read' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_read@@FVCSW_1.0'>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='38748aa5' name='flood'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_set' mangled-name='fvcsw_case_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_set@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <parameter type-id='80f4b756' name='key'/>
      <parameter type-id='80f4b756' name='value'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_build' mangled-name='fvcsw_case_build' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_build@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_make_mesh' mangled-name='fvcsw_case_make_mesh' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_make_mesh@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <parameter type-id='ebf152d9' name='whole'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_build_part' mangled-name='fvcsw_case_build_part' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_build_part@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <parameter type-id='b373a266' name='part'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_destroy' mangled-name='fvcsw_case_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_destroy@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fvcsw_case_mesh' mangled-name='fvcsw_case_mesh' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_mesh@@FVCSW_1.0'>
      <parameter type-id='0f600aa6' name='flood'/>
      <return type-id='5e5acd49'/>
    </function-decl>
    <function-decl name='fvcsw_case_state' mangled-name='fvcsw_case_state' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_state@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <return type-id='799bdf78'/>
    </function-decl>
    <function-decl name='fvcsw_case_solver' mangled-name='fvcsw_case_solver' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_solver@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <return type-id='d4dd0098'/>
    </function-decl>
    <function-decl name='fvcsw_case_start_time' mangled-name='fvcsw_case_start_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_start_time@@FVCSW_1.0'>
      <parameter type-id='0f600aa6' name='flood'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='fvcsw_case_end_time' mangled-name='fvcsw_case_end_time' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_end_time@@FVCSW_1.0'>
      <parameter type-id='0f600aa6' name='flood'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='fvcsw_case_note' mangled-name='fvcsw_case_note' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_note@@FVCSW_1.0'>
      <parameter type-id='0f600aa6' name='flood'/>
      <parameter type-id='9da381c4' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_case_output_file' mangled-name='fvcsw_case_output_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_output_file@@FVCSW_1.0'>
      <parameter type-id='0f600aa6' name='flood'/>
      <parameter type-id='9da381c4' name='index'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fvcsw_case_open_outputs' mangled-name='fvcsw_case_open_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_open_outputs@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <parameter type-id='faa89130' name='mode'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_advance' mangled-name='fvcsw_case_advance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_advance@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <parameter type-id='a0eb0f08' name='time'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_close_outputs' mangled-name='fvcsw_case_close_outputs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_close_outputs@@FVCSW_1.0'>
      <parameter type-id='c8efc5cd' name='flood'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <function-decl name='fvcsw_case_read_mesh' mangled-name='fvcsw_case_read_mesh' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_case_read_mesh@@FVCSW_1.0'>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='cb087da4' name='mesh'/>
      <return type-id='6f47afee'/>
    </function-decl>
    <class-decl name='fvcsw_case' is-struct='yes' visibility='default' is-declaration-only='yes' id='13f1156e'/>
  </abi-instr>
</abi-corpus>
