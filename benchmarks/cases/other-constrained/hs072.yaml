# Hock and Schittkowski (1981).
name: hs072
variables:
  - {name: x1, lower: 0.001, upper: 400000, start: 1}
  - {name: x2, lower: 0.001, upper: 300000, start: 1}
  - {name: x3, lower: 0.001, upper: 200000, start: 1}
  - {name: x4, lower: 0.001, upper: 100000, start: 1}
minimize: 1 + x1 + x2 + x3 + x4
constraints:
  - 4/x1 + 2.25/x2 + 1/x3 + 0.25/x4 <= 0.0401
  - 0.16/x1 + 0.36/x2 + 0.64/x3 + 0.64/x4 <= 0.010085
optimum: 727.67936
