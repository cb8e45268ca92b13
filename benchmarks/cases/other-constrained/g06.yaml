# CEC 2006 (Liang et al. 2006).
name: g06
variables:
  - {name: x1, lower: 13, upper: 100}
  - {name: x2, lower: 0, upper: 100}
minimize: (x1 - 10)^3 + (x2 - 20)^3
constraints:
  - (x1 - 5)^2 + (x2 - 5)^2 >= 100
  - (x1 - 6)^2 + (x2 - 5)^2 <= 82.81
optimum: -6961.8138755802
