format: 1
extends: en15804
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

formulas:
  biogenic-carbon-content: {options: {tolerance: 1%}}

rules:
  end-of-life-modules:
    use: mandatory-modules
    when: {details.end_of_life_exemption: missing}
    options: {modules: [C1, C2, C3, C4, D]}
  end-of-life-exemption: {severity: error}
  biogenic-balance: {severity: warning, options: {tolerance: 5%}}

data_sheet:
  carbon:
    title: Biogenic carbon
    facts:
      - {label: Carbon in the product, value: "{details.biogenic_carbon.product}"}
      - {label: Carbon in its packaging, value: "{details.biogenic_carbon.packaging}"}

sections:
  results:
    blocks:
      - {statement: "All results are per {unit.description}."}
      - {part: results}
      - title: Biogenic carbon
        facts:
          - {label: Carbon in the product, value: "{details.biogenic_carbon.product}"}
          - {label: Carbon in its packaging, value: "{details.biogenic_carbon.packaging}"}
      - {title: Why the end of life is not declared, text: details.end_of_life_exemption}
