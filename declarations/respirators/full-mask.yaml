# A fictional product. Its contents are those of Annex B of PCR 2024:05 (Tables 8 and 9).
format: 1
pcr: iepd-2024-05
status: example
owner: example-safety
plants: [musterstadt]

product:
  name: Full mask FM-400
  identification: Article FM-400 with one pair of filters CF-22
  category: Respirators
  image: full-mask.svg
  mass: 500 g
  standards: [EN 136, EN 14387]
  codes: {UN CPC: 48160}
  description: |
    The FM-400 is a reusable full facepiece with a silicone seal and a polycarbonate visor. It
    takes two combination filters on bayonet fittings.
  application: |
    It protects the airways and eyes against organic vapours and particles, in air that holds
    enough oxygen.

details:
  device_type: passive-reusable
  regulatory_class: Class 2 full mask with A2 P3 filters
  filter_media: Carbon bed and pleated glass fibre
  mask: Full facepiece
  valve: Silicone flap valve
  harness: Five-point head harness
  optimal_application: Spray painting with solvent-based coatings, for a full shift.
  use_scenario: |
    One mask is readied for its first use with one pair of combination filters, the pair that is
    sold most often with it. Later pairs are not counted.
  delivery: By lorry to customers in Europe, as a weighted average of the markets.
  lifespans:
    - {component: main, cycles: 300}
    - {component: filters, cycles: 5}
  capital_goods: {upstream: false, core: false, downstream: false}

registration:
  number: EXAMPLE-0002
  published: 2026-03-02
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: Example Safety GmbH}
  period: "2025"
  regions: [Europe]
  geography: {upstream: Europe, core: DE, downstream: Europe}
  processes:
    A1: [Making polymers, Making packaging]
    A3: [Moulding, Assembly, Packing, Treating waste]
    B2: [Making the filters, Delivering them, Discarding their packaging]
  software: epdgen
  factors: EF 3.1, as EN 15804+A2 applies it
  background_system: |
    Polymers and filter media come from European producers by road. The plant moulds and
    assembles the parts with electricity from the German residual mix.
  boundary: Capital goods, staff travel, and research and development are outside the boundary.
  cut_off: No known material, energy or waste flow is left out.
  data_quality: |
    Amounts of energy and waste stand for one year of production. Background data are
    illustrative estimates.
  allocation: |
    The plant's energy and waste are divided between its products by moulded mass. Waste carries
    its burdens until it ceases to be waste.
  assumptions: |
    Used masks and filters may be contaminated, so none are recycled: 60% are incinerated and 40% landfilled.
    Customers are 800 km away by lorry, on average.

components:
  - {id: main, name: Main RPD system, mass: 400 g, description: "Facepiece, visor, valves and harness."}
  - {id: filters, name: Filters, kind: filter, mass: 100 g, description: One pair of CF-22 gas and particle filters.}

materials:
  - name: Silicone rubber
    mass: 200 g
    recycled: {post_consumer: 0%}
    dataset: silicone-rubber
    transport: [{mode: lorry, distance: 450 km, data: specific}]
  - name: Polypropylene
    mass: 120 g
    recycled: {post_consumer: 0%}
    dataset: polypropylene
    transport: [{mode: lorry, distance: 300 km, data: specific}]
  - name: Polycarbonate
    mass: 50 g
    recycled: {post_consumer: 0%}
    dataset: polycarbonate
    transport: [{mode: lorry, distance: 350 km, data: specific}]
  - name: Nylon
    mass: 30 g
    recycled: {post_consumer: 0%}
    dataset: nylon
    transport: [{mode: lorry, distance: 600 km, data: specific}]
  - name: Polypropylene
    component: filters
    mass: 20 g
    recycled: {post_consumer: 0%}
    dataset: polypropylene
    transport: [{mode: lorry, distance: 300 km, data: specific}]
  - name: Carbon black
    component: filters
    mass: 70 g
    recycled: {post_consumer: 0%}
    dataset: carbon-black
    transport: [{mode: lorry, distance: 900 km, data: specific}]
  - name: Glass fibre
    component: filters
    mass: 10 g
    recycled: {post_consumer: 0%}
    dataset: glass-fibre
    transport: [{mode: lorry, distance: 500 km, data: specific}]

distribution:
  - {mode: lorry, distance: 800 km}

end_of_life:
  - {treatment: incineration, share: 60%, transport: &collection [{mode: lorry, distance: 50 km}]}
  - {treatment: landfill, share: 40%, transport: *collection}

packaging_waste:
  - {treatment: recycling, share: 40%, transport: *collection}
  - {treatment: incineration, share: 60%, transport: *collection}

packaging:
  - name: Product bag
    data: specific
    material: Polyethylene
    type: consumer
    mass: 10 g
    recycled: {post_consumer: 70%}
    dataset: polyethylene
    transport: &nearby [{mode: lorry, distance: 150 km}]
  - name: Product box
    data: specific
    material: Cardboard
    type: consumer
    mass: 10 g
    recycled: {post_consumer: 50%}
    dataset: cardboard
    transport: *nearby
    end_of_life: &paper
      - {treatment: recycling, share: 80%, dataset: recycling-paper, transport: *collection}
      - {treatment: incineration, share: 20%, dataset: incineration-paper, transport: *collection}
  - name: User instructions
    material: Paper
    type: instructions
    mass: 20 g
    recycled: {post_consumer: 0%}
    dataset: paper
    transport: *nearby
    end_of_life: *paper
  - name: Shipper box
    material: Cardboard
    type: distribution
    mass: 10 g
    recycled: {post_consumer: 100%}
    dataset: cardboard
    transport: *nearby
    end_of_life: *paper
  - name: Pallet
    material: Wood
    type: distribution
    mass: 83 g
    recycled: {post_consumer: 0%}
    dataset: wood
    transport: *nearby
    end_of_life:
      - {treatment: incineration, dataset: incineration-paper, transport: *collection}
  - name: Product bag
    data: specific
    component: filters
    material: Polyethylene
    type: consumer
    mass: 5 g
    recycled: {post_consumer: 50%}
    dataset: polyethylene
    transport: *nearby
  - name: Product box
    data: specific
    component: filters
    material: Cardboard
    type: consumer
    mass: 5 g
    recycled: {post_consumer: 50%}
    dataset: cardboard
    transport: *nearby
    end_of_life: *paper

processes:
  - name: Moulding and assembly
    module: A3
    inputs:
      - {dataset: electricity-de, amount: 0.8 kWh, data: specific, electricity: {kind: residual, market: DE}}
      - {dataset: natural-gas, amount: 0.9 MJ, data: specific}
    waste:
      - name: Silicone flash
        mass: 12 g
        routes: [{treatment: incineration, transport: *collection}]
  - name: Silicone lost as flash
    module: A1
    inputs:
      - {dataset: silicone-rubber, amount: 12 g}
  - name: Filter making
    component: filters
    inputs:
      - {dataset: electricity-de, amount: 0.15 kWh, data: specific, electricity: {kind: residual, market: DE}}

references:
  - EN 136:1998, full face masks
  - EN 14387:2021, gas filters and combined filters

report:
  omissions: No stage of the life cycle is left out.
  end_of_life: The shares of incineration, landfill and recycling are illustrative, for Europe.
  packaging_control: The bag and the box bear the company's logo, and a supplier makes them.
