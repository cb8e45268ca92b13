# Ackley (1987), with the optimum moved for this set. A funnel under ripples.
name: ackley5
constants:
  o: [4.1, -6.3, 2.2, 7.4, -3.5]
variables:
  - {name: x, size: 5, lower: -15, upper: 15}
minimize: 20 + e - 20*exp(-0.2*sqrt(mean((x - o)^2))) - exp(mean(cos(2*pi*(x - o))))
optimum: 0
