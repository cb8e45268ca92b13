# Written for this set: a smooth, skewed bowl with unequal scales and two couplings. The optimum is interior.
name: bowl20
constants:
  o: [0.62, 0.21, 0.77, 0.35, 0.18, 0.83, 0.44, 0.69, 0.27, 0.58, 0.15, 0.73, 0.39, 0.86, 0.31, 0.66, 0.23, 0.79, 0.52, 0.12]
  w: [1, 12, 3, 30, 2, 7, 1.5, 20, 5, 1, 9, 2.5, 16, 4, 1.2, 25, 6, 2, 10, 3.5]
  s: [1, -1, 1, 1, -1, -1, 1, -1, 1, 1, -1, 1, -1, -1, 1, -1, 1, -1, -1, 1]
variables:
  - {name: x, size: 20, lower: 0, upper: 1}
let:
  z: x - o
minimize: sum(w*(exp(2*s*z) - 1 - 2*s*z)) + 3*sum(z)^2 + 3*sum(s*z)^2
optimum: 0
