name: tuned-greedy
instances: { jobs: [15, 25], machines: 5, dueDateRange: 0.6, replicates: 10 }
test: { seed: 2, replicates: 5 }
budget: 300
procedures:
  - name: greedy
    module: ../iterated-greedy/iterated-greedy.mjs
    timeout: 1m
    parameters:
      destroy: { from: 1, to: 12, integer: true }
      temperature: { from: 0.01, to: 100, log: true }
      iterations: 30
    initial:
      - { destroy: 1, temperature: 10 }
