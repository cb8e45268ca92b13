# Branin (1972), as in Dixon and Szego (1978). Three global minima.
name: branin
variables:
  - {name: a, lower: -5, upper: 10}
  - {name: b, lower: 0, upper: 15}
minimize: (b - 5.1/(4*pi^2)*a^2 + 5/pi*a - 6)^2 + 10*(1 - 1/(8*pi))*cos(a) + 10
optimum: 0.397887357729738
