# A PEP gives exported energy in one row.
format: 1
methods:
  inventory:
    impact: false
    indicators:
      EE: {name: Exported energy, unit: MJ, parts: [EEE, EET]}
