version: 1
chemistry: lead-acid
capacity_ah: 60
lead_acid:
  cells: 6
  emf_v: [[0, 11.65], [0.25, 12.00], [0.5, 12.29], [0.75, 12.535], [1, 12.75]]
  error_mv: 10
  resistance: { full_mohm: 5, empty_ratio: 1.6, doubles_per_k: 70 }
  reaction: { bend_v: 0.07, bend_a: 2.5 }
  diffusion: { soc_per_c: 1.0, slowest_s: 1500 }
  stratification: { soc_per_capacity: 0.055, most_soc: 0.2, mixed_by_capacity: 0.007 }
  gassing_a: 0.15
