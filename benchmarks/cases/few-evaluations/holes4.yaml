# Written for this set: a bowl whose evaluation fails (NaN) in nearly half of the box, beginning close to the optimum.
name: holes4
constants:
  o: [0.62, 0.44, 0.71, 0.28]
  w: [1, 4, 2, 8]
variables:
  - {name: x, size: 4, lower: 0, upper: 1}
let:
  z: x - o
minimize: sum(w*(exp(2*z) - 1 - 2*z)) + sum(z)^2 + 0*sqrt(1.12 - x[1] - x[2]) + 0*sqrt(x[4] - 0.1)
optimum: 0
