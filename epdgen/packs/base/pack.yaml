# What holds under every PCR. Every pack extends this one.
format: 1
comparison: >-
  epdgen sets declarations side by side only where their PCR gives a method for it, and
  {pack.title} gives none that it can apply.

required:
  product.name: {severity: error}
  owner.name: {severity: error}
  registration.published: {supplied_by: registration}

rules:
  declared-unit: {severity: error}
  recycled-content: {severity: error}
  confidential-content: {severity: error}
  mandatory-indicators: {severity: error}
  total-matches-parts: {options: {tolerance: 1%}}
  dataset-total: {severity: warning, options: {tolerance: 1%}}
  unused-unit-process: {severity: warning}
  dataset-expired: {severity: warning}
  implausible-for-mass:
    severity: warning
    options: {least_energy: 0.02, most_energy: 1000, most_warming: 50}
  implausible-for-energy: {severity: warning}
  implausible-row: {severity: warning}
  implausible-module: {severity: warning}
  implausible-sign: {severity: warning}
  implausible-carbon: {severity: warning}
  implausible-dataset: {severity: warning}
  mass-balance: {severity: warning, options: {tolerance: 5%}}
  unit-mass: {severity: error, options: {tolerance: 5%}}
  plant-line: {severity: warning, options: {tolerance: 5%}}
  waste-balance: {severity: warning, options: {tolerance: 5%}}
  biogenic-balance: {severity: warning, options: {tolerance: 5%}}
  biogenic-uptake: {severity: warning, options: {tolerance: 10%}}
  biogenic-beyond-boundary: {severity: warning}
  carbon-follows-mass: {severity: warning}
  carbonation: {severity: warning}
  material-energy-balance: {severity: warning, options: {tolerance: 5%}}
  secondary-material: {severity: warning, options: {tolerance: 5%}}
  credit-in-life-cycle: {severity: error}
  dataset-purpose: {severity: error}
  study-period: {severity: warning}
  transport-missing: {severity: warning}
  system-diagram: {severity: warning}
  results-by-product: {severity: error}
  no-effect: {severity: warning}
  footnote-indicator: {severity: error}
  scenario-described: {severity: warning}
  notice-translation: {severity: error}
  illustrative-data: {severity: error}
  validity-period: {severity: error}
  dates-in-order: {severity: error}
  pcr-in-force: {severity: error}
  expired: {severity: warning}
  expires-soon: {severity: warning}
  pcr-expires-soon: {severity: warning}
  stays-published: {severity: error}
  recorded-results: {severity: error}

header: ["{owner.name}", "{product.name}", "{registration.number}"]

data_sheet:
  data-set:
    title: About this data set
    blocks:
      - facts:
          - {label: Product, value: "{product.name}"}
          - {label: Owner, value: "{owner.name}"}
          - {label: Declared unit, value: "{unit.description}"}
          - {label: Rules, value: "{pack.title}"}
          - {label: Region, value: "{study.regions}"}
          - {label: Registration number, value: "{registration.number}"}
          - {label: Programme operator, value: "{registration.operator.name}"}
          - {label: Date of publication, value: "{registration.published}"}
          - {label: Reference year, value: "{original.year}"}
          - {label: Valid until, value: "{valid_until}"}
          - {label: Type, value: "{original.type}"}
          - {label: Taken from, value: "{original.database}"}
          - {label: Original, value: "{original.url}"}
          - {label: UUID, value: "{uuid}"}
          - {label: Version, value: "{original.version}"}
      - {title: Description, text: product.description}
      - {title: Application, text: product.application}
      - {title: Technical data, part: properties}
      - {title: Further details, part: entries, options: {path: original.facts}}
  results:
    title: Results
    blocks:
      - {part: results}
      - {part: scenarios}

report_fields:
  date: {type: date, help: The date of the report.}
  commissioner: {help: Who commissioned the study.}
  goal: {type: markdown, help: Why the study was made.}
  application: {help: What its results are meant for.}
  audience: {help: "Whom they are meant for: businesses, consumers or both."}
  function: {type: markdown, help: "The product's function, and how the unit expresses it."}
  omissions: {type: markdown, help: "The stages and processes that are left out, and why."}
  collection: {type: markdown, help: "How the plant's data were measured, collected and calculated."}
  energy: {type: markdown, help: "The sources of electricity and heat, with their mix and year."}
  gaps: {type: markdown, help: "How gaps in the data were filled, and why each proxy fits."}
  end_of_life: {type: markdown, help: The evidence for the waste routes and their shares.}
  sensitivity: {type: markdown, help: How the results respond to the choices that matter.}
  limitations: {type: markdown, help: "What limits the results, and the value choices made."}

# ISO 14044's order. A pack adds a section by a key of its own, and places it with `after`.
report:
  general:
    title: General information
    facts:
      - {label: Product, value: "{product.name}, {product.identification}"}
      - {label: EPD owner, value: "{owner.name}, {owner.address}"}
      - {label: Production sites, value: "{plants}"}
      - {label: Commissioned by, value: "{report.commissioner}"}
      - {label: LCA practitioner, value: "{study.practitioner}"}
      - {label: Practitioner's contact, value: "{study.practitioner.address}, {study.practitioner.email}, {study.practitioner.phone}"}
      - {label: Date of the report, value: "{report.date}"}
      - {label: Period of the data, value: "{study.period}"}
      - {label: LCA software, value: "{study.software}"}
  goal:
    title: Goal of the study
    text: report.goal
    facts:
      - {label: Intended application, value: "{report.application}"}
      - {label: Audience, value: "{report.audience}"}
  unit:
    title: Product, function and unit
    text: product.description
    facts:
      - {label: Declared unit, value: "{unit.description}"}
      - {label: Function, value: "{report.function}"}
      - {label: Standards, value: "{product.standards}"}
    blocks:
      - {part: properties, caption: Technical data}
      - {part: recipe, caption: Materials and suppliers}
  members: {title: Members of the average, part: members, caption: Members and their weights}
  boundary:
    title: System boundary
    text: study.boundary
    blocks:
      - {part: diagram, caption: System diagram}
      - {part: modules, caption: Modules declared}
      - {part: scenarios}
      - {title: Omissions, text: report.omissions}
  cut-off:
    title: Cut-off
    text: study.cut_off
    blocks:
      - {part: cut-off}
      - {part: excluded-flows, caption: Excluded flows per declared unit}
  collection: {title: Data collection, text: report.collection, part: data-sources, caption: Sources of the amounts}
  plant-data: {title: Plant data, part: plant-data, caption: Figures as collected}
  inventory:
    title: Inventory
    part: inventory
    caption: Inputs and outputs per declared unit
    blocks:
      - {part: mass-balances, caption: Mass balance}
      - {part: variation, caption: Variation within the average, options: {above: 0%}}
  balances: {title: Balances, part: balances, caption: What enters and leaves one declared unit}
  transport: {title: Transport, part: transport, caption: Transport per declared unit}
  energy: {title: Energy, text: report.energy, part: electricity, caption: Electricity}
  end-of-life: {title: Waste and end of life, text: report.end_of_life}
  datasets:
    title: Background data
    facts:
      - {label: Databases, value: "{databases}"}
    blocks: [{part: datasets, caption: Datasets used}]
  data-quality: {title: Data quality, text: study.data_quality, part: data-shares, caption: Shares by kind of data}
  gaps: {title: Data gaps and proxies, text: report.gaps}
  allocation: {title: Allocation, text: study.allocation, part: allocations, caption: Unit processes}
  chosen-methods: {title: Methods applied, part: chosen-methods}
  assumptions: {title: Assumptions, text: study.assumptions}
  methods:
    title: Impact assessment methods
    statement: >-
      Impact results are relative measures. They do not foretell damage, nor say whether a
      threshold is exceeded, how wide a safety margin is, or how great a risk.
    facts:
      - {label: Characterisation factors, value: "{study.factors}"}
    part: methods
  results: {title: Results, part: results}
  contributions:
    title: Contribution analysis
    blocks:
      - {part: chart}
      - {part: dominance, caption: Share of each module}
      - {part: contributors, caption: Largest contributors}
      - {part: contribution-tree, caption: "The warming potential, flow by flow"}
  interpretation: {title: Interpretation, text: study.interpretation}
  sensitivity: {title: Sensitivity analysis, text: report.sensitivity}
  limitations: {title: Limitations and value choices, text: report.limitations}
  references: {title: References, part: references}
