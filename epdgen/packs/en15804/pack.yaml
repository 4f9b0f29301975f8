# What EN 15804+A1 and +A2 share. We lack the standard's text, so nothing here cites a clause.
format: 1
validity: {years: 5, starts: publication}
comparison: >-
  Construction products can be compared only as part of a building, for the same function and
  over the whole life cycle. Two declarations alone do not show that.

stages:
  product: Product
  construction: Construction
  use: Use
  end-of-life: End of life
  beyond: {name: Beyond the system boundary, inside: false}

modules:
  A1: {stage: product, name: Raw material supply}
  A2: {stage: product, name: Transport}
  A3: {stage: product, name: Manufacturing}
  A4: {stage: construction, name: Transport to site}
  A5: {stage: construction, name: Installation}
  B1: {stage: use, name: Use}
  B2: {stage: use, name: Maintenance}
  B3: {stage: use, name: Repair}
  B4: {stage: use, name: Replacement}
  B5: {stage: use, name: Refurbishment}
  B6: {stage: use, name: Operational energy use}
  B7: {stage: use, name: Operational water use}
  C1: {stage: end-of-life, name: Deconstruction}
  C2: {stage: end-of-life, name: Transport of waste}
  C3: {stage: end-of-life, name: Waste processing}
  C4: {stage: end-of-life, name: Disposal}
  D: {stage: beyond, name: "Reuse, recovery and recycling potential"}

totals:
  A1-A3: {name: Product stage, stages: [product], stands_in: true}

exchange:
  modules: {A1: A1, A2: A2, A3: A3, A1-A3: A1-A3, A4: A4, A5: A5, B1: B1, B2: B2, B3: B3, B4: B4,
            B5: B5, B6: B6, B7: B7, C1: C1, C2: C2, C3: C3, C4: C4, D: D}
  openepd: [EN 15804+A2, CML, TRACI 2.1]

indicators:
  impacts: {title: Environmental impacts}
  resources:
    title: Use of resources
    method: inventory
    required: [PERE, PERM, PERT, PENRE, PENRM, PENRT, SM, RSF, NRSF, FW]
  outputs:
    title: Waste and output flows
    method: inventory
    required: [HWD, NHWD, RWD, CRU, MFR, MER, EEE, EET]

booking:
  - {flows: [material], module: A1}
  - {flows: [material-transport, packaging-transport], module: A2}
  - {flows: [packaging, process], module: A3}
  - {flows: [distribution], module: A4}
  - {flows: [packaging-waste, packaging-waste-transport, installation-loss], module: A5}
  - {flows: [end-of-life-transport], module: C2}
  - {flows: [end-of-life], treatments: [reuse, recycling, energy-recovery], module: C3}
  - {flows: [end-of-life], module: C4}
  - {flows: [recovery], module: D}

details:
  service_life: {unit: year, help: The reference service life. Required with a use stage.}

required:
  owner.address: {severity: error}
  plants: {severity: error}
  product.description: {severity: error}
  product.application: {severity: error}
  materials: {severity: error}
  study.period: {severity: error}
  study.regions: {severity: error}
  details.service_life: {when: {module: [B1, B2, B3, B4, B5, B6, B7]}}
  registration.number: {supplied_by: registration}
  registration.operator.name: {supplied_by: registration}
  verification.route: {supplied_by: verification}
  verification.verifier.name: {supplied_by: verification}

rules:
  mandatory-modules: {options: {modules: [A1, A2, A3]}}
  content-covers-mass: {severity: warning, options: {least: 95%}}

cover:
  blocks:
    - facts:
        - {label: Declaration owner, value: "{owner.name}"}
        - {label: Declared unit, value: "{unit.description}"}
        - {label: Rules, value: "{pack.title}"}
        - {label: Programme operator, value: "{registration.operator.name}"}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Date of publication, value: "{registration.published}"}
        - {label: Date of revision, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}"}

sections:
  general:
    title: General information
    blocks:
      - facts:
          - {label: Declaration owner, value: "{owner.name}, {owner.address}"}
          - {label: Contact, value: "{owner.contact}, {owner.email}, {owner.phone}, {owner.website}"}
          - {label: Production sites, value: "{plants}"}
          - {label: Programme, value: "{registration.programme}"}
          - {label: Programme operator, value: "{registration.operator.name}, {registration.operator.address}"}
          - {label: Core rules, value: "{pack.citation}"}
          - {label: LCA accountability, value: "{study.practitioner}"}
          - {label: Third-party verifier, value: "{verification.verifier}", when: {status: published, not: {verification.route: internal}}}
          - {label: Internal verifier, value: "{verification.verifier}", when: {status: published, verification.route: internal}}
          - {label: Verification, value: "None: this document has not been verified.", when: {not: {status: published}}}
      - statement: >-
          Declarations of construction products may not be comparable unless they follow the same
          version of EN 15804, and the products are considered as part of a building.
  product:
    title: Product
    blocks:
      - {text: product.description}
      - {title: Application, text: product.application}
      - facts:
          - {label: Identification, value: "{product.identification}"}
          - {label: Standards, value: "{product.standards}"}
          - {label: Classification, value: "{product.codes}"}
      - {title: Technical data, part: properties}
      - title: Content
        blocks:
          - {part: materials, caption: Materials per declared unit}
          - {part: packaging, caption: Packaging per declared unit}
  method:
    title: Life-cycle assessment
    blocks:
      - facts:
          - {label: Declared unit, value: "{unit.description}"}
          - {label: Mass of one declared unit, value: "{product.mass}"}
          - {label: Reference service life, value: "{details.service_life}"}
          - {label: Period of the data, value: "{study.period}"}
          - {label: Geographical scope, value: "{study.regions}"}
          - {label: Databases, value: "{databases}"}
          - {label: LCA software, value: "{study.software}"}
          - {label: Characterisation factors, value: "{study.factors}"}
      - title: System boundary
        blocks:
          - {text: study.boundary}
          - {part: diagram, caption: System diagram}
          - {part: modules, caption: Modules declared}
          - {part: scenarios}
      - {title: Variation within the average, part: variation}
      - {title: Background system, text: study.background_system}
      - {title: Cut-off, text: study.cut_off}
      - {title: Data quality, text: study.data_quality}
      - {title: Allocation, text: study.allocation}
      - {title: Assumptions, text: study.assumptions}
  results:
    title: Results
    blocks:
      - {statement: "All results are per {unit.description}."}
      - {part: results}
      - {title: Results by product, part: product-columns}
      - {title: Conversion factors, part: conversion-factors}
  interpretation:
    title: Interpretation
    blocks:
      - {part: chart}
      - {text: study.interpretation}
  additional: {title: Additional environmental information, text: additional_information}
  changes: {title: Differences versus previous versions, text: registration.changes}
  references: {title: References, part: references}
