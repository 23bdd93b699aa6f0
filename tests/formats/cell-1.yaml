version: 1
credit: "Made up, to keep version 1 opening"
chemistry: lithium-ion
capacity_ah: 3
circuit:
  ocv:
    discharge_v: [[0, 3.0], [0.1, 3.4], [1, 4.18]]
    charge_v: [[0, 3.02], [0.1, 3.42], [1, 4.2]]
    mv_per_k: [[0, 0.2], [1, 0.4]]
    crossover_soc: 0.1
  r0: { mohm: [[0, 40], [1, 20]], activation_k: [[0, 3000], [1, 3000]], bend_v: 1 }
  r1: { mohm: [[0, 15], [1, 15]], activation_k: [[0, 1000], [1, 1000]], bend_v: 0.2, tau_s: 20 }
  r2: { mohm: [[0, 20], [1, 10]], activation_k: [[0, 6000], [1, 6000]], bend_v: 0.5, tau_s: 200 }
  error_mv: [[0, 30], [0.3, 5], [1, 5]]
thermal:
  heat_capacity_j_per_k: [[0, 40], [1, 42]]
  heat_capacity_by_ambient_c: [[0, 0.95], [25, 1]]
  inner_k_per_w: [[0, 3], [1, 3]]
  inner_by_ambient_c: [[0, 1.1], [25, 1]]
  entropic_mv_per_k: [[0, -0.2], [1, 0.1]]
  diameter_mm: 18
  area_cm2: 42
  forced_w_per_m2k: 0
ageing:
  calendar: { loss_pct_in_a_year: [[0, 1], [1, 4]], activation_k: [[0, 4000], [1, 4000]], power: 0.5 }
  cycling: { loss_pct_in_1000_cycles: [[0, 15], [1, 15]], activation_k: [[0, -2000], [1, -2000]], power: 0.8 }
