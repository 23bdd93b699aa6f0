# A prototype pack of 36 NCA cells on two LTC6813, with a key switch. That chip reads each cell only once, so more rests
# on the protectors: see docs/monitors.md.
# Every limit here is an assumption of the safety case: check it against your cells' data sheet.
version: 2
name: ltc-36
cells: 36
thermistors_per_ic: 4

monitors:
  chip: ltc6813                 # or ltc6811, adbms6830, four-cell
  # cells_by_ic: [14, 0, 14]    # from the bottom; 0 is a position without an IC. Without this, each IC is filled in turn
  service_plug_after_cell: middle   # or the last cell of an IC, such as 18. Remove it if there is no plug
  sense_wires_per_tap: 2        # the measuring path has a harness of its own. With 1, a bridge can hide an overcharge

cell:
  capacity_ah: 50
  model: nca        # for the estimators: nca, lfp, or a file in this folder from 'safebms fit'. Without it, charge is only counted
  low_damage_v: 2.30  # 3 s under this lock the pack out, and discharging there for longer violates SG4
  low_trip_v: 2.70    # the first mechanism stops the pack
  empty_v: 3.00     # discharge tapers to nothing
  full_v: 4.20      # charge tapers to nothing
  trip_v: 4.25      # the first mechanism opens the relays
  damage_v: 4.35    # charging above this violates SG1; only the bench's test oracle uses it
  # After the C/20 discharge of a Panasonic 18650PF, measured by Phillip Kollmeyer
  # (doi 10.17632/wykht8y7tg.1), raised by 15 mV for its load.
  rest_voltage_by_soc:
    [[0, 2.515], [0.02, 3.090], [0.05, 3.270], [0.1, 3.346], [0.2, 3.476], [0.3, 3.559], [0.4, 3.617], [0.5, 3.680],
     [0.6, 3.785], [0.7, 3.875], [0.8, 3.961], [0.9, 4.068], [0.95, 4.109], [1, 4.185]]
  # No less than any cell's settled resistance. The current limits allow for it.
  max_mohm_by_temperature_c: [[-30, 14], [-10, 8], [0, 6], [10, 4.5], [25, 3], [45, 2]]

current:
  charge_a_by_temperature_c: [[-5, 0], [0, 15], [10, 50], [20, 100], [45, 100], [55, 0]]
  discharge_a_by_temperature_c: [[-30, 0], [-20, 60], [0, 150], [15, 250], [50, 250], [60, 0]]
  end_a: 2.5        # a taper that has fallen to this is over
  charger_lag_s: 0.3  # how slowly the slowest charger follows its limit; the taper starts early enough for it
  # charge_steps: [[0, 100], [0.5, 80], [0.8, 40]]   # amperes from each SOC on, as 'safebms charge-plan' prints them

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
  trip_s_by_a: [[300, 30], [350, 10], [400, 3], [440, 0.3]]
  damage_s_by_a: [[350, 120], [450, 20], [700, 5], [1500, 1], [3000, 0.2]]
  fuse_melts_from_a: 900
  fuse_a2s: 300000
  contactor_breaks_a: 2000

sensing:
  current_sensors: 2
  over_range_hold: true   # keeps each sensor at its rail for 0.5 s, so that no pulse beyond its range goes unseen
  charge_detector: true   # shows a charge from 15 mA, which the sensors cannot resolve
  cell_accuracy_mv: 5
  path_tolerance_mv: 20
  current_range_a: 400
  current_tolerance_a: 12
  voltage_range_v: 200
  thermistor_beta_k: 3435

relays:
  sequence: together   # or negative-first, precharge-first, permit-lines
  precharge_ohm: 100
  precharge_timeout_ms: 700
  precharge_rating_j: 1000
  precharge_cooling_w: 10
  link_discharge_timeout_ms: 30000
  max_link_time_constant_ms: 750   # a slower fall shows that one bleed resistor is lost
  open_below_a: 5
  stop_timeout_ms: 3000

can:
  protocols: [vehicle, elcon]   # for a 48 V pack also one of sma, victron and pylontech
  bit_rate: 500000              # or 250000, which most Elcon chargers need
  close: on-request             # or at-start

# The user's own pins, in the order of their numbers. docs/designs.md lists their uses.
spares:
  outputs: [supply-hold]   # or closed, fault, fan, can
  pwm_outputs: []   # such as [fan, soc]
  inputs: [key, reset]
  pwm_inputs: []
  fan: { from_c: 30, full_c: 45 }

# Passive balancing. Remove this section to do without.
balancing:
  bleed_ohm: 62         # both resistors and the switch
  heat_per_ic_w: 1.2    # at any instant
  settle_ms: 4          # the switches are open for this long before each sample
  decide_from_v: 3.65   # from here upwards the rest voltage tells the charge
  relax_s: 120          # no less than the time constant with which most of the cells' polarization goes
  start_above_pct: 0.5  # a smaller surplus is left alone
  stop_below_v: 3.45
  stop_above_c: 50

# The protection against shock; docs/shock.md has the circuits. Remove `insulation` if no monitor is fitted.
shock:
  charge_port: true
  interlock: true
  insulation:
    pulse_v: 24
    resistor_kohm: 150
    capacitor_uf: 10    # each of the three
    test_kohm: 220      # at least 500 ohms per volt
    range_v: 250        # at least half the pack's voltage, and the pulse
    chassis_nf: 200     # the true capacitance, up to 1000; only the bench uses it

power_ic: true

# The stand-alone overvoltage protector on each monitor board, of the kind that latches. Remove this section if none is fitted.
# With timer_memory_s, a timer adds up the time over trip_v, so that pulses reach delay_ms too.
# With open_wire_s it tests its own sense wires, which this chip cannot read. Without that, SG1 misses its LFM.
protector: { trip_v: 4.30, tolerance_mv: 20, delay_ms: 1000, timer_memory_s: 120, open_wire_s: 5 }

# The simulated hardware. The firmware never sees this section.
plant:
  r0_mohm: 1.3
  r1_mohm: 0.5
  tau1_s: 8
  r2_mohm: 0.55
  tau2_s: 100
  r3_mohm: 0.15
  tau3_s: 600
  hysteresis_mv: 5
  curve_skew_pct: 0.5     # the true rest voltage lies up to this far from rest_voltage_by_soc, in SOC
  resistance_doubles_per_k: 25
  heat_capacity_j_per_k: 850
  cooling_w_per_k: 1.5
  capacity_spread_pct: 2
  resistance_spread_pct: 10
  soc_spread_pct: 0.5
  charger_max_a: 200     # what a charger or a braking inverter can give unlimited; assumed, as twice the highest limit
  min_pulse_ms: 10        # the shortest pulse of current that the equipment can make; assumed
  link_uf: 1000
  link_bleed_ohm: 500    # switched in while the pack is disconnected
  link_bleed_branches: 2   # two resistors in parallel, each with its own switch. Either alone discharges the link in time
  link_bleed_delay_ms: 200   # before each in turn, or a contact that parts for one cycle would close again onto a fallen link
  contactor_close_ms: 25
  contactor_release_ms: 12
