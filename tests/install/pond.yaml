# 10 mm of rain on a pond whose level is 3 m.
version: 1
time: {end: 6 min}
crs: local
mesh: {extent: [0, 0, 100, 100], size: 50}
bed: 2
initial: {depth: 1}
rain: {rate: 100}
