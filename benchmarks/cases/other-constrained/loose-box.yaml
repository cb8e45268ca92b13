# The largest box of a given surface, in bounds that are 10,000 times too wide.
name: loose-box
variables:
  - {name: x1, lower: 0, upper: 10000.0}
  - {name: x2, lower: 0, upper: 10000.0}
  - {name: x3, lower: 0, upper: 10000.0}
minimize: -x1*x2*x3
constraints:
  - x1*x2 + x2*x3 + x1*x3 == 0.03
optimum: -0.001
