# A problem file of version 2. Every later release must read it as it stands.
version: 2
constants: {scale: 2, cap: [1, 1]}
data: problem-v2.csv
variables:
  - {name: w, size: 2, lower: 0, upper: 1}
  - {name: plate, lower: 0.0625, upper: 2, step: 0.0625}
  - {name: bar, values: [6, 8, 10, 12.5]}
  - {name: wood, choices: [oak, pine]}
  - {name: k, lower: -.inf, start: 1}
let:
  offset: if(wood == "oak" or not k > 0, 5, scale)
fit: y = offset + w[2] * x
constraints:
  - sum(w) == 1
  - w <= cap
require:
  - plate <= bar / 4
tolerance: 1e-3
noisy: true
