# Hock and Schittkowski (1981).
name: hs007
variables:
  - {name: x1, start: 2}
  - {name: x2, start: 2}
minimize: ln(1 + x1^2) - x2
constraints:
  - (1 + x1^2)^2 + x2^2 == 4
optimum: -1.7320508076
