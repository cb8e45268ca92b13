# The winner of a tuning against the defaults, on runs that the tuning did not see.
algorithms:
  - name: toy
    label: defaults
  - name: toy
    label: tuned
    parameters:
      rate: 0.683
problems:
  - line
instances: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27]
runs: 1
budget: 100
seed: 1
