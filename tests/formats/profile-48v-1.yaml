# A 48 V pack of 14 NCA cells for a Victron or SMA inverter. Run `safebms init DIR`, and copy this over DIR/profile.yaml.
# Every limit here is an assumption of the safety case: check it against your cells' data sheet.
version: 1
name: pack-48v
cells: 14
thermistors_per_ic: 4

cell:
  capacity_ah: 50
  empty_v: 3.00     # discharge tapers to nothing
  full_v: 4.20      # charge tapers to nothing
  trip_v: 4.25      # the first mechanism opens the relays
  damage_v: 4.35    # charging above this violates SG1; only the bench's judge uses it
  # After the C/20 discharge of a Panasonic 18650PF, measured by Phillip Kollmeyer
  # (doi 10.17632/wykht8y7tg.1), raised by 15 mV for its load.
  rest_voltage_by_soc:
    [[0, 2.515], [0.02, 3.090], [0.05, 3.270], [0.1, 3.346], [0.2, 3.476], [0.3, 3.559], [0.4, 3.617], [0.5, 3.680],
     [0.6, 3.785], [0.7, 3.875], [0.8, 3.961], [0.9, 4.068], [0.95, 4.109], [1, 4.185]]
  # No less than any cell's settled resistance. The current limits allow for it.
  most_mohm_by_temperature_c: [[-30, 14], [-10, 8], [0, 6], [10, 4.5], [25, 3], [45, 2]]

current:
  charge_a_by_temperature_c: [[-5, 0], [0, 15], [10, 50], [20, 100], [45, 100], [55, 0]]
  discharge_a_by_temperature_c: [[-30, 0], [-20, 60], [0, 150], [15, 250], [50, 250], [60, 0]]
  end_a: 2.5        # a taper that has fallen to this is over
  charger_lag_s: 5    # how slowly the slowest charger follows its limit; the taper starts early enough for it

sensing:
  cell_accuracy_mv: 5
  path_tolerance_mv: 20
  current_range_a: 400
  current_tolerance_a: 12
  voltage_range_v: 80
  thermistor_beta_k: 3435

relays:
  precharge_ohm: 10
  precharge_timeout_ms: 700
  precharge_rating_j: 4000
  precharge_cooling_w: 10
  link_discharge_timeout_ms: 30000
  open_below_a: 5
  stop_timeout_ms: 3000

can:
  protocols: [victron, vehicle] # ours too, to see every cell and to reset a fault
  bit_rate: 500000
  close: at-start               # an inverter sends no request

# The user's own pins, in the order of their numbers. docs/designs.md lists their uses.
spares:
  outputs: []       # such as [closed, fault, fan, can]
  pwm_outputs: []   # such as [fan, soc]
  inputs: []        # such as [can, can]
  pwm_inputs: []
  fan: { from_c: 30, full_c: 45 }

power_ic: true

# The stand-alone overvoltage protector on each monitor board, of the kind that latches. Remove this section if none is fitted.
protector: { trip_v: 4.30, tolerance_mv: 20, delay_ms: 1000 }

# The simulated hardware. The firmware never sees this section.
plant:
  r0_mohm: 1.3
  r1_mohm: 0.5
  tau1_s: 8
  r2_mohm: 0.7
  tau2_s: 100
  resistance_doubles_per_k: 25
  heat_capacity_j_per_k: 850
  cooling_w_per_k: 1.5
  capacity_spread_pct: 2
  resistance_spread_pct: 10
  soc_spread_pct: 0.5
  charger_most_a: 200     # what a charger or a braking inverter can give when nothing limits it
  link_uf: 10000
  link_bleed_ohm: 200     # switched in while the pack is disconnected
  contactor_close_ms: 25
  contactor_release_ms: 12
