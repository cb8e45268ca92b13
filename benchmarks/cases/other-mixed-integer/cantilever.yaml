# The stepped cantilever of Thanedar and Vanderplaats (1995), with whole widths. The optimum is by enumeration.
name: cantilever
variables:
  - {name: x1, lower: 1, upper: 5, integer: true}
  - {name: x2, lower: 1, upper: 5, integer: true}
  - {name: x3, lower: 1, upper: 5, integer: true}
  - {name: x4, lower: 30, upper: 65}
  - {name: x5, lower: 30, upper: 65}
  - {name: x6, lower: 30, upper: 65}
minimize: 100*(x1*x4 + x2*x5 + x3*x6)
constraints:
  - 6*50000*500/(x1*x4^2) <= 14000
  - 6*50000*400/(x2*x5^2) <= 14000
  - 6*50000*300/(x3*x6^2) <= 14000
  - x4 <= 20*x1
  - x5 <= 20*x2
  - x6 <= 20*x3
optimum: 47851.4052
