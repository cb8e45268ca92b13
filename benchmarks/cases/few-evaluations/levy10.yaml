# After Levy and Montalvo (1985): the middle term of their function for every variable, moved for this set. Many minima on a bowl.
name: levy10
constants:
  o: [3.1, -4.2, 1.7, -2.4, 5.3, -0.8, 2.6, -5.1, 4.4, -3.3]
variables:
  - {name: x, size: 10, lower: -10, upper: 10}
let:
  w: (x - o)/4
minimize: sum(w^2*(1 + 10*sin(pi*w + 1)^2))
optimum: 0
