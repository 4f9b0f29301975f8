format: 1
extends: en15804-a1
title: Tiles PCR
citation: Example PCR for floor tiles, version 1 (fictional)
valid_until: 2030-12-31
validity: {years: 3}
declared_unit: {amount: 1 m2, description: 1 m² of tiles}

details:
  wear_class:
    help: The class from the abrasion test.
    choices: {light: Light traffic, heavy: Heavy traffic}
  slip_test: {type: markdown, help: The slip test and its result.}

required:
  details.wear_class: {clause: "4.2", meets: [TILE-1]}
  details.slip_test: {clause: "4.3", when: {details.wear_class: heavy}}

rules:
  delivery: {use: mandatory-modules, clause: "5.1", options: {modules: [A4]}}
  content-covers-mass: {severity: error, clause: "5.2", options: {least: 99%}}

sections:
  wear:
    title: Wear
    after: product
    blocks:
      - facts:
          - {label: Wear class, value: "{details.wear_class}"}
      - {text: details.slip_test}
      - statement: "The class holds for {product.name} when it is laid as its maker directs."
