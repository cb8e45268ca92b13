# Hock and Schittkowski (1981). No multipliers exist at the optimum.
name: hs013
variables:
  - {name: x1, lower: 0, start: 2}
  - {name: x2, lower: 0, start: 2}
minimize: (x1 - 2)^2 + x2^2
constraints:
  - (1 - x1)^3 >= x2
optimum: 1
