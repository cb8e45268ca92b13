algorithms:
  - name: modular-pso
    label: swarm
    sweep:
      trials: [none, creep, gaussian-step, creep+gaussian-step]
problems: [bbob-f2, bbob-f3, bbob-f8, bbob-f10]
dimensions: [5]
runs: 10
budget: 300 D
