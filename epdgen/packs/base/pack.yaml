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
  footnote-indicator: {severity: error}
  illustrative-data: {severity: error}
  validity-period: {severity: error}
  dates-in-order: {severity: error}
  pcr-in-force: {severity: error}
  expired: {severity: warning}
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
