# CEC 2006 (Liang et al. 2006).
name: g10
variables:
  - {name: x1, lower: 100, upper: 10000}
  - {name: x2, lower: 1000, upper: 10000}
  - {name: x3, lower: 1000, upper: 10000}
  - {name: x4, lower: 10, upper: 1000}
  - {name: x5, lower: 10, upper: 1000}
  - {name: x6, lower: 10, upper: 1000}
  - {name: x7, lower: 10, upper: 1000}
  - {name: x8, lower: 10, upper: 1000}
minimize: x1 + x2 + x3
constraints:
  - 0.0025*(x4 + x6) <= 1
  - 0.0025*(x5 + x7 - x4) <= 1
  - 0.01*(x8 - x5) <= 1
  - 833.33252*x4 + 100*x1 - x1*x6 <= 83333.333
  - 1250*x5 + x2*x4 - 1250*x4 <= x2*x7
  - 1250000 + x3*x5 - 2500*x5 <= x3*x8
optimum: 7049.2480205287
