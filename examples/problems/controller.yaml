# The program is started once for each point.
variables:
  - {name: kp, lower: 0.01, upper: 10, scale: log}
  - {name: ki, lower: 0.01, upper: 10, scale: log}
minimize:
  command: [python3, controller.py, "{kp}", "{ki}"]
  constraints: 1
  timeout: 60s
