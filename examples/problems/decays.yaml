# Two decays that share a baseline.
variables:
  - {name: y0, start: 10}
  - {name: a, size: 2, start: 50}
  - {name: k, size: 2, start: 1}
data: {cold: cold.csv, warm: warm.csv}
fit:
  - cold.y = y0 + a[1] * exp(-k[1] * cold.t)
  - warm.y = y0 + a[2] * exp(-k[2] * warm.t)
