# Hock and Schittkowski (1981). Without its start.
name: hs077
variables:
  - {name: x1}
  - {name: x2}
  - {name: x3}
  - {name: x4}
  - {name: x5}
minimize: (x1 - 1)^2 + (x1 - x2)^2 + (x3 - 1)^2 + (x4 - 1)^4 + (x5 - 1)^6
constraints:
  - x1^2*x4 + sin(x4 - x5) == 2*sqrt(2)
  - x2 + x3^4*x4^2 == 8 + sqrt(2)
optimum: 0.24150513
