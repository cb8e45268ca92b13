# Newton's law of cooling. The readings are simulated.
data: cooling.csv
variables:
  - {name: a, start: 20}
  - {name: b, start: 60}
  - {name: k, lower: 0, start: 0.1}
fit: T = a + b * exp(-k * t)
