# A program that takes uneven times and hardly any processor time.
variables:
  - {name: x, size: 5, lower: -4, upper: 4}
minimize:
  command: [python3, sleeper.py]
  folder: shared
