# Hock and Schittkowski (1981).
name: hs015
variables:
  - {name: x1, upper: 0.5, start: -2}
  - {name: x2, start: 1}
minimize: 100*(x2 - x1^2)^2 + (1 - x1)^2
constraints:
  - x1*x2 >= 1
  - x1 + x2^2 >= 0
optimum: 306.5
