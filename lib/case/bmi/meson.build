case_sources += files('control.c', 'grid.c', 'model.c', 'values.c', 'variables.c')
install_headers('../../../include/fvcsw/bmi.h', subdir: 'fvcsw')
