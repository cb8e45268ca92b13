# CEC 2006 (Liang et al. 2006).
name: g08
variables:
  - {name: x1, lower: 0, upper: 10}
  - {name: x2, lower: 0, upper: 10}
minimize: -(sin(2*pi*x1)^3) * sin(2*pi*x2) / (x1^3 * (x1 + x2))
constraints:
  - x1^2 - x2 + 1 <= 0
  - 1 - x1 + (x2 - 4)^2 <= 0
optimum: -0.0958250414
