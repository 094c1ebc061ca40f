read_samples = meson.current_source_dir() / 'samples'
read_test_args = ['-DSAMPLES="@0@"'.format(read_samples)]
read_test_dep = declare_dependency(
  link_with: static_library('read-test-files', 'files.c',
    c_args: read_test_args,
    include_directories: public_includes,
    dependencies: test_support_dep,
  ),
  compile_args: read_test_args,
  dependencies: test_support_dep,
)

foreach name : ['2dm', 'adcirc', 'any_format', 'collection', 'gmsh', 'polygons', 'selafin']
  test('read_' + name,
    executable('test_' + name, 'test_' + name + '.c', dependencies: [read_test_dep, fvcsw_dep]),
    args: name == 'collection' ? [data_dir] : [],
    suite: 'read',
  )
endforeach

test('read_text',
  executable('test_text', 'test_text.c', dependencies: [test_support_dep, fvcsw_internal_dep]),
  suite: 'read',
)

wrap_allocation = '-Wl,--wrap=posix_memalign,--wrap=realloc'
if cc.has_link_argument(wrap_allocation) and not get_option('b_lto')
  test('read_out_of_memory',
    executable('test_out_of_memory', 'test_out_of_memory.c',
      link_args: wrap_allocation,
      dependencies: [read_test_dep, fvcsw_internal_dep],
    ),
    suite: 'read',
  )
endif

if get_option('fuzz')
  subdir('fuzz')
endif
