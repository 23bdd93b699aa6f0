# A hybrid vehicle's pack of 48 small high-rate NCA cells, on a ring of four-cell monitors. That IC cannot be bought:
# docs/monitors.md says what it is modelled on.
# Every limit here is an assumption of the safety case: check it against your cells' data sheet.
version: 2
name: hev-48
cells: 48
thermistors_per_ic: 2           # for each board of four cells; the controller reads them

monitors:
  chip: four-cell
  service_plug_after_cell: 24   # between two boards. Remove it if there is no plug
  sense_wires_per_tap: 2        # the measuring path has a harness of its own. With 1, a bridge can hide an overcharge

cell:
  capacity_ah: 5
  model: nca        # for the estimators: nca, lfp, or a file in this folder from 'safebms fit'. Without it, charge is only counted
  low_damage_v: 2.30  # 3 s under this lock the pack out, and discharging there for longer violates SG4
  low_trip_v: 2.70    # the first mechanism stops the pack
  empty_v: 3.00     # discharge tapers to nothing
  # One IC may read 50 mV low and end the charge late, while the other reads 50 mV high and trips early.
  full_v: 4.12      # charge tapers to nothing
  trip_v: 4.25      # the first mechanism opens the relays
  damage_v: 4.35    # charging above this violates SG1; only the bench's test oracle uses it
  # The curve of ev-96, after the Panasonic 18650PF that Phillip Kollmeyer measured (doi 10.17632/wykht8y7tg.1),
  # with SOC 1 moved down to the narrower window's end.
  rest_voltage_by_soc:
    [[0, 2.515], [0.021, 3.090], [0.053, 3.270], [0.105, 3.346], [0.211, 3.476], [0.316, 3.559], [0.421, 3.617],
     [0.526, 3.680], [0.632, 3.785], [0.737, 3.875], [0.842, 3.961], [1, 4.115]]
  # No less than any cell's settled resistance. The current limits allow for it.
  max_mohm_by_temperature_c: [[-30, 22], [-10, 13], [0, 10], [10, 7.5], [25, 5], [45, 3]]

current:
  charge_a_by_temperature_c: [[-5, 0], [0, 10], [10, 30], [20, 60], [45, 60], [55, 0]]
  discharge_a_by_temperature_c: [[-30, 0], [-20, 25], [0, 60], [15, 100], [50, 100], [60, 0]]
  end_a: 1          # a taper that has fallen to this is over
  charger_lag_s: 0.3  # how slowly the slowest charger follows its limit; the taper starts early enough for it
  # charge_steps: [[0, 60], [0.5, 48], [0.8, 24]]   # amperes from each SOC on, as 'safebms charge-plan' prints them

# The trips stop the pack. Past the damage limits SG2 is violated; only the bench's test oracle uses those.
temperature:
  cold_damage_c: -15    # for charging
  cold_trip_c: -8
  hot_trip_c: 63
  hot_damage_c: 70
  max_gradient_k: 5     # the maximum difference between any cell and its thermistor; measure it in your pack
  pair_tolerance_k: 5   # neighbouring thermistors share a zone, and are compared. Remove it if each has its own

# Seconds by amperes, in either direction. Past the damage curve SG3 is violated.
overcurrent:
  trip_s_by_a: [[120, 30], [140, 10], [160, 3], [176, 0.3]]
  damage_s_by_a: [[140, 120], [180, 20], [280, 5], [600, 1], [1200, 0.2]]
  fuse_melts_from_a: 360
  fuse_a2s: 48000
  contactor_breaks_a: 1000

sensing:
  current_sensors: 2
  over_range_hold: true   # keeps each sensor at its rail for 0.5 s, so that no pulse beyond its range goes unseen
  charge_detector: true   # shows a charge from 15 mA, which the sensors cannot resolve
  cell_accuracy_mv: 50
  path_tolerance_mv: 100   # the two ICs may err in opposite ways
  current_range_a: 160
  current_tolerance_a: 5
  voltage_range_v: 250
  thermistor_beta_k: 3435

relays:
  sequence: together   # or negative-first, precharge-first, permit-lines
  precharge_ohm: 100
  precharge_timeout_ms: 700
  precharge_rating_j: 1500
  precharge_cooling_w: 10
  link_discharge_timeout_ms: 30000
  max_link_time_constant_ms: 1100   # a slower fall shows that one bleed resistor is lost
  open_below_a: 2
  stop_timeout_ms: 3000

can:
  protocols: [vehicle]
  bit_rate: 500000
  close: on-request   # or at-start

# The user's own pins, in the order of their numbers. docs/designs.md lists their uses.
spares:
  outputs: []       # such as [closed, fault, fan, can]
  pwm_outputs: []   # such as [fan, soc]
  inputs: []        # such as [can, can]
  pwm_inputs: []
  fan: { from_c: 30, full_c: 45 }

# Passive balancing. With ±50 mV, a cell is only known to be ahead once it reads 100 mV over the lowest.
balancing:
  bleed_ohm: 62         # both resistors and the switch
  heat_per_ic_w: 0.6    # for each board, at any instant
  settle_ms: 4          # the switches are open for this long before each sample
  decide_from_v: 3.65   # from here upwards the rest voltage tells the charge
  relax_s: 120          # no less than the time constant with which most of the cells' polarization goes
  start_above_pct: 0.5  # a smaller surplus is left alone
  stop_below_v: 3.45
  stop_above_c: 50

# The protection against shock; docs/shock.md has the circuits. A hybrid has no charge port.
shock:
  charge_port: false
  interlock: true
  insulation:
    pulse_v: 24
    resistor_kohm: 150
    capacitor_uf: 10    # each of the three
    test_kohm: 220      # at least 500 ohms per volt
    range_v: 150        # at least half the pack's voltage, and the pulse
    chassis_nf: 200     # the true capacitance, up to 1000; only the bench uses it

power_ic: true

# The latching comparator of each monitoring IC, which opens the relay supply without the processor.
# With timer_memory_s, a timer adds up the time over trip_v, so that pulses reach delay_ms too.
protector: { trip_v: 4.30, tolerance_mv: 20, delay_ms: 1000, timer_memory_s: 120 }

# The simulated hardware. The firmware never sees this section.
plant:
  r0_mohm: 2.2
  r1_mohm: 0.8
  tau1_s: 8
  r2_mohm: 0.75
  tau2_s: 100
  r3_mohm: 0.25
  tau3_s: 600
  hysteresis_mv: 5
  curve_skew_pct: 0.5     # the true rest voltage lies up to this far from rest_voltage_by_soc, in SOC
  resistance_doubles_per_k: 25
  heat_capacity_j_per_k: 250
  cooling_w_per_k: 1
  capacity_spread_pct: 2
  resistance_spread_pct: 10
  soc_spread_pct: 0.5
  charger_max_a: 120     # what a charger or a braking inverter can give unlimited; assumed, as twice the highest limit
  min_pulse_ms: 10        # the shortest pulse of current that the equipment can make; assumed
  link_uf: 1000
  link_bleed_ohm: 750    # switched in while the pack is disconnected
  link_bleed_branches: 2   # two resistors in parallel, each with its own switch. Either alone discharges the link in time
  link_bleed_delay_ms: 150   # before each in turn, or a contact that parts for one cycle would close again onto a fallen link
  contactor_close_ms: 25
  contactor_release_ms: 12
