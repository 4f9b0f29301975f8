# A fictional product. The plant's data are those of a year, and epdgen works out one filter's share.
format: 1
pcr: kr-edp-2002-130
status: example
owner: example-filters
plants: [yesi]

product:
  name: Air filter AF-310
  category: Automobile air filters
  image: air-filter.svg
  mass: 310 g
  standards: [ISO 5011]
  description: |
    The AF-310 is a panel filter for the intake air of petrol and diesel engines. A pleated
    non-woven sits on a steel mesh in a moulded frame, with a foamed gasket.

details:
  filter_type: panel
  vehicles: [automobile]
  filtering_area: 0.42 m2
  filtering_efficiency: 99.5%
  recyclability: The frame and the mesh can be taken off and recycled.
  reusability: None; it is replaced when it is loaded with dust.
  accessories: None
  remarks: |
    이 문서는 가상의 제품에 대한 예시이며 인증을 받지 않았습니다.
    (This document is an example for a fictional product, and is not certified.)
  fuels:
    - {dataset: kr-gas, fuel: natural-gas, burnt: false, heating_value: 39 MJ/m3}

registration:
  number: EXAMPLE-0130
  published: 2026-04-01
  valid_until: 2029-03-31
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: "Example Filters Co., Ltd."}
  period: "2025"
  regions: [KR]
  boundary: |
    The system runs from raw materials to the disposal of the filter and its packaging. It includes
    transport to the plant, compressed air, and the treatment of wastewater and waste.
  cut_off: Inputs are ranked by mass. A release agent and a marking ink are left out.
  data_quality: |
    All amounts in manufacture are the plant's own for 2025. Background data are illustrative
    estimates.
  allocation: |
    Moulding is divided by moulded weight, and the other lines by the number of pieces. Compressed
    air and wastewater are metered at each line, so need no allocation.
  assumptions: |
    The medium and the gasket are bonded to each other, so count as plastics that are hard to
    recycle. If they were recycled, the end of life would lose most of its warming potential.
  interpretation: Raw materials cause about 60% of the warming potential, and manufacture a quarter.

# The names that the default end of life and the legs use.
background:
  incineration-plastic: kr-incineration-plastic
  incineration-paper: kr-incineration-paper
  landfill-plastic: kr-landfill-plastic
  landfill-paper: kr-landfill-paper
  5 t truck: kr-truck
  25 t truck: kr-truck
  container ship: kr-ship

materials:
  - {name: Polyester non-woven (부직포), mass: 105 g, kind: plastic, dataset: medium, transport: []}
  - {name: Polypropylene, mass: 130 g, kind: recyclable-plastic, dataset: frame/af-310, transport: []}
  - {name: Polyurethane foam, mass: 45 g, kind: plastic, dataset: gasket, transport: []}
  - name: Steel mesh
    mass: 24 g
    kind: single-metal
    dataset: kr-steel
    transport: [{mode: 5 t truck, distance: 210 km, data: specific}]
  - name: Hot-melt adhesive
    mass: 6 g
    kind: plastic
    dataset: kr-adhesive
    transport: &nearby [{mode: 5 t truck, distance: 60 km, data: specific}]

packaging:
  - {name: Box, material: Cardboard, mass: 62 g, kind: paper, dataset: kr-cardboard, transport: *nearby}
  - {name: Bag, material: Polyethylene, mass: 5 g, kind: recyclable-plastic, dataset: kr-polyethylene, transport: *nearby}

processes:
  - name: Making the filter
    inputs:
      - {dataset: assembly/af-310, amount: 1 piece}
      - {dataset: packing, amount: 1 piece}

unit_processes:
  medium:
    name: Non-woven line (여과재 제조)
    data: &metered {kind: specific, obtained: measured, year: 2025}
    output: 210 t
    inputs:
      - name: Polyester fibre
        kind: material
        dataset: kr-nonwoven-fibre
        amount: 224 t
        transport: [{mode: 25 t truck, distance: 290 km}]
      - {name: Electricity, dataset: kr-electricity, amount: 380 MWh}
      - {name: Natural gas, kind: fuel, dataset: kr-gas, amount: 42000 m3}
      - {name: Industrial water, kind: water, dataset: kr-water, amount: 900 m3}
      - {name: Wastewater, kind: service, dataset: wastewater, amount: 700 m3}
    emissions:
      - substance: nitrogen oxides
        amount: 65 kg
        combustion: true
        data: {obtained: calculated, source: Two stack tests times the dryer's running hours}
      - {substance: dust, amount: 40 kg}
    waste:
      - name: Synthetic polymer waste
        kind: general-combustible
        mass: 14 t
        routes: &burnt [{treatment: incineration, dataset: kr-incineration-plastic}]
  frame:
    name: Frame moulding (프레임 사출)
    data: *metered
    allocation: mass
    products:
      af-310: 156 t
      other-frames: 144 t
    inputs:
      - name: Polypropylene
        kind: material
        dataset: kr-polypropylene
        amount: 309 t
        transport: [{mode: 25 t truck, distance: 95 km}]
      - {name: Electricity, dataset: kr-electricity, amount: 420 MWh}
      - {name: Compressed air, kind: service, dataset: compressed-air, amount: 300000 m3}
    waste:
      - {name: Synthetic polymer waste, kind: general-combustible, mass: 9 t, routes: [{treatment: recycling}]}
  gasket:
    name: Gasket foaming (가스켓 성형)
    data: *metered
    output: 90 t
    inputs:
      - name: Polyol and isocyanate
        kind: material
        dataset: kr-polyurethane
        amount: 94 t
        transport: [{mode: container ship, distance: 850 km}, {mode: 25 t truck, distance: 70 km}]
      - {name: Electricity, dataset: kr-electricity, amount: 70 MWh}
    waste:
      - {name: Synthetic polymer waste, kind: general-combustible, mass: 3.6 t, routes: *burnt}
      - name: Organic solvent waste
        kind: specific
        mass: 0.9 t
        routes: [{treatment: incineration, dataset: kr-incineration-specific}]
    excluded:
      - {name: Release agent, mass: 0.5 t, reason: No dataset; it is not toxic.}
  assembly:
    name: Assembly (부품 조립)
    data: *metered
    allocation: count
    products:
      af-310: 1200000 piece
      other-filters: 800000 piece
    inputs:
      - {name: Electricity, dataset: kr-electricity, amount: 160 MWh}
      - {name: Compressed air, kind: service, dataset: compressed-air, amount: 500000 m3}
  packing:
    name: Packaging and inspection (포장 및 검사)
    data: *metered
    output: 2000000 piece
    inputs:
      - {name: Electricity, dataset: kr-electricity, amount: 30 MWh}
      - name: Sealing glue
        kind: ancillary
        dataset: kr-adhesive
        amount: 1 t
        transport: *nearby
        data: {obtained: estimated, source: Purchases less the change in stock}
    excluded:
      - {name: Marking ink, mass: 60 kg, reason: No dataset; it is not toxic.}
  compressed-air:
    name: Compressors (압축 공기)
    data: *metered
    output: 800000 m3
    inputs:
      - {name: Electricity, dataset: kr-electricity, amount: 96 MWh}
  wastewater:
    name: Wastewater treatment (폐수 처리)
    data: *metered
    output: 700 m3
    inputs:
      - {name: Electricity, dataset: kr-electricity, amount: 1.4 MWh}
    emissions:
      - {substance: COD, amount: 21 kg, compartment: water}
      - {substance: total nitrogen, amount: 7 kg, compartment: water}
      - {substance: suspended solids, amount: 10 kg, compartment: water}

report:
  date: 2026-02-16
  business_number: 000-00-00000
  representative: 대표이사 (the managing director)
  fax: +82 00 0000 0001
  lca_period: January to February 2026
  applied: 2026-02-20
  scope: The filter, its bag and its box are inside the scope. The vehicle's filter housing is not.
  omissions: Buildings, machines, offices and pallets are left out.
  hazardous_releases: The isocyanate reacts fully in the gasket. No hazardous release is expected.
  collection: |
    Energy and water are read from each line's meters, materials from the stores' records, and waste
    from the haulers' weighing slips. Yearly sums are divided by the year's output.
  suppliers: Each input has one supplier, and each step one line.
  transport: Every mode that is used is listed, so none stands for another.
  gaps: The use of sealing glue is not metered, so is estimated from purchases.
  limitations: With illustrative background data, the results say nothing of any real filter.
  databases:
    - database: epdgen illustrative inventories
      rank: other
      reason: This is an example, so round estimates stand in for the national LCI database.
  absent:
    - {item: air-treatment, reason: The dryer's exhaust is released without treatment.}
  processes:
    - &form
      process: medium
      steps: [medium]
      description: Opening, carding, needle punching, drying, cutting and pleating.
      technology: Needle-punched non-woven with a gas dryer
      first_day: 2025-01-01
      last_day: 2025-12-31
      place: 충청남도 (South Chungcheong), Korea
      recorded: 2026-01-23
      recorder: 생산기술팀 (production engineering)
    - {<<: *form, process: frame, steps: [frame], technique: moulding, description: Moulding of frames., technology: Electric injection moulding}
    - {<<: *form, process: gasket, steps: [gasket], description: Mixing and foaming of gaskets., technology: Low-pressure foaming}
    - {<<: *form, process: assembly, steps: [assembly], description: "Joining of medium, mesh, frame and gasket.", technology: Automatic hot-melt line}
    - {<<: *form, process: packing, steps: [packaging], description: "Inspection, bagging and boxing.", technology: Camera inspection and cartoner}
    - {<<: *form, process: compressed-air, steps: [utility], description: Compressed air for all lines., technology: Screw compressors}
    - {<<: *form, process: wastewater, steps: [wastewater-treatment], description: Treatment of the non-woven line's wash water., technology: Activated sludge}
