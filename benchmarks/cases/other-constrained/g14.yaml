# CEC 2006 (Liang et al. 2006).
name: g14
variables:
  - {name: x1, lower: 0, upper: 10}
  - {name: x2, lower: 0, upper: 10}
  - {name: x3, lower: 0, upper: 10}
  - {name: x4, lower: 0, upper: 10}
  - {name: x5, lower: 0, upper: 10}
  - {name: x6, lower: 0, upper: 10}
  - {name: x7, lower: 0, upper: 10}
  - {name: x8, lower: 0, upper: 10}
  - {name: x9, lower: 0, upper: 10}
  - {name: x10, lower: 0, upper: 10}
minimize: x1*(ln(x1/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 6.089) + x2*(ln(x2/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 17.164) + x3*(ln(x3/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 34.054) + x4*(ln(x4/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 5.914) + x5*(ln(x5/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 24.721) + x6*(ln(x6/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 14.986) + x7*(ln(x7/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 24.1) + x8*(ln(x8/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 10.708) + x9*(ln(x9/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 26.662) + x10*(ln(x10/(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10)) - 22.179)
constraints:
  - x1 + 2*x2 + 2*x3 + x6 + x10 == 2
  - x4 + 2*x5 + x6 + x7 == 1
  - x3 + x7 + x8 + 2*x9 + x10 == 1
tolerance: 0.0001
optimum: -47.7648884595
