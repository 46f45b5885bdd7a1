# How much ties matter: between jobs of equal priority (jobTieBreak), which the paper's conclusion
# asks about, and between equally tardy positions in insertion (tieBreak), which it does not discuss.
name: tie-breaks # results go to results/<name>
seed: 1 # decides the instances

instances:
  jobs: [20, 50, 100, 200]
  machines: [5, 10, 20]
  tardinessFactor: [0.2, 0.4]
  dueDateRange: [0.6, 1.2]
  replicates: 10

parameters:
  tieBreak: [first, last, makespan, idle, flowtime]
  jobTieBreak: [longest, shortest, number] # N_EDD and N_sl only

# N_A1..N_A4 run at the settings of the paper's Table 1.
procedures:
  - { name: N_A1, parameters: { lambda: 0.45, mu: 0.35 } }
  - { name: N_A2, parameters: { lambda: 0.1, mu: 0.35 } }
  - { name: N_A3, parameters: { lambda: 0.1, mu: 0.3 } }
  - { name: N_A4, parameters: { lambda: 0.15, mu: 0.35 } }
  - N_EDD
  - N_sl

report:
  by: [jobs]
