# The hazards, the safety goals, and all that their metrics assume. Only SG1's level was given. The classes
# and the rest are assumed, for a passenger car, and need your own hazard analysis. A goal's level may not be under that
# of its hazards.
version: 2

goals:
  SG1:
    title: No cell is charged above its damage voltage for longer than the fault-tolerant time interval (FTTI)
    asil: D
    ftti_s: 2
    on_demand_target_pct: 99
    # pmhf_budget_fit: 5   # this item's share, where the 10 FIT are for the whole function
    hazards:
      - id: H1
        text: An overcharged cell catches fire while the vehicle charges or brakes
        severity: S3
        exposure: E4
        controllability: C3
        reason: A fire can kill; most trips charge the pack; nobody can stop a thermal runaway.
  SG2:
    title: No current flows through a cell that is too hot, and none charges a cell that is too cold
    asil: C
    ftti_s: 10
    uncontrolled_fit: 1000   # see A3
    hazards:
      - id: H2
        text: A cell that is driven while too hot catches fire
        severity: S3
        exposure: E3
        controllability: C3
        reason: A fire can kill; cells are near their limit in a few percent of the time; it cannot be stopped.
      - id: H3
        text: Charging a frozen cell plates lithium, which later shorts it
        severity: S3
        exposure: E2
        controllability: C3
        reason: A fire can kill; cells are that cold a few times a year; it cannot be stopped.
  SG3:
    title: The current stays inside its current-time curve, and no main relay closes onto an uncharged link
    asil: B
    uncontrolled_fit: 1000
    hazards:
      - id: H4
        text: An overload or an inrush overheats a cable or welds a contactor
        severity: S3
        exposure: E3
        controllability: C2
        reason: It can start a fire; heavy loads come in a few percent of the time; most people get out after the smoke.
  SG4:
    title: No cell is driven under its damage voltage, or charged after it has stayed there
    asil: B
    ftti_s: 5
    uncontrolled_fit: 1000
    hazards:
      - id: H5
        text: A cell that was deeply discharged shorts when it is charged again
        severity: S3
        exposure: E2
        controllability: C3
        reason: A fire can kill; a pack is run to empty a few times a year; it cannot be stopped.
  SG5:
    title: No high voltage is on a charge port or connector that can be touched, and low insulation is reported
    asil: B
    ftti_s: 5
    insulation_report_s: 30   # from under 100 ohms per volt to the report to the vehicle
    uncontrolled_fit: 1000
    hazards:
      - id: H6
        text: A person touches a live charge port, connector or chassis
        severity: S3
        exposure: E2
        controllability: C3
        reason: A shock can kill; contacts are touched a few times a year; voltage cannot be seen.

lifetime_h: 10000           # operating hours; a latent fault stays this long
detection_interval_h: 20    # see A2; a reported fault stays this long
uncontrolled_charger_fit: 1000   # see A3
weld_beta_pct: 10           # see A4

# In place of the two times above, for a profile with the section always_on: 15 years, and a daily test.
always_on: { lifetime_h: 131400, detection_interval_h: 24 }

# Each has an `owner`, and says what happens `if_false`. From `cost`, each result works out the metrics for that case.
assumptions:
  - id: A1
    text: The profile's limits and the FTTIs suit the cells. No cell was tested for them.
    owner: cell engineer
    if_false: >-
      A cell could be harmed inside the limits, with no fault at all. No figure bounds that, since the test oracle uses them.
  - id: A2
    fitted_with: [switched-off]
    text: >-
      The relays are opened and closed, which runs the self-test, at least once in each detection interval,
      and a reported fault is repaired before the pack is charged again.
    owner: vehicle integrator
    if_false: A fault that a test would report stays for the lifetime.
    cost: { loses: [repair] }
  - id: A3
    text: >-
      Equipment begins to ignore the limits at the stated rate, and the first trip reveals that. Its current may be steady or
      pulsed. No pulse is shorter than the profile's min_pulse_ms, or higher than its contactor_breaks_a. More is a short circuit,
      which comes and goes at the rate that the fault model gives for the cable to the load.
    owner: vehicle integrator
    if_false: At worst the trips miss the equipment's pulses, or the contactors weld in one.
    cost: { loses: [cutoff-on-demand], goals: [SG1, SG2, SG3, SG4] }
  - id: A4
    text: The stated share of one main contactor's welds also welds the other.
    owner: power-path designer
    if_false: At worst each weld affects both poles.
    cost: { weld_beta_pct: 100 }
  - id: A5
    text: >-
      The vehicle shows the diagnosis bit of the limits frame, and treats one second without a fresh frame as a fault
      (an inverter: its alarm frame, and three seconds).
    owner: vehicle integrator
    if_false: Nobody learns of a fault, and equipment that receives nothing goes on with its last limits.
    cost: { loses: [reports], mechanisms: [SM15] }
  - id: A6
    text: The contactors break any current up to the profile's contactor_breaks_a.
    owner: power-path designer
    if_false: At worst they weld whenever they open against uncontrolled equipment.
    cost: { loses: [cutoff-on-demand] }
  - id: A7
    text: >-
      The simulated chips behave as the real ones do. They were written from data sheets and other people's drivers,
      and no board was at hand to check them.
    owner: hardware engineer, at bring-up
    if_false: At worst the tests, flags and check codes that rest on the chips' behaviour find nothing.
    cost: { mechanisms: [SM2, SM4, SM5, SM6, SM10] }
  - id: A9
    text: A monitor IC's supply flags rise before a wrong supply corrupts its readings.
    owner: hardware engineer, with the chip's maker
    if_false: Both paths read wrongly with no flag. At worst every such fault gets through.
    cost: { faults: [monitor.supply], goals: [SG1, SG2, SG4] }
  - id: A10
    text: No charger, and no braking inverter, can give more than the profile's charger_max_a.
    owner: vehicle integrator
    if_false: At worst every uncontrolled charger harms a cell before the contacts open.
    cost: { loses: [cutoff-on-demand], goals: [SG1] }
  - id: A12
    fitted_with: [contactors]
    text: >-
      The load stops drawing from the link as soon as a contact opens. One that drained it within a cycle would make a contactor
      that chatters close onto an uncharged link, which no firmware can prevent.
    owner: vehicle integrator
    if_false: At worst every fault that lets a contactor drop out violates the goal.
    cost: { faults: [relay.coil-open, relay.stuck-open], goals: [SG3] }
  - id: A13
    fitted_with: [permit-lines]
    text: >-
      The vehicle stops all current within the profile's contactor_release_ms when either permit line falls, and precharges
      its own link. Its relays are not in these sums, and need a safety case of their own.
    owner: vehicle integrator
    if_false: Nothing stops the current, whatever the mechanisms find.
    cost: { loses: [cutoff] }
  - id: A14
    text: >-
      No cell differs from the thermistor that covers it by more than the profile's max_gradient_k. The trips leave room for
      that much, and the campaign samples up to it.
    owner: thermal designer of the pack
    if_false: >-
      A cell that is further from its thermistor passes its damage limit unseen, with no fault at all. No figure bounds that;
      measure the gradient, and lower the trips or fit more thermistors.
  - id: A17
    fitted_with: [always-on]
    text: A reported fault is repaired within the detection interval, also one that a retry has cleared and that comes back.
    owner: operator of the store
    if_false: A fault that a test would report stays for the lifetime.
    cost: { loses: [repair] }
  - id: A18
    fitted_with: [live-bus]
    text: >-
      No source at another voltage joins the link while the pack is connected, by its command or by welded contacts. Another
      string's board refuses to, and an inverter's charger must limit its current.
    owner: installer of the store
    if_false: >-
      A closed pack cuts that current off as any other. Through two welded contactors only the fuse does, as with any uncontrolled
      load, so it adds to that rate in goals.yaml.
  - id: A30
    text: >-
      The pack is used near sea level, and its memories flip as the published ones do. No flip was injected into the OS or the
      runtime, so the share that corrupts the program silently is the fault model's estimate.
    owner: safety engineer, with the chip makers' figures
    if_false: Ten times the rate stands for high mountains, or for a worse memory.
    cost: { soft_error_factor: 10 }
  - id: A40
    fitted_with: [four-cell]
    text: >-
      The four-cell IC cannot be bought. Its commands, self-test and failure rates are ours, and so is the small share of
      the monitoring IC's faults that its ADC and its comparator have in common.
    owner: designer of that IC
    if_false: At worst its self-test and the comparison of its two paths find nothing.
    cost: { mechanisms: [SM3, SM6] }
