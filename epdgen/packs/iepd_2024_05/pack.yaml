format: 1
title: PCR 2024:05
citation: PCR 2024:05 Respiratory protective devices (RPD), version 1.0.0
valid_from: 2024-09-12
valid_until: 2028-09-12
programme: The International EPD® System
operator:
  name: EPD International AB
  address: Box 210 60, SE-100 31 Stockholm, Sweden
  email: info@environdec.com
validity: {years: 5, starts: verification, clause: 2.2.4}
declared_unit: {amount: 1 piece, description: "1 RPD system, with its packaging and the replaceable elements for its first use"}
numbers: {digits: 3, zero: "0", iso_dates: true, clause: "5.2"}
headline: GWP-total

stages: {upstream: Upstream, core: Core, downstream: Downstream}

modules:
  A1: {stage: upstream, group: Product stage, name: Raw material supply}
  A2: {stage: core, group: Product stage, name: Transportation}
  A3: {stage: core, group: Product stage, name: Manufacturing}
  A4: {stage: downstream, group: Distribution stage, name: Transportation}
  A5: {stage: downstream, group: Distribution stage, name: Waste treatment of distribution packaging}
  B1: {stage: downstream, group: Use stage, name: Waste treatment of main RPD system packaging}
  B2: {stage: downstream, group: Use stage, name: Filters}
  B3: {stage: downstream, group: Use stage, name: Hoods or replaceable masks}
  B4: {stage: downstream, group: Use stage, name: Battery power supply}
  B5: {stage: downstream, group: Use stage, name: Air supply}
  C1: {stage: downstream, group: End of life stage, name: Main RPD system disposal}
  C2: {stage: downstream, group: End of life stage, name: Filter disposal}
  C3: {stage: downstream, group: End of life stage, name: Hood or replaceable mask disposal}
  C4: {stage: downstream, group: End of life stage, name: Disposable battery disposal}
  C5: {stage: downstream, group: End of life stage, name: Cylinder disposal}

# No A1-A3, and no total of A, B or C: §5.4.5.1 forbids them.
totals:
  upstream: {label: Upstream, name: Upstream processes, stages: [upstream], clause: 4.3.1}
  core: {label: Core, name: Core processes, stages: [core], clause: 4.3.1}
  downstream: {label: Downstream, name: Downstream processes, stages: [downstream], clause: 4.3.1}
  total: {label: Total, name: Whole life cycle, stages: [upstream, core, downstream], clause: 4.3.1}

# The programme's default list, version 2.0.
indicators:
  impacts:
    title: Environmental impacts
    clause: 5.4.5.1
    method: EN 15804+A2
    required: [GWP-total, GWP-fossil, GWP-biogenic, GWP-luluc, ODP, AP, EP-freshwater, EP-marine,
               EP-terrestrial, POCP, ADPE, ADPF, WDP]
  resources:
    title: Use of resources
    clause: 5.4.5.2
    method: inventory
    required: [PERE, PERM, PERT, PENRE, PENRM, PENRT]
    optional: [SM, RSF, NRSF, FW]
  outputs:
    title: Waste production and output flows
    clause: 5.4.5.3
    method: inventory
    optional: [HWD, NHWD, RWD, CRU, MFR, MER, EEE, EET]

components:
  main: Main RPD system
  filter: Filters
  hood: Hood or replaceable mask
  battery: Disposable battery
  cylinder: Cylinder
  other: Other replaceable element

booking:
  - {component: main, flows: [material, packaging], module: A1}
  - {component: main, flows: [material-transport, packaging-transport], module: A2}
  - {component: main, flows: [process], module: A3}
  - {component: main, flows: [distribution], module: A4}
  - {component: main, flows: &packaging-waste [packaging-waste, packaging-waste-transport], packaging: [distribution], module: A5}
  - {component: main, flows: *packaging-waste, module: B1}
  - {component: main, flows: &disposal [end-of-life, end-of-life-transport], module: C1}
  - component: filter
    module: B2
    flows: &supply [material, material-transport, packaging, packaging-transport, process,
                    distribution, packaging-waste, packaging-waste-transport]
  - {component: hood, flows: *supply, module: B3}
  - {component: battery, flows: *supply, module: B4}
  - {component: cylinder, flows: *supply, module: B5}
  - {component: filter, flows: *disposal, module: C2}
  - {component: hood, flows: *disposal, module: C3}
  - {component: battery, flows: *disposal, module: C4}
  - {component: cylinder, flows: *disposal, module: C5}

formulas:
  other-element-modules: {clause: 4.3.1}

details:
  device_type:
    help: The type of respirator.
    choices:
      single-use: Single-use respirator
      passive-reusable: Passive reusable respirator
      papr: Powered air-purifying respirator (PAPR)
      scba: Self-contained breathing apparatus (SCBA)
      escape: Escape respirator
      supplied-air: Supplied air respirator (SAR)
  regulatory_class: {help: "The regulatory classification, such as FFP3, N95 or TH3."}
  filter_media: {help: The type of filter media.}
  mask: {help: The type of mask or hood.}
  valve: {help: "The type of exhalation valve, if there is one."}
  harness: {help: The type of harness or straps.}
  battery: {help: "The type of battery, and its life."}
  air_supply: {help: The type of air supply.}
  optimal_application: {type: markdown, help: The setting on which technical performance is assessed.}
  use_scenario: {type: markdown, help: "The use that was modelled, and why these replaceable elements."}
  capital_goods:
    help: Whether infrastructure and capital goods are included.
    fields:
      upstream: {type: flag, help: In upstream processes.}
      core: {type: flag, help: In core processes.}
      downstream: {type: flag, help: In downstream processes.}
  social_information: {type: markdown, help: "Social and economic information, if you wish to give any."}

required:
  product.name: {clause: 5.4.1}
  product.image: {clause: 5.4.1}
  owner.name: {clause: 5.4.1}
  owner.logo: {clause: 5.4.1}
  registration.number: {clause: 5.4.1, supplied_by: registration}
  registration.published: {clause: 5.4.1, supplied_by: registration}
  registration.logo: {clause: 5.4.1, supplied_by: registration}
  registration.changes: {clause: 5.4.8, when: {registration.revised: given}}
  registration.revised: {clause: 5.4.8, when: {registration.changes: given}, supplied_by: registration}
  study.practitioner.name: {clause: 5.4.2}
  study.practitioner.organisation: {clause: 5.4.2}
  verification.route: {clause: 5.4.2, supplied_by: verification}
  verification.date: {clause: 2.2.4, supplied_by: verification}
  verification.verifier.name: {clause: 5.4.2, supplied_by: verification}
  verification.verifier.organisation: {clause: 5.4.2, supplied_by: verification, when: {verification.route: individual}}
  verification.verifier.signature: {clause: 5.4.2, supplied_by: verification, when: {verification.route: individual}}
  verification.accreditation: {clause: 5.4.2, supplied_by: verification, when: {verification.route: [certification-body, process-certification]}}
  verification.auditor.name: {clause: 5.4.2, supplied_by: verification, when: {verification.route: process-certification}}
  owner.address: {clause: 5.4.3}
  owner.email: {clause: 5.4.3, when: {owner.phone: missing}}
  owner.description: {clause: 5.4.3}
  owner.website: {clause: 5.4.3}
  plants.name: {clause: 5.4.3}
  plants.address: {clause: 5.4.3}
  product.identification: {clause: 5.4.3}
  product.codes: {clause: 5.4.3}
  product.description: {clause: 5.4.3}
  product.application: {clause: 5.4.3}
  product.standards: {clause: 4.3.1}
  details.device_type: {clause: 5.4.3}
  details.regulatory_class: {clause: 5.4.3}
  details.optimal_application: {clause: "4.1"}
  details.use_scenario: {clause: 4.3.1}
  details.capital_goods.upstream: {clause: 4.3.2}
  details.capital_goods.core: {clause: 4.3.2}
  details.capital_goods.downstream: {clause: 4.3.2}
  study.background_system: {clause: 5.4.3}
  study.regions: {clause: 5.4.3}
  study.geography: {clause: 5.4.3}
  study.period: {clause: 5.4.3}
  study.factors: {clause: 5.4.5.1}
  study.cut_off: {clause: 5.4.3}
  study.data_quality: {clause: 5.4.3}
  study.allocation: {clause: 5.4.3}
  product.mass: {clause: 5.4.4}
  materials: {clause: 5.4.4}
  packaging.material: {clause: 5.4.4.2}
  references: {clause: 5.4.9}

rules:
  declared-unit: {clause: "4.1"}
  validity-period: {clause: 2.2.4, options: {exact: true}}
  pcr-in-force: {clause: "2.1"}
  mandatory-indicators: {clause: "5.2"}
  mandatory-modules: {clause: 4.3.1, options: {modules: [A1, A2, A3, A4, A5, B1, C1]}}
  element-modules: {clause: 4.3.1}
  third-party-route: {clause: 5.4.2}
  module-geography: {clause: 5.4.3}
  content-covers-mass: {clause: 5.4.4, options: {least: 99%}}

triggers:
  impacts: {clause: 2.2.4, watch: impacts, limit: 10%}

cover:
  blocks:
    - facts:
        - {label: EPD owner, value: "{owner.name}"}
        - {label: Programme, value: "{pack.programme}, www.environdec.com"}
        - {label: Programme operator, value: "{pack.operator.name}"}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Date of publication, value: "{registration.published}"}
        - {label: Date of revision, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}"}
    - {clause: 5.4.1, statement: "In accordance with ISO 14025:2006."}
    - clause: 5.4.1
      statement: >-
        An EPD should provide current information and may be updated if conditions change. The
        stated validity is therefore subject to the continued registration and publication at
        www.environdec.com.

sections:
  programme:
    title: Programme information
    blocks:
      - facts:
          - {label: Programme, value: "{pack.programme}"}
          - {label: Programme operator, value: "{pack.operator.name}, {pack.operator.address}"}
          - {label: E-mail, value: "{pack.operator.email}"}
      - clause: 5.4.2
        statement: >-
          EPDs within the same product category but from different programmes may not be
          comparable. For two EPDs to be comparable, they must be based on the same PCR (including
          the same version number) or be based on fully aligned PCRs or versions of PCRs; cover
          products with identical functions, technical performances and use (e.g. identical
          declared/functional units); have equivalent system boundaries and descriptions of data;
          apply equivalent data quality requirements, methods of data collection, and allocation
          methods; apply identical cut-off rules and impact assessment methods (including the same
          version of characterisation factors); have equivalent content declarations; and be valid
          at the time of comparison.
      - {clause: 5.4.2, statement: "{owner.name} alone owns this EPD, and is liable and responsible for it."}
      - title: Accountabilities for PCR, LCA and independent, third-party verification
        clause: 5.4.2
        blocks:
          - caption: Product Category Rules (PCR)
            facts:
              - {label: PCR, value: "{pack.citation}, {product.codes}"}
              - label: PCR review was conducted by
                value: >-
                  The Technical Committee of the International EPD® System, chaired by Nasser Ayoub,
                  who can be reached through {pack.operator.email}
          - caption: Life cycle assessment (LCA)
            facts:
              - {label: LCA accountability, value: "{study.practitioner}"}
          - caption: Third-party verification
            when: {not: {status: published}}
            facts:
              - {label: Verification, value: "None: this document has not been verified."}
          - caption: Third-party verification
            when: {status: published}
            facts:
              - label: &via Independent third-party verification of the declaration and data, according to ISO 14025:2006, via
                value: EPD verification by individual verifier
                when: &individual {verification.route: individual}
              - {label: *via, value: EPD verification by accredited certification body, when: {verification.route: certification-body}}
              - {label: *via, value: EPD verification by EPD Process Certification, when: &process {verification.route: process-certification}}
              - {label: Third-party verifier, value: "{verification.verifier}", when: *individual}
              - {label: Signature, value: "{verification.verifier.signature}", when: *individual}
              - {label: Approved by, value: "{pack.programme}", when: *individual}
              - {label: Internal auditor, value: "{verification.auditor}", when: *process}
              - label: Third-party verification
                value: "{verification.verifier} is an approved certification body accountable for the third-party verification"
                when: {not: *individual}
              - {label: The certification body is accredited by, value: "{verification.accreditation}", when: {not: *individual}}
  product:
    title: Product information
    blocks:
      - title: EPD owner
        blocks:
          - facts:
              - {label: EPD owner, value: "{owner.name}, {owner.address}"}
              - {label: Contact, value: "{owner.contact}, {owner.email}, {owner.phone}"}
              - {label: Further information, value: "{owner.website}"}
              - {label: Production sites, value: "{plants}"}
          - {text: owner.description}
      - title: Product
        blocks:
          - {text: product.description}
          - {text: product.application}
          - facts:
              - {label: Product name, value: "{product.name}"}
              - {label: Identification, value: "{product.identification}"}
              - {label: Standards, value: "{product.standards}"}
              - {label: Classification, value: "{product.codes}"}
              - {label: Type of respirator, value: "{details.device_type}"}
              - {label: Regulatory classification, value: "{details.regulatory_class}"}
              - {label: Filter media, value: "{details.filter_media}"}
              - {label: Mask or hood, value: "{details.mask}"}
              - {label: Exhalation valve, value: "{details.valve}"}
              - {label: Harness or straps, value: "{details.harness}"}
              - {label: Battery, value: "{details.battery}"}
              - {label: Air supply, value: "{details.air_supply}"}
              - {label: Optimal application setting, value: "{details.optimal_application}"}
              - {label: Use scenario, value: "{details.use_scenario}"}
          - {part: properties, caption: Technical data}
          - {part: components, caption: Components}
      - title: LCA information
        facts:
          - {label: Declared unit, value: "{unit.description}"}
          - {label: Scope, value: Cradle to grave}
          - {label: Geographical scope, value: "{study.regions}"}
          - {label: Period of the data, value: "{study.period}"}
          - {label: Databases, value: "{databases}"}
          - {label: LCA software, value: "{study.software}"}
          - {label: Background system, value: "{study.background_system}"}
          - {label: System boundary, value: "{study.boundary}"}
          - {label: Cut-off, value: "{study.cut_off}"}
          - {label: Data quality, value: "{study.data_quality}"}
          - {label: Allocation, value: "{study.allocation}"}
          - {label: Assumptions, value: "{study.assumptions}"}
          - {label: Capital goods included upstream, value: "{details.capital_goods.upstream}"}
          - {label: Capital goods included in the core, value: "{details.capital_goods.core}"}
          - {label: Capital goods included downstream, value: "{details.capital_goods.downstream}"}
      - title: System diagram and modules
        blocks:
          - {part: diagram, caption: System diagram, clause: "4.4"}
          - {part: modules, caption: Modules declared, clause: 5.4.3}
          - {part: scenarios}
  content:
    title: Content declaration
    blocks:
      - facts:
          - {label: "Mass of one product, as purchased", value: "{product.mass}"}
      - {part: materials, caption: Materials, clause: 5.4.4}
      - {part: packaging, caption: Packaging per device, clause: 5.4.4.2}
  performance:
    title: Environmental performance
    blocks:
      - clause: 5.4.5
        statement: >-
          Comparisons of EPDs of different respiratory protective devices shall only be done if the
          products perform the same function. If the results of different EPDs are recalculated for
          a certain use scenario, the rules in Annex C of the PCR shall be used. Such use scenarios
          shall include an estimated technical lifespan and should follow the manufacturer's
          instructions for use, inspection, maintenance, and, where applicable, routine servicing.
      - facts:
          - {label: Declared unit, value: "{unit.description}"}
          - {label: Characterisation factors, value: "{study.factors}"}
      - {part: chart}
      - {text: study.interpretation}
      - {part: results}
      - clause: 4.3.2
        when:
          any:
            - {details.capital_goods.upstream: true}
            - {details.capital_goods.core: true}
            - {details.capital_goods.downstream: true}
        statement: >-
          The results of the impact categories abiotic depletion of minerals and metals may be
          highly uncertain in LCAs that include capital goods/infrastructure in generic datasets,
          in case infrastructure/capital goods contribute greatly to the total results. This is
          because the LCI data of infrastructure/capital goods used to quantify these indicators in
          currently available generic datasets sometimes lack temporal, technological and
          geographical representativeness. Caution should be exercised when using the results of
          these indicators for decision-making purposes.
  additional: {title: Additional environmental information, text: additional_information}
  social: {title: Additional social and economic information, text: details.social_information}
  changes: {title: Differences versus previous versions, text: registration.changes}
  references:
    title: References
    part: references
    options:
      also:
        - General Programme Instructions for the International EPD® System, version 4.0
        - ISO 14025:2006, Type III environmental declarations
