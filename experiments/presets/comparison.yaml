# The comparison of Companys and Ribas: their Table 2, at the settings of their Table 1.
name: comparison # results go to results/<name>
seed: 1 # decides the due dates

# Taillard's 120 flow shops, from 20 × 5 to 500 × 20, under four due-date scenarios.
instances:
  suite: taillard
  tardinessFactor: [0.2, 0.4]
  dueDateRange: [0.6, 1.2]

# `--from results/calibration` takes the settings from a calibration of your own instead.
procedures:
  - { name: N_A1, parameters: { lambda: 0.45, mu: 0.35 } }
  - { name: N_A2, parameters: { lambda: 0.1, mu: 0.35 } }
  - { name: N_A3, parameters: { lambda: 0.1, mu: 0.3 } }
  - { name: N_A4, parameters: { lambda: 0.15, mu: 0.35 } }
  - N_EDD
  - N_sl
  - N_FPD # rests on a reconstruction of Ronconi and Henriques's rule

report:
  by: [jobs, machines]
