# Two tides in an imaginary estuary with drying flats. The wind rises and veers, and an outfall
# discharges effluent. estuary/make_bed.py makes the bed.
version: 1
crs: EPSG:32630

time:
  start: 2024-03-10 00:00
  end: 25 h

mesh:
  size: 250

bed: estuary/bed.asc

initial:
  level: 0

friction:
  manning: 0.025

coriolis: true

wind:
  speed: [[0, 0], [6 h, 8], [15 h, 18], [25 h, 6]]
  direction: [[0, 200], [25 h, 290]] # from which it blows

tracers:
  - {name: effluent, diffusivity: 2, half_life: 1 d}

boundaries:
  - name: sea
    side: west
    type: level
    level:
      harmonics:
        - {amplitude: 1.6, period: 12.4206 h, phase: 90} # M2
        - {amplitude: 0.4, period: 12 h, phase: 90} # S2
  - name: river
    side: east
    type: discharge
    discharge: 60

sources:
  - name: outfall
    at: [406500, 5903300]
    radius: 200
    discharge: 2
    tracers: {effluent: 1000}

output:
  interval: 1 h
  table_interval: 10 min
  gauges:
    - {name: mouth, at: [402000, 5903000]}
    - {name: flats, at: [404500, 5903900]}
    - {name: head, at: [411000, 5902800]}
