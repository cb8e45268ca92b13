# What does each part of the default modular swarm add?
algorithms:
  - name: modular-pso
    label: Default
  - name: modular-pso
    label: Coordinate axes
    parameters: {principal-axes.learning-rate: 0}
  - name: modular-pso
    label: No elite
    parameters: {neighbourhood: global}
  - name: modular-pso
    label: No restarts
    parameters: {restart: never}
  - name: modular-pso
    label: Leader apart
    parameters: {leader: apart}
  - name: modular-pso
    label: Only
    sweep:
      trials: [gaussian-step, differential-mutation, none]
problems: [bbob]
dimensions: [10]
instances: [4-8]
runs: 1
stop-at-error: 1e-8
