# A home store of 48 LFP cells for a high-voltage inverter that speaks our own protocol. It is always on.
# Every limit here is an assumption of the safety case: check it against your cells' data sheet.
version: 2
name: home-48
cells: 48
thermistors_per_ic: 4
strings: 1   # up to 8 in parallel, each with its own board

iec_61508: { sil: 2 }   # assumed: your own risk analysis sets the level

monitors:
  chip: adbms6830               # or ltc6811, ltc6813, four-cell
  # cells_by_ic: [14, 0, 14]    # from the bottom; 0 is a position without an IC. Without this, each IC is filled in turn
  sense_wires_per_tap: 2        # the measuring path has a harness of its own. With 1, a bridge can hide an overcharge

cell:
  capacity_ah: 100
  model: lfp        # for the estimators: nca, lfp, or a file in this folder from 'safebms fit'. Without it, charge is only counted
  lfp_capacity: false   # measures the capacity in service, by a patented method: read docs/pack-estimates.md first
  low_damage_v: 2.00  # 3 s under this lock the pack out, and discharging there for longer violates SG4
  low_trip_v: 2.50    # the first mechanism stops the pack
  empty_v: 2.80     # discharge tapers to nothing
  full_v: 3.60      # charge tapers to nothing
  trip_v: 3.70      # the first mechanism opens the relays
  damage_v: 3.90    # charging above this violates SG1; only the bench's test oracle uses it
  # The mean of the C/30 charge and discharge of an A123 26650 at 25 °C, measured by Aloisio Kawakita de Souza
  # (doi 10.17632/p8kf893yv3.1, CC BY 4.0).
  rest_voltage_by_soc:
    [[0, 2.217], [0.01, 2.633], [0.02, 2.854], [0.05, 3.070], [0.1, 3.201], [0.2, 3.241], [0.3, 3.277], [0.4, 3.294],
     [0.6, 3.302], [0.7, 3.318], [0.8, 3.336], [0.9, 3.340], [0.95, 3.346], [0.98, 3.370], [0.99, 3.430], [1, 3.570]]
  # No less than any cell's settled resistance. The current limits allow for it.
  max_mohm_by_temperature_c: [[-20, 6], [-10, 4.2], [0, 3.1], [10, 2.3], [25, 1.6], [45, 1]]

current:
  charge_a_by_temperature_c: [[0, 0], [5, 20], [15, 50], [45, 50], [55, 0]]
  discharge_a_by_temperature_c: [[-20, 0], [-10, 30], [10, 100], [50, 100], [60, 0]]
  end_a: 2.0        # a taper that has fallen to this is over
  charger_lag_s: 1.0  # how slowly the slowest charger follows its limit; the taper starts early enough for it
  # charge_steps: [[0, 50], [0.5, 40], [0.8, 20]]   # amperes from each SOC on, as 'safebms charge-plan' prints them

# The trips stop the pack. Past the damage limits SG2 is violated; only the bench's test oracle uses those.
temperature:
  cold_damage_c: -10    # for charging
  cold_trip_c: -3
  hot_trip_c: 63
  hot_damage_c: 70
  max_gradient_k: 5     # the maximum difference between any cell and its thermistor; measure it in your pack
  pair_tolerance_k: 5   # neighbouring thermistors share a zone, and are compared. Remove it if each has its own

# Seconds by amperes, in either direction. Past the damage curve SG3 is violated.
overcurrent:
  trip_s_by_a: [[130, 30], [160, 10], [190, 3], [220, 0.3]]
  damage_s_by_a: [[160, 120], [225, 20], [400, 5], [900, 1], [2500, 0.15]]
  fuse_melts_from_a: 450
  fuse_a2s: 60000
  contactor_breaks_a: 1500

sensing:
  current_sensors: 2
  over_range_hold: true   # keeps each sensor at its rail for 0.5 s, so that no pulse beyond its range goes unseen
  charge_detector: true   # shows a charge from 15 mA, which the sensors cannot resolve
  cell_accuracy_mv: 5
  path_tolerance_mv: 20
  current_range_a: 200
  current_tolerance_a: 6
  voltage_range_v: 220
  thermistor_beta_k: 3435

relays:
  sequence: negative-first   # or together, precharge-first, permit-lines
  precharge_ohm: 40
  precharge_timeout_ms: 800
  precharge_rating_j: 4000
  precharge_cooling_w: 10
  link_discharge_timeout_ms: 30000
  max_link_time_constant_ms: 1350   # a slower fall shows that one bleed resistor is lost
  live_bus_match_mv: 2400   # it closes onto a link that an inverter or another string holds within this
  open_below_a: 3
  stop_timeout_ms: 3000

# Nobody switches it off, so it opens by itself for some seconds to run its self-test: at a moment without current,
# or when it has waited this long for one. With self_test_every_h: 0 it never does, and its LFM shows that.
always_on: { self_test_every_h: 20, wait_for_rest_h: 4 }

can:
  protocols: [vehicle]   # for a 48 V pack also one of sma, victron and pylontech
  bit_rate: 500000              # or 250000, which most Elcon chargers need
  close: at-start             # or on-request

# The user's own pins, in the order of their numbers. docs/designs.md lists their uses.
spares:
  outputs: []       # such as [closed, fault, fan, can]
  pwm_outputs: []   # such as [fan, soc]
  inputs: []        # such as [can, can]
  pwm_inputs: []
  fan: { from_c: 30, full_c: 45 }

# Passive balancing. Remove this section to do without.
balancing:
  bleed_ohm: 62         # both resistors and the switch
  heat_per_ic_w: 1.2    # at any instant
  settle_ms: 4          # the switches are open for this long before each sample
  decide_from_v: 3.37   # from here upwards the rest voltage tells the charge
  relax_s: 120          # no less than the time constant with which most of the cells' polarization goes
  start_above_pct: 0.5  # a smaller surplus is left alone
  stop_below_v: 3.22
  stop_above_c: 50

# The protection against shock; docs/shock.md has the circuits. Remove `insulation` if no monitor is fitted.
shock:
  charge_port: false
  interlock: true
  insulation:
    pulse_v: 24
    resistor_kohm: 150
    capacitor_uf: 10    # each of the three
    test_kohm: 220      # at least 500 ohms per volt
    range_v: 125        # at least half the pack's voltage, and the pulse
    chassis_nf: 200     # the true capacitance, up to 1000; only the bench uses it

power_ic: true

# The stand-alone overvoltage protector on each monitor board, of the kind that latches. Remove this section if none is fitted.
# With timer_memory_s, a timer adds up the time over trip_v, so that pulses reach delay_ms too.
protector: { trip_v: 3.80, tolerance_mv: 20, delay_ms: 1000, timer_memory_s: 120 }

# The simulated hardware. The firmware never sees this section.
plant:
  r0_mohm: 0.6
  r1_mohm: 0.3
  tau1_s: 8
  r2_mohm: 0.3
  tau2_s: 100
  r3_mohm: 0.1
  tau3_s: 600
  hysteresis_mv: 20
  curve_skew_pct: 0.5     # the true rest voltage lies up to this far from rest_voltage_by_soc, in SOC
  lithium_loss_pct: 90    # this share of a loss of capacity takes the top off the curve; the rest shrinks it evenly
  resistance_doubles_per_k: 25
  heat_capacity_j_per_k: 2200
  cooling_w_per_k: 1.5
  capacity_spread_pct: 2
  resistance_spread_pct: 10
  soc_spread_pct: 0.5
  charger_max_a: 100     # what a charger or a braking inverter can give unlimited; assumed, as twice the highest limit
  min_pulse_ms: 10        # the shortest pulse of current that the equipment can make; assumed
  link_uf: 2000
  link_bleed_ohm: 450    # switched in while the pack is disconnected
  link_bleed_branches: 2   # two resistors in parallel, each with its own switch. Either alone discharges the link in time
  link_bleed_delay_ms: 150   # before each in turn, or a contact that parts for one cycle would close again onto a fallen link
  contactor_close_ms: 25
  contactor_release_ms: 12
