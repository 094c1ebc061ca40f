# A thunderstorm over the imaginary valley. Rain soaks into the ground, and the rest runs off the
# hills to the river.
version: 1

time:
  end: 90 min

mesh:
  size: 25

bed: valley/terrain.tif

friction:
  manning:
    - 0.06
    - polygons: valley/land_use.geojson
      attribute: use
      classes: {river: 0.03, village: 0.025, woods: 0.15}

rain:
  # As a rain gauge reads: the millimetres since the row before.
  depth: [[0, 0], [10 min, 6], [20 min, 24], [30 min, 17], [40 min, 5], [90 min, 0]]

infiltration: # a loam, by Green and Ampt
  conductivity:
    - 3.4 # mm/h
    - polygons: valley/land_use.geojson
      attribute: use
      classes: {river: 0, village: 1, woods: 20}
  suction: 89 # mm
  deficit: 0.2

boundaries:
  - name: outlet
    line: [[502400, 5000350], [502400, 5000950]]
    type: normal_depth
    slope: 0.004

output:
  interval: 5 min
  table_interval: 1 min
  arrival_depth: 0.05
  gauges:
    - {name: woods, at: [500700, 5000660]}
    - {name: village, at: [501510, 5000560]}
  sections:
    - {name: road, line: [[501560, 5000100], [501560, 5001000]]}
  maps:
    fields: [max_depth, infiltrated]
    pixel_size: 10
