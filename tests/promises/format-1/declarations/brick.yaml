format: 1
pcr: en15804-a1
status: published
registration:
  number: EXAMPLE-1
  published: 2026-03-02
  operator: {name: Example operator (fictional)}
verification:
  route: certification-body
  date: 2026-02-20
  verifier: Example Certification (fictional)
owner: {name: Example Bricks (fictional), address: "1 Kiln Lane, Exampleton"}
plants: [{name: Exampleton works, country: GB}]
product:
  name: Facing brick FB-1
  description: A solid clay brick.
  application: Outer walls.
declared_unit: 1 t
study: {period: "2025", regions: [GB]}
materials:
  - name: Clay
    mass: 1000 kg
    dataset: clay
    transport: [{mode: lorry, dataset: brick-lorry, distance: 20 km}]
processes:
  - name: Drying and firing
    inputs: [{dataset: gas, amount: 580 kWh, data: specific}]
