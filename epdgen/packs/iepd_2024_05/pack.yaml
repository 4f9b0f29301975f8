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
validity: {years: 5, starts: verification, clause: 2.2.4, meets: [RPD-007]}
declared_unit: {amount: 1 piece, description: "1 RPD system, with its packaging and the replaceable elements for its first use"}
numbers: {digits: 3, zero: "0", iso_dates: true, clause: "5.2", meets: [RPD-150, RPD-153]}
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
  upstream: {label: Upstream, name: Upstream processes, stages: [upstream], clause: 4.3.1, meets: [RPD-026]}
  core: {label: Core, name: Core processes, stages: [core], clause: 4.3.1, meets: [RPD-026]}
  downstream: {label: Downstream, name: Downstream processes, stages: [downstream], clause: 4.3.1, meets: [RPD-026]}
  total: {label: Total, name: Whole life cycle, stages: [upstream, core, downstream], clause: 4.3.1, meets: [RPD-026]}

# The programme's default list, version 2.0.
indicators:
  impacts:
    title: Environmental impacts
    meets: [RPD-111, RPD-145]
    clause: 5.4.5.1
    method: EN 15804+A2
    required: [GWP-total, GWP-fossil, GWP-biogenic, GWP-luluc, ODP, AP, EP-freshwater, EP-marine,
               EP-terrestrial, POCP, ADPE, ADPF, WDP]
  resources:
    title: Use of resources
    meets: [RPD-144, RPD-236]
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
  - {component: main, flows: [material, packaging], module: A1, meets: [RPD-036]}
  - {component: main, flows: [material-transport, packaging-transport], module: A2, meets: [RPD-041]}
  - {component: main, flows: [process], kinds: [ancillary], module: A1, clause: 4.3.1.1}
  - {component: main, flows: [process], kinds: [inbound], module: A2, clause: 4.3.1.2}
  - {component: main, flows: [process], module: A3, meets: [RPD-040, RPD-042]}
  - {component: main, flows: [distribution], module: A4, meets: [RPD-045, RPD-108], leaves: {RPD-108: "Confirm that the distances are actual, or a weighted average of the markets."}}
  - {component: main, flows: &packaging-waste [packaging-waste, packaging-waste-transport], packaging: [distribution], module: A5, meets: [RPD-046]}
  - {component: main, flows: *packaging-waste, module: B1, meets: [RPD-047]}
  - {component: main, flows: &disposal [end-of-life, end-of-life-transport], module: C1, meets: [RPD-055]}
  - component: filter
    module: B2
    meets: [RPD-030, RPD-031, RPD-048]
    leaves:
      RPD-030: Confirm that each part is given to the right component.
      RPD-031: Confirm that the masses are those of one set.
    flows: &supply [material, material-transport, packaging, packaging-transport, process,
                    distribution, packaging-waste, packaging-waste-transport]
  - {component: hood, flows: *supply, module: B3, meets: [RPD-049]}
  - {component: battery, flows: *supply, module: B4, meets: [RPD-050]}
  - {component: cylinder, flows: *supply, module: B5, meets: [RPD-052]}
  - {component: filter, flows: *disposal, module: C2, meets: [RPD-056]}
  - {component: hood, flows: *disposal, module: C3}
  - {component: battery, flows: *disposal, module: C4}
  - {component: cylinder, flows: *disposal, module: C5}

formulas:
  other-element-modules: {clause: 4.3.1, meets: [RPD-032, RPD-054]}
  respirator-charging: {clause: 4.3.1.3, meets: [RPD-051]}
  respirator-compressor: {clause: 4.3.1.3, options: {hours: 8}, meets: [RPD-053]}
  respirator-grouping: {clause: 4.9.1}

triggers:
  impacts: {clause: 2.2.4, watch: impacts, limit: 10%, meets: [RPD-008]}

amendments:
  annex-c-comparison: {clause: Annex C, meets: [RPD-246, RPD-247, RPD-248, RPD-249, RPD-250]}

exchange:
  refusal: Its B and C modules hold replaceable elements, not what EN 15804 means by those codes.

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
  built_in_filters: {type: flag, help: "For a reusable device: its filters cannot be replaced, so belong to the main system."}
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
      reason: {help: "Why any are included: they matter, or cannot be taken out of a dataset."}
  delivery: {type: markdown, help: "The transport to the customer, as it is to be published."}
  charging:
    help: For a rechargeable battery, whose making belongs to the main system. It is booked in B4.
    fields:
      energy: {unit: kWh, required: true, help: Of one charge from 0% to 100%.}
      dataset: {required: true, help: The electricity where the device is used.}
      electricity: &mix {type: electricity, help: "Its kind and market, where the dataset does not say."}
  compressor:
    help: For an external air supply. Eight hours of it are booked in B5.
    fields:
      power: {unit: kW, required: true, help: That it draws to supply one device.}
      dataset: {required: true, help: Its electricity or fuel.}
      electricity: *mix
  lifespans:
    help: Optional, for a reusable device. Given for every component, they add results per cycle of use.
    many: true
    fields:
      component: {required: true, help: "Its id, or main."}
      cycles: {type: number, required: true, help: The cycles of use that it lasts.}
  specific_share:
    help: The share of GWP from specific data, where results are typed and it cannot be derived.
    fields:
      share: {type: share, required: true, help: In A1-A3.}
      estimated: {type: flag, help: It is judged from EPDs that do not state theirs.}
  table_5:
    help: Shares of GWP that epdgen cannot derive, as for typed results or sites whose data are pooled.
    many: true
    fields:
      module: {required: true, help: "A1-A3, or the B module of a replaceable element."}
      specific_data: {type: share, help: The share from specific data.}
      products: {type: share, help: The variation between products.}
      sites: {type: share, help: The variation between sites.}
  electricity:
    help: The electricity behind typed results.
    many: true
    fields:
      module: {required: true, help: Such as A3.}
      mix: {type: electricity, required: true, help: Its kind and market.}
      share: {type: share, help: Of the module's electricity; all of it if left out.}
  sector_share: {type: share, help: "In a sector EPD, the share of the product category that it represents."}
  extra_indicators: {type: markdown, help: "Why indicators beyond the default list are declared, and how they differ from it."}
  hub:
    help: The regional hub, where the EPD is registered through one.
    fields:
      programme: {required: true, help: The regional programme.}
      operator: {required: true, help: The organisation responsible for it.}
      logo: {type: image, required: true, help: Its logo.}
  dual_registration:
    help: A registration in another programme.
    fields:
      programme: {required: true, help: That programme.}
      number: {required: true, help: The registration number there.}
      logo: {type: image, help: Its logo.}
  other_standards: {many: true, help: Other standards and guides that the EPD conforms to.}
  english_summary:
    help: The executive summary, for an EPD that is not in English.
    fields:
      programme: {type: markdown, required: true, help: "On the programme, and on any pre-certification or sector."}
      product: {type: markdown, required: true, help: On the product.}
      performance: {type: markdown, required: true, help: On its environmental performance.}
  annex: {type: markdown, help: "Inventory data beyond the indicators, if you wish to give any."}
  social_information: {type: markdown, help: "Social and economic information, if you wish to give any."}

required:
  product.name: {clause: 5.4.1, meets: [RPD-157]}
  product.image: {clause: 5.4.1, meets: [RPD-158]}
  owner.name: {clause: 5.4.1, meets: [RPD-159]}
  owner.logo: {clause: 5.4.1, meets: [RPD-160]}
  registration.number: {clause: 5.4.1, supplied_by: registration, meets: [RPD-165]}
  registration.published: {clause: 5.4.1, supplied_by: registration, meets: [RPD-167]}
  registration.logo: {clause: 5.4.1, supplied_by: registration, meets: [RPD-164]}
  registration.changes: {clause: 5.4.8, when: {registration.revised: given}, meets: [RPD-242]}
  registration.revised: {clause: 5.4.8, when: {registration.changes: given}, supplied_by: registration, meets: [RPD-168]}
  study.practitioner.name: {clause: 5.4.2, meets: [RPD-183]}
  study.practitioner.organisation: {clause: 5.4.2}
  verification.route: {clause: 5.4.2, supplied_by: verification}
  verification.date: {clause: 2.2.4, supplied_by: verification}
  verification.verifier.name: {clause: 5.4.2, supplied_by: verification}
  verification.verifier.organisation: {clause: 5.4.2, supplied_by: verification, when: {verification.route: individual}}
  verification.verifier.signature: {clause: 5.4.2, supplied_by: verification, when: {verification.route: individual}, meets: [RPD-185]}
  verification.accreditation: {clause: 5.4.2, supplied_by: verification, when: {verification.route: [certification-body, process-certification]}, meets: [RPD-186]}
  verification.auditor.name: {clause: 5.4.2, supplied_by: verification, when: {verification.route: process-certification}, meets: [RPD-187]}
  owner.address: {clause: 5.4.3, meets: [RPD-190]}
  owner.email: {clause: 5.4.3, when: {owner.phone: missing}}
  owner.description: {clause: 5.4.3, meets: [RPD-191]}
  owner.website: {clause: 5.4.3, meets: [RPD-212]}
  plants.name: {clause: 5.4.3}
  plants.address: {clause: 5.4.3, meets: [RPD-192]}
  product.identification: {clause: 5.4.3, meets: [RPD-193]}
  product.codes: {clause: 5.4.3}
  product.description: {clause: 5.4.3, meets: [RPD-195]}
  product.application: {clause: 5.4.3, meets: [RPD-196]}
  product.standards: {clause: 4.3.1, meets: [RPD-034], leaves: {RPD-034: Confirm that test reports and user information back the data on function and use.}}
  details.device_type: {clause: 5.4.3, meets: [RPD-197]}
  details.regulatory_class: {clause: 5.4.3, meets: [RPD-199]}
  details.optimal_application: {clause: "4.1", meets: [RPD-017]}
  details.use_scenario: {clause: 4.3.1, meets: [RPD-035]}
  details.capital_goods.upstream: {clause: 4.3.2}
  details.capital_goods.core: {clause: 4.3.2, meets: [RPD-059]}
  details.capital_goods.downstream: {clause: 4.3.2}
  study.background_system: {clause: 5.4.3, meets: [RPD-205]}
  study.regions: {clause: 5.4.3, meets: [RPD-206]}
  study.geography: {clause: 5.4.3}
  study.period: {clause: 5.4.3, meets: [RPD-207]}
  study.factors: {clause: 5.4.5.1, meets: [RPD-112]}
  study.cut_off: {clause: 5.4.3}
  study.data_quality: {clause: 5.4.3}
  study.allocation: {clause: 5.4.3, meets: [RPD-211]}
  product.mass: {clause: 5.4.4, meets: [RPD-219]}
  materials: {clause: 5.4.4}
  packaging.material: {clause: 5.4.4.2, meets: [RPD-226]}
  references: {clause: 5.4.9}
  details.filter_media: {clause: 5.4.3, when: {details.device_type: [single-use, passive-reusable, papr]}, meets: [RPD-198]}
  details.mask: {clause: 5.4.3, meets: [RPD-200]}
  details.battery: {clause: 5.4.3, when: {details.device_type: papr}, meets: [RPD-203]}
  details.air_supply: {clause: 5.4.3, when: {details.device_type: [scba, supplied-air]}, meets: [RPD-204]}
  details.delivery: {clause: 4.7.3.3, meets: [RPD-107]}
  details.capital_goods.reason:
    clause: 4.3.2
    severity: warning
    meets: [RPD-057]
    when: &capital-goods
      any:
        - {details.capital_goods.upstream: true}
        - {details.capital_goods.core: true}
        - {details.capital_goods.downstream: true}
  study.software: {clause: 5.4.3, meets: [RPD-208]}
  study.assumptions: {clause: 4.7.3.3, when: {processes.control: supplier}, meets: [RPD-104]}
  average.selection:
    clause: "4.9"
    meets: [RPD-118, RPD-134]
    when: {any: [{average.members.product: given}, &sector {average.sector: true}]}
  average.members.manufacturer: {clause: 4.9.2, when: *sector, meets: [RPD-133]}
  details.sector_share: {clause: 4.9.2, when: *sector}
  details.english_summary:
    clause: "5.1"
    when: {not: {any: [{language: &english [en, en-GB, en-US]}, {translations.id: *english}]}}
    meets: [RPD-142]

rules:
  declared-unit: {clause: "4.1", meets: [RPD-011]}
  validity-period: {clause: 2.2.4, options: {exact: true}}
  pcr-in-force: {clause: "2.1", meets: [RPD-002]}
  mandatory-indicators: {clause: "5.2", meets: [RPD-152]}
  mandatory-modules: {clause: 4.3.1, options: {modules: [A1, A2, A3, A4, A5, B1, C1]}, meets: [RPD-025, RPD-210]}
  active-stages:
    use: active-modules
    clause: "4.3"
    meets: [RPD-025]
    options: {modules: [A1, A3, A4, C1], reason: "Every device is made, delivered and discarded."}
  active-inbound: {use: active-modules, severity: warning, clause: 4.3.1.2, options: {modules: [A2], reason: Its materials travel to the plant.}}
  respirator-scope: {clause: 2.2.2, meets: [RPD-003]}
  cpc-code: {severity: warning, clause: 5.4.3, meets: [RPD-006, RPD-194], leaves: {RPD-006: Judge whether the code fits the product.}}
  element-modules: {clause: 4.3.1, meets: [RPD-029, RPD-037]}
  respirator-filters: {clause: 4.3.1, meets: [RPD-029, RPD-048]}
  respirator-power: {clause: 4.3.1.3, meets: [RPD-029, RPD-051]}
  respirator-air: {clause: 4.3.1.3, meets: [RPD-029, RPD-053]}
  element-manufacture: {severity: warning, clause: 4.3.1.3, meets: [RPD-048, RPD-079]}
  core-energy: {clause: 4.3.1.2, options: {modules: [A3], input: energy, reason: The plant's energy belongs in the core.}, meets: [RPD-040]}
  respirator-auxiliaries: {severity: warning, clause: 4.3.1.1, meets: [RPD-036]}
  economic-allocation: {severity: warning, clause: 4.6.1, meets: [RPD-075]}
  personnel-excluded: {clause: 4.3.1.2, meets: [RPD-044]}
  transport-missing: {severity: error, clause: 4.3.1.2, options: {always: true}, meets: [RPD-041]}
  plant-waste-transport: {use: waste-transport, clause: 4.3.1.2, options: {modules: [A1-A3]}, meets: [RPD-042]}
  waste-transport: {clause: 4.3.1.3, options: {modules: [downstream]}, meets: [RPD-046, RPD-047, RPD-055]}
  waste-dataset: {severity: warning, clause: 4.3.1.3}
  packaging-disposal: {clause: 4.3.1.3, meets: [RPD-046, RPD-047]}
  packaging-function: {severity: warning, clause: 5.4.4.2, meets: [RPD-226]}
  regrind-not-recycled: {severity: warning, clause: 5.4.4.1, meets: [RPD-225]}
  specific-share: {use: respirator-table-5, severity: warning, clause: 5.4.3, options: {figure: specific_data}, meets: [RPD-215]}
  product-figures: {use: respirator-table-5, severity: warning, clause: 5.4.3, options: {figure: products}, meets: [RPD-217]}
  site-figures: {use: respirator-table-5, severity: warning, clause: 5.4.3, options: {figure: sites}, meets: [RPD-218]}
  respirator-stated-modules: {clause: 5.4.3}
  no-additional-results: {severity: warning, clause: 5.4.6, meets: [RPD-239]}
  plant-geography: {severity: warning, clause: 5.4.3, options: {modules: [A3]}, meets: [RPD-214]}
  third-party-route: {clause: 5.4.2, meets: [RPD-184]}
  module-geography: {clause: 5.4.3, meets: [RPD-214]}
  content-covers-mass: {clause: 5.4.4, options: {least: 99%}, meets: [RPD-069, RPD-221]}
  one-combination: {clause: 4.3.1, meets: [RPD-033]}
  element-booking: {clause: 4.3.1.1, meets: [RPD-039]}
  cycle-lifespans: {clause: 4.1.1, meets: [RPD-018]}
  cut-off-mass: {use: cut-off-total, clause: 4.3.1.2, options: {mass: 1%, groups: [A1-A3]}, meets: [RPD-043]}
  cut-off-energy: {use: cut-off-total, clause: "4.5", options: {energy: 1%}, meets: [RPD-070]}
  cut-off-impact: {use: cut-off-total, clause: "4.5", options: {impact: 1%}, meets: [RPD-068]}
  cut-off-estimate: {clause: "4.5", options: {impact: true}}
  core-data: {use: specific-data, clause: "4.7", options: {modules: [A3], roles: [input]}, meets: [RPD-077]}
  core-emissions: {use: specific-data, severity: warning, clause: 4.7.3.2, options: {modules: [A3], roles: [emission]}, meets: [RPD-103]}
  upstream-data: {use: specific-data, clause: 4.7.3.1, options: {modules: [A1], roles: [content, input], control: [owner]}, meets: [RPD-091, RPD-097]}
  element-data: {use: specific-data, clause: 4.7.3.3, options: {modules: [downstream], roles: [input], control: [owner]}, meets: [RPD-079]}
  consumer-packaging-data: {clause: 4.7.3.1, options: {most: 10%}, meets: [RPD-097]}
  proxy-share: {clause: 4.7.1, options: {most: 10%}, meets: [RPD-087]}
  databases-named: {clause: 4.7.2, meets: [RPD-089]}
  upstream-electricity:
    use: electricity-kind
    clause: 4.7.3.1
    meets: [RPD-094]
    options:
      modules: [upstream]
      allowed: &supplied [own, certified, supplier-residual, residual]
      justified: [consumption]
      subnational: &large [AU, BR, CA, CN, IN, US]
  core-electricity:
    use: electricity-kind
    clause: 4.7.3.2
    meets: [RPD-095, RPD-099, RPD-100]
    options: {modules: [core], allowed: *supplied, justified: [consumption], subnational: *large}
  electricity-market: {clause: 4.7.3.2, options: {modules: [core]}, meets: [RPD-095, RPD-099]}
  core-certificates: {use: electricity-certificate, clause: 4.7.3.2, options: {modules: [core]}, meets: [RPD-099]}
  upstream-certificates: {use: electricity-certificate, clause: 4.7.3.1, options: {modules: [upstream]}, meets: [RPD-094]}
  typed-electricity: {severity: warning, clause: 4.7.3.2, options: {modules: [A3], allowed: *supplied, subnational: *large}, meets: [RPD-101]}
  typed-use-electricity:
    use: typed-electricity
    severity: warning
    clause: 4.7.3.3
    when: &uses-power
      any:
        - {details.charging: given}
        - {details.compressor: given}
        - {module: [B4, B5], not: {components.kind: [battery, cylinder]}}
    options: {modules: [B4, B5], allowed: [residual], subnational: *large}
  element-electricity:
    severity: warning
    clause: 4.7.3.3
    when: {components.kind: [filter, hood, battery, cylinder, other]}
    options: {modules: [downstream], allowed: *supplied, justified: [consumption], subnational: *large}
  use-market: {use: electricity-market, severity: warning, clause: 4.7.3.3, when: *uses-power, options: {modules: [B4, B5], in_use: true}, meets: [RPD-105]}
  use-electricity:
    use: electricity-kind
    clause: 4.7.3.3
    meets: [RPD-105]
    when: *uses-power
    options: {modules: [B4, B5], allowed: [residual], justified: [consumption], subnational: *large}
  results-by-product: {clause: 4.9.1}
  product-variation: {use: variation, clause: 4.9.1, options: {most: 10%, by: product, explainable: true}, meets: [RPD-125]}
  site-variation: {use: variation, severity: warning, clause: 4.9.1, options: {most: 10%, by: plant}, meets: [RPD-129]}
  comparative-claims: {severity: warning, clause: "5", meets: [RPD-137]}
  in-english: {severity: warning, clause: "5.1", meets: [RPD-141]}
  metric-mass: {clause: "5.2", meets: [RPD-143], leaves: {RPD-143: Read the text and the technical data for other units.}}
  extra-indicators: {clause: 5.4.5, meets: [RPD-230, RPD-232]}
  indicator-disclaimers: {clause: 5.4.5, meets: [RPD-234]}

cover:
  blocks:
    - facts:
        - {label: EPD owner, value: "{owner.name}"}
        - {label: Programme, value: "{pack.programme}, www.environdec.com", meets: [RPD-162]}
        - {label: Programme operator, value: "{pack.operator.name}", meets: [RPD-163]}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Date of publication, value: "{registration.published}"}
        - {label: Date of revision, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}", meets: [RPD-169]}
        - {label: Regional hub, value: "{details.hub.programme}, {details.hub.operator}", meets: [RPD-174]}
        - {label: Logo of the hub, value: "{details.hub.logo}"}
        - {label: Also registered with, value: "{details.dual_registration.programme}, {details.dual_registration.number}", meets: [RPD-175]}
        - {label: Logo of that programme, value: "{details.dual_registration.logo}"}
        - {label: Also conforms to, value: "{details.other_standards}", meets: [RPD-176]}
        - {label: Products covered, value: "{facts.products}", meets: [RPD-172]}
    - clause: 4.9.1
      meets: [RPD-126]
      blocks:
        - {when: {facts.grouping: weighted}, statement: "EPD of multiple products, based on the average results of the product group"}
        - {when: {facts.grouping: representative}, statement: "EPD of multiple products, based on a representative product"}
        - {when: {facts.grouping: representatives}, statement: "EPD of multiple products, based on several representative products"}
        - {when: {facts.grouping: worst-case}, statement: "EPD of multiple products, based on worst-case results"}
    - {clause: 5.4.1, when: *sector, statement: This is a Sector EPD., meets: [RPD-173]}
    - {clause: 5.4.1, statement: "In accordance with ISO 14025:2006.", meets: [RPD-171]}
    - clause: 5.4.1
      meets: [RPD-170]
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
          - {label: Programme operator, value: "{pack.operator.name}, {pack.operator.address}", meets: [RPD-177]}
          - {label: E-mail, value: "{pack.operator.email}"}
      - clause: 5.4.2
        meets: [RPD-178]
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
      - {clause: 5.4.2, statement: "{owner.name} alone owns this EPD, and is liable and responsible for it.", meets: [RPD-179]}
      - title: Accountabilities for PCR, LCA and independent, third-party verification
        meets: [RPD-180]
        clause: 5.4.2
        blocks:
          - caption: Product Category Rules (PCR)
            facts:
              - {label: PCR, value: "{pack.citation}, {product.codes}", meets: [RPD-181]}
              - label: PCR review was conducted by
                meets: [RPD-182]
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
              - {label: Filters are built in, value: "{details.built_in_filters}"}
              - {label: Mask or hood, value: "{details.mask}"}
              - {label: Exhalation valve, value: "{details.valve}", meets: [RPD-201]}
              - {label: Harness or straps, value: "{details.harness}", meets: [RPD-202]}
              - {label: Battery, value: "{details.battery}"}
              - {label: Air supply, value: "{details.air_supply}"}
              - {label: Optimal application setting, value: "{details.optimal_application}"}
              - {label: Use scenario, value: "{details.use_scenario}"}
          - {part: properties, caption: Technical data}
          - {part: components, caption: Components}
      - title: LCA information
        facts:
          - {label: Declared unit, value: "{unit.description}", meets: [RPD-015]}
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
          - {label: Transport to the customer, value: "{details.delivery}"}
          - {label: Selection of products and sites, value: "{average.selection}"}
          - {label: Contributing manufacturers, value: "{facts.manufacturers}"}
          - {label: Why the results vary, value: "{average.explanation}"}
          - {label: Capital goods included upstream, value: "{details.capital_goods.upstream}"}
          - {label: Capital goods included in the core, value: "{details.capital_goods.core}"}
          - {label: Capital goods included downstream, value: "{details.capital_goods.downstream}"}
          - {label: Why capital goods are included, value: "{details.capital_goods.reason}"}
        blocks:
          - clause: 4.9.2
            when: *sector
            meets: [RPD-131, RPD-135]
            statement: >-
              The results are averages of a sector, and represent {details.sector_share} of the
              product category. The declared product is an average that cannot be bought.
          - {part: variation, caption: Impacts that vary by more than 10%, options: {by: product, above: 10%}, meets: [RPD-124]}
          - {part: electricity, caption: Electricity, meets: [RPD-096, RPD-101, RPD-106]}
          - {part: respirator-electricity, caption: Electricity as the study states it}
          - {part: data-shares, caption: Data quality, meets: [RPD-088]}
      - title: System diagram and modules
        blocks:
          - {part: diagram, caption: System diagram, clause: "4.4", meets: [RPD-066]}
          - part: respirator-modules
            caption: Modules declared
            clause: 5.4.3
            meets: [RPD-028, RPD-209, RPD-213, RPD-215, RPD-217, RPD-218]
          - clause: 5.4.3
            when: {facts.unproven_share: true}
            meets: [RPD-216]
            statement: >-
              The percentage of specific data is assumed to be larger than 60%, but it cannot be
              proved since one or several EPDs that are used as data sources lack information on
              the percentage of specific data used.
          - {part: scenarios}
  content:
    title: Content declaration
    meets: [RPD-156]
    blocks:
      - when: {not: &worst {average.method: worst-case}}
        blocks:
          - facts:
              - {label: "Mass of one product, as purchased", value: "{product.mass}"}
          - {part: materials, caption: Materials, clause: 5.4.4, meets: [RPD-117, RPD-119, RPD-220, RPD-224, RPD-228]}
          - {part: packaging, caption: Packaging per device, clause: 5.4.4.2, meets: [RPD-227, RPD-229]}
      - when: *worst
        clause: 4.9.1
        blocks:
          - {part: respirator-worst-content, caption: Materials in the worst case, meets: [RPD-121]}
          - {part: respirator-worst-content, caption: Packaging in the worst case, options: {packaging: true}}
      - {part: content-range, caption: Range of the content, clause: 4.9.1, meets: [RPD-122]}
  performance:
    title: Environmental performance
    blocks:
      - clause: 5.4.5
        meets: [RPD-024]
        statement: >-
          Comparisons of EPDs of different respiratory protective devices shall only be done if the
          products perform the same function. If the results of different EPDs are recalculated for
          a certain use scenario, the rules in Annex C of the PCR shall be used. Such use scenarios
          shall include an estimated technical lifespan and should follow the manufacturer's
          instructions for use, inspection, maintenance, and, where applicable, routine servicing.
      - facts:
          - {label: Results are per, value: "{unit.description}"}
          - {label: Characterisation factors, value: "{study.factors}"}
      - {part: chart}
      - {text: study.interpretation}
      - {clause: "5.2", statement: "A space separates thousands, and the decimal mark is as in {facts.number}.", meets: [RPD-149]}
      - part: respirator-results
        meets: [RPD-016, RPD-027, RPD-114, RPD-116, RPD-120, RPD-128, RPD-146, RPD-147, RPD-148,
                RPD-151, RPD-154, RPD-235]
        leaves: {RPD-154: Judge whether any result has a limitation that needs a footnote.}
      - {text: details.extra_indicators}
      - clause: 4.3.2
        meets: [RPD-061]
        when: *capital-goods
        statement: &uncertain >-
          The results of the impact categories abiotic depletion of minerals and metals may be
          highly uncertain in LCAs that include capital goods/infrastructure in generic datasets,
          in case infrastructure/capital goods contribute greatly to the total results. This is
          because the LCI data of infrastructure/capital goods used to quantify these indicators in
          currently available generic datasets sometimes lack temporal, technological and
          geographical representativeness. Caution should be exercised when using the results of
          these indicators for decision-making purposes.
  additional:
    title: Additional environmental information
    blocks:
      - {text: additional_information}
      - {title: Other scenarios, part: respirator-scenarios, clause: 5.4.6, meets: [RPD-239]}
      - title: Results per cycle of use
        when: {details.lifespans: given}
        blocks:
          - clause: 4.1.1
            meets: [RPD-020]
            statement: >-
              These are the results above in another form, and do not add to them. Each module is
              divided by the cycles of use that its component lasts. Charging and air supply are
              counted once in every cycle.
          - {part: respirator-lifespans, caption: Technical lifespans}
          - {part: respirator-cycles, caption: per cycle of use, clause: 4.1.1, meets: [RPD-019]}
  social: {title: Additional social and economic information, text: details.social_information}
  changes: {title: Differences versus previous versions, text: registration.changes}
  references:
    title: References
    meets: [RPD-001, RPD-243]
    part: references
    options:
      also:
        - General Programme Instructions for the International EPD® System, version 4.0
        - ISO 14025:2006, Type III environmental declarations
  summary:
    title: Executive summary in English
    clause: 5.4.10
    meets: [RPD-244]
    blocks:
      - {text: details.english_summary.programme}
      - {text: details.english_summary.product}
      - {text: details.english_summary.performance}
  annex: {title: Annex, text: details.annex, clause: "4.8", meets: [RPD-113]}

report_fields:
  packaging_control: {type: markdown, help: "Whether you control the making of consumer packaging that bears your logo."}

report:
  boundary: {meets: [RPD-067]}
  cut-off: {meets: [RPD-073]}
  end-of-life: {meets: [RPD-110]}
  capital-goods:
    title: Capital goods
    after: assumptions
    meets: [RPD-060]
    facts:
      - {label: Capital goods included upstream, value: "{details.capital_goods.upstream}"}
      - {label: Capital goods included in the core, value: "{details.capital_goods.core}"}
      - {label: Capital goods included downstream, value: "{details.capital_goods.downstream}"}
  capital-goods-notice: {title: Uncertainty from capital goods, after: results, when: *capital-goods, statement: *uncertain, meets: [RPD-062]}
  packaging-control: {title: Control of consumer packaging, after: collection, when: {report.packaging_control: given}, text: report.packaging_control, meets: [RPD-098]}
  grouping:
    title: Grouping of products
    after: inventory
    when: {average: given}
    meets: [RPD-123]
    blocks: [{text: average.selection}, {text: average.explanation}]
