# Zakharov's function (Jamil and Yang 2013), with the optimum moved for this set. A steep ridge across all axes.
name: zakharov8
constants:
  o: [0.9, -1.1, 0.4, 1.3, -0.6, 0.2, -1.2, 0.8]
  k: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4]
variables:
  - {name: x, size: 8, lower: -2, upper: 2}
let:
  s: sum(k*(x - o))
minimize: sum((x - o)^2) + s^2 + s^4
optimum: 0
