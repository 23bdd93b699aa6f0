  # From the cells to the monitor ICs. A connector counts by its pins: the source gives 105 FIT for ten.
  - part: W1 sense wire crimp
    count: 2
    per: wire
    fit: 0.26
    fit_source: mil-217f
    shares_source: mil-338b
    role: function
    modes:
      - { mode: short, share_pct: 45, fault: sense-wire.short, bands: *bridged }
      - mode: wear
        share_pct: 36
        fault: sense-wire.resistance
        bands:
          - { from: 1, to: 100, share_pct: 30 }
          - { from: 100, to: 100000, share_pct: 45 }
          - { from: 100000, to: 10000000, share_pct: 25 }
      - { mode: open, share_pct: 19, fault: sense-wire.open }

  - part: J1 sense connector pin
    count: 1
    per: sense-pin
    fit: 10.5
    fit_source: medini
    shares_source: mil-338b
    role: function
    modes:
      - { mode: open, share_pct: 61, fault: sense-wire.open }
      - { mode: intermittent, share_pct: 23, fault: sense-wire.open, intermittent: true, bands: *duties }
      - { mode: short, share_pct: 16, fault: sense-wire.short, bands: *bridged }
