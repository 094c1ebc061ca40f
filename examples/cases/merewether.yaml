# The flood of June 2007 in the streets of Merewether, in Newcastle, Australia.
# The data are from the Water Research Laboratory of UNSW (Smith and Wasko 2012), and the set-up is
# that of ANUGA's case study. They are not bundled:
#   fvcsw run merewether.yaml --data-dir FOLDER
version: 1
data_dir: merewether
crs: EPSG:32756

time:
  end: 1000 # by when the flow is steady

mesh:
  outline: extent.csv
  size: 1.462 # about 145,000 triangles

bed:
  - {raster: dem.asc, fill: nearest} # its first column and last row are empty
  - {polygons: buildings.csv, value: 3, combine: add}

friction:
  manning:
    - 0.04
    - {polygons: road_polygon.csv, value: 0.02}

sources:
  - {name: creek, at: [382265, 6354280], radius: 10, discharge: 19.7}

boundaries:
  - {name: north, side: north, type: zero_gradient}
  - {name: east, side: east, type: zero_gradient}

output:
  interval: 250
  table_interval: 10
  gauges: observations.csv
  gauge_fields: [depth, level]
  maps:
    fields: [max_depth, max_level, max_speed]
    pixel_size: 0.5
