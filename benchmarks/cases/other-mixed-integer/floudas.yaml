# Floudas (1995).
name: floudas
variables:
  - {name: x1, lower: 0.2, upper: 1}
  - {name: x2, lower: -2.22554, upper: -1}
  - {name: x3, lower: 0, upper: 1, integer: true}
minimize: -0.7*x3 + 5*(x1 - 0.5)^2 + 0.8
constraints:
  - -exp(x1 - 0.2) <= x2
  - x2 + 1.1*x3 <= -1
  - x1 - 1.2*x3 <= 0.2
optimum: 1.076543
