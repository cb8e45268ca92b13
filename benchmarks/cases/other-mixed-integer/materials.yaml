# A tie rod of one of five materials. For each, the least area is the larger of its two limits.
name: materials
variables:
  - {name: x1, values: [steel, oak, alloy, carbon, bamboo]}
  - {name: x2, lower: 1, upper: 2000}
  - {name: x3, values: [1, 2, 3, 4, 6]}
minimize: x3*(x2*if(x1 == "steel", 7.8, if(x1 == "oak", 1.1, if(x1 == "alloy", 5.4, if(x1 == "carbon", 30, 0.9)))) + 100)
constraints:
  - x3*x2*if(x1 == "steel", 250, if(x1 == "oak", 40, if(x1 == "alloy", 200, if(x1 == "carbon", 900, 30)))) >= 100000
  - x2 <= 300
optimum: 2900
