# The weight of a light aircraft's wing (Forrester, Sobester and Keane 2008). Nine variables end on a bound.
name: wing
variables:
  - {name: Sw, lower: 150, upper: 200}
  - {name: Wfw, lower: 220, upper: 300}
  - {name: A, lower: 6, upper: 10}
  - {name: sweep, lower: -10, upper: 10}
  - {name: q, lower: 16, upper: 45}
  - {name: taper, lower: 0.5, upper: 1}
  - {name: tc, lower: 0.08, upper: 0.18}
  - {name: Nz, lower: 2.5, upper: 6}
  - {name: Wdg, lower: 1700, upper: 2500}
  - {name: Wp, lower: 0.025, upper: 0.08}
let:
  c: cos(sweep*pi/180)
minimize: 0.036*Sw^0.758*Wfw^0.0035*(A/c^2)^0.6*q^0.006*taper^0.04*(100*tc/c)^(-0.3)*(Nz*Wdg)^0.49 + Sw*Wp
optimum: 123.2536717
