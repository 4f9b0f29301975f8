# A fictional range. The inventory is of one CV 1800; epdgen divides it by the nominal airflow.
format: 1
pcr: pep-psr-0008
status: example
owner: example-air
plants: [exempleville]

product:
  name: Extract box fans CV
  identification: CV 600, CV 1200, CV 1800 and CV 2600
  category: Ventilation
  image: box-fan.svg
  mass: 34 kg
  standards: [EN ISO 5801, Regulation (EU) 1253/2014]
  description: |
    The CV is an extract unit in a galvanised steel casing. An electronically commutated motor
    drives its impeller directly and holds the duct at constant pressure.
  application: It extracts stale air from blocks of flats and from offices, in a loft or on a flat roof.

details:
  category: unidirectional
  market: europe
  type: Unidirectional exhaust
  functions: [Ventilation]
  options: [Acoustic lining, Pressure switch]
  biogenic_method: -1/+1
  electricity: electricity-eu
  applications:
    - {building: collective, mode: demand}
    - {building: collective, mode: boost}
    - {building: tertiary, mode: demand}
  reference: CV 1800
  range:
    - {name: CV 600, mass: 19 kg, packaging: 4.2 kg, replaced: 2.4 kg}
    - {name: CV 1200, mass: 26 kg, packaging: 5.1 kg, replaced: 3.9 kg}
    - {name: CV 2600, mass: 47 kg, packaging: 8.4 kg, replaced: 8.1 kg}
  range_criteria: |
    The coefficients hold for the four sizes listed. All have one direct-driven impeller and a
    galvanised casing, meet the same standards, and are made on the same line.
  fan_curves:
    - {product: CV 600, pressure: 160 Pa, airflows: [150 m3/h, 400 m3/h, 600 m3/h], powers: [30 W, 58 W, 95 W]}
    - {product: CV 600, pressure: 250 Pa, airflows: [250 m3/h, 480 m3/h], powers: [58 W, 98 W]}
    - {product: CV 1200, pressure: 160 Pa, airflows: [300 m3/h, 800 m3/h, 1200 m3/h], powers: [48 W, 112 W, 205 W]}
    - {product: CV 1200, pressure: 250 Pa, airflows: [500 m3/h, 1000 m3/h], powers: [105 W, 210 W]}
    - {product: CV 1800, pressure: 160 Pa, airflows: [500 m3/h, 1200 m3/h, 1800 m3/h], powers: [70 W, 168 W, 330 W]}
    - {product: CV 1800, pressure: 250 Pa, airflows: [800 m3/h, 1500 m3/h], powers: [160 W, 335 W]}
    - {product: CV 2600, pressure: 160 Pa, airflows: [700 m3/h, 1700 m3/h, 2600 m3/h], powers: [96 W, 240 W, 520 W]}
    - {product: CV 2600, pressure: 250 Pa, airflows: [1100 m3/h, 2250 m3/h], powers: [215 W, 530 W]}

registration:
  number: EXAMPLE-0201
  published: 2026-05-04
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: Example Air SAS}
  period: "2025"
  regions: [Europe]
  software: epdgen
  databases: ["epdgen illustrative library, 2025"]
  factors: EF 3.1
  boundary: Cradle to grave. Ducts, building works and the electrical connection are not included.
  cut_off: No known material, energy or waste flow is left out.
  allocation: The plant's energy is divided between its products by mass.
  data_quality: Energy and scrap stand for one year of production. Background data are illustrative estimates.
  assumptions: |
    The unit is delivered by lorry within Europe and runs on the European consumption mix. After
    use, 70% of its mass is recycled, 10% incinerated with energy recovery and 20% landfilled.
  interpretation: The electricity of 17 years of operation causes most of the warming potential.

components:
  - {id: motor, name: Fan motor, kind: motor, mass: 5.8 kg}

materials:
  - name: Galvanised steel
    kind: steel
    mass: 25.6 kg
    dataset: steel
    transport: &regional [{mode: lorry, distance: 600 km}]
    loss:
      share: 14%
      evidence: Weighbridge records of the plant, 2025
      routes: [{treatment: recycling, data: {evidence: "Attestation of the scrap merchant, 2025"}}]
  - {name: Polyamide impeller, kind: plastic, made_by: injection, mass: 1.5 kg, dataset: nylon, transport: *regional}
  - {name: Rubber seals and feet, kind: elastomer, mass: 0.7 kg, dataset: synthetic-rubber, transport: *regional}
  - {name: Control board, kind: electronics, mass: 0.4 kg, dataset: electronics, transport: &overseas [{mode: ship, distance: 19000 km}, {mode: lorry, distance: 1000 km}]}
  - {name: Electrical steel, component: motor, kind: steel, mass: 3.4 kg, dataset: steel, transport: *regional}
  - {name: Copper windings, component: motor, kind: metal, mass: 1 kg, dataset: copper, transport: *regional}
  - {name: Aluminium housing, component: motor, kind: aluminium, mass: 1.2 kg, dataset: aluminium, transport: *regional}
  - {name: Drive electronics, component: motor, kind: electronics, mass: 0.2 kg, dataset: electronics, transport: *overseas}

packaging:
  - {name: Pallet, material: Wood, kind: wood, type: distribution, mass: 4.5 kg, dataset: wood, biogenic_carbon: 43.6%, transport: &nearby [{mode: lorry, distance: 150 km}]}
  - {name: Box, material: Cardboard, kind: paper, mass: 1.8 kg, dataset: cardboard, biogenic_carbon: 43.6%, transport: *nearby}
  - {name: Stretch film, material: Polyethylene, kind: film, type: distribution, mass: 0.1 kg, dataset: polyethylene, transport: *nearby}

processes:
  - name: Cutting, folding and assembly
    inputs:
      - {dataset: electricity-fr, amount: 21 kWh, data: specific}
      - {dataset: natural-gas, amount: 38 MJ, data: specific}

distribution: [{mode: lorry, distance: 1500 km}]

end_of_life:
  - treatment: recycling
    share: 70%
    transport: &collection [{mode: lorry, distance: 200 km}]
    data: {evidence: "Attestation of the take-back scheme, 2025"}
  - {treatment: energy-recovery, share: 10%, transport: *collection}
  - {treatment: landfill, share: 20%, transport: *collection}

report:
  departures: The plant weighs its steel scrap and sells all of it. A take-back scheme reports the end of life.
  manufacturing_waste: Steel offcuts go to a scrap merchant. For all other waste the default is used.
  hazardous_waste: Rejected boards go to a licensed contractor, and are modelled by the default.
  disposal: The merchant attests that all of the steel is recycled.
  other_waste: Installation and maintenance leave no waste but the packaging and the motor.
  primary_data: Masses, energy and steel scrap are the plant's own. No supplier gave primary data.
  end_of_life: The unit is electrical waste. The maker belongs to a take-back scheme, whose attestation gives the shares.
