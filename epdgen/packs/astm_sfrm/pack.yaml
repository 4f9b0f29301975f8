format: 1
title: ASTM SFRM PCR
citation: >-
  ASTM International, Product Category Rules for Preparing an Environmental Product Declaration
  for Spray-applied Fire-Resistive Materials (SFRM), version 1, March 2017
valid_from: 2017-03-08
valid_until: 2022-02-28
programme: ASTM International EPD Program
operator:
  name: ASTM International
  address: 100 Barr Harbor Drive, West Conshohocken, PA 19428-2959, USA
  email: cert@astm.org
  website: https://www.astm.org
validity: {years: 5, starts: publication, clause: "2.0", meets: [SFRM-005]}
declared_unit: {amount: 1000 kg, description: "1 000 kg of product"}
headline: GWP
comparison: >-
  These results are cradle to gate and per declared unit, so {pack.title} forbids using them to
  compare products.

stages: {product: Product, construction: Construction, use: Use, end-of-life: End of life}

# Figure 1. The EPD shows all of them, and declares the first three.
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

totals:
  A1-A3: {name: Product stage, stages: [product], stands_in: true, clause: "6.2", meets: [SFRM-040]}

indicators:
  impacts:
    title: Environmental impacts by TRACI 2.1
    clause: "8.0"
    meets: [SFRM-087, SFRM-097]
    method: TRACI 2.1
    required: [GWP, AP, EP, SFP, ODP]
  cml:
    title: Environmental impacts by CML
    clause: "8.0"
    meets: [SFRM-098]
    when: {facts.outside_north_america: true}
    method: CML
    required: [GWP, AP, EP, POCP, ODP]
  energy:
    title: Total primary energy consumption
    clause: "8.0"
    meets: [SFRM-088, SFRM-095]
    method: ASTM SFRM
    required: [PE-fossil, PE-nuclear, PE-renewable, PE-biomass]
  resources:
    title: Material resources, water and waste
    clause: "8.0"
    meets: [SFRM-089, SFRM-090, SFRM-091]
    method: ASTM SFRM
    required: [NRMR, RMR, NFW, NHWG, HWG]

booking:
  - {flows: [material], module: A1, clause: "6.2", meets: [SFRM-035]}
  - {flows: [material-transport], module: A2, clause: "6.2", meets: [SFRM-036, SFRM-079]}
  - {flows: [packaging, process], module: A3, clause: "6.2", meets: [SFRM-038], leaves: {SFRM-038: "Confirm that all of the plant's energy, emissions and waste are there."}}
  - {flows: [packaging-transport], module: A3, clause: "6.2", meets: [SFRM-039]}

formulas:
  north-american-market: {clause: "8.0"}
  sfrm-members: {clause: "11.0"}
  sfrm-mixing-water: {clause: "1.1", meets: [SFRM-003]}
  sfrm-alternative-energy: {clause: "7.5", meets: [SFRM-078]}

exchange:
  modules: {A1: A1, A2: A2, A3: A3, A1-A3: A1-A3}
  openepd: [TRACI 2.1, CML]

details:
  form:
    help: How the product is shipped.
    choices: {dry: "Dry, to be mixed with water on site", wet: Ready-mixed}
  material_type: {help: "Such as gypsum-based, low density."}
  thickness: {help: The thicknesses at which it is applied.}
  colour: {help: Its colours.}
  reinforcement: {help: "Mesh or lath that it needs, if any."}
  steps: {many: true, help: "The main steps of manufacture, in order, for the flow diagram."}
  installation: {type: markdown, help: How it is mixed and applied.}
  audience:
    help: Whom the EPD is for.
    choices: {businesses: Business to business, consumers: Business to consumer}
  explanatory_material: {help: "Where explanatory material can be had, such as an address."}
  mixing_water:
    help: For a dry product. It is printed in a note, and stays out of the results.
    fields:
      amount: {unit: l, required: true, help: "To mix and apply 1,000 kg of powder."}
      dataset: {help: The id of a dataset for tap water.}
  mixing_water_impacts:
    help: Instead of that dataset, the TRACI 2.1 impacts of all that water, from other software.
    fields:
      GWP: {type: number, required: true, help: In kg CO2 eq.}
      AP: {type: number, required: true, help: In kg SO2 eq.}
      EP: {type: number, required: true, help: In kg N eq.}
      SFP: {type: number, required: true, help: In kg O3 eq.}
      ODP: {type: number, required: true, help: In kg CFC-11 eq.}
  allocation_alternatives:
    type: markdown
    help: The other ways to allocate, with their data, where one moves an impact by more than 20%.
  certifications:
    help: Environmental management systems and certifications that the EPD cites.
    many: true
    fields:
      name: {required: true, help: Such as ISO 14001.}
      details: {help: Where a reader finds its details.}
  programmes:
    help: Recycling, recovery and renewable energy credit programmes that the EPD cites.
    many: true
    fields:
      name: {required: true, help: The programme.}
      details: {help: Where a purchaser finds its details.}
      contact: {help: Whom to ask about it.}
  verifier_fax: {help: "The verifier's fax number, if there is one."}
  imperial: {type: flag, help: Print results and technical data in inch-pound units as well.}

required:
  owner.name: {clause: "5.1", meets: [SFRM-013]}
  owner.address: {clause: "11.0", meets: [SFRM-135]}
  plants.name: {clause: "11.0", meets: [SFRM-145]}
  plants.address: {clause: "5.1", meets: [SFRM-014]}
  product.name: {clause: "5.3", meets: [SFRM-016]}
  product.identification: {clause: "11.0"}
  product.image: {clause: "5.3", meets: [SFRM-018]}
  product.description: {clause: "5.3"}
  product.application: {clause: "11.0", meets: [SFRM-136]}
  product.standards: {clause: "5.3", severity: warning, meets: [SFRM-019]}
  details.form: {clause: "1.1"}
  details.material_type: {clause: "5.3", meets: [SFRM-017]}
  details.thickness: {clause: "5.3", severity: warning, meets: [SFRM-020]}
  details.colour: {clause: "5.3", severity: warning}
  details.installation: {clause: "11.0", severity: warning, meets: [SFRM-138]}
  details.steps: {clause: "5.3"}
  details.audience: {clause: "11.0"}
  details.explanatory_material: {clause: "11.0", meets: [SFRM-146]}
  details.mixing_water: {clause: "1.1", when: {details.form: dry}, meets: [SFRM-002]}
  details.certifications.details: {clause: "9.0", severity: warning, when: {details.certifications: given}, meets: [SFRM-102]}
  details.programmes.details: {clause: "9.0", severity: warning, when: &programmes {details.programmes: given}}
  details.programmes.contact: {clause: "9.0", severity: warning, when: *programmes, meets: [SFRM-103]}
  materials:
    clause: "5.3"
    meets: [SFRM-022]
    help: >-
      For 1,000 kg. Give the `kind` of each that is cement, gypsum, mineral-wool, quartz, perlite,
      vermiculite or bauxite. List a material once for each supplier, with `empty_return` on each leg.
  packaging.material: {clause: "5.3", meets: [SFRM-023]}
  study.regions: {clause: "8.0"}
  study.period: {clause: "7.1"}
  study.geography: {clause: "7.1"}
  registration.published: {clause: "11.0", supplied_by: registration, meets: [SFRM-151]}
  verification.route: {clause: "11.0", supplied_by: verification, meets: [SFRM-132]}
  verification.verifier.name: {clause: "11.0", supplied_by: verification, when: &external {not: {verification.route: internal}}}
  verification.verifier.address: {clause: "11.0", supplied_by: verification, when: *external, meets: [SFRM-152]}
  verification.verifier.phone: {clause: "11.0", supplied_by: verification, when: *external}
  verification.verifier.email: {clause: "11.0", supplied_by: verification, when: *external}

rules:
  credit-in-life-cycle:  # sfrm-no-credits has this PCR's own limits
  declared-unit: {clause: "6.1", meets: [SFRM-027]}
  pcr-in-force: {clause: "2.0", meets: [SFRM-004]}
  validity-period: {clause: "2.0", options: {exact: true}}
  mandatory-indicators: {clause: "8.0"}
  mandatory-modules: {clause: "6.2", options: {modules: [A1, A2, A3]}}
  sfrm-modules: {clause: "6.2", meets: [SFRM-001]}
  active-modules: {clause: "6.2", options: {modules: [A1, A2, A3], reason: "Its materials are won, carried and blended."}, meets: [SFRM-001]}
  module-geography: {clause: "7.1"}
  plant-geography: {clause: "7.1", severity: warning, options: {modules: [A3]}}
  sfrm-water-note: {clause: "1.1", options: {least: 50 l}, meets: [SFRM-002, SFRM-003]}
  sfrm-hazards: {clause: "5.3", severity: warning, meets: [SFRM-024]}
  transport-missing: {clause: "6.2", severity: error, options: {always: true}, meets: [SFRM-036]}
  waste-transport: {clause: "6.2", options: {modules: [A3]}, meets: [SFRM-038]}
  specific-data: {clause: "7.1", options: {modules: [A3], roles: [input]}}
  sfrm-exclusions: {clause: "6.2", severity: warning, meets: [SFRM-041]}
  sfrm-composition: {clause: "5.2", meets: [SFRM-008], leaves: {SFRM-008: Confirm that it is a spray-applied fire-resistive material.}}
  content-covers-mass: {clause: "11.0", options: {least: 95%}, meets: [SFRM-139]}
  confidential-content: {clause: "5.3", meets: [SFRM-025, SFRM-058]}
  comparative-claims: {clause: "4.0", severity: warning, meets: [SFRM-011]}
  sfrm-plant-electricity: {clause: "6.2", options: {modules: [A3], input: electricity}, meets: [SFRM-029]}
  electricity-kind:
    clause: "6.2"
    meets: [SFRM-031]
    options: {modules: [A1-A3], allowed: [consumption, own], justified: [production], subnational: [US, CA]}
  electricity-market: {clause: "6.2", options: {modules: [A3], wider: true}, meets: [SFRM-031]}
  sfrm-interconnection: {clause: "6.2", meets: [SFRM-031]}
  empty-return: {clause: "6.2", options: {modules: [A2, A3]}, meets: [SFRM-037]}
  data-period: {clause: "7.1", options: {months: 12}, meets: [SFRM-043]}
  sfrm-data-labels: {clause: "7.3", meets: [SFRM-073]}
  site-age: {use: data-age, clause: "7.1", severity: warning, options: {site: 1, justifiable: true}, meets: [SFRM-044]}
  average-age: {use: data-age, clause: "7.3", options: {generic: 10, justifiable: true}, meets: [SFRM-045]}
  producer-age: {use: data-age, clause: "7.3", options: {specific: 5, justifiable: true}, meets: [SFRM-071]}
  sfrm-data-sources: {clause: "7.1", meets: [SFRM-053]}
  cut-off-estimate: {clause: "6.2", meets: [SFRM-041]}
  mass-flow: {use: cut-off-flow, clause: "7.2", options: {mass: 1%, strictly_below: true}, meets: [SFRM-062], leaves: {SFRM-062: &minor "Judge whether each flow lacks data, and is of minor relevance."}}
  energy-flow:
    use: cut-off-flow
    clause: "7.2"
    meets: [SFRM-063]
    leaves: {SFRM-063: *minor}
    options:
      energy: 1%
      strictly_below: true
      of_system: true
      primary_energy: &primary [PE-fossil, PE-nuclear, PE-renewable, PE-biomass]
  mass-total: {use: cut-off-total, clause: "7.2", options: {mass: 5%}, meets: [SFRM-065], leaves: {SFRM-065: &listed Confirm that every flow that is left out is listed.}}
  impact-total: {use: cut-off-total, clause: "7.2", options: {impact: 5%}}
  energy-total: {use: cut-off-total, clause: "7.2", options: {energy: 5%, primary_energy: *primary}, meets: [SFRM-066], leaves: {SFRM-066: *listed}}
  cut-off-hazardous: {clause: "7.2", meets: [SFRM-068]}
  sfrm-si-units: {clause: "7.4", meets: [SFRM-074]}
  sfrm-no-credits: {clause: "7.5", meets: [SFRM-080]}
  sfrm-recovered-inputs: {clause: "7.5", severity: warning, meets: [SFRM-077, SFRM-093]}
  sfrm-secondary-fuels: {clause: "8.0", meets: [SFRM-094]}
  sfrm-feedstock: {clause: "8.0", meets: [SFRM-096]}
  sfrm-allocation: {clause: "7.5", options: {most: 20%}, meets: [SFRM-084]}
  sfrm-average: {clause: "7.1", meets: [SFRM-057]}
  variation:
    clause: "7.5"
    when: {not: {average.method: representative}}  # which sfrm-average refuses
    meets: [SFRM-085, SFRM-086]
    options: {most: 5%, by: product, between: true, strictly_below: true}
  results-by-product: {clause: "7.5"}
  sfrm-third-party: {clause: "11.0", meets: [SFRM-133]}

cover:
  blocks:
    - facts:
        - {label: Programme operator, value: "{pack.operator.name}"}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Date of issue, value: "{registration.published}"}
        - {label: Valid until, value: "{valid_until}"}
        - {label: Declared unit, value: "{unit.description}"}
        - {label: Scope, value: Cradle to gate}
    - {statement: "In accordance with ISO 14025:2006 and ISO 21930:2007."}

header: ["{owner.name}", "{product.name}", "{pack.operator.name}", "{registration.number}"]

sections:
  general:
    title: General information
    clause: "11.0"
    meets: [SFRM-134]
    blocks:
      - facts:
          - {label: Manufacturer, value: "{owner.name}, {owner.address}"}
          - {label: Contact, value: "{owner.contact}, {owner.email}, {owner.phone}, {owner.website}"}
          - {label: The results represent, value: "{plants}"}
          - {label: Contributing manufacturers, value: "{facts.manufacturers}"}
          - {label: Programme, value: "{pack.programme}"}
          - {label: Programme operator, value: "{pack.operator.name}, {pack.operator.address}, {pack.operator.website}", meets: [SFRM-149]}
          - {label: PCR, value: "{pack.citation}", meets: [SFRM-150]}
          - {label: Extension of the PCR, value: "{registration.pcr_extension}"}
          - {label: Date of issue, value: "{registration.published}"}
          - {label: Date of revision, value: "{registration.revised}"}
          - {label: Valid until, value: "{valid_until}"}
          - {label: Audience, value: "{details.audience}"}
          - {label: Geographical scope, value: "{study.regions}"}
          - {label: Explanatory material, value: "{details.explanatory_material}"}
      - {text: owner.description}
      - title: Demonstration of verification
        clause: "11.0"
        meets: [SFRM-130]
        facts:
          - label: PCR review was conducted by
            meets: [SFRM-131]
            value: Thomas P. Gloria (chair), Industrial Ecology Consultants, who can be reached through {pack.operator.email}
          - label: &independent Independent verification of the declaration and data, according to ISO 14025
            value: "None: this document has not been verified."
            when: {not: {status: published}}
          - {label: *independent, value: Internal, when: {status: published, verification.route: internal}}
          - {label: *independent, value: External, when: &verified {status: published, not: {verification.route: internal}}}
          - label: Third-party verifier
            when: *verified
            value: "{verification.verifier}, {verification.verifier.address}, {verification.verifier.phone}, {verification.verifier.email}"
          - {label: Fax, value: "{details.verifier_fax}", when: *verified}
          - {label: Logo of the verifier, value: "{verification.verifier.logo}", when: *verified}
  product:
    title: Product information
    blocks:
      - {text: product.description}
      - facts:
          - {label: Product name, value: "{product.name}"}
          - {label: Identification, value: "{product.identification}"}
          - {label: Material type, value: "{details.material_type}"}
          - {label: Form, value: "{details.form}"}
          - {label: Thickness, value: "{details.thickness}"}
          - {label: Colour, value: "{details.colour}"}
          - {label: Reinforcement, value: "{details.reinforcement}"}
          - {label: Standards, value: "{product.standards}"}
          - {label: Classification, value: "{product.codes}"}
      - {part: sfrm-properties, caption: Technical data}
      - {title: Application, text: product.application}
      - {title: Installation, text: details.installation}
  content:
    title: Content declaration
    blocks:
      - clause: "6.1"
        when: &weighted {any: [{average.members.production: given}, {average.members.share: given}]}
        statement: This formulation is an average, weighted by the production of each product and plant.
      - clause: "6.1"
        when: {average: given, not: *weighted}
        statement: This formulation is the plain mean of the products, whose production is not stated.
      - {part: materials, caption: Materials, clause: "5.3", meets: [SFRM-024, SFRM-028]}
      - {part: packaging, caption: "Packaging, on top of the declared unit"}
  study:
    title: Life cycle assessment
    blocks:
      - {clause: "11.0", statement: "This is a cradle-to-gate EPD: it covers raw materials (A1), their transport (A2) and manufacturing (A3).", meets: [SFRM-141]}
      - facts:
          - {label: Declared unit, value: "{unit.description}", meets: [SFRM-137]}
          - {label: Period of the data, value: "{study.period}"}
          - {label: LCA practitioner, value: "{study.practitioner}"}
          - {label: Databases, value: "{databases}"}
          - {label: LCA software, value: "{study.software}"}
          - {label: System boundary, value: "{study.boundary}"}
          - {label: Cut-off, value: "{study.cut_off}"}
          - {label: Data quality, value: "{study.data_quality}"}
          - {label: Allocation, value: "{study.allocation}"}
          - {label: Other ways to allocate, value: "{details.allocation_alternatives}"}
          - {label: Assumptions, value: "{study.assumptions}"}
      - {part: electricity, caption: Electricity, clause: "6.2"}
      - {part: sfrm-flow-diagram, caption: Main unit processes, clause: "5.3", meets: [SFRM-021]}
      - {part: modules, caption: Modules declared, clause: "11.0", meets: [SFRM-147]}
      - {part: scenarios}
  results:
    title: Results
    blocks:
      - clause: "11.0"
        meets: [SFRM-143]
        when: {average.method: weighted}
        statement: This EPD declares an average performance, weighted by annual production.
      - clause: "7.5"
        when: {average.method: worst-case}
        statement: This EPD declares the worst performance among its products, in each module and indicator.
      - facts:
          - {label: Results are per, value: "{unit.description}"}
          - {label: Products covered, value: "{facts.products}"}
      - {part: chart}
      - {text: study.interpretation}
      - {part: results, clause: "11.0", meets: [SFRM-140]}
      - {title: Results by product, part: product-columns, clause: "7.5"}
      - {part: variation, caption: Deviation from the declared results, clause: "11.0", meets: [SFRM-144]}
      - title: Water on site
        when: {details.form: dry}
        blocks:
          - clause: "1.1"
            statement: >-
              Mixing and applying 1 000 kg of the dry powder takes about
              {details.mixing_water.amount} of water. Its impacts are not part of the results above.
          - {part: sfrm-mixing-water, caption: Additional impacts of that water}
      - {title: Results in inch-pound units, when: {details.imperial: true}, part: sfrm-imperial, clause: "7.4", meets: [SFRM-075]}
  additional:
    title: Additional environmental information
    clause: "9.0"
    meets: [SFRM-100]
    blocks:
      - {text: additional_information}
      - facts:
          - {label: Alternative energy from recovered fuels, value: "{facts.alternative_energy}"}
      - {part: sfrm-schemes}
  comparability:
    title: Comparability
    blocks:
      - clause: "4.0"
        meets: [SFRM-012]
        statement: >-
          This EPD stops at the factory gate and refers to a declared unit. Its results cannot be
          used to compare products.
      - clause: "4.0"
        meets: [SFRM-009]
        statement: >-
          EPDs support an informed comparison only if they cover the life cycle from cradle to
          grave, refer to one function and one functional unit, and count replacements by each
          product's reference service life over the same building life. They must also meet
          ISO 14025:2006, 6.7.2.
      - {clause: "11.0", statement: "EPDs from other programmes, or under another PCR, may not be comparable with this one.", meets: [SFRM-142]}
  changes: {title: Differences versus previous versions, text: registration.changes}
  references:
    title: References
    part: references
    options:
      also:
        - ISO 14025:2006, Type III environmental declarations
        - ISO 21930:2007, environmental declaration of building products

report_fields:
  heat: {type: markdown, help: The sources of the data on thermal energy.}
  transport: {type: markdown, help: "The sources of the modes, distances and loads."}
  hazardous_waste: {type: markdown, help: "The rules that class waste as hazardous, and the sources of those data."}
  deviations: {type: markdown, help: "Where background data fall short of §7.3, and why."}
  performance: {type: markdown, help: The tests that show the product's fire resistance and other performance.}
  conformity: {type: markdown, help: "How the processes meet ISO 21930:2007, and how modules were kept consistent."}
  claims: {type: markdown, help: The evidence for the additional environmental information.}

report:
  general: {meets: [SFRM-106, SFRM-107, SFRM-108]}
  unit: {meets: [SFRM-111]}
  boundary: {meets: [SFRM-046, SFRM-120, SFRM-127]}
  cut-off: {meets: [SFRM-060, SFRM-115]}
  collection: {meets: [SFRM-048, SFRM-110, SFRM-125]}
  inventory:
    meets: [SFRM-109, SFRM-112, SFRM-113, SFRM-114]
    leaves:
      SFRM-112: Confirm that the inventory holds all of the plant's energy.
      SFRM-113: "Confirm that the inventory holds the plant's emissions, or that it has none."
      SFRM-114: Confirm that the inventory holds all of the plant's waste.
  energy: {meets: [SFRM-034]}
  datasets: {meets: [SFRM-047, SFRM-116]}
  gaps: {meets: [SFRM-050, SFRM-056, SFRM-061]}
  allocation: {meets: [SFRM-122]}
  assumptions: {meets: [SFRM-129]}
  methods: {meets: [SFRM-126]}
  sensitivity: {meets: [SFRM-083, SFRM-117]}
  performance: {title: Function and performance, after: goal, text: report.performance, meets: [SFRM-118]}
  supply:
    title: Distances and their sources
    after: transport
    meets: [SFRM-051, SFRM-054]
    text: report.transport
    part: sfrm-distances
    caption: Distances to the plant, weighted by mass
  heat: {title: Thermal energy, after: transport, text: report.heat, meets: [SFRM-055]}
  hazardous-waste: {title: Hazardous waste, after: end-of-life, text: report.hazardous_waste, meets: [SFRM-049]}
  deviations: {title: Deviations in background data, after: data-quality, text: report.deviations, meets: [SFRM-070]}
  averaging: {title: Averaging, after: data-quality, when: {average: given}, part: sfrm-weights, caption: Weights of the members, meets: [SFRM-123]}
  conformity: {title: Conformity with ISO 21930, after: interpretation, text: report.conformity, meets: [SFRM-119, SFRM-128]}
  claims: {title: Evidence for additional information, after: interpretation, when: {additional_information: given}, text: report.claims, meets: [SFRM-124]}
