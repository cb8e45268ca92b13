# A damped oscillation. The data are simulated, and the optimum is SciPy's from the true parameters.
name: ringing
data: ringing.csv
variables:
  - {name: b1, lower: -10, upper: 10}
  - {name: b2, lower: 0, upper: 5}
  - {name: b3, lower: 0, upper: 12}
  - {name: b4, lower: -4, upper: 4}
  - {name: b5, lower: -10, upper: 10}
fit: y = b1*exp(-b2*x)*cos(b3*x + b4) + b5
optimum: 0.08790907629
