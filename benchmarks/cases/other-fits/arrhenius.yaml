# A rate law of very unequal parameters, with no bounds and no start. The data are simulated, and the optimum is SciPy's from the true parameters.
name: arrhenius
data: arrhenius.csv
variables:
  - {name: b1}
  - {name: b2}
fit: y = b1*exp(-b2/x)
optimum: 0.07555383777
