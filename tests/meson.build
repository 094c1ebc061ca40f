# What every test links: cmocka and the helpers of support/.
test_support_dep = declare_dependency(
  include_directories: include_directories('.'),
  dependencies: [cmocka_dep, m_dep],
)

subdir('core')
subdir('read')
subdir('write')
subdir('case')
subdir('validation')
subdir('physics')
subdir('mpi')
subdir('hosts')
subdir('formats')
subdir('install')
