  - id: SM40
    name: location of a broken ring
    technique: time-out, beside the chain check's information redundancy and frame counter
    usual: high
    spf_pct: 99
    latent_pct: 99
    diagnoses: [chain.broken]
