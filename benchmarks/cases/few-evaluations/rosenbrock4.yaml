# Rosenbrock (1960), chained to 4 variables, in De Jong's box. A curved valley.
name: rosenbrock4
variables:
  - {name: x, size: 4, lower: -2.048, upper: 2.048}
minimize: 100*((x[2] - x[1]^2)^2 + (x[3] - x[2]^2)^2 + (x[4] - x[3]^2)^2) + (1 - x[1])^2 + (1 - x[2])^2 + (1 - x[3])^2
optimum: 0
