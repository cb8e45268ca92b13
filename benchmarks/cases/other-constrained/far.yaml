# A linear programme whose optimum lies far from 0, with no start and no upper bounds.
name: far
variables:
  - {name: x1, lower: 0}
  - {name: x2, lower: 0}
  - {name: x3, lower: 0}
minimize: -(3*x1 + 5*x2 + 4*x3) / 1000
constraints:
  - 2*x1 + 3*x2 <= 8e6
  - 2*x2 + 5*x3 <= 1e7
  - 3*x1 + 2*x2 + 4*x3 <= 1.5e7
optimum: -18658.5365853659
