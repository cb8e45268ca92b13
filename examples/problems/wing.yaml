# The wing with the least drag, by a solver that reads and writes files.
variables:
  - {name: span, lower: 5, upper: 20}
  - {name: chord, lower: 0.5, upper: 3}
minimize:
  command: [python3, wing.py]
  folder: private
  copy: [wing.py, polar.dat]
  templates: [wing.in]
  result: {file: wing.out, after: "Drag ="}
require:
  - span / chord <= 10
