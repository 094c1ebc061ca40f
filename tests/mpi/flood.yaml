# A little of everything that a case can do, on the valley's inputs.
version: 1
time: {end: 4 min}
mesh: {size: 50}
bed: valley/terrain.tif
initial:
  level: [{value: 62, polygons: [[501000, 5000100], [501550, 5000100], [501550, 5001000], [501000, 5001000]]}]
friction:
  manning:
    - 0.04
    - {polygons: valley/land_use.geojson, attribute: use, classes: {river: 0.03, village: 0.025, woods: 0.1}}
rain:
  - rate: 10
  - polygons: [[500100, 5000100], [500400, 5000100], [500400, 5000400]]
    rate: {rasters: [valley/terrain.tif, valley/terrain.tif], times: [0, 100], hold_ends: true}
infiltration: {conductivity: 3, suction: 89, deficit: 0.2}
tracers: [{name: dye, diffusivity: 1}]
boundaries:
  - {name: inflow, line: [[500000, 5000300], [500000, 5000800]], type: discharge, discharge: 30}
  - {name: outlet, side: east, type: level, level: 48}
sources:
  - {name: outfall, at: [501200, 5000560], radius: 400, discharge: 2, tracers: {dye: 100}}
weirs:
  - name: levee
    line: [[501560, 5000100], [501560, 5001000]]
    crest: 63
    breaches: [{at: [501560, 5000560], width: 150, level: 55, start: 30, duration: 60}]
culverts:
  - {name: tunnel, from: [501400, 5000560], to: [502300, 5000650], radius: 60, invert: 50, width: 3, height: 2}
output:
  interval: 1 min
  gauges: [{name: west, at: [500100, 5000540]}, {name: east, at: [502300, 5000650]}]
  sections: [{name: long, line: [[500100, 5000600], [502300, 5000600]]}]
  maps: {fields: [max_depth, infiltrated]}
