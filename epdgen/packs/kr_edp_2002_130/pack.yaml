format: 1
title: EDP 2002-130
citation: Automobile air filters, EDP 2002-130(1)
programme: Environmental Declaration of Products (EDP), Korea
declared_unit: {amount: 1 piece, description: "One filter, as it is sold"}
numbers: {digits: 2, clause: Formats 2, meets: [EDP-151]}
headline: GWP

stages:
  raw-materials: Raw materials acquisition and preparation
  manufacturing: Manufacturing
  use: Use
  end-of-life: End of life

modules:
  RM: {stage: raw-materials, name: Raw materials acquisition and preparation phase}
  MF: {stage: manufacturing, name: Manufacturing phase}
  USE: {stage: use, name: Use phase}
  EOL: {stage: end-of-life, name: End-of-life phase}

totals:
  RM-MF:
    name: Raw materials acquisition and preparation phase and manufacturing phase
    stages: [raw-materials, manufacturing]
    stands_in: true
  total: {label: Total, name: Total, stages: [raw-materials, manufacturing, use, end-of-life]}

indicators:
  impacts:
    title: Environmental impact
    clause: "2.10"
    method: Korean EDP
    required: [ADP, GWP, ODP, AP, EP, POCP]

booking:
  - {flows: [material, packaging], module: RM, clause: 3.3.1.1, meets: [EDP-011, EDP-057], leaves: {EDP-057: Confirm that each input is linked to the right upstream data.}}
  - {flows: [process], kinds: [ancillary], module: RM, clause: 3.3.1.1, meets: [EDP-011]}
  - {flows: [material-transport, packaging-transport], module: RM, clause: Formats 3, meets: [EDP-160]}
  - {flows: [process], kinds: [transport], module: RM, clause: Formats 3, meets: [EDP-160]}
  - {flows: [process], module: MF, clause: 2.3.4.2, meets: [EDP-010, EDP-058], leaves: {EDP-058: Confirm that the amounts are those of one filter.}}
  # §3.3.2 takes these two out again.
  - {flows: [distribution], module: USE}
  - {flows: [end-of-life-transport, packaging-waste-transport], module: EOL}
  - {flows: &disposal [end-of-life, packaging-waste], treatments: [incineration, energy-recovery], module: EOL, clause: 2.3.7, meets: [EDP-015, EDP-020]}
  - {flows: *disposal, treatments: [landfill], module: EOL, clause: 2.3.4.4, meets: [EDP-015]}
  - {flows: *disposal, treatments: [recycling], module: EOL, clause: 3.3.1.3.1, meets: [EDP-015, EDP-080]}
  - {flows: *disposal, treatments: [reuse], module: EOL, clause: 3.3.1.3.1, meets: [EDP-082]}
  - {flows: [recovery], module: EOL, clause: 3.3.1.3.1, meets: [EDP-080, EDP-082]}

formulas:
  filter-use-phase: {clause: "3.3"}
  plastics:
    use: filter-default-disposal
    clause: 3.3.1.3.2
    meets: [EDP-079, EDP-084]
    options:
      recyclable-plastic: {recycling: 100%}
      plastic: &halves {landfill: 50%, incineration: 50%}
  metals:
    use: filter-default-disposal
    clause: 3.3.1.3.2
    meets: [EDP-079, EDP-085]
    options: {single-metal: {recycling: 100%}, composite-metal: *halves}
  papers: {use: filter-default-disposal, clause: 3.3.1.3.2, options: {paper: *halves}, meets: [EDP-079, EDP-086]}
  other-parts: {use: filter-default-disposal, clause: 3.3.1.3.2, options: {other: *halves}, meets: [EDP-079, EDP-087]}
  filter-treatment-datasets: {clause: 3.3.1.3.1, meets: [EDP-083]}
  filter-open-loop: {clause: 2.3.5, meets: [EDP-018]}
  filter-fuel-energy: {clause: Report 7, meets: [EDP-133]}
  filter-fuel-carbon-dioxide:
    clause: 2.7.2.2
    meets: [EDP-044]
    # kg of CO2 per TJ, net: the defaults of the 2006 IPCC Guidelines, volume 2, chapter 2.
    options: {natural-gas: 56100, lpg: 63100, gasoline: 69300, kerosene: 71900, diesel: 74100, fuel-oil: 77400, coal: 94600}
  filter-intermediates: {clause: 3.3.1.2}
  filter-excluded-transport: {clause: 3.3.2, meets: [EDP-089]}

exchange:
  refusal: Its phases are not the modules of EN 15804, and its impact factors are its own.

details:
  filter_type:
    help: The build of the filter. The PCR is for filters of an engine's intake air only.
    choices:
      panel: Panel filter for engine intake air
      round: Round filter for engine intake air
      other-shape: Filter for engine intake air
  vehicles: {many: true, help: The vehicles that it is for., choices: {automobile: Automobiles, truck: Trucks}}
  filtering_area: {unit: m2, help: The area of the filtering material.}
  filtering_efficiency: {type: share, help: The share of dust that it holds back. Name the test in `product.standards`.}
  recyclability: {help: "What can be recycled, in a line."}
  reusability: {help: "Whether it can be cleaned and used again, in a line."}
  accessories: {help: "What is sold with it, or None."}
  remarks: {type: markdown, help: A few lines for the certificate's remarks.}
  fuels:
    help: "One for each dataset that an input of `kind: fuel` names. Never published."
    many: true
    fields:
      dataset: {required: true, help: As the input names it.}
      fuel:
        required: true
        help: It decides the IPCC factor for CO2 that is not measured.
        choices: {natural-gas: Natural gas, lpg: LPG, gasoline: Gasoline, kerosene: Kerosene, diesel: Diesel, fuel-oil: Fuel oil, coal: Bituminous coal, other: Other fuel}
      burnt: {type: flag, required: true, help: "True if the dataset includes burning the fuel, false if it only supplies it."}
      heating_value: {type: quantity, help: "Net, like 43 MJ/kg or 39 MJ/m3, where amounts are a mass or a volume."}

required:
  product.name: {clause: "2.1", meets: [EDP-001, EDP-157]}
  product.description: {clause: "2.1", meets: [EDP-001]}
  product.category: {clause: Formats 3, meets: [EDP-157]}
  product.image: {clause: Formats 3, meets: [EDP-152]}
  product.mass: {clause: 3.2.2, meets: [EDP-072]}
  owner.name: {clause: Formats 3, meets: [EDP-156]}
  registration.number: {clause: Formats 3, supplied_by: registration, meets: [EDP-154]}
  registration.valid_until:
    clause: Formats 3
    supplied_by: registration
    meets: [EDP-155]
    help: This PCR sets no term, so take the last day from the certifying body.
  verification.route: {clause: Formats 3, supplied_by: verification}
  verification.verifier.name: {clause: Formats 3, supplied_by: verification, meets: [EDP-153]}
  details.filter_type: {clause: "3.1", meets: [EDP-067]}
  details.vehicles: {clause: 3.2.2, meets: [EDP-067, EDP-069]}
  details.filtering_area: {clause: 3.2.2, meets: [EDP-070]}
  details.filtering_efficiency: {clause: 3.2.2, meets: [EDP-071]}
  details.recyclability: {clause: 3.2.2, meets: [EDP-074]}
  details.reusability: {clause: 3.2.2, meets: [EDP-075]}
  details.accessories: {clause: 3.2.2, meets: [EDP-076]}
  materials:
    clause: 3.2.2
    meets: [EDP-073]
    help: For a part that you make, name its unit process as the `dataset`. For one that you buy, `made_by` may name the process that it goes into.
  materials.kind:
    clause: 3.3.1.3.2
    help: &kinds >-
      It decides the default end of life: recyclable-plastic, plastic (hard to recycle), single-metal,
      composite-metal, paper, or other (not separated). A route that names no dataset takes one like
      incineration-plastic or landfill-paper (or -metal, -other); map those names under `background`.
  packaging: {clause: "3.1", meets: [EDP-068], help: List the filter's own bag and box.}
  packaging.kind: {clause: 3.3.1.3.2, help: *kinds}
  report.processes:
    clause: 2.7.2.2
    when: {processes: given}
    help: >-
      In each process, give `data: {kind: specific, obtained: measured}`, each input's `kind`, and each
      waste's `kind` (general-incombustible, general-combustible or specific). A leg needs `data: specific`.
  report.applied: {clause: 2.6.2, when: {report.processes: given}}

rules:
  credit-in-life-cycle:  # filter-recovered-heat has this PCR's own limits
  plant-line:  # filter-plant-balance weighs all of manufacture
  transport-missing:  # filter-inbound-transport also reads the unit processes
  declared-unit: {clause: 3.2.2, meets: [EDP-004]}
  mandatory-indicators:
    clause: "2.10"
    meets: [EDP-061, EDP-062, EDP-063, EDP-064, EDP-065, EDP-066]
    leaves:
      EDP-061: &cited-factors Confirm that the factors are those of the publications that §2.10 cites.
      EDP-062: *cited-factors
      EDP-063: *cited-factors
      EDP-064: *cited-factors
      EDP-065: *cited-factors
      EDP-066: *cited-factors
  mandatory-modules: {clause: 2.3.4, options: {modules: [RM, MF, USE, EOL]}}
  active-modules: {clause: 2.3.4, options: {modules: [RM, MF], reason: Every filter is made of something and is manufactured.}}
  active-disposal:
    use: active-modules
    clause: 3.3.1.3
    when: {any: [{materials.kind: &treated [plastic, composite-metal, paper, other]}, {packaging.kind: *treated}]}
    options: {modules: [EOL], reason: All of the filter and its packaging is disposed of.}
  content-covers-mass: {clause: 3.3.1.3, options: {least: 99%}}
  filter-material-kind: {clause: 3.3.1.3.2}
  waste-balance: {when: {not: {facts.unknown_kind: true}}}  # which is the cause of that gap
  filter-material-family: {severity: warning, clause: 3.3.1.3, meets: [EDP-083]}
  filter-forms: {clause: 2.7.2.2, meets: [EDP-047]}
  filter-process-flows: {severity: warning, clause: 2.7.2.2, meets: [EDP-047]}
  main-steps:
    use: filter-steps
    clause: 3.3.1.2
    options: {steps: [medium, gasket, frame, assembly, packaging]}
    meets: [EDP-077]
  supporting-steps:
    use: filter-steps
    clause: 2.3.4.2
    options: {steps: [utility, air-treatment, wastewater-treatment, waste-treatment]}
    meets: [EDP-012]
  filter-subdivided: {severity: warning, clause: 2.3.4.2, meets: [EDP-013]}
  input-categories:
    use: filter-data-categories
    severity: warning
    clause: 2.5.1
    options: {categories: [ancillary, water, energy]}
    meets: [EDP-024]
  output-categories:
    use: filter-data-categories
    clause: 2.5.2
    options: {categories: [emissions-to-air, emissions-to-water, waste]}
    meets: [EDP-025]
  filter-waste-route: {clause: 2.5.3, meets: [EDP-027]}
  filter-waste-class: {clause: Report 7, meets: [EDP-139]}
  filter-incineration-data: {severity: warning, clause: 2.7.2.2, meets: [EDP-045]}
  filter-fuel: {clause: 2.5.4, meets: [EDP-028], leaves: {EDP-028: Judge whether other emissions to air are relevant.}}
  filter-data-period: {clause: 2.6.2, options: {years: 3}, meets: [EDP-032]}
  filter-generic-data: {clause: 2.7.2.1, meets: [EDP-039]}
  main-site-data: {use: filter-site-data, clause: 3.6.2, options: {modules: [MF], of: main}, meets: [EDP-092]}
  off-site-data: {use: filter-site-data, clause: 3.7.2.1, options: {modules: [MF], of: off-site}, meets: [EDP-093]}
  other-site-data: {use: filter-site-data, severity: warning, clause: 2.7.2.2, options: {modules: [MF], of: others}, meets: [EDP-042]}
  filter-collection-code: {clause: Report 7, meets: [EDP-134]}
  mass-balance: {clause: 2.7.2.2, meets: [EDP-043]}
  filter-plant-balance: {severity: warning, clause: 2.7.2.2, options: {tolerance: 5%}, meets: [EDP-043]}
  filter-inbound-transport: {clause: 3.7.4, meets: [EDP-088]}
  transport-data: {use: specific-data, clause: 2.7.2.4, options: {modules: [RM, MF], roles: [transport]}, meets: [EDP-049], leaves: {EDP-049: Hold the distances and tonnages against the records.}}
  empty-return: {clause: 2.7.2.4, options: {counted: false}, meets: [EDP-051]}
  filter-cumulative-mass: {clause: 3.4.2, options: {more_than: 99%}, meets: [EDP-090]}
  cut-off-estimate: {clause: 2.4.1}
  cut-off-hazardous: {clause: 3.4.2, meets: [EDP-091]}
  filter-recycled-input: {clause: 2.3.6, meets: [EDP-019]}
  filter-recovered-heat: {clause: 2.3.7, meets: [EDP-021]}
  filter-disposal-evidence: {clause: 3.7.3.2}
  filter-closed-loop: {clause: 3.3.1.3.1}
  value-correction: {clause: 3.3.1.3.1}
  utility-allocation:
    use: filter-allocation
    severity: warning
    clause: 2.8.2
    options: {steps: [utility, air-treatment, wastewater-treatment, waste-treatment], by: [mass, count]}
    meets: [EDP-053]
  power-allocation: {use: filter-allocation, severity: warning, clause: 2.8.3, options: {technique: heat-and-power, by: [energy]}, meets: [EDP-054]}
  moulding-allocation: {use: filter-allocation, severity: warning, clause: 2.8.4, options: {technique: moulding, by: [mass]}, meets: [EDP-055]}
  surface-allocation: {use: filter-allocation, severity: warning, clause: 2.8.5, options: {technique: painting-or-plating, by: [area]}, meets: [EDP-056]}
  line-allocation:
    use: filter-allocation
    clause: 3.8.3
    options: {steps: [medium, gasket, frame, assembly, packaging], by: [count]}
    meets: [EDP-098]

cover:
  title: Environmental Declaration of Products (EDP)
  certificate: true
  clause: Formats 1
  meets: [EDP-146]
  blocks:
    - {statement: "The environmental information of this product is as follows:", clause: Formats 3, meets: [EDP-158]}
    - title: 1. General information
      clause: Formats 3
      meets: [EDP-111, EDP-158]
      blocks:
        - facts:
            - {label: Certified by, value: "{verification.verifier}", when: {status: published}}
            - {label: Certified by, value: "None: this document has not been verified.", when: {not: {status: published}}}
            - {label: Certification no., value: "{registration.number}"}
            - {label: Valid time, value: "{registration.published} – {valid_until}"}
            - {label: Manufacturer, value: "{owner.name}, {owner.address}"}
            - {label: Product name, value: "{product.name}, {product.identification}"}
            - {label: Product group, value: "{product.category}"}
            - {label: Functional unit (to be sold), value: "{unit.description}"}
        - caption: Characteristics
          facts: &characteristics
            - {label: Function, value: &function Adsorbing fine particles and dust in the air, clause: 3.2.1, meets: [EDP-003]}
            - {label: Applications, value: "{details.filter_type}: {details.vehicles}"}
            - {label: Filtering area, value: "{details.filtering_area}"}
            - {label: Filtering efficiency, value: "{details.filtering_efficiency}, {product.standards}"}
            - {label: Weight, value: "{product.mass}"}
            - {label: Recyclability, value: "{details.recyclability}"}
            - {label: Reusability, value: "{details.reusability}"}
            - {label: Accessories, value: "{details.accessories}"}
        - {part: filter-main-materials, clause: 3.2.2}
        - facts:
            - {label: Remarks, value: "{details.remarks}"}
            - {label: Product Category Rules, value: "{pack.citation}"}
    - {title: 2. Environmental impact, part: filter-results, clause: Formats 3, meets: [EDP-159]}

# The certificate is the declaration. These follow it only where the source has them.
sections:
  additional: {title: Additional environmental information, text: additional_information}
  changes: {title: Differences versus previous versions, text: registration.changes}

report_fields:
  commissioner:
  goal:
  application:
  audience:
  function:
  energy:
  business_number: {help: The company's business registration number.}
  representative: {help: The name of the company's representative.}
  fax: {help: The company's facsimile number.}
  lca_period: {help: When the LCA was carried out.}
  applied: {type: date, help: "The day on which certification was, or will be, applied for."}
  launched: {type: date, help: "When manufacture began, for a filter that has been made for less than a year."}
  scope: {type: markdown, help: The components that are inside and outside the scope.}
  flow_diagram: {type: image, help: "Your own process flow diagram, to stand beside the one that is drawn."}
  processes:
    help: The head of the data collection form, for each process of manufacture. Their order gives the serial numbers.
    many: true
    fields:
      process: {required: true, help: "Its id under `unit_processes`, or its name under `processes`."}
      steps:
        required: true
        many: true
        help: What it does; several where they are one process.
        choices: &steps
          medium: Filtering material
          gasket: Gasket
          frame: Frame
          assembly: Component assembling
          packaging: Packaging and inspection
          utility: Utility
          air-treatment: Treatment of air emissions
          wastewater-treatment: Treatment of wastewater
          waste-treatment: Treatment of waste
      technique:
        help: Where it is one of these, which have an allocation of their own.
        choices: {moulding: Plastic moulding, painting-or-plating: Painting or plating, heat-and-power: Combined heat and power}
      first_day: {type: date, required: true, help: The first day that its data cover.}
      last_day: {type: date, required: true, help: The last day that its data cover.}
      description: {help: Its function and what it covers.}
      place: {help: "Where it runs, such as Ulsan."}
      technology: {help: Its technology.}
      recorded: {type: date, help: The latest date of the record.}
      recorder: {help: Who recorded the data.}
  absent:
    help: Steps and categories of data that this filter's manufacture does not have.
    many: true
    fields:
      item:
        required: true
        help: The step or the category.
        choices:
          <<: *steps
          ancillary: Ancillary input
          water: Water
          energy: Energy
          emissions-to-air: Emissions to air
          emissions-to-water: Emissions to water
          waste: Waste
      reason: {required: true, help: Why there is none.}
  databases:
    help: One for each database of generic data.
    many: true
    fields:
      database: {required: true, help: "As `epdgen datasets` names it."}
      rank:
        required: true
        help: The PCR prefers them in this order.
        choices: {national: National LCI database, industry: Industry average, other: Other generic data}
      reason: {help: "Why neither site data nor a database of a higher rank is used, and why this one fits."}
  suppliers: {type: markdown, help: "Where one supplier or line stands for several: how it was chosen. Otherwise say that none does."}
  transport: {type: markdown, help: "Where one mode of transport stands for several: why. Otherwise say that none does."}
  hazardous_releases: {type: markdown, help: "The hazardous substances that manufacture or use is sure to release, or that there are none."}
  end_of_life: {type: markdown, help: "With your own routes after use: their data, and the evidence for their shares."}

# In the order of the PCR's instructions for the report.
report:
  goal:
  unit:
  boundary:
  cut-off:
  collection:
  inventory:
  transport:
  energy:
  end-of-life:
  datasets:
  data-quality:
  gaps:
  allocation:
  assumptions:
  methods:
  results:
  sensitivity:
  limitations:
  general:
    facts:
      - {label: Company or site, value: "{owner.name}", meets: [EDP-099]}
      - {label: Business registration number, value: "{report.business_number}", meets: [EDP-100]}
      - {label: Location of the site, value: "{plants}", meets: [EDP-101]}
      - {label: Representative, value: "{report.representative}", meets: [EDP-102]}
      - {label: Product category, value: "{product.category}", meets: [EDP-103]}
      - {label: Product name, value: "{product.name}, {product.identification}", meets: [EDP-104]}
      - {label: Phone number, value: "{owner.phone}", meets: [EDP-105]}
      - {label: Facsimile number, value: "{report.fax}", meets: [EDP-105]}
      - {label: Contact person, value: "{owner.contact}", meets: [EDP-106]}
      - {label: E-mail, value: "{owner.email}", meets: [EDP-106]}
      - {label: LCA period, value: "{report.lca_period}", meets: [EDP-107]}
      - {label: LCA practitioner, value: "{study.practitioner}", meets: [EDP-108]}
      - {label: Certification applied for, value: "{report.applied}"}
      - {label: Date of the report, value: "{report.date}"}
  scope:
    title: 1. Scope
    after: general
    blocks:
      - {text: product.description, meets: [EDP-110]}
      - {text: report.scope, meets: [EDP-002]}
      - {caption: Characteristics, facts: *characteristics, meets: [EDP-110, EDP-112]}
      - {part: recipe, caption: Materials and suppliers}
  function:
    title: 2. Function and functional unit
    after: general
    meets: [EDP-114]
    facts:
      - {label: Function, value: *function}
      - {label: Functional unit (to be sold), value: "{unit.description}"}
  system:
    title: 3. Product system and system boundaries
    after: general
    blocks:
      - title: 3.1 Process flow diagram
        meets: [EDP-007]
        part: filter-flow-diagram
        blocks:
          - {when: {report.flow_diagram: given}, text: report.flow_diagram}
      - title: 3.2 System boundaries
        blocks:
          - {text: study.boundary, meets: [EDP-115]}
          - {title: Assumptions and limitations of the boundary, text: report.omissions, meets: [EDP-116]}
          - {when: {report.absent: given}, part: form, caption: What the manufacture does not have, options: {path: report.absent, columns: {item: Step or category, reason: Reason}}}
          - {part: scenarios}
      - title: 3.3 Cut-off rules
        blocks:
          - {text: study.cut_off}
          - {part: filter-cumulative-mass, caption: Cumulative mass contribution, meets: [EDP-119, EDP-120, EDP-121]}
          - {part: excluded-flows, caption: Omitted per filter, meets: [EDP-023, EDP-117]}
          - {title: Environmental relevance, text: report.hazardous_releases, meets: [EDP-122]}
  categories: {title: 4. Data categories, after: general, part: filter-data-items, meets: [EDP-029, EDP-123]}
  quality:
    title: 5. Data quality requirements
    after: general
    blocks:
      - {text: study.data_quality, meets: [EDP-124]}
      - {part: filter-other-data, caption: Data other than the site's own, meets: [EDP-035]}
      - {title: Data gaps, text: report.gaps, meets: [EDP-035, EDP-038]}
      - {part: datasets, caption: Datasets used, meets: [EDP-118]}
  assumed:
    title: 6. Assumptions and limitations
    after: general
    meets: [EDP-125]
    blocks: [{text: study.assumptions}, {text: report.limitations}]
  collected:
    title: 7. Data collection and calculation
    after: general
    blocks:
      - meets: [EDP-126]
        leaves: {EDP-126: "epdgen prints this sentence. Confirm that the applicant stands by it."}
        statement: >-
          The applicant states that the data of each unit process were collected and calculated as
          the certification requirements for the EDP lay down.
      - {text: report.collection, meets: [EDP-037, EDP-038]}
      - {title: Representative suppliers and lines, text: report.suppliers, meets: [EDP-041]}
      - part: filter-collection-forms
        meets: [EDP-036, EDP-046, EDP-127, EDP-128, EDP-129, EDP-130, EDP-135, EDP-136, EDP-137, EDP-138, EDP-140]
      - {title: Balances, part: mass-balances, caption: Mass balance}
      - {title: Transport, text: report.transport, part: transport, caption: Transport per filter, meets: [EDP-050]}
      - title: End of life
        blocks:
          - {part: filter-disposal, caption: Routes after use, meets: [EDP-017]}
          - when: {any: [{end_of_life: given}, {packaging_waste: given}, {facts.own_routes: true}]}
            text: report.end_of_life
            meets: [EDP-081, EDP-096]
  allocated:
    title: 8. Allocation rules
    after: general
    meets: [EDP-141]
    statement: >-
      The applicant states that burdens were allocated as the certification requirements for the EDP
      lay down, and by ISO 14041 where those are silent.
    text: study.allocation
    part: filter-allocation-factors
    caption: Allocation factors
  flows:
    title: 9. Life cycle inventory analysis results
    after: general
    blocks:
      - {part: filter-inventory, meets: [EDP-059, EDP-060, EDP-142]}
      - {part: variation, caption: Variation within the average}
      - {title: Sensitivity analysis, when: {report.sensitivity: given}, text: report.sensitivity, meets: [EDP-143]}
  impacts:
    title: 10. Life cycle impact assessment
    after: general
    blocks:
      - {part: filter-results, meets: [EDP-144]}
      - {part: filter-characterisation, meets: [EDP-145]}
