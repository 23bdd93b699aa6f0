  - id: SM60
    name: bleed switch check
    technique: monitored outputs
    usual: high
    spf_pct: 0
    latent_pct: 99
    diagnoses: [balance-switch.faulty]
