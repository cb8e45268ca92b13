# Three overlapping peaks on a slope. The data are simulated, and the optimum is SciPy's from the true parameters.
name: peaks
data: peaks.csv
variables:
  - {name: b1, lower: 0, upper: 50}
  - {name: b2, lower: 0, upper: 100}
  - {name: b3, lower: 0.1, upper: 50}
  - {name: b4, lower: 0, upper: 50}
  - {name: b5, lower: 0, upper: 100}
  - {name: b6, lower: 0.1, upper: 50}
  - {name: b7, lower: 0, upper: 50}
  - {name: b8, lower: 0, upper: 100}
  - {name: b9, lower: 0.1, upper: 50}
  - {name: b10, lower: -1, upper: 1}
fit: y = b1/(1 + ((x - b2)/b3)^2) + b4/(1 + ((x - b5)/b6)^2) + b7/(1 + ((x - b8)/b9)^2) + b10*x
optimum: 0.4783927074
