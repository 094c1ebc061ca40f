# The library is compiled again here, so that only it guides the fuzzer.
fuzzed_case = static_library('fuzzed-case', case_sources,
  c_args: '-fsanitize=fuzzer-no-link',
  dependencies: fvcsw_case_internal_dep.partial_dependency(includes: true, compile_args: true),
)

foreach name : ['case', 'mesher', 'table', 'ugrid']
  executable('fuzz_' + name, 'fuzz_' + name + '.c',
    link_args: '-fsanitize=fuzzer',
    link_with: [fuzzed_case, layer_base_objects],
    include_directories: private_includes,
    dependencies: [case_deps, fvcsw_dep],
  )
endforeach
