# A fictional range of products: one model, and a declaration for each row of wall-panels.csv.
format: 1
pcr: iepd-2019-14
status: example
owner: example-precast
plants: [$(plant)]

family:
  name: Solid wall panels WP
  members: wall-panels.csv
  parameters:
    number: text
    thickness: {unit: mm, min: 100 mm, max: 300 mm}
    steel: {unit: kg/m3, min: 20 kg/m3, max: 90 kg/m3, description: Reinforcement in the panel}
    strength:
      choices:
        C30/37: {cement: 320 kg/m3, water: 165 kg/m3}
        C45/55: {cement: 400 kg/m3, water: 155 kg/m3}
    plant:
      choices:
        stenby: {town: Stenby, country: SE, grid: paver-electricity-se, power: 14 kWh/m3, haul: 120 km}
        grusby: {town: Grusby, country: DK, grid: paver-electricity-dk, power: 17 kWh/m3, haul: 60 km}
  derived:
    volume: thickness * 1 m2
    reinforcement: steel * volume
    concrete: volume - reinforcement / 7850 kg/m3
    aggregate: 2380 kg/m3 - cement - water

product:
  name: Wall panel WP $(thickness / 1 mm), $(strength), $(town)
  identification: Article $(name)
  category: Precast walls
  image: wall-panel.svg
  mass: $(concrete * 2380 kg/m3 + reinforcement)
  standards: [EN 14992]
  codes: {UN CPC: "37550, prefabricated structural components of concrete"}
  description: A solid panel of reinforced concrete, $(thickness) thick, cast in $(town).
  application: It forms the load-bearing inner walls of houses and offices.
  properties:
    - {name: Strength class, value: $(strength), standard: EN 206}

declared_unit: {amount: 1 m2, description: "1 m² of wall, $(thickness) thick"}

registration: {number: $(number), published: 2026-05-20, logo: ../programme-placeholder.svg}

study:
  practitioner: {name: LCA team, organisation: Example Precast AB}
  period: "2025"
  regions: [SE, DK]
  geography: {A1: Europe, A2: Europe, A3: $(country), construction: "SE, DK", end-of-life: "SE, DK", beyond: Europe}
  software: epdgen
  factors: EN 15804 reference package, EF 3.1
  processes: {A1: [Cement, Aggregate, Reinforcement], A3: [Mixing, Casting, Curing]}
  boundary: Joints and fixings are not part of the product. Waste ceases to be waste once it is crushed.
  cut_off: No known material, energy or waste flow is left out.
  allocation: The works' energy is divided by the volume cast.
  data_quality: Energy is metered over one year. Background data are illustrative estimates.
  interpretation: The cement causes most of the warming potential.

details:
  epd_type: b
  thickness: $(thickness)
  lifespan: 100 years
  manufacture: Concrete is mixed, cast around the reinforcement on steel tables, and cured without heating.
  omitted_stages: The use stage is left out, because a wall needs no energy and no upkeep.
  review_chair: A placeholder for the chair whom the PCR names
  eco_logo: ../programme-placeholder.svg
  quality_scheme: un
  energy_option: A
  electricity_note: The works buys its country's residual mix.
  candidate_list: {present: false, date: 2026-02-04}
  biogenic_carbon: {product: 0 kg, packaging: 0 kg}
  end_of_life_defaults: {material: concrete, diesel: paver-diesel, electricity: paver-electricity-eu, lorry: paver-lorry}
  scenario_tables:
    - module: A4
      transport: [{vehicle: "Lorry, 16-32 t, EURO 5", capacity: 50%, fuel: 0.05 l of diesel per tkm}]

materials:
  - name: Aggregate
    mass: $(concrete * aggregate)
    dataset: paver-aggregate
    transport: [{mode: lorry, distance: 25 km}]
    recycled: &virgin {post_consumer: 0%}
    recovery: &crushed
      - {substitutes: paver-aggregate, yields: 1 kg, value_correction: 80%, justification: Crushed concrete serves only in sub-bases.}
  - {name: Cement, mass: $(concrete * cement), dataset: paver-cement, transport: [{mode: lorry, distance: $(haul)}], recycled: *virgin, recovery: *crushed}
  - {name: Water, mass: $(concrete * water), dataset: paver-water, transport: [], recycled: *virgin, recovery: *crushed}
  - name: Reinforcing steel
    mass: $(reinforcement)
    dataset: precast-reinforcement
    transport: [{mode: lorry, distance: 400 km}]
    recycled: *virgin
    recovery: [{substitutes: precast-reinforcement, yields: 0.9 kg}]

packaging:
  - name: Straps
    material: Steel
    type: distribution
    mass: 20 g
    dataset: paver-strapping
    transport: [{mode: lorry, distance: 400 km}]
    end_of_life: [{treatment: recycling, dataset: paver-recycling, transport: [{mode: lorry, distance: 80 km}]}]

background: {lorry: paver-lorry}

processes:
  - name: Casting hall and yard
    plant: $(plant)
    data: {kind: specific, obtained: measured, year: 2025, months: 12}
    inputs: [{dataset: $(grid), amount: $(power * volume in kWh)}, {dataset: paver-diesel, amount: $(30 MJ/m3 * volume), kind: fuel}]

distribution: [{mode: lorry, distance: 100 km}]

end_of_life:
  - {treatment: recycling, share: 70%, dataset: paver-recycling}
  - {treatment: landfill, share: 30%, dataset: paver-landfill}

references: ["General Programme Instructions of the International EPD System, version 5.1.0", "EN 14992:2007+A1:2012, precast wall elements"]
