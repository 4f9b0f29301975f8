format: 1
pcr: example-tiles
status: example
registration: {number: EXAMPLE-2, published: 2026-03-02, operator: {name: Example operator (fictional)}}
owner: {name: Example Tiles (fictional), address: 1 Example Street}
plants: [{name: Example kiln}]
product: {name: Tile T-1, description: A floor tile., application: Floors., mass: 20 kg}
study: {period: "2025", regions: [Europe]}
details: {wear_class: light}
materials:
  - {name: Sand and clay, mass: 20 kg, dataset: sand, transport: [{mode: lorry, distance: 50 km}]}
processes:
  - {name: Firing, inputs: [{dataset: natural-gas, amount: 100 MJ}]}
distribution: [{mode: lorry, distance: 500 km}]
