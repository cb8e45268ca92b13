# Rosen and Suzuki (1965) as a minimax problem (Luksan and Vlcek 2000), in a box chosen for this set. Three pieces meet at the optimum.
name: kinks4
variables:
  - {name: x, size: 4, lower: -3, upper: 4}
let:
  f: x[1]^2 + x[2]^2 + 2*x[3]^2 + x[4]^2 - 5*x[1] - 5*x[2] - 21*x[3] + 7*x[4]
  g1: sum(x^2) + x[1] - x[2] + x[3] - x[4] - 8
  g2: x[1]^2 + 2*x[2]^2 + x[3]^2 + 2*x[4]^2 - x[1] - x[4] - 10
  g3: 2*x[1]^2 + x[2]^2 + x[3]^2 + 2*x[1] - x[2] - x[4] - 5
minimize: f + 10*max(0, g1, g2, g3)
optimum: -44
