# Hock and Schittkowski (1981).
name: hs114
variables:
  - {name: x1, lower: 1e-05, upper: 2000}
  - {name: x2, lower: 1e-05, upper: 16000}
  - {name: x3, lower: 1e-05, upper: 120}
  - {name: x4, lower: 1e-05, upper: 5000}
  - {name: x5, lower: 1e-05, upper: 2000}
  - {name: x6, lower: 85, upper: 93}
  - {name: x7, lower: 90, upper: 95}
  - {name: x8, lower: 3, upper: 12}
  - {name: x9, lower: 1.2, upper: 4}
  - {name: x10, lower: 145, upper: 162}
minimize: 5.04*x1 + 0.035*x2 + 10*x3 + 3.36*x5 - 0.063*x4*x7
constraints:
  - 35.82 - 0.222*x10 >= 0.9*x9
  - 3*x7 - 133 >= 0.99*x10
  - 35.82 - 0.222*x10 <= x9/0.9
  - 3*x7 - 133 <= x10/0.99
  - 1.12*x1 + 0.13167*x1*x8 - 0.00667*x1*x8^2 >= 0.99*x4
  - 57.425 + 1.098*x8 - 0.038*x8^2 + 0.325*x6 >= 0.99*x7
  - 1.12*x1 + 0.13167*x1*x8 - 0.00667*x1*x8^2 <= x4/0.99
  - 57.425 + 1.098*x8 - 0.038*x8^2 + 0.325*x6 <= x7/0.99
  - 1.22*x4 == x1 + x5
  - 98000*x3/(x4*x9 + 1000*x3) == x6
  - (x2 + x5)/x1 == x8
optimum: -1768.80696
