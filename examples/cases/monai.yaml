# The 1993 Okushiri tsunami in the Monai valley, in a 1:400 laboratory model.
# The measurements are by CRIEPI (Matsuyama and Tanaka 2001). They are not bundled:
#   fvcsw run monai.yaml --data-dir FOLDER
version: 1
data_dir: monai
crs: local

time:
  end: 22.5

mesh:
  extent: [0, 0, 5.488, 3.402]
  size: 0.0433 # about 23,000 triangles

bed: bed.asc

initial:
  level: 0

friction:
  manning: 0.0025

boundaries:
  - name: wave
    side: west
    type: level
    level: input_wave.csv

output:
  interval: 0.5
  table_interval: 0.05
  arrival_depth: 0.001
  gauges: gauge_positions.csv
  gauge_fields: [depth, level]
  maps:
    fields: [max_depth, max_level]
    pixel_size: 0.014
