# A rational function whose limit is held below the one that the data suggest. The data are simulated, and the optimum is SciPy's from the true parameters.
name: rational
data: rational.csv
variables:
  - {name: b1, lower: -10, upper: 10}
  - {name: b2, lower: -1, upper: 1}
  - {name: b3, lower: 0, upper: 0.1}
  - {name: b4, lower: -0.1, upper: 0.1}
  - {name: b5, lower: 0, upper: 0.001}
fit: y = (b1 + b2*x + b3*x^2)/(1 + b4*x + b5*x^2)
constraints:
  - b3 <= 100*b5
optimum: 1.310398047
