# The least risky mix of four independent assets that earns at least 5%.
constants:
  risk: [0.10, 0.13, 0.16, 0.19]
  gain: [0.03, 0.05, 0.06, 0.08]
variables:
  - {name: w, size: 4, lower: 0, upper: 1}
minimize: sum((risk * w)^2)
constraints:
  - sum(w) == 1
  - sum(gain * w) >= 0.05
  - w <= 0.5
tolerance: 1e-8
