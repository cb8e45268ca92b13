# The nearest point to (2, 2) on the unit circle, with one variable in nanometres and one in megametres.
name: units
variables:
  - {name: x1, lower: 0, upper: 10000000000.0}
  - {name: x2, lower: 0, upper: 1e-05}
minimize: (x1/1e9 - 2)^2 + (x2*1e6 - 2)^2
constraints:
  - (x1/1e9)^2 + (x2*1e6)^2 == 1
optimum: 3.3431457505
