subdir('paper')
subdir('runner')
