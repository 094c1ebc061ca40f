read_sources = files(
  'adcirc.c',
  'draft.c',
  'formats.c',
  'gmsh.c',
  'gmsh2.c',
  'gmsh4.c',
  'lists.c',
  'node_strings.c',
  'scan.c',
  'selafin.c',
  'sms_2dm.c',
  'text.c',
  '../../mesh/polygons.c',
)
core_sources += read_sources
