format: 1
# The PCR takes its stages and modules from EN 15804.
extends: en15804
title: UL 9004
citation: UL 9004, Product Category Rule for Builders Hardware, version of April 3, 2014
valid_from: 2014-04-03
valid_until: 2019-04-03
programme: UL Environment
operator: {name: UL Environment, email: epd@ul.com, website: "https://www.ul.com"}
validity: {years: 5, starts: publication, clause: 2.1.13, meets: [UL-140]}
declared_unit: {amount: 1 piece, description: "1 unit, with its fasteners"}
numbers: {digits: 3, undeclared_module: MND, clause: 3.3.9}
headline: GWP
comparison: >-
  Results per declared unit must not be compared. A comparison needs one functional unit, the
  same use in the building and the whole life cycle, and two declarations alone do not show that.

# §2.1.5.6 allows no other sum.
totals:
  A1-A3: {clause: 2.1.5.6, meets: [UL-088]}

indicators:
  impacts:
    title: Part B.1. Impact assessment by TRACI 2.1
    clause: 2.1.10.1
    meets: [UL-128, UL-130]
    method: TRACI 2.1
    required: [GWP, ODP, AP, EP, SFP, FFD]
  resources:  # restated below, since CML comes between
  outputs:
  cml:
    title: Part B.2. Impact assessment by CML
    clause: 2.1.10.1
    meets: [UL-129]
    when: {facts.outside_north_america: true}
    method: CML
    required: [GWP, ODP, AP, EP, POCP, ADPE, ADPF]
  resource-use:
    title: Part C. Resource use
    clause: 2.1.10.2
    meets: [UL-133, UL-134]
    method: inventory
    required: [PERE, PERM, PERT, PENRE, PENRM, PENRT, SM, RSF, NRSF, FW]
  output-flows:
    title: Part D. Output flows and waste categories
    clause: 2.1.10.3
    meets: [UL-135, UL-136]
    method: inventory
    required: [HWD, NHWD, RWD, CRU, MFR, MER, EEE, EET]

booking:
  - flows: [material]
    module: A1
    clause: 2.1.5.1
    meets: [UL-049]
    leaves: {UL-049: Confirm that the datasets of materials and energy reach back to extraction.}
  - {flows: [process], kinds: [energy, fuel], module: A1, clause: 2.1.5.1, meets: [UL-049]}
  - {flows: [process], kinds: [inbound], module: A2, clause: 2.1.5.1, meets: [UL-050]}
  - flows: [material-transport, packaging-transport]
    module: A2
    clause: 2.1.5.1
    meets: [UL-050]
    leaves: {UL-050: Confirm that transport within the plant is counted or below the cut-off.}
  - flows: [packaging, process]
    module: A3
    clause: 2.1.5.1
    meets: [UL-051, UL-120, UL-122]
    leaves:
      UL-120: Confirm that each shared process lists all its products.
      UL-122: Confirm which outputs are co-products and which are waste.
  - flows: [distribution]
    module: A4
    clause: 2.1.5.2
    meets: [UL-059, UL-060]
    leaves:
      UL-059: Transport is allocated by weight. Judge whether that is realistic.
      UL-060: Confirm that any storage is counted.
  - flows: [packaging-waste, packaging-waste-transport, installation-loss]
    module: A5
    clause: 2.1.5.2
    meets: [UL-061]
    leaves: {UL-061: Judge the share of product that is lost on site.}
  - {flows: [end-of-life-transport], module: C2, clause: 2.1.5.4, meets: [UL-085]}
  - flows: [end-of-life]
    treatments: [reuse, recycling, energy-recovery]
    module: C3
    clause: 2.1.5.4
    meets: [UL-085, UL-137]
    leaves:
      UL-085: Confirm that C1 holds the removal and the sorting on site.
      UL-137: Confirm that the recovered flows have reached the end of waste.
  - {flows: [end-of-life], treatments: [incineration, landfill], module: C4, clause: 2.1.5.4, meets: [UL-085]}
  - flows: [recovery]
    module: D
    clause: 2.1.9.3.2
    meets: [UL-055, UL-086, UL-125, UL-126]
    leaves:
      UL-086: Confirm that any exported energy replaces the current average.
      UL-126: Confirm that the datasets reach from the end of waste to the point of substitution.

formulas:
  hardware-conversions:
    clause: 2.1.8
    meets: [UL-114]
    options: {lb: 0.454 kg, BTU: 1060 J, in: 25.4 mm, ft: 0.305 m, ft2: 0.0929 m2, ft3: 0.0283 m3,
              lb/ft2: 4.88 kg/m2, mi: 1.61 km}
  north-american-market: {clause: 2.1.10.1}
  hardware-units:
    clause: 2.1.2
    meets: [UL-016]
    options:
      three: [butts-and-hinges, self-closing-hinges, strap-hinges]
      untypical: &untypical [door-trim, cabinet-hardware, cabinet-locks, auxiliary-hardware, thresholds, gasketing]
  hardware-service-life:
    clause: 2.1.4
    meets: [UL-016, UL-023, UL-033, UL-035, UL-036, UL-076, UL-077]
    leaves:
      UL-036: "For an average product, confirm that each service life is a member's."
      UL-077: Judge whether the last product should count whole or pro rata.
    when: &in-use {details.epd_type: [option-3, cradle-to-grave]}
    options: {years: 60}
  hardware-exported-life: {clause: 2.1.4, when: *in-use}
  hardware-functional-unit: {clause: 2.1.2, when: *in-use}
  hardware-opening:
    clause: 2.1.2
    when: *in-use
    meets: [UL-062]
    leaves: {UL-062: Confirm that A5 lists all that installation takes.}
  hardware-use-stage:
    clause: 2.1.5.3
    when: *in-use
    meets: [UL-065, UL-067, UL-072, UL-078, UL-079]
    leaves:
      UL-067: Confirm that B2 lists all that maintenance takes.
      UL-072: Confirm that B3 lists all that repair takes.
      UL-078: Confirm that B5 lists all that refurbishment takes.
      UL-079: Confirm that B6 lists all the energy of operation.
  hardware-replacements: {clause: 2.1.5.3.1.4, when: *in-use, meets: [UL-073, UL-075]}
  hardware-idle-modules: {clause: 2.1.5.3, when: *in-use, meets: [UL-066, UL-081]}
  hardware-idle-routes: {clause: 2.1.5.4, when: &to-the-end {details.epd_type: [option-2, cradle-to-grave]}}
  hardware-certificates: {clause: 2.1.11.1, meets: [UL-139]}

triggers:
  results: {clause: 2.1.13, watch: results, limit: 10%, direction: either, over: totals, meets: [UL-142]}

exchange:
  openepd: [TRACI 2.1, CML]
  refusal: It follows ISO 21930 with TRACI 2.1, and does not claim to comply with EN 15804.

details:
  sub_category:
    help: The sub-category of Table 1.
    choices:
      butts-and-hinges: Butts & Hinges
      bored-locks: Bored and Preassembled Locks and Latches
      exit-devices: Exit Devices
      closers: Door Controls - Closers
      cylinders: Cylinders and Input Devices for Locks
      door-trim: Architectural Door Trim
      overhead-stops: Door Controls - Overhead Stops and Holders
      cabinet-hardware: Cabinet Hardware
      cabinet-locks: Cabinet Locks
      interconnected-locks: Interconnected Locks & Latches
      mortise-locks: Mortise Locks & Latches
      sliding-and-folding: Sliding and Folding Door Hardware
      release-devices: "Release Devices: Closer Holder, Electromagnetic and Electromechanical"
      auxiliary-hardware: Auxiliary Hardware
      self-closing-hinges: Self-Closing Hinges & Pivots
      strap-hinges: Strap and Tee Hinges and Hasps
      thresholds: Thresholds
      gasketing: Door Gasketing and Edge Seal Systems
      electromagnetic-locks: Electromagnetic Locks
      delayed-egress: Delayed Egress Locking Systems
      electrified-locks: Electrified Locking Devices
      continuous-hinges: Continuous Hinges
      exit-locks: Exit Locks, Exit Locks with Exit Alarms, Exit Alarms, Alarms for Exit Devices
      high-security-cylinders: High Security Cylinders
      electric-strikes: Electric Strikes and Frame Mounted Actuators
      auxiliary-locks: Auxiliary Locks
  epd_type:
    help: >-
      The modules covered: A1-A3 to the gate; A1-A5 in option 1; with C1-C4 in option 2; with B1-B6
      in option 3; all to the grave. Give the inventory for ONE unit, and a process of the use stage
      for one service life (in B4, for one replacement). In the last two types, results are per
      functional unit, typed ones too.
    choices:
      cradle-to-gate: Cradle to shipping gate
      option-1: Cradle to building (option 1)
      option-2: Cradle to building with end of life (option 2)
      option-3: Cradle to building with use stage (option 3)
      cradle-to-grave: Cradle to grave
  audience:
    help: Whom the EPD is for. Consumers need cradle to grave and a third party's verification.
    choices: {businesses: Businesses, consumers: Consumers, both: Businesses and consumers}
  basis:
    help: A specific or an average product; from one plant, several, or several manufacturers.
    choices:
      specific-plant: A specific product from one plant
      specific-plants: "A specific product, as an average of several of the manufacturer's plants"
      average-plant: An average product from one plant
      average-plants: An average product from several of the manufacturer's plants
      specific-manufacturers: "A specific product, as an average of several manufacturers' plants"
      average-manufacturers: An average product from several manufacturers' plants
  variation: {type: markdown, help: "For an average whose results are typed: their range."}
  fasteners: {type: whole, help: "How many one unit has, or 0. Give their mass as materials with `kind: fastener`, and include it in `product.mass`."}
  dimensions: {help: Those of one unit.}
  length: {unit: m, help: "Of one unit of an exit device, trim, a threshold, gasketing or a continuous hinge."}
  length_per_opening: {unit: m, help: Of an exit device or trim.}
  units: {type: whole, help: "How many one door, opening or cabinet element takes. Table 1's typical number if left out."}
  element: {help: "For cabinet hardware, what `units` is per, such as one door or one shelf."}
  grade: {help: "The ANSI grade, such as Grade 1."}
  cycles: {type: number, help: The cycles that the grade was tested to.}
  cycles_per_year: {type: number, help: "With a use stage: the cycles expected in this application."}
  service_life: {help: Derived from the cycles if left out; checked if given.}
  last_product:
    help: How the last product within the 60 years counts. Whole if left out.
    choices: {whole: Counted whole, pro-rata: Counted pro rata}
  functional_unit: {help: "With a use stage: the function of one opening's hardware over 60 years, in a phrase that can follow `per`."}
  power:
    help: What powers the product in use.
    choices: {none: None, battery: Batteries, wired: Wired, both: Wired with batteries}
  batteries: {type: whole, help: How many one unit has replaced in its service life. Give their supply and waste in B2.}
  supply: {type: markdown, help: "The condition in which it is supplied, with any services, accessories and manuals."}
  delivery: {type: markdown, help: The dimensions and quantities in which it is delivered.}
  withhold_composition: {type: flag, help: Keeps the table of materials out of the EPD.}
  disclosure_regulation: {help: "The regulation that asks for the formulation or the safety data sheet, if one does."}
  safety_data_sheet: {type: address, help: Where the safety data sheet is.}
  manufacture: {type: markdown, help: "How it is made, in each plant."}
  manufacturing_health: {type: markdown, help: "Abatement equipment and environmental management, if you wish."}
  packaging: {type: markdown, help: "Its type, composition and possible reuse."}
  installation: {type: markdown, help: "Methods, tools, ancillary materials, and the control of dust and noise."}
  conditions_of_use: {type: markdown, help: "Special features in use, if there are any."}
  use_health: {type: markdown, help: "Its bearing on environment and health in use, with any harmful content or emissions."}
  care: {type: markdown, help: What you recommend for cleaning and maintenance.}
  fire:
    help: Optional. Its performance in fire.
    fields:
      standard: {help: "UL 10B, UL 10C or another national standard."}
      material_class: {help: The building material class.}
      droplets: {help: Burning droplets.}
      smoke: {help: Smoke gas development.}
  water:
    help: Optional. After flooding or other unforeseen water.
    fields:
      performance: {type: markdown, help: How the product performs.}
      effects: {type: markdown, help: What it may do to the environment.}
  reuse: {type: markdown, help: "How it can be reused, recycled or recovered as energy."}
  disposal: {type: markdown, help: How it can be disposed of.}
  period_deviation: {type: markdown, help: "Why any data do not average twelve months."}
  comparability: {type: markdown, help: "What limits comparison, with any deviation from the PCR."}
  evidence:
    help: The tests behind the EPD's statements.
    many: true
    fields:
      subject: {required: true, help: What was tested.}
      result: {required: true, help: What was found.}
      method: {help: The method or its standard.}
      conditions: {help: The test conditions.}
      detection_limit: {help: "Where something was not detected, such as 5 mg/kg."}
  missing_evidence: {type: markdown, help: Why evidence is not provided.}
  certificates:
    help: CO2 certificates. Their credit is stated apart from the results.
    fields:
      offset: {unit: kg, help: "The CO2 that they offset in a year that they cover, per declared or functional unit."}
      years: {type: whole, help: How many of the five years they cover.}
      verifier: {help: The third party that verified them.}
      retirement: {help: The evidence that the pollution rights are retired.}
  transport:
    help: The scenario of A4. Distances come from `distribution`.
    fields:
      vehicle: {help: "The vehicle, or its fuel and consumption."}
      capacity_use: {type: share, help: Including empty runs.}
      bulk_density: {unit: kg/m3, help: Of the packed product.}
      volume_factor: {type: number, help: "The volume capacity utilisation factor, such as 1."}
  maintenance:
    help: The scenario of B2.
    fields:
      process: {help: "What is done, or where that is described."}
      cycle: {help: "How often: an interval, or a number per service life."}
  repair:
    help: The scenario of B3.
    fields:
      process: {help: "What is done, or where that is described."}
      inspection: {help: How the need is found.}
      cycle: {help: "How often: an interval, or a number per service life."}
  refurbishment_cycle: {help: "For B5, how often: an interval, or a number per service life."}
  operation:
    help: The scenario of B6.
    fields:
      power: {unit: kW, help: Of one unit.}
      hours_per_year: {type: number, help: "How long it draws that power. B6 is then checked against it."}
      performance: {help: "Such as its efficiency, or its draw when idle."}
      assumptions: {help: Such as how often and how long it is used.}
  collected_separately: {type: share, help: "Of the waste of C1-C4. The rest goes with mixed construction waste."}
  scenario_values:
    help: For modules whose results are typed, the figures of Table 12 that an inventory would give, per declared or functional unit.
    many: true
    fields:
      module:
        required: true
        help: Whose scenario it is.
        choices: {A4: A4, A5: A5, B2: B2, B3: B3, B4: B4, B5: B5, B6: B6, C1-C4: C1-C4}
      parameter:
        required: true
        help: "`epdgen check` names those that a module needs."
        choices:
          distance: Transport distance
          ancillaries: Ancillary materials
          water: Water consumption
          resources: Other resources
          energy: Energy
          waste: Waste
          outputs: Output by route
          emissions: Direct emissions
          parts: Worn parts exchanged
          separate: Collected separately
          mixed: Collected with mixed construction waste
          reuse: Reuse
          recycling: Recycling
          energy-recovery: Energy recovery
          incineration: Incineration
          landfill: Landfill
      value: {required: true, help: "With its unit, and by material where that applies."}
  lca_verifier:
    help: Who verified the LCA. It may be the EPD's verifier.
    fields:
      name: {help: With the organisation.}
      signature: {type: image, help: A picture of it.}

required:
  details.service_life:
  registration.operator.name:
  product.name: {clause: 3.1.1, meets: [UL-172]}
  owner.name: {clause: 3.1.1, meets: [UL-173]}
  registration.logo: {clause: 3.1.1, supplied_by: registration, meets: [UL-174]}
  registration.number: {clause: 3.1.1, meets: [UL-175]}
  registration.published: {clause: 3.1.1, meets: [UL-176]}
  verification.route: {clause: 3.1.1, meets: [UL-183]}
  verification.verifier.name: {clause: 3.1.1, meets: [UL-184]}
  verification.verifier.signature: {clause: 3.1.1, supplied_by: verification, meets: [UL-178]}
  details.lca_verifier.name: {clause: 3.1.1, supplied_by: verification}
  details.lca_verifier.signature: {clause: 3.1.1, supplied_by: verification, meets: [UL-178]}
  plants: {clause: "3.2"}
  plants.address: {clause: "3.2", meets: [UL-194]}
  product.description: {clause: 2.1.3, meets: [UL-024]}
  product.application: {clause: 3.2.2, meets: [UL-197]}
  product.standards: {clause: 3.2.4, help: "Like `ANSI/BHMA A156.1-2013 Butts & Hinges`.", meets: [UL-198]}
  product.properties: {clause: 3.2.3, meets: [UL-199]}
  product.mass: {clause: 2.1.2, help: "One unit, with its fasteners."}
  materials: {clause: 3.2.6, help: "Those of one unit. Mark its screws and the like with `kind: fastener`."}
  study.regions: {clause: "3.2", help: "North America, US, CA or MX. Any other needs CML results too.", meets: [UL-195]}
  study.period: {clause: 3.3.7, meets: [UL-104]}
  study.boundary: {clause: 3.3.2, meets: [UL-217]}
  study.assumptions: {clause: 3.3.3, meets: [UL-007]}
  study.cut_off: {clause: 3.3.4, meets: [UL-218]}
  study.background_system: {clause: 3.3.5, help: Name the sources of the background data., meets: [UL-219]}
  study.data_quality: {clause: 3.3.6, meets: [UL-220]}
  study.allocation: {clause: 3.3.8, meets: [UL-221]}
  study.interpretation: {clause: 3.3.10, help: Interpret both the impacts and the inventory indicators., meets: [UL-231]}
  details.sub_category: {clause: 2.1.2, meets: [UL-013]}
  details.epd_type: {clause: 2.1.5}
  details.audience: {clause: 2.1.5}
  details.basis: {clause: 2.1.3, meets: [UL-028]}
  details.fasteners: {clause: 2.1.2}
  details.dimensions: {clause: 3.2.3, meets: [UL-200]}
  details.length:
    clause: 2.1.2
    meets: [UL-017]
    when: {details.sub_category: [exit-devices, door-trim, thresholds, gasketing, continuous-hinges]}
  details.length_per_opening: {clause: 2.1.2, when: {details.sub_category: [exit-devices, door-trim]}, meets: [UL-017]}
  functional-units: {path: details.units, clause: 2.1.2, when: {details.sub_category: *untypical, details.epd_type: [option-3, cradle-to-grave]}}
  details.units: {clause: 2.1.2, when: &cabinet {details.sub_category: [cabinet-hardware, cabinet-locks]}, meets: [UL-018]}
  # After the errors on this path, since the first that applies is reported.
  typical-units: {path: details.units, clause: 2.1.3, severity: warning, when: {details.sub_category: *untypical}, meets: [UL-025]}
  details.element: {clause: 2.1.2, when: *cabinet, meets: [UL-018]}
  details.grade: {clause: "3.2", meets: [UL-191]}
  details.cycles: {clause: 2.1.4, when: *in-use, meets: [UL-031], leaves: {UL-031: Hold the cycles against the grade's test report.}}
  details.cycles_per_year: {clause: 2.1.4, when: *in-use, meets: [UL-032]}
  details.functional_unit: {clause: 2.1.5, when: *in-use, meets: [UL-041]}
  details.power: {clause: 2.1.5}
  details.batteries:
    clause: 2.1.5.3.1.2
    meets: [UL-068]
    when: {details.power: [battery, both], details.epd_type: [option-3, cradle-to-grave]}
  details.supply: {clause: 3.2.1, meets: [UL-196]}
  details.delivery: {clause: 3.2.5, meets: [UL-202]}
  details.manufacture: {clause: 3.2.7, meets: [UL-205]}
  details.packaging: {clause: 3.2.9, meets: [UL-207]}
  details.installation: {clause: 3.2.10, meets: [UL-208]}
  details.use_health: {clause: 3.2.12, meets: [UL-210]}
  details.care: {clause: 3.2.12, severity: warning, meets: [UL-211]}
  details.fire.standard: &fire {clause: 3.2.14.1, when: {details.fire: given}, meets: [UL-212]}
  details.fire.material_class: *fire
  details.fire.droplets: *fire
  details.fire.smoke: *fire
  details.water.performance: &water {clause: 3.2.14.2, when: {details.water: given}, meets: [UL-213]}
  details.water.effects: *water
  details.reuse: {clause: 3.2.15, meets: [UL-214]}
  details.disposal: {clause: 3.2.16, meets: [UL-215]}
  details.comparability: {clause: 3.3.9.1, meets: [UL-230]}
  details.evidence.method: &evidence {clause: 3.3.11, when: {details.evidence: given}, meets: [UL-235]}
  details.evidence.conditions: *evidence
  details.missing_evidence: {clause: 3.3.11, when: {details.evidence: missing}, meets: [UL-237]}
  details.certificates.verifier: &offset {clause: 2.1.11.1, when: &certificates {details.certificates: given}, meets: [UL-138]}
  details.certificates.retirement: *offset
  details.certificates.offset: *offset
  details.certificates.years: *offset
  details.transport.vehicle: &a4 {clause: "3.4", when: {module: A4, no_activity.A4: missing}, meets: [UL-238]}
  details.transport.capacity_use: *a4
  details.transport.bulk_density: *a4
  details.transport.volume_factor: *a4
  details.maintenance.process: &b2 {clause: "3.4", when: {module: B2, no_activity.B2: missing}, meets: [UL-240]}
  details.maintenance.cycle: *b2
  details.repair.process: &b3 {clause: "3.4", when: {module: B3, no_activity.B3: missing}, meets: [UL-241]}
  details.repair.inspection: *b3
  details.repair.cycle: *b3
  details.refurbishment_cycle: {clause: "3.4", when: {module: B5, no_activity.B5: missing}, meets: [UL-242]}
  details.operation.power: &b6 {clause: "3.4", when: {module: B6, details.power: &powered [battery, wired, both]}, meets: [UL-243]}
  details.operation.performance: *b6
  details.operation.assumptions: *b6
  details.collected_separately: {clause: "3.4", when: {module: [C1, C2, C3, C4]}, meets: [UL-244]}

rules:
  credit-in-life-cycle:  # hardware-credits has this PCR's own limits
  content-covers-mass:
  declared-unit: {clause: 2.1.2, meets: [UL-012], leaves: {UL-012: Confirm that the unit is one complete product.}}
  pcr-in-force: {clause: "1.3", meets: [UL-002]}
  validity-period: {clause: 2.1.13, options: {exact: true}}
  hardware-market: {clause: "1.2", meets: [UL-001], leaves: {UL-001: Confirm that the product belongs to its sub-category.}}
  hardware-standard:
    clause: 3.2.4
    meets: [UL-004, UL-201]
    options: {butts-and-hinges: 1, bored-locks: 2, exit-devices: 3, closers: 4, cylinders: 5, door-trim: 6,
              overhead-stops: 8, cabinet-hardware: 9, cabinet-locks: 11, interconnected-locks: 12,
              mortise-locks: 13, sliding-and-folding: 14, release-devices: 15, auxiliary-hardware: 16,
              self-closing-hinges: 17, strap-hinges: 20, thresholds: 21, gasketing: 22,
              electromagnetic-locks: 23, delayed-egress: 24, electrified-locks: 25, continuous-hinges: 26,
              exit-locks: 29, high-security-cylinders: 30, electric-strikes: 31, auxiliary-locks: 36}
  hardware-weight: {clause: 2.1.2, options: {tolerance: 1%}}
  hardware-fasteners: {clause: 2.1.2, severity: warning}
  hardware-fasteners-once: {clause: 2.1.5.2, meets: [UL-020]}
  hardware-declared-unit-only:
    clause: 2.1.4
    meets: [UL-030]
    when: {details.epd_type: [cradle-to-gate, option-1, option-2]}
    options: {keys: [functional_unit, cycles_per_year, service_life, last_product]}
  hardware-functional-unit-text: {clause: 2.1.2, when: *in-use, meets: [UL-016]}
  hardware-stated-life: {clause: 3.3.9, when: *in-use, meets: [UL-225], leaves: {UL-225: Confirm that the cycles are those of the stated grade.}}
  hardware-typed-replacements: {clause: 2.1.5.3.1.4, when: *in-use, options: {tolerance: 1%}}
  hardware-audience: {clause: 2.1.5, when: &consumers {details.audience: [consumers, both]}, meets: [UL-042]}
  hardware-third-party: {clause: 3.1.1, when: *consumers, meets: [UL-190]}
  hardware-basis: {clause: 2.2.4.1, meets: [UL-161]}
  hardware-composition: {clause: 3.2.6, when: {details.withhold_composition: true}, meets: [UL-203, UL-204]}
  mandatory-modules: {clause: 2.1.5, meets: [UL-037]}
  construction-modules:
    use: mandatory-modules
    clause: 2.1.5
    meets: [UL-040]
    when: {details.epd_type: [option-1, option-2, option-3, cradle-to-grave]}
    options: {modules: [A4, A5]}
  use-modules: {use: mandatory-modules, clause: 2.1.5, when: *in-use, options: {modules: [B1, B2, B3, B4, B5]}, meets: [UL-038]}
  energy-module: {use: mandatory-modules, clause: 2.1.5, when: *in-use, options: {modules: [B6]}, meets: [UL-039]}
  end-of-life-modules:
    use: mandatory-modules
    clause: 2.1.5.4
    meets: [UL-084]
    when: *to-the-end
    options: {modules: [C1, C2, C3, C4]}
  beyond-the-gate:
    use: hardware-surplus-modules
    clause: 2.1.5
    meets: [UL-043]
    when: {details.epd_type: cradle-to-gate}
    options: {modules: [A4-D]}
  beyond-option-1: {use: hardware-surplus-modules, clause: 2.1.5, when: {details.epd_type: option-1}, options: {modules: [B1-C4]}}
  beyond-option-2: {use: hardware-surplus-modules, clause: 2.1.5, when: {details.epd_type: option-2}, options: {modules: [B1-B7]}}
  beyond-option-3: {use: hardware-surplus-modules, clause: 2.1.5, when: {details.epd_type: option-3}, options: {modules: [C1-C4]}}
  raw-materials: {use: active-modules, clause: 2.1.5.1, options: {modules: [A1], reason: Every product is made of something.}}
  delivery:
    use: active-modules
    clause: 2.1.5.2
    when: {module: A4, not: {details.epd_type: cradle-to-gate}}
    options: {modules: [A4], reason: Every product travels to its building.}
  plant-energy:
    use: required-input
    clause: 2.1.5.1
    severity: warning
    options: {modules: [A1-A3], input: energy, reason: The product stage includes the plant's energy.}
  transport-missing: {clause: 2.1.5.1, options: {always: true, inputs: true}}
  hardware-ancillary-transport: {clause: 2.1.5, severity: warning}
  waste-transport: {clause: 2.1.5.4, severity: warning}
  waste-dataset: {clause: 2.1.5.4, severity: warning}
  hardware-packaging: {clause: 2.1.5.1, severity: warning, meets: [UL-051]}
  hardware-upkeep: {clause: 2.1.5.3.1, severity: warning, when: *in-use}
  hardware-power:
    clause: 2.1.5
    meets: [UL-039]
    options: {powered: [release-devices, electromagnetic-locks, delayed-egress, electrified-locks, electric-strikes]}
  hardware-operating-energy: {clause: 2.1.5.3.2.1, when: {details.power: *powered}, meets: [UL-039]}
  hardware-operating-scenario: {clause: "3.4", severity: warning, when: {details.power: *powered, module: B6}, options: {tolerance: 5%}}
  hardware-electrical-installation: {clause: 2.1.5.2, when: {details.power: *powered, module: A5}, meets: [UL-063]}
  hardware-batteries: {clause: 2.1.5.3.1.2, meets: [UL-068]}
  hardware-no-water: {clause: 2.1.5.3.2.2}
  hardware-scenario-values: {clause: "3.4", meets: [UL-239]}
  hardware-typed-scenario:
    clause: "3.4"
    severity: warning
    # Our own bounds, in MJ: below any ship and above any aircraft; below any source and above any grid.
    options: {least_per_tkm: 0.05, most_per_tkm: 50, least_per_kwh: 3.4, most_per_kwh: 20, tolerance: 5%}
  recovery-stated: {clause: 2.1.9.3.2, severity: warning, options: {processing: true}}
  recycled-dataset: {clause: 2.1.5.1, severity: warning}
  hardware-credits: {clause: 2.1.5.5, meets: [UL-087]}
  value-correction: {clause: 2.1.9.3.2, meets: [UL-127]}
  hardware-physical-allocation: {clause: 2.1.9.3.1, meets: [UL-123]}
  cut-off-mass: {use: cut-off-flow, clause: 2.1.6, options: {mass: 1%}, meets: [UL-091]}
  hardware-process-cut-off: {clause: 2.1.6, severity: warning, options: {mass: 5%}}
  cut-off-energy: {use: cut-off-flow, clause: 2.1.6, options: {energy: 1%}, meets: [UL-092]}
  cut-off-total:
    clause: 2.1.6
    meets: [UL-093]
    options: {mass: 5%, energy: 5%, impact: 5%, groups: [A1-A3, A4-A5, B1-B5, B6-B7, C1-C4]}
  cut-off-estimate: {clause: 2.1.6, options: {impact: true}}
  cut-off-hazardous: {clause: 2.1.6, meets: [UL-095]}
  generic-data-age: {use: data-age, clause: 2.1.7, options: {generic: 10}, meets: [UL-098]}
  specific-data-age: {use: data-age, clause: 2.1.7, options: {specific: 5, site: 5}, meets: [UL-099]}
  hardware-period: {clause: 2.1.7.1, meets: [UL-103]}
  electricity-kind:
    clause: 2.1.7.4
    meets: [UL-109]
    leaves: {UL-109: "Confirm that a US mix rests on government data, and is that of the site's grid."}
    options:
      modules: [A1-A3]
      allowed: [own, certified, supplier-residual, residual, consumption, production]
      subnational: [US]
  hardware-national-grid:
    clause: 2.1.7.4
    meets: [UL-111, UL-112]
    leaves: {UL-112: Confirm that plants in several countries are weighted by production.}
  electricity-market: {clause: 2.1.7.4, severity: warning, meets: [UL-111], options: {modules: [A1-A3], wider: true}}
  hardware-green-power: {clause: 2.1.7.4, meets: [UL-113]}
  comparative-claims: {clause: 3.3.9.1 and §3.3.11, options: {free_of: true}, meets: [UL-010, UL-236]}
  hardware-detection-limit: {clause: 3.3.11, meets: [UL-234]}
  hardware-references: {clause: "3.5", severity: warning, meets: [UL-245]}

header:
  - {text: "{owner.name}", clause: 3.1.1, meets: [UL-185]}
  - {text: "{product.name}, {product.identification}", clause: 3.1.1, meets: [UL-186]}
  - {text: according to ISO 14025, clause: 3.1.1, meets: [UL-187]}
  - {text: "{registration.number}", clause: 3.1.1, meets: [UL-188]}
  - {text: "{registration.published}", clause: 3.1.1, meets: [UL-189]}

cover:
  blocks:
    - facts:
        - {label: Declaration holder, value: "{owner.name}"}
        - {label: Sub-category, value: "{details.sub_category}, {details.grade}"}
        - {label: EPD type, value: "{details.epd_type}"}
        - {label: Programme operator, value: "{pack.operator.name}"}
        - {label: Declaration number, value: "{registration.number}"}
        - {label: Rules, value: "{pack.title}"}
        - {label: Date of issue, value: "{registration.published}"}
        - {label: Date of revision, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}"}

sections:
  general:
    title: Summary
    blocks:
      - facts:
          - {label: Product, value: "{product.name}, {product.identification}"}
          - {label: Declaration holder, value: "{owner.name}, {owner.address}"}
          - {label: Programme operator, value: "{pack.operator.name}, {pack.operator.website}"}
          - {label: Declaration number, value: "{registration.number}"}
          - {label: Date of issue, value: "{registration.published}"}
          - {label: Valid until, value: "{valid_until}"}
          - {label: Reference PCR, value: "{pack.citation}", meets: [UL-177]}
          - {label: Audience, value: "{details.audience}"}
          - label: Contents
            meets: [UL-179]
            value: Product description; life-cycle assessment; results and their interpretation; evidence; scenarios; references
          - {label: Explanatory information, value: "{pack.operator.email}", meets: [UL-181]}
      - {part: hardware-scope, caption: Scope, clause: 3.1.1, meets: [UL-180]}
      - caption: Review and verification
        clause: 3.1.1
        facts:
          - label: PCR review was conducted by
            meets: [UL-182]
            value: >-
              A panel chaired by Dr. Lindita Bushi of the ATHENA Sustainable Materials Institute, who
              can be reached through {pack.operator.email}
          - {label: Verification, value: "None: this document has not been verified.", when: {not: {status: published}}}
          - label: &verified Independent verification of the declaration and data, according to ISO 14025:2006 and ISO 21930:2007
            value: Internal
            when: &internal {status: published, verification.route: internal}
          - {label: *verified, value: External, when: &external {status: published, not: {verification.route: internal}}}
          - {label: Internal verifier, value: "{verification.verifier}", when: *internal}
          - {label: Third-party verifier, value: "{verification.verifier}", when: *external}
          - {label: Signature, value: "{verification.verifier.signature}", when: {status: published}}
          - {label: Verifier of the LCA, value: "{details.lca_verifier.name}", when: {status: published}}
          - {label: Signature, value: "{details.lca_verifier.signature}", when: {status: published}}
      - {clause: 2.1.12, statement: "{owner.name} alone owns this EPD, and is liable and responsible for it."}
  product:
    title: Product description
    meets: [UL-011]
    blocks:
      - text: product.description
        facts:
          - {label: Sub-category, value: "{details.sub_category}"}
          - &grade {label: ANSI grade, value: "{details.grade}"}
          - &life {label: Reference service life, value: "{facts.service_life} years"}
          - {label: Declared product, value: "{details.basis}"}
          - {label: Production sites, value: "{plants}"}
          - {label: Geographical scope, value: "{study.regions}"}
      - when: &average {not: {details.basis: specific-plant}}
        blocks:
          - {clause: "3.2", statement: This EPD declares an average environmental performance., meets: [UL-192]}
          - {text: average.selection}
          - {part: variation, caption: Range of the results in A1-A3, options: {modules: [A1-A3]}, clause: "3.2", meets: [UL-193]}
          - {text: average.explanation}
          - {text: details.variation}
      - {title: Product characterisation, text: details.supply}
      - {title: Application, text: product.application}
      - title: Technical information
        facts:
          - {label: Dimensions of one unit, value: "{details.dimensions}"}
          - {label: Power supply, value: "{details.power}"}
        part: properties
      - title: Placing on the market
        facts:
          - {label: Standards, value: "{product.standards}"}
          - {label: Classification, value: "{product.codes}"}
      - {title: Delivery status, text: details.delivery}
      - title: Base materials
        blocks:
          - {when: {not: {details.withhold_composition: true}}, part: materials, caption: Materials per declared unit}
          - {when: {details.withhold_composition: true}, statement: The formulation is confidential.}
          - facts:
              - {label: Regulation on disclosure, value: "{details.disclosure_regulation}"}
              - {label: Safety data sheet, value: "{details.safety_data_sheet}"}
      - {title: Manufacture, text: details.manufacture}
      - title: Environment and health during manufacturing
        clause: 3.2.8
        meets: [UL-206]
        text: details.manufacturing_health
        blocks: [{when: {details.manufacturing_health: missing}, statement: Nothing is declared on this optional topic.}]
      - {title: Packaging, text: details.packaging, part: packaging, caption: Packaging per declared unit}
      - {title: Product installation, text: details.installation}
      - {title: Condition of use, text: details.conditions_of_use, clause: 3.2.11, meets: [UL-209]}
      - {title: Environment and health during use, text: details.use_health, blocks: [{text: details.care}]}
      - title: Reference service life
        when: *in-use
        facts: &service-life
          - {label: Cycles of the grade, value: "{details.cycles}"}
          - {label: Cycles a year, value: "{details.cycles_per_year}"}
          - *life
        blocks:
          - {when: {average.members.declaration: given}, statement: "The service life is that of the products covered, weighted by their annual production."}
      - title: Extraordinary effects
        blocks:
          - caption: Fire protection
            facts:
              - {label: Test standard, value: "{details.fire.standard}"}
              - {label: Building material class, value: "{details.fire.material_class}"}
              - {label: Burning droplets, value: "{details.fire.droplets}"}
              - {label: Smoke gas development, value: "{details.fire.smoke}"}
          - caption: Water
            facts:
              - {label: Performance, value: "{details.water.performance}"}
              - {label: Effects on the environment, value: "{details.water.effects}"}
      - {title: Re-use stage, text: details.reuse}
      - {title: Disposal, text: details.disposal}
      - title: Additional information
        text: additional_information
        blocks:
          - when: *certificates
            statement: "The credit for CO₂ certificates stands apart, and is in none of the results."
            facts:
              - {label: Credit, value: "{facts.credit} kg CO₂"}
              - {label: Years covered, value: "{details.certificates.years}"}
              - {label: Certificates verified by, value: "{details.certificates.verifier}"}
              - {label: Evidence of retirement, value: "{details.certificates.retirement}"}
  method:
    title: Life-cycle assessment
    blocks:
      - title: Declared or functional unit
        blocks:
          - facts:
              - {label: Declared unit, value: "{unit.description}", when: {not: *in-use}, meets: [UL-216]}
              - {label: Functional unit, value: "{unit.description}", when: *in-use, meets: [UL-216]}
              - *grade
              - *life
              - {label: Units per door or opening, value: "{facts.units}", when: {details.element: missing}}
              - {label: Units per cabinet element, value: "{facts.units} ({details.element})", when: {details.element: given}}
              - {label: Service life of the building, value: "{facts.building_life} years"}
              - {label: Replacements in that time, value: "{facts.replacements}", clause: 2.1.5.3.1.4, meets: [UL-074]}
              - {label: Reference unit, value: "{facts.reference_units} declared units"}
          - when: {details.last_product: pro-rata}
            clause: 2.1.5.3.1.4
            statement: >-
              The last product is counted only for the years that the building has left. Results are
              lower than they would be with the replacements rounded up.
          - {part: hardware-unit, caption: Declared unit, clause: 2.1.2, meets: [UL-019]}
      - title: System boundary
        blocks:
          - {text: study.boundary}
          - {part: diagram, caption: System diagram}
      - {title: Estimates and assumptions, text: study.assumptions}
      - {title: Cut-off criteria, text: study.cut_off}
      - title: Background data
        text: study.background_system
        facts:
          - {label: Databases, value: "{databases}"}
          - {label: LCA software, value: "{study.software}"}
      - {title: Data quality, text: study.data_quality}
      - title: Period under consideration
        facts: [{label: Period of the data, value: "{study.period}"}]
        blocks: [{text: details.period_deviation}]
      - {title: Allocation, text: study.allocation}
  results:
    title: LCA results
    blocks:
      - {part: modules, caption: Part A. Description of the system boundary, clause: 3.3.9, meets: [UL-222]}
      - facts:
          - {label: Results are per, value: "{unit.description}"}
      - when: *in-use
        statement: >-
          The results cover {facts.building_life} years, in which an opening takes {facts.reference_units}
          declared units. Each lasts {facts.service_life} years. A1 to A5 are those of the first set
          of units, and B4 holds all replacements.
      - statement: "SFP and FFD are what the PCR calls POCP and ADPF under TRACI 2.1, and MER is its MET."
      - {part: results, clause: 3.3.9, meets: [UL-223, UL-224]}
      - title: Comparability of EPDs
        clause: 3.3.9.1
        blocks:
          - {statement: Environmental declarations from different programs may not be comparable., meets: [UL-226]}
          - meets: [UL-227]
            statement: >-
              Any comparison of builders hardware by its EPDs must rest on how the product is used in
              the building and what it causes there, over the complete life cycle with all modules.
          - when: *in-use
            meets: [UL-228]
            statement: >-
              Use-Stage impacts of the IBTS are modeled for a specific scenario and are only
              comparable with products developed using the exact same Use Stage scenario.
          - {when: *in-use, statement: IBTS stands for integrated building technical system.}
          - meets: [UL-229]
            statement: >-
              Full conformance with the PCR for North American Builders Hardware products allows EPD
              comparability only when all stages of a Builders Hardware product's life cycle have been
              considered. However, variations and deviations are possible.
          - {part: hardware-departures}
          - {text: details.comparability}
  interpretation:
    blocks:
      - {text: study.interpretation}
      - {part: chart, clause: 3.3.10, meets: [UL-232]}
  additional:
  evidence:
    title: Other required evidence
    after: interpretation
    blocks: [{part: hardware-evidence, caption: Tests}, {text: details.missing_evidence}]
  scenarios:
    title: LCA scenarios and additional technical information
    after: evidence
    when: {not: {details.epd_type: cradle-to-gate}}
    blocks:
      - {when: *in-use, statement: "Amounts are per functional unit, over the {facts.building_life} years of the building."}
      - {part: entries, options: {path: scenarios}}
      - title: Transport to the building site (A4)
        facts:
          - {label: Vehicle and fuel, value: "{details.transport.vehicle}"}
          - {label: "Capacity utilisation, including empty runs", value: "{details.transport.capacity_use}"}
          - {label: Bulk density, value: "{details.transport.bulk_density}"}
          - {label: Volume capacity utilisation factor, value: "{details.transport.volume_factor}"}
        part: hardware-scenario
        options: {module: A4}
      - {title: Installation (A5), part: hardware-scenario, options: {module: A5}, meets: [UL-239]}
      - {title: Use (B1), part: hardware-scenario, options: {module: B1}}
      - title: Maintenance (B2)
        facts:
          - {label: Process, value: "{details.maintenance.process}"}
          - {label: Cycle, value: "{details.maintenance.cycle}"}
          - {label: Batteries that one unit has replaced in its service life, value: "{details.batteries}"}
        part: hardware-scenario
        options: {module: B2}
      - title: Repair (B3)
        facts:
          - {label: Process, value: "{details.repair.process}"}
          - {label: Inspection, value: "{details.repair.inspection}"}
          - {label: Cycle, value: "{details.repair.cycle}"}
        part: hardware-scenario
        options: {module: B3}
      - title: Replacement (B4)
        facts:
          - {label: Cycle, value: "{facts.service_life} years"}
          - {label: Replacements, value: "{facts.replacements}"}
        part: hardware-scenario
        options: {module: B4}
      - title: Refurbishment (B5)
        facts: [{label: Cycle, value: "{details.refurbishment_cycle}"}]
        part: hardware-scenario
        options: {module: B5}
      - title: Operational energy and water use (B6 and B7)
        facts:
          - {label: Power of one unit, value: "{details.operation.power}"}
          - {label: Hours a year at that power, value: "{details.operation.hours_per_year}"}
          - {label: Performance, value: "{details.operation.performance}"}
          - {label: Assumptions, value: "{details.operation.assumptions}"}
        blocks:
          - {part: hardware-scenario, options: {module: B6}}
          - {part: hardware-scenario, options: {module: B7}}
      - {title: End of life (C1-C4), part: hardware-scenario, options: {module: C1-C4}}

report_fields:
  conformity: {type: markdown, help: "How the study meets this PCR, ISO 14025, ISO 14040 and 14044, ISO 21930 and, if it applies, EN 15804."}
  other_functions: {type: markdown, help: "The functions that the functional unit leaves out, and why."}
  service_life: {type: markdown, help: "The evidence for the cycles, and for those expected in a year."}
  periods: {type: markdown, help: The period that each module was analysed for.}
  flow_chart: {type: markdown, help: "A chart of energy and materials, showing how the plant's data are allocated."}
  use_stage: {type: markdown, help: "The assumptions on maintenance and replacement, with the manufacturer's documents."}
  categorisation: {type: markdown, help: "What is booked otherwise than B1 to B7 prescribe, and why; or that nothing is."}
  releases: {type: markdown, help: "The toxic releases that are included, and the regulations applied (TRI, NPRI)."}
  dataset_fit: {type: markdown, help: "How each dataset fits in time, place and technology, and where it deviates."}
  background: {type: markdown, help: Other assumptions on background data that bear on the boundary.}
  allocation: {type: markdown, help: "Any flow that leaves A1-A3 otherwise than as a co-product: why, and its amounts."}
  nonphysical_allocation: {type: markdown, help: "Why manufacture is allocated by value or by stated shares, if it is."}
  recycling: {type: markdown, help: "The allocation for secondary materials, multi-input processes, reuse, recycling and energy recovery."}
  offsetting: {type: markdown, help: How CO2 certificates are offset.}
  evidence: {type: markdown, help: "The laboratory reports and other documents behind the additional information."}

report:
  general:
    meets: [UL-027, UL-145, UL-146]
    blocks:
      - {title: Conformity, text: report.conformity, clause: 2.2.2, meets: [UL-144]}
  goal:
    meets: [UL-147, UL-148, UL-149]
    facts:
      - {label: Intended application, value: "{report.application}"}
      - {label: Audience, value: "{details.audience}"}
  unit:
    meets: [UL-014, UL-150]
    facts:
      - {label: Results are per, value: "{unit.description}"}
      - {label: Function, value: "{report.function}"}
      - {label: Standards, value: "{product.standards}"}
    blocks:
      - {part: properties, caption: Technical data}
      - {part: hardware-unit, caption: Declared unit}
      - {part: recipe, caption: Materials and suppliers of one unit}
      - {title: Functions left out, when: *in-use, text: report.other_functions, meets: [UL-022]}
      - {title: Reference service life, when: *in-use, text: report.service_life, facts: *service-life, meets: [UL-034]}
  boundary: {meets: [UL-046, UL-052]}
  cut-off:
    meets: [UL-157, UL-158]
    blocks:
      - {part: cut-off}
      - {part: excluded-flows, caption: Excluded flows}
      - {title: Hazardous and toxic releases, text: report.releases, meets: [UL-096]}
  collection:
    meets: [UL-117]
    blocks:
      - {title: Period of each module, text: report.periods, meets: [UL-152]}
      - {title: Flow chart, text: report.flow_chart, meets: [UL-153]}
  inventory:
    caption: Inputs and outputs
    meets: [UL-009, UL-159]
    blocks:
      - {part: mass-balances, caption: Mass balance of one unit}
      - title: Averaging
        when: *average
        meets: [UL-026, UL-151, UL-162, UL-168]
        blocks:
          - facts: [{label: Declared product, value: "{details.basis}"}]
          - when: {average: given}
            facts: [{label: Rule, value: "{average.method}"}]
            part: form
            caption: Members and their weights
            options: {path: average.members, columns: {product: Product, plant: Plant, declaration: Source, production: Production, share: Share}}
          - {part: variation, caption: Variation within the average}
          - {when: {average: missing}, text: details.variation}
  transport: {caption: Transport, meets: [UL-108]}
  energy: {meets: [UL-110]}
  end-of-life: {meets: [UL-083]}
  datasets:
    meets: [UL-106]
    blocks:
      - {part: datasets, caption: Datasets used}
      - {title: Fit of the datasets, text: report.dataset_fit, meets: [UL-107]}
      - {title: Other assumptions, text: report.background, meets: [UL-155]}
  data-quality: {meets: [UL-100, UL-160]}
  gaps: {meets: [UL-090, UL-101, UL-102]}
  allocation:
    meets: [UL-119]
    blocks:
      - {title: Other procedures, text: report.allocation, meets: [UL-058]}
      - {when: {report.nonphysical_allocation: given}, text: report.nonphysical_allocation}
      - {title: Secondary materials and recovery, text: report.recycling, meets: [UL-163]}
  assumptions:
    meets: [UL-006]
    blocks:
      - {title: Maintenance and replacement, when: *in-use, text: report.use_stage, meets: [UL-070]}
      - {title: Departures from B1 to B7, when: *in-use, text: report.categorisation, meets: [UL-064]}
      - {title: CO₂ certificates, when: *certificates, text: report.offsetting, meets: [UL-154]}
  methods: {meets: [UL-131, UL-132]}
  results: {meets: [UL-164], leaves: {UL-164: Read how the impacts were calculated.}}
  contributions: {meets: [UL-165, UL-166], leaves: {UL-166: Read the interpretation against these shares.}}
  sensitivity: {meets: [UL-170]}
  limitations: {meets: [UL-167, UL-169]}
  evidence: {title: Documentation of additional information, after: interpretation, text: report.evidence, part: hardware-evidence, meets: [UL-171]}
