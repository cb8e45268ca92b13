# Written for this set: three integers whose best values the three reals must follow.
name: mixed6
variables:
  - {name: k, size: 3, lower: 0, upper: 12, integer: true}
  - {name: x, size: 3, lower: -2, upper: 3}
minimize: 0.3*(k[1] - 3.3)^2 + 0.1*(k[2] - k[1] - 5.8)^2 + ln(1 + (k[3] - 4)^2) + 4*sum((x - k/4 + 1)^2) + (x[1] - x[3] + (k[3] - k[1])/4)^4
optimum: 0.031
