# A fictional product with invented results, as other LCA software would give them. It shows typed
# content, scenarios, electricity and data quality.
format: 1
pcr: iepd-2019-14
status: example
owner: example-structures
plants: [skogsby]

product:
  name: Glulam beam GL-30
  identification: Strength class GL30c, spruce, straight
  category: Structural timber
  image: glulam.svg
  mass: 470 kg
  standards: [EN 14080]
  codes: {UN CPC: "31600, builders' joinery and carpentry of wood"}
  description: GL-30 is made of spruce lamellas, glued together along the grain.
  application: It carries roofs and floors, indoors or under cover.
  properties:
    - {name: Bending strength, value: 30 MPa, standard: EN 14080}
    - {name: Moisture content, value: 12%}

declared_unit: 1 m3

registration:
  number: EXAMPLE-0103
  published: 2026-01-20
  revised: 2026-04-15
  changes: A scenario for reuse was added.
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: Example Structures AB}
  period: "2025"
  regions: [SE]
  geography: {product: SE, construction: SE, end-of-life: SE, beyond: SE}
  software: Example LCA 3.2 (fictional)
  databases: [Example database 2025 (fictional)]
  factors: EN 15804 reference package, EF 3.1
  processes:
    A1: [Forestry, Sawing, Glue]
    A3: [Drying, Gluing, Planing]
    C3: [Chipping or sorting]
  boundary: Fasteners are not part of the product. Waste ceases to be waste once it is chipped or sorted.
  cut_off: The ink of the marking is left out. It is less than 0.01% of the mass.
  allocation: The sawmill's burdens are divided between timber and chips by their value.
  data_quality: The mill's data cover one year. All figures are invented.

details:
  epd_type: b
  lifespan: 100 years
  manufacture: Boards are dried, graded, finger-jointed, glued under pressure and planed.
  omitted_stages: The use stage is left out, because a beam under cover needs no upkeep.
  review_chair: A placeholder for the chair whom the PCR names
  eco_logo: ../programme-placeholder.svg
  quality_scheme: pef
  energy_option: B
  candidate_list: {present: false, date: 2026-02-04}
  biogenic_carbon: {product: 200 kg, packaging: 0 kg}
  content:
    materials:
      - {name: "Spruce, dry", mass: 400-420 kg, biogenic: 100%, biogenic_carbon: 200 kg}
      - {name: Water in the wood, mass: 45-55 kg}
      - {name: Melamine glue, mass: <8 kg}
    packaging:
      - {name: Polyethylene film, mass: 0.7 kg, post_consumer: 30%}
  electricity_note: The mill buys the Swedish residual mix, which is mostly nuclear power.
  electricity:
    - {mix: Swedish residual mix, source: Example database 2025, warming: 70 g/kWh}
  primary_data: {share: 38%}
  contributors:
    - {process: Sawn timber, source_type: Database, source: Example database 2025, year: 2024, category: secondary, share: 41%}
    - {process: Glue, source_type: Database, source: Example database 2025, year: 2023, category: secondary, share: 19%}
    - {process: Transport to the mill, source_type: Collected data, source: EPD owner, year: 2025, category: primary, share: 16%}
    - {process: Manufacture, source_type: Collected data, source: EPD owner, year: 2025, category: primary, share: 22%}
  scenario_tables:
    - module: A4
      transport: [{vehicle: &lorry "Lorry, 16-32 t, EURO 5", distance: 160 km, capacity: 50%, fuel: &diesel 0.05 l of diesel per tkm}]
    - module: A5
      items: {Film to incineration with energy recovery: 0.7 kg, Electricity for the crane: 0.3 kWh}
    - module: C1-C4
      scenario: energy
      transport: [{vehicle: *lorry, distance: 130 km, capacity: 50%, fuel: *diesel}]
      waste: {energy_recovery: 470 kg}
    - module: C1-C4
      scenario: reuse
      transport: [{vehicle: *lorry, distance: 80 km, capacity: 50%, fuel: *diesel}]
      waste: {reuse: 470 kg}
    - module: D
      scenario: energy
      items: {Net flow of chips: 470 kg, What it replaces: "Heat from natural gas, at a quality of 100%"}
    - module: D
      scenario: reuse
      items: {Net flow of beams: 470 kg, What it replaces: "New glulam, at a quality of 80%"}

scenarios:
  energy: All of the beam is chipped and sold as a fuel, as most is today.
  reuse: All of the beam is taken down whole and used again.

result_tables: [{file: glulam.csv}]

references:
  - General Programme Instructions of the International EPD System, version 5.1.0
  - EN 14080:2013, glued laminated timber
