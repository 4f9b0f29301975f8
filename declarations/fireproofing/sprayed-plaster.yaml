# A fictional product. It shows two suppliers of one material, a confidential and a hazardous
# ingredient, and inch-pound units. Its PCR has lapsed, so `check` warns.
format: 1
pcr: astm-sfrm
status: example
owner: example-fireproofing
plants: [anytown]

product:
  name: Sprayed fireproofing SF-15
  identification: Product code SF-15, in sacks of 22.7 kg
  category: Fireproofing
  image: sprayed-plaster.svg
  standards: [ASTM E119, CAN/ULC-S101, ASTM E605, ASTM E736, ASTM E761]
  codes: {UN CPC: "54650", MasterFormat: 07 81 16}
  description: |
    SF-15 is a light plaster of gypsum and vermiculite, shipped as a dry powder and sprayed wet.
  application: |
    It insulates steel beams, columns and floor decks in dry, concealed spaces, so that they keep
    their strength longer in a fire.
  properties:
    - {name: Dry density, value: 240 kg/m3, standard: ASTM E605}
    - {name: Bond strength, value: 14 kPa, standard: ASTM E736}
    - {name: Compressive strength, value: 130 kPa, standard: ASTM E761}
    - {name: Lowest temperature for application, value: 5 °C}

registration:
  number: EXAMPLE-0301
  published: 2026-05-04
  logo: ../programme-placeholder.svg

details:
  form: dry
  material_type: Gypsum-based, low density
  thickness: 10 to 75 mm, by the rating and the steel section
  colour: Light grey
  reinforcement: None, but for metal lath on flanges wider than 400 mm
  steps: [Weighing and blending, Bagging and palletising]
  installation: |
    The powder is mixed with water in a paddle mixer, pumped, and sprayed onto clean steel in
    passes of up to 20 mm.
  audience: businesses
  explanatory_material: From the manufacturer, at epd@fireproofing.example
  mixing_water: {amount: 1500 L, dataset: na-water}
  certifications:
    - {name: Environmental management system of the plant, details: "https://fireproofing.example/environment"}
  imperial: true

study:
  practitioner: {name: LCA team, organisation: Example Fireproofing Inc., email: epd@fireproofing.example}
  period: "2025"
  regions: [United States, Canada]
  geography: {product: US}
  software: epdgen
  factors: TRACI 2.1, and CML-IA baseline as an optional addition
  boundary: Capital goods, staff and sales offices are outside the boundary.
  cut_off: Only the ink on the sacks is left out, for lack of data.
  data_quality: The plant's energy and waste are metered over one year. Background data are illustrative estimates.
  allocation: The plant's energy and waste are divided between its products by mass.
  assumptions: Trucks return empty, which adds 70% to the loaded trip. Rail cars return loaded.
  interpretation: Making the gypsum, the vermiculite and the cement causes most of the warming potential.

background: {truck: na-truck, railroad: na-railroad}

materials:
  - name: Gypsum
    kind: gypsum
    mass: 400 kg
    dataset: na-stucco
    supplier: First Fictional Quarry
    transport: [{mode: truck, distance: 100 km, empty_return: 70%}]
  - name: Gypsum
    kind: gypsum
    mass: 200 kg
    dataset: na-stucco
    supplier: Second Fictional Quarry
    transport: [{mode: truck, distance: 400 km, empty_return: 70%}]
  - name: Vermiculite
    kind: vermiculite
    mass: 270 kg
    dataset: na-vermiculite
    transport: [{mode: railroad, distance: 900 km, empty_return: 0%}]
  - name: Portland cement
    kind: cement
    mass: 80 kg
    dataset: na-portland-cement
    cas: 65997-15-1
    hazard: Causes skin irritation and serious eye damage (H315, H318)
    transport: [{mode: truck, distance: 150 km, empty_return: 70%}]
  - name: Cellulose fibre
    mass: 45 kg
    dataset: na-recovered-cellulose
    recycled: {post_consumer: 100%}
    transport: [{mode: truck, distance: 200 km, empty_return: 70%}]
  - name: Olefin sulfonate
    confidential: true
    function: Air-entraining agent
    mass: 5 kg
    dataset: na-admixture
    transport: [{mode: truck, distance: 600 km, empty_return: 70%}]

packaging:
  - name: Sacks
    material: Kraft paper
    type: consumer
    mass: 7 kg
    dataset: na-paper-sack
    transport: [{mode: truck, distance: 500 km, empty_return: 70%}]
  - name: Pallet
    material: Wood
    type: distribution
    mass: 20 kg
    dataset: na-pallet
    transport: [{mode: truck, distance: 80 km, empty_return: 70%}]

processes:
  - name: Blending and bagging
    data: {kind: specific, obtained: measured, year: 2025, months: 12, source: Meters and invoices}
    inputs:
      - {dataset: na-electricity, amount: 40 kWh}
      - {dataset: na-natural-gas, amount: 150 MJ, kind: fuel}
    waste:
      - name: Filter dust
        mass: 3 kg
        routes:
          - {treatment: landfill, dataset: na-landfill, transport: [{mode: truck, distance: 30 km, empty_return: 70%}]}
    excluded:
      - {name: Ink, reason: No data are available., mass: 50 g}

additional_information: |
  Overspray and stripped material are inert, and go to landfill.

report:
  date: 2026-04-20
  commissioner: Example Fireproofing Inc.
  goal: To give designers the product's cradle-to-gate impacts.
  transport: Distances are from the plant's purchase records.
  application: An EPD for specifiers.
  audience: Businesses
  function: The unit is dry powder as shipped. How much protects a beam depends on its rating.
  performance: The product is fictional, so no fire test exists.
  omissions: Delivery, spraying, use and disposal lie beyond the gate.
  collection: Amounts are the year's meter readings and invoices, over the year's output.
  energy: Electricity is the consumption mix of Ohio.
  heat: A gas boiler heats the plant; its gas is metered, at the higher heating value.
  end_of_life: The hauler's tickets show that all filter dust goes to landfill.
  hazardous_waste: The plant has none under federal or Ohio rules.
  deviations: All background data are illustrative estimates, and come from no database.
  gaps: A general organic admixture stands in for the air-entraining agent.
  sensitivity: Only mass was recorded for the plant's products, so no other allocation was tried.
  conformity: All three modules use one library and one boundary.
  claims: The statement on landfill follows from the mineral content.
  limitations: With illustrative background data, the results say nothing of any real plaster.
