# Hock and Schittkowski (1981).
name: hs039
variables:
  - {name: x1, start: 2}
  - {name: x2, start: 2}
  - {name: x3, start: 2}
  - {name: x4, start: 2}
minimize: -x1
constraints:
  - x2 - x1^3 - x3^2 == 0
  - x1^2 - x2 - x4^2 == 0
optimum: -1
