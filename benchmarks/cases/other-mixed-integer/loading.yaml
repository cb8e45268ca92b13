# Exactly 13 items of six kinds within a weight. The optimum is by enumeration.
name: loading
variables:
  - {name: x1, lower: 0, upper: 9, integer: true}
  - {name: x2, lower: 0, upper: 9, integer: true}
  - {name: x3, lower: 0, upper: 9, integer: true}
  - {name: x4, lower: 0, upper: 9, integer: true}
  - {name: x5, lower: 0, upper: 9, integer: true}
  - {name: x6, lower: 0, upper: 9, integer: true}
minimize: -(92*x1 + 127*x2 + 115*x3 + 170*x4 + 215*x5 + 149*x6)
constraints:
  - 23*x1 + 31*x2 + 29*x3 + 44*x4 + 53*x5 + 38*x6 <= 500
  - x1 + x2 + x3 + x4 + x5 + x6 == 13
optimum: -2025
