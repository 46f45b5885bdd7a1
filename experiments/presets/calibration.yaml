# The calibration of Companys and Ribas: their Table 1 and Fig. 1.
name: calibration # results go to results/<name>
seed: 1 # decides the instances

# 4 × 3 sizes, 2 × 2 due-date scenarios and 10 replicates: 480 instances.
# For your own, write:  instances: { files: [orders/] }
instances:
  jobs: [20, 50, 100, 200]
  machines: [5, 10, 20]
  tardinessFactor: [0.2, 0.4]
  dueDateRange: [0.6, 1.2]
  replicates: 10

# A value, a list, or a range from..to:step that includes its end.
parameters:
  lambda: 0..1:0.05 # picks the first job
  mu: 0..1:0.05 # picks the others: 0 by slack alone, 1 by idle time alone
  tieBreak: idle # or first, last, makespan, flowtime

procedures: [N_A1, N_A2, N_A3, N_A4]
