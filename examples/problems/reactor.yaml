# Three rate constants of a simulator, from two measured concentrations.
variables:
  - {name: forward, lower: 0.01, upper: 10, scale: log, start: 0.5}
  - {name: back, lower: 0.01, upper: 10, scale: log, start: 0.5}
  - {name: decay, lower: 0.01, upper: 10, scale: log, start: 0.5}
program:
  command: [python3, reactor.py, "{forward}", "{back}", "{decay}"]
  folder: private
  outputs:
    A: {file: series.csv, column: A}
    B: {file: series.csv, column: B}
    yield: {after: "Yield of C ="}
data: reactor.csv
fit:
  - measured_A = A
  - measured_B = B
