# A fictional product. Its contents are those of Table 6 of PCR 2024:05.
format: 1
pcr: iepd-2024-05
status: example
owner: example-safety
plants: [musterstadt]

product:
  name: Half mask HM-200
  identification: Article HM-200
  category: Respirators
  image: half-mask.svg
  mass: 500 g
  standards: [EN 405]
  codes: {UN CPC: 27190}
  description: |
    The HM-200 is a single-use half mask with built-in gas and particle filters. It is discarded
    whole when the filters are spent.
  application: |
    It protects against organic vapours and particles during short jobs, in air that holds enough
    oxygen.

details:
  device_type: single-use
  regulatory_class: FFA2P3
  filter_media: Carbon bed and non-woven polypropylene
  mask: Half facepiece
  valve: Silicone flap valve
  harness: Two elastic straps
  optimal_application: Maintenance painting with solvent-based coatings, for one shift.
  use_scenario: One mask is worn for one shift and then discarded. It has no replaceable elements.
  delivery: By lorry to customers in Europe, as a weighted average of the markets.
  capital_goods: {upstream: false, core: false, downstream: false}

registration:
  number: EXAMPLE-0001
  published: 2026-03-02
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: LCA team, organisation: Example Safety GmbH}
  period: "2025"
  regions: [Europe]
  geography: {upstream: Europe, core: DE, downstream: Europe}
  processes:
    A1: [Making polymers and filter media, Making packaging]
    A3: [Moulding, Assembly, Packing]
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
    Used masks may be contaminated, so none are recycled: 60% are incinerated and 40% landfilled.
    Customers are 800 km away by lorry, on average.

materials:
  - name: Polypropylene
    mass: 225 g
    recycled: {post_consumer: 0%}
    dataset: polypropylene
    transport: [{mode: lorry, distance: 300 km, data: specific}]
  - name: Silicone rubber
    mass: 185 g
    recycled: {post_consumer: 0%}
    dataset: silicone-rubber
    transport: [{mode: lorry, distance: 450 km, data: specific}]
  - name: Aluminium
    recycled: {post_consumer: 100%}
    mass: 10 g
    dataset: aluminium-recycled
    transport: [{mode: lorry, distance: 250 km, data: specific}]
  - name: Carbon black
    mass: 80 g
    recycled: {post_consumer: 0%}
    dataset: carbon-black
    transport: [{mode: lorry, distance: 900 km, data: specific}]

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

processes:
  - name: Moulding and assembly
    module: A3
    inputs:
      - {dataset: electricity-de, amount: 0.7 kWh, data: specific, electricity: {kind: residual, market: DE}}
      - {dataset: natural-gas, amount: 0.6 MJ, data: specific}

references:
  - EN 405:2001+A1:2009, valved filtering half masks

report:
  omissions: No stage of the life cycle is left out.
  end_of_life: The shares of incineration, landfill and recycling are illustrative, for Europe.
  packaging_control: The bag and the box bear the company's logo, and a supplier makes them.
