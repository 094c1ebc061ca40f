# The parsers are compiled again here, so that only they guide the fuzzer.
fuzzed_readers = static_library('fuzzed-readers', read_sources,
  c_args: '-fsanitize=fuzzer-no-link',
  dependencies: fvcsw_internal_dep.partial_dependency(includes: true, compile_args: true),
)

foreach name : ['mesh', 'polygons', 'text']
  executable('fuzz_' + name, 'fuzz_' + name + '.c',
    link_args: '-fsanitize=fuzzer',
    link_whole: fuzzed_readers,
    dependencies: fvcsw_internal_dep,
  )
endforeach
