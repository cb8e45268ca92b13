# Hock and Schittkowski (1981). The equalities are dependent.
name: hs055
variables:
  - {name: x1, lower: 0, upper: 1, start: 1}
  - {name: x2, lower: 0, start: 2}
  - {name: x3, lower: 0, start: 0}
  - {name: x4, lower: 0, upper: 1, start: 0}
  - {name: x5, lower: 0, start: 0}
  - {name: x6, lower: 0, start: 2}
minimize: x1 + 2*x2 + 4*x5 + exp(x1*x4)
constraints:
  - x1 + 2*x2 + 5*x5 == 6
  - x1 + x2 + x3 == 3
  - x4 + x5 + x6 == 2
  - x1 + x4 == 1
  - x2 + x5 == 2
  - x3 + x6 == 2
optimum: 6.3333333333
