# Hock and Schittkowski (1981).
name: hs104
variables:
  - {name: x1, lower: 0.1, upper: 10}
  - {name: x2, lower: 0.1, upper: 10}
  - {name: x3, lower: 0.1, upper: 10}
  - {name: x4, lower: 0.1, upper: 10}
  - {name: x5, lower: 0.1, upper: 10}
  - {name: x6, lower: 0.1, upper: 10}
  - {name: x7, lower: 0.1, upper: 10}
  - {name: x8, lower: 0.1, upper: 10}
minimize: 0.4*(x1/x7)^0.67 + 0.4*(x2/x8)^0.67 + 10 - x1 - x2
constraints:
  - 0.0588*x5*x7 + 0.1*x1 <= 1
  - 0.0588*x6*x8 + 0.1*x1 + 0.1*x2 <= 1
  - 4*x3/x5 + 2/(x3^0.71*x5) + 0.0588*x7/x3^1.3 <= 1
  - 4*x4/x6 + 2/(x4^0.71*x6) + 0.0588*x8/x4^1.3 <= 1
optimum: 3.9511634396
