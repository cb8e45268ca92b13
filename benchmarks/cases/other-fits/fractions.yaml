# Two decays whose shares sum to 1. The data are simulated, and the optimum is SciPy's from the true parameters.
name: fractions
data: fractions.csv
variables:
  - {name: b1, lower: 0, upper: 10}
  - {name: b2, lower: 0, upper: 10}
  - {name: b3, lower: 0, upper: 10}
  - {name: b4, lower: 0, upper: 10}
fit: y = b1*exp(-b2*x) + b3*exp(-b4*x)
constraints:
  - b1 + b3 == 1
optimum: 0.0006026169501
