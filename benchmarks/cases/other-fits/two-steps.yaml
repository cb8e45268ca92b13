# Two logistic steps. The data are simulated, and the optimum is SciPy's from the true parameters.
name: two-steps
data: two-steps.csv
variables:
  - {name: b1, lower: -200, upper: 200}
  - {name: b2, lower: -100, upper: 200}
  - {name: b3, lower: 0, upper: 50}
  - {name: b4, lower: -200, upper: 200}
  - {name: b5, lower: -100, upper: 200}
  - {name: b6, lower: 0, upper: 50}
  - {name: b7, lower: -200, upper: 200}
fit: y = b1/(1 + exp((b2 - x)/b3)) + b4/(1 + exp((b5 - x)/b6)) + b7
optimum: 9.847556421
