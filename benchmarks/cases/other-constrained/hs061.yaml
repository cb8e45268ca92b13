# Hock and Schittkowski (1981). The Jacobian is singular at the start.
name: hs061
variables:
  - {name: x1, start: 0}
  - {name: x2, start: 0}
  - {name: x3, start: 0}
minimize: 4*x1^2 + 2*x2^2 + 2*x3^2 - 33*x1 + 16*x2 - 24*x3
constraints:
  - 3*x1 - 2*x2^2 == 7
  - 4*x1 - x3^2 == 11
optimum: -143.6461422
