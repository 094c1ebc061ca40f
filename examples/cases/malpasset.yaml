# The failure of the Malpasset dam, near Frejus, on 2 December 1959.
# The mesh and the set-up are from the TELEMAC-MASCARET consortium's example. They are not bundled:
#   fvcsw run malpasset.yaml --data-dir FOLDER
version: 1
data_dir: malpasset
crs: local

time:
  end: 4000

mesh: geo_malpasset-small.slf # with its bed; the whole rim is a wall

initial:
  level:
    - 0 # the sea
    - {polygons: reservoir_polygon.csv, value: 100}

friction:
  manning: 0.033

output:
  interval: 100
  table_interval: 5
  gauges: [lab_gauges.csv, transformers.csv]
  gauge_fields: [depth, level]
  maps:
    fields: [max_depth, max_level, arrival_time]
    pixel_size: 10
