# The preliminary test of Companys and Ribas: all twelve pairs of a first-job rule (A)
# and a next-job rule (B), each compared at its own best setting.
name: rules # results go to results/<name>
seed: 1 # decides the instances

instances:
  jobs: [20, 50, 100, 200]
  machines: [5, 10, 20]
  tardinessFactor: [0.2, 0.4]
  dueDateRange: [0.6, 1.2]
  replicates: 10

parameters:
  lambda: 0..1:0.05
  mu: 0..1:0.05

# N_A1 is N_A1_B2. B1 is a reconstruction of Ronconi and Henriques's rule.
procedures: [N_A1_B1, N_A2_B1, N_A3_B1, N_A4_B1, N_A1, N_A2, N_A3, N_A4, N_A1_B3, N_A2_B3, N_A3_B3, N_A4_B3]
