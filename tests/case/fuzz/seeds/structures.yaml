version: 1
time: {end: 100}
bed: 0
tracers: [{name: dye, initial: 1, half_life: 1 h}]
boundaries:
  - {name: in, side: west, type: rating, rating: [[0, 0], [1, 5]]}
  - {name: out, line: [[40, 0], [40, 20]], type: absorbing, wave: 0.1, tracers: {dye: 2}}
sources: {name: s, at: [5, 5], radius: 3, discharge: 1, tracers: {dye: [[0, 1], [100, 2]]}}
weirs:
  - name: w
    line: [[21, 0], [21, 20]]
    profile: [[0, 2], [20, 3]]
    breaches: [{at: [21, 10], width: 12, level: 0, start: 10, duration: 20}]
culverts: {name: c, from: [5, 9], to: [35, 9], invert: 0, width: 1, height: 1}
pumps: {name: p, from: [35, 3], to: [5, 3], discharge: 1, stop_level: 0.5}
output: {gauges: {at: [9, 9]}, sections: {line: [[11, 0], [11, 20]]}, maps: {fields: depth}}
