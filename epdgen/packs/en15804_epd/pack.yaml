# What a declaration under EN 15804 carries, beyond the modules that other PCRs borrow.
format: 1
extends: en15804
second_hand: It rests on the ILCD+EPD master data, and on what published EPDs cite and carry.

details:
  product_rules:
    help: The programme's own PCR, such as its Part A and Part B.
    many: true
    fields:
      name: {required: true, help: With its number.}
      version: {help: Its version or its date.}
      review: {help: Who reviewed and approved it.}
  other_standards: {many: true, help: "Others that the declaration conforms to, such as ISO 21930."}
  declaration_number: {help: "Where the operator gives one beside the registration number."}
  publisher: {type: party, help: Where the programme names one beside its operator.}
  manufacturer: {type: party, help: Where that is not the owner.}
  organisation_number: {help: "The owner's, in the register of companies."}
  management_system: {help: "Its certifications, such as ISO 14001."}
  scope: {type: markdown, help: "The products, sites and period that the declaration is valid for."}
  statements: {type: markdown, help: "Further notices that the programme asks for, in its words."}
  tool:
    help: The pre-verified tool that it was made with.
    fields:
      name: {required: true, help: The tool's.}
      version: {help: The tool's.}
      verifier: {help: Who verified the tool.}
  approvals:
    help: Who approved or signed it besides the verifier. They are printed once it is published.
    many: true
    fields:
      role: {required: true, help: Such as Managing director of the operator.}
      name: {help: The person's.}
      signature: {type: image, help: A picture of it.}
  manufacture: {type: markdown, help: The main steps of manufacture.}
  product_topics:
    help: Further headed texts on the product, such as on delivery, installation or disposal.
    many: true
    fields:
      title: {required: true, help: The heading.}
      text: {type: markdown, required: true, help: The text under it.}
  content:
    type: content
    help: >-
      The content as you publish it, in figures, ranges (40-70%) or bounds (<1%). `materials` and
      `packaging` then stay private, and must lie within it.
  candidate_list:
    help: On substances of very high concern, of the REACH candidate list.
    fields:
      present: {type: flag, help: Whether the product holds any above 0.1% of its mass.}
      date: {type: date, help: Of the list that was used.}
  other_substances:
    help: Further statements on substances.
    fields:
      cmr: {type: flag, help: "It holds other CMR substances of category 1A or 1B above 0.1%."}
      biocides: {type: flag, help: Biocides were added or applied.}
      note: {type: markdown, help: "Anything else, such as a national list."}
  hazardous_substances:
    help: The substances that must be named.
    many: true
    fields:
      name: {required: true, help: The substance's.}
      cas: {help: Its CAS or EC number.}
      share: {type: share-range, help: Of the product's mass.}
      hazard: {help: Its hazardous properties.}
      candidate: {type: flag, help: Whether it is on the candidate list; it is if left out.}
  service_life_note: {type: markdown, help: "What the service life rests on, or why none is given."}
  building_service_life: {unit: year, help: That of the building or the works.}
  study_period: {unit: year, help: "The years that the use stage covers, such as the building's life. Replacements (B4) follow from it and the service life."}
  replaced_components:
    many: true
    help: Components that are replaced within the product's service life.
    fields:
      component: {required: true, help: Its id among the `components`.}
      service_life: {unit: year, required: true, help: How long it lasts.}
  functional_unit: {help: Where there is one beside the declared unit.}
  conversions: {type: markdown, help: How to convert the results to other sizes or units.}
  not_relevant:
    help: Modules that cannot apply to the product, as against those that are just not declared.
    many: true
    choices: {A4: A4, A5: A5, B1: B1, B2: B2, B3: B3, B4: B4, B5: B5, B6: B6, B7: B7, C1: C1, C2: C2,
              C3: C3, C4: C4, D: D}
  scenario_tables:
    type: scenario
    many: true
    help: What typed results assume, or more on a calculated module. It is printed, not calculated.
  electricity:
    help: That of A3, where results are typed.
    many: true
    fields:
      mix: {required: true, help: Such as Norwegian residual mix.}
      source: {help: Of the data.}
      share: {type: share, help: Of all the electricity.}
      warming: {unit: kg/kWh, help: "Its warming potential as CO2 eq, such as 24 g/kWh."}
  electricity_note: {type: markdown, help: "How the electricity was modelled, and its energy sources."}
  data_sources:
    help: The data behind each material, where results are typed.
    many: true
    fields:
      name: {required: true, help: The material's.}
      source: {help: A database or an EPD.}
      kind: {help: Such as Database or EPD.}
      year: {type: whole, help: The reference year.}
  results_note: {type: markdown, help: What a reader should know before the result tables.}
  indoor_air: {type: markdown, help: "Emissions to indoor air, soil and water in use."}
  evidence: {type: markdown, help: "Test reports, such as on leaching or radioactivity."}

required:
  materials: {when: {details.content.materials: missing}}

formulas:
  replacement-count: {use: replacement-count}
  replacements: {use: replacements}
  construction-facts: {use: construction-facts}

rules:
  recipe-within-content: {severity: error}
  content-adds-up: {severity: warning}
  candidate-list: {severity: error}
  scenario-table: {severity: warning}
  system-diagram: {severity: warning}
  not-relevant: {severity: error}

cover:
  blocks:
    - {statement: "In accordance with ISO 14025 and {pack.title}."}
    - facts:
        - {label: Declaration owner, value: "{owner.name}"}
        - {label: Declared unit, value: "{unit.description}"}
        - {label: Also conforms to, value: "{details.other_standards}"}
        - {label: Programme operator, value: "{registration.operator.name}"}
        - {label: Publisher, value: "{details.publisher.name}"}
        - {label: Declaration number, value: "{details.declaration_number}"}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Date of publication, value: "{registration.published}"}
        - {label: Date of revision, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}"}

sections:
  general:
    blocks:
      - facts:
          - {label: Programme, value: "{registration.programme}"}
          - {label: Published at, value: "{registration.url}"}
          - {label: Manufacturer, value: "{details.manufacturer.name}"}
          - {label: Production sites, value: "{plants}"}
          - {label: Organisation number, value: "{details.organisation_number}"}
          - {label: Management system, value: "{details.management_system}"}
          - {label: LCA accountability, value: "{study.practitioner}"}
          - {label: Scope, value: "{details.scope}"}
      - {title: The owner, text: owner.description}
      - {title: The programme operator, text: registration.operator.description}
      - title: Product category rules
        blocks:
          - facts:
              - {label: Core rules, value: "{pack.citation}"}
              - {label: Extension of the rules' validity, value: "{registration.pcr_extension}"}
          - part: rows
            options: {path: details.product_rules, columns: {name: The programme's rules, version: Version, review: Review}}
      - title: Verification
        blocks:
          - when: {not: {status: published}}
            facts:
              - {label: Verification, value: "None: this document has not been verified."}
          - when: {status: published, verification.route: given}
            statement: The declaration and its data were verified independently, according to ISO 14025.
            facts:
              - {label: Kind of verification, value: Internal, when: &internal {verification.route: internal}}
              - {label: Kind of verification, value: "External, by an individual verifier", when: {verification.route: individual}}
              - {label: Kind of verification, value: "External, by a certification body", when: {verification.route: certification-body}}
              - {label: Kind of verification, value: "External, by certification of the process", when: {verification.route: process-certification}}
              - {label: Third-party verifier, value: "{verification.verifier}", when: {not: *internal}}
              - {label: Internal verifier, value: "{verification.verifier}", when: *internal}
              - {label: Accredited or approved by, value: "{verification.accreditation}"}
              - {label: Internal auditor, value: "{verification.auditor}"}
              - {label: Date of verification, value: "{verification.date}"}
          - facts:
              - {label: Pre-verified tool, value: "{details.tool.name}, {details.tool.version}"}
              - {label: Verifier of the tool, value: "{details.tool.verifier}"}
          - {part: signatures}
      - title: Liability and comparability
        blocks:
          - statement: The owner of the declaration is liable for the underlying information and evidence.
          - statement: >-
              Declarations of construction products may not be comparable unless they follow the same
              version of EN 15804, and the products are considered as part of a building.
          - {text: details.statements}
  product:
    blocks:
      - {text: product.description}
      - facts:
          - {label: Identification, value: "{product.identification}"}
          - {label: Standards, value: "{product.standards}"}
          - {label: Classification, value: "{product.codes}"}
      - {title: Application, text: product.application}
      - {title: Technical data, part: properties}
      - {title: Components, part: components}
      - title: Content
        blocks:
          - {part: published-materials, caption: Materials per declared unit}
          - {part: published-packaging, caption: Packaging per declared unit}
          - {text: details.content.note}
      - {title: Manufacture, text: details.manufacture}
      - title: Service life
        blocks:
          - facts:
              - {label: Reference service life, value: "{details.service_life}"}
              - {label: Service life of the building, value: "{details.building_service_life}"}
          - {text: details.service_life_note}
      - {part: topics, options: {path: details.product_topics}}
  substances:
    title: Dangerous substances
    after: product
    blocks:
      - facts:
          - {label: "Substances of the REACH candidate list, above 0.1% by mass", value: "{details.candidate_list.present}"}
          - {label: Date of the candidate list, value: "{details.candidate_list.date}"}
          - {label: "Other CMR substances of category 1A or 1B, above 0.1% by mass", value: "{details.other_substances.cmr}"}
          - {label: Biocides added or applied, value: "{details.other_substances.biocides}"}
      - part: rows
        options:
          path: details.hazardous_substances
          columns: {name: Substance, cas: CAS number, share: Share of total, hazard: Hazard, candidate: On the candidate list}
      - {text: details.other_substances.note}
  method:
    blocks:
      - facts:
          - {label: Declared unit, value: "{unit.description}"}
          - {label: Functional unit, value: "{details.functional_unit}"}
          - {label: Mass of one declared unit, value: "{facts.mass}", when: {not: {facts.unit_is_mass: true}}}
          - {label: Declared units in 1 kg, value: "{facts.units_per_kg}"}
          - {label: Period of the data, value: "{study.period}"}
          - {label: Geographical scope, value: "{study.regions}"}
          - {label: Databases, value: "{databases}"}
          - {label: LCA software, value: "{study.software}"}
          - {label: Characterisation factors, value: "{facts.factors}"}
          - {label: Study period, value: "{details.study_period}"}
      - {title: Conversion factors, text: details.conversions, part: conversion-factors}
      - title: System boundary
        blocks:
          - {text: study.boundary}
          - {part: diagram, caption: System diagram}
          - {part: modules, caption: Modules declared}
      - title: Averaging
        blocks:
          - facts:
              - {label: Method, value: "Average, weighted by production", when: {facts.grouping: weighted}}
              - {label: Method, value: Representative product or plant, when: {facts.grouping: [representative, representatives]}}
              - {label: Method, value: Worst case of each result, when: {facts.grouping: worst-case}}
              - {label: Products covered, value: "{facts.products}"}
              - {label: Representative products, value: "{facts.representatives}"}
              - {label: Manufacturers, value: "{facts.manufacturers}"}
          - {text: average.selection}
          - {part: variation, caption: Variation within the average}
          - {text: average.explanation}
      - {title: Background system, text: study.background_system}
      - {title: Cut-off, text: study.cut_off, part: cut-off}
      - {title: Data quality, text: study.data_quality, part: material-data, caption: Data behind the materials}
      - {title: Allocation, text: study.allocation}
      - {title: Assumptions, text: study.assumptions}
  electricity:
    title: Electricity in manufacturing (A3)
    after: method
    text: details.electricity_note
    part: plant-electricity
    options: {modules: [A3]}
  scenarios:
    title: Scenarios
    after: method
    blocks:
      - {part: scenarios}
      - {part: scenario-tables, options: {groups: [A4, A5, B1, B2, B3, B4, B5, B6, B7, C1-C4, D]}}
  results:
    blocks:
      - {statement: "All results are per {unit.description}.", text: details.results_note}
      - {part: results}
      - {title: Results by product, part: product-columns}
  additional:
    blocks:
      - {title: "Indoor air, soil and water", text: details.indoor_air}
      - {title: Test evidence, text: details.evidence}
  references: {options: {also: ["ISO 14025:2006, Type III environmental declarations"]}}
  contacts: {title: Contacts, part: contacts}
