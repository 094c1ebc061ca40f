version: 1
time: {start: 2024-01-31 06:00, end: 1 h}
bed: [0, {value: 1, polygons: [[0, 0], [20, 0], [20, 20]], combine: add}]
initial: {level: 2}
friction: {chezy: 40}
coriolis: {latitude: 50}
viscosity: {constant: 1}
rain:
  - depth: {values: [[0, 0], [10 min, 6]], hold_ends: true}
  - {rate: [[0, 5], [2 h, 1]], polygons: [[0, 0], [30, 0], [30, 20]]}
evaporation: {rate: {harmonics: {amplitude: 1, period: 1 d}, offset: 2}}
infiltration: {conductivity: 3, suction: 90, deficit: 0.2}
wind: {speed: [[0, 5], [1 h, 9]], direction: {values: [[0, 350], [9, 30]], hold_ends: yes}}
air_pressure: {value: 990}
