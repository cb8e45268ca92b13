# Kocis and Grossmann (1989): the choice between two reactors.
name: reactors
variables:
  - {name: x1, lower: 0, upper: 20}
  - {name: x2, lower: 0, upper: 20}
  - {name: x3, lower: 0, upper: 10}
  - {name: x4, lower: 0, upper: 10}
  - {name: x5, lower: 0, upper: 1, integer: true}
  - {name: x6, lower: 0, upper: 1, integer: true}
minimize: 7.5*x5 + 5.5*x6 + 7*x3 + 6*x4 + 5*(x1 + x2)
constraints:
  - x5 + x6 == 1
  - 0.9*(1 - exp(-0.5*x3))*x1 + 0.8*(1 - exp(-0.4*x4))*x2 == 10
  - x3 <= 10*x5
  - x4 <= 10*x6
  - x1 <= 20*x5
  - x2 <= 20*x6
optimum: 99.239635
