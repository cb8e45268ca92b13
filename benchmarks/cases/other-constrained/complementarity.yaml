# One of two variables must be 0, so the constraints are degenerate at the optimum.
name: complementarity
variables:
  - {name: x1, lower: 0, upper: 10}
  - {name: x2, lower: 0, upper: 10}
  - {name: x3, lower: 0, upper: 10}
  - {name: x4, lower: 0, upper: 10}
minimize: (x1 - 1)^2 + (x2 - 2)^2 + (x3 - 3)^2 + (x4 - 2)^2
constraints:
  - x1*x2 + x3*x4 == 0
optimum: 5
