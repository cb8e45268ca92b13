# Hock and Schittkowski (1981).
name: hs006
variables:
  - {name: x1, start: -1.2}
  - {name: x2, start: 1}
minimize: (1 - x1)^2
constraints:
  - 10*(x2 - x1^2) == 0
optimum: 0
