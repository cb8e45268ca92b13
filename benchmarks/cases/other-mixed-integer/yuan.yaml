# Yuan et al. (1988).
name: yuan
variables:
  - {name: x1, lower: 0, upper: 10}
  - {name: x2, lower: 0, upper: 10}
  - {name: x3, lower: 0, upper: 10}
  - {name: x4, lower: 0, upper: 1, integer: true}
  - {name: x5, lower: 0, upper: 1, integer: true}
  - {name: x6, lower: 0, upper: 1, integer: true}
  - {name: x7, lower: 0, upper: 1, integer: true}
minimize: (x4 - 1)^2 + (x5 - 2)^2 + (x6 - 1)^2 - ln(x7 + 1) + (x1 - 1)^2 + (x2 - 2)^2 + (x3 - 3)^2
constraints:
  - x1 + x2 + x3 + x4 + x5 + x6 <= 5
  - x6^2 + x1^2 + x2^2 + x3^2 <= 5.5
  - x4 + x1 <= 1.2
  - x5 + x2 <= 1.8
  - x6 + x3 <= 2.5
  - x7 + x1 <= 1.2
  - x5^2 + x2^2 <= 1.64
  - x6^2 + x3^2 <= 4.25
  - x5^2 + x3^2 <= 4.64
optimum: 4.579582
