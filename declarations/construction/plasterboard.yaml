# A fictional product. It shows a plant's yearly data, losses, two scenarios and module D.
format: 1
pcr: en15804-a2
status: example
owner: example-boards
plants: [voorbeeldstad]

product:
  name: Plasterboard PB-12
  identification: Article PB-12, 12.5 mm, tapered edge
  category: Wall linings
  image: plasterboard.svg
  mass: 8.6 kg
  standards: [EN 520]
  description: PB-12 is a gypsum board faced with paper on both sides.
  application: It lines walls and ceilings in dry rooms, screwed to a frame of timber or steel.
  properties:
    - {name: Thickness, value: 12.5 mm, standard: EN 520}
    - {name: Thermal conductivity, value: 0.25 W/(m K), standard: EN ISO 10456}

declared_unit: {amount: 1 m2, description: "1 m² of board, 12.5 mm thick"}

registration:
  number: EXAMPLE-0101
  published: 2026-04-15
  operator: {name: Example programme operator (fictional)}

study:
  practitioner: {name: LCA team, organisation: Example Boards B.V.}
  period: "2025"
  regions: [Europe]
  software: epdgen
  factors: EF 3.1, as EN 15804+A2 applies it
  boundary: |
    Cradle to gate, with delivery, installation, end of life and module D. The frame and the
    jointing are not part of the product.
  cut_off: No known material, energy or waste flow is left out.
  data_quality: Energy and water are metered over one year. Background data are illustrative estimates.
  allocation: The mill's energy is divided between its boards by mass.
  assumptions: |
    Building sites are 200 km from the mill, and cut 5% of the board to waste. After use the board
    is landfilled, or in the second scenario recycled into new plaster.
  interpretation: Making the plaster and drying the board cause most of the warming potential.

details:
  product_rules: [{name: Example rules for gypsum products (fictional), version: "1.0"}]
  manufacture: Gypsum is calcined, mixed with water, spread between two papers and dried.
  candidate_list: {present: false, date: 2026-02-04}

scenarios:
  landfill: All of the board goes to landfill, as most does today.
  recycling: The core is recovered as gypsum, and the facing as paper.

materials:
  - name: Gypsum
    mass: 8.25 kg
    dataset: gypsum
    recycled: {post_consumer: 0%}
    transport: [{mode: ship, distance: 900 km}]
    loss: {share: 2%, routes: [{treatment: landfill, transport: &collection [{mode: lorry, distance: 50 km}]}]}
    end_of_life:
      - {scenario: landfill, treatment: landfill, transport: *collection}
      - {scenario: recycling, treatment: recycling, transport: *collection}
    recovery:
      - {substitutes: gypsum, yields: 1 kg, value_correction: 30%, justification: "It replaces raw gypsum, which must still be calcined."}
  - name: Paper facing
    mass: 350 g
    dataset: paper
    biogenic_carbon: 38%
    transport: [{mode: lorry, distance: 300 km}]
    end_of_life:
      - {scenario: landfill, treatment: landfill, dataset: landfill-paper, transport: *collection}
      - {scenario: recycling, treatment: recycling, dataset: recycling-paper, transport: *collection}
    recovery: []  # no benefit is claimed for the paper

packaging:
  - name: Bearers
    material: Wood
    type: distribution
    mass: 60 g
    dataset: wood
    biogenic_carbon: 43.6%
    transport: [{mode: lorry, distance: 150 km}]
    end_of_life: [{treatment: incineration, dataset: incineration-paper, transport: *collection}]

unit_processes:
  mill:
    name: Board mill, 2025
    plant: voorbeeldstad
    data: {kind: specific, obtained: measured, year: 2025, months: 12}
    allocation: mass
    products:
      standard: {amount: 12000000 m2, mass: 103200 t}
      fire-rated: {amount: 3000000 m2, mass: 36000 t}
    inputs:
      - {dataset: natural-gas, amount: 240000 GJ, kind: fuel}
      - {dataset: electricity-eu, amount: 5600 MWh}
      - {dataset: water, amount: 80000 m3, kind: water}

processes:
  - name: Forming and drying
    inputs: [{dataset: mill/standard, amount: 1 m2}]
  - name: Stripping out
    module: C1
    inputs: [{dataset: diesel, amount: 0.04 MJ}]

distribution: [{mode: lorry, distance: 200 km}]

installation_loss:
  share: 5%
  routes: [{treatment: landfill, transport: *collection}]

references:
  - EN 520:2004+A1:2009, gypsum plasterboards
