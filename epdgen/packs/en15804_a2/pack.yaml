format: 1
extends: en15804-epd
title: EN 15804+A2
citation: EN 15804:2012+A2:2019, core rules for the product category of construction products
headline: GWP-total
exchange: {ilcd: EN 15804+A2}

indicators:
  impacts:
    method: EN 15804+A2
    required: [GWP-total, GWP-fossil, GWP-biogenic, GWP-luluc, ODP, AP, EP-freshwater, EP-marine,
               EP-terrestrial, POCP, ADPE, ADPF, WDP]
  further-impacts:
    title: Additional environmental impacts
    method: EN 15804+A2
    optional: [PM, IRP, ETP-fw, HTP-c, HTP-nc, SQP, GWP-GHG]

disclaimers:
  radiation:
    indicators: [IRP]
    statement: >-
      This impact category deals mainly with the eventual impact of low dose ionizing radiation on
      human health of the nuclear fuel cycle. It does not consider effects due to possible nuclear
      accidents, occupational exposure nor due to radioactive waste disposal in underground
      facilities. Potential ionizing radiation from the soil, from radon and from some construction
      materials is also not measured by this indicator.
  uncertainty:
    indicators: [ADPE (EN 15804+A2), ADPF (EN 15804+A2), WDP, ETP-fw, HTP-c, HTP-nc, SQP]
    statement: >-
      The results of this environmental impact indicator shall be used with care as the
      uncertainties on these results are high or as there is limited experience with the indicator.

details:
  end_of_life_exemption:
    type: markdown
    help: >-
      Why C1-C4 and D are left out. That is allowed only for a product that is built into others,
      can no longer be told apart at the end of life, and holds no biogenic carbon.
  biogenic_carbon:
    help: >-
      Biogenic carbon in one declared unit, as mass of carbon; 0 kg where there is none. It is
      derived where materials or packaging give their `biogenic_carbon`.
    fields:
      product: {unit: kg, help: In the product.}
      packaging: {unit: kg, help: In its packaging.}

required:
  details.biogenic_carbon.product: {when: {materials.biogenic_carbon: missing}}
  details.biogenic_carbon.packaging: {when: {packaging.biogenic_carbon: missing}}
  # Nine in ten published declarations carry these. A draft may still lack them.
  details.product_rules: &usual {severity: warning, supplied_by: registration}
  details.candidate_list.present: *usual
  study.boundary: *usual
  distribution: {severity: warning, when: {installation_loss: given, results: missing, result_tables: missing, not: {module: A4}}}
  product.mass: {severity: warning, supplied_by: registration, when: {facts.unit_is_mass: false, facts.mass: missing}}

formulas:
  biogenic-carbon-content: {options: {tolerance: 1%}}

rules:
  end-of-life-modules:
    use: mandatory-modules
    when: {details.end_of_life_exemption: missing}
    options: {modules: [C1, C2, C3, C4, D]}
  end-of-life-exemption: {severity: error}
  cut-off-flow: {severity: warning, options: {mass: 1%, energy: 1%}}
  cut-off-total: {severity: warning, options: {mass: 5%, energy: 5%, groups: [A1-A3, A4-A5, B1-B5, B6-B7, C1-C4, D]}}
  cut-off-estimate: {severity: warning}
  cut-off-hazardous: {severity: warning}
  waste-transport: {severity: warning}
  waste-dataset: {severity: warning}
  recovery-stated: {severity: warning}
  data-age: {severity: warning, options: {generic: 10, specific: 5, site: 5, justifiable: true}}
  scenarios-given:
    severity: warning
    when: &issued {status: [example, published]}
    options: {groups: [A4, A5, B1-B7, C1-C4, D]}
  plant-electricity: {severity: warning, when: *issued, options: {modules: [A3]}}
  biogenic-uptake: {options: {tolerance: 10%, product: details.biogenic_carbon.product, packaging: details.biogenic_carbon.packaging}}

data_sheet:
  carbon:
    title: Biogenic carbon
    facts:
      - {label: Carbon in the product, value: "{details.biogenic_carbon.product}"}
      - {label: Carbon in its packaging, value: "{details.biogenic_carbon.packaging}"}

sections:
  results:
    blocks:
      - {statement: "All results are per {unit.description}.", text: details.results_note}
      - {part: results}
      - {title: Results by product, part: product-columns}
      - title: Biogenic carbon
        when: {details.biogenic_carbon: given}
        blocks:
          - facts:
              - {label: Carbon in the product, value: "{details.biogenic_carbon.product} C", when: {details.biogenic_carbon.product: given}}
              - {label: Carbon in its packaging, value: "{details.biogenic_carbon.packaging} C", when: {details.biogenic_carbon.packaging: given}}
          - statement: 1 kg of biogenic carbon is equivalent to 44/12 kg of CO2.
      - {title: Why the end of life is not declared, text: details.end_of_life_exemption}
