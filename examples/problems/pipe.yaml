# The lightest wall of a pipe that stands a surge of pressure.
variables:
  - {name: wall, lower: 0.001, upper: 0.05}
program:
  command: [python3, pipe.py, "{wall}"]
  folder: private
  outputs:
    mass: {after: "Mass ="}
    stress: {file: out.json, json: pipe.stress}
    swell: {file: series.csv, column: swell}
minimize: mass + 3000 * wall
constraints:
  - stress <= 2e8
  - max(swell) <= 2e-4
