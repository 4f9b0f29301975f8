# A fictional product, calculated from an inventory. It shows two plants, a private recipe behind
# printed ranges, and the PCR's defaults for a mixed end of life. It is in English and German.
format: 1
pcr: iepd-2019-14
status: example
translations: [de]
english_notices: true
owner: example-structures
plants: [exempelby, eksempelby]

product:
  name: Concrete paver CP-60
  identification: Article CP-60, 200 × 100 × 60 mm, grey
  category: Paving
  image: paver.svg
  mass: 138 kg
  standards: [EN 1338]
  codes: {UN CPC: "37540, tiles, flagstones, bricks and similar articles of concrete"}
  description: CP-60 is an unreinforced, pressed concrete block for paving.
  application: It paves footways, yards and car parks, laid on a bed of sand.
  properties:
    - {name: Tensile splitting strength, value: ≥ 3.6 MPa, standard: EN 1338}

declared_unit: {amount: 1 m2, description: "1 m² of paving, 60 mm thick"}

registration:
  number: EXAMPLE-0102
  published: 2026-04-15
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: Example Structures AB}
  period: "2025"
  regions: [SE, DK]
  geography: {A1: Europe, A2: Europe, A3: "SE, DK", construction: "SE, DK", end-of-life: "SE, DK", beyond: Europe}
  software: epdgen
  factors: EN 15804 reference package, EF 3.1
  processes:
    A1: [Cement, Aggregate, Pigment]
    A3: [Mixing, Pressing, Curing, Strapping]
  boundary: The bedding and the jointing sand are not part of the product. Waste ceases to be waste once it is crushed.
  cut_off: No known material, energy or waste flow is left out.
  allocation: Each works makes only pavers, so its energy is divided by the area made.
  data_quality: Energy is metered over one year. Background data are illustrative estimates.
  interpretation: The cement causes most of the warming potential.

details:
  epd_type: b
  thickness: 0.06 m
  lifespan: 50 years
  manufacture: Cement, aggregate, pigment and water are mixed, pressed in moulds and cured without heating.
  omitted_stages: The use stage is left out, because paving needs no energy and its upkeep depends on the site.
  review_chair: A placeholder for the chair whom the PCR names
  eco_logo: ../programme-placeholder.svg
  quality_scheme: un
  energy_option: A
  electricity_note: Each works buys its country's residual mix. The Swedish one is mostly nuclear, and the Danish one mostly fossil.
  candidate_list: {present: false, date: 2026-02-04}
  biogenic_carbon: {product: 0 kg, packaging: 0 kg}
  content:
    materials:
      - {name: Aggregate, share: 75-85%}
      - {name: Cement, share: 10-15%}
      - {name: Water, share: 4-7%}
      - {name: Additives, share: <1%, covers: [Black iron oxide]}
  end_of_life_defaults: {material: concrete, diesel: paver-diesel, electricity: paver-electricity-eu, lorry: paver-lorry}
  scenario_tables:
    - module: A4
      transport: [{vehicle: "Lorry, 16-32 t, EURO 5", capacity: 50%, fuel: 0.05 l of diesel per tkm}]

materials:
  - name: Aggregate
    mass: 112 kg
    dataset: paver-aggregate
    transport: [{mode: lorry, distance: 25 km}]
    recycled: &virgin {post_consumer: 0%}
    recovery: &crushed
      - {substitutes: paver-aggregate, yields: 1 kg, value_correction: 80%, justification: Crushed concrete serves only in sub-bases.}
  - {name: Cement, mass: 18.2 kg, dataset: paver-cement, transport: [{mode: lorry, distance: 180 km}], recycled: *virgin, recovery: *crushed}
  - {name: Water, mass: 7.3 kg, dataset: paver-water, transport: [], recycled: *virgin, recovery: *crushed}
  - {name: Black iron oxide, mass: 0.5 kg, dataset: paver-pigment, transport: [{mode: lorry, distance: 900 km}], recycled: *virgin, recovery: *crushed}

packaging:
  - name: Straps
    material: Steel
    type: distribution
    mass: 40 g
    dataset: paver-strapping
    transport: [{mode: lorry, distance: 400 km}]
    end_of_life: [{treatment: recycling, dataset: paver-recycling, transport: [{mode: lorry, distance: 80 km}]}]

background: {lorry: paver-lorry}

average:
  members:
    - plant: exempelby
      production: 300000 m2
      processes:
        - name: Block machine and yard
          plant: exempelby
          data: &metered {kind: specific, obtained: measured, year: 2025, months: 12}
          inputs: [{dataset: paver-electricity-se, amount: 1.6 kWh}, {dataset: paver-diesel, amount: 2 MJ, kind: fuel}]
    - plant: eksempelby
      production: 100000 m2
      processes:
        - name: Block machine and yard
          plant: eksempelby
          data: *metered
          inputs: [{dataset: paver-electricity-dk, amount: 2 kWh}, {dataset: paver-diesel, amount: 2.4 MJ, kind: fuel}]

distribution: [{mode: lorry, distance: 100 km}]

end_of_life:
  - {treatment: recycling, share: 70%, dataset: paver-recycling}
  - {treatment: landfill, share: 30%, dataset: paver-landfill}

references:
  - General Programme Instructions of the International EPD System, version 5.1.0
  - EN 1338:2003, concrete paving blocks
