format: 1
title: PSR-0008
citation: PSR-0008-ed3.0-EN-2023-10-19, specific rules for ventilation, air treatment, filtration and mechanical smoke exhaust equipment
valid_from: 2023-10-19
programme: PEP ecopassport®
operator: {name: Association P.E.P., email: contact@pep-ecopassport.org}
validity: {years: 5, starts: publication}
# What a source describes. The formulas put its category's functional unit in this one's place.
declared_unit: {amount: 1 piece, description: 1 reference product}
numbers: {digits: 3, zero: "0"}
headline: GWP-total

stages:
  manufacturing: Manufacturing
  distribution: Distribution
  installation: Installation
  use: Use
  end-of-life: End of life
  beyond: {name: Beyond the system boundary, inside: false}

modules:
  A1-A3: {stage: manufacturing, name: Manufacturing}
  A4: {stage: distribution, name: Distribution}
  A5: {stage: installation, name: Installation}
  B1: {stage: use, name: Use}
  B2: {stage: use, name: Maintenance}
  B3: {stage: use, name: Repair}
  B4: {stage: use, name: Replacement}
  B5: {stage: use, name: Refurbishment}
  B6: {stage: use, name: Operational energy use}
  B7: {stage: use, name: Operational water use}
  C1-C4: {stage: end-of-life, name: End of life}
  D: {stage: beyond, name: Benefits and loads}

totals:
  B1-B7: {name: Use stage, stages: [use], stands_in: true, clause: "3.9", meets: [PEP-139]}
  total: {label: Total, name: Whole life cycle, stages: [manufacturing, distribution, installation, use, end-of-life], clause: "4.4", meets: [PEP-159]}

# PCR-ed4's list, as published PEPs show it.
indicators:
  impacts:
    title: Environmental impacts
    method: EN 15804+A2
    required: [GWP-total, GWP-fossil, GWP-biogenic, GWP-luluc, ODP, AP, EP-freshwater, EP-marine,
               EP-terrestrial, POCP, ADPE, ADPF, WDP]
    optional: [PM, IRP, ETP-fw, HTP-c, HTP-nc, SQP]
  resources:
    title: Use of resources
    method: inventory
    required: [PERE, PERM, PERT, PENRE, PENRM, PENRT, SM, RSF, NRSF, FW]
  outputs:
    title: Waste and output flows
    method: inventory
    required: [HWD, NHWD, RWD, CRU, MFR, MER, EE]
    optional: [EEE, EET]

components:
  main: Equipment
  motor: Fan motor
  belt: Belt
  filter: Filters
  battery: Battery
  other: Other part

booking:
  - {flows: [material, material-transport, packaging, packaging-transport, process], module: A1-A3, clause: 3.5.1.3, meets: [PEP-057]}
  - {flows: [distribution], module: A4}
  - {flows: [packaging-waste, packaging-waste-transport, installation-loss], module: A5, clause: 3.5.3.1, meets: [PEP-039]}
  - {flows: [end-of-life, end-of-life-transport], module: C1-C4}
  - {flows: [recovery], module: D}

# In the order in which they are applied.
formulas:
  pep-products: {clause: 3.1.3}
  pep-kinds: {clause: "3.5"}

  active-lifetime:
    use: pep-lifetime
    clause: 3.1.3
    when: {details.category: &active [dwelling-unidirectional, dwelling-bidirectional, unidirectional, bidirectional, roof-fan, smoke-fan, powered-terminal]}
    options: {years: 17}
    meets: [PEP-026]
  grille-lifetime: {use: pep-lifetime, clause: 3.1.3, when: {details.category: [grille, air-inlet]}, options: {years: 17}, meets: [PEP-033]}
  duct-lifetime: {use: pep-lifetime, clause: 3.1.3, when: {details.category: [damper, duct]}, options: {years: 30}, meets: [PEP-033]}
  safety-box-lifetime: {use: pep-lifetime, clause: 3.1.3, when: &safety-box {details.category: safety-box}, options: {years: 10}, meets: [PEP-033]}
  filter-lifetime: {use: pep-lifetime, clause: 3.1.3, when: &filter {details.category: filter}, options: {years: 1}, meets: [PEP-033]}

  dwelling-applications:
    use: pep-applications
    clause: 3.1.3
    when: &dwelling {details.category: &dwelling-units [dwelling-unidirectional, dwelling-bidirectional]}
    options: {individual: [constant, boost, demand]}
  unit-applications:
    use: pep-applications
    clause: 3.1.3
    when: &central {details.category: &central-units [unidirectional, bidirectional, roof-fan]}
    options: {individual: [constant, boost, demand], collective: [constant, boost, demand], tertiary: [constant, demand]}
    meets: [PEP-020]
  terminal-applications:
    use: pep-applications
    clause: 3.5.4.3.2
    when: &terminal {details.category: powered-terminal}
    options: {individual: [], collective: [], tertiary: [heating, cooling, heating-cooling]}

  pep-rated-power: {clause: 3.5.4.2.2, when: {any: [*dwelling, *central]}, meets: [PEP-089]}
  collective-working-point:
    use: pep-fan-curve
    clause: 3.5.4.2.2
    when: *central
    options: {building: collective, pressure: 160, modes: {constant: 100%, boost: 55%, demand: 33%}}
    meets: [PEP-090, PEP-118]
  tertiary-working-point:
    use: pep-fan-curve
    clause: 3.5.4.2.2
    when: *central
    options: {building: tertiary, pressure: 250, modes: {constant: 100%, demand: 70%}}
    meets: [PEP-091]
  smoke-working-point: {use: pep-fan-curve, clause: 3.5.4.2.2, when: &smoke-fan {details.category: smoke-fan}, options: {pressure: 250}, meets: [PEP-092]}
  pep-terminal-power: {clause: 3.5.4.3.2, when: *terminal, options: {heating: 1400, cooling: 350, heating-cooling: 1750}, meets: [PEP-108]}
  french-operating-time: {use: pep-operating-time, clause: 3.5.4.2.2, when: &france {details.market: france}, options: {hours: 2600, buildings: [tertiary]}, meets: [PEP-085]}
  pep-operating-time: {clause: 3.5.4.2.2, options: {hours: 8760}, meets: [PEP-085]}
  pep-holiday-mode: {clause: 3.5.4.2.2, when: {details.holiday_mode: true}, options: {share: 1%}, meets: [PEP-087]}
  coil:
    use: pep-heating-coil
    clause: 3.5.4.2.3
    when:
      details.coils: heating
      not: &exchanger {details.category: &bidirectional [dwelling-bidirectional, bidirectional], not: {details.heat_recovery: "0.0"}}
    options: {inlet: 5, outlet: 20, hours: 400}
    meets: [PEP-100]
  coil-after-exchanger:
    use: pep-heating-coil
    clause: 3.5.4.2.3
    when: {details.coils: heating, any: [*exchanger]}
    options: {inlet: 16, outlet: 20, hours: 400}
    meets: [PEP-101, PEP-102]

  # X stands for the lifetime.
  per-airflow:
    use: pep-functional-unit
    clause: "3.9"
    when: &air-transfer {details.category: [dwelling-unidirectional, dwelling-bidirectional, unidirectional, bidirectional, roof-fan, smoke-fan, air-inlet]}
    options: {size: airflow, unit: m3/h, description: 1 m³/h of air for X years}
    meets: [PEP-140]
  per-section:
    use: pep-functional-unit
    clause: "3.9"
    when: &connected {details.category: &terminals [powered-terminal, grille, damper]}
    options: {size: section, unit: dm2, description: 1 dm² of connection for X years}
    meets: [PEP-142]
  per-free-area: {use: pep-functional-unit, clause: "3.9", when: *filter, options: {size: section, unit: dm2, description: 1 dm² of free area for X years}, meets: [PEP-143]}
  per-current: {use: pep-functional-unit, clause: "3.9", when: *safety-box, options: {size: current, unit: A, description: 1 A of fan current for X years}, meets: [PEP-143]}
  per-length: {use: pep-functional-unit, clause: "3.9", when: &duct {details.category: duct}, options: {size: length, unit: m, description: 1 m of duct for X years}, meets: [PEP-141]}
  pep-consumption: {clause: 3.5.4.2.2, meets: [PEP-040, PEP-084]}

  dwelling-maintenance:
    use: pep-maintenance
    clause: 3.5.4.1
    when: {details.category: dwelling-bidirectional}
    options: {yearly: {filter: 1}, needs: [filter]}
    meets: [PEP-073]
  unidirectional-maintenance:
    use: pep-maintenance
    clause: 3.5.4.1
    when: {details.category: unidirectional}
    options: {times: {motor: 1, belt: 3}, yearly: {filter: 1}, needs: [motor]}
    meets: [PEP-074]
  bidirectional-maintenance:
    use: pep-maintenance
    clause: 3.5.4.1
    when: {details.category: bidirectional}
    options: {times: {motor: 1, belt: 3}, yearly: {filter: 1}, needs: [motor, filter]}
    meets: [PEP-074]
  terminal-maintenance: {use: pep-maintenance, clause: 3.5.4.1, when: *terminal, options: {yearly: {battery: 2}}, meets: [PEP-075, PEP-103]}
  fan-maintenance:
    use: pep-maintenance
    clause: 3.5.4.1
    when: {details.category: [roof-fan, smoke-fan]}
    options: {times: {motor: 1, belt: 5}, yearly: {service: 1}, needs: [motor]}
    meets: [PEP-076]
  no-default-maintenance:
    use: pep-maintenance
    clause: 3.5.4.1
    when: {any: [{details.category: dwelling-unidirectional}, &passive {not: {details.category: *active}}]}

  pep-recycled-default: {clause: 3.5.1.1, meets: [PEP-051]}
  injection-loss: {use: default-loss, clause: 3.5.1.3, options: {share: 5%, kinds: [plastic], made_by: [injection]}, meets: [PEP-061]}
  elastomer-loss: {use: default-loss, clause: 3.5.1.3, options: {share: 5%, kinds: [elastomer]}, meets: [PEP-061]}
  default-loss: {clause: 3.5.1.3, options: {share: 30%}, meets: [PEP-061]}
  pep-included-losses: {clause: 3.8.1, meets: [PEP-138]}
  ordinary-scrap: {use: pep-scrap-incineration, clause: 3.5.1.3, options: {waste: non-hazardous}, meets: [PEP-062]}
  hazardous-scrap: {use: pep-scrap-incineration, clause: 3.5.1.3, options: {waste: hazardous}, meets: [PEP-063]}
  french-packaging-waste:
    use: pep-packaging-waste
    clause: 3.5.3.1
    when: *france
    meets: [PEP-067]
    options:
      year: 2019
      table:
        metal: [83%, 1%, 0%, 16%]
        steel: [88%, 0%, 0%, 12%]
        aluminium: [60%, 7%, 0%, 33%]
        paper: [91%, 5%, 0%, 4%]
        wood: [7%, 31%, 0%, 62%]
        plastic: [27%, 43%, 0%, 30%]
  european-packaging-waste:
    use: pep-packaging-waste
    clause: 3.5.3.1
    when: {details.market: europe}
    meets: [PEP-068]
    options:
      year: 2019
      table:
        metal: [77%, 2%, 0%, 21%]
        paper: [82%, 9%, 0%, 9%]
        wood: [31%, 31%, 0%, 38%]
        plastic: [41%, 37%, 0%, 22%]
  pep-filter-disposal: {clause: 3.5.5.1, options: {kilometres: 100}, meets: [PEP-114]}
  pep-treatment-datasets: {clause: 3.5.1.3, meets: [PEP-060]}
  scrap-transport: {use: pep-waste-transport, clause: 3.5.1.3, options: {waste: manufacture, kilometres: 100}, meets: [PEP-064]}
  packaging-transport: {use: pep-waste-transport, clause: 3.5.3.1, options: {waste: packaging, kilometres: 100}, meets: [PEP-070]}
  french-collection: {use: pep-waste-transport, clause: 3.5.5, when: *france, options: {waste: product, kilometres: 100}, meets: [PEP-113]}
  pep-weee:
    clause: 3.5.5
    meets: [PEP-109]
    options:
      categories: [dwelling-unidirectional, dwelling-bidirectional, unidirectional, bidirectional, roof-fan, smoke-fan, powered-terminal, damper, safety-box]

  pep-minor-packaging: {clause: 3.5.3.1, options: {kinds: [film, strap, label], below: 10%}, meets: [PEP-071]}
  pep-inbound-packaging:
    clause: 3.5.1.2
    meets: [PEP-052, PEP-053, PEP-054, PEP-055, PEP-056]
    leaves:
      PEP-052: "Confirm that suppliers' data were used, where there are any."
      PEP-055: Confirm which packaging is reused on site.
    options:
      share: 5%
      loss: 5%
      mix:
        wood: {share: 50%, dataset: wood}
        paper: {share: 40%, dataset: cardboard}
        plastic: {share: 10%, dataset: polyethylene}
  pep-replaced-parts:
    clause: 3.5.4.1.1
    meets: [PEP-072, PEP-081]
    leaves: {PEP-072: "Confirm that these are all the parts on the maker's schedule, and that fitting them takes nothing more."}
  pep-replaced-waste-transport: {clause: 3.5.4.1.1, options: {kilometres: 100}, meets: [PEP-082]}
  pep-visits: {clause: 3.5.4.1, options: {kilometres: 100, dataset: passenger-car}, meets: [PEP-077]}
  condensate: {use: pep-no-activity, clause: 3.5.4.2.1, options: {modules: [B1], reason: "Any condensate is plain water, and needs no treatment."}, meets: [PEP-083]}
  not-applicable: {use: pep-no-activity, clause: 3.2.4, options: {modules: [B3, B4, B5, B7], reason: The module does not apply to this equipment.}, meets: [PEP-041]}
  no-maintenance: {use: pep-no-activity, clause: 3.5.4.1, when: {facts.maintained: false}, options: {modules: [B2], reason: The product needs no maintenance.}, meets: [PEP-078]}
  passive-energy: {use: pep-no-activity, clause: 3.2.4, when: *passive, options: {modules: [B6], reason: Passive equipment uses no energy.}, meets: [PEP-015]}
  smoke-energy: {use: pep-no-activity, clause: "2.1", when: *smoke-fan, options: {modules: [B6], reason: "The fan runs only for its yearly test, which is not counted."}, meets: [PEP-003]}
  negligible-energy: {use: pep-no-activity, clause: 3.5.4.3.2, when: {facts.energy: "0.0"}, options: {modules: [B6], reason: The energy used is negligible.}}
  pep-divide-inventory: {clause: "3.9"}

  manufacturing-coefficient: {use: pep-coefficient, clause: 3.6.3, options: {module: A1-A3, by: packed mass}, meets: [PEP-119, PEP-120]}
  distribution-coefficient: {use: pep-coefficient, clause: 3.6.4, options: {module: A4, by: packed mass}, meets: [PEP-121]}
  installation-coefficient: {use: pep-coefficient, clause: 3.6.5, options: {module: A5, by: packaging}, meets: [PEP-122]}
  maintenance-coefficient: {use: pep-coefficient, clause: 3.6.6.2, when: {not: *terminal}, options: {module: B2, by: replaced}, meets: [PEP-124]}
  terminal-maintenance-coefficient: {use: pep-coefficient, clause: 3.6.6.2, when: *terminal, options: {module: B2, by: nothing}}
  energy-coefficient: {use: pep-coefficient, clause: 3.6.6.6, options: {module: B6, by: energy}, meets: [PEP-099, PEP-125, PEP-126]}
  end-of-life-coefficient: {use: pep-coefficient, clause: 3.6.7, options: {module: C1-C4, by: mass}, meets: [PEP-128]}
  benefits-coefficient: {use: pep-coefficient, clause: 3.6.8, options: {module: D, by: packed mass}, meets: [PEP-129]}
  pep-whole-use-stage: {clause: 3.6.6, meets: [PEP-123]}
  pep-divide-results: {clause: "3.9"}
  pep-withhold-results: {clause: "3.9"}
  pep-statements: {clause: "4.1"}

triggers:
  mass: {clause: "5", watch: mass, limit: 5%, inclusive: false, meets: [PEP-160]}
  materials: {clause: "5", watch: materials, limit: 5%, inclusive: false, meets: [PEP-161]}
  new-materials: {clause: "5", watch: new-materials, limit: 5%, inclusive: false, meets: [PEP-161]}
  impacts: {clause: "5", watch: impacts, limit: 5%, inclusive: false, only: details.significant_indicators, meets: [PEP-162]}

amendments:
  pep-range-picker: {clause: "3.6"}
  pep-comparison: {clause: "2.2"}
  pep-logo: {clause: "4.1"}

exchange:
  modules: {A1-A3: A1-A3, A4: A4, A5: A5, B1: B1, B2: B2, B3: B3, B4: B4, B5: B5, B6: B6, B7: B7, D: D}
  refusal: A PEP gives its end of life in one sum, and its results per functional unit.

details:
  category:
    help: >-
      The kind of equipment. The two dwelling units serve one home; the next three serve collective
      or commercial buildings; a smoke-fan extracts smoke only. Give the whole inventory for one
      product: epdgen divides it by the size that the category's functional unit counts.
    choices:
      dwelling-unidirectional: Unidirectional residential ventilation unit
      dwelling-bidirectional: Bidirectional residential ventilation unit
      unidirectional: Unidirectional ventilation unit for collective or commercial buildings
      bidirectional: Bidirectional ventilation unit or air handling unit for collective or commercial buildings
      roof-fan: Roof fan
      smoke-fan: Smoke extraction unit or fan
      powered-terminal: Powered grille or air diffuser
      grille: Grille or air diffuser
      damper: "Damper, fire damper or smoke control damper"
      filter: Air filter
      air-inlet: Air inlet
      safety-box: Safety box for a smoke fan
      duct: Air duct or duct component
  market:
    help: >-
      Where it is used, which decides the defaults. These name the datasets lorry, passenger-car (per
      pkm), wood, cardboard, polyethylene, recycling, recycling-paper, landfill, landfill-paper,
      incineration and incineration-paper (with energy recovery), incineration-plastic-no-recovery,
      incineration-paper-no-recovery, incineration-inert and incineration-hazardous. Map those
      names to your own under `background`.
    choices: {france: France, europe: Europe, other: Outside Europe}
  building_assessment: {type: flag, help: "False if a PEP for France is not meant for a building's LCA, and so needs no module D."}
  functions: {many: true, help: "The functions that the product performs, such as ventilation or filtration."}
  options: {many: true, help: "The options offered; [None] if there are none."}
  type: {help: "Its type, such as exhaust or supply, circular or rectangular, self-balanced or humidity-controlled."}
  airflow: &airflow {unit: m3/h, help: "Of a dwelling unit, the ErP reference airflow; of an air inlet, the highest at 20 Pa; of a grille or damper, the nominal one. Larger units give `fan_curves`, and this only for use in a single dwelling."}
  pressure: &pressure {unit: Pa, help: "Of a dwelling unit: its ErP reference pressure."}
  annual_consumption: &annual {unit: kWh, help: "Of a dwelling unit: its annual electricity consumption (AEC)."}
  power: &power {unit: W, help: "Of a powered terminal; or of a dwelling unit, instead of its annual consumption."}
  section: &section {unit: dm2, help: "The connection cross-section of a grille or damper, or the free area of a filter."}
  diameter: &diameter {unit: mm, help: "The hydraulic diameter of a duct; or that of a round connection, instead of its section."}
  length: &length {unit: m, help: "Of a duct: the length that the inventory is for."}
  current: &current {unit: A, help: Of a safety box.}
  speeds: &speeds {type: whole, help: "Of a safety box: 1 or 2."}
  comfort: &comfort {type: flag, help: A safety box also runs the fan for comfort ventilation.}
  face_area: &face-area {unit: m2, help: "Of a filter: its width times its height."}
  high_efficiency: &high-efficiency {type: flag, help: It is a high-efficiency filter.}
  leakage_class: {help: "Of a duct, by EN 12237."}
  heat_recovery: {type: share, help: "The efficiency of a bidirectional unit's exchanger; 0% without one."}
  filter_class: {help: "The filtration efficiency or class of a filter or of a unit's filters, such as ISO ePM1 55%."}
  filter_energy_class: {help: The energy-efficiency class of the filters of a collective or commercial unit.}
  applications:
    help: Where a ventilation unit or a powered terminal is used. The results are for the first; the others get coefficients.
    many: true
    fields:
      building:
        help: The type of building.
        choices: {individual: Single-family dwelling, collective: Collective housing, tertiary: Commercial building}
      mode:
        help: The first three are for units; the others for a powered terminal in a commercial building.
        choices:
          constant: constant airflow
          boost: constant airflow with manual boost
          demand: demand control
          heating: heating
          cooling: cooling
          heating-cooling: heating and cooling
      hours: {unit: h, help: "In a year, only if the device cannot reach the PSR's operating time."}
  fan_curves:
    help: >-
      For collective and commercial units and smoke fans: a curve for each product, at 160 Pa for
      collective housing and at 250 Pa otherwise. Power is read at 100%, 55% or 33% of the highest
      airflow (100% or 70% at 250 Pa), so the points must reach that low.
    many: true
    fields:
      product: {help: Its name in the range; the reference product if left out.}
      pressure: {unit: Pa, required: true, help: At which the curve was measured.}
      airflows: {unit: m3/h, many: true, required: true, help: Up to the highest that it reaches at that pressure.}
      powers: {unit: W, many: true, help: The electrical power at each airflow. A smoke fan needs none.}
  electricity: {help: The dataset of the electricity where the product is used.}
  holiday_mode: {type: flag, help: "The unit has a manual holiday mode, which saves 1%."}
  coils:
    help: The unit's electric coils; [] if it has none. Only a heating coil is counted.
    many: true
    choices: {heating: Heating coil, preheating: "Preheating coil, not counted"}
  coil_power: &coil-power {unit: W, help: "That heats the air to 20 °C from 5 °C, or from 16 °C after an exchanger. Derived if left out."}
  hours_note: {type: markdown, help: Why the device cannot reach the PSR's operating time. It is published.}
  pressure_note: {type: markdown, help: Why a product cannot reach the PSR's pressure. It is published.}
  consumption_note: {type: markdown, help: The assumptions on a powered terminal's consumption in a commercial building. It is published.}
  replacements:
    help: Scheduled replacements that differ from the PSR's, or add to them. Breakdowns do not count.
    many: true
    fields:
      component: {required: true, help: The id of one of the components.}
      times: {type: number, required: true, help: How often it is replaced in the lifetime.}
  visits: {type: whole, help: "Maintenance visits in the lifetime, where they differ from what the replacements give."}
  contaminated_filters: {type: flag, help: "Used filters hold classified particles or pollutants, and so are landfilled."}
  inbound_packaging:
    help: Your suppliers' data on the packaging of materials and components, per product. Without them, 5% of the packed mass is assumed.
    many: true
    fields:
      kind:
        required: true
        help: What it is made of.
        choices: {wood: Wood, paper: Paper or cardboard, plastic: Plastics, steel: Steel, aluminium: Aluminium, metal: Metals}
      mass: {unit: kg, required: true, help: For one product.}
      dataset: {required: true, help: Of its making.}
      reused: {type: flag, help: "It is reused on site, and so not counted."}
  included_losses:
    help: Datasets that hold a loss which you cannot change. Only the rest of the default loss is added.
    many: true
    fields:
      dataset: {required: true, help: As the materials name it.}
      share: {type: share, required: true, help: The loss that it holds.}
  reference: {help: The name of the reference product within its range.}
  range:
    help: The other products of the homogeneous family. Each gives the same measures as the reference product.
    many: true
    fields:
      name: {required: true, help: Its commercial reference.}
      mass: {unit: kg, required: true, help: Without packaging.}
      packaging: {unit: kg, required: true, help: The mass of its packaging.}
      replaced: {unit: kg, help: The mass of all parts that are replaced in its lifetime.}
      airflow: *airflow
      pressure: *pressure
      annual_consumption: *annual
      power: *power
      coil_power: *coil-power
      section: *section
      diameter: *diameter
      length: *length
      current: *current
      speeds: *speeds
      comfort: *comfort
      face_area: *face-area
      high_efficiency: *high-efficiency
  range_criteria: {type: markdown, help: The technical criteria within which the extrapolation rules hold.}
  reference_choice: {type: markdown, help: "Why the reference product is not the one nearest to the PSR's. It is published."}
  use_extrapolation:
    help: How the use stage is extrapolated; by module if left out.
    choices: {by-module: Module by module, whole-stage: "As a whole, by the energy used"}
  joint_declarants: {many: true, help: "In a joint declaration, the manufacturers whose products it covers."}
  supplier_rule: {type: markdown, help: "Your rule for choosing suppliers, if their data cover less than half of a purchase. It is published."}
  biogenic_method:
    help: How biogenic carbon is counted.
    choices: {0/0: 0/0, -1/+1: -1/+1}
  significant_indicators: {many: true, help: "The indicators whose rise by more than 5% calls for a new registration; all impacts if left out."}
  typed_departures:
    type: markdown
    help: >-
      Where typed results leave the PSR's default scenarios, with the shares, distances and mixes
      that were used instead; or that they leave none. It is published.
  results_per:
    help: What the typed results are for. Those per product are divided by its size.
    choices: {product: Reference product, functional-unit: Functional unit}

required:
  owner.address: {severity: error}
  plants: {severity: error}
  product.description: {severity: error}
  product.mass: {clause: "3.6", help: "The mass of one reference product, without packaging."}
  materials: {clause: "4.2", help: "List them for one reference product, not per functional unit."}
  materials.kind:
    clause: 3.5.1.3
    help: &kinds >-
      One of: steel, aluminium, metal, plastic, elastomer, paper, wood, mineral, electronics; for
      packaging also film, strap, label. The default loss is 30%, or 5% for an elastomer and for a
      plastic with `made_by: injection`.
  packaging.kind: {clause: 3.5.3.1, when: {packaging: given}, help: *kinds}
  packaging: {clause: 3.1.3, when: {no_activity.A5: missing}, help: "For one product. If it has none, say so under `no_activity: {A5: ...}`."}
  end_of_life:
    clause: 3.5.5
    when: {materials.dataset: given, materials.end_of_life: missing, not: {any: [*filter, &typed {any: [{results: given}, {result_tables: given}]}]}}
    help: "Give proven routes with `data: {evidence: ...}`, or copy the default of PCR-ed4 with `data: {source: ...}`."
  packaging_waste:
    clause: 3.5.3.1
    when: {details.market: other, not: *typed}
    help: "Outside Europe, copy the default of PCR-ed4 with `data: {source: ..., year: ...}`."
  study.period: {severity: error}
  study.regions: {severity: error}
  study.factors: {clause: "3.9"}
  registration.number: {supplied_by: registration}
  registration.logo: {supplied_by: registration}
  verification.route: {supplied_by: verification}
  verification.verifier.name: {supplied_by: verification}
  verification.accreditation: {supplied_by: verification, help: The verifier's accreditation number in the programme.}
  details.category: {clause: "2.1", meets: [PEP-002]}
  details.market: {clause: 3.5.3.1}
  details.functions: {clause: "4.1", meets: [PEP-034]}
  details.options: {clause: "4.1", meets: [PEP-034]}
  details.biogenic_method: {clause: "3.9", meets: [PEP-144]}
  details.applications.building:
    clause: 3.5.4.2.2
    when: {details.category: &consuming [dwelling-unidirectional, dwelling-bidirectional, unidirectional, bidirectional, roof-fan, powered-terminal]}
    meets: [PEP-095]
  details.fan_curves: {clause: 3.5.4.2.2, when: {details.category: &curved [unidirectional, bidirectional, roof-fan, smoke-fan]}}
  details.electricity: {clause: 3.5.4.2.2, when: {details.category: &units [dwelling-unidirectional, dwelling-bidirectional, unidirectional, bidirectional, roof-fan], not: *typed}}
  details.airflow: {clause: 3.1.2, when: {any: [*dwelling, *connected]}}
  inlet-airflow: {path: details.airflow, clause: 3.1.3, when: &air-inlet {details.category: air-inlet}, meets: [PEP-029]}
  details.heat_recovery: {clause: 3.1.3, when: {details.category: *bidirectional}, meets: [PEP-021]}
  dwelling-filters: {path: details.filter_class, clause: 3.1.3, when: {any: [*dwelling], components.kind: filter}, meets: [PEP-022]}
  unit-filters: {path: details.filter_class, clause: 3.1.3, when: &filtered {any: [*central], components.kind: filter}, meets: [PEP-023]}
  details.filter_energy_class: {clause: 3.1.3, when: *filtered, meets: [PEP-023]}
  details.filter_class: {clause: "2.1", when: *filter}
  details.face_area: {clause: 3.1.2, when: *filter}
  details.speeds: {clause: "2.1", when: *safety-box}
  details.diameter: {clause: 3.1.2, when: *duct}
  details.leakage_class: {clause: 3.1.3, when: *duct, meets: [PEP-032]}
  details.hours_note: {clause: 3.5.4.2.2, when: {details.applications.hours: given}, meets: [PEP-086]}
  details.pressure_note: {clause: 3.5.4.2.2, when: {facts.other_pressure: true}, meets: [PEP-093]}
  details.consumption_note: {clause: 3.5.4.3.2, when: &commercial-terminal {any: [*terminal], details.applications.building: tertiary}, meets: [PEP-107]}
  details.reference: {clause: 3.6.1, when: &range {details.range: given}}
  details.range_criteria: {clause: 3.6.1, when: {any: [*range, {details.joint_declarants: given}]}, meets: [PEP-116]}
  details.results_per: {clause: "3.9", when: *typed}
  details.typed_departures:
    clause: "3.5"
    severity: warning
    when: *typed
    help: epdgen cannot see the scenarios behind typed results. Say where they leave the defaults, or that they do not.

rules:
  mandatory-modules: {clause: "3.9", options: {modules: [A1-A3, A4, A5, B2, B6, C1-C4]}}
  french-benefits:
    use: mandatory-modules
    clause: 3.2.6
    when: {details.market: france, not: {details.building_assessment: false}}
    options: {modules: [D]}
    meets: [PEP-043]
  active-modules: {clause: "3.9", options: {modules: [A1-A3, A4, C1-C4], reason: "Every product is made, delivered and disposed of."}}
  active-installation:
    use: active-modules
    clause: 3.5.3.1
    when: {packaging: given}
    options: {modules: [A5], reason: The packaging becomes waste there.}
  active-maintenance:
    use: active-modules
    clause: 3.5.4.1
    when: {facts.maintained: true}
    options: {modules: [B2], reason: The maintenance scenario has replacements or visits.}
  plant-energy:
    use: required-input
    severity: warning
    clause: 3.5.1
    options: {modules: [A1-A3], input: energy, reason: Making or assembling the product takes some.}
  pep-use-stage-split: {clause: 3.2.4, when: *france, meets: [PEP-042]}
  pep-idle-modules: {clause: 3.2.4, options: {modules: [B1, B3, B4, B5, B7]}}
  idle-energy: {use: pep-idle-modules, clause: 3.2.4, when: {not: {details.category: *consuming}}, options: {modules: [B6]}}
  pep-energy-once: {clause: 3.5.4.2.2, when: {details.category: *consuming}, meets: [PEP-084]}
  pep-use-electricity: {clause: 3.2.4, when: {details.category: *consuming}, meets: [PEP-040]}
  # In MJ. A kWh is 3.6 MJ, and no grid is below 20% efficient. No car covers 100 km on less than 50 MJ.
  pep-typed-use: {clause: 3.5.4, options: {least: 3.6, most: 18, visit: 50, tolerance: 25%}}
  pep-coil-power: {clause: 3.5.4.2.3, when: {details.category: *units, details.coils: heating}, options: {tolerance: 10%}}
  pep-category: {severity: warning, clause: "2.1", options: {unpowered: [grille, air-inlet]}, meets: [PEP-002]}
  pep-filters: {clause: 3.5.4.1, when: {details.category: *units}}
  pep-wearing-parts: {severity: warning, clause: 3.5.4.1, options: {least: 95%}}
  pep-coils: {severity: warning, clause: 3.5.4.2.3, when: {details.category: *units}, options: {categories: *bidirectional}}
  pep-material-kind: {severity: warning, clause: 3.5.1.3}
  pep-market: {clause: 3.5.3.1}
  pep-category-fields:
    clause: "2.1"
    options:
      applications: *consuming
      electricity: *consuming
      fan_curves: *curved
      holiday_mode: *units
      coils: *units
      airflow: [dwelling-unidirectional, dwelling-bidirectional, powered-terminal, grille, damper, air-inlet]
      pressure: *dwelling-units
      annual_consumption: *dwelling-units
      power: [dwelling-unidirectional, dwelling-bidirectional, powered-terminal]
      section: [powered-terminal, grille, damper, filter]
      length: [duct]
      current: [safety-box]
  dwelling-reference: {use: pep-reference-product, clause: 3.1.3, when: *dwelling, options: {size: airflow, unit: m3/h, targets: [135, 210]}, meets: [PEP-017]}
  individual-reference: {use: pep-reference-product, clause: 3.1.3, when: *central, options: {building: individual, size: airflow, unit: m3/h, targets: [135, 210]}}
  collective-reference: {use: pep-reference-product, clause: 3.1.3, when: *central, options: {building: collective, size: airflow, unit: m3/h, targets: [1800]}, meets: [PEP-016, PEP-018]}
  tertiary-reference: {use: pep-reference-product, clause: 3.1.3, when: *central, options: {building: tertiary, size: airflow, unit: m3/h, targets: [3400], from: 15000, then: 10000}, meets: [PEP-019]}
  smoke-reference: {use: pep-reference-product, clause: 3.1.3, when: *smoke-fan, options: {size: airflow, unit: m3/h, targets: [10000]}, meets: [PEP-024]}
  # The second target of each is the section of the diameter that the PSR names.
  terminal-reference: {use: pep-reference-product, clause: 3.1.3, when: *terminal, options: {size: section, unit: dm2, targets: [1.2, 1.227]}, meets: [PEP-025]}
  grille-reference: {use: pep-reference-product, clause: 3.1.3, when: {details.category: [grille, damper]}, options: {size: section, unit: dm2, targets: [2, 2.011]}, meets: [PEP-027]}
  filter-reference: {use: pep-reference-product, clause: 3.1.3, when: *filter, options: {size: face_area, unit: m2, targets: [0.350464], prefer: {high_efficiency: true}}, meets: [PEP-028]}
  safety-box-reference: {use: pep-reference-product, clause: 3.1.3, when: *safety-box, options: {size: current, unit: A, targets: [6], prefer: {speeds: 1, comfort: false}}, meets: [PEP-030]}
  duct-reference: {use: pep-reference-product, clause: 3.1.3, when: *duct, options: {size: diameter, unit: mm, targets: [160]}, meets: [PEP-031]}
  pep-typical-product: {clause: "3.7", meets: [PEP-130]}
  pep-recycled-evidence: {clause: "3.5", meets: [PEP-047]}
  pep-loss-evidence: {clause: "3.5", meets: [PEP-048]}
  pep-treatment-evidence: {clause: "3.5", meets: [PEP-049]}
  pep-haul-evidence: {clause: "3.5"}
  pep-process-materials: {severity: warning, clause: 3.5.1.3, options: {modules: [A1-A3]}, meets: [PEP-057]}
  pep-statistics-year: {clause: 3.5.3.1, options: {modules: [A5]}, meets: [PEP-066]}
  transport-missing: {severity: error, clause: 3.8.1}
  pep-stated-transport: {clause: 3.8.1}
  pep-ecosystem-datasets: {clause: 3.5.5, when: {details.market: other}, meets: [PEP-111]}
  pep-recovery: {severity: warning, clause: 3.5.6}
  pep-supplier-coverage: {clause: 3.8.1, options: {least: 50%}, meets: [PEP-132]}
  pep-mass-allocation: {clause: 3.8.1, meets: [PEP-134]}
  pep-versions: {clause: "3.9", meets: [PEP-146]}
  pep-biogenic-method: {clause: "3.9", when: &no-uptake {details.biogenic_method: 0/0}}
  # §3.5.3.1 leaves film out of the waste, so the energy in it never leaves.
  material-energy-balance: {when: {not: {facts.minor_packaging: true}}}
  # These two expect the uptake that the 0/0 method leaves out.
  biogenic-uptake: {when: {not: *no-uptake}}
  biogenic-balance: {when: {not: *no-uptake}}
  # PCR-ed4's limits are known at second hand only, so they warn.
  validity-period: {severity: warning}
  content-covers-mass: {severity: warning, clause: "3.3", options: {least: 95%}}
  cut-off-total: {severity: warning, clause: "3.3", options: {mass: 5%, energy: 5%, impact: 5%}}

header: ["{product.name}", Product Environmental Profile, "{registration.number}"]

cover:
  title: Product Environmental Profile
  blocks:
    - facts:
        - {label: Declaration owner, value: "{owner.name}"}
        - {label: Programme, value: "{pack.programme}"}
        - {label: Functional unit, value: "{unit.description}"}
        - {label: Reference product, value: "{details.reference}"}
        - {label: Market, value: "{details.market}"}
        - {label: Registration number, value: "{registration.number}"}
        - {label: Date of publication, value: "{registration.published}"}
        - {label: Date of revision, value: "{registration.revised}"}
        - {label: Valid until, value: "{valid_until}"}
    - {part: pep-results-profile}

sections:
  general:
    title: General information
    blocks:
      - title: Reference product
        blocks:
          - {text: product.description}
          - {text: product.application}
          - clause: "4.1"
            meets: [PEP-148]
            facts:
              - {label: Reference product, value: "{details.reference}"}
              - {label: Identification, value: "{product.identification}"}
              - {label: Category, value: "{details.category}"}
              - {label: Family, value: Active equipment, when: {details.category: *active}}
              - {label: Family, value: Passive equipment, when: *passive}
              - {label: Type, value: "{details.type}"}
              - {label: Functions, value: "{details.functions}"}
              - {label: Options, value: "{details.options}"}
              - {label: Standards, value: "{product.standards}"}
              - {label: Reference lifetime in years, value: "{facts.lifetime}"}
              - {label: Nominal airflow, value: "{facts.airflow} m³/h", when: {not: *air-inlet}}
              - {label: Highest airflow at 20 Pa, value: "{facts.airflow} m³/h", when: *air-inlet}
              - {label: Connection cross-section, value: "{facts.section} dm²", when: *connected}
              - {label: Free area, value: "{facts.section} dm²", when: *filter}
              - {label: Face area, value: "{facts.face_area} m²"}
              - {label: Diameter, value: "{details.diameter}"}
              - {label: Length, value: "{details.length}"}
              - {label: Leakage class by EN 12237, value: "{details.leakage_class}"}
              - {label: Current, value: "{details.current}"}
              - {label: Speeds, value: "{details.speeds}"}
              - {label: Comfort ventilation, value: "{details.comfort}"}
              - {label: Efficiency of heat recovery, value: "{details.heat_recovery}"}
              - {label: Filtration, value: "{details.filter_class}"}
              - {label: High-efficiency filter, value: "{details.high_efficiency}"}
              - {label: Energy class of the filters, value: "{details.filter_energy_class}"}
              - {label: Electric coils, value: "{details.coils}"}
          - {part: properties, caption: Technical data}
          - {title: Choice of the reference product, text: details.reference_choice, clause: 3.1.3, meets: [PEP-035]}
      - title: Functional unit
        clause: 3.1.1
        blocks:
          - when: &fans {any: [{details.category: *units}, *smoke-fan]}
            meets: [PEP-005]
            statement: Transfer 1 m³ of air per hour for the ventilation and/or air treatment and/or smoke extraction and/or filtration of a building over the reference lifetime of {facts.lifetime} years.
          - when: *connected
            meets: [PEP-006]
            statement: To transfer air for ventilation and/or air filtration and/or smoke extraction of a building, for a connection cross-section of 1 dm², over the typical product lifetime of {facts.lifetime} years.
          - when: *filter
            meets: [PEP-007]
            statement: Filter air in a building for a flow area (free area) of 1 dm² over the product lifetime of {facts.lifetime} year.
          - when: *air-inlet
            meets: [PEP-008]
            statement: To transfer 1 m³ of air per hour for the ventilation of a building over the typical product lifetime of {facts.lifetime} years.
          - when: *safety-box
            meets: [PEP-009]
            statement: Control a smoke exhaust fan, current strength of 1 A, over a reference lifetime of {facts.lifetime} years.
          - when: *duct
            meets: [PEP-010]
            statement: Transfer air via 1 m of air duct, over the product lifetime of {facts.lifetime} years.
      - title: Declared unit
        clause: 3.1.2
        meets: [PEP-012]
        blocks:
          - when: *fans
            statement: To transfer air for ventilation and/or air filtration and/or smoke extraction of a building with a {facts.product} with a {facts.airflow} nominal airflow rate m³/h over the typical product lifetime of {facts.lifetime} years.
          - when: *terminal
            statement: To transfer air for ventilation and/or air filtration and/or smoke exhaust of a building, with a {facts.product} with a {facts.airflow} nominal airflow rate m³/h for a connection cross-section of {facts.section} dm², over the typical product lifetime of {facts.lifetime} years.
          - when: {details.category: [grille, damper]}
            statement: To transfer air for ventilation and/or air filtration and/or smoke exhaust of a building with a {facts.product} with a {facts.airflow} nominal airflow rate m³/h for a connection cross-section of {facts.section} dm², over the typical product lifetime of {facts.lifetime} years.
          - when: *filter
            statement: To filter air in a building for a {facts.section} dm² flow area (free area) with a filter with dimensions of {facts.face_area} m² over the product lifetime of {facts.lifetime} year.
          - when: *air-inlet
            statement: To transfer air for the ventilation of a building with an {facts.airflow} m³/h air inlet over the typical product lifetime of {facts.lifetime} years.
          - when: *safety-box
            statement: To control a smoke exhaust fan with a current strength of {facts.current} A over the typical product lifetime of {facts.lifetime} years.
          - when: *duct
            statement: To transfer air with a 1 m air conduct with a {details.diameter} diameter over the product lifetime of {facts.lifetime} years.
  materials:
    title: Constituent materials
    blocks:
      - {part: pep-material-groups, caption: The reference product with its packaging}
      - {part: materials, caption: Materials}
      - {part: packaging, caption: Packaging}
  life-cycle:
    title: Life cycle
    blocks:
      - {part: diagram, caption: System diagram}
      - {text: study.boundary}
      - title: "Manufacturing, distribution and installation"
        facts:
          - {label: Production sites, value: "{plants}"}
          - {label: Period of the data, value: "{study.period}"}
          - {label: Background system, value: "{study.background_system}"}
          - {label: Choice of suppliers, value: "{details.supplier_rule}", clause: 3.8.1, meets: [PEP-133]}
          - {label: Market, value: "{details.market}"}
          - {label: Reference year of the data on packaging waste, value: "{facts.packaging_years}", clause: 3.5.3.1, meets: [PEP-066]}
      - title: Use
        blocks:
          - {part: pep-use-profile, caption: Use profile, clause: 3.5.4.2.2, meets: [PEP-014, PEP-096, PEP-097, PEP-098, PEP-127, PEP-149]}
          - facts:
              - {label: Market of the electricity in use, value: "{facts.use_mix}"}
              - {label: Operating time, value: "{details.hours_note}"}
              - {label: Pressure, value: "{details.pressure_note}"}
              - {label: Consumption, value: "{details.consumption_note}"}
          - {part: pep-worst-performers, caption: Highest consumption per functional unit, clause: 3.5.4.2.2, meets: [PEP-094]}
          - {part: pep-maintenance, caption: Maintenance of the reference product}
          - {part: scenarios}
      - title: End of life
        facts:
          - {label: Waste electrical and electronic equipment (WEEE), value: "{facts.weee}"}
          - {label: Filters, value: "Landfilled, since they are contaminated", when: {details.contaminated_filters: true}}
      - title: Departures from the default scenarios
        clause: "3.5"
        meets: [PEP-045]
        facts: &departures
          - {label: Recycled content, value: "From suppliers' data, instead of 0%", when: {facts.departures: recycled}}
          - {label: Losses in manufacture, value: From the plant's data, when: {facts.departures: loss}}
          - {label: Packaging of materials, value: From suppliers' data, when: {facts.departures: inbound}}
          - {label: Manufacturing waste, value: &own-routes By the declarant's own routes, when: {facts.departures: manufacture}}
          - {label: Packaging waste, value: *own-routes, when: {facts.departures: packaging}}
          - {label: Maintenance, value: By the manufacturer's schedule, when: {facts.departures: maintenance}}
          - {label: Operating time, value: As the use profile states, when: {facts.departures: hours}}
          - {label: Pressure, value: As the use profile states, when: {facts.departures: pressure}}
          - {label: Power of the heating coil, value: From the manufacturer's data, when: {facts.departures: coil}}
          - {label: Transport of waste, value: "By the declarant's own distances, instead of 100 km", when: {facts.departures: haul}}
          - {label: Used filters, value: *own-routes, when: {facts.departures: filter}}
          - {label: End of life, value: *own-routes, when: {facts.departures: product}}
          - {label: Results from other software, value: "{facts.typed_modules}", when: *typed}
          - {label: Departures in those results, value: "{details.typed_departures}", when: {details.typed_departures: given}}
          - {label: Departures in those results, value: Not stated, when: {any: [*typed], details.typed_departures: missing}}
          - {label: Departures, value: None, when: {facts.departures: missing, not: *typed}}
      - title: Method
        facts:
          - {label: LCA software, value: "{study.software}"}
          - {label: Databases, value: "{facts.databases}"}
          - {label: Characterisation factors, value: "{study.factors}"}
          - {label: Method for biogenic carbon, value: "{details.biogenic_method}"}
          - {label: Biogenic carbon in the reference product, value: "{facts.product_carbon}"}
          - {label: Biogenic carbon in its packaging, value: "{facts.packaging_carbon}"}
          - {label: Cut-off, value: "{study.cut_off}"}
          - {label: Allocation, value: "{study.allocation}"}
          - {label: Data quality, value: "{study.data_quality}"}
          - {label: Assumptions, value: "{study.assumptions}"}
  additional: {title: Additional environmental information, text: additional_information}
  results:
    title: Environmental impacts per functional unit
    blocks:
      - when: *air-transfer
        clause: "4.4"
        meets: [PEP-154]
        statement: >-
          The PEP was drawn up on the basis of 1 m³/h air transfer. The real impact of the life
          cycle of the product installed in a real situation must be calculated by the user of the
          PEP by multiplying the impact concerned by the average exhaust air flow from the use
          profile in m³/h (value of Q defined in the use stage).
      - when: *duct
        clause: "4.4"
        meets: [PEP-156]
        statement: >-
          The PEP was drawn up on the basis of 1 metre of equipment. The real impact of the stages
          of the life cycle of a product installed in an actual situation is calculated by the user
          of the PEP by multiplying the impact concerned by the total length of the installed product.
      - when: &by-area {any: [*connected, *filter]}
        clause: "4.4"
        meets: [PEP-156]
        statement: >-
          The PEP was drawn up on the basis of 1 dm² of equipment. The real impact of the stages of
          the life cycle of a product installed in an actual situation is calculated by the user of
          the PEP by multiplying the impact concerned by the total cross-section in dm² of the
          installed product.
      - when: *safety-box
        clause: "4.4"
        meets: [PEP-158]
        statement: >-
          The environmental impacts represent the data on the scale of the functional unit,
          corresponding to the impact on the scale of the product (or declared product) divided by
          its current of {facts.current} A.
      - {part: pep-results-profile, clause: "4.1"}
      - {part: chart}
      - {text: study.interpretation}
      - {part: pep-results, when: {not: *safety-box}, caption: "per {facts.symbol} corresponding to the functional unit", clause: "4.4", meets: [PEP-152]}
      - {part: pep-results, when: *safety-box, caption: per ampere corresponding to the functional unit, clause: "4.4", meets: [PEP-152]}
  product-results:
    title: Environmental impacts of the reference product
    clause: "4.4"
    meets: [PEP-150, PEP-151, PEP-153]
    blocks:
      - {part: pep-results-profile, clause: "4.1"}
      - {part: pep-product-results, caption: per device corresponding to the reference product}
      - statement: For the assessment of a building, take these results per device, and treat the energy of B6 apart.
  extrapolation:
    title: Extrapolation rules
    blocks:
      - {text: details.range_criteria}
      - facts:
          - {label: Manufacturers covered, value: "{details.joint_declarants}"}
          - {label: Extrapolation of the use stage, value: "{details.use_extrapolation}"}
      - {part: pep-range, caption: Products of the range}
      - when: {facts.extrapolated: true}
        clause: "4.4"
        blocks:
          - when: *air-transfer
            meets: [PEP-155]
            statement: >-
              Extrapolation coefficients are given for the environmental impact of the functional
              unit, i.e. 1m³/h air transfer. For each stage of the life cycle, the environmental
              impacts of the product concerned are calculated by multiplying the impacts of the
              declaration corresponding to the reference product by the extrapolation coefficient.
              The "Total" column should be calculated by adding the environmental impacts of each
              stage of the life cycle.
          - when: *by-area
            meets: [PEP-157]
            statement: >-
              Extrapolation coefficients are given for the environmental impact of the functional
              unit, i.e. 1 dm² of connection cross-section. For each stage of the life cycle, the
              environmental impacts of the product concerned are calculated by multiplying the
              impacts of the declaration corresponding to the reference product by the extrapolation
              coefficient. The "Total" column should be calculated by adding the environmental
              impacts of each stage of the life cycle.
          - when: {any: [*duct, *safety-box]}
            statement: Multiply each stage of the reference product by its coefficient, and add the stages to get the total.
          - {part: pep-coefficients, caption: Coefficients per functional unit, options: {per: functional-unit}, clause: 3.6.1, meets: [PEP-117]}
          - {part: pep-coefficients, caption: Coefficients per device, options: {per: product}}
  registration:
    title: Registration and verification
    blocks:
      - facts:
          - {label: Declaration owner, value: "{owner.name}, {owner.address}"}
          - {label: Contact, value: "{owner.contact}, {owner.email}, {owner.phone}, {owner.website}"}
          - {label: Programme operator, value: "{pack.operator.name}, www.pep-ecopassport.org"}
          - {label: Rules, value: "PCR-ed4-EN-2021 09 06; PSR-0008-ed3.0-EN-2023-10-19"}
          - {label: LCA accountability, value: "{study.practitioner}"}
          - {label: Third-party verifier, value: "{verification.verifier}, {verification.accreditation}", when: {status: published, not: {verification.route: internal}}}
          - {label: Internal verifier, value: "{verification.verifier}, {verification.accreditation}", when: {status: published, verification.route: internal}}
          - {label: Verification, value: "None: this document has not been verified.", when: {not: {status: published}}}
      - {clause: "2.2", statement: Results can be compared only between products that share a functional unit.}
      - {title: Differences versus previous versions, text: registration.changes}
      - title: References
        part: references
        options: {also: ["PCR-ed4-EN-2021 09 06, Product Category Rules of the PEP ecopassport® programme"]}

report_fields:
  departures: {type: markdown, help: "Why each default scenario that you left does not fit, and the evidence for your own values."}
  manufacturing_waste: {type: markdown, help: "How the plant's non-hazardous waste is handled, with the evidence."}
  hazardous_waste: {type: markdown, help: "How its hazardous waste is handled, with the evidence."}
  disposal: {type: markdown, help: "Each known route of manufacturing waste, with its recovery rate and the evidence."}
  other_waste: {type: markdown, help: "Any other waste of installation or maintenance, and how it is counted."}
  holiday_mode: {type: markdown, help: What justifies the saving of the holiday mode.}
  batteries: {type: markdown, help: What justifies the batteries' autonomy and lifetime.}
  negligible_energy: {type: markdown, help: The calculation that shows a terminal's energy to be negligible in housing.}
  terminal_consumption: {type: markdown, help: What justifies a terminal's consumption in a commercial building.}
  primary_data: {type: markdown, help: "Which data are primary, and whether they come from one supplier or several."}
  suppliers:
    help: For each purchase with several suppliers, those whose data were used.
    many: true
    fields:
      purchase: {required: true, help: The material or component.}
      supplier: {required: true, help: Who supplies it.}
      share: {type: share, required: true, help: Of the quantity that you buy.}

report:
  unit:
    facts:
      - {label: Functional unit, value: "{unit.description}"}
      - {label: Reference product, value: "{facts.product}, {facts.size} {facts.symbol}"}
      - {label: Category, value: "{details.category}"}
      - {label: Functions, value: "{details.functions}"}
      - {label: Choice of the reference product, value: "{details.reference_choice}", when: {details.reference_choice: given}}
  cut-off:
    blocks: [{part: cut-off}, {part: excluded-flows, caption: Excluded flows per functional unit}]
  inventory: {caption: Inputs and outputs per functional unit}
  transport: {caption: Transport per functional unit}
  end-of-life: {clause: 3.5.5, meets: [PEP-110]}
  primary-data:
    title: Primary data
    after: collection
    clause: 3.8.1
    meets: [PEP-131]
    text: report.primary_data
    blocks:
      - {part: form, caption: Suppliers, when: {report.suppliers: given}, options: {path: report.suppliers, columns: {purchase: Purchase, supplier: Supplier, share: Share}}}
      - {text: details.supplier_rule, when: {details.supplier_rule: given}}
  defaults:
    title: Default scenarios
    after: collection
    blocks:
      - {part: pep-losses, caption: "Losses in manufacture, per product"}
      - {part: form, caption: Losses that datasets hold, when: {details.included_losses: given}, options: {path: details.included_losses, columns: {dataset: Dataset, share: Loss}}, clause: 3.8.1, meets: [PEP-137]}
      - {title: Departures, facts: *departures, text: report.departures, when: {any: [{facts.departures: given}, *typed]}, clause: "3.5", meets: [PEP-044]}
  manufacturing-waste:
    title: Manufacturing waste
    after: transport
    clause: 3.5.1.3
    blocks:
      - meets: [PEP-058]
        blocks:
          - {title: Non-hazardous waste, text: report.manufacturing_waste}
          - {title: Hazardous waste, text: report.hazardous_waste}
      - {title: Known routes, text: report.disposal, when: {facts.departures: manufacture}, meets: [PEP-059]}
  use:
    title: Use stage
    after: energy
    blocks:
      - {part: pep-use-profile, caption: Use profile}
      - {part: pep-maintenance, caption: Maintenance of the reference product}
      - {title: Other waste of installation and maintenance, text: report.other_waste, clause: 3.5.4.1, meets: [PEP-079]}
      - {title: Holiday mode, text: report.holiday_mode, when: {details.holiday_mode: true}, clause: 3.5.4.2.2, meets: [PEP-088]}
      - {title: Batteries, text: report.batteries, when: {components.kind: battery}, clause: 3.5.4.3.1, meets: [PEP-104]}
      - {title: Negligible energy, text: report.negligible_energy, when: {facts.negligible_energy: true}, clause: 3.5.4.3.2, meets: [PEP-105]}
      - {title: Consumption in a commercial building, text: report.terminal_consumption, when: *commercial-terminal, clause: 3.5.4.3.2, meets: [PEP-106]}
  methods:
    facts:
      - {label: Method for biogenic carbon, value: "{details.biogenic_method}", clause: "3.9", meets: [PEP-145]}
      - {label: Databases and factors, value: "{facts.databases}; {study.factors}", clause: "3.9", meets: [PEP-147]}
