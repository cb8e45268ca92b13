# The forms of version 3. Every later release must read this file as it stands.
version: 3
variables:
  - {name: k, lower: 0, upper: 9}
  - {name: gamma, lower: 0, upper: 9}
data: {one: problem-v3.csv, two: problem-v3.csv}
missing: skip
program:
  command: [printf, 'Q\n%s\n%s\n%s\n', "{k:8.2f}", "{gamma:10.1e}", "{k:6}"]
  outputs:
    flow: {column: Q}
    last: {size: 1}
fit:
  - one.y = cumsum(flow)
  - two.z = interp(two.t, one.t, flow) + erf(0) * gamma(gamma)
constraints:
  - diff(flow) < last
