# Integers of a million values each, in a narrow valley.
name: long-ranges
variables:
  - {name: x1, lower: 0, upper: 1000000, integer: true}
  - {name: x2, lower: 0, upper: 1000000, integer: true}
  - {name: x3, lower: 0, upper: 1000000, integer: true}
minimize: 1 + (x1 - 3*x2 + 7)^2 + 0.001*(x2 - 41234)^2 + (x3 - x2 - 500000)^2
optimum: 1
