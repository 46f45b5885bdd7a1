name: annealing
instances: { jobs: 20, machines: 5, replicates: 2 }
procedures:
  - N_EDD
  - name: annealing
    command: ./target-runner
    timeout: 30s
    repetitions: 2
    parameters:
      move: [swap, insert]
      temperature: [1, 30, 100]
