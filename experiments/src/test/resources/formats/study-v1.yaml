# A study file of version 1. Every later release must read it as it stands.
version: 1
algorithms:
  - pso
  - name: eopso
    label: no
    parameters: {variant: null, swarm-size: 10}
    budget: 3 iterations
  - name: eopso
    sweep:
      jumping-rate: [0.1, 0.5]
problems: [sphere, rastrigin]
dimensions: [2, 3]
instances: [1-2, 7]
shifted: yes
runs: 1
budget: 50 D
seed: 010
precision: 1e-6
