# A fictional product under the French rules: B1 to B7 apart, module D, and French waste routes.
# Its 353 kWh a year and its 176 m3/h are those of the example in §3.5.4.2.2 of PSR-0008.
format: 1
pcr: pep-psr-0008
status: example
language: fr
english_notices: true  # the PSR's three prescribed sentences have no official French here
owner: example-air
plants: [exempleville]

product:
  name: VMC double flux DF 250
  identification: Référence DF 250
  category: Ventilation
  image: double-flux.svg
  mass: 24 kg
  standards: [NF EN 13141-7, NF EN 13142]
  description: |
    La DF 250 est une centrale double flux à échangeur à plaques. Elle extrait l'air des pièces
    humides et insuffle dans les pièces de vie un air neuf filtré et réchauffé.
  application: Elle équipe les maisons individuelles de trois à cinq pièces.

details:
  category: dwelling-bidirectional
  market: france
  type: Double flux autoréglable
  functions: [Ventilation, Filtration, Récupération de chaleur]
  options: [Sonde d'humidité]
  biogenic_method: -1/+1
  airflow: 176 m3/h
  pressure: 50 Pa
  annual_consumption: 353 kWh
  holiday_mode: true
  coils: [preheating, heating]
  heat_recovery: 88%
  filter_class: ISO ePM1 55 % au soufflage
  electricity: electricity-fr
  applications: [{building: individual, mode: boost}]

registration:
  number: EXAMPLE-0202
  published: 2026-05-04
  logo: ../programme-placeholder.svg

study:
  practitioner: {name: Équipe ACV, organisation: Example Air SAS}
  period: "2025"
  regions: [France]
  software: epdgen
  databases: ["epdgen illustrative library, 2025"]
  factors: EF 3.1
  boundary: Du berceau à la tombe, avec le module D. Les conduits et les bouches sont exclus.
  cut_off: Aucun flux connu de matière, d'énergie ou de déchet n'est omis.
  allocation: L'énergie de l'usine est répartie entre ses produits selon leur masse.
  data_quality: L'énergie est relevée sur un an. Les données d'arrière-plan sont des estimations illustratives.
  assumptions: |
    En fin de vie, 75 % de la masse sont recyclés, 10 % incinérés avec valorisation énergétique et
    15 % enfouis. Le module D compte le recyclage des métaux et l'énergie exportée.
  interpretation: L'électricité consommée et les visites annuelles dominent le potentiel de réchauffement.

components:
  - {id: filters, name: Jeu de filtres, kind: filter, mass: 0.4 kg}

materials:
  - {name: Acier galvanisé, kind: steel, mass: 11.5 kg, dataset: steel, transport: &regional [{mode: lorry, distance: 600 km}], recovery: [{substitutes: steel, processing: remelting, yields: 0.9 kg}]}
  - {name: Polypropylène expansé, kind: plastic, mass: 4.6 kg, dataset: polypropylene, transport: *regional, recovery: []}
  - {name: Échangeur en aluminium, kind: aluminium, mass: 3.6 kg, dataset: aluminium, transport: *regional, recovery: [{substitutes: aluminium, processing: aluminium-recycled, yields: 0.9 kg}]}
  - {name: Turbines en polyamide, kind: plastic, made_by: injection, mass: 1.9 kg, dataset: nylon, transport: *regional, recovery: []}
  - {name: Cuivre, kind: metal, mass: 1.1 kg, dataset: copper, transport: *regional, recovery: [{substitutes: copper, processing: remelting, yields: 0.7 kg}]}
  - {name: Joints, kind: elastomer, mass: 0.5 kg, dataset: synthetic-rubber, transport: *regional, recovery: []}
  - {name: Carte électronique, kind: electronics, mass: 0.4 kg, dataset: electronics, transport: [{mode: ship, distance: 19000 km}, {mode: lorry, distance: 1000 km}], recovery: []}
  - {name: Média en polypropylène, component: filters, kind: plastic, mass: 0.25 kg, dataset: polypropylene, transport: *regional}
  - {name: Cadre en carton, recovery: [], component: filters, kind: paper, mass: 0.15 kg, dataset: cardboard, biogenic_carbon: 43.6%, transport: *regional}

packaging:
  - {name: Caisse, material: Carton, kind: paper, mass: 2.6 kg, dataset: cardboard, biogenic_carbon: 43.6%, transport: &nearby [{mode: lorry, distance: 150 km}]}
  - {name: Cales, material: Polyéthylène, kind: plastic, mass: 0.3 kg, dataset: polyethylene, transport: *nearby}

processes:
  - name: Assemblage
    inputs: [{dataset: electricity-fr, amount: 16 kWh, data: specific}]

distribution: [{mode: lorry, distance: 700 km}]

end_of_life:
  - {treatment: recycling, share: 75%, data: {evidence: "Attestation de la filière de reprise, 2025"}}
  - {treatment: energy-recovery, share: 10%}
  - {treatment: landfill, share: 15%}

exported_energy: {electricity: electricity-fr, heat: natural-gas}

report:
  departures: La filière de reprise atteste les taux de traitement en fin de vie.
  manufacturing_waste: Faute d'attestation, le scénario par défaut est appliqué.
  hazardous_waste: Les cartes rebutées suivent le scénario par défaut.
  other_waste: Il n'y a pas d'autre déchet que l'emballage et les filtres.
  holiday_mode: La commande murale réduit le débit pendant une absence.
  primary_data: Les masses et l'énergie sont celles de l'usine.
  end_of_life: La centrale est un DEEE, repris par la filière à laquelle adhère le fabricant.
