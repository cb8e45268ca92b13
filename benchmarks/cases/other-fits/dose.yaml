# A dose-response curve, with no bounds and no start. The data are simulated, and the optimum is SciPy's from the true parameters.
name: dose
data: dose.csv
variables:
  - {name: b1}
  - {name: b2}
  - {name: b3}
  - {name: b4}
fit: y = b1 + (b2 - b1)/(1 + (x/b3)^b4)
optimum: 314.9084234
