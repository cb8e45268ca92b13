# A problem file of version 1. Every later release must read it as it stands.
version: 1
name: every-key
variables:
  - {name: d, lower: 0.5, upper: 2, start: 1.5}
  - name: D
    lower: 1e-4
    upper: 1e2
    scale: log
  - {name: N, lower: 2, upper: 200_000, integer: true, start: 10}
maximize: -(N + 2) * D * d^2
constraints:
  - d + D <= 3
  - sqrt(N) >= 2 * d
optimum: -0.0001
