# A breach is an error where the register's row is tagged [EPD], or where en15804-a2 makes it one.
format: 1
extends: en15804-a2
title: PCR 2019:14
citation: PCR 2019:14 Construction products, version 2.0.1
second_hand: >-
  It rests on a third party's clause-by-clause account of version 2.0.1, compared with published
  EPDs. The text of EN 15804 was not at hand either.
valid_from: 2025-06-05
valid_until: 2030-04-07
programme: The International EPD System
operator:
  name: EPD International AB
  address: Box 210 60, SE-100 31 Stockholm, Sweden
  email: support@environdec.com
validity: {years: 5, starts: publication, clause: 2.2.4}
numbers: {digits: 2, iso_dates: true, clause: "6.2", meets: [CON-158], leaves: {CON-158: The content is printed with the digits that were typed.}}

indicators:
  impacts: {clause: "4.9", meets: [CON-111]}
  resources: {clause: "4.9", meets: [CON-114]}
  outputs: {clause: "4.9", meets: [CON-115, CON-116]}
  further-impacts: {optional: &six [PM, IRP, ETP-fw, HTP-c, HTP-nc, SQP]}
  greenhouse-gases: {title: Environmental impacts, method: EN 15804+A2, required: [GWP-GHG], clause: "4.9", meets: [CON-112]}

disclaimers:
  radiation: {clause: "4.9", meets: [CON-121]}
  uncertainty: {clause: "4.9", meets: [CON-121]}

formulas:
  programme-facts: {clause: "4.10"}
  unmixed-scenarios: {clause: 4.8.4, meets: [CON-098]}
  end-of-life-defaults:
    clause: 4.8.4
    meets: [CON-100, CON-101, CON-102, CON-103, CON-104]
    leaves:
      CON-100: Whether the class of the material is right.
      CON-101: Whether the dataset is of that lorry and load.
      CON-103: Whether the class of the material is right.
    when: {details.end_of_life_defaults: given}

amendments:
  summed-headline: {clause: "4.9"}

labels:
  Declaration owner: EPD owner

triggers:
  warming: {clause: 2.2.4, watch: impacts, limit: 10%, only: facts.warming_indicators, meets: [CON-022]}
  others:
    clause: 2.2.4
    watch: results
    limit: 30%
    meets: [CON-023]
    leaves: {CON-023: Every such rise is reported. Whether the owner controls its cause is not known.}

details:
  product_rules: {help: "The c-PCR, where one is used."}
  service_life: {help: "The reference service life, only where a c-PCR makes it part of the functional unit."}
  product_topics:
  statements:
  approvals:
  tool:
    fields:
      fully_verified: {type: flag, help: Its EPDs need no verification of their own.}
  epd_type:
    help: The type of EPD, which decides its modules.
    choices:
      a: Cradle to gate with modules C1-C4 and module D
      b: Cradle to gate with options, modules C1-C4 and module D
      c: Cradle to grave and module D
      d: Cradle to gate
      e: Cradle to gate with options
      f: Construction service, modules A1-A5
  rental: {type: flag, help: A service uses one physical product on several works.}
  unpackaged: {type: flag, help: The product is delivered without packaging.}
  uses_energy: {type: flag, help: "The product uses energy in use, directly or through losses."}
  lifespan: {type: quantity, help: "How long the product lasts, such as 50 years or 20000 h."}
  thickness: {unit: m, help: Where the declared unit is an area.}
  omitted_stages: {type: markdown, help: "The stages that are left out, and why."}
  capital_goods: {type: markdown, help: "For which stages and processes capital goods are included, and from which databases."}
  recycled_allocation: {type: markdown, help: "How recycled material is allocated, and on what data."}
  biogas: {type: markdown, help: "How biogas is modelled, with its GWP-GHG in kg CO2 eq per MJ."}
  quality_scheme:
    help: The scheme by which data quality was assessed.
    choices: {un: UN Environment Global Guidance, pef: Product Environmental Footprint}
  primary_data:
    help: The share of primary data in GWP-GHG for A1-A3.
    fields:
      share: {type: share-range, help: "Where results are typed, such as 64% or >90%."}
      uncertain: {type: flag, help: That of a supplier's EPD had to be estimated.}
  contributors:
    help: "Where results are typed: the processes above 10% of GWP-GHG in A1-A3, and those of A3."
    many: true
    fields:
      process: {required: true, help: As it is to be published.}
      source_type: {required: true, help: "Such as Collected data, Database or EPD."}
      source: {required: true, help: Such as the database with its version.}
      year: {type: whole, required: true, help: The reference year.}
      category:
        required: true
        help: Of the data.
        choices: {primary: Primary data, secondary: Secondary data, proxy: Proxy data}
      share: {type: share-range, help: Of GWP-GHG in A1-A3.}
  multiple_products:
    help: Where one set of typed results covers several products.
    fields:
      products: {many: true, required: true, help: Their names.}
      basis:
        required: true
        help: What the results are of.
        choices: {weighted: The average, representative: One representative, representatives: Several representatives, worst-case: The worst case}
  variation:
    help: "Where typed results cover several products or sites: the largest difference in GWP-GHG for A1-A3."
    fields:
      products: {type: share-range, help: Such as 14% or <10%.}
      sites: {type: share-range, help: Such as 14% or <10%.}
  end_of_life_defaults:
    help: Adds Table 4's energy and transport to the product's waste routes, for want of market data.
    fields:
      material:
        required: true
        help: The product's class. A material's own `kind` takes precedence.
        choices: {concrete: Concrete, masonry: "Masonry, tiles and pavers", steel: Steel, wood: Wood, other: Other materials}
      diesel: {required: true, help: "The dataset of diesel burnt in a machine, per energy."}
      electricity: {required: true, help: The dataset of the market's consumption mix.}
      lorry: {required: true, help: The dataset of a 16-32 t EURO 5 lorry at 50% load.}
      modules: {many: true, help: Those that take the defaults; all if left out., choices: {C1: C1, C2: C2, C3: C3, C4: C4}}
  energy_option:
    help: The option of Annex 3 that splits primary energy into material and energy use.
    choices: {A: Option A, B: Option B, C: Option C}
  public_report: {type: address, help: "Where PM, IRP, ETP-fw, HTP-c, HTP-nc and SQP are published, if not in the EPD."}
  review_chair: {help: "The chair of the PCR's review, with the organisation, as the PCR names them."}
  follow_up: {type: flag, help: Whether the follow-up of the data involves the third-party verifier.}
  licensee: {help: "The licensee, where the EPD is registered through one."}
  eco_logo: {type: image, help: "The ECO EPD logo, which the operator supplies."}
  market:
    help: For a product with less than a year of data on its manufacture.
    fields:
      state: {required: true, help: Of the product., choices: {not-yet: Not yet on the market, recent: Recently on the market}}
      disclaimer: {type: markdown, help: "The PCR's notice for that state, word for word. epdgen does not have it."}
      similar_epd: {help: The owner's valid EPD of a similar product under this PCR.}
  sector_share: {type: share, help: "In a sector EPD, the share of the sector that it represents."}
  social_information: {type: markdown, help: Additional social and economic information.}
  earlier_versions:
    help: Revisions before the latest, where epdgen has no record of them.
    many: true
    fields:
      date: {type: date, required: true, help: Of that version.}
      changes: {required: true, help: How it differed from the one before.}
  abbreviations:
    help: Those that your text uses.
    many: true
    fields:
      short: {required: true, help: The abbreviation.}
      meaning: {required: true, help: What it stands for.}

required:
  registration.operator.name:
  details.product_rules: {clause: 2.2.2, supplied_by: author, when: {details.epd_type: c}, meets: [CON-012]}
  details.product_rules.version: {clause: "1.1", when: {details.product_rules: given}, meets: [CON-001]}
  details.epd_type: {clause: 2.2.2, severity: warning, meets: [CON-007]}
  details.functional_unit: {clause: 2.2.2, severity: warning, when: {details.epd_type: c}, meets: [CON-011]}
  details.end_of_life_exemption: {clause: 2.2.2.1, severity: warning, when: {details.epd_type: [d, e]}}
  details.service_life:
  details.lifespan: {clause: 4.2.2, when: {module: [B1, B2, B3, B4, B5, B6, B7], details.service_life: missing}, meets: [CON-030]}
  product.mass:
  details.thickness: {clause: 6.4.6, severity: warning, when: {facts.unit_is_area: true}, meets: [CON-208], leaves: {CON-208: Whether the mass of one declared unit suits its kind of unit.}}
  materials: {clause: 6.4.5, when: {details.content.materials: missing, not: &service {details.epd_type: f}}}
  packaging: {clause: 6.4.5, severity: warning, help: "Without any, say `details.unpackaged: true`.", when: {details.content.packaging: missing, not: {any: [*service, {details.unpackaged: true}]}}}
  packaging.material: {clause: 6.4.5, severity: warning, when: {packaging: given, details.content.packaging: missing}}
  details.candidate_list.present: {clause: 6.4.5, severity: error, supplied_by: author}
  details.hazardous_substances.hazard: {clause: 6.4.5, when: {details.hazardous_substances: given}}
  study.boundary:
  study.cut_off: {clause: "4.4", severity: warning, meets: [CON-044]}
  study.allocation: {clause: "4.5", severity: warning, meets: [CON-047]}
  report.sensitivity: {clause: 4.5.1, severity: warning, when: {facts.allocates_by_value: true}, meets: [CON-051]}
  details.recycled_allocation: {clause: 4.5.3, severity: warning, when: {facts.mainly_recycled: true}, meets: [CON-057]}
  details.quality_scheme: {clause: 4.6.5, severity: warning, meets: [CON-068], leaves: {CON-068: Whether the scheme that is named was followed.}}
  study.data_quality: {clause: 4.6.5, severity: warning, meets: [CON-069]}
  study.period: {clause: 4.6.5, meets: [CON-070]}
  details.contributors: {clause: 4.6.5, severity: warning, when: &typed {facts.has_inventory: false}, meets: [CON-071]}
  details.primary_data.share: {clause: 4.6.5.1, when: *typed, meets: [CON-073]}
  details.electricity_note: {clause: 4.7.2.5, meets: [CON-086]}
  study.factors: {clause: "4.9", severity: warning, meets: [CON-120]}
  average.selection: {clause: 4.10.1, severity: warning, when: {average.method: representative}, meets: [CON-133]}
  details.variation.sites: {clause: 4.10.2, when: {facts.sites_unexamined: true}, meets: [CON-137]}
  details.variation.products: {clause: 4.10.1, severity: warning, when: {details.multiple_products: given}, meets: [CON-134]}
  details.market.similar_epd: {clause: 4.10.5, severity: warning, when: {details.market.state: not-yet}, meets: [CON-147]}
  details.market.disclaimer: {clause: 4.10.5, severity: warning, when: {details.market: given}, meets: [CON-149, CON-150]}
  owner.logo: {clause: 6.4.1, severity: warning, meets: [CON-164]}
  registration.logo: {clause: 6.4.1, supplied_by: registration, meets: [CON-165]}
  registration.number: {clause: 6.4.1, meets: [CON-166]}
  details.eco_logo: {clause: 6.4.1, severity: warning, supplied_by: registration, meets: [CON-169]}
  details.review_chair: {clause: 6.4.2.2, meets: [CON-177]}
  verification.route: {clause: 6.4.2.3, meets: [CON-179]}
  verification.accreditation: {clause: 6.4.2.3, supplied_by: verification, meets: [CON-180]}
  verification.verifier.organisation: {clause: 6.4.2.3, supplied_by: verification, when: {verification.route: individual}}
  details.tool.version: {clause: 6.4.2.3, severity: warning, when: {details.tool: given}, meets: [CON-181]}
  details.tool.verifier: {clause: 6.4.2.3, severity: warning, when: {details.tool: given}, meets: [CON-181]}
  details.follow_up: {clause: 6.4.2.3, severity: warning, supplied_by: verification, meets: [CON-183]}
  owner.description: {clause: 6.4.3, severity: warning, meets: [CON-187]}
  owner.email: {clause: 6.4.3, severity: warning, when: {owner.phone: missing}}
  study.practitioner.address: {clause: 6.4.3, severity: warning, when: {facts.commissioned: true}, meets: [CON-188]}
  product.identification: {clause: 6.4.4, severity: warning, meets: [CON-189]}
  product.image: {clause: 6.4.4, severity: warning, meets: [CON-190]}
  product.codes: {clause: 6.4.4, help: "Its UN CPC code with its name, or `UN CPC: none applies`.", meets: [CON-191]}
  product.application: {clause: 6.4.4, meets: [CON-192]}
  details.manufacture: {clause: 6.4.4, severity: warning, meets: [CON-193]}
  plants.address: {clause: 6.4.4, severity: warning, meets: [CON-195]}
  details.omitted_stages: {clause: 6.4.6, severity: warning, when: {not: {details.epd_type: c}}, meets: [CON-212]}
  study.software: {clause: 6.4.6, meets: [CON-214]}
  average.members.manufacturer: {clause: 6.4.10, severity: warning, when: &sector {average.sector: true}, meets: [CON-221]}
  details.sector_share: {clause: 6.4.10, severity: warning, when: *sector, meets: [CON-222]}
  registration.changes: {clause: 6.4.11, when: {registration.revised: given}}
  details.energy_option: {clause: Annex 3, meets: [CON-228]}

rules:
  pcr-in-force: {clause: cover, meets: [CON-003]}
  validity-period: {clause: 2.2.4, meets: [CON-021]}
  mandatory-modules: {clause: 2.2.2, meets: [CON-008]}
  end-of-life-modules:
    clause: 2.2.2
    meets: [CON-009]
    when: {not: {details.epd_type: [d, e, f]}}
  type-c-modules:
    use: mandatory-modules
    clause: 2.2.2
    severity: warning
    meets: [CON-010]
    when: {details.epd_type: c}
    options: {modules: [A4, A5, B1, B2, B3, B4, B5, B6, B7]}
  type-a-modules: {use: modules-left-out, clause: 2.2.2, severity: warning, when: {details.epd_type: a}, options: {modules: [A4-B7]}, meets: [CON-013]}
  type-d-modules: {use: modules-left-out, clause: 2.2.2, severity: warning, when: {details.epd_type: d}, options: {modules: [A4-D]}, meets: [CON-014]}
  type-e-modules: {use: modules-left-out, clause: 2.2.2, severity: warning, when: {details.epd_type: e}, options: {modules: [B1-D]}, meets: [CON-014]}
  service-modules: {use: mandatory-modules, clause: 2.2.2, severity: warning, when: *service, options: {modules: [A4, A5]}, meets: [CON-015]}
  rental-modules:
    use: mandatory-modules
    clause: 2.2.2
    severity: warning
    meets: [CON-016]
    when: {details.epd_type: f, not: {details.rental: false}}
    options: {modules: [C1, C2, C3, C4, D]}
  end-of-life-exemption: {clause: 2.2.2.1, meets: [CON-018], leaves: {CON-018: Whether the EPD is meant for consumers.}}
  packaging-module:
    use: mandatory-modules
    clause: 2.2.2.2
    severity: warning
    meets: [CON-019]
    when: {facts.packaging_holds_carbon: true, details.epd_type: [b, e]}
    options: {modules: [A5]}
  energy-module:
    use: mandatory-modules
    clause: 2.2.2.3
    severity: warning
    meets: [CON-020]
    leaves: {CON-020: Whether the product uses energy.}
    when: {details.uses_energy: true}
    options: {modules: [B6]}
  functional-unit: {use: needs-c-pcr, clause: "4.2", severity: warning, options: {key: functional_unit}, meets: [CON-026]}
  service-life: {use: needs-c-pcr, clause: 4.2.1, severity: warning, options: {key: service_life}, meets: [CON-029]}
  cut-off-flow: {clause: "4.4", meets: [CON-041], leaves: {CON-041: Each flow is held to 1%. Whether several together exceed it.}}
  cut-off-total: {clause: "4.4", meets: [CON-042]}
  cut-off-impact:
    use: cut-off-total
    clause: "4.4"
    severity: warning
    meets: [CON-043]
    options: {impact: 5%, groups: [A1-A3, A4-A5, B1-B5, B6-B7, C1-C4, D]}
  cut-off-estimate: {clause: "4.4", options: {impact: true}}
  physical-allocation: {clause: 4.5.1, severity: warning, options: {below: 25%}, meets: [CON-050], leaves: {CON-050: Whether the physical link is relevant.}}
  primary-data: {use: specific-data, clause: 4.6.1, severity: warning, when: {not: *service}, options: {modules: [A3]}, meets: [CON-059]}
  plant-energy: {use: required-input, clause: 4.6.1, severity: warning, when: {not: *service}, options: {modules: [A3], input: energy, reason: Manufacture takes energy.}}
  service-data: {use: specific-data, clause: 4.6.1, severity: warning, when: *service, options: {modules: [A5]}, meets: [CON-059]}
  proxy-share: {clause: 4.6.1, severity: warning, options: {most: 10%}}
  data-age: {clause: 4.6.2, options: {generic: 10, specific: 5, site: 5}, meets: [CON-061, CON-063]}
  data-period: {clause: 4.6.2, severity: warning, options: {months: 12}, meets: [CON-062]}
  grid-electricity:
    use: electricity-kind
    clause: 4.7.2.3
    severity: warning
    meets: [CON-078, CON-079]
    options: {modules: [A3], allowed: [own, certified, supplier-residual, residual], subnational: [AU, BR, CA, CN, IN, US]}
  electricity-market: {clause: 4.7.2.3, severity: warning, options: {modules: [A3]}, meets: [CON-079]}
  electricity-certificate: {clause: 4.7.2.3, severity: warning, options: {modules: [A3]}}
  plant-electricity: {clause: 4.7.2.5, when: {not: *service}, meets: [CON-087]}
  service-electricity: {use: plant-electricity, clause: 4.7.2.5, severity: warning, when: *service, options: {modules: [A5]}}
  delivery: {use: transport-described, clause: 4.8.2, severity: warning, options: {module: A4, items: [distance, vehicle, fuel]}, meets: [CON-090]}
  collection:
    use: transport-described
    clause: 4.8.4
    severity: warning
    meets: [CON-099]
    leaves: {CON-099: Whether the amount sorted in C3 is stated.}
    options: {module: C2, items: [distance, vehicle]}
  scenarios-given: {clause: "4.8", when: {status: [draft, example, published]}, options: {groups: [A5, B1-B7, C1-C4, D]}, meets: [CON-092, CON-097, CON-106]}
  unmixed-scenarios: {clause: 4.8.4, meets: [CON-098]}
  module-d-scenarios: {clause: 4.8.5, severity: warning, meets: [CON-105]}
  value-correction: {clause: 4.8.5, severity: warning}
  greenhouse-gases: {clause: "4.9", options: {tolerance: 5%}}
  advised-indicators: {clause: "4.9", severity: warning, when: {details.public_report: missing}, options: {indicators: *six}, meets: [CON-118]}
  reference-package: {clause: "4.9", severity: warning, options: {least: EF 3.1}, meets: [CON-119]}
  results-by-product: {clause: "4.9"}
  variation-explained: {clause: 4.10.1, severity: warning, options: {above: 10%}, meets: [CON-135, CON-139], leaves: {CON-139: "Whether it is a sector EPD, and its sample shows the sector's variation."}}
  typed-beside-derived: {severity: warning}
  verifier-follows-up: {clause: 4.10.5, severity: warning, when: {details.market: given}, meets: [CON-151]}
  comparative-claims: {clause: "6", severity: warning}
  independent-verifier: {clause: 6.4.2.3, meets: [CON-178]}
  mass-known: {clause: 6.4.5, severity: warning, when: {not: *service}, meets: [CON-028, CON-196]}
  content-covers-mass: {clause: 6.4.5, when: {not: {average.method: worst-case}}, options: {least: 99%}, meets: [CON-198]}
  biogenic-product: {use: biogenic-share, clause: 6.4.5, severity: warning, options: {of: product, above: 5%}, meets: [CON-200]}
  biogenic-packaging: {use: biogenic-share, clause: 6.4.5, severity: warning, options: {of: packaging, above: 5%}, meets: [CON-201]}
  candidate-list: {clause: 6.4.5, meets: [CON-204], leaves: {CON-204: Whether the list is complete for the product and for each component.}}
  module-geography: {clause: 6.4.6, severity: warning, meets: [CON-210]}

cover:
  blocks:
    - {clause: 6.4.1, statement: "In accordance with ISO 14025:2006 and EN 15804:2012+A2:2019/AC:2021.", meets: [CON-168]}
    - facts:
        - {label: EPD owner, value: "{owner.name}"}
        - {label: Programme, value: "{pack.programme}, www.environdec.com", meets: [CON-165]}
        - {label: Programme operator, value: "{pack.operator.name}"}
        - {label: Licensee, value: "{details.licensee}", meets: [CON-170]}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Declaration number, value: "{details.declaration_number}"}
        - {label: Version date, value: "{registration.published}", when: {registration.revised: missing}, meets: [CON-166]}
        - {label: Version date, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}"}
        - {label: Also conforms to, value: "{details.other_standards}"}
        - {label: Products covered, value: "{facts.products}", meets: [CON-171]}
        - {label: ECO EPD, value: "{details.eco_logo}"}
    - clause: 4.10.1
      meets: [CON-132]
      when: {facts.several_products: true}
      blocks:
        - {when: {facts.grouping: weighted}, statement: "EPD of multiple products, based on the average results of the product group"}
        - {when: {facts.grouping: representative}, statement: "EPD of multiple products, based on a representative product"}
        - {when: {facts.grouping: representatives}, statement: "EPD of multiple products, based on several representative products"}
        - {when: {facts.grouping: worst-case}, statement: "EPD of multiple products, based on worst-case results"}
    - clause: 4.10.3
      meets: [CON-140]
      when: *sector
      blocks:
        - {when: {not: &worst {facts.grouping: worst-case}}, statement: This is a sector EPD of an average product.}
        - {when: *worst, statement: This is a sector EPD of a worst-case product.}
    - {clause: 4.10.5, text: details.market.disclaimer}
    - clause: 6.4.1
      meets: [CON-167]
      statement: >-
        An EPD may be updated or depublished if conditions change. To find the latest version for
        the EPD and to confirm its validity, see www.environdec.com.

sections:
  general:
    blocks:
      - title: Programme information
        facts:
          - {label: Programme operator, value: "{pack.operator.name}, {pack.operator.address}, {pack.operator.email}", meets: [CON-174]}
          - {label: Also registered with, value: "{registration.programme}, {registration.operator.name}"}
          - {label: Published at, value: "{registration.url}"}
        text: registration.operator.description
      - title: PCR and verification
        blocks:
          - {clause: 6.4.2.2, when: {not: &both {facts.claims_iso_21930: true}}, statement: EN 15804 serves as the core Product Category Rules (PCR)., meets: [CON-175]}
          - {clause: 6.4.2.2, when: *both, statement: EN 15804 and ISO 21930 serve as the core Product Category Rules (PCR)., meets: [CON-175]}
          - facts:
              - label: PCR
                value: "{pack.citation}"
                meets: [CON-176]
                leaves: {CON-176: "The UN CPC codes of the PCR and the c-PCR, which epdgen does not have."}
              - {label: Chair of the PCR review, value: "{details.review_chair}, who can be reached through the programme operator"}
              - {label: Extension of the rules' validity, value: "{registration.pcr_extension}"}
          - part: rows
            options: {path: details.product_rules, columns: {name: c-PCR, version: Version, review: Review}}
          - when: {not: {status: published}}
            facts:
              - {label: Verification, value: "None: this document has not been verified."}
          - when: {status: published, verification.route: [individual, certification-body, process-certification]}
            statement: >-
              The declaration and its data were verified by an independent third party, according to
              ISO 14025:2006.
            facts:
              - {label: Route, value: Individual EPD verification without a pre-verified tool, when: {not: &process {verification.route: process-certification}, details.tool: missing}}
              - {label: Route, value: Individual EPD verification with a pre-verified tool, when: {not: {any: [*process, &fully {details.tool.fully_verified: true}]}, details.tool: given}}
              - {label: Route, value: EPD process certification without a pre-verified tool, when: {verification.route: process-certification, details.tool: missing}}
              - {label: Route, value: EPD process certification with a pre-verified tool, when: {verification.route: process-certification, details.tool: given, not: *fully}}
              - {label: Route, value: Fully pre-verified EPD tool, when: *fully}
              - {label: Third-party verifier, value: "{verification.verifier}"}
              - {label: Accredited or approved by, value: "{verification.accreditation}"}
              - {label: Internal auditor, value: "{verification.auditor}"}
              - {label: Date of verification, value: "{verification.date}"}
              - {label: The follow-up of data involves the third-party verifier, value: "{details.follow_up}"}
          - facts:
              - {label: Pre-verified tool, value: "{details.tool.name}, {details.tool.version}"}
              - {label: Verifier of the tool, value: "{details.tool.verifier}"}
          - {part: signatures}
          - clause: 6.4.2.3
            meets: [CON-182]
            when: {status: published, verification.route: process-certification}
            statement: >-
              EPD process certification involves an accredited certification body certifying and
              periodically auditing the EPD process and conducting external and independent
              verification of EPDs that are regularly published. More information can be found in
              the General Programme Instructions on www.environdec.com.
      - title: Ownership and limitations on use of EPD
        blocks:
          - {clause: 6.4.2.4, statement: "The EPD owner has the sole ownership, liability, and responsibility for the EPD.", meets: [CON-185]}
          - clause: 6.4.2.4
            meets: [CON-186]
            statement: >-
              EPDs within the same product category but published in different EPD programmes, may
              not be comparable. For two EPDs to be comparable, they shall be based on the same PCR
              (including the same first-digit version number) or be based on fully aligned PCRs or
              versions of PCRs; cover products with identical functions, technical performances and
              use (e.g. identical declared/functional units); have identical scope in terms of
              included life-cycle stages (unless the excluded life-cycle stage is demonstrated to be
              insignificant); apply identical impact assessment methods (including the same version
              of characterisation factors); and be valid at the time of comparison. For further
              information about comparability, see EN 15804 and ISO 14025.
  owner:
    title: Information about EPD owner
    after: general
    clause: "6.4"
    meets: [CON-162]
    blocks:
      - text: owner.description
        facts:
          - {label: Organisation number, value: "{details.organisation_number}"}
          - {label: Management system, value: "{details.management_system}"}
          - {label: LCA accountability, value: "{study.practitioner}"}
          - {label: Publisher, value: "{details.publisher.name}"}
      - {part: contacts}
  product:
    title: Product information
    blocks:
      - {text: details.market.disclaimer}
      - {text: product.description}
      - {text: product.application}
      - facts:
          - {label: Identification, value: "{product.identification}"}
          - {label: Standards, value: "{product.standards}"}
          - {label: Classification, value: "{product.codes}"}
          - {label: Scope, value: "{details.scope}"}
          - {label: Lifespan, value: "{details.lifespan}"}
          - {label: Manufacturer, value: "{details.manufacturer.name}"}
          - {label: Production sites, value: "{plants}"}
          - {label: Manufacture, value: "{details.manufacture}"}
          - {label: Market, value: "{details.market.state}"}
          - {label: EPD of a similar product, value: "{details.market.similar_epd}"}
      - {part: properties, caption: Technical data}
      - {part: components, caption: Components}
  content:
    title: Content declaration
    after: product
    blocks:
      - clause: 6.4.5
        meets: [CON-205]
        when: {any: [{facts.several_products: true}, *sector]}
        blocks:
          - {when: {facts.grouping: weighted}, statement: The content is that of the average product.}
          - {when: {facts.grouping: [representative, representatives]}, statement: The content is that of the representative product.}
          - {when: *worst, statement: The content is that of the worst case.}
      - part: published-materials
        caption: Materials per declared unit
        options: {masses: true}
        clause: 6.4.5
        meets: [CON-197, CON-203]
        leaves:
          CON-197: Whether the list is complete.
          CON-203: Whether recycled content that is not stated stays below 5%.
      - {part: published-packaging, caption: Packaging per declared unit, clause: 6.4.5, meets: [CON-199], leaves: {CON-199: Whether all packaging is listed.}}
      - {text: details.content.note}
      - facts:
          - {label: Biogenic carbon in the product, value: "{details.biogenic_carbon.product} C", when: {details.biogenic_carbon.product: given}}
          - {label: Biogenic carbon in the packaging, value: "{details.biogenic_carbon.packaging} C", when: {details.biogenic_carbon.packaging: given}}
          - {label: Biogenic carbon in the product as CO2, value: "{facts.product_dioxide}", meets: [CON-006]}
          - {label: Biogenic carbon in the packaging as CO2, value: "{facts.packaging_dioxide}", meets: [CON-006]}
          - {label: "Substances of the REACH candidate list, above 0.1% by mass", value: "{details.candidate_list.present}"}
          - {label: Date of the candidate list, value: "{details.candidate_list.date}"}
          - {label: "Other CMR substances of category 1A or 1B, above 0.1% by mass", value: "{details.other_substances.cmr}"}
          - {label: Biocides added or applied, value: "{details.other_substances.biocides}"}
      - {clause: 6.4.5, statement: 1 kg of biogenic carbon is equivalent to 44/12 kg of CO2., meets: [CON-202]}
      - part: rows
        options:
          path: details.hazardous_substances
          columns: {name: Substance, cas: CAS number, share: Share of total, hazard: Hazard, candidate: On the candidate list}
      - {text: details.other_substances.note}
  substances:
  electricity:
  scenarios:
  interpretation:
  contacts:
  method:
    title: LCA information
    blocks:
      - facts:
          - {label: Declared unit, value: "{unit.description}"}
          - {label: Functional unit, value: "{details.functional_unit}"}
          - {label: Mass of one declared unit, value: "{facts.mass}", meets: [CON-127]}
          - {label: Thickness, value: "{details.thickness}"}
          - {label: Reference service life, value: "{details.service_life}"}
          - {label: Service life of the building, value: "{details.building_service_life}"}
          - {label: Service life, value: "{details.service_life_note}"}
          - {label: Period of the data, value: "{study.period}"}
          - {label: Geographical scope, value: "{study.regions}"}
          - {label: Databases, value: "{databases}"}
          - {label: LCA software, value: "{study.software}"}
          - {label: Characterisation factors, value: "{facts.factors}"}
          - {label: Study period, value: "{details.study_period}"}
      - title: System boundary
        blocks:
          - text: study.boundary
            facts:
              - {label: Type of EPD, value: "{details.epd_type}", meets: [CON-211], leaves: {CON-211: Whether the phrase is the PCR's own word for word.}}
              - {label: Stages left out, value: "{details.omitted_stages}"}
              - {label: Why the end of life is not declared, value: "{details.end_of_life_exemption}"}
              - {label: Capital goods, value: "{details.capital_goods}"}
              - {label: Background system, value: "{study.background_system}"}
              - {label: Assumptions, value: "{study.assumptions}"}
          - {part: diagram, caption: System diagram, clause: 6.4.6, meets: [CON-213], leaves: {CON-213: Whether it shows where waste ceases to be waste.}}
          - {part: programme-modules, caption: Modules declared, clause: "4.10", meets: [CON-073, CON-134, CON-137, CON-138, CON-161]}
      - title: Variation
        blocks:
          - text: average.selection
            facts:
              - {label: Method, value: "Average, weighted by production", when: {facts.grouping: weighted}}
              - {label: Method, value: Representative product or plant, when: {facts.grouping: [representative, representatives]}}
              - {label: Method, value: Worst case of each result, when: *worst}
              - {label: Representative products, value: "{facts.representatives}"}
              - {label: Manufacturers, value: "{facts.manufacturers}", when: {not: *sector}}
          - {part: impact-variation, caption: Impacts that vary between the products, options: {above: 10%}, clause: 4.10.1, meets: [CON-135]}
          - {text: average.explanation}
      - {title: Cut-off, text: study.cut_off, part: cut-off}
      - title: Allocation
        text: study.allocation
        blocks:
          - {text: details.recycled_allocation}
          - {part: recycled-intensity, options: {above: 10%}, clause: 4.5.3, meets: [CON-058]}
      - title: Data quality
        text: study.data_quality
        blocks:
          - facts:
              - {label: Scheme of the assessment, value: "{details.quality_scheme}"}
          - {part: large-contributors, caption: Data behind the largest contributors to GWP-GHG, options: {above: 10%}, clause: 4.6.5, meets: [CON-071, CON-072]}
          - part: rows
            options:
              path: details.contributors
              numeric: [share]
              columns: {process: Process, source_type: Source type, source: Source, year: Reference year, category: Data category, share: Share of GWP-GHG}
          - part: rows
            options: {path: details.data_sources, columns: {name: Material, source: Source, kind: Kind of data, year: Reference year}}
          - clause: 4.6.5.1
            meets: [CON-074]
            statement: >-
              The share of primary data is calculated based on GWP-GHG results. It is a simplified
              indicator for data quality that supports the use of more primary data, to increase the
              representativeness of and comparability between EPDs. Note that the indicator does not
              capture all relevant aspects of data quality and is not comparable across product
              categories.
          - clause: 4.6.5.1
            meets: [CON-075]
            when: {details.primary_data.uncertain: true}
            statement: >-
              The reported share of primary data is associated with uncertainty, as several EPDs
              used as data source lack information on the share of primary data.
      - title: Electricity
        text: details.electricity_note
        blocks:
          - {part: plant-electricity, when: {not: *service}, options: {modules: [A3]}, clause: 4.7.2.5, meets: [CON-087]}
          - {part: plant-electricity, when: *service, options: {modules: [A5]}}
          - {text: details.biogas}
      - title: Scenarios
        blocks:
          - {part: scenarios}
          - {when: {details.end_of_life_defaults: given}, statement: "For want of market data, the end of life takes defaults from Table 4 of the PCR."}
          - {part: scenario-tables, options: {groups: [A4, A5, B1, B2, B3, B4, B5, B6, B7, C1-C4, D]}}
  results:
    title: Environmental performance
    blocks:
      - {statement: "All results are per {unit.description}.", text: details.results_note}
      - clause: 6.4.7
        meets: [CON-216]
        statement: >-
          The estimated impact results are only relative statements, which do not indicate the
          endpoints of the impact categories, exceeding threshold values, safety margins and/or risks.
      - clause: 6.4.7
        meets: [CON-217]
        when: {module: [C1, C2, C3, C4], not: *service}
        statement: >-
          The results of the end-of-life stage (modules C1-C4) should be considered when using the
          results of the product stage (modules A1-A3).
      - when: {module: [C1, C2, C3, C4], details.epd_type: f}
        statement: >-
          The results of the end-of-life stage (modules C1-C4) should be considered when using the
          results of modules A1-A5.
      - clause: Annex 2
        meets: [CON-227]
        leaves: {CON-227: "Whether typed results hold that emission, as calculated ones do."}
        when: {details.epd_type: [a, d], facts.packaging_holds_carbon: true}
        statement: >-
          Module A5 is not declared, so the biogenic carbon that the packaging has taken up is
          balanced by a virtual emission in A1-A3.
      - {part: main-results, clause: "4.9", meets: [CON-122, CON-123]}
      - facts:
          - {label: Split of primary energy into material and energy use, value: "{details.energy_option} of Annex 3"}
          - {label: Further indicators are published at, value: "{details.public_report}"}
      - {text: study.interpretation}
      - {title: Additional LCA results, part: other-scenarios, caption: other scenarios, clause: 6.4.7, meets: [CON-218]}
  additional:
    blocks:
      - {text: details.conversions, part: conversion-factors, caption: Conversion factors, clause: 4.9.1}
      - {text: details.indoor_air}
      - {text: details.evidence}
  social: {title: Additional social and economic information, after: additional, text: details.social_information}
  sector:
    title: Information related to sector EPD
    after: social
    when: *sector
    clause: 6.4.10
    meets: [CON-221, CON-222]
    facts:
      - {label: Manufacturers, value: "{facts.manufacturers}"}
      - {label: Share of the sector represented, value: "{details.sector_share}"}
    blocks:
      - {when: {not: *worst}, statement: The results are average values. No such product can be bought on the market.}
      - {when: *worst, statement: The results are worst-case values. No such product can be bought on the market.}
  changes: {title: Version history, text: "", blocks: [{part: version-history, clause: 6.4.11, meets: [CON-223]}]}
  abbreviations:
    title: Abbreviations
    after: changes
    facts:
      - {label: c-PCR, value: Complementary product category rules}
      - {label: EF, value: Environmental Footprint}
      - {label: EPD, value: Environmental product declaration}
      - {label: GWP-GHG, value: Global warming potential without biogenic CO2}
      - {label: LCA, value: Life-cycle assessment}
      - {label: ND, value: Not declared}
      - {label: PCR, value: Product category rules}
      - {label: UN CPC, value: United Nations Central Product Classification}
    blocks:
      - {part: rows, options: {path: details.abbreviations, columns: {short: Abbreviation, meaning: Meaning}}}
  references:
    clause: 6.4.13
    meets: [CON-224]
    leaves: {CON-224: "Whether `references` names the version of the General Programme Instructions."}
    options:
      also:
        - EN 15804:2012+A2:2019/AC:2021, core rules for the product category of construction products
        - ISO 14025:2006, Type III environmental declarations
