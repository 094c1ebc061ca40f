<abi-corpus version='2.1' soname='libfvcsw-mpi.so.1'>
  <elf-function-symbols>
    <elf-symbol name='fvcsw_mpi_create_part' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fvcsw_mpi_partition' version='FVCSW_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='../lib/mpi/partition.c' language='LANG_C11'>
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
    <typedef-decl name='MPI_Comm' type-id='ede5c707' id='0013bf71'/>
    <typedef-decl name='fvcsw_mesh' type-id='7f48e340' id='8fa2f529'/>
    <typedef-decl name='fvcsw_status' type-id='8956192a' id='6f47afee'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <qualified-type-def type-id='8fa2f529' const='yes' id='74fdaf19'/>
    <pointer-type-def type-id='74fdaf19' size-in-bits='64' id='5e5acd49'/>
    <pointer-type-def type-id='8fa2f529' size-in-bits='64' id='b373a266'/>
    <pointer-type-def type-id='b373a266' size-in-bits='64' id='cb087da4'/>
    <pointer-type-def type-id='7f6f351f' size-in-bits='64' id='ede5c707'/>
    <class-decl name='ompi_communicator_t' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f6f351f'/>
    <class-decl name='fvcsw_mesh' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f48e340'/>
    <function-decl name='fvcsw_mpi_partition' mangled-name='fvcsw_mpi_partition' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mpi_partition@@FVCSW_1.0'>
      <parameter type-id='0013bf71' name='comm'/>
      <parameter type-id='5e5acd49' name='whole'/>
      <parameter type-id='cb087da4' name='part'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../lib/mpi/piece.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5e'/>
    <typedef-decl name='__int64_t' type-id='95e97e5e' id='0c9942d2'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='9da381c4' const='yes' id='f07b7694'/>
    <pointer-type-def type-id='f07b7694' size-in-bits='64' id='505bed1a'/>
    <class-decl name='ompi_communicator_t' is-struct='yes' visibility='default' is-declaration-only='yes' id='7f6f3520'/>
    <function-decl name='fvcsw_mpi_create_part' mangled-name='fvcsw_mpi_create_part' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fvcsw_mpi_create_part@@FVCSW_1.0'>
      <parameter type-id='0013bf71' name='comm'/>
      <parameter type-id='9da381c4' name='node_count'/>
      <parameter type-id='505bed1a' name='node_numbers'/>
      <parameter type-id='a6370261' name='xy'/>
      <parameter type-id='9da381c4' name='cell_count'/>
      <parameter type-id='505bed1a' name='cell_numbers'/>
      <parameter type-id='505bed1a' name='cell_nodes'/>
      <parameter type-id='cb087da4' name='part'/>
      <return type-id='6f47afee'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
