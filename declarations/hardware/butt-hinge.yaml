# A fictional product. The inventory is of one hinge; the results are of a door over 60 years.
format: 1
pcr: ul-9004
status: example
owner: example-hardware
plants: [sampleton]

product:
  name: Butt hinge BH-45
  identification: No. BH-45-SS
  category: Door hardware
  image: butt-hinge.svg
  mass: 520 g
  standards: [ANSI/BHMA A156.1-2013 Butts & Hinges]
  description: BH-45 is a full-mortise hinge of stainless steel, with five knuckles and two ball bearings.
  application: It carries interior and exterior doors of wood or steel in offices, schools and hospitals.
  properties:
    - {name: Leaf thickness, value: 3.4 mm (0.134 in), standard: ANSI/BHMA A156.1}
    - {name: Greatest door weight, value: 90 kg (200 lb) on three hinges}

registration:
  number: EXAMPLE-0401
  published: 2026-05-04
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: "Example Hardware, Inc.", email: lca@hardware.example}
  period: January to December 2025
  regions: [North America]
  software: epdgen
  factors: TRACI 2.1 (July 2012) and CML-IA
  boundary: |
    All modules from cradle to grave, and module D. As the PCR directs, generating the plant's energy
    is in A1. Buildings, machines and staff travel are outside the boundary, as are the door and its frame.
  assumptions: |
    The cycles are those of the PCR's own example. Building sites are 500 miles from the plant. Of
    the metal, 85% is recycled and the rest is landfilled.
  cut_off: Label ink, at under 0.1% of the mass, is the only known flow that is left out.
  background_system: Metals, energy, transport and waste treatment come from one library of round estimates.
  data_quality: |
    The plant's energy, water and oil are metered over one year. Background data are illustrative, and
    only those of electricity, oil and remelting are meant for North America.
  allocation: The plant's inputs are divided between all its hinges by mass. Scrap leaves without burden or credit.
  interpretation: |
    The two replacements (B4) cause about two thirds of each impact, of the primary energy and of
    the waste, so the service life decides the outcome. Within one hinge, stainless steel weighs most.

details:
  sub_category: butts-and-hinges
  epd_type: cradle-to-grave
  audience: businesses
  basis: specific-plant
  fasteners: 8
  dimensions: 114 × 114 mm (4.5 × 4.5 in), open
  grade: Grade 1
  cycles: 1000000
  cycles_per_year: 50000
  functional_unit: 1 standard door leaf (3 × 7 ft), hinged for 60 years
  power: none
  supply: The hinge comes assembled and oiled, with eight screws. Fitting instructions are printed on the box.
  delivery: Three hinges to a box, and sixteen boxes to a case.
  manufacture: |
    Leaves are stamped from coil, rolled into knuckles, drilled and brushed. They are then washed,
    and joined by the pin and the bearings.
  manufacturing_health: Brushing dust is extracted and filtered. Wash water is treated on site.
  packaging: Boxes and cases are of corrugated cardboard, which can be recycled.
  installation: The hinge is screwed into a prepared mortise with a cordless driver. That needs no control of dust or noise.
  use_health: No emission to air, water or soil is expected in normal use.
  care: Wipe the hinge with a damp cloth, and oil its pin once a year.
  reuse: An unworn hinge can be fitted to another door. Its metals can be recycled with steel scrap.
  disposal: Hinges that are not sorted out go to a landfill for construction waste.
  comparability: The results hold for 50 000 cycles a year. The PCR lapsed in 2019.
  missing_evidence: The product is fictional, so nothing was tested.
  transport: {vehicle: "Long-distance truck, diesel", capacity_use: 65%, bulk_density: 2400 kg/m3, volume_factor: 1}
  maintenance: {process: The pin is oiled., cycle: Once a year}
  collected_separately: 85%

materials:
  - name: Stainless steel leaves and pin
    mass: 460 g
    dataset: stainless-steel
    recycled: {post_consumer: 50%}
    loss: {share: 18%, routes: [{treatment: recycling, transport: &collection [{mode: lorry, distance: 30 mi}]}]}
    transport: [{mode: lorry, distance: 400 mi}]
    recovery: &stainless
      - substitutes: stainless-steel
        processing: steel-remelting
        yields: 0.9 kg
        value_correction: 60%
        justification: Mixed scrap loses part of its alloy's value.
  - name: Steel bearings
    mass: 28 g
    dataset: steel
    transport: [{mode: ship, distance: 11000 km}, {mode: train, distance: 2200 mi}]
    recovery: []  # too small to be sorted out as steel
  - name: Stainless steel screws
    kind: fastener
    mass: 32 g
    dataset: stainless-steel
    recycled: {post_consumer: 50%}
    transport: [{mode: lorry, distance: 250 mi}]
    recovery: *stainless

packaging:
  - name: Box and case
    material: Cardboard
    mass: 25 g
    dataset: cardboard
    transport: [{mode: lorry, distance: 100 mi}]

unit_processes:
  works:
    name: Hinge works, 2025
    plant: sampleton
    data: {kind: specific, obtained: measured, year: 2025, months: 12}
    allocation: mass
    products:
      butt: {amount: 2000000 piece, mass: 1040 t}
      continuous: {amount: 65000 piece, mass: 260 t}
    inputs:
      - {dataset: electricity-eastern-grid, amount: 1500 MWh}
      - {dataset: natural-gas, amount: 3000 GJ, kind: fuel}
      - {dataset: water, amount: 5000 m3, kind: water}

processes:
  - name: Stamping, finishing and assembly
    data: {kind: specific, obtained: measured, year: 2025, months: 12}
    inputs:
      - {dataset: works/butt, amount: 1 piece}
      - {dataset: machine-oil, amount: 2 g, kind: ancillary, transport: [{mode: lorry, distance: 150 mi}]}
    waste:
      - {name: Spent oil, mass: 2 g, routes: [{treatment: incineration, transport: *collection}]}
    excluded:
      - {name: Label ink, mass: 0.05 g, impact: 0.01%, reason: The supplier has no data.}
  - name: Fitting
    module: A5
    inputs: [{dataset: electricity-eastern-grid, amount: 5 Wh}]
  - name: Oiling over one service life
    module: B2
    inputs: [{dataset: machine-oil, amount: 10 g, transport: [{mode: lorry, distance: 150 mi}]}]
  - name: Unscrewing
    module: C1
    inputs: [{dataset: electricity-eastern-grid, amount: 3 Wh}]

distribution: [{mode: lorry, distance: 500 mi}]
packaging_waste:
  - {treatment: recycling, share: 70%, dataset: recycling-paper, transport: *collection}
  - {treatment: landfill, share: 30%, dataset: landfill-paper, transport: *collection}
end_of_life:
  - {treatment: recycling, share: 85%, transport: *collection}
  - {treatment: landfill, share: 15%, transport: *collection}

no_activity:
  B3: A worn hinge is replaced, not repaired.
  B5: No refurbishment is foreseen.

references:
  - ISO 14025:2006, Type III environmental declarations
  - ISO 21930:2007, environmental declaration of building products

report:
  date: 2026-04-20
  commissioner: Example Hardware, Inc.
  goal: The study supports an EPD for the hinge BH-45.
  application: Assessments of whole buildings
  conformity: The study follows UL 9004, ISO 14025, ISO 14040, ISO 14044 and ISO 21930. The checklist gives each clause.
  function: Three hinges carry a standard door leaf and let it swing.
  other_functions: Holding a door in a fire is left out, since the hinge is not rated for it.
  service_life: The PCR's example of 1 000 000 cycles and 50 000 a year stands in for a test report.
  omissions: No stage is left out. Capital goods and staff activities are excluded, as the PCR directs.
  releases: The plant has no release above the thresholds of the US Toxics Release Inventory.
  collection: Energy and water come from meters, and masses from the bill of materials.
  periods: A1 to A3 rest on 2025. The other modules are scenarios for the 60 years from installation.
  flow_chart: |
    | In | Process | Out |
    |---|---|---|
    | Electricity, gas and water of the year | Hinge works | 80% to butt hinges and 20% to continuous ones, by mass |
    | Steel, bearings, screws, oil and cardboard | Stamping, finishing and assembly | One packed hinge, scrap and spent oil |
  energy: Electricity is the Eastern grid's mix of 2025. Natural gas heats the wash water.
  end_of_life: The shares recycled and landfilled are estimates for metal on American building sites.
  dataset_fit: Most datasets are European estimates, and stand in for American ones of the same technology.
  background: The truck's dataset is taken to include its empty runs.
  gaps: Galvanised sheet stands in for bearing steel, as both are carbon steel.
  allocation: No other procedure is used.
  recycling: Scrap enters without burden. Module D counts the scrap that leaves, less the scrap that entered.
  use_stage: Each hinge takes 0.5 g of oil a year, and is replaced whole after 20 years.
  categorisation: Nothing is booked otherwise than the PCR prescribes.
  evidence: No additional environmental information is declared.
  sensitivity: At 25,000 cycles a year one replacement would do, which halves B4. At 100,000 it would take five.
  limitations: The background data are illustrative, and the cycles are not tested.
