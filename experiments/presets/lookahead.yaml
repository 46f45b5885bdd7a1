# The surface of `beam`, which is flowcal's own procedure and not the paper's.
name: lookahead # results go to results/<name>
seed: 1 # decides the instances

# The paper's sizes and due-date scenarios, with 2 replicates: 96 instances.
instances:
  jobs: [20, 50, 100, 200]
  machines: [5, 10, 20]
  tardinessFactor: [0.2, 0.4]
  dueDateRange: [0.6, 1.2]
  replicates: 2

procedures:
  - name: beam
    parameters:
      width: 100 # how many partial sequences are kept; the time grows with it
      pace: 0.2..1.4:0.2 # how much time each waiting job is expected to waste
      blur: 2..14:2 # how rough the forecast is taken to be, in jobs
