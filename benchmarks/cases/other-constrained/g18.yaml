# CEC 2006 (Liang et al. 2006).
name: g18
variables:
  - {name: x1, lower: -10, upper: 10}
  - {name: x2, lower: -10, upper: 10}
  - {name: x3, lower: -10, upper: 10}
  - {name: x4, lower: -10, upper: 10}
  - {name: x5, lower: -10, upper: 10}
  - {name: x6, lower: -10, upper: 10}
  - {name: x7, lower: -10, upper: 10}
  - {name: x8, lower: -10, upper: 10}
  - {name: x9, lower: 0, upper: 20}
minimize: -0.5*(x1*x4 - x2*x3 + x3*x9 - x5*x9 + x5*x8 - x6*x7)
constraints:
  - x3^2 + x4^2 <= 1
  - x9^2 <= 1
  - x5^2 + x6^2 <= 1
  - x1^2 + (x2 - x9)^2 <= 1
  - (x1 - x5)^2 + (x2 - x6)^2 <= 1
  - (x1 - x7)^2 + (x2 - x8)^2 <= 1
  - (x3 - x5)^2 + (x4 - x6)^2 <= 1
  - (x3 - x7)^2 + (x4 - x8)^2 <= 1
  - x7^2 + (x8 - x9)^2 <= 1
  - x2*x3 <= x1*x4
  - x3*x9 >= 0
  - x5*x9 <= 0
  - x6*x7 <= x5*x8
optimum: -0.8660254038
