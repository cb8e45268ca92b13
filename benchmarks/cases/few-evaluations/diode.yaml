# The single-diode model of the RTC France solar cell (Easwarakhanthan et al. 1986), as a plain formula. A narrow, curved valley.
name: diode
constants:
  V: [-0.2057, -0.1291, -0.0588, 0.0057, 0.0646, 0.1185, 0.1678, 0.2132, 0.2545, 0.2924, 0.3269, 0.3585, 0.3873,
      0.4137, 0.4373, 0.4590, 0.4784, 0.4960, 0.5119, 0.5265, 0.5398, 0.5521, 0.5633, 0.5736, 0.5833, 0.5900]
  I: [0.7640, 0.7620, 0.7605, 0.7605, 0.7600, 0.7590, 0.7570, 0.7570, 0.7555, 0.7540, 0.7505, 0.7465, 0.7385,
      0.7280, 0.7065, 0.6755, 0.6320, 0.5730, 0.4990, 0.4130, 0.3165, 0.2120, 0.1035, -0.0100, -0.1230, -0.2100]
variables:
  - {name: Iph, lower: 0, upper: 1}
  - {name: Isd, lower: 0, upper: 1}
  - {name: Rs, lower: 0, upper: 0.5}
  - {name: Rsh, lower: 0, upper: 100}
  - {name: ideality, lower: 1, upper: 2}
let:
  vt: 1.3806503e-23*306.15/1.60217646e-19
  u: V + I*Rs
minimize: sqrt(mean((Iph - 1e-6*Isd*(exp(u/(ideality*vt)) - 1) - u/(Rsh + 1e-9) - I)^2))
optimum: 9.8602188e-4
