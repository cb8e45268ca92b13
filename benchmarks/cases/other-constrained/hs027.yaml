# Hock and Schittkowski (1981).
name: hs027
variables:
  - {name: x1, start: 2}
  - {name: x2, start: 2}
  - {name: x3, start: 2}
minimize: 0.01*(x1 - 1)^2 + (x2 - x1^2)^2
constraints:
  - x1 + x3^2 + 1 == 0
optimum: 0.04
