# Hock and Schittkowski (1981).
name: hs064
variables:
  - {name: x1, lower: 1e-05, start: 1}
  - {name: x2, lower: 1e-05, start: 1}
  - {name: x3, lower: 1e-05, start: 1}
minimize: 5*x1 + 50000/x1 + 20*x2 + 72000/x2 + 10*x3 + 144000/x3
constraints:
  - 4/x1 + 32/x2 + 120/x3 <= 1
optimum: 6299.842428
