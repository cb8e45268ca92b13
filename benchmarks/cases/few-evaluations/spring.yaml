# The tension spring of Belegundu (1982) and Arora (1989). Under 1% of the box is feasible.
name: spring
variables:
  - {name: d, lower: 0.05, upper: 2}
  - {name: D, lower: 0.25, upper: 1.3}
  - {name: N, lower: 2, upper: 15}
minimize: (N + 2) * D * d^2
constraints:
  - D^3 * N / (71785 * d^4) >= 1
  - (4 * D^2 - d * D) / (12566 * (D * d^3 - d^4)) + 1 / (5108 * d^2) <= 1
  - 140.45 * d / (D^2 * N) >= 1
  - (d + D) / 1.5 <= 1
optimum: 0.012665232788
