# The paper's four procedures, at the settings of its Table 1, against flowcal's own `beam` and `ig`.
name: search # results go to results/<name>
seed: 2 # decides the instances and the runs of ig; the defaults were chosen on seed 1

# The paper's sizes and due-date scenarios, with 2 replicates: 96 instances.
instances:
  jobs: [20, 50, 100, 200]
  machines: [5, 10, 20]
  tardinessFactor: [0.2, 0.4]
  dueDateRange: [0.6, 1.2]
  replicates: 2

procedures:
  - { name: N_A1, parameters: { lambda: 0.45, mu: 0.35 } }
  - { name: N_A2, parameters: { lambda: 0.1, mu: 0.35 } }
  - { name: N_A3, parameters: { lambda: 0.1, mu: 0.3 } }
  - { name: N_A4, parameters: { lambda: 0.15, mu: 0.35 } }
  - { name: beam, parameters: { width: 100 } }
  - { name: ig, parameters: { iterations: 1000 }, repetitions: 2 }

report:
  by: [jobs]
