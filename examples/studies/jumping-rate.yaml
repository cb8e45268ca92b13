# Does EOPSO's jumping rate matter once the optimum is off centre?
algorithms:
  - l-shade
  - name: pso
    label: PSO, 20 particles
    parameters: {swarm-size: 20}
  - name: eopso
    label: EOPSO
    sweep:
      jumping-rate: [0.1, 0.3, 0.6]
problems:
  - rastrigin-shifted
  - ackley-shifted
  - ../problems/spring.yaml
dimensions: [5, 10]
runs: 10
budget: 1000 D
seed: 1
