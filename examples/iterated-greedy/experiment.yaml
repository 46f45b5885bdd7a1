name: iterated-greedy
instances: { jobs: [20, 50], machines: 5, replicates: 2 }
procedures:
  - { name: N_A1, parameters: { lambda: 0.45, mu: 0.35 } }
  - name: greedy
    module: ./iterated-greedy.mjs
    timeout: 1m
    repetitions: 3
    parameters:
      destroy: [2, 4, 6, 8]
      temperature: 0.1..0.9:0.4
      iterations: 200
