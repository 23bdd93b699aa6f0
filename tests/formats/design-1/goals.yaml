# The safety goals, and all that their metrics take for granted. Only SG1's level was given; the rest is assumed.
version: 1

goals:
  SG1:
    title: No cell is charged above its damage voltage for longer than the fault-tolerant time
    asil: D
    fault_tolerant_s: 2
    on_demand_target_pct: 99

lifetime_h: 10000           # operating hours; a latent fault stays this long
detection_interval_h: 20    # see A2; a reported fault stays this long
runaway_charger_fit: 1000   # see A3
weld_beta_pct: 10           # see A4

assumptions:
  - id: A1
    text: The profile's voltages and the fault-tolerant time suit the cells. No cell was tested for them.
  - id: A2
    text: >-
      The relays are opened and closed, which runs the self-test, at least once in each detection interval,
      and a reported fault is mended before the pack is charged again.
  - id: A3
    text: A charger starts to ignore the limits at the stated rate, and the first trip reveals that.
  - id: A4
    text: The stated share of one main contactor's welds also welds the other.
  - id: A5
    text: >-
      The vehicle shows the diagnosis bit of the limits frame, and treats one second without a fresh frame as a fault
      (an inverter: its alarm frame, and three seconds).
  - id: A6
    text: The contactors can break the current of a runaway charger.
  - id: A7
    text: >-
      The simulated chips behave as the real ones do. They were written from data sheets and other people's drivers,
      and no board was at hand to check them.
  - id: A8
    text: >-
      A bridge between two sense wires forms at once, while the board is on. One that grows by under 50 mV in each cycle,
      or that is there at the start, is not seen, and at a few ohms it can hide an overcharge from all three paths.
  - id: A9
    text: A monitor IC's supply flags rise before a wrong supply spoils its readings.
  - id: A10
    text: No charger, and no braking inverter, can give more than the profile's charger_most_a.
