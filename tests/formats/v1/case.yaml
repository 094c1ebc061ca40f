# Every section of format version 1. Never edit this file: later versions must read it as it is.
version: 1
time: {start: 2024-03-01 06:00, end: 2024-03-01 06:01}
crs: EPSG:32632
mesh: {file: channel.2dm}
bed: {value: 5, combine: add}
initial: {level: 17, velocity_x: 0.1}

friction: {manning: 0.03}
viscosity: {constant: 0.01, smagorinsky: 0.1}
coriolis: true
rain: {rate: [[0, 36], [30 s, 72], [1 min, 0]]}
evaporation: {rate: 8.64}
infiltration: {rate: 3.6}
wind: {speed: 5, direction: 270}
air_pressure: [1000, {polygons: [[440000, 5420000], [440020, 5420000], [440020, 5420020]], value: 990}]

tracers:
  - {name: salt, initial: 3, diffusivity: 0.1, half_life: 1 min}
  - {name: dye}
boundaries:
  - {name: inlet, type: discharge, discharge: inflow.csv, tracers: {dye: 2}}
  - {name: outlet, type: wall}
sources:
  - {name: spring, at: [440005, 5420002], radius: 1, discharge: 0.25}
weirs:
  - {name: middle, crest: 15.5, coefficient: 0.9}
culverts:
  - {name: pipe, from: [440015, 5420002], to: [440025, 5420002], invert: 15, width: 0.5, height: 0.5}
pumps:
  - {name: lift, from: [440035, 5420002], to: [440005, 5420012], discharge: 0.1, stop_level: 15}

solver: {scheme: fvc2, cfl: 0.8, gravity: 9.8, threads: 1}
output:
  file: flood.nc
  interval: 30 s
  fields: [depth, level]
  gauges: [{name: pier, at: [440012, 5420005]}]
  maps: {fields: max_depth, pixel_size: 5}
  checkpoint_interval: 30 s
