# Hock and Schittkowski (1981). Without its start.
name: hs040
variables:
  - {name: x1}
  - {name: x2}
  - {name: x3}
  - {name: x4}
minimize: -x1*x2*x3*x4
constraints:
  - x1^3 + x2^2 == 1
  - x1^2*x4 == x3
  - x4^2 == x2
optimum: -0.25
