# CEC 2006 (Liang et al. 2006).
name: g24
variables:
  - {name: x1, lower: 0, upper: 3}
  - {name: x2, lower: 0, upper: 4}
minimize: -x1 - x2
constraints:
  - -2*x1^4 + 8*x1^3 - 8*x1^2 + x2 <= 2
  - -4*x1^4 + 32*x1^3 - 88*x1^2 + 96*x1 + x2 <= 36
optimum: -5.5080132716
