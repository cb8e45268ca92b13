# The cheapest shelf that sags by at most 1/300 of its span. SI units.
constants: {length: 2.4, load: 900}
variables:
  - {name: wood, values: [oak, pine]}
  - {name: brackets, values: [2, 3, 5]}
  - {name: thickness, lower: 0.012, upper: 0.045, step: 0.003}
  - {name: depth, lower: 0.25, upper: 0.4}
let:
  stiffness: if(wood == "oak", 12e9, 9e9) * depth * thickness^3 / 12
  span: length / (brackets - 1)
  sag: 5 * load * span^4 / (384 * stiffness)
minimize: if(wood == "oak", 2600, 1100) * length * depth * thickness + 9 * brackets
constraints:
  - sag <= span / 300
