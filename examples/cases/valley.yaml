# A flash flood runs down an imaginary valley, and backs up into a village behind a road.
# valley/make_inputs.py makes the terrain and the shapes.
version: 1

time:
  end: 40 min

mesh: # over the extent of the terrain
  size: 20
  holes: valley/buildings.csv
  refine:
    - polygons: {file: valley/land_use.geojson, where: "use <> 'woods'"}
      size: 10

bed: valley/terrain.tif

friction:
  manning:
    - 0.04
    - polygons: valley/land_use.geojson
      attribute: use
      classes: {river: 0.03, village: 0.025, woods: 0.1}

boundaries:
  - name: inflow
    line: [[500000, 5000480], [500000, 5000600]]
    type: discharge
    discharge: valley/inflow.csv
  - name: outlet
    side: east
    type: level
    level: 48 # below the bed, so the water falls away freely

output:
  interval: 2 min
  table_interval: 30 s
  gauges:
    - {name: woods, at: [500700, 5000660]}
    - {name: village, at: [501510, 5000560]}
  sections:
    - {name: road, line: [[501560, 5000100], [501560, 5001000]]}
  maps:
    fields: [max_depth, max_speed, arrival_time]
    pixel_size: 5
